"""Dimensions as they stand on drawings."""

import math


def nearest(value: float, step: float) -> float:
    return round(math.floor(value / step + 0.5) * step, 9)


def rounded_up(value: float, step: float) -> float:
    return round(math.ceil(value / step - 1e-9) * step, 9)


def between(low: float, value: float, high: float) -> float:
    return min(max(value, low), high)


def counts_from(likely: float, allowed: tuple[int, ...], more: int = 2) -> list[int]:
    """Returns the count nearest to `likely`, then a few greater ones, in case nothing passes with it."""
    first = between(min(allowed), math.floor(likely + 0.5), max(allowed))
    return [count for count in allowed if first <= count <= first + more]
