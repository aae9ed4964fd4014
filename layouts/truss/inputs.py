"""Sheet 0 of a truss bridge, in the order of the page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Field, Input, InputSheet, Number, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck, deck_inputs
from xlgen_layouts.chapters.floor import FloorInputs, floor_inputs
from xlgen_layouts.chapters.frequency import measured_frequency_input
from xlgen_layouts.chapters.sections import Parts, Riveted, Welded
from xlgen_layouts.chapters.sections.parts import hole_input
from xlgen_layouts.chapters.slab import Reinforcement, slab_inputs
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import KINDS, MEMBER, Member, Shape

BRACING = {
    "upper_lateral": T("上横構", "Upper lateral"),
    "lower_lateral": T("下横構", "Lower lateral"),
    "strut": T("支材", "Strut"),
    "portal": T("橋門構の梁", "Portal beam"),
}


@dataclass(frozen=True)
class SteelWeights:
    floor: Cell
    truss: Cell
    detail_factor: Cell


@dataclass(frozen=True)
class Bridge:
    shape: Shape
    offset: Cell
    deck: Deck
    reinforcement: Reinforcement
    floor: FloorInputs
    members: dict[Member, Parts]
    bracing: dict[str, Parts]
    assumed: SteelWeights
    measured_frequency: Cell


def bridge_inputs(inputs: InputSheet, code: Code, kind: str, members: list[Member]) -> Bridge:
    joined: type[Parts] = Riveted if kind == "TRWV" else Welded
    code.add_options(inputs, has_stringers=True)
    shape, offset = _geometry_inputs(inputs, curved=kind != "TRWS")
    deck, reinforcement = deck_inputs(inputs, code), slab_inputs(inputs, code)
    inputs.group(T("鋼材の断面に共通の事項", "All steel sections"))
    assumed = T(
        "既定の断面は照査を満たすように仮定したもので、実在の橋の断面ではない。",
        "The default sections are assumed so as to pass, and are those of no real bridge. ",
    )
    inputs.note(
        assumed
        + joined.inputs_note
        + T("腐食減厚は板1枚あたりの厚さの減少。", "Corrosion is the thickness lost by each plate.")
    )
    hole = hole_input(inputs)
    floor = floor_inputs(inputs, code, joined, hole)
    fields = joined.member_fields(code.steel.choice)
    sections = {member: joined.from_row(row, hole) for member, row in _member_rows(inputs, joined, fields, members)}
    inputs.group(T("横構と橋門構の断面", "Sections of the laterals and the portal"))
    rows = inputs.table(MEMBER, BRACING, [replace(field, context=joined.__name__) for field in fields])
    bracing = {key: joined.from_row(row, hole) for key, row in zip(BRACING, rows, strict=True)}
    return Bridge(shape, offset, deck, reinforcement, floor, sections, bracing, *_weight_inputs(inputs, code, joined))


def _geometry_inputs(inputs: InputSheet, curved: bool) -> tuple[Shape, Cell]:
    inputs.group(T("骨組み", "Geometry"))
    span = inputs.add(Field("span", T("支間長", "Span"), "L", Number(15, 200, typical=(20, 140)), M))
    label = T("最小トラス高", "Least truss height") if curved else T("トラス高", "Truss height")
    height = inputs.add(Field("truss_height", label, "H0", Number(2, 30, typical=(2, 10)), M))
    parabola = T("上弦の放物線の高さ。0 で平行弦", "Of the upper chord's parabola; 0 gives parallel chords")
    rise = Field("rise", T("ライズ", "Rise"), "f", Number(0, 15, typical=(0, 15)), M, hint=parabola)
    shape = Shape(span, height, inputs.add(rise) if curved else None)
    label = T("床版の縁から主構中心まで", "Deck edge to the centre of a truss")
    return shape, inputs.add(Field("truss_offset", label, "bo", Number(0, 2), M, 0.3))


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


def _weight_inputs(inputs: InputSheet, code: Code, joined: type[Parts]) -> tuple[SteelWeights, Cell]:
    inputs.group(T("仮定鋼重と実測振動数", "Assumed steel weight and measured frequency"))
    inputs.note(
        T(
            "仮定鋼重は、有効幅員（車道と歩道）×支間長の面積あたりの全橋の値。",
            "Steel weights are for the whole bridge, per area of the roadway and footways.",
        )
    )
    unit, weight = code.units.pressure, Number(0.01 * code.units.tf, 20 * code.units.tf)
    fields = [
        Field("assumed_floor_steel", T("床組の仮定鋼重", "Assumed steel: floor system"), "gf", weight, unit),
        Field(
            "assumed_truss_steel", T("主構と横構の仮定鋼重", "Assumed steel: trusses and bracing"), "gt", weight, unit
        ),
        Field(
            "truss_detail_factor",
            T("主構と横構の鋼重の割増し", "Detail factor of the truss steel"),
            "kt",
            Number(1, 2),
            default=1.4 if joined is Riveted else 1.25,
            hint=T(
                "ガセット、添接材、綴片の重量を見込む（仮定）", "Allows for gussets, splices and lacing (an assumption)"
            ),
        ),
    ]
    assumed = SteelWeights(*map(inputs.add, fields))
    return assumed, measured_frequency_input(inputs)
