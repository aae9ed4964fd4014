"""Which cells of the tables each check draws on."""

from xlgen.calc.blocks import Check, Example, Table
from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, Element, Expr, Op, cells_in

_NEAR_STEPS = 7


class Dependence:
    """Each cell of a table has a bit, and each cell of the book the bits of those that it draws on."""

    def __init__(self, doc: Document) -> None:
        blocks = (block for chapter in doc.chapters for block in chapter.blocks)
        tables = (block.table if isinstance(block, Example) else block for block in blocks)
        self._places: dict[Cell, tuple[Table, int]] = {
            cell: (table, row)
            for table in dict.fromkeys(table for table in tables if isinstance(table, Table))
            for column in table.columns.values()
            for row, cell in column.cells.items()
        }
        self._bits = {cell: 1 << number for number, cell in enumerate(self._places)}
        self._rows: dict[Table, dict[int, int]] = {}
        for cell, (table, row) in self._places.items():
            rows = self._rows.setdefault(table, {})
            rows[row] = rows.get(row, 0) | self._bits[cell]
        self._sources: dict[Expr, int] = {}
        for cell in doc.graph.cells:
            formula = cell.formula.array if isinstance(cell.formula, Element) else cell.formula
            assert formula is not None
            self._sources[cell] = self._bits.get(cell, 0) | self._of_formula(formula)
        self._nearest: dict[str, dict[Table, set[int]]] = {}

    def draws_on(self, check: Check, cell: Cell) -> bool:
        """For its ratio, or for the way in which the page words it."""
        sources = self._sources[check.ratio] | self._sources.get(check.statement.value, 0)
        return bool(sources & self._bits[cell])

    def rows_feeding(self, check: Check, table: Table) -> set[int]:
        return {row for row, bits in self._rows[table].items() if bits & self._sources[check.ratio]} - table.footers

    def nearest_rows(self, check: Check) -> dict[Table, set[int]]:
        """Of each table that is within a few steps of the check, the rows that it reaches first."""
        if check.key not in self._nearest:
            found: dict[Table, set[int]] = {}
            cells, seen = [check.ratio], set[Cell]()
            for _ in range(_NEAR_STEPS):
                reached: dict[Table, set[int]] = {}
                for table, row in (self._places[cell] for cell in cells if cell in self._places):
                    reached.setdefault(table, set()).add(row)
                found = reached | found
                seen.update(cells)
                operands = (cells_in(cell.formula) for cell in cells if isinstance(cell.formula, Op | Cell))
                cells = list({operand for own in operands for operand in own} - seen)
            self._nearest[check.key] = found
        return self._nearest[check.key]

    def _of_formula(self, formula: Expr) -> int:
        """An array's cells share one formula."""
        if formula not in self._sources:
            bits = 0
            for operand in cells_in(formula):
                bits |= self._sources.get(operand, 0)
            self._sources[formula] = bits
        return self._sources[formula]
