"""A simply supported prismatic beam: free bodies, virtual work and a search for the worst place of a load train."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial
from math import pi, sqrt

from numpy.polynomial import Polynomial

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import LoadTrain, PointLoad
from xlgen.solvers.quadrature import integrate
from xlgen.solvers.search import cut, greatest_of_parabolas

_STODOLA_ROUNDS = 10  # each divides the error by 81, the ratio of the first two symmetric eigenvalues


@dataclass(frozen=True)
class SimpleBeam:
    """Positions run from the left support. Loads and deflections are positive downward, moments when sagging.

    A point load off the span does not act; `uniform` is a load per length over the whole span.
    """

    span: float

    def reaction_line(self) -> InfluenceLine:
        """Of the left support."""
        return InfluenceLine([0.0, self.span], [1.0, 0.0])

    def moment_line(self, at: float) -> InfluenceLine:
        return InfluenceLine([0.0, at, self.span], [0.0, self.moment(at, [PointLoad(at, 1.0)]), 0.0])

    def reaction(self, loads: Sequence[PointLoad] = (), uniform: float = 0.0) -> float:
        """Of the left support, from moments about the right one."""
        acting = [*self._on_span(loads), PointLoad(self.span / 2, uniform * self.span)]
        return sum(force * (self.span - position) for position, force in acting) / self.span

    def moment(self, at: float, loads: Sequence[PointLoad] = (), uniform: float = 0.0) -> float:
        """From the free body to the left of the section."""
        if not 0 < at < self.span:
            return 0.0
        acting = [
            *self._on_span(loads),
            PointLoad(at / 2, uniform * at),
            PointLoad(0.0, -self.reaction(loads, uniform)),
        ]
        return -sum(force * (at - position) for position, force in acting if position < at)

    def shear_line(self, at: float) -> InfluenceLine:
        """Its positive part, beyond the section."""
        return InfluenceLine([at, self.span], [self.reaction([PointLoad(at, 1.0)]), 0.0])

    def deflection(self, at: float, stiffness: float, loads: Sequence[PointLoad] = (), uniform: float = 0.0) -> float:
        """By virtual work; `stiffness` is EI."""
        probe = [PointLoad(at, 1.0)]
        edges = cut(0.0, self.span, [at, *(load.position for load in loads)])
        return integrate(lambda x: self.moment(x, loads, uniform) * self.moment(x, probe), edges) / stiffness

    def patch_deflection(self, at: float, stiffness: float, start: float, end: float) -> float:
        """Under a unit load per length from `start` to `end`."""
        edges = cut(start, end, [0.0, at, self.span])
        return integrate(lambda x: self.deflection(at, stiffness, [PointLoad(x, 1.0)]), edges)

    def greatest_moment(self, train: LoadTrain, within: tuple[float, float] | None = None) -> float:
        """At any section, for any position of the train: anywhere, or with all its loads `within` two positions."""
        low, high = (-train.length, self.span) if within is None else train.start_range(within)
        # The peak is under a load, and is quadratic in the train's position until some load passes a support.
        edges = cut(low, high, [support - offset for offset in train.offsets for support in (0.0, self.span)])
        return max(greatest_of_parabolas(partial(self._moment_under, train, offset), edges) for offset in train.offsets)

    def frequency(self, stiffness: float, mass: float) -> float:
        """The first natural frequency in Hz; `mass` is per length."""
        return sqrt(_first_eigenvalue() * stiffness / (mass * self.span**4)) / (2 * pi)

    def _moment_under(self, train: LoadTrain, offset: float, start: float) -> float:
        return self.moment(start + offset, train.starting_at(start))

    def _on_span(self, loads: Sequence[PointLoad]) -> list[PointLoad]:
        return [load for load in loads if 0 <= load.position <= self.span]


@cache
def _first_eigenvalue() -> float:
    """ω² of the beam with unit span, stiffness and mass, by Stodola's iteration: load it with its own shape."""
    shape, eigenvalue = Polynomial([1.0]), 0.0
    for _ in range(_STODOLA_ROUNDS):
        deflected = _integrated_between_supports(_integrated_between_supports(shape))
        eigenvalue = 1 / float(deflected(0.5))
        shape = deflected * eigenvalue
    return eigenvalue


def _integrated_between_supports(curvature: Polynomial) -> Polynomial:
    """The y with y″ = −curvature that is zero at 0 and 1: a load gives its moment, a moment its deflection."""
    twice = curvature.integ(2)
    return Polynomial([0.0, float(twice(1.0))]) - twice
