"""The floor system that a designer would have chosen for a truss, an arch or a suspension bridge."""

from xlgen.design import Draft, Estimate, Part
from xlgen_layouts.chapters.floor import BEAMS, MOST_STRINGERS
from xlgen_layouts.practice import deck
from xlgen_layouts.practice.period import period_of
from xlgen_layouts.practice.rounding import between, nearest
from xlgen_layouts.practice.steel_sections import beams, infer_steel
from xlgen_layouts.practice.steel_weight import covering

USUAL = f"{deck.USUAL}|truss_offset|hole_diameter|continuity_factor|(floor|truss)_detail_factor"
STEEL_WEIGHTS: list[Estimate] = [
    covering("assumed_floor_steel", "floor_steel_weight"),
    covering("assumed_truss_steel", "truss_steel_weight"),
]
_STRINGERS = "outer_stringer", "inner_stringer"
_STRINGER_SPAN_OVER_DEPTH = 11
_BEAM_SPAN_OVER_DEPTH = 7.5


def stringers_needed(draft: Draft) -> int:
    widest_spacing = 1.6 if period_of(draft.name).is_prewar else 2.2
    return deck.beams_needed(draft, "stringer_spacing", widest_spacing)


def lay_floor(draft: Draft, panel: float, count: int | None = None) -> None:
    """`count` is that of the stringers, where the book's name gives it."""
    period = period_of(draft.name)
    deck.lay_surface(draft, deck.width_on_beams(draft, "stringer_spacing", count or draft["stringer_count"]))
    draft.infer(stringer_count=between(3, stringers_needed(draft), MOST_STRINGERS))
    draft.infer(stringer_spacing=deck.beam_spacing(draft, count or draft["stringer_count"]))
    draft.infer(concrete_strength=period.stress(period.concrete))
    _lay_depths(draft, panel)
    infer_steel(draft, (key + "_{}" for key in BEAMS), period.mild_steel)


def _lay_depths(draft: Draft, panel: float) -> None:
    """The floor beam is at least 150 mm deeper than the stringers that it carries."""
    stringer = max(nearest(1000 * panel / _STRINGER_SPAN_OVER_DEPTH, 50), 350)
    draft.infer_alike((f"{key}_web_height" for key in _STRINGERS), stringer)
    floor_beam = nearest(1000 * plane_spacing(draft) / _BEAM_SPAN_OVER_DEPTH, 50)
    draft.infer(floor_beam_web_height=max(floor_beam, draft["outer_stringer_web_height"] + 150))


def plane_spacing(draft: Draft) -> float:
    """Returns the distance between the two trusses or ribs."""
    return deck.deck_width(draft) + 2 * draft["truss_offset"]


def floor_parts(is_riveted: bool = False, has_inner_stringer: bool = True) -> list[Part]:
    def beam(key: str) -> Part:
        return Part(lambda draft: beams(draft[f"{key}_web_height"], is_riveted), f"{key}_.*", key + "_{}")

    return [deck.SLAB, *(beam(key) for key in BEAMS if has_inner_stringer or key != "inner_stringer")]
