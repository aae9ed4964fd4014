"""A reinforced slab: the least depth at which no more than the balanced amount of steel passes."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen.text import T
from xlgen_layouts.practice import deck
from xlgen_layouts.practice.measured import limits_depth, with_stronger_concrete
from xlgen_layouts.practice.period import Period, assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import nearest, rounded_up
from xlgen_layouts.practice.steel_sections import lightest_first

_DEPTHS = (*range(150, 600, 10), *range(600, 1201, 25))
_BARS = "main_bar_(diameter|spacing)"
_MOST_SLENDER = 22
"""Span over depth. No slab that is thinner passes, so the search starts here."""
_DEEP_FOR_SHEAR = T(
    "注意: 終局せん断力の照査のため、推定した版厚は実橋より厚いことがある（危険側）。slab_depth を実測すること。",
    "Warning: the check of ultimate shear may make this slab deeper than the real one, which is the unsafe side. "
    "Measure slab_depth.",
)


def scheme(name: BookName) -> Scheme:
    period = period_of(name)
    return Scheme(
        outlines=_outlines,
        steps=[Part(_main_bars, "strip_.*"), Part(lambda _: _distribution_bars(period), "transverse_.*")],
        main_sizes=f"span|slab_depth|{_BARS}",
        main_checks="strip_mid_.*",
        usual=f"{deck.USUAL}|bar_yield",
        decay="bar_loss",
        remedies=remedies,
        outlines_at_once=16,
    )


def _outlines(draft: Draft) -> Iterator[Draft]:
    period = period_of(draft.name)
    assume_default(draft, "span")
    deck.lay_surface(draft)
    draft.infer(concrete_strength=period.stress(period.concrete), bent_bar_share=0.33)
    if period.is_modern and not draft.gives("slab_depth"):
        draft.note(_DEEP_FOR_SHEAR)

    least = max(250 if period.is_modern else 150, 1000 * draft["span"] / _MOST_SLENDER)
    most = _deepest(period, draft["span"]) if limits_depth(draft, "slab_depth", _BARS) else math.inf
    for depth in (depth for depth in _DEPTHS if least <= depth <= most):
        yield _at_depth(draft, depth)
    if most < math.inf:
        return
    # Near the longest spans no depth will do without a second layer of bars, or a stronger concrete too.
    stronger = with_stronger_concrete(draft, 1.3, f"slab_depth|{_BARS}")
    for in_concrete, depth in product([draft, *stronger], range(800, 1201, 50)):
        outline = _at_depth(in_concrete, depth)
        outline.keep(layers=2)
        yield outline


def _deepest(period: Period, span: float) -> float:
    """A quarter over the usual depth under the heaviest class. From H2 shear governs a short slab."""
    return max(175 + 52 * span, 800 if period.is_modern else 0)


def _at_depth(draft: Draft, depth: float) -> Draft:
    outline = draft.variant(slab_depth=depth)
    clear_of_support = rounded_up(outline["slab_depth"] / 2000 + 0.05, 0.05)
    outline.infer(bend_length=max(nearest(draft["span"] / 5, 0.05), clear_of_support))
    return outline


def _main_bars(draft: Draft) -> Menu:
    period, layers = period_of(draft.name), int(draft.kept.get("layers", 1))
    if layers > 1 or draft.gives("slab_depth", "main_bar_diameter", "main_bar_spacing"):
        return _bars_up_to(period, math.inf, layers)
    balanced = _balanced_ratio(draft) * (draft["slab_depth"] - _cover(period) - 10)
    return _bars_up_to(period, rounded_up(balanced, 0.05), layers)


def _balanced_ratio(draft: Draft) -> float:
    """The share of steel at which bars and concrete reach their allowable stresses together."""
    concrete = min(draft["concrete_strength"] / draft["concrete_safety_factor"], draft["concrete_allowable_max"])
    steel = draft["bar_allowable"]
    axis = draft["modular_ratio"] * concrete / (draft["modular_ratio"] * concrete + steel)
    return axis * concrete / (2 * steel)


def _cover(period: Period) -> float:
    return 35 if period.is_modern else 25


@cache
def _bars_up_to(period: Period, most: float, layers: int) -> Menu:
    """`most` is in mm² for each mm of width. The lightest arrangement is always there."""
    bars = []
    for diameter, pitch in product(period.bars[1:], (200, 180, 160, 150, 140, 130, 125, 120, 110, 100)):
        if pitch <= 150 or diameter < 14:
            spacing, height = pitch / layers, rounded_up(_cover(period) + (layers - 0.5) * diameter, 1)
            sizes = {"main_bar_diameter": diameter, "main_bar_spacing": spacing, "main_bar_height": height}
            bars.append((math.pi * diameter**2 / 4 / spacing, sizes))
    lightest = min(area for area, _ in bars)
    return lightest_first(bar for bar in bars if bar[0] <= max(most, lightest))


@cache
def _distribution_bars(period: Period) -> Menu:
    return lightest_first(
        (diameter**2 / spacing, {"distribution_bar_diameter": diameter, "distribution_bar_spacing": spacing})
        for diameter, spacing in product(period.bars, (300, 250, 200, 175, 150, 125, 100))
        if spacing <= 200 or diameter < 14
    )
