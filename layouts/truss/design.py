"""How a truss bridge is re-designed: what may be inferred, and in what order.

The outline comes first: the floor, the height of the truss, its steel and the width that its members share. Each member
then takes the lightest section of its catalogue that passes. If some member has none, a higher truss or wider members
are tried. The proportions are this project's rules of thumb, and belong to no code.
"""

from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import NamedTuple

from xlgen.design import Draft, Menu, Part, Scheme
from xlgen.names import BookName
from xlgen_layouts.practice import floor
from xlgen_layouts.practice.measured import in_each_steel
from xlgen_layouts.practice.period import assume_default, period_of
from xlgen_layouts.practice.remedies import remedies
from xlgen_layouts.practice.rounding import between, counts_from, nearest
from xlgen_layouts.practice.steel_sections import CORROSION, WIDEST_PLATE, infer_steel
from xlgen_layouts.truss.candidates import candidate_sections
from xlgen_layouts.truss.defaults import holes_of
from xlgen_layouts.truss.form import TrussForm
from xlgen_layouts.truss.frame import Member
from xlgen_layouts.truss.inputs import BRACING


class _Enlargement(NamedTuple):
    """Multiples of the usual height of the truss and of the usual width of its members."""

    height: float
    width: float


_ENLARGEMENTS = (
    _Enlargement(1, 1),
    _Enlargement(1, 1.2),
    _Enlargement(1.15, 1.2),
    _Enlargement(1.15, 1.5),
    _Enlargement(1.3, 1.8),
)
_SPAN_OVER_HEIGHT = 8
_END_OVER_MIDSPAN_HEIGHT = 0.72
_LEAST_HEIGHT = 6.5
"""This height, in m, leaves headroom under the portal."""
_STRONG_STEEL_SPAN = 75
"""From this span, in m, the chords are of a stronger steel."""
_USUAL_SPACING = 7.4
"""The usual width of a member is that for trusses this far apart, in m."""
_CHORD_SIZES = r"(upper|lower)_(flange|web|angle)_.*_\d+"


def scheme(name: BookName) -> Scheme:
    form = TrussForm.of(name)
    is_riveted = form.type.is_riveted
    members = [_member_part(member, is_riveted) for member in form.members]
    bracing = [Part(partial(_menu, key, is_riveted), f"{key}_.*", _bracing_keys(key)) for key in BRACING]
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


def _member_keys(member: Member) -> str:
    """Returns the pattern of a member's input keys, with {} in place of the field."""
    return f"{member.kind}_{{}}_{member.number}"


def _bracing_keys(key: str) -> str:
    return f"{key}_{{}}"


def _member_part(member: Member, is_riveted: bool) -> Part:
    checks = f"{member.key}_.*"
    if member.is_end_post:  # It is also a post of the portal.
        return Part(partial(_menu, "end_post", is_riveted), f"{checks}|end_post_.*", _member_keys(member))
    return Part(partial(_menu, member.kind, is_riveted), checks, _member_keys(member))


def _menu(role: str, is_riveted: bool, draft: Draft) -> Menu:
    return candidate_sections(role, is_riveted, int(draft.kept["member_width"]))


def _counts(draft: Draft) -> list[int]:
    panels_per_count = TrussForm.of(draft.name).type.pattern.panels_per_count
    has_verticals = panels_per_count > 1
    with_verticals = 5 if period_of(draft.name).is_prewar else 6
    usual_panel = with_verticals if has_verticals else 8
    return counts_from(draft["span"] / (usual_panel * panels_per_count), draft.name.type.counts, more=0)


def _outlines(draft: Draft) -> Iterator[Draft]:
    form = TrussForm.of(draft.name)
    period = period_of(draft.name)
    assume_default(draft, "span")
    span = draft["span"]
    floor.lay_floor(draft, span / form.panels)
    draft.infer(assumed_floor_steel=0.1 * period.tf, assumed_truss_steel=(0.05 + span / 350) * period.tf)
    _infer_holes(draft, form)
    infer_steel(draft, map(_bracing_keys, BRACING), period.mild_steel)

    chords = [_member_keys(member) for member in form.members if member.is_chord or member.is_end_post]
    webs = [_member_keys(member) for member in form.members if not (member.is_chord or member.is_end_post)]
    in_steels = in_each_steel(draft, chords, span >= _STRONG_STEEL_SPAN, _CHORD_SIZES)
    for in_steel, enlargement in product(in_steels, _ENLARGEMENTS):
        outline = in_steel.variant()
        _infer_height(outline, form, enlargement.height)
        web_steel = period.mild_steel if enlargement.width == 1 else str(outline.value("upper_steel_1"))
        infer_steel(outline, webs, web_steel)
        outline.keep(member_width=_member_width(draft, form, enlargement.width))
        yield outline


def _infer_holes(draft: Draft, form: TrussForm) -> None:
    for member in form.members:
        draft.infer({_member_keys(member).format(field): count for field, count in holes_of(member.kind).items()})
    for key in BRACING:
        draft.infer({_bracing_keys(key).format(field): count for field, count in holes_of(key).items()})


def _infer_height(draft: Draft, form: TrussForm, multiple: float) -> None:
    at_midspan = max(nearest(multiple * draft["span"] / _SPAN_OVER_HEIGHT, 0.5), _LEAST_HEIGHT)
    if form.type.is_usually_curved:
        draft.infer(truss_height=max(nearest(_END_OVER_MIDSPAN_HEIGHT * at_midspan, 0.5), _LEAST_HEIGHT))
        draft.infer(rise=max(at_midspan - draft["truss_height"], 0.5))
    else:
        draft.infer(truss_height=at_midspan, rise=0)


def _member_width(draft: Draft, form: TrussForm, multiple: float) -> float:
    """Returns the width in mm, which grows with the span and with the deck that the trusses carry."""
    for_deck = (floor.plane_spacing(draft) / _USUAL_SPACING) ** 0.4
    for_span = 180 + 2.7 * draft["span"]
    widest = WIDEST_PLATE - 300 if form.type.is_riveted else WIDEST_PLATE  # Angles stand outside the webs.
    return between(250, nearest(multiple * for_deck * for_span, 50), widest)
