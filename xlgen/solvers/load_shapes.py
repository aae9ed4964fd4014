"""Point and sine loads on a simple span, and the work that each does on the other's deflection."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi
from typing import Protocol

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.quadrature import gauss_rule

_ORDER = 12  # integrates a whole wave to round-off


class LoadShape(Protocol):
    def moments(self, span: float, positions: Array) -> Array: ...

    def breaks(self, span: float) -> Sequence[float]:
        """Between these, the moment is straight or at most half a wave."""


@dataclass(frozen=True)
class PointLoads:
    """A unit force at each position."""

    positions: Sequence[float]

    def moments(self, span: float, positions: Array) -> Array:
        left_reaction = sum(span - load for load in self.positions) / span
        return left_reaction * positions - sum(np.maximum(positions - load, 0.0) for load in self.positions)

    def breaks(self, span: float) -> Sequence[float]:
        return self.positions


@dataclass(frozen=True)
class SineLoad:
    """Of unit amplitude."""

    half_waves: int

    def moments(self, span: float, positions: Array) -> Array:
        wave_number = self.half_waves * pi / span
        return np.sin(wave_number * positions) / wave_number**2

    def breaks(self, span: float) -> Sequence[float]:
        return [span * k / self.half_waves for k in range(1, self.half_waves)]


def mutual_work(span: float, rows: Sequence[LoadShape], columns: Sequence[LoadShape]) -> Array:
    """On a beam of unit rigidity, by virtual work. For a row that is one unit force, it is the deflection there."""
    edges = np.unique([0.0, span, *(x for shape in (*rows, *columns) for x in shape.breaks(span))])
    points, weights = (each.ravel() for each in gauss_rule(edges, _ORDER))
    left, right = (np.array([shape.moments(span, points) for shape in shapes]) for shapes in (rows, columns))
    return np.asarray(left * weights @ right.T)
