"""How a plate-girder bridge is re-designed: what may be inferred, and from which candidates."""

import math
from collections.abc import Iterator
from functools import cache, partial
from itertools import product

from xlgen.design import Draft, Estimate, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen.text import T
from xlgen_layouts.girder.form import Form, Girder
from xlgen_layouts.girder.inputs import BRACES
from xlgen_layouts.practice import deck
from xlgen_layouts.practice.measured import deeper_steps, in_each_steel
from xlgen_layouts.practice.period import PLATES, Period, assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import between, counts_from, nearest, rounded_up
from xlgen_layouts.practice.steel_sections import (
    CORROSION,
    beams,
    flanges,
    infer_steel,
    lightest_first,
    riveted_flanges,
    webs_for,
)
from xlgen_layouts.practice.steel_weight import covering

_COUNTS = tuple(range(2, 11))
_DEEPER = 1, 1.15, 1.3, 1.5
"""Multiples of the usual depth, tried in turn."""
_WEB_HEIGHTS, _FLANGES = "(edge|inner)_.*_web_height", "(edge|inner)_.*_(top|bottom|flange|angle)_.*"
_STRONG_STEEL_FROM = 22
"""The span, in m."""
_END_SPAN_SHARE = 0.8
_STOCKY = 19
"""Width over thickness. One check covers both flanges' outstands, and a flange like this leaves it to the other."""
_ANGLES = (
    (75, 9, 12.69, 1.45, "SINGLE"),
    (90, 10, 17, 1.74, "SINGLE"),
    (100, 10, 19, 1.95, "SINGLE"),
    (130, 12, 29.76, 2.54, "SINGLE"),
    (90, 10, 34, 2.71, "CENTRAL"),
    (100, 10, 38, 3.03, "CENTRAL"),
    (130, 12, 59.52, 3.96, "CENTRAL"),
    (150, 15, 85.48, 4.56, "CENTRAL"),
    (200, 20, 152, 6.09, "CENTRAL"),
)
"""Typical of one equal angle, and of two back to back."""
_BRACES = Menu(dict(zip(("leg", "thickness", "area", "radius", "connection"), row, strict=True)) for row in _ANGLES)
_STUDS = Menu({"stud_count": count, "stud_pitch": pitch} for count in (3, 4, 5) for pitch in range(600, 90, -10))
_MIDDLE_STUDS = Menu({"stud_pitch_middle": pitch} for pitch in range(600, 90, -10))
_SPAN_FROM_OTHERS = T(
    "{} が不明なので、他の支間から {} m と仮定した。", "No {} was given, so it follows from the other spans: {} m."
)


def scheme(name: BookName) -> Scheme:
    form = Form.of(name)
    return Scheme(
        outlines=partial(_outlines, form),
        steps=list(_steps(form, period_of(name))),
        main_sizes=r"spans?(_\d)?|(edge|inner)_girder_(top|bottom|flange|web)_(width|height|thickness)",
        main_checks=r"(edge|inner)_(girder|change|support)_(top.*|bottom.*|combined|casting)",
        usual=f"{deck.USUAL}|distribution_method|settlement|hole_diameter|stud_diameter|stud_height|lateral_share"
        "|detail_factor|formwork_load",
        counts=partial(_counts, form),
        decay=CORROSION,
        remedies=remedies,
    )


def _span_keys(form: Form) -> tuple[str, ...]:
    return ("span",) if form.spans == 1 else tuple(f"spans_{number}" for number in range(1, form.spans + 1))


def _counts(form: Form, draft: Draft) -> list[int]:
    spans = [value for key, value in draft.given.items() if key.startswith("span") and isinstance(value, int | float)]
    numbers = [int(key.removeprefix("spans_")) for key in draft.given if key.startswith("spans_")]
    girders = [form.count]
    if draft.gives("roadway_width"):
        deck.lay_surface(draft)
        # Short girders are light, and stand close together under a thin slab.
        longest = max(spans if numbers else [draft[_span_keys(form)[0]]])
        widest = between(1.6, 1.2 + longest / 20, 2 if period_of(draft.name).is_prewar else 2.8)
        girders = counts_from(deck.beams_needed(draft, "girder_spacing", widest), _COUNTS)
    if form.spans == 1:
        return girders
    span_count = max(2, *numbers) if numbers else form.spans
    return [draft.name.type.spelled({"spans": span_count, "girders": count}) for count in girders]


def _outlines(form: Form, draft: Draft) -> Iterator[Draft]:
    period = period_of(draft.name)
    _lay_spans(form, draft)
    spans = [draft[key] for key in _span_keys(form)]

    deck.lay_surface(draft, deck.width_on_beams(draft, "girder_spacing", form.count))
    draft.infer(girder_spacing=deck.beam_spacing(draft, form.count), section_change=nearest(spans[0] / 5, 0.1))
    bays = 2 * math.ceil(min(spans) / (2 * (4.5 if form.riveted else 5.5)))  # even, for the cross beam at midspan
    draft.infer(bracing_spacing=rounded_up(min(spans) / bays, 0.05))
    strength = (30 if period.is_modern else 28) if form.composite else period.concrete
    draft.infer(concrete_strength=period.stress(strength), assumed_steel=(0.05 + max(spans) / 300) * period.tf)
    infer_steel(draft, (key + "_{}" for key in ("cross_beam", *BRACES)), period.mild_steel)

    slenderness = 15 if form.riveted else 20 if form.composite or form.spans > 1 else 17
    is_strong = max(spans) >= _STRONG_STEEL_FROM and (form.composite or not period.strong_only_if_composite)
    depths = deeper_steps(draft, _DEEPER, _WEB_HEIGHTS, _FLANGES)
    steels = in_each_steel(draft, [part.key + "_{}" for part in form.parts], is_strong, f"{_WEB_HEIGHTS}|{_FLANGES}")
    for in_steel, deeper in product(steels, depths):
        outline = in_steel.variant()
        outline.infer(bearing_stiffener_steel=outline.value("edge_girder_steel"))
        _lay_webs(form, outline, max(nearest(1000 * deeper * max(spans) / slenderness, 50), 500))
        yield outline


def _lay_spans(form: Form, draft: Draft) -> None:
    """A continuous girder's span that is not given is like those that are, with the end spans a little shorter."""
    keys = _span_keys(form)
    shares = {key: _END_SPAN_SHARE if key in (keys[0], keys[-1]) else 1 for key in keys}
    inner = [draft[key] / share for key, share in shares.items() if draft.gives(key)]
    for key in (key for key in keys if not draft.gives(key)):
        if inner:
            draft.infer({key: nearest(shares[key] * max(inner), 0.1)})
            draft.note(_SPAN_FROM_OTHERS.format(key, f"{draft[key]:g}"))
        else:
            assume_default(draft, key)


def _lay_webs(form: Form, draft: Draft, usual_height: float) -> None:
    draft.infer_alike((f"{part.key}_web_height" for part in form.parts), usual_height)
    height = draft["edge_girder_web_height"]
    draft.infer(cross_beam_web_height=max(nearest(0.7 * height, 50), 300))
    draft.infer(horizontal_stiffeners=int(height > (2400 if form.riveted else 1300)))
    panel = height - 300 if form.riveted else height  # a riveted panel lies between the angles
    panels = math.ceil(1000 * draft["bracing_spacing"] / max(panel, 300))
    draft.infer(stiffener_spacing=nearest(draft["bracing_spacing"] / panels, 0.01))


def _steps(form: Form, period: Period) -> Iterator[Part | Estimate]:
    yield deck.SLAB
    thinnest = 9 if period.is_modern or form.riveted else 8
    for girder in form.girders:
        yield from _girder(form, girder, thinnest)
    if form.has_grid:
        yield Part(
            lambda draft: beams(draft["cross_beam_web_height"], form.riveted, thinnest),
            "cross_beam_.*",
            "cross_beam_{}",
        )
    yield covering("assumed_steel", "steel_weight", _span_keys(form))
    yield Part(_stiffeners, "stiffener_rigidity", "stiffener_{}")
    for key in ["bearing_stiffener", *["pier_stiffener"] * (form.spans > 1)]:
        yield Part(_stiffeners, f".*_{key}.*", key + "_{}")
    for key in BRACES:
        yield Part(lambda _: _BRACES, f"{key}_.*", key + "_{}")
    if form.composite:
        yield Part(lambda _: _STUDS, "stud_spacing|.*_studs(_shrinkage)?")
        yield Part(lambda _: _MIDDLE_STUDS, "stud_spacing|.*_studs_middle")


def _girder(form: Form, girder: Girder, thinnest: float) -> Iterator[Part]:
    for part in (part for part in form.parts if part.girder == girder):
        in_span, key = part.zone == "girder", part.key + "_{}"
        places = f"{girder}_(girder|change)" if in_span else f"{girder}_({part.zone}|bearing)"
        deflection = f"|{girder}_deflection.*" if in_span else ""
        top, bottom = f"{places}_(top.*|flange|casting|outstand)", f"{places}_(bottom.*|combined|slab.*){deflection}"
        if form.composite:
            yield Part(lambda _: _flange_plates(("bottom",), _STOCKY), bottom, key)
            yield Part(lambda _: _flange_plates(("top",)), top, key)
        elif form.riveted:
            yield Part(lambda _: _riveted_flanges(), f"{top}|{bottom}", key)
        else:
            yield Part(lambda _: _flange_plates(("top", "bottom")), f"{top}|{bottom}", key)
        yield Part(lambda draft: _webs(draft["edge_girder_web_height"], thinnest), f"{places}_(web|shear|panel)", key)


@cache
def _flange_plates(sides: tuple[str, ...], most_slender: float = math.inf) -> Menu:
    return lightest_first(
        (
            width * thickness,
            {f"{side}_width": width for side in sides} | {f"{side}_thickness": thickness for side in sides},
        )
        for width, thickness in flanges()
        if width <= most_slender * thickness or thickness == PLATES[-1]
    )


@cache
def _riveted_flanges() -> Menu:
    return lightest_first(riveted_flanges())


@cache
def _webs(height: float, thinnest: float) -> Menu:
    return Menu({"web_thickness": thickness} for thickness in webs_for(height, thinnest))


def _stiffeners(draft: Draft) -> Menu:
    # The books do not check this least width, but a designer kept it.
    return _stiffener_plates(rounded_up(draft["edge_girder_web_height"] / 30 + 50, 10))


@cache
def _stiffener_plates(narrowest: float) -> Menu:
    return lightest_first(
        (width * thickness, {"width": width, "thickness": thickness})
        for width, thickness in product(range(int(narrowest), 410, 10), PLATES)
        if 7 * thickness <= width <= 13 * thickness
    )
