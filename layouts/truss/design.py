"""How a truss bridge is re-designed: what may be inferred, and from which candidates."""

from collections.abc import Iterator
from functools import cache, partial
from itertools import product

from xlgen.design import Draft, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen_layouts.practice import floor
from xlgen_layouts.practice.measured import in_each_steel
from xlgen_layouts.practice.period import assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import between, counts_from, nearest
from xlgen_layouts.practice.steel_sections import (
    CORROSION,
    WIDEST_PLATE,
    Sections,
    infer_steel,
    lightest_first,
    riveted_members,
    welded_members,
)
from xlgen_layouts.truss.defaults import holes_of
from xlgen_layouts.truss.frames import PATTERNS
from xlgen_layouts.truss.inputs import BRACING

_LEAST_HEIGHT = 6.5
"""It leaves headroom under the portal."""
_STRONG_STEEL_FROM = 75
"""The span, in m."""
_CHORD_SIZES = r"(upper|lower)_(flange|web|angle)_.*_\d+"
_LARGER = (1, 1), (1, 1.2), (1.15, 1.2), (1.15, 1.5), (1.3, 1.8)
"""Multiples of the usual height of the truss and width of its members, tried in turn."""


def scheme(name: BookName) -> Scheme:
    is_riveted = name.type.code == "TRWV"
    members = [
        Part(partial(_menu, "end_post" if key == "diagonal_{}_1" else kind, is_riveted), _checks_of(key), key)
        for kind, key in _members(name)
    ]
    bracing = [Part(partial(_menu, key, is_riveted), f"{key}_.*", key + "_{}") for key in BRACING]
    return Scheme(
        outlines=_outlines,
        steps=[*floor.floor_parts(is_riveted), *members, *bracing, *floor.STEEL_WEIGHTS],
        main_sizes=r"span|truss_height|(upper|lower|diagonal)_(flange|web)_(width|height|thickness)_\d+",
        main_checks=r"(upper|lower)_\d+_(tension|compression|lateral.*)",
        usual=floor.USUAL,
        counts=_counts,
        decay=CORROSION,
        remedies=remedies,
    )


def _members(name: BookName) -> list[tuple[str, str]]:
    """Each member's kind, and its keys with {} for the field."""
    assert name.count is not None
    kinds = [member.kind for member in PATTERNS[name.type.code].members(name.count)]
    return [(kind, f"{kind}_{{}}_{kinds[:at].count(kind) + 1}") for at, kind in enumerate(kinds)]


def _checks_of(key: str) -> str:
    return key.replace("_{}", "") + "_.*" + "|end_post_.*" * (key == "diagonal_{}_1")


def _counts(draft: Draft) -> list[int]:
    pattern = PATTERNS[draft.name.type.code]
    panel = 8 if pattern.panels_per_count == 1 else 5 if period_of(draft.name).is_prewar else 6
    return counts_from(draft["span"] / (panel * pattern.panels_per_count), draft.name.type.counts, more=0)


def _outlines(draft: Draft) -> Iterator[Draft]:
    name, period = draft.name, period_of(draft.name)
    assert name.count is not None
    assume_default(draft, "span")
    span, members = draft["span"], _members(name)
    floor.lay_floor(draft, span / (name.count * PATTERNS[name.type.code].panels_per_count))
    draft.infer(assumed_floor_steel=0.1 * period.tf, assumed_truss_steel=(0.05 + span / 350) * period.tf)
    for kind, key in [*members, *((key, key + "_{}") for key in BRACING)]:
        draft.infer({key.format(field): count for field, count in holes_of(kind).items()})
    infer_steel(draft, (key + "_{}" for key in BRACING), period.mild_steel)

    chords = [key for kind, key in members if kind in ("upper", "lower") or key == "diagonal_{}_1"]
    webs = [key for _, key in members if key not in chords]
    widest = WIDEST_PLATE - 300 if name.type.code == "TRWV" else WIDEST_PLATE  # angles stand outside the webs
    steels = in_each_steel(draft, chords, span >= _STRONG_STEEL_FROM, _CHORD_SIZES)
    for in_steel, (higher, wider) in product(steels, _LARGER):
        outline = in_steel.variant()
        _lay_frame(outline, higher)
        infer_steel(outline, webs, period.mild_steel if wider == 1 else str(outline.value("upper_steel_1")))
        heaviness = (floor.plane_spacing(draft) / 7.4) ** 0.4
        outline.keep(member_width=between(250, nearest(wider * heaviness * (180 + 2.7 * span), 50), widest))
        yield outline


def _lay_frame(draft: Draft, higher: float) -> None:
    span = draft["span"]
    at_midspan = max(nearest(higher * span / 8, 0.5), _LEAST_HEIGHT)
    if draft.name.type.code in ("TRWA", "TRWV"):
        draft.infer(truss_height=max(nearest(0.72 * at_midspan, 0.5), _LEAST_HEIGHT))
        draft.infer(rise=max(at_midspan - draft["truss_height"], 0.5))
    else:
        draft.infer(truss_height=at_midspan, rise=0)


def _menu(role: str, is_riveted: bool, draft: Draft) -> Menu:
    return _sections(role, is_riveted, int(draft.kept["member_width"]))


@cache
def _sections(role: str, is_riveted: bool, width: int) -> Menu:
    """Chords and web members share a width, as their gussets require."""
    return lightest_first(_riveted(role, width) if is_riveted else _welded(role, width))


def _welded(role: str, width: int) -> Sections:
    inside, flanges = width - 50, [*range(160, 500, 20), *range(500, WIDEST_PLATE + 1, 50)]
    match role:
        case "upper":
            yield from welded_members("BOX", [width], [inside, width, width + 50, width + 100])
        case "end_post":
            yield from welded_members("BOX", range(width, width + 450, 50), [inside, width, width + 100])
        case "lower" | "diagonal" | "vertical":
            yield from welded_members("H", [b for b in flanges if b <= 1.6 * width], [inside])
            yield from (box for box in welded_members("BOX", [width], [inside, width + 100]) if box[0] > 70 * width)
        case "portal":
            yield from welded_members("H", flanges[4::2], range(400, 1300, 100))
        case _:
            yield from welded_members("H", range(100, 520, 20), [100, 150, 200, 300, 400])


def _riveted(role: str, width: int) -> Sections:
    inside = width - 50
    match role:
        case "upper":
            yield from riveted_members("PI", [inside], [inside, width, width + 50, width + 150])
        case "end_post":
            yield from riveted_members("PI", range(inside, width + 350, 100), [inside, width + 50, width + 150])
        case "lower":
            yield from riveted_members("II", [inside], range(width - 100, width + 300, 50))
        case "diagonal" | "vertical":
            yield from riveted_members("H", [], [inside])
            yield from riveted_members("II", [inside - 100, inside], range(200, width + 200, 50))
        case "portal":
            yield from riveted_members("H", range(280, 620, 80), range(400, 1300, 200))
        case _:
            yield from riveted_members("H", [], [150, 200, 250, 300])
            yield from riveted_members("II", [150, 200, 300], [200, 250, 300, 400])
