"""The inputs of a truss bridge, in the order of sheet 0."""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import deck_inputs
from xlgen_layouts.chapters.floor import floor_inputs
from xlgen_layouts.chapters.floor_system import Roadway, offset_input, steel_notes, weight_inputs
from xlgen_layouts.chapters.sections import Parts, Riveted, Welded
from xlgen_layouts.chapters.slab import slab_inputs
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.form import TrussForm
from xlgen_layouts.truss.frame import KINDS, MEMBER, Member, Shape

BRACING = {
    "upper_lateral": T("上横構", "Upper lateral", id="upper_lateral"),
    "lower_lateral": T("下横構", "Lower lateral", id="lower_lateral"),
    "strut": T("上支材", "Strut", id="strut"),
    "portal": T("橋門構横梁", "Portal beam", id="portal_beam"),
}
REPORTED_BRACING = BRACING | {
    "strut": T("支材", "Strut", id="strut"),
    "portal": T("橋門構の梁", "Portal beam", id="portal_beam"),
}
"""`governing_check` reports these names, so they stay as they were released."""
_DETAILS = T(
    "ガセット、添接材、レーシングの重量を見込む（仮定）", "Allows for gussets, splices and lacing (an assumption)"
)


@dataclass(frozen=True)
class TrussInputs(Roadway):
    shape: Shape
    members: dict[Member, Parts]
    bracing: dict[str, Parts]
    measured_frequency: Cell


def truss_inputs(inputs: InputSheet, code: Code, form: TrussForm) -> TrussInputs:
    construction: type[Parts] = Riveted if form.type.is_riveted else Welded
    code.add_options(inputs, has_stringers=True)
    shape = _shape(inputs, form.type.has_rise)
    offset = offset_input(inputs)
    deck = deck_inputs(inputs, code)
    reinforcement = slab_inputs(inputs, code)
    hole = steel_notes(inputs, construction)
    floor = floor_inputs(inputs, code, construction, hole)
    members = _member_sections(inputs, code, construction, hole, form.members)
    bracing = _bracing_sections(inputs, code, construction, hole)
    detail_factor = 1.4 if form.type.is_riveted else 1.25
    weights, measured_frequency = weight_inputs(inputs, code, detail_factor, _DETAILS)
    return TrussInputs(offset, deck, reinforcement, floor, weights, shape, members, bracing, measured_frequency)


def _shape(inputs: InputSheet, has_rise: bool) -> Shape:
    inputs.group(T("骨組", "Geometry"))
    span = inputs.add(Field("span", T("支間長", "Span"), "L", Number(15, 200, typical=(20, 140)), M))
    label = T("最小トラス高", "Least truss height") if has_rise else T("トラス高", "Truss height")
    height = inputs.add(Field("truss_height", label, "H0", Number(2, 30, typical=(2, 10)), M))
    if not has_rise:
        return Shape(span, height, rise=None)
    hint = T("上弦の放物線の高さ。0 で平行弦", "Of the upper chord's parabola; 0 gives parallel chords")
    rise = inputs.add(Field("rise", T("ライズ", "Rise", id="rise"), "f", Number(0, 15, typical=(0, 15)), M, hint=hint))
    return Shape(span, height, rise)


def _member_sections(
    inputs: InputSheet, code: Code, construction: type[Parts], hole: Cell, members: list[Member]
) -> dict[Member, Parts]:
    inputs.group(T("主構の断面（左半分）", "Sections of the main truss, left half"))
    # A section carries over only to a truss with the same members.
    context = " ".join([construction.__name__, *(member.name for member in members)])
    fields = _section_fields(code, construction, context)
    sections: dict[Member, Parts] = {}
    for kind, title in KINDS.items():
        of_kind = [member for member in members if member.kind == kind]
        if of_kind:
            rows = inputs.lists(title, kind, [member.name for member in of_kind], fields)
            sections |= {member: construction.from_row(row, hole) for member, row in zip(of_kind, rows, strict=True)}
    return sections


def _bracing_sections(inputs: InputSheet, code: Code, construction: type[Parts], hole: Cell) -> dict[str, Parts]:
    inputs.group(T("横構と橋門構の断面", "Sections of the laterals and the portal"))
    rows = inputs.table(MEMBER, BRACING, _section_fields(code, construction, construction.__name__))
    return {key: construction.from_row(row, hole) for key, row in zip(BRACING, rows, strict=True)}


def _section_fields(code: Code, construction: type[Parts], context: str) -> list[Field]:
    return [replace(field, context=context) for field in construction.member_fields(code.steel.choice)]
