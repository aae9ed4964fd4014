"""Sheet 0 of a girder bridge, in the order of the page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Choice, Const, Field, InputSheet, Number, T
from xlgen.calc.units import CM, CM2, MM, M
from xlgen_layouts.chapters.deck import Deck, deck_inputs
from xlgen_layouts.chapters.frequency import measured_frequency_input
from xlgen_layouts.chapters.influence.support_moments import SPAN, span_names
from xlgen_layouts.chapters.sections import Parts, Riveted, Welded
from xlgen_layouts.chapters.sections.parts import THICKEST, hole_input, material_fields
from xlgen_layouts.chapters.slab import Reinforcement, slab_inputs
from xlgen_layouts.chapters.transverse.shares import GIRDER
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.form import Form, Part
from xlgen_layouts.girder.plates import GirderPlates, RivetedPlates, WeldedPlates

CROSS_BEAM = T("分配横桁", "Cross beam", id="cross_beam")
BRACES = {
    "sway_chord": T("対傾構の弦材", "Sway chord", id="sway_chord"),
    "sway_diagonal": T("対傾構の斜材", "Sway diagonal", id="sway_diagonal"),
    "lateral": T("横構", "Lateral", id="lateral"),
}
_STIFFENERS = {
    "stiffener": T("中間補剛材（片側）", "Between supports"),
    "bearing_stiffener": T("端支点上（両側）", "End bearing"),
    "pier_stiffener": T("中間支点上（両側）", "Inner bearing"),
}


@dataclass(frozen=True)
class Geometry:
    spans: list[Cell]
    spacing: Cell
    bracing_spacing: Cell
    section_change: Cell | None
    settlement: Cell | None
    method: Cell | None


@dataclass(frozen=True)
class Stiffeners:
    spacing: Cell
    horizontal: Cell
    plates: Mapping[str, Sequence[Cell]]
    """Width and thickness, by key."""
    steel: Cell
    """Of those over the supports."""


@dataclass(frozen=True)
class Studs:
    diameter: Cell
    height: Cell
    count: Cell
    pitch: Cell
    middle_pitch: Cell


@dataclass(frozen=True)
class Weights:
    assumed_steel: Cell
    detail_factor: Cell
    formwork: Cell


@dataclass(frozen=True)
class Bridge:
    form: Form
    geometry: Geometry
    deck: Deck
    reinforcement: Reinforcement
    plates: dict[Part, GirderPlates]
    cross_beam: Parts | None
    stiffeners: Stiffeners
    studs: Studs | None
    braces: dict[str, Sequence[Cell]]
    lateral_share: Cell
    weights: Weights
    measured_frequency: Cell


def bridge_inputs(inputs: InputSheet, code: Code, form: Form) -> Bridge:
    code.add_options(inputs, has_stringers=False)
    geometry = _geometry(inputs, form)
    deck, reinforcement = deck_inputs(inputs, code), slab_inputs(inputs, code, simple=not form.has_grid)
    sections = _sections(inputs, code, form)
    stiffeners, studs = _stiffeners(inputs, form, code.steel.choice), _studs(inputs) if form.composite else None
    braces, share = _braces(inputs, code)
    weights, measured = _weights(inputs, code, form), measured_frequency_input(inputs)
    return Bridge(form, geometry, deck, reinforcement, *sections, stiffeners, studs, braces, share, weights, measured)


def _geometry(inputs: InputSheet, form: Form) -> Geometry:
    inputs.group(T("骨組み", "Geometry"))
    change = settlement = method = None
    if form.spans == 1:
        spans: list[Cell] = [inputs.add(Field("span", T("支間長", "Span"), "L", Number(8, 80, typical=(8, 60)), M))]
        label, hint = (
            T("支点から断面変化位置まで", "Support to the change of section"),
            T(
                "断面が一定なら、端部にも支間部と同じ断面を入力する",
                "If the section does not change, give the ends that of the span",
            ),
        )
        change = inputs.add(Field("section_change", label, "xc", Number(0.5, 35), M, hint=hint))
    else:
        field = Field("spans", T("支間長", "Span"), "l", Number(10, 100), M)
        spans = [row[0] for row in inputs.lists(SPAN, "", span_names(form.spans), [field])]
        hint = T("どれか1つの支点が沈下するものとする", "Any one support may sink by this much")
        settlement = inputs.add(
            Field(
                "settlement",
                T("支点の沈下量", "Settlement of a support"),
                "Δ",
                Number(0, 200),
                MM,
                10,
                hint,
                absent_at_zero=True,
            )
        )
    spacing = inputs.add(Field("girder_spacing", T("主桁間隔", "Girder spacing"), "s", Number(0.8, 4), M))
    hint = T(
        "対傾構または横桁の間隔の最大値。圧縮フランジの固定点間距離になる",
        "The greatest distance between sway bracings or cross beams, which hold the compression flange",
    )
    bracing = inputs.add(
        Field("bracing_spacing", T("対傾構の間隔", "Spacing of the sway bracings"), "lb", Number(1, 12), M, 5, hint)
    )
    if form.has_grid:
        hint = T("GRID: 格子分配、LEVER: 1-0 法", "GRID: by the cross beam; LEVER: by the lever rule")
        method = inputs.add(
            Field(
                "distribution_method",
                T("主桁への荷重分配", "Distribution to the girders", id="distribution_to_the_girders"),
                "",
                Choice(("GRID", "LEVER")),
                default="GRID",
                hint=hint,
            )
        )
    return Geometry(spans, spacing, bracing, change, settlement, method)


def _sections(inputs: InputSheet, code: Code, form: Form) -> tuple[dict[Part, GirderPlates], Parts | None]:
    inputs.group(T("主桁と横桁の断面", "Sections of the girders"))
    joined: type[Parts] = Riveted if form.riveted else Welded
    inputs.note(
        T(
            "復元設計によらない既定の断面は照査を満たすように仮定したもので、実在の橋の断面ではない。"
            "腐食減厚は板1枚あたりの厚さの減少。",
            "Without a re-design, the default sections are assumed so as to pass, and are those of no real bridge. "
            "Corrosion is the thickness lost by each plate. ",
        )
        + (
            T(
                "カバープレート厚は重ねた板の合計で、なければ 0。",
                "A cover's thickness is that of all its plates, or 0.",
            )
            if form.riveted
            else Welded.inputs_note
        )
    )
    hole = hole_input(inputs) if form.riveted else Const(0, MM)
    fields = [replace(field, context=joined.__name__) for field in joined.beam_fields(code.steel.choice)]
    rows = inputs.table(
        GIRDER,
        {part.key: part.name for part in form.parts},
        fields if form.riveted else WeldedPlates.fields(code.steel.choice),
    )
    plates: list[GirderPlates] = [
        RivetedPlates(Riveted.from_row(row, hole)) if form.riveted else WeldedPlates(*row) for row in rows
    ]
    cross_beam = None
    if form.has_grid:
        (row,) = inputs.table(T("横桁", "Beam"), {"cross_beam": CROSS_BEAM}, fields)
        cross_beam = joined.from_row(row, hole)
    return dict(zip(form.parts, plates, strict=True)), cross_beam


def _stiffeners(inputs: InputSheet, form: Form, steels: Choice) -> Stiffeners:
    inputs.group(T("補剛材", "Stiffeners"))
    spacing = inputs.add(
        Field(
            "stiffener_spacing",
            T("垂直補剛材の間隔", "Spacing of the vertical stiffeners"),
            "a",
            Number(0.3, 6),
            M,
            1.25,
        )
    )
    hint = T("1 は圧縮縁から腹板高の 0.2 の位置に1段", "1 is one, at 0.2 of the web from its compressed edge")
    horizontal = inputs.add(
        Field(
            "horizontal_stiffeners",
            T("水平補剛材の段数", "Horizontal stiffeners"),
            "nh",
            Choice((0, 1)),
            default=0,
            hint=hint,
        )
    )
    names = {key: name for key, name in _STIFFENERS.items() if form.spans > 1 or key != "pier_stiffener"}
    fields = [
        Field("width", T("突出幅", "Width"), "bs", Number(40, 500), MM),
        Field("thickness", T("板厚", "Thickness"), "ts", Number(6, THICKEST), MM),
    ]
    plates = dict(zip(names, inputs.table(T("垂直補剛材", "Vertical stiffener"), names, fields), strict=True))
    label = T("支点上の補剛材の鋼種", "Steel of the bearing stiffeners", id="steel_of_the_bearing_stiffeners")
    hint = T("腹板の方が弱ければ、腹板の鋼種を入力する", "Give the web's steel if that is weaker")
    steel = inputs.add(Field("bearing_stiffener_steel", label, "", steels, default=steels.options[0], hint=hint))
    return Stiffeners(spacing, horizontal, plates, steel)


def _studs(inputs: InputSheet) -> Studs:
    inputs.group(T("ずれ止め（スタッド）", "Shear connectors: studs"))
    fields = [
        Field("stud_diameter", T("スタッドの径", "Diameter of a stud"), "ds", Number(10, 30), MM, 22),
        Field("stud_height", T("スタッドの高さ", "Height of a stud"), "Hs", Number(50, 300), MM, 150),
        Field("stud_count", T("1列の本数", "Studs in a row"), "ns", Number(1, 8, whole=True), default=3),
        Field("stud_pitch", T("端部の間隔", "Pitch at the ends"), "ps", Number(50, 1000), MM),
        Field(
            "stud_pitch_middle", T("支間部の間隔", "Pitch between the changes of section"), "pm", Number(50, 1000), MM
        ),
    ]
    return Studs(*map(inputs.add, fields))


def _braces(inputs: InputSheet, code: Code) -> tuple[dict[str, Sequence[Cell]], Cell]:
    inputs.group(T("対傾構と横構", "Sway bracing and laterals"))
    inputs.note(
        T(
            "形鋼の表の値を入力する。連結は、片脚だけで連結した山形鋼1本が SINGLE、偏心のない部材が CENTRAL。",
            "Take the sizes from a table of rolled shapes. SINGLE is one angle joined by one leg, and CENTRAL a member "
            "with no eccentricity.",
        )
    )
    fields = [
        Field("area", T("断面積", "Area"), "A0", Number(3, 300), CM2),
        Field("radius", T("最小断面二次半径", "Least radius"), "r", Number(0.5, 20), CM),
        Field("leg", T("突出幅", "Outstand"), "b", Number(30, 300), MM),
        Field("thickness", T("板厚", "Thickness"), "tb", Number(4, THICKEST), MM),
        Field("connection", T("連結", "Joined", id="joined"), "", Choice(("SINGLE", "CENTRAL")), default="SINGLE"),
        *material_fields(code.steel.choice),
    ]
    rows = inputs.table(T("部材", "Member"), BRACES, fields)
    hint = T("残りは床版が受け持つ（仮定）", "The slab carries the rest (an assumption)")
    share = inputs.add(
        Field(
            "lateral_share",
            T("横構が受け持つ水平荷重の割合", "Share of the lateral load on the laterals"),
            "kh'",
            Number(0.1, 1),
            default=0.5,
            hint=hint,
        )
    )
    return dict(zip(BRACES, rows, strict=True)), share


def _weights(inputs: InputSheet, code: Code, form: Form) -> Weights:
    inputs.group(T("仮定鋼重、型枠と実測振動数", "Assumed weights and measured frequency"))
    unit, tf = code.units.pressure, code.units.tf
    per_area = T("有効幅員（車道と歩道）の面積あたり", "Per area of the roadway and footways")
    details = T(
        "補剛材、添接材、ガセットの重量を見込む（仮定）", "Allows for stiffeners, splices and gussets (an assumption)"
    )
    casting = T("床版の打設時の照査だけに使う（仮定）", "Only for the check while the slab is cast (an assumption)")
    fields = [
        Field(
            "assumed_steel",
            T("仮定鋼重", "Assumed steel weight"),
            "gs",
            Number(0.01 * tf, 20 * tf),
            unit,
            hint=per_area,
        ),
        Field(
            "detail_factor",
            T("鋼重の割増し", "Detail factor of the steel"),
            "kd",
            Number(1, 2),
            default=1.25 if form.riveted else 1.15,
            hint=details,
        ),
        Field(
            "formwork_load",
            T("型枠の重量", "Weight of the formwork"),
            "wf",
            Number(0, 10 * tf),
            unit,
            0.1 * tf,
            casting,
        ),
    ]
    return Weights(*map(inputs.add, fields))
