"""An edition as the chapters see it."""

from dataclasses import dataclass

from xlgen.calc import T
from xlgen_layouts.codes.concrete import ConcreteRules
from xlgen_layouts.codes.lateral import LateralRules
from xlgen_layouts.codes.materials import Materials
from xlgen_layouts.codes.slab import SlabRules
from xlgen_layouts.codes.steel import SteelRules
from xlgen_layouts.codes.traffic import TrafficRules
from xlgen_layouts.codes.units import Units


@dataclass(frozen=True)
class Code:
    title: T
    units: Units
    materials: Materials
    traffic: TrafficRules
    slab: SlabRules
    concrete: ConcreteRules
    steel: SteelRules
    lateral: LateralRules
