"""The studies' second opinion: every reported result, found without the books' series and closed forms."""

from xlgen.solution import Solution
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.studies.reference.box import report_box
from xlgen_layouts.studies.reference.cantilever import report_cantilever
from xlgen_layouts.studies.reference.foundation import report_foundation_beam


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """`count` is BOXDIAPH's diaphragms. A study has no edition, and is in kN and m."""
    report = Report()
    match kind:
        case "CANTSHEAR":
            report_cantilever(report, inputs)
        case "INFWINK":
            report_foundation_beam(report, inputs)
        case "BOXDIAPH":
            if count is None or count < 1:
                raise ValueError(f"{kind} needs a count of at least 1, not {count}")
            report_box(report, count, inputs)
        case _:
            raise ValueError(f"no reference for study {kind}; there is one for BOXDIAPH, CANTSHEAR, INFWINK")
    return report.solution
