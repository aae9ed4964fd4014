"""A section of bonded elastic parts in bending, by strain compatibility.

Levels run upward. Shortening and compression are positive, so a sagging moment gives a positive curvature.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array


class Strain(NamedTuple):
    """A plane of strain."""

    at_zero: float = 0.0
    curvature: float = 0.0

    def at(self, level: float) -> float:
        return self.at_zero + self.curvature * level

    def scaled(self, factor: float) -> "Strain":
        return Strain(factor * self.at_zero, factor * self.curvature)


NO_STRAIN = Strain()


@dataclass(frozen=True)
class Layer:
    modulus: float
    area: float
    inertia: float
    """About its own centroid."""

    level: float
    """Of its centroid."""

    free_strain: Strain = NO_STRAIN
    """What it would take up if it were not bonded."""

    def stress(self, strain: Strain, level: float) -> float:
        return self.modulus * (strain.at(level) - self.free_strain.at(level))

    def force(self, strain: Strain) -> float:
        return self.area * self.stress(strain, self.level)

    def stiffness(self) -> Array:
        """Turns a strain into a force and its moment about level zero."""
        first = self.area * self.level
        return np.asarray(self.modulus * np.array([[self.area, first], [first, self.inertia + first * self.level]]))


def balanced_strain(layers: Sequence[Layer], moment: float = 0.0) -> Strain:
    """The plane whose stresses add up to this moment and no axial force."""
    stiffness = np.sum([layer.stiffness() for layer in layers], axis=0)
    restraint = np.sum([layer.stiffness() @ np.array(layer.free_strain) for layer in layers], axis=0)
    return Strain(*np.linalg.solve(stiffness, restraint + np.array([0.0, moment])).tolist())
