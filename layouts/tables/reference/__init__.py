"""The influence tables' second opinion: every reported result, found without the books' formulas."""

from collections.abc import Callable
from typing import NamedTuple

from xlgen.solution import Solution
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.tables.reference.continuous import report_continuous_beam
from xlgen_layouts.tables.reference.grid import report_grid
from xlgen_layouts.tables.reference.simple import report_simple_beam
from xlgen_layouts.tables.reference.slab import report_plate
from xlgen_layouts.tables.reference.sway import report_sway_bracing

_SELF_CHECK_LIMIT = 1e-6


class _Table(NamedTuple):
    report: Callable[[Report, int, Inputs], None]
    least_count: int
    self_check: str
    """In this check the book compares two ways to one answer, which agree on paper."""


_TABLES = {
    "INFSBEAM": _Table(report_simple_beam, 2, "closed_form"),
    "INFSGRID": _Table(report_grid, 3, "reciprocity"),
    "INFCONTB": _Table(report_continuous_beam, 2, "reciprocity"),
    "INFSLAB": _Table(report_plate, 2, "reciprocity"),
    "INFSWAY": _Table(report_sway_bracing, 3, "reciprocity"),
}


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """`count` is the divisions, the spans or the girders. A table has no edition, and is in kN and m."""
    if kind not in _TABLES:
        raise ValueError(f"no reference for table {kind}; there is one for {', '.join(_TABLES)}")
    table = _TABLES[kind]
    if count is None or count < table.least_count:
        raise ValueError(f"{kind} needs a count of at least {table.least_count}, not {count}")
    report = Report()
    table.report(report, count, inputs)
    report.check(table.self_check, 0.0, _SELF_CHECK_LIMIT)
    return report.solution
