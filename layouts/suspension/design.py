"""How a suspension bridge is re-designed: what may be inferred, and from which candidates.

The span sets the sag, the backstays and the panels. The cables, hangers and members then take the least size that
passes, and a higher stiffening truss is tried if the chords have none. The proportions are this project's rules of
thumb, and belong to no code.
"""

import math
from collections.abc import Iterator
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen_layouts.practice import deck, floor
from xlgen_layouts.practice.measured import in_each_steel
from xlgen_layouts.practice.period import assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import counts_from, nearest
from xlgen_layouts.practice.steel_sections import CORROSION, infer_steel, lightest_first, welded_members

_SPAN_OVER_SAG = 10
_SPAN_OVER_BACKSTAY = 4
_BACKSTAY_SLOPE_OVER_SAG_RATIO = 4.4
"""The main span's slope at a tower is 4 times the sag ratio, and a backstay is a little steeper."""
_SPAN_OVER_HEIGHT = 75
_LEAST_HEIGHT = 1.2
_HEIGHT_MULTIPLES = 1, 1.25, 1.55, 1.9, 2.4
"""These multiples of the truss's usual height are tried in turn."""
_STRONG_STEEL_SPAN = 100
"""From this span, in m, the chords are of a stronger steel."""
_CHORD_SIZES = "chord_(flange|web)_(width|height|thickness)"
_WIRE_SHARE = 0.8
"""The wires fill this share of a cable's circle."""


def scheme(name: BookName) -> Scheme:
    return Scheme(
        outlines=_outlines,
        steps=[
            *floor.floor_parts(has_inner_stringer=name.count != 2),
            Part(_cables, "cable"),
            Part(lambda _: _hangers(), "hanger"),
            Part(lambda _: _chords(), "chord_.*|deflection", "chord_{}"),
            Part(lambda _: _braces(), "diagonal_.*", "diagonal_{}"),
            Part(lambda _: _braces(), "lateral.*", "lateral_{}"),
            *floor.STEEL_WEIGHTS,
        ],
        main_sizes=f"span|sag|truss_height|cable_area|{_CHORD_SIZES}",
        main_checks="cable",
        usual=f"{floor.USUAL}|cable_modulus|wire_strength|hanger_strength|shortest_hanger|lateral_planes|.*_holes",
        counts=_counts,
        decay=f"{CORROSION}|cable_loss",
        remedies=remedies,
    )


def _counts(draft: Draft) -> list[int]:
    if draft.name.count is not None and not draft.gives("roadway_width"):
        return [draft.name.count]
    deck.lay_surface(draft)
    return counts_from(floor.stringers_needed(draft), draft.name.type.counts, more=0)


def _outlines(draft: Draft) -> Iterator[Draft]:
    period = period_of(draft.name)
    if draft.gives("sag") and not draft.gives("span"):
        draft.infer(span=nearest(_SPAN_OVER_SAG * draft["sag"], 1))
    assume_default(draft, "span")
    span = draft["span"]
    draft.infer(sag=nearest(span / _SPAN_OVER_SAG, 0.1))
    draft.infer(backstay_length=nearest(span / _SPAN_OVER_BACKSTAY, 0.5))
    backstay_drop = _BACKSTAY_SLOPE_OVER_SAG_RATIO * draft["backstay_length"] * draft["sag"] / span
    draft.infer(backstay_drop=nearest(backstay_drop, 0.1))
    usual_panel = 3 + span / 200
    draft.infer(panel_count=2 * round(span / (2 * usual_panel)))
    floor.lay_floor(draft, span / draft["panel_count"], draft.name.count)
    draft.infer(assumed_floor_steel=0.1 * period.tf, assumed_truss_steel=0.25 * period.tf)
    infer_steel(draft, ("diagonal_{}", "lateral_{}"), period.mild_steel)

    usual_height = max(span / _SPAN_OVER_HEIGHT, _LEAST_HEIGHT)
    in_steels = in_each_steel(draft, ["chord_{}"], span >= _STRONG_STEEL_SPAN, _CHORD_SIZES)
    for in_steel, multiple in product(in_steels, _HEIGHT_MULTIPLES):
        yield in_steel.variant(truss_height=nearest(multiple * usual_height, 0.1))


def _cables(draft: Draft) -> Menu:
    """A measured diameter settles the area: a cable that is too thin must not be given more wire than it can hold."""
    if draft.gives("cable_diameter"):
        return _cables_of((draft["cable_diameter"],))
    return _cables_of((*range(30, 200, 2), *range(200, 691, 5)))


@cache
def _cables_of(diameters: tuple[float, ...]) -> Menu:
    return Menu(
        {"cable_diameter": diameter, "cable_area": round(_WIRE_SHARE * _circle_area(diameter), 1)}
        for diameter in diameters
    )


@cache
def _hangers() -> Menu:
    return Menu({"hanger_area": round(_circle_area(diameter), 2)} for diameter in range(22, 196, 2))


def _circle_area(diameter: float) -> float:
    """Returns the area in cm², from the diameter in mm."""
    return math.pi * diameter**2 / 400


@cache
def _chords() -> Menu:
    return lightest_first(
        box for side in range(200, 1201, 50) for box in welded_members("BOX", [side], [side - 50, side])
    )


@cache
def _braces() -> Menu:
    return lightest_first(welded_members("H", range(100, 620, 20), [150, 200, 300, 400]))
