"""The curve of a cable or an arch under a uniform load."""

from dataclasses import dataclass

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.quadrature import gauss_rule

_PIECES, _ORDER = 8, 12


@dataclass(frozen=True)
class Parabola:
    """Places are fractions of the span. Heights run from the chord towards the crown."""

    span: float
    rise: float

    @property
    def curvature(self) -> float:
        """The load per length that a unit thrust carries."""
        return 8 * self.rise / self.span**2

    def height(self, at: Array) -> Array:
        return 4 * self.rise * at * (1 - at)

    def slope(self, at: Array) -> Array:
        return self.curvature * self.span * (0.5 - at)

    def secant(self, at: Array) -> Array:
        return np.hypot(1.0, self.slope(at))

    @property
    def end_slope(self) -> float:
        return float(self.slope(np.zeros(1))[0])

    @property
    def end_secant(self) -> float:
        return float(self.secant(np.zeros(1))[0])

    def secant_integral(self, power: int, start: float = 0.0, end: float = 1.0) -> float:
        """Along the span. The first power gives the length of the arc."""
        points, weights = gauss_rule(np.linspace(start, end, _PIECES + 1), _ORDER)
        return self.span * float(np.sum(weights * self.secant(points) ** power))
