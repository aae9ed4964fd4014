"""A through-truss bridge as the reference sees it."""

from dataclasses import dataclass
from functools import cached_property

from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.floor import Floor, read_floor
from xlgen_layouts.reference.main_load import MainLoad, main_load
from xlgen_layouts.reference.steel import SectionReader, SteelSection
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.truss.reference.patterns import read_truss, truss_type
from xlgen_layouts.truss.reference.truss import Truss


@dataclass(frozen=True)
class Bracing:
    upper_lateral: SteelSection
    lower_lateral: SteelSection
    strut: SteelSection
    portal: SteelSection


@dataclass(frozen=True)
class TrussBridge:
    code: Code
    floor: Floor
    truss: Truss
    bracing: Bracing
    assumed_floor_steel: float
    """This and the next are weights per length of the bridge."""

    assumed_truss_steel: float

    @property
    def truss_spacing(self) -> float:
        return self.floor.beam_span

    @cached_property
    def weight(self) -> float:
        """The dead load per length on both trusses, with the assumed steel."""
        return self.floor.deck_weight + self.assumed_floor_steel + self.assumed_truss_steel

    @cached_property
    def live_load(self) -> MainLoad:
        """The live load on one truss."""
        return main_load(self.code.traffic, self.floor.deck, self.truss.span, self.truss_spacing)


def read_bridge(kind: str, count: int, code: Code, inputs: Inputs) -> TrussBridge:
    pattern = truss_type(kind)
    sections = SectionReader(inputs, code, pattern.is_riveted)
    truss = read_truss(pattern, count, inputs, sections)
    floor = read_floor(inputs, code, sections, truss.panel_length, side_gap=inputs["truss_offset"])
    bracing = Bracing(
        upper_lateral=sections.member("upper_lateral"),
        lower_lateral=sections.member("lower_lateral"),
        strut=sections.member("strut"),
        portal=sections.member("portal"),
    )
    width = floor.deck.width_between_curbs
    return TrussBridge(
        code,
        floor,
        truss,
        bracing,
        assumed_floor_steel=code.values.force("assumed_floor_steel") * width,
        assumed_truss_steel=code.values.force("assumed_truss_steel") * width,
    )
