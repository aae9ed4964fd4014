"""A concrete bridge as the reference sees it. Positions across it run from the centre line."""

from dataclasses import dataclass
from functools import cached_property

from xlgen.solvers.moving_loads import PointLoad
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.concrete.reference.kinds import Kind, read_kind
from xlgen_layouts.concrete.reference.materials import Concrete, read_concrete
from xlgen_layouts.concrete.reference.outlines import STRIP_WIDTH, Dimensions
from xlgen_layouts.concrete.reference.sections import CrossBeams, Girder, Section
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.deck import Deck, read_deck
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.slab import SupportedSlab
from xlgen_layouts.reference.values import Inputs, Values


@dataclass(frozen=True)
class Bridge:
    kind: Kind
    code: Code
    deck: Deck
    concrete: Concrete
    beam: SimpleBeam
    count: int
    """Of the girders; 0 in a slab bridge."""

    @property
    def values(self) -> Values:
        return self.code.values

    @property
    def span(self) -> float:
        return self.beam.span

    @property
    def sizes(self) -> Dimensions:
        return Dimensions(self.kind, self.values)

    @property
    def spacing(self) -> float:
        return STRIP_WIDTH if self.kind is Kind.RCBAN else self.values["girder_spacing"]

    @property
    def plate_width(self) -> float:
        return self.deck.width if self.kind is Kind.RCBAN else self.count * self.spacing

    @property
    def positions(self) -> list[float]:
        return [(k - (self.count - 1) / 2) * self.spacing for k in range(self.count)]

    @property
    def overhang(self) -> float:
        """From an edge girder's axis."""
        return self.deck.width / 2 - self.positions[-1]

    @cached_property
    def classes(self) -> list[Girder]:
        widths = {"strip" if self.kind is Kind.RCBAN else "girder": self.spacing}
        if self.kind.has_deck_slab:
            widths = {"edge": self.spacing / 2 + self.overhang} | ({"inner": self.spacing} if self.count > 2 else {})
        return [Girder(key, self.sizes, self.concrete, width) for key, width in widths.items()]

    def class_of(self, index: int) -> Girder:
        """Of a girder or a strip, counted from the left."""
        return self.classes[0 if index in (0, self.count - 1) else -1]

    @property
    def girders(self) -> list[Girder]:
        """From left to right."""
        return [self.class_of(index) for index in range(self.count)]

    @property
    def rigidity(self) -> float:
        """Of the whole bridge in bending."""
        if self.kind is Kind.RCBAN:
            return self.concrete.girder.modulus * self.classes[0].full.inertia * self.deck.width / STRIP_WIDTH
        return self.concrete.girder.modulus * sum(girder.full.inertia for girder in self.girders)

    @cached_property
    def cross_beams(self) -> CrossBeams:
        return CrossBeams(self.sizes, self.span)

    @property
    def slab(self) -> SupportedSlab:
        return SupportedSlab(self.deck, self.count, self.spacing, self.sizes["web_thickness"])

    @property
    def stations(self) -> dict[str, float]:
        """The design sections, from the support inward."""
        if self.kind is Kind.PCPOST:
            name, at = "quarter", self.span / 4
        else:
            name = "debond" if self.kind.is_pretensioned else "bend"
            at = self.values[f"{name}_length"]
        return {"end": self.sizes.depth / 2, name: at, "mid": self.span / 2}

    def weight_of(self, amount: float) -> float:
        """Of a volume of concrete, or per length of an area."""
        return self.code.materials.concrete_unit_weight * amount

    def cross_beam_loads(self, girder: Girder) -> list[PointLoad]:
        if not self.kind.is_ribbed:
            return []
        beams = self.cross_beams
        if self.kind is Kind.JISTX:
            face = -Section(self.sizes.voids).area
        else:
            bays = 1 if girder.key == "edge" else 2
            face = bays * beams.stem_depth * (self.spacing - self.sizes["web_thickness"]) / 2
        return [PointLoad(at, self.weight_of(beams.thickness * face)) for at in beams.positions]


def read_bridge(name: str, count: int | None, edition: str | None, inputs: Inputs) -> Bridge:
    kind, code = read_kind(name, count), read_code(edition, inputs)
    deck = read_deck(inputs if kind.has_deck_slab else {**inputs, "slab_thickness": 0, "haunch_height": 0}, code)
    concrete = read_concrete(code.values, kind.is_prestressed)
    girders = 0 if kind is Kind.RCBAN or count is None else count
    return Bridge(kind, code, deck, concrete, SimpleBeam(code.values["span"]), girders)
