"""Integration piece by piece, by Gauss's rule."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import sqrt

import numpy as np
from numpy.polynomial.legendre import leggauss

from xlgen.solvers.arrays import Array

_GAUSS_POINT = 1 / sqrt(3)


def integrate(function: Callable[[float], float], edges: Sequence[float]) -> float:
    """The integral of a function that is at most cubic between consecutive `edges`; it may jump at them."""
    total = 0.0
    for start, end in pairwise(edges):
        middle, half = (start + end) / 2, (end - start) / 2
        total += half * (function(middle - half * _GAUSS_POINT) + function(middle + half * _GAUSS_POINT))
    return total


def gauss_rule(edges: Array, order: int) -> tuple[Array, Array]:
    """The points and the weights (piece × point) of Gauss's rule between consecutive `edges`."""
    points, weights = leggauss(order)
    halves = np.diff(edges)[:, None] / 2
    return edges[:-1, None] + halves * (1 + points), halves * weights
