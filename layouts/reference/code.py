"""What the references ask of an edition of the code. Everything is in N and m."""

from dataclasses import dataclass

from xlgen_layouts.reference.rules.lateral import LateralCase
from xlgen_layouts.reference.rules.slab import SlabRules
from xlgen_layouts.reference.rules.steel import SteelRules
from xlgen_layouts.reference.rules.traffic import Traffic
from xlgen_layouts.reference.units import Units


@dataclass(frozen=True)
class Materials:
    concrete_unit_weight: float
    pavement_unit_weight: float
    steel_unit_weight: float
    steel_modulus: float
    modular_ratio: float


@dataclass(frozen=True)
class Code:
    units: Units
    materials: Materials
    traffic: Traffic
    slab: SlabRules
    steel: SteelRules
    lateral_cases: tuple[LateralCase, ...]
