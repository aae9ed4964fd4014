"""A thin-walled rectangular box with overhanging flanges, by integration along its centre lines."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.quadrature import gauss_rule


@dataclass(frozen=True)
class BoxSection:
    width: float
    height: float
    top: tuple[float, float]
    """The flange's whole width and its thickness."""

    bottom: tuple[float, float]
    web_thickness: float

    @property
    def section_modulus(self) -> float:
        """For vertical bending, at the flange farther from the centroid."""
        _, up, areas = self._fibres
        centroid = areas @ up / areas.sum()
        return float(areas @ (up - centroid) ** 2 / max(centroid, self.height - centroid))

    def warping(self, across: float, up: float) -> float:
        """The warping of a unit distortion, in which each corner's angle changes by 2. The origin is mid-bottom."""
        return across * (up - self._still_height)

    @property
    def greatest_warping(self) -> float:
        return max(abs(self.warping(self.top[0] / 2, self.height)), abs(self.warping(self.bottom[0] / 2, 0)))

    @property
    def warping_inertia(self) -> float:
        across, up, areas = self._fibres
        return float(areas @ (across * (up - self._still_height)) ** 2)

    @cached_property
    def _still_height(self) -> float:
        """Where the webs do not warp: the warping stresses must add up to no moment about the vertical axis."""
        across, up, areas = self._fibres
        return float(areas @ (across**2 * up) / (areas @ across**2))

    @cached_property
    def _fibres(self) -> Array:
        """The two coordinates and the area of each Gauss point. Every integrand is at most quadratic on a plate."""
        along, shares = (each[0] for each in gauss_rule(np.array([0.0, 1.0]), 2))
        flanges = [
            np.broadcast_arrays(width * (along - 0.5), up, width * thickness * shares)
            for (width, thickness), up in ((self.top, self.height), (self.bottom, 0.0))
        ]
        webs = [
            np.broadcast_arrays(side * self.width / 2, self.height * along, self.height * self.web_thickness * shares)
            for side in (-1, 1)
        ]
        return np.hstack([*flanges, *webs])
