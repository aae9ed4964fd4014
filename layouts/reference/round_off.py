"""Tolerances that keep round-off from deciding a rule, where round inputs put a value exactly on its boundary."""

from math import isclose

NEGLIGIBLE = 5e-7
"""A force, moment or deflection below this, in the book's unit, counts as zero."""

LENGTH_TOLERANCE = 1e-9
"""Lengths that are closer than this, in m, are equal."""


def exceeds(ratio: float, limit: float) -> bool:
    """Plates in whole millimetres often meet a limit exactly, and in metres their ratio is off in the last digit."""
    return ratio > limit and not isclose(ratio, limit, rel_tol=1e-12)
