"""The substructure books' second opinion: every reported result, found without the books' formulas."""

from xlgen.solution import Solution
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.substructure.reference.abutment import report_abutment
from xlgen_layouts.substructure.reference.abutment_shape import read_abutment
from xlgen_layouts.substructure.reference.abutment_stem import report_stem
from xlgen_layouts.substructure.reference.kinds import read_kind
from xlgen_layouts.substructure.reference.pier import report_pier


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """No kind has a `count`. The inputs and the results are in the book's units."""
    structure = read_kind(kind)
    code = read_code(edition, inputs)
    report = Report()
    if structure.is_pier:
        report_pier(report, code, structure)
    else:
        abutment = read_abutment(code, structure)
        report_abutment(report, abutment)
        report_stem(report, abutment)
    return report.solution
