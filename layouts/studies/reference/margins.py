"""Results whose error is known as an amount, not as a share: they may be zero on paper."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.report import Report

_ZERO_SCALE = 1e-3
"""Verification takes this as the size of a lone number smaller than this, or of a list of zeros."""

_NOISE = 1e-2
"""Under this share of its margin a result is reported as zero, lest its tolerance be a multiple of noise."""


def report_within(report: Report, key: str, value: float | Array, margin: float, reason: str, unit: float = 1) -> None:
    """The book may be off by `margin`, which is in the unit of `value`. A list is held to its peak."""
    found = np.asarray(value) / unit
    peak = float(np.abs(found).max())
    allowed = margin / unit
    if peak <= _NOISE * allowed:
        found = np.zeros_like(found)
        peak = 0.0
    if found.size > 1:
        report.line(key, found)
        scale = peak or _ZERO_SCALE
    else:
        report.result(key, found)
        scale = max(peak, _ZERO_SCALE)
    report.tolerate(allowed / scale, reason, key)
