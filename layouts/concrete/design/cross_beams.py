"""Cross beams, and the tendons that run across a prestressed bridge."""

from functools import cache
from itertools import product

from xlgen.design import Draft, Menu, Part
from xlgen_layouts.practice.period import period_of
from xlgen_layouts.practice.rounding import nearest


def lay_cross_beams(draft: Draft, count: int, thickness: float, depth: float, flange: float = 1.5) -> None:
    draft.infer(cross_beam_count=count, cross_beam_thickness=thickness, cross_beam_depth=depth)
    draft.infer(cross_beam_flange=max(flange, draft["cross_beam_thickness"] / 1000))


def lay_cross_tendons(draft: Draft) -> None:
    """Freyssinet cables of 12 wires, and later single strands of 21.8 mm."""
    period = period_of(draft.name)
    area, stress = (312.9, 1000) if period.is_modern else (235.7, 850)
    for place in "transverse", "deck":
        draft.infer({f"{place}_tendon_area": area, f"{place}_tendon_stress": period.stress(stress)})
    draft.infer(cast_strength=period.stress(30), prestress_kind="PARTIAL" if period.is_modern else "FULL")
    draft.infer(transverse_tendon_depth=nearest(_depth_across(draft) / 2, 5))


def _depth_across(draft: Draft) -> float:
    return draft["cross_beam_depth" if "cross_beam_depth" in draft else "girder_depth"]


@cache
def _tendons(depth: float, is_in_beam: bool) -> Menu:
    if is_in_beam:
        field, amounts = "count", tuple[float, ...](range(1, 21))
    else:
        field, amounts = "spacing", (3, 2.5, 2, 1.5, 1.25, 1, 0.8, 0.7, 0.6, 0.5, 0.4, 0.35, 0.3, 0.25, 0.2, 0.15)
    return Menu(
        {field: amount, "depth": nearest(share * depth, 5)}
        for amount, share in product(amounts, (0.5, 0.55, 0.6, 0.45, 0.4, 0.35))
    )


CROSS_TENDONS = Part(
    lambda draft: _tendons(_depth_across(draft), "cross_beam_count" in draft), "transverse_.*", "transverse_tendon_{}"
)
