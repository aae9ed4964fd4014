"""Post-tensioned T girders: the depth from the span, then the fewest cables."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen_layouts.concrete.design.cross_beams import CROSS_TENDONS, lay_cross_beams, lay_cross_tendons
from xlgen_layouts.concrete.design.tendons import AMOUNTS, JACKING, MAIN_CHECKS, OWN_CHECKS, Tendon
from xlgen_layouts.practice import deck
from xlgen_layouts.practice.measured import deeper_steps
from xlgen_layouts.practice.period import assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import between, counts_from, nearest, rounded_up

_WIRES_5, _WIRES_7 = Tendon(235.7, 1650, 1450, 1150), Tendon(461.8, 1550, 1350, 1080)
_STRANDS_7, _STRANDS_12 = Tendon(691, 1850, 1580, 1280), Tendon(1185, 1850, 1580, 1280)
_EARLY_CABLES = {22: _WIRES_5, math.inf: _WIRES_7}
_MODERN_CABLES = {16: _WIRES_5, 28: _WIRES_7, 42: _STRANDS_7, math.inf: _STRANDS_12}
"""By the span, in m, under which each is used."""
_SLENDERNESS = 19
"""Span over depth."""
_DEEPER = 1, 1.05, 1.1, 1.16, 1.23, 1.3, 1.4, 1.5, 1.65
_DECK_TENDONS = Menu(
    {"slab_thickness": thickness, "deck_tendon_spacing": spacing, "deck_tendon_depth": round(thickness * share)}
    for thickness, spacing, share in product(range(160, 330, 20), (1000, 750, 600, 500, 400, 300), (0.5, 0.55, 0.6))
)


def scheme(name: BookName) -> Scheme:
    return Scheme(
        outlines=_outlines,
        steps=[Part(lambda _: _DECK_TENDONS, "slab_.*"), Part(_cables, OWN_CHECKS), JACKING, CROSS_TENDONS],
        main_sizes="span|girder_depth|tendon_(count|area|height)",
        main_checks=MAIN_CHECKS,
        usual=deck.USUAL,
        counts=_counts,
        remedies=remedies,
        outlines_at_once=3,
    )


def _counts(draft: Draft) -> list[int]:
    assert draft.name.count is not None
    if not draft.gives("roadway_width"):
        return [draft.name.count]
    deck.lay_surface(draft)
    usual = 2.1 if period_of(draft.name).is_modern else 1.5
    spacing = draft["girder_spacing"] if draft.gives("girder_spacing") else usual
    return counts_from(deck.deck_width(draft) / spacing, draft.name.type.counts)


def _outlines(draft: Draft) -> Iterator[Draft]:
    period, count = period_of(draft.name), draft.name.count
    assert count is not None
    assume_default(draft, "span")
    span = draft["span"]
    deck.lay_surface(draft, count * draft["girder_spacing"] if draft.gives("girder_spacing") else None)
    draft.infer(girder_spacing=nearest(deck.deck_width(draft) / count, 0.01))
    _lay_flanges(draft, count)

    draft.infer(concrete_strength=period.stress(40))
    draft.infer(transfer_strength=nearest(0.85 * draft["concrete_strength"], 1))
    cables = _MODERN_CABLES if period.is_modern else _EARLY_CABLES
    cable = next(cable for longest, cable in cables.items() if span < longest)
    cable.infer(draft)
    draft.infer(
        anchor_slip=8 if period.is_modern else 5, duct_diameter=nearest(2.1 * math.sqrt(draft["tendon_area"]), 5)
    )

    for stouter, deeper in product((0, 60), deeper_steps(draft, _DEEPER, "girder_depth", AMOUNTS)):
        outline = draft.variant(girder_depth=max(nearest(1000 * deeper * span / _SLENDERNESS, 50), 750))
        depth = outline["girder_depth"]
        outline.infer(web_thickness=(200 if period.is_modern else 160) + stouter)
        bottom = between(400, nearest(300 + 6 * span, 50), 600) + 2 * stouter
        outline.infer(bottom_width=max(min(bottom, draft["top_width"]), outline["web_thickness"]))
        outline.infer(bottom_thickness=150 if depth < 1200 else 180, bottom_taper=100 if depth < 1200 else 170)
        outline.infer(end_tendon_height=nearest(depth / 2, 10))
        lay_cross_beams(outline, max(math.ceil(span / 12) - 1, 1), 200, depth=nearest(0.8 * depth, 50))
        lay_cross_tendons(outline)
        yield outline


def _lay_flanges(draft: Draft, count: int) -> None:
    """The top flanges leave a joint between them, and the edge girder's lies within the deck."""
    spacing = 1000 * draft["girder_spacing"]
    overhang = (1000 * deck.deck_width(draft) - (count - 1) * spacing) / 2
    usual = 1500 if period_of(draft.name).is_modern else 1200
    draft.infer(top_width=50 * (min(usual, spacing - 100, 2 * overhang) // 50), haunch_height=100)


def _cables(draft: Draft) -> Menu:
    return _cables_in(draft["bottom_width"], draft["duct_diameter"], draft["girder_depth"])


@cache
def _cables_in(flange: float, duct: float, depth: float) -> Menu:
    """Ducts lie in rows in the bottom flange, 40 mm clear of each other and 50 mm of its faces."""
    pitch = duct + 40
    abreast = max(int((flange - 100 - duct) // pitch) + 1, 1)
    return Menu(
        {
            "tendon_count": count,
            "tendon_height": rounded_up(50 + duct / 2 + pitch * sum(at // abreast for at in range(count)) / count, 5),
            "end_tendon_height": nearest(share * depth, 10),
        }
        for count, share in product(range(2, min(3 * abreast + 2, 20) + 1), (0.5, 0.45, 0.55, 0.4))
    )
