"""INFCONTB: a continuous beam with parabolic haunches."""

from functools import partial

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.continuous_lines import ContinuousLines, report_lines
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.tables.reference.units import KN, MM_PER_MN


def report_continuous_beam(report: Report, spans: int, inputs: Inputs) -> None:
    beam = ContinuousLines(inputs["spans"][:spans], partial(_rigidity, inputs))
    report_lines(report, beam, MM_PER_MN)


def _rigidity(inputs: Inputs, span: int, fractions: Array) -> Array:
    """Returns EI at those fractions of the span. The depth runs in a parabola to that over the nearer support."""
    left, right = inputs["depth_ratios"][span : span + 2]
    over_support = np.where(fractions < 0.5, left, right)
    depths = 1 + (over_support - 1) * (1 - 2 * fractions) ** 2
    return np.asarray(inputs["stiffnesses"][span] * KN * depths ** inputs["depth_exponent"])
