"""The influence tables' second opinion: every reported result, found without the books' formulas."""

from xlgen.solution import Solution
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.tables.reference.continuous import report_continuous_beam
from xlgen_layouts.tables.reference.grid import report_grid
from xlgen_layouts.tables.reference.simple import report_simple_beam
from xlgen_layouts.tables.reference.slab import report_plate
from xlgen_layouts.tables.reference.sway import report_sway_bracing

_SELF_CHECK_LIMIT = 1e-6

# Each table, its least count, and the check in which its book compares two routes to one answer.
_TABLES = {
    "INFSBEAM": (report_simple_beam, 2, "closed_form"),
    "INFSGRID": (report_grid, 3, "reciprocity"),
    "INFCONTB": (report_continuous_beam, 2, "reciprocity"),
    "INFSLAB": (report_plate, 2, "reciprocity"),
    "INFSWAY": (report_sway_bracing, 3, "reciprocity"),
}


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """`count` is the divisions, the spans or the girders. A table has no edition, and is in kN and m."""
    if kind not in _TABLES:
        raise ValueError(f"no reference for table {kind}; there is one for {', '.join(_TABLES)}")
    report_table, least, self_check = _TABLES[kind]
    if count is None or count < least:
        raise ValueError(f"{kind} needs a count of at least {least}, not {count}")
    report = Report()
    report_table(report, count, inputs)
    report.check(self_check, 0.0, _SELF_CHECK_LIMIT)
    return report.solution
