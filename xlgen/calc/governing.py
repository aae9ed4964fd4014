"""Which row of a table governs a formula, and so is the one to work out on the page."""

from collections.abc import Sequence
from functools import cached_property

from xlgen.calc.blocks import Check, Column, Example, Table
from xlgen.calc.dependence import Dependence
from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, Const, Expr, Op, gated, quoted
from xlgen.calc.functions import settled, where

_MOST_CHECKS = 60
"""That one row is ranked by."""
_NO_RANK, _NOT_APPLYING = -1, -2


class Governing:
    def __init__(self, doc: Document) -> None:
        self._doc = doc
        self._fed: dict[Table, dict[int, list[Check]]] = {}

    def ranks(self, example: Example) -> dict[int, Expr]:
        """For each row that has the formula, a number that is greatest in the row that governs."""
        assert example.table is not None
        conditions = example.table.row_conditions
        found = zip(example.rows, self._measures(example.table, example), strict=True)
        return {row: gated(conditions[row], rank, _NOT_APPLYING) for row, rank in found}

    def _measures(self, table: Table, example: Example) -> list[Expr]:
        """docs/pages.md lists these rules."""
        rows = list(example.rows)
        if all(cell in self._factors for cell in example.rows.values()):
            return list(map(_least_first, example.rows.values()))
        if table.governed_by:
            return _magnitudes(table.columns[table.governed_by], rows)
        entries = {row: [column.entries.get(row) for column in table.columns.values()] for row in rows}
        own = {row: [entry for entry in found if isinstance(entry, Check)] for row, found in entries.items()}
        if any((fed := self._through(example, own)).values()):
            return list(map(worst_ratio, fed.values()))
        if not any(own.values()) and (greatest := _column_with_footer(table, "MAX")) is not None:
            return _magnitudes(greatest, rows)
        later = {row: self._checks_fed(table)[row] for row in rows}
        for checks in (self._through(example, later), own, later):
            if any(checks.values()):
                return [worst_ratio(found[:_MOST_CHECKS]) for found in checks.values()]
        last = [column for column in table.columns.values() if column.printed][-1]
        return _magnitudes(_column_with_footer(table, "SUM") or last, rows)

    def _through(self, example: Example, checks: dict[int, list[Check]]) -> dict[int, list[Check]]:
        """Those that draw on the example's own cell. In a matrix, the cell only stands for its row."""
        if example.cases:
            return checks
        draws = self._dependence.draws_on
        return {row: [check for check in own if draws(check, example.rows[row])] for row, own in checks.items()}

    def _checks_fed(self, table: Table) -> dict[int, list[Check]]:
        """A check that draws alike on most of the rows says nothing of which one governs."""
        if table not in self._fed:
            rows = [row for row in range(len(table.row_names)) if row not in table.footers]
            self._fed[table] = {row: [] for row in rows}
            for check in self._doc.graph.checks:
                feeding = self._dependence.rows_feeding(check, table)
                if 2 * len(feeding) > len(rows):  # as a chord's stress does on every section, through the stiffness
                    feeding = self._dependence.nearest_rows(check).get(table, feeding)
                for row in feeding - table.footers if 2 * len(feeding) <= len(rows) else ():
                    self._fed[table][row].append(check)
        return self._fed[table]

    @cached_property
    def _dependence(self) -> Dependence:
        return Dependence(self._doc)

    @cached_property
    def _factors(self) -> set[Cell]:
        factors = (check.live_load_factor for check in self._doc.graph.checks)
        return {quoted(factor) for factor in factors if factor is not None}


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


def _least_first(factor: Cell) -> Expr:
    return where(Op("ISNUMBER", (factor,)), settled(1 / (1 + abs(factor))), _NO_RANK)
