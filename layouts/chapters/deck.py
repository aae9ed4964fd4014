"""The deck's cross-section, the beams that carry its slab, and its weight.

The deck is symmetric: a roadway, and on each side a footway and a curb with a railing. Weights are volumes times the
edition's unit weights.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Field, InputSheet, Number, T, settled
from xlgen.calc.units import MM, M
from xlgen_layouts.codes import Code

_ROADWAY = Field("roadway_width", T("車道の幅員", "Roadway width"), "W", Number(2.5, 14, typical=(3, 12.5)), M, 6)
_CURB_WIDTH = Field("curb_width", T("地覆幅", "Curb width"), "bc", Number(0.1, 1.5), M, 0.4)
_CURB_HEIGHT = Field(
    "curb_height", T("地覆高（床版上面から）", "Curb height above the slab"), "hc", Number(0, 1), M, 0.25
)
_SLAB = Field("slab_thickness", T("床版厚", "Slab thickness"), "t", Number(80, 400), MM, 150)
_PAVEMENT = Field(
    "pavement_thickness", T("舗装厚", "Pavement thickness"), "tp", Number(0, 300), MM, 50, absent_at_zero=True
)
_HAUNCH = Field("haunch_height", T("ハンチ高", "Haunch height"), "hh", Number(0, 200), MM, 50, absent_at_zero=True)
_FOOTWAY = Field(
    "footway_width",
    T("歩道の幅員（片側）", "Width of one footway"),
    "Wf",
    Number(0, 4, typical=(0, 2.5)),
    M,
    default=0,
    absent_at_zero=True,
    hint=T(
        "車道と地覆の間に、左右同じ幅でとる。なければ 0",
        "On each side, between the roadway and the curb; 0 if there is none",
    ),
)
_FOOTWAY_FILL = Field(
    "footway_thickness", T("歩道の中詰めコンクリート厚", "Concrete fill of the footway"), "tm", Number(0, 500), MM, 150
)


@dataclass(frozen=True)
class Surface:
    """What lies on the structure."""

    roadway: Cell
    curb_width: Cell
    curb_height: Cell
    railing: Cell
    pavement: Cell
    footway: Cell
    """The width on each side, between the roadway and the curb."""
    footway_fill: Cell

    @property
    def between_curbs(self) -> Expr:
        return self.roadway + 2 * self.footway


@dataclass(frozen=True)
class Deck(Surface):
    slab: Cell
    haunch: Cell


@dataclass(frozen=True)
class Supports:
    """Equally spaced beams, centred under the deck."""

    count: Cell
    spacing: Cell
    outer_flange: Cell
    only_two: bool = False
    """The slab is then simply supported."""
    are_concrete: bool = False
    """`outer_flange` is then the thickness of a web."""


@dataclass(frozen=True)
class DeckWidths:
    whole: Cell
    overhang: Cell
    """The distance from the centre of the outer beam to the edge of the deck."""


def deck_inputs(inputs: InputSheet, code: Code) -> Deck:
    inputs.group(T("幅員と床版", "Deck"))
    return Deck(
        roadway=inputs.add(_ROADWAY),
        curb_width=inputs.add(_CURB_WIDTH),
        curb_height=inputs.add(_CURB_HEIGHT),
        railing=inputs.add(_railing_field(code)),
        slab=inputs.add(_SLAB),
        pavement=inputs.add(_PAVEMENT),
        haunch=inputs.add(_HAUNCH),
        footway=inputs.add(_FOOTWAY),
        footway_fill=inputs.add(_FOOTWAY_FILL),
    )


def surface_inputs(inputs: InputSheet, code: Code) -> Surface:
    inputs.group(T("幅員と舗装", "Roadway"))
    return Surface(
        roadway=inputs.add(_ROADWAY),
        curb_width=inputs.add(_CURB_WIDTH),
        curb_height=inputs.add(_CURB_HEIGHT),
        railing=inputs.add(_railing_field(code)),
        pavement=inputs.add(_PAVEMENT),
        footway=inputs.add(_FOOTWAY),
        footway_fill=inputs.add(_FOOTWAY_FILL),
    )


def _railing_field(code: Code) -> Field:
    tf = code.units.tf
    label = T("高欄の重量（片側）", "Weight of one railing")
    return Field("railing_weight", label, "wr", Number(0, 20 * tf), code.units.line_load, 0.05 * tf)


def whole_width(chapter: Chapter, deck: Surface) -> Cell:
    whole = deck.roadway + 2 * (deck.footway + deck.curb_width)
    return chapter.step("Bd", T("床版の全幅", "Width of the deck"), whole, key="deck_width")


def deck_widths(chapter: Chapter, deck: Deck, supports: Supports, beam: T) -> DeckWidths:
    """`beam` is the word for the beams under the slab."""
    whole = whole_width(chapter, deck)
    label = T("張出し長（外{}の中心から）", "Overhang, from the centre of the outer {}").format(beam)
    overhang = chapter.step("lov", label, (whole - (supports.count - 1) * supports.spacing) / 2)
    outside = T(
        "外{}が床版の外に出ています", "the outer {}s lie outside the deck", id="the_outer {}s_lie_outside_the_deck"
    ).format(beam)
    chapter.require(settled(overhang - supports.outer_flange / 2) >= 0, outside)
    wide_curb = T(
        "地覆が2本目の{}に掛かっています",
        "the curb reaches past the second {}",
        id="the_curb_reaches_past_the_second {}",
    ).format(beam)
    chapter.require(deck.curb_width < overhang + supports.spacing, wide_curb)
    return DeckWidths(whole, overhang)


def haunch_weight(code: Code, deck: Deck, flange: Cell) -> Expr:
    """Returns the weight per metre of the haunch on a flange of this width. Its sides slope at 1 in 3."""
    return code.materials.concrete_unit_weight * deck.haunch * (flange + 3 * deck.haunch)


def surface_weights(code: Code, deck: Surface) -> dict[T, Expr]:
    """Returns the weights per metre of the bridge, by their names."""
    concrete = code.materials.concrete_unit_weight
    return {
        T("舗装", "Pavement", id="pavement"): code.materials.pavement_unit_weight * deck.pavement * deck.roadway,
        T("歩道", "Footways", id="footways"): 2 * concrete * deck.footway_fill * deck.footway,
        T("地覆と高欄", "Curbs, railings", id="curbs_railings"): 2
        * (concrete * deck.curb_width * deck.curb_height + deck.railing),
    }


def whole_dead_load(chapter: Chapter, code: Code, deck: Deck, widths: DeckWidths, haunches: Expr, steel: Expr) -> Cell:
    """Writes the dead load per metre of the bridge. `steel` is the assumed weight per area between the curbs."""
    weights: dict[T, Expr] = {
        T("床版", "Slab", id="slab"): code.materials.concrete_unit_weight * deck.slab * widths.whole,
        **surface_weights(code, deck),
        T("ハンチ", "Haunches", id="haunches"): haunches,
        T("仮定鋼重", "Assumed steel", id="assumed_steel"): steel * deck.between_curbs,
    }
    with chapter.table(
        T("全橋の死荷重", "Dead load of the whole bridge", id="dead_load_of_the_whole_bridge"), T("荷重", "Load")
    ) as table:
        for name, weight in weights.items():
            table.row(name).step("w", T("重量", "Weight"), weight, code.units.line_load)
        return table.total("w")
