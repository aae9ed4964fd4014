"""Bending and distortion along a simply supported curved box, by integrating their differential equations.

The ends are held against twist, so M″ + M/R² = −p. The distortion is that of a beam of rigidity E·I_dw, on a spring
at each diaphragm, under the torque of the eccentric loads and M/R. The end diaphragms are rigid and free to warp.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.transfer import Jumps, shoot

# The last component is constant, and carries the uniform load.
_ANGLE, _SLOPE, _WARPING_MOMENT, _TORQUE, _MOMENT, _SHEAR, _UNIFORM = range(7)


class BoxLoads(NamedTuple):
    uniform: float
    point: float
    position: float

    eccentricity: float
    """Of both loads, towards the centre of the curve."""


class BoxResponse(NamedTuple):
    moments: Array
    """Of bending, at the points."""

    warping_moments: Array
    """At the points."""

    torques: Array
    """In the diaphragms."""


@dataclass(frozen=True)
class CurvedBox:
    span: float
    curvature: float
    diaphragms: int
    """Between the ends, equally spaced."""

    warping_rigidity: float
    diaphragm_stiffness: float

    @property
    def spacing(self) -> float:
        return self.span / (self.diaphragms + 1)

    @property
    def stiffness_ratio(self) -> float:
        return self.diaphragm_stiffness * self.spacing**3 / self.warping_rigidity

    @property
    def stations(self) -> Array:
        """The ends and the diaphragms."""
        return np.linspace(0, self.span, self.diaphragms + 2)

    def response(self, loads: BoxLoads, points: Array) -> BoxResponse:
        nodes = np.unique(np.concatenate([self.stations, points, [loads.position]]))
        springs, at = np.searchsorted(nodes, self.stations[1:-1]), np.searchsorted(nodes, points)
        states = self._states(loads, nodes)
        return BoxResponse(
            states[at, _MOMENT] * self.spacing,
            states[at, _WARPING_MOMENT] * self.spacing**2,
            states[springs, _ANGLE] * self.stiffness_ratio * self.spacing,
        )

    def _states(self, loads: BoxLoads, nodes: Array) -> Array:
        """Lengths are in panels, and the warping rigidity is 1."""
        curvature, arm = self.curvature * self.spacing, loads.eccentricity / self.spacing
        system = np.zeros((7, 7))
        system[_ANGLE, _SLOPE] = system[_WARPING_MOMENT, _TORQUE] = system[_MOMENT, _SHEAR] = 1
        system[_SLOPE, _WARPING_MOMENT] = -1
        system[_TORQUE, [_MOMENT, _UNIFORM]] = -curvature, -arm
        system[_SHEAR, [_MOMENT, _UNIFORM]] = -(curvature**2), -1

        jumps = Jumps(np.zeros((len(nodes), 7, 7)), np.zeros((len(nodes), 7)))
        jumps.by_state[np.searchsorted(nodes, self.stations[1:-1]), _TORQUE, _ANGLE] = self.stiffness_ratio
        jumps.fixed[np.searchsorted(nodes, loads.position), [_TORQUE, _SHEAR]] = -loads.point * arm, -loads.point
        supported = {_ANGLE: 0.0, _WARPING_MOMENT: 0.0, _MOMENT: 0.0}
        start = supported | {_UNIFORM: loads.uniform * self.spacing}
        return shoot(system, nodes / self.spacing, jumps, start, supported)
