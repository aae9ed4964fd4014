"""Results whose error is known as an amount, not as a share: they may be zero on paper."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.report import Report

_ZERO_SCALE = 1e-3
"""What verification takes as the size of a lone number smaller than this, or of a list of zeros."""

_NOISE = 1e-2
"""The share of its margin under which a result is reported as zero, lest its tolerance be a multiple of noise."""


def report_within(report: Report, key: str, value: float | Array, margin: float, reason: str, unit: float = 1) -> None:
    """The book may be off by `margin`, which is in the unit of `value`. A list is held to its peak."""
    found, margin = np.asarray(value) / unit, margin / unit
    size = float(np.abs(found).max())
    if size <= _NOISE * margin:
        found, size = np.zeros_like(found), 0.0
    (report.line if found.size > 1 else report.result)(key, found)
    report.tolerate(margin / (size if size and found.size > 1 else max(size, _ZERO_SCALE)), reason, key)
