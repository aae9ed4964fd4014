"""Sheet 0 of a truss bridge, in the order of the page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Field, Input, InputSheet, Number, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import deck_inputs
from xlgen_layouts.chapters.floor import floor_inputs
from xlgen_layouts.chapters.floor_system import Roadway, offset_input, steel_notes, weight_inputs
from xlgen_layouts.chapters.sections import Parts, Riveted, Welded
from xlgen_layouts.chapters.slab import slab_inputs
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import KINDS, MEMBER, Member, Shape

BRACING = {
    "upper_lateral": T("上横構", "Upper lateral"),
    "lower_lateral": T("下横構", "Lower lateral"),
    "strut": T("支材", "Strut"),
    "portal": T("橋門構の梁", "Portal beam"),
}


@dataclass(frozen=True)
class Bridge(Roadway):
    shape: Shape
    members: dict[Member, Parts]
    bracing: dict[str, Parts]
    measured_frequency: Cell


def bridge_inputs(inputs: InputSheet, code: Code, kind: str, members: list[Member]) -> Bridge:
    joined: type[Parts] = Riveted if kind == "TRWV" else Welded
    code.add_options(inputs, has_stringers=True)
    shape, offset = _geometry_inputs(inputs, curved=kind != "TRWS")
    deck, reinforcement = deck_inputs(inputs, code), slab_inputs(inputs, code)
    hole = steel_notes(inputs, joined)
    floor = floor_inputs(inputs, code, joined, hole)
    fields = joined.member_fields(code.steel.choice)
    sections = {member: joined.from_row(row, hole) for member, row in _member_rows(inputs, joined, fields, members)}
    inputs.group(T("横構と橋門構の断面", "Sections of the laterals and the portal"))
    rows = inputs.table(MEMBER, BRACING, [replace(field, context=joined.__name__) for field in fields])
    bracing = {key: joined.from_row(row, hole) for key, row in zip(BRACING, rows, strict=True)}
    details = T(
        "ガセット、添接材、レーシングの重量を見込む（仮定）", "Allows for gussets, splices and lacing (an assumption)"
    )
    weights, measured = weight_inputs(inputs, code, 1.4 if joined is Riveted else 1.25, details)
    return Bridge(offset, deck, reinforcement, floor, weights, shape, sections, bracing, measured)


def _geometry_inputs(inputs: InputSheet, curved: bool) -> tuple[Shape, Cell]:
    inputs.group(T("骨組み", "Geometry"))
    span = inputs.add(Field("span", T("支間長", "Span"), "L", Number(15, 200, typical=(20, 140)), M))
    label = T("最小トラス高", "Least truss height") if curved else T("トラス高", "Truss height")
    height = inputs.add(Field("truss_height", label, "H0", Number(2, 30, typical=(2, 10)), M))
    parabola = T("上弦の放物線の高さ。0 で平行弦", "Of the upper chord's parabola; 0 gives parallel chords")
    rise = Field("rise", T("ライズ", "Rise"), "f", Number(0, 15, typical=(0, 15)), M, hint=parabola)
    shape = Shape(span, height, inputs.add(rise) if curved else None)
    return shape, offset_input(inputs)


def _member_rows(
    inputs: InputSheet, joined: type[Parts], fields: Sequence[Field], members: list[Member]
) -> Iterator[tuple[Member, list[Input]]]:
    inputs.group(T("主構の断面（左半分）", "Sections of the main truss, left half"))
    # A section carries over only to a truss with the same members.
    context = " ".join([joined.__name__, *(member.name for member in members)])
    columns = [replace(field, context=context) for field in fields]
    for kind, name in KINDS.items():
        if chosen := [member for member in members if member.kind == kind]:
            yield from zip(chosen, inputs.lists(name, kind, [member.name for member in chosen], columns), strict=True)
