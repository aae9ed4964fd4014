"""The deck that a designer would have chosen: its widths, the beams under it, and its slab."""

import math
from functools import cache
from itertools import product
from typing import NamedTuple

from xlgen.design import Draft, Menu, Part
from xlgen.text import T
from xlgen_layouts.practice.period import Period, assume_class, assume_default, period_of
from xlgen_layouts.practice.rounding import nearest

USUAL = (
    "curb_height|railing_weight|footway_thickness|haunch_height|slab_cover|compression_bar_ratio|heavy_vehicles"
    "|width_rule|inner_distribution"
)
"""A design leaves the inputs that match this pattern at the book's defaults."""
WIDEST_ROADWAY = 13
_OVERHANG_SHARE = 0.35
"""With this overhang, over the beams' spacing, the slab's moments over the outer and the inner beams are alike."""
_LONGEST_OVERHANG = 1.1
_NARROW_ROADWAY = 4.5
_WIDTH_FROM_SPACING = T(
    "車道の幅員が不明なので、桁の間隔から {} m と仮定した。",
    "No roadway_width was given, so it follows from the spacing: {} m.",
)
_ORIGINAL_PAVEMENT = T(
    "この舗装厚の全部を当初の設計荷重とみなした。オーバーレイを含むなら、"
    "それを除いて設計し、`xlgen build --set` で加えること。",
    "The bridge is taken to be designed for all of this pavement. If part is a later overlay, design without "
    "it, and add it with `xlgen build --set`.",
)


def lay_surface(draft: Draft, carried_width: float | None = None) -> None:
    """`carried_width` is the whole width that suits a given spacing of the beams. It serves if no width is given."""
    assume_class(draft)
    _lay_pavement(draft)
    if draft.gives("roadway_width"):
        _lay_edges(draft, carried_width or draft["roadway_width"])
    elif carried_width is not None:
        _lay_edges(draft, carried_width)
        _fit_roadway(draft, carried_width)
    else:
        assume_default(draft, "roadway_width")
        draft.infer(curb_width=draft["curb_width"], footway_width=draft["footway_width"])


def _lay_pavement(draft: Draft) -> None:
    usual = 80 if period_of(draft.name).is_modern else 50
    draft.infer(pavement_thickness=usual)
    if draft["pavement_thickness"] > usual:
        draft.note(_ORIGINAL_PAVEMENT)


def _lay_edges(draft: Draft, width: float) -> None:
    """The deck has no footways, and a narrow one has narrower curbs."""
    curb = 0.6 if period_of(draft.name).is_modern else 0.4
    draft.infer(footway_width=0, curb_width=curb - 0.1 if width < _NARROW_ROADWAY else curb)


def _fit_roadway(draft: Draft, whole_width: float) -> None:
    between_curbs = whole_width - 2 * draft["curb_width"]
    draft.infer(footway_width=nearest(max(between_curbs - WIDEST_ROADWAY, 0) / 2, 0.05))
    draft.infer(roadway_width=nearest(between_curbs - 2 * draft["footway_width"], 0.05))
    draft.note(_WIDTH_FROM_SPACING.format(f"{draft['roadway_width']:g}"))


def deck_width(draft: Draft) -> float:
    return area_width(draft) + 2 * draft["curb_width"]


def area_width(draft: Draft) -> float:
    """Returns the width between the curbs, per area of which steel weights are given."""
    return draft["roadway_width"] + 2 * draft["footway_width"]


def width_on_beams(draft: Draft, spacing_key: str, count: float) -> float | None:
    """Returns the whole width that suits this many beams, if their spacing was given."""
    return (count - 1 + 2 * _OVERHANG_SHARE) * draft[spacing_key] if draft.gives(spacing_key) else None


def beams_needed(draft: Draft, spacing_key: str, widest: float) -> int:
    """Returns the number of beams at the given spacing, or else at no more than `widest`."""
    if draft.gives(spacing_key):
        return round(deck_width(draft) / draft[spacing_key] + 1 - 2 * _OVERHANG_SHARE)
    return math.ceil(deck_width(draft) / widest + 1 - 2 * _OVERHANG_SHARE)


def beam_spacing(draft: Draft, count: float) -> float:
    balanced = deck_width(draft) / (count - 1 + 2 * _OVERHANG_SHARE)
    least = (deck_width(draft) - 2 * _LONGEST_OVERHANG) / (count - 1)
    return nearest(max(balanced, least), 0.05)


class _Bars(NamedTuple):
    """The nominal size and the spacing of a layer of bars, in mm."""

    size: int
    spacing: int


def _layers(size: int, *spacings: int) -> list[_Bars]:
    return [_Bars(size, spacing) for spacing in spacings]


@cache
def _slabs(period: Period) -> Menu:
    """The thinnest slab that usual bars make pass comes first. Heavy bars serve only where the thickness is given."""
    usual = _layers(13, 150, 125, 110) + _layers(16, 150, 125, 110, 100)
    heavy = _layers(19, 125, 100) + _layers(22, 100)
    if period.is_modern:
        usual += _layers(19, 125)
        along = _layers(13, 150, 125) + _layers(16, 150, 125, 100) + _layers(19, 125, 100)
    else:
        along = _layers(9, 250, 200, 175, 150) + _layers(13, 250, 200, 150, 125)
    return Menu(
        {"slab_thickness": thickness, **_bar_inputs(period, main, distribution)}
        for mains in (usual, heavy)
        for thickness, main, distribution in product(range(150, 410, 10), mains, along)
    )


def _bar_inputs(period: Period, main: _Bars, distribution: _Bars) -> dict[str, float]:
    """The main bars are alike everywhere."""
    places = {"cantilever": main, "span": main, "support": main, "distribution": distribution}
    diameters = {f"{place}_bar_diameter": period.bar(bars.size) for place, bars in places.items()}
    spacings = {f"{place}_bar_spacing": bars.spacing for place, bars in places.items()}
    return {**diameters, **spacings}


SLAB = Part(lambda draft: _slabs(period_of(draft.name)), "slab_.*")
