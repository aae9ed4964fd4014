"""INFSLAB: an orthotropic plate with free edges."""

from xlgen.solvers.orthotropic_plate import nodal_lines
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs


def report_plate(report: Report, divisions: int, inputs: Inputs) -> None:
    lines = nodal_lines(inputs["theta"], inputs["torsion"], divisions)
    report.result("distribution", lines.distribution)
    report.result("transverse_moment", lines.transverse_moment)
    for name, torsion in (("no_torsion", 0.0), ("full_torsion", 1.0)):
        report.result(f"distribution_{name}", nodal_lines(inputs["theta"], torsion, divisions).distribution)
