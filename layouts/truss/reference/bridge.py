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
class Bridge:
    code: Code
    floor: Floor
    truss: Truss
    bracing: Bracing
    assumed_floor_steel: float
    """Per length of bridge."""

    assumed_truss_steel: float
    """Per length of bridge."""

    @property
    def truss_spacing(self) -> float:
        return self.floor.beam_span

    @cached_property
    def weight(self) -> float:
        """Per length, for both trusses, with the assumed steel."""
        return self.floor.deck_weight + self.assumed_floor_steel + self.assumed_truss_steel

    @cached_property
    def live_load(self) -> MainLoad:
        """On one truss."""
        return main_load(self.code.traffic, self.floor.deck, self.truss.span, self.truss_spacing)


def read_bridge(kind: str, count: int, code: Code, inputs: Inputs) -> Bridge:
    pattern = truss_type(kind)
    sections = SectionReader(inputs, code, pattern.is_riveted)
    truss = read_truss(pattern, count, inputs, sections)
    floor = read_floor(inputs, code, sections, truss.panel_length, side_gap=inputs["truss_offset"])
    bracing = Bracing(*map(sections.member, ("upper_lateral", "lower_lateral", "strut", "portal")))
    between_curbs = code.units.force * floor.deck.width_between_curbs
    return Bridge(
        code,
        floor,
        truss,
        bracing,
        assumed_floor_steel=inputs["assumed_floor_steel"] * between_curbs,
        assumed_truss_steel=inputs["assumed_truss_steel"] * between_curbs,
    )
