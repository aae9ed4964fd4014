"""Exact integration of piecewise polynomials of low degree."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import sqrt

_GAUSS_POINT = 1 / sqrt(3)


def integrate(function: Callable[[float], float], edges: Sequence[float]) -> float:
    """The integral of a function that is at most cubic between consecutive `edges`; it may jump at them."""
    total = 0.0
    for start, end in pairwise(edges):
        middle, half = (start + end) / 2, (end - start) / 2
        total += half * (function(middle - half * _GAUSS_POINT) + function(middle + half * _GAUSS_POINT))
    return total
