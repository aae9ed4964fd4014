"""Which row of a table governs, and so is the one to work out on the page."""

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate

from xlgen.calc.blocks import Check, Column, Example, Table
from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, Const, Element, Expr, Op, cells_in, gated
from xlgen.calc.functions import settled, where

_MOST_CHECKS = 60
"""That one row is ranked by."""
_NEAR_STEPS = 7
_NO_RANK, _NOT_APPLYING = -1, -2


class Governing:
    def __init__(self, doc: Document) -> None:
        self._doc = doc
        self._ranks: dict[Table, dict[int, Expr]] = {}
        self._nearest: dict[str, dict[Table, set[int]]] = {}

    def ranks(self, table: Table) -> dict[int, Expr]:
        """For each row, a number that is greatest in the row that governs."""
        if table not in self._ranks:
            rows = [row for row in range(len(table.row_names)) if row not in table.footers]
            found = zip(rows, self._measures(table, rows), strict=True)
            self._ranks[table] = {row: gated(table.row_conditions[row], rank, _NOT_APPLYING) for row, rank in found}
        return self._ranks[table]

    def _measures(self, table: Table, rows: Sequence[int]) -> list[Expr]:
        """The layout's choice; the row's own checks; the value that is carried on; the checks that the row feeds."""
        if table.governed_by:
            return _magnitudes(table.columns[table.governed_by], rows)
        entries = [[column.entries.get(row) for column in table.columns.values()] for row in rows]
        own = [[entry for entry in row if isinstance(entry, Check)] for row in entries]
        if any(own):
            return list(map(worst_ratio, own))
        if (greatest := _column_with_footer(table, "MAX")) is not None:
            return _magnitudes(greatest, rows)
        if any(fed := self._checks_fed(table, rows)):
            return list(map(worst_ratio, fed))
        last = [column for column in table.columns.values() if column.printed][-1]
        return _magnitudes(_column_with_footer(table, "SUM") or last, rows)

    def _checks_fed(self, table: Table, rows: Sequence[int]) -> list[list[Check]]:
        """A check that draws alike on most of the rows says nothing of which one governs."""
        first_bit, sources = self._dependence
        fed: dict[int, list[Check]] = {row: [] for row in rows}
        for check in self._doc.graph.checks:
            bits = sources[check.ratio] >> first_bit[table]
            feeding = [row for row in rows if bits >> row & 1]
            if 2 * len(feeding) > len(rows):  # as a chord's stress does on every section, through the stiffness
                feeding = [row for row in self._nearest_rows(check).get(table, rows) if row in fed]
            for row in feeding if 2 * len(feeding) <= len(rows) else ():
                fed[row].append(check)
        return [checks[:_MOST_CHECKS] for checks in fed.values()]

    def _nearest_rows(self, check: Check) -> dict[Table, set[int]]:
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

    @cached_property
    def _tables(self) -> list[Table]:
        blocks = (block for chapter in self._doc.chapters for block in chapter.blocks)
        tables = (block.table if isinstance(block, Example) else block for block in blocks)
        return list(dict.fromkeys(table for table in tables if isinstance(table, Table)))

    @cached_property
    def _places(self) -> dict[Cell, tuple[Table, int]]:
        columns = ((table, column) for table in self._tables for column in table.columns.values())
        return {cell: (table, row) for table, column in columns for row, cell in column.cells.items()}

    @cached_property
    def _dependence(self) -> tuple[dict[Table, int], dict[Expr, int]]:
        """Every row has a bit. Returns each table's first, and for each cell those of the rows that it draws on."""
        first_bit = dict(
            zip(self._tables, accumulate((len(t.row_names) for t in self._tables), initial=0), strict=False)
        )
        sources: dict[Expr, int] = {cell: 1 << first_bit[table] + row for cell, (table, row) in self._places.items()}
        for cell in self._doc.graph.cells:
            formula = cell.formula.array if isinstance(cell.formula, Element) else cell.formula
            assert formula is not None
            if formula not in sources:
                bits = 0
                for operand in cells_in(formula):
                    bits |= sources.get(operand, 0)
                sources[formula] = bits
            sources[cell] = sources.get(cell, 0) | sources[formula]
        return first_bit, sources


def worst_ratio(checks: Sequence[Check]) -> Expr:
    """It is rounded, so that of two mirrored rows the first governs in every engine."""
    ratios = tuple(check.ratio_or(_NO_RANK) for check in checks)
    return settled(ratios[0] if len(ratios) == 1 else Op("MAX", ratios)) if ratios else Const(_NO_RANK)


def _column_with_footer(table: Table, function: str) -> Column | None:
    """The last such column, since the table works towards it."""
    for column in reversed(table.columns.values()):
        formulas = (cell.formula for row, cell in column.cells.items() if row in table.footers)
        if any(isinstance(formula, Op) and formula.name == function for formula in formulas):
            return column
    return None


def _magnitudes(column: Column, rows: Sequence[int]) -> list[Expr]:
    cells = [column.cells.get(row) for row in rows]
    return [
        Const(_NO_RANK) if cell is None else where(Op("ISNUMBER", (cell,)), settled(Op("ABS", (cell,))), _NO_RANK)
        for cell in cells
    ]
