"""Roots, thresholds and maxima, to about the precision of a double."""

from collections.abc import Callable, Iterable
from itertools import pairwise
from math import exp, log, sqrt

_THRESHOLD_RANGE = (1e-13, 1e30)
_THRESHOLD_PRECISION = 1e-13
_MOST_SECANTS = 60


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of a function that changes sign between `low` and `high`."""
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise ValueError(f"the function does not change sign between {low} and {high}")
    rising = at_low < at_high
    while low < (middle := (low + high) / 2) < high:
        if (function(middle) < 0) == rising:
            low = middle
        else:
            high = middle
    return middle


def power_law_root(function: Callable[[float], float], guess: float) -> float:
    """The x > 0 at which a function is 1. It must be close to a power of x, so that secants on logarithms converge."""
    earlier, latest = log(guess), log(2 * guess)
    earlier_miss = log(function(guess))
    for _ in range(_MOST_SECANTS):
        miss = log(function(exp(latest)))
        if abs(miss) <= _THRESHOLD_PRECISION:
            return exp(latest)
        earlier, latest, earlier_miss = latest, latest - miss * (latest - earlier) / (miss - earlier_miss), miss
    raise ValueError(f"no root was found from {guess}")


def linear_fixed_point(function: Callable[[float], float], scale: float) -> float:
    """The x that a straight-line function returns unchanged. `scale` is about its size."""
    at_zero = function(0.0)
    return at_zero / (1 - (function(scale) - at_zero) / scale)


def threshold(is_past: Callable[[float], bool]) -> float | None:
    """The least x ≥ 0 from which a condition holds, or None if it never does. Once true, it must stay true."""
    low, high = _THRESHOLD_RANGE
    if is_past(low):
        return 0.0
    if not is_past(high):
        return None
    # Halving the logarithm gives the same relative precision at any size, in 50 steps.
    while high - low > _THRESHOLD_PRECISION * high:
        middle = sqrt(low * high)
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return (low + high) / 2


def cut(low: float, high: float, breaks: Iterable[float]) -> list[float]:
    """`low`, the breaks that lie inside the interval, and `high`, in order."""
    return [low, *sorted({x for x in breaks if low < x < high}), high]


def greatest_of_parabolas(function: Callable[[float], float], edges: list[float]) -> float:
    """The maximum of a continuous function that is at most quadratic between consecutive `edges`."""
    best = function(edges[0])
    for start, end in pairwise(edges):
        middle, half = (start + end) / 2, (end - start) / 2
        before, centre, after = function(start), function(middle), function(end)
        best = max(best, centre, after)
        slope, bulge = (after - before) / 2, 2 * centre - before - after
        if abs(slope) < bulge:  # concave, with the vertex inside the piece
            best = max(best, function(middle + half * slope / bulge))
    return best
