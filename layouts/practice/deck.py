"""The deck: its widths, the beams under it, and its slab."""

import math
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part
from xlgen.text import T
from xlgen_layouts.practice.period import Period, assume_class, assume_default, period_of
from xlgen_layouts.practice.rounding import nearest

USUAL = (
    "curb_height|railing_weight|footway_thickness|haunch_height|slab_cover|compression_bar_ratio|heavy_vehicles"
    "|width_rule|inner_distribution"
)
WIDEST_ROADWAY = 13
_OVERHANG_SHARE = 0.35
"""Of the beams' spacing. The slab's moments over the outer and the inner beams are then alike."""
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
    period = period_of(draft.name)
    assume_class(draft)
    _lay_pavement(draft, 80 if period.is_modern else 50)
    if not draft.gives("roadway_width") and carried_width is None:
        assume_default(draft, "roadway_width")
        draft.infer(curb_width=draft["curb_width"], footway_width=draft["footway_width"])
        return

    is_narrow = (carried_width or draft["roadway_width"]) < _NARROW_ROADWAY
    draft.infer(footway_width=0, curb_width=(0.6 if period.is_modern else 0.4) - 0.1 * is_narrow)
    if carried_width is not None and not draft.gives("roadway_width"):
        inside = carried_width - 2 * draft["curb_width"]
        draft.infer(footway_width=nearest(max(inside - WIDEST_ROADWAY, 0) / 2, 0.05))
        draft.infer(roadway_width=nearest(inside - 2 * draft["footway_width"], 0.05))
        draft.note(_WIDTH_FROM_SPACING.format(f"{draft['roadway_width']:g}"))


def _lay_pavement(draft: Draft, usual: float) -> None:
    draft.infer(pavement_thickness=usual)
    if draft["pavement_thickness"] > usual:
        draft.note(_ORIGINAL_PAVEMENT)


def deck_width(draft: Draft) -> float:
    return area_width(draft) + 2 * draft["curb_width"]


def area_width(draft: Draft) -> float:
    """Between the curbs. Steel weights are per area of it."""
    return draft["roadway_width"] + 2 * draft["footway_width"]


def width_on_beams(draft: Draft, spacing_key: str, count: float) -> float | None:
    return (count - 1 + 2 * _OVERHANG_SHARE) * draft[spacing_key] if draft.gives(spacing_key) else None


def beams_needed(draft: Draft, spacing_key: str, widest: float) -> int:
    """At the given spacing, or else at no more than `widest`."""
    if draft.gives(spacing_key):
        return round(deck_width(draft) / draft[spacing_key] + 1 - 2 * _OVERHANG_SHARE)
    return math.ceil(deck_width(draft) / widest + 1 - 2 * _OVERHANG_SHARE)


def beam_spacing(draft: Draft, count: float) -> float:
    balanced = deck_width(draft) / (count - 1 + 2 * _OVERHANG_SHARE)
    least = (deck_width(draft) - 2 * _LONGEST_OVERHANG) / (count - 1)
    return nearest(max(balanced, least), 0.05)


@cache
def _slabs(period: Period) -> Menu:
    """The thinnest slab that usual bars make pass. Heavier bars serve only a slab whose thickness is given."""
    usual = [
        (13, 150),
        (13, 125),
        (13, 110),
        (16, 150),
        (16, 125),
        (16, 110),
        (16, 100),
        *[(19, 125)] * period.is_modern,
    ]
    heavy = [(19, 125), (19, 100), (22, 100)]
    if period.is_modern:
        along = [(13, 150), (13, 125), (16, 150), (16, 125), (16, 100), (19, 125), (19, 100)]
    else:
        along = [(9, 250), (9, 200), (9, 175), (9, 150), (13, 250), (13, 200), (13, 150), (13, 125)]
    return Menu(
        {"slab_thickness": thickness, **_bars(period, main, other)}
        for bars in (usual, heavy)
        for thickness, main, other in product(range(150, 410, 10), bars, along)
    )


def _bars(period: Period, main: tuple[int, int], along: tuple[int, int]) -> dict[str, float]:
    """Each is a size and a spacing. The main bars are alike everywhere."""
    places = {"cantilever": main, "span": main, "support": main, "distribution": along}
    diameters = {f"{place}_bar_diameter": period.bar(size) for place, (size, _) in places.items()}
    return diameters | {f"{place}_bar_spacing": spacing for place, (_, spacing) in places.items()}


SLAB = Part(lambda draft: _slabs(period_of(draft.name)), "slab_.*")
