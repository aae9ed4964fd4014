"""Reinforced T beams: the depth from the span, then the bars that fit in the web."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen_layouts.concrete.design.cross_beams import lay_cross_beams
from xlgen_layouts.concrete.shapes import HAUNCH_SLOPE
from xlgen_layouts.practice import deck
from xlgen_layouts.practice.measured import deeper_steps, with_stronger_concrete
from xlgen_layouts.practice.period import Period, assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import between, counts_from, nearest, rounded_up
from xlgen_layouts.practice.steel_sections import lightest_first

_SLENDERNESS = 12
"""Span over depth."""
_DEEPER = 1, 1.08, 1.16, 1.25, 1.4, 1.6
_STOUTER = (1, 3), (1.3, 5), (1.7, 5)
"""Multiples of the usual web, each with the most layers of bars."""
_BARS = "main_bar_(diameter|count)"
_COVER = 45
"""Outside the main bars, with the stirrups, in mm."""


def scheme(name: BookName) -> Scheme:
    period = period_of(name)
    return Scheme(
        outlines=_outlines,
        steps=[
            deck.SLAB,
            Part(_main_bars, "(edge|inner)_.*_(concrete|bars|ultimate)"),
            Part(lambda _: _stirrups(period), "(edge|inner)_.*_shear"),
        ],
        main_sizes=f"span|girder_depth|web_thickness|{_BARS}",
        main_checks="(edge|inner)_mid_.*",
        usual=f"{deck.USUAL}|bar_yield",
        counts=_counts,
        decay="bar_loss",
        remedies=remedies,
        outlines_at_once=2,
    )


def _counts(draft: Draft) -> list[int]:
    assert draft.name.count is not None
    if not draft.gives("roadway_width"):
        return [draft.name.count]
    deck.lay_surface(draft)
    widest = 1.7 if period_of(draft.name).is_prewar else 2
    return counts_from(deck.beams_needed(draft, "girder_spacing", widest), draft.name.type.counts, more=1)


def _outlines(draft: Draft) -> Iterator[Draft]:
    period, count = period_of(draft.name), draft.name.count
    assert count is not None
    assume_default(draft, "span")
    span = draft["span"]
    deck.lay_surface(draft, deck.width_on_beams(draft, "girder_spacing", count))
    draft.infer(concrete_strength=period.stress(period.concrete))
    draft.infer(bent_bar_share=0.5, bend_length=nearest(span / 4, 0.05))

    depths = deeper_steps(draft, _DEEPER, "girder_depth", _BARS)
    stronger = with_stronger_concrete(draft, 1.4, f"girder_depth|web_thickness|{_BARS}")
    for in_concrete, (wider, layers), deeper in product([draft, *stronger], _STOUTER, depths):
        outline = in_concrete.variant(girder_depth=max(nearest(1000 * deeper * span / _SLENDERNESS, 50), 450))
        depth = outline["girder_depth"]
        outline.infer(web_thickness=nearest(wider * between(300, 0.4 * depth, 600), 50))
        outline.keep(layers=between(2, depth // 250, layers))
        _lay_beams(outline, count)
        lay_cross_beams(outline, count=math.ceil(span / 8) - 1, thickness=300, depth=nearest(0.75 * depth, 50))
        yield outline


def _lay_beams(draft: Draft, count: int) -> None:
    """The edge beam's web and haunch lie within the deck, and the haunches do not meet."""
    whole, half_web = deck.deck_width(draft), draft["web_thickness"] / 2000
    reach = half_web + HAUNCH_SLOPE * draft["haunch_height"] / 1000 * draft.gives("haunch_height")
    widest = 0.05 * ((whole - 2 * reach) / (count - 1) // 0.05)
    draft.infer(girder_spacing=min(deck.beam_spacing(draft, count), widest))

    overhang = (whole - (count - 1) * draft["girder_spacing"]) / 2
    room = 1000 * (min(overhang, draft["girder_spacing"] / 2) - half_web)
    draft.infer(
        haunch_height=between(0, 10 * (room // (10 * HAUNCH_SLOPE)), 50 if draft["girder_depth"] < 700 else 100)
    )


def _main_bars(draft: Draft) -> Menu:
    return _bars_in(period_of(draft.name), draft["web_thickness"], int(draft.kept["layers"]))


@cache
def _bars_in(period: Period, web: float, most_layers: int) -> Menu:
    """Bars stand two and a half diameters apart. Thin bars in many layers would be impractical."""
    bars = []
    for diameter in (diameter for diameter in period.bars if diameter > 18):
        pitch = 2.5 * diameter
        abreast = int((web - 2 * _COVER - diameter) // pitch) + 1
        layers = most_layers if diameter > 27 else 2
        for count in range(4, max(min(layers * abreast, 60), 4) + 1):
            centroid = _COVER + diameter / 2 + pitch * sum(bar // max(abreast, 1) for bar in range(count)) / count
            sizes = {"main_bar_diameter": diameter, "main_bar_count": count, "main_bar_height": rounded_up(centroid, 1)}
            bars.append((count * diameter**2, sizes))
    return lightest_first(bars)


@cache
def _stirrups(period: Period) -> Menu:
    spacings = 300, 250, 200, 150, 125, 100
    return lightest_first(
        (
            legs * diameter**2 * (1 / at_end + 1 / inside),
            {
                "stirrup_diameter": diameter,
                "stirrup_legs": legs,
                "end_stirrup_spacing": at_end,
                "stirrup_spacing": inside,
            },
        )
        for diameter, legs, at_end, inside in product(period.bars[:3], (2, 4), spacings, spacings)
        if at_end <= inside and (legs == 2 or diameter > 15)
    )
