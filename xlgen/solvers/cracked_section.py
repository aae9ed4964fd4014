"""An elastic reinforced-concrete rectangle or T in bending, cracked, by strain compatibility."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from xlgen.solvers.quadrature import integrate
from xlgen.solvers.search import bisect, power_law_root


class BarLayer(NamedTuple):
    depth: float
    """Below the compressed face."""

    area: float


class Flange(NamedTuple):
    """At the compressed face."""

    outstands: float = 0.0
    """The width that it adds to the web's."""

    thickness: float = 0.0


NO_FLANGE = Flange()


class CrackedStresses(NamedTuple):
    concrete: float
    """The compression at the face."""

    bars: list[float]
    """The tension in each layer."""


@dataclass(frozen=True)
class CrackedSection:
    """Concrete takes no tension, and none is deducted for the bars."""

    width: float
    layers: Sequence[BarLayer]
    modular_ratio: float
    flange: Flange = NO_FLANGE

    def neutral_axis(self) -> float:
        """The depth at which the stresses add up to no axial force."""
        return bisect(lambda axis: self._resultant(axis, 0), 0.0, max(layer.depth for layer in self.layers))

    def stresses(self, moment: float) -> CrackedStresses:
        axis = self.neutral_axis()
        gradient = moment / self._resultant(axis, 1)
        bars = [self.modular_ratio * gradient * (layer.depth - axis) for layer in self.layers]
        return CrackedStresses(gradient * axis, bars)

    def required_area(self, moment: float, allowable: float) -> float:
        """Of the first layer, at which its stress is the allowable. The other layers keep their proportion to it."""
        if moment <= 0:
            return 0.0
        first = self.layers[0]

        def utilisation(area: float) -> float:
            layers = [BarLayer(layer.depth, layer.area * area / first.area) for layer in self.layers]
            return replace(self, layers=layers).stresses(moment).bars[0] / allowable

        return power_law_root(utilisation, moment / (allowable * first.depth))

    def _resultant(self, axis: float, power: int) -> float:
        """The tension (power 0) or its moment about the face (power 1) when the stress grows by 1 per unit depth."""

        def stress(depth: float) -> float:
            return (depth - axis) * depth**power

        bars = sum(layer.area * stress(layer.depth) for layer in self.layers)
        outstands = self.flange.outstands * integrate(stress, [0.0, min(axis, self.flange.thickness)])
        return self.width * integrate(stress, [0.0, axis]) + outstands + self.modular_ratio * bars
