"""What every edition's rules for structural steel provide."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import NamedTuple

from xlgen_layouts.reference.round_off import NEGLIGIBLE
from xlgen_layouts.reference.values import Values

_SHARES_VALUES_WITH = {"SM41": "SS41", "SM400": "SS400"}


class PlateRatios(NamedTuple):
    """Each is a width over a thickness, and is zero where there is no such plate."""

    outstand: float
    held: float
    """The ratio of a plate that is held along both edges."""


class FreeFlange(NamedTuple):
    """A compression flange that can buckle sideways."""

    slenderness: float
    """The unbraced length over the width."""

    web_area_ratio: float
    """The webs' area over the flange's."""


@dataclass(frozen=True)
class Grade(ABC):
    """The allowable stresses and the proportions of one steel."""

    values: Values
    suffix: str

    @property
    def tension(self) -> float:
        return self._stress("tension_allowable")

    @property
    def shear(self) -> float:
        return self._stress("shear_allowable")

    @property
    def yield_stress(self) -> float:
        return self._stress("yield_stress")

    @property
    def plate_limits(self) -> PlateRatios:
        """The greatest ratios of plates in compression."""
        return PlateRatios(self.outstand_limit, self.held_plate_limit)

    @property
    @abstractmethod
    def outstand_limit(self) -> float: ...

    @property
    @abstractmethod
    def held_plate_limit(self) -> float: ...

    @property
    @abstractmethod
    def web_ratio_limit(self) -> float:
        """The greatest height over thickness of a beam's web."""

    @property
    @abstractmethod
    def stiffened_web_ratio_limit(self) -> float:
        """The same for a web with one horizontal stiffener."""

    @property
    @abstractmethod
    def flange_slenderness_limit(self) -> float: ...

    @abstractmethod
    def column(self, slenderness: float, plates: PlateRatios) -> float: ...

    def euler_load(self, inertia: float, length: float) -> float:
        """Returns the allowable Euler load, by which a moment is amplified. The early editions amplify none."""
        return inf

    @abstractmethod
    def bending_compression(self, plates: PlateRatios, flange: FreeFlange | None) -> float:
        """`flange` is None where it is held all along."""

    def _capped_slenderness(self, flange: FreeFlange) -> float:
        return min(flange.slenderness, self.flange_slenderness_limit)

    def _number(self, name: str) -> float:
        return self.values[f"{name}_{self.suffix}"]

    def _stress(self, name: str) -> float:
        return self.values.stress(f"{name}_{self.suffix}")


@dataclass(frozen=True)
class SteelRules(ABC):
    values: Values

    @abstractmethod
    def _grade(self, suffix: str) -> Grade: ...

    def grade(self, name: str) -> Grade:
        return self._grade(_SHARES_VALUES_WITH.get(name, name).lower())

    @cached_property
    def negligible_force(self) -> float:
        return NEGLIGIBLE * self.values.units.force

    def design_force(self, dead: float, live: float) -> float:
        """Returns the design force of one sense, at least zero. Both arguments are positive in that sense."""
        reverses = dead < self.negligible_force
        return max(0.0, dead + live * (self.values["reversal_factor"] if reverses else 1.0))

    def main_slenderness_limit(self, is_compressed: bool) -> float:
        return self.values["slenderness_main_compression" if is_compressed else "slenderness_main_tension"]

    def bracing_slenderness_limit(self, is_compressed: bool) -> float:
        return self.values["slenderness_secondary_compression" if is_compressed else "slenderness_secondary_tension"]

    def girder_deflection_limit(self, span: float) -> float:
        return span / self.values["girder_deflection_divisor"]

    def truss_deflection_limit(self, span: float) -> float:
        return span / self.values["truss_deflection_divisor"]
