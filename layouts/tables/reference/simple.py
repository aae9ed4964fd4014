"""INFSBEAM: a simple beam in equal divisions, solved with beam elements."""

import numpy as np

from xlgen.solvers.beam_elements import Beam
from xlgen.solvers.continuous_beam import unit_responses
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.tables.reference.units import KN, MM_PER_MN


def report_simple_beam(report: Report, divisions: int, inputs: Inputs) -> None:
    rigidity = inputs["stiffness"] * KN
    panel = inputs["span"] / divisions
    beam = Beam(panel * np.arange(divisions + 1, dtype=float), rigidity)
    lines = unit_responses(beam, [0, divisions]).points
    report.result("il_positions", beam.nodes)
    report.result("il_moment", lines.moments)
    report.result("il_deflection", lines.deflections, MM_PER_MN)

    deflection_unit = panel**3 / (6 * rigidity * divisions)
    report.result("moment_coefficients", lines.moments[1:-1, 1:-1], panel / divisions)
    report.result("deflection_coefficients", lines.deflections[1:-1, 1:-1], deflection_unit)
    report.result("curvature_coefficients", -np.diff(lines.deflections[:, 1:-1], 2, axis=0), deflection_unit)
