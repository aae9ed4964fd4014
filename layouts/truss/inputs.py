"""Sheet 0 of a truss bridge, in the order of the page."""

from dataclasses import dataclass

from xlgen.calc import Cell, Field, InputSheet, Number, T
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.deck import Deck, deck_inputs
from xlgen_layouts.chapters.floor import Floor, floor_inputs
from xlgen_layouts.chapters.frequency import measured_frequency_input
from xlgen_layouts.chapters.live_load import class_input
from xlgen_layouts.chapters.slab import Reinforcement, slab_inputs
from xlgen_layouts.chapters.steel_section import MEMBER_FIELDS, MemberInputs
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
    bridge_class: Cell
    shape: Shape
    offset: Cell
    deck: Deck
    reinforcement: Reinforcement
    floor: Floor
    hole: Cell
    members: dict[Member, MemberInputs]
    bracing: dict[str, MemberInputs]
    assumed: SteelWeights
    measured_frequency: Cell


def bridge_inputs(inputs: InputSheet, code: Code, members: list[Member]) -> Bridge:
    inputs.group(T("等級と骨組み", "Class and geometry"))
    bridge_class = class_input(inputs, code)
    parabola = T("上弦の放物線の高さ。0 で平行弦", "Of the upper chord's parabola; 0 gives parallel chords")
    fields = [
        Field("span", T("支間長", "Span"), "L", Number(10, 200, typical=(25, 140)), M),
        Field("truss_height", T("最小トラス高", "Least truss height"), "H0", Number(2, 30, typical=(2, 10)), M),
        Field("rise", T("ライズ", "Rise"), "f", Number(0, 15, typical=(0, 15)), M, hint=parabola),
        Field(
            "truss_offset",
            T("床版の縁から主構中心まで", "Deck edge to the centre of a truss"),
            "bo",
            Number(0, 2),
            M,
            0.3,
        ),
    ]
    span, height, rise, offset = map(inputs.add, fields)
    deck, reinforcement, floor = deck_inputs(inputs, code), slab_inputs(inputs, code), floor_inputs(inputs)
    hole, sections = _member_inputs(inputs, members)
    inputs.group(T("横構と橋門構の断面", "Sections of the laterals and the portal"))
    rows = inputs.table(MEMBER, BRACING, MEMBER_FIELDS)
    bracing = {key: MemberInputs.from_row(row) for key, row in zip(BRACING, rows, strict=True)}
    assumed, measured = _weight_inputs(inputs, code)
    shape = Shape(span, height, rise)
    return Bridge(bridge_class, shape, offset, deck, reinforcement, floor, hole, sections, bracing, assumed, measured)


def _member_inputs(inputs: InputSheet, members: list[Member]) -> tuple[Cell, dict[Member, MemberInputs]]:
    inputs.group(T("主構の断面（左半分）", "Sections of the main truss, left half"))
    inputs.note(
        T(
            "既定の断面は照査を満たすように仮定したもので、実在の橋の断面ではない。腹板高はフランジ間の高さ、"
            "腐食減厚は板1枚あたりの厚さの減少。",
            "The default sections are assumed so as to pass, and are those of no real bridge. The web height is clear "
            "between the flanges. Corrosion is the thickness lost by each plate.",
        )
    )
    hole = inputs.add(
        Field("hole_diameter", T("継手の孔の径", "Diameter of the holes at a splice"), "dh", Number(10, 40), MM, 25)
    )
    sections: dict[Member, MemberInputs] = {}
    for kind, name in KINDS.items():
        chosen = [member for member in members if member.kind == kind]
        rows = inputs.lists(name, kind, [member.name for member in chosen], MEMBER_FIELDS)
        sections |= {member: MemberInputs.from_row(row) for member, row in zip(chosen, rows, strict=True)}
    return hole, sections


def _weight_inputs(inputs: InputSheet, code: Code) -> tuple[SteelWeights, Cell]:
    inputs.group(T("仮定鋼重と実測振動数", "Assumed steel weight and measured frequency"))
    inputs.note(
        T(
            "仮定鋼重は、有効幅員×支間長の面積あたりの全橋の値。",
            "Steel weights are for the whole bridge, per area of roadway width by span.",
        )
    )
    unit, weight = code.units.pressure, Number(0.01, 20)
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
            default=1.25,
            hint=T("ガセットや添接材の重量を見込む（仮定）", "Allows for gussets and splices (an assumption)"),
        ),
    ]
    assumed = SteelWeights(*map(inputs.add, fields))
    return assumed, measured_frequency_input(inputs)
