"""What the references ask of an edition of the code. Everything is in N and m."""

from collections.abc import Callable
from dataclasses import dataclass

from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.rules.girder_wind import SideView
from xlgen_layouts.reference.rules.lateral import LateralCase, WindCases, earthquake
from xlgen_layouts.reference.rules.slab import SlabRules
from xlgen_layouts.reference.rules.steel import SteelRules
from xlgen_layouts.reference.rules.traffic import Traffic
from xlgen_layouts.reference.units import Units
from xlgen_layouts.reference.values import Values


@dataclass(frozen=True)
class Materials:
    """Read late: a concrete book has no values for steel, and a prestressed one no modular ratio."""

    values: Values

    @property
    def concrete_unit_weight(self) -> float:
        return self.values.force("concrete_unit_weight")

    @property
    def pavement_unit_weight(self) -> float:
        return self.values.force("pavement_unit_weight")

    @property
    def steel_unit_weight(self) -> float:
        return self.values.force("steel_unit_weight")

    @property
    def steel_modulus(self) -> float:
        return self.values.stress("steel_modulus")

    @property
    def modular_ratio(self) -> float:
        return self.values["modular_ratio"]


@dataclass(frozen=True)
class Provisions:
    """The rules of concrete and of substructures that only some editions have."""

    factors_live_load_apart: bool = False
    """The ultimate load has separate factors on dead and on live load."""
    checks_reinforced_ultimate: bool = False
    adds_concrete_shear: bool = False
    """Concrete and bars share the shear. Otherwise the bars take all of it once the concrete cannot."""
    limits_dead_bar_stress: bool = False
    has_modified_earth_pressure: bool = False


@dataclass(frozen=True)
class Code:
    values: Values
    materials: Materials
    traffic: Traffic
    slab: SlabRules
    steel: SteelRules
    truss_wind: Callable[[Values], WindCases]
    girder_wind: Callable[[Values, SideView], float]
    way_of_combining: type[Combination]
    provisions: Provisions

    def combination(self, situation: str) -> Combination:
        return self.way_of_combining(self.values, situation)

    @property
    def main(self) -> Combination:
        """Dead and live load."""
        return self.combination("main")

    @property
    def units(self) -> Units:
        return self.values.units

    @property
    def lateral_cases(self) -> tuple[LateralCase, ...]:
        """Of a truss."""
        return (*self.truss_wind(self.values), earthquake(self.values))
