"""The active thrust of a level, cohesionless backfill on a plane face, by trial wedges. Angles are in radians."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import atan2, cos, inf, pi, sin, sqrt, tan
from typing import NamedTuple

from xlgen.solvers.prisms import Prism, below, volume
from xlgen.solvers.quadrature import integrate
from xlgen.solvers.search import cut

_GOLDEN = (sqrt(5) - 1) / 2
_ANGLE_PRECISION = 1e-9  # the thrust is stationary there, so its error goes with the square


class Backfill(NamedTuple):
    unit_weight: float
    surcharge: float = 0.0
    water_depth: float = inf
    """Of the water table, below the surface."""

    water_unit_weight: float = 0.0


class Thrust(NamedTuple):
    """Per length of wall."""

    horizontal: float
    vertical: float
    """Downward on the wall."""

    height: float
    """Of its point on the face, above the foot."""


@dataclass(frozen=True)
class Wedges:
    friction: float
    wall_friction: float
    lean: float = 0.0
    """Of the face from the vertical; positive where the soil lies on it."""

    horizontal: float = 0.0
    """The body force towards the wall, per weight."""

    vertical: float = 1.0
    """The body force downwards, per weight."""

    @cached_property
    def slip_angle(self) -> float:
        """Of the worst wedge, from the horizontal. Level layers weigh on all wedges alike, so it suits any depth."""
        tilt = atan2(self.horizontal, self.vertical)
        if tilt > self.friction:
            raise ValueError("no wedge is in equilibrium: the earthquake tilts gravity beyond the friction angle")
        if tilt + self.lean + self.wall_friction >= pi / 2:
            raise ValueError("no wedge is in equilibrium: the face is too flat for its friction")
        return _peak(lambda slip: self._force(slip, Backfill(1.0), 1.0), self.friction - tilt, pi / 2 + self.lean)

    @property
    def coefficient(self) -> float:
        """K, where a uniform backfill's thrust is K · vertical · γH²/2."""
        return 2 * self.force(Backfill(1.0), 1.0) / self.vertical

    def force(self, fill: Backfill, depth: float) -> float:
        """The whole thrust on the face down to a depth."""
        return self._force(self.slip_angle, fill, depth)

    def thrust(self, fill: Backfill, depth: float) -> Thrust:
        """By parts, the pressure's moment about the foot is the integral of the thrust over the depth."""
        force, slope = self.force(fill, depth), self.lean + self.wall_friction
        moment = integrate(lambda z: self.force(fill, z), cut(0.0, depth, [fill.water_depth]))
        return Thrust(force * cos(slope), force * sin(slope), moment / force)

    def horizontal_pressure(self, fill: Backfill, depth: float) -> float:
        """Just above a depth. The thrust is quadratic within a layer, so three points give its slope exactly."""
        step = (depth - cut(0.0, depth, [fill.water_depth])[-2]) / 2
        at, before, first = (self.force(fill, depth - k * step) for k in range(3))
        return (3 * at - 4 * before + first) / (2 * step) * cos(self.lean + self.wall_friction)

    def _force(self, slip: float, fill: Backfill, depth: float) -> float:
        """Resolved at right angles to the reaction on the slip plane, which then drops out."""
        near, far = -depth * tan(self.lean), depth / tan(slip)
        wedge = [Prism([(0.0, 0.0), (far, depth), (near, depth)], 1.0)]
        buoyancy = fill.water_unit_weight * volume(below(wedge, depth - fill.water_depth)).size
        weight = fill.unit_weight * volume(wedge).size - buoyancy + fill.surcharge * (far - near)
        excess = slip - self.friction
        driving = self.vertical * sin(excess) + self.horizontal * cos(excess)
        return weight * driving / cos(excess - self.lean - self.wall_friction)


def _peak(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a function with one hump is greatest, by golden section. The ends are never tried."""
    while high - low > _ANGLE_PRECISION:
        reach = _GOLDEN * (high - low)
        low, high = (low, low + reach) if function(high - reach) > function(low + reach) else (high - reach, high)
    return (low + high) / 2
