"""An edition as the chapters see it."""

from dataclasses import dataclass

from xlgen.calc import InputSheet, T
from xlgen_layouts.codes.composite import CompositeRules
from xlgen_layouts.codes.concrete import ConcreteRules
from xlgen_layouts.codes.concrete_bridge import ConcreteBridgeRules
from xlgen_layouts.codes.girder import GirderRules
from xlgen_layouts.codes.lateral import LateralRules
from xlgen_layouts.codes.long_span import LongSpanRules
from xlgen_layouts.codes.materials import Materials
from xlgen_layouts.codes.prestress import PrestressRules
from xlgen_layouts.codes.slab import SlabRules
from xlgen_layouts.codes.steel import SteelRules
from xlgen_layouts.codes.substructure import SubstructureRules
from xlgen_layouts.codes.traffic import TrafficRules
from xlgen_layouts.codes.ultimate import UltimateRules
from xlgen_layouts.codes.units import Units
from xlgen_layouts.codes.values import ValueSource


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
    girder: GirderRules
    composite: CompositeRules
    concrete_bridge: ConcreteBridgeRules
    prestress: PrestressRules
    ultimate: UltimateRules
    long_span: LongSpanRules
    substructure: SubstructureRules

    def add_options(self, inputs: InputSheet, has_stringers: bool, has_rc_slab: bool = True) -> None:
        """The bridge's class, and whatever else this edition asks."""
        inputs.group(T("等級と荷重の条件", "Class and loading"))
        for rules in (self.traffic, self.slab) if has_rc_slab else (self.traffic,):
            fields = rules.options + rules.stringer_options * has_stringers
            rules.source.cells |= {field.key: inputs.add(field) for field in fields}


def assembled(
    title: T,
    source: ValueSource,
    traffic: type[TrafficRules],
    slab: type[SlabRules],
    steel: type[SteelRules],
    lateral: type[LateralRules],
) -> Code:
    rules = traffic(source), slab(source), ConcreteRules(source), steel(source), lateral(source)
    of_girders = GirderRules(source), CompositeRules(source), ConcreteBridgeRules(source), PrestressRules(source)
    return Code(
        title,
        source.units,
        Materials(source),
        *rules,
        *of_girders,
        UltimateRules(source),
        LongSpanRules(source),
        SubstructureRules(source),
    )
