"""A bridge's concretes, and the code values that depend on their strength."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgen_layouts.reference.values import Values

_MODULUS_GRADES = (21, 24, 27, 30, 40, 50, 60)
_PRESTRESSED_GRADES = (30, 40, 50, 60)
REINFORCED_GRADES = (21, 24, 27, 30)


@dataclass(frozen=True)
class Mix:
    values: Values
    strength: float

    @cached_property
    def modulus(self) -> float:
        return self.graded("concrete_modulus", _MODULUS_GRADES)

    @property
    def shear_modulus(self) -> float:
        return self.modulus / self.values["shear_modulus_divisor"]

    def graded(self, name: str, grades: Sequence[int] = _PRESTRESSED_GRADES) -> float:
        """A stress. The first segment runs on below the table, and the last value holds above it."""
        stresses = [self.values.stress(f"{name}_{grade}") for grade in grades]
        at_zero = stresses[0] - grades[0] * (stresses[1] - stresses[0]) / (grades[1] - grades[0])
        return float(np.interp(self.strength / self.values.units.grade, [0, *grades], [at_zero, *stresses]))


@dataclass(frozen=True)
class Concrete:
    """In a reinforced bridge all three are one."""

    girder: Mix
    cast: Mix
    at_transfer: Mix

    @property
    def cast_stiffness(self) -> float:
        """Relative to the girder's."""
        return self.cast.modulus / self.girder.modulus


def read_concrete(values: Values, is_prestressed: bool) -> Concrete:
    girder = Mix(values, values.stress("concrete_strength"))
    if not is_prestressed:
        return Concrete(girder, girder, girder)
    return Concrete(girder, *(Mix(values, values.stress(f"{name}_strength")) for name in ("cast", "transfer")))
