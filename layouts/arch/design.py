"""How an arch bridge is re-designed: what may be inferred, and from which candidates."""

import math
from collections.abc import Iterator
from functools import cache, partial
from itertools import product

from xlgen.design import Draft, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen_layouts.arch.form import END_STATIONS, FORMS, Form
from xlgen_layouts.practice import floor
from xlgen_layouts.practice.measured import deeper_steps, in_each_steel
from xlgen_layouts.practice.period import PLATES, assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import between, nearest
from xlgen_layouts.practice.steel_sections import (
    CORROSION,
    WIDEST_PLATE,
    beams,
    infer_steel,
    lightest_first,
    welded_members,
)

_SPAN_OVER_RISE = 6.2
_PANEL = 6.5
_STRONG_STEEL_FROM = 100
"""The span, in m."""
_LARGER = 1, 1.2, 1.45, 1.75, 2.1
"""Multiples of the usual size of the rib and the girders, tried in turn."""
_WIDEST_PANEL = 450
"""Of a rib's plate between its stiffeners, in mm."""
_MAIN_SIZES = "(rib|girder)_(flange|web)_(width|height|thickness)"
_AT_ENDS = "|".join(f"rib_{station}" for station in range(END_STATIONS))


def scheme(name: BookName) -> Scheme:
    form = FORMS[name.type.code]
    stiffest = "girder" if form.has_girder else "rib"
    checks = {key: f"{key}(_.*)?" for key in (*form.members, *form.beams)}
    checks |= {"rib": f"(?!({_AT_ENDS})$|rib_end)rib_.*", "rib_end": f"{_AT_ENDS}|rib_end_.*"}
    checks[stiffest] += "|deflection"
    if not form.rib_bends:  # a slender rib buckles with its girder, so both resist it
        checks["girder"] += "|rib_buckling"
    return Scheme(
        outlines=partial(_outlines, form),
        steps=[
            *floor.floor_parts(),
            *(Part(partial(_menu, key), own, key + "_{}") for key, own in checks.items()),
            *floor.STEEL_WEIGHTS,
        ],
        main_sizes=f"span|rise|{_MAIN_SIZES}",
        main_checks=r"(rib|girder)_(\d+|change|buckling)",
        usual=f"{floor.USUAL}|rib_axis|count_amplification|adjusted_share|following_mass_share|.*_holes",
        decay=CORROSION,
        remedies=remedies,
    )


def _outlines(form: Form, draft: Draft) -> Iterator[Draft]:
    period = period_of(draft.name)
    if draft.gives("rise") and not draft.gives("span"):
        draft.infer(span=nearest(_SPAN_OVER_RISE * draft["rise"], 1))
    assume_default(draft, "span")
    span = draft["span"]
    draft.infer(rise=nearest(span / _SPAN_OVER_RISE, 0.1), panel_count=2 * round(span / (2 * _PANEL)))
    draft.infer(side_span=nearest(0.3 * span, 0.5), crown_clearance=1.5)
    floor.lay_floor(draft, span / draft["panel_count"])
    draft.infer(assumed_floor_steel=0.1 * period.tf, assumed_truss_steel=(0.1 + span / 300) * period.tf)
    draft.infer(unbraced_panels=_panels_to_headroom(draft))
    infer_steel(draft, [form.vertical + "_{}"], period.mild_steel)

    main = [key + "_{}" for key in (*form.members, *form.beams) if key != form.vertical]
    sizes = deeper_steps(draft, _LARGER, "(rib|girder)_web_height", "(rib|girder)_.*thickness")
    for in_steel, larger in product(in_each_steel(draft, main, span >= _STRONG_STEEL_FROM, _MAIN_SIZES), sizes):
        outline = in_steel.variant()
        _lay_depths(form, outline, larger * (floor.plane_spacing(draft) / 7.4) ** 0.25)
        yield outline


def _panels_to_headroom(draft: Draft) -> int:
    """The top bracing starts where the rib is 6 m above the deck."""
    share = (1 - math.sqrt(max(1 - 6 / draft["rise"], 0))) / 2
    return math.ceil(share * draft["panel_count"])


def _lay_depths(form: Form, draft: Draft, larger: float) -> None:
    span = 1000 * larger * draft["span"]
    slenderness = 170 if not form.rib_bends else 95 if form.has_girder else 75 if form.is_restrained else 62
    ribs = "rib", "rib_end"
    draft.infer_alike((f"{key}_web_height" for key in ribs), max(nearest(span / slenderness, 50), 300))
    # A through rib buckles sideways below its portal.
    width = larger * (350 + (4.5 if form.vertical == "hanger" else 2.5) * draft["span"])
    draft.infer_alike((f"{key}_flange_width" for key in ribs), nearest(width, 50))
    draft.infer(rib_shape="BOX", rib_end_shape="BOX")
    draft.infer(rib_stiffeners=math.ceil(max(draft["rib_web_height"], draft["rib_flange_width"]) / _WIDEST_PANEL) - 1)

    if form.has_girder:
        draft.infer(girder_web_height=max(nearest(span / (62 if form.rib_bends else 43), 50), 700))
    if form.ends == "continuous":
        draft.infer(side_girder_web_height=max(nearest(1000 * larger * draft["side_span"] / 15, 50), 700))
    draft.keep(member_width=between(250, nearest(0.55 * draft["rib_flange_width"], 50), 700))


def _menu(key: str, draft: Draft) -> Menu:
    if key.startswith("rib"):
        return _rib_plates(draft[f"{key}_flange_width"], draft[f"{key}_web_height"])
    if key.endswith("girder"):
        return beams(draft[f"{key}_web_height"], is_riveted=False, thinnest=9)
    return _axial_members(key, int(draft.kept["member_width"]))


@cache
def _rib_plates(width: float, height: float) -> Menu:
    return lightest_first(
        (width * flange + height * web, {"flange_thickness": flange, "web_thickness": web})
        for flange, web in product(PLATES[1:], PLATES[1:])
        if 0.5 * flange <= web <= 1.3 * flange
    )


@cache
def _axial_members(key: str, width: int) -> Menu:
    sides = range(250, WIDEST_PLATE + 1, 50)
    boxes = (box for side in sides for box in welded_members("BOX", [side], [side - 50, side]))
    if key == "post":
        return lightest_first(boxes)
    flanges = [*range(160, 500, 20), *range(500, 850, 50)]
    return lightest_first(welded_members("H", flanges, [width, width + 100, width + 200]), boxes)
