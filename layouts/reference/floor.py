"""A deck on stringers and floor beams, between two main girders or trusses."""

from dataclasses import dataclass
from functools import cached_property

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.deck import Deck, read_deck
from xlgen_layouts.reference.slab import SupportedSlab
from xlgen_layouts.reference.steel import SectionReader, SteelSection
from xlgen_layouts.reference.values import Inputs


@dataclass(frozen=True)
class Stringer:
    position: float
    section: SteelSection
    share: InfluenceLine
    """The part of a load across the deck that reaches this stringer."""

    haunch_weight: float
    dead_load: float
    """The load per length, with the haunch and the steel."""


@dataclass(frozen=True)
class Floor:
    deck: Deck
    panel_length: float
    beam_span: float
    stringer_count: int
    stringer_spacing: float
    outer_section: SteelSection
    inner_section: SteelSection | None
    """A floor of two stringers has none."""

    beam_section: SteelSection
    detail_factor: float
    """It multiplies the weight of the bare plates."""

    @cached_property
    def stringers(self) -> list[Stringer]:
        """The stringers, from left to right."""
        last = self.stringer_count - 1
        positions = [(k - last / 2) * self.stringer_spacing for k in range(self.stringer_count)]
        return [self._outer(positions[0]), *self._inner(positions[1:-1]), self._outer(positions[-1])]

    @property
    def outer_stringer(self) -> Stringer:
        """The right-hand stringer stands for both outer ones."""
        return self.stringers[-1]

    @property
    def inner_stringer(self) -> Stringer:
        return self.stringers[1]

    @property
    def deck_weight(self) -> float:
        """The weight per length of the bridge, of all but the steel."""
        return self.deck.weight + sum(stringer.haunch_weight for stringer in self.stringers)

    @property
    def depth(self) -> float:
        """The depth from the top of the curb to the underside of the outer stringer."""
        return self.deck.depth + self.outer_section.depth

    @property
    def slab(self) -> SupportedSlab:
        return SupportedSlab(self.deck, self.stringer_count, self.stringer_spacing, self.outer_section.width)

    def steel_weight(self, panels: int) -> float:
        stringers = panels * self.panel_length * sum(stringer.section.weight for stringer in self.stringers)
        return self.detail_factor * (stringers + (panels + 1) * self.beam_span * self.beam_section.weight)

    def _outer(self, position: float) -> Stringer:
        outward = 1 if position > 0 else -1
        pivot = position - outward * self.stringer_spacing
        ends = sorted([pivot, outward * self.beam_span])  # well past the deck's edge
        share = InfluenceLine(ends, [(x - pivot) / (position - pivot) for x in ends])
        return self._stringer(position, self.outer_section, share, self.deck.weight_on(share))

    def _inner(self, positions: list[float]) -> list[Stringer]:
        if self.inner_section is None:
            return []
        # The second stringer, which takes the most of a footway, stands for all the inner ones.
        deck_load = self._inner_deck_load(self._triangle(positions[0]))
        return [self._stringer(x, self.inner_section, self._triangle(x), deck_load) for x in positions]

    def _triangle(self, position: float) -> InfluenceLine:
        return InfluenceLine([position + k * self.stringer_spacing for k in (-1, 0, 1)], [0.0, 1.0, 0.0])

    def _inner_deck_load(self, share: InfluenceLine) -> float:
        """The whole width is taken as roadway, and a footway adds whatever it weighs more."""
        surplus = max(self.deck.fill_pressure - self.deck.pavement_pressure, 0.0)
        return self.deck.roadway_pressure * share.total_area() + surplus * self.deck.footway_area(share)

    def _stringer(self, position: float, section: SteelSection, share: InfluenceLine, deck_load: float) -> Stringer:
        haunch = self.deck.haunch_weight(section.width)
        return Stringer(position, section, share, haunch, deck_load + haunch + self.detail_factor * section.weight)


def read_floor(inputs: Inputs, code: Code, sections: SectionReader, panel_length: float, side_gap: float) -> Floor:
    """`side_gap` runs from the deck's edge to the centre of the main girder or truss."""
    deck = read_deck(inputs, code)
    count = int(inputs["stringer_count"])
    return Floor(
        deck=deck,
        panel_length=panel_length,
        beam_span=deck.width + 2 * side_gap,
        stringer_count=count,
        stringer_spacing=inputs["stringer_spacing"],
        outer_section=sections.beam("outer_stringer"),
        inner_section=sections.beam("inner_stringer") if count > 2 else None,
        beam_section=sections.beam("floor_beam"),
        detail_factor=inputs["floor_detail_factor"],
    )
