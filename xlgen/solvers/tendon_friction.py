"""The stress along a post-tensioned tendon after friction and the set of its anchorage."""

from dataclasses import dataclass
from functools import cached_property
from math import exp, log

import numpy as np

from xlgen.solvers.quadrature import gauss_rule
from xlgen.solvers.search import bisect

_POINTS, _WEIGHTS = (each.ravel() for each in gauss_rule(np.array([0.0, 1.0]), 12))


@dataclass(frozen=True)
class AnchoredTendon:
    """Positions run from the jack."""

    jacking_stress: float
    friction: float
    """The share of the stress that is lost per length."""

    length: float
    """To the point that does not move."""

    modulus: float
    slip: float

    def stress(self, at: float) -> float:
        """Where the tendon has slid back, friction acts the other way."""
        return min(self.jacking_stress * exp(-self.friction * at), self._at_anchorage * exp(self.friction * at))

    @cached_property
    def _at_anchorage(self) -> float:
        if self.slip == 0:
            return self.jacking_stress
        if self._shortening(0.0) <= self.slip:
            raise ValueError("the anchorage's set leaves the tendon slack")
        return bisect(lambda stress: self._shortening(stress) - self.slip, 0.0, self.jacking_stress)

    def _shortening(self, at_anchorage: float) -> float:
        reach = self.length
        if at_anchorage > self.jacking_stress * exp(-2 * self.friction * self.length):
            reach = log(self.jacking_stress / at_anchorage) / (2 * self.friction)
        growth = np.exp(self.friction * reach * _POINTS)
        return reach * float(_WEIGHTS @ (self.jacking_stress / growth - at_anchorage * growth)) / self.modulus
