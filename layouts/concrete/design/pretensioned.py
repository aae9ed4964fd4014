"""Pretensioned slabs: girders of the standard widths, at the least depth at which some pattern of strands passes."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part, Scheme, Sizes
from xlgen.names import BookName
from xlgen.text import T
from xlgen_layouts.concrete.design.cross_beams import CROSS_TENDONS, lay_cross_beams, lay_cross_tendons
from xlgen_layouts.concrete.design.tendons import AMOUNTS, JACKING, MAIN_CHECKS, OWN_CHECKS, Tendon
from xlgen_layouts.practice import deck
from xlgen_layouts.practice.measured import MOST_DEEPER, limits_depth
from xlgen_layouts.practice.period import assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import counts_from, nearest, rounded_up

_TWISTED_WIRES, _STRAND_10_8 = Tendon(13.22, 1950, 1750, 1300), Tendon(69.68, 1750, 1500, 1230)
_STRAND_12_7, _STRAND_15_2 = Tendon(98.71, 1850, 1580, 1300), Tendon(138.7, 1850, 1580, 1300)
_SPACINGS = {"JISZ": 0.33, "JISBX": 0.77, "JISTX": 0.77}
_WIDTHS = {
    "JISZ": {"bottom_width": 320, "top_width": 200, "web_thickness": 90},
    "JISBX": {"bottom_width": 700, "top_width": 640},
    "JISTX": {"bottom_width": 700, "top_width": 640, "void_width": 400},
}
_THICKNESSES: dict[str, Sizes] = {
    "JISZ": {"top_thickness": 60, "top_taper": 30, "bottom_thickness": 60, "bottom_taper": 40},
    "JISBX": {"bottom_thickness": 70, "bottom_taper": 30},
    "JISTX": {
        "bottom_thickness": 70,
        "bottom_taper": 30,
        "top_thickness": 160,
        "floor_thickness": 140,
        "void_chamfer": 50,
    },
}
_SHALLOWEST = {"JISZ": 250, "JISBX": 275, "JISTX": 450}
_DEPTHS = (*range(250, 800, 25), *range(800, 2001, 50))
_MOST_SLENDER = 36
"""Span over depth. No girder that is shallower passes, so the search starts here."""
_LEAST_SLENDER = 19
"""The same, of the deepest girder that is tried round a given number of strands."""
_LONGEST_I_GIRDER = 13
"""Of the standard ones, in m. A longer one is given a heavier top flange, and strands in place of wires."""
_LOWEST_ROW = 50
"""Of the strands, above the soffit. Debonded ones lie in it."""
_STAND_IN = T(
    "標準の桁間隔は {} m である。ここでは幅を比例させた {} 本の桁（間隔 {} m）で置き換えた。",
    "Standard girders stand {} m apart. Here {} girders at {} m stand for them, with their widths in proportion.",
)


def scheme(name: BookName) -> Scheme:
    return Scheme(
        outlines=_outlines,
        steps=[Part(_strands, OWN_CHECKS), JACKING, CROSS_TENDONS],
        main_sizes="span|girder_depth|tendon_(count|area|height)",
        main_checks=MAIN_CHECKS,
        usual=deck.USUAL,
        counts=_counts,
        decay="joint_stiffness",
        remedies=remedies,
        outlines_at_once=6,
    )


def _counts(draft: Draft) -> list[int]:
    assert draft.name.count is not None
    if not draft.gives("roadway_width"):
        return [draft.name.count]
    deck.lay_surface(draft)
    return counts_from(deck.deck_width(draft) / _standard_spacing(draft), draft.name.type.counts, more=0)


def _standard_spacing(draft: Draft) -> float:
    kind = draft.name.type.code
    if draft.gives("girder_spacing"):
        return draft["girder_spacing"]
    joint = _SPACINGS[kind] - _WIDTHS[kind]["bottom_width"] / 1000
    return draft["bottom_width"] / 1000 + joint if draft.gives("bottom_width") else _SPACINGS[kind]


def _outlines(draft: Draft) -> Iterator[Draft]:
    kind, period = draft.name.type.code, period_of(draft.name)
    assume_default(draft, "span")
    span = draft["span"]
    _lay_girders(draft)
    draft.infer(concrete_strength=period.stress(50), debond_length=nearest(span / 4, 0.05))
    draft.infer(transfer_strength=nearest(0.7 * draft["concrete_strength"], 1))
    if kind == "JISZ":
        tendon = _STRAND_10_8 if period.is_modern or span > _LONGEST_I_GIRDER else _TWISTED_WIRES
    else:
        tendon = _STRAND_12_7 if span <= 12 else _STRAND_15_2
    tendon.infer(draft)
    draft.infer(transfer_length=1 if draft["tendon_area"] > 100 else 0.8 if draft["tendon_area"] > 20 else 0.5)

    least = max(_SHALLOWEST[kind], 1000 * span / _MOST_SLENDER)
    most = 3 * least
    if limits_depth(draft, "girder_depth", AMOUNTS):
        most = max(1000 * span / _LEAST_SLENDER, MOST_DEEPER * least)
    for depth in (depth for depth in _DEPTHS if least <= depth <= most):
        outline = draft.variant(girder_depth=depth)
        if kind == "JISTX":
            _fit_void(outline)
            lay_cross_beams(outline, max(round(span / 5) - 1, 1), 600, depth, flange=2)
        lay_cross_tendons(outline)
        outline.infer(cast_strength=min(outline["cast_strength"], outline["concrete_strength"]))
        yield outline


def _fit_void(draft: Draft) -> None:
    """In a girder that was measured as shallower than usual, the slabs over and under the void are thinner too."""
    share = min(draft["girder_depth"] / _SHALLOWEST["JISTX"], 1)
    draft.infer({key: nearest(share * draft[key], 5) for key in ("top_thickness", "floor_thickness", "void_chamfer")})


def _lay_girders(draft: Draft) -> None:
    kind, count, spacing = draft.name.type.code, draft.name.count, _standard_spacing(draft)
    assert count is not None
    deck.lay_surface(draft, count * spacing if draft.gives("girder_spacing", "bottom_width") else None)
    if abs(deck.deck_width(draft) - count * spacing) > 2 * draft["curb_width"] and not draft.gives("girder_spacing"):
        spacing = nearest(deck.deck_width(draft) / count, 0.005)
    draft.infer(girder_spacing=spacing)
    scale = draft["girder_spacing"] / _SPACINGS[kind]
    if abs(scale - 1) > 0.1 and not draft.gives("bottom_width"):
        draft.note(_STAND_IN.format(f"{_SPACINGS[kind]:g}", str(count), f"{spacing:g}"))
    draft.infer({key: 5 * math.floor(scale * width / 5 + 1e-6) for key, width in _WIDTHS[kind].items()})
    draft.infer(_THICKNESSES[kind])
    if kind == "JISZ" and draft["span"] > _LONGEST_I_GIRDER:
        draft.infer(top_width=nearest(0.9 * draft["bottom_width"], 5), top_thickness=nearest(8 * draft["span"], 10))


def _strands(draft: Draft) -> Menu:
    is_debonded = draft.name.type.code != "JISZ"
    return _patterns(draft["girder_depth"], draft["bottom_width"], draft["tendon_area"], is_debonded)


@cache
def _patterns(depth: float, width: float, area: float, is_debonded: bool) -> Menu:
    """The fewest strands first, and of those the lowest. They stand in rows, so that many cannot lie low."""
    pitch = 20 if area < 20 else 45 if area < 80 else 60
    cover = 30 if area < 20 else _LOWEST_ROW
    abreast = max(int((width - 2 * cover) // pitch) + 1, 1)
    most = min(math.ceil(0.008 * width * depth / area), 200)  # more would crush the concrete at transfer
    counts = sorted({max(round(most * 0.94**step), 2) for step in range(32)})
    patterns = []
    for count, share, bonded in product(counts, (0.15, 0.2, 0.25, 0.3, 0.35), (1, 0.75, 0.6) if is_debonded else (1,)):
        packed = cover + pitch * sum(at // abreast for at in range(count)) / count
        height, kept = rounded_up(max(share * depth, packed), 5), max(round(bonded * count), 1)
        at_end = math.floor((count * height - (count - kept) * min(cover, height)) / kept)
        patterns.append(
            {"tendon_count": count, "tendon_height": height, "end_tendon_count": kept, "end_tendon_height": at_end}
        )
    return Menu(patterns)
