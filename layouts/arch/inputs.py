"""Sheet 0 of an arch bridge."""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Choice, Field, InputSheet, Number, T
from xlgen.calc.units import M
from xlgen_layouts.arch.form import NAMES, Form
from xlgen_layouts.chapters.axial_members import member_inputs
from xlgen_layouts.chapters.deck import deck_inputs
from xlgen_layouts.chapters.floor import floor_inputs
from xlgen_layouts.chapters.floor_system import Roadway, offset_input, steel_notes, weight_inputs
from xlgen_layouts.chapters.sections import Parts, Welded
from xlgen_layouts.chapters.slab import slab_inputs
from xlgen_layouts.codes import Code

MOST_PANELS = 24
_SIDE_SPAN = Field("side_span", T("側径間長", "Side span"), "Ls", Number(5, 120), M)
_CLEARANCE = Field(
    "crown_clearance", T("クラウンの支柱の高さ", "Height of a post at the crown"), "hp", Number(0.3, 8), M
)
_RIB_AXIS = Field(
    "rib_axis",
    T("格点間のリブの形", "Shape of the rib between panel points", id="shape_of_the_rib_between_panel_points"),
    "",
    Choice(("CURVED", "POLYGONAL")),
    default="CURVED",
    hint=T(
        "CURVED: 曲線（格点間の付加曲げを加える）、POLYGONAL: 折れ線",
        "CURVED adds the local moment of the curve; POLYGONAL is straight",
    ),
)
_STIFFENERS = Field(
    "rib_stiffeners",
    T("リブの板1枚の縦リブの本数", "Stiffeners along each plate of the rib"),
    "nr",
    Number(0, 4, whole=True, typical=(0, 2)),
    default=0,
    hint=T("板幅を分けるだけで、補剛板の強度曲線は使わない", "They divide the plate's width, as if they were rigid"),
)
_UNBRACED = Field(
    "unbraced_panels",
    T("端部で横構のないパネル数", "Panels at each end with no top bracing"),
    "nu",
    Number(1, 5, whole=True, typical=(1, 3)),
    default=2,
    hint=T("支点から橋門構まで", "From the bearing to the portal"),
)
_AMPLIFIED = Field(
    "count_amplification",
    T("変形による増幅を見込む", "Count the amplification by deformation"),
    "km",
    Choice((1, 0)),
    default=1,
    hint=T("1: 活荷重モーメントに掛ける、0: 微小変形理論のまま", "1 applies it to live-load moments. 0 stays linear"),
)
_ADJUSTED = Field(
    "adjusted_share",
    T("架設時の応力調整の割合", "Share of the stress adjustment that was made"),
    "ka",
    Number(0, 1, typical=(0, 1)),
    default=0,
    hint=T(
        "1 でクラウンの死荷重モーメントが 0 になる。不明なら 0",
        "1 leaves no dead-load moment at the crown. Give 0 if it is not known",
    ),
)
_FOLLOWING = Field(
    "following_mass_share",
    T("リブと共に橋軸方向に動く質量の割合", "Share of the mass that sways with the rib"),
    "rm",
    Number(0, 1, typical=(0, 1)),
    default=0.1,
    hint=T(
        "リブだけなら約 0.1。クラウンで床組と連結していれば 1 に近い",
        "About 0.1 for the rib alone, and near 1 if the deck is tied to the crown",
    ),
)


@dataclass(frozen=True)
class Geometry:
    span: Cell
    rise: Cell
    panels: Cell
    side_span: Cell | None
    clearance: Cell | None


@dataclass(frozen=True)
class Bridge(Roadway):
    form: Form
    geometry: Geometry
    parts: dict[str, Parts]
    stiffeners: Cell
    rib_axis: Cell | None
    unbraced: Cell | None
    amplified: Cell
    adjusted: Cell
    following: Cell
    measured_frequency: Cell


def bridge_inputs(inputs: InputSheet, code: Code, form: Form) -> Bridge:
    code.add_options(inputs, has_stringers=True)
    inputs.group(T("骨組み", "Geometry"))
    geometry = Geometry(
        inputs.add(Field("span", T("アーチの支間長", "Span of the arch"), "L", Number(20, 250), M)),
        inputs.add(Field("rise", T("ライズ", "Rise"), "f", Number(2, 70), M)),
        inputs.add(Field("panel_count", T("パネル数", "Panels"), "np", Number(6, MOST_PANELS, whole=True))),
        inputs.add(_SIDE_SPAN) if form.ends == "continuous" else None,
        inputs.add(_CLEARANCE) if form.vertical == "post" else None,
    )
    offset, deck, bars = offset_input(inputs), deck_inputs(inputs, code), slab_inputs(inputs, code)
    hole = steel_notes(inputs, Welded)
    floor = floor_inputs(inputs, code, Welded, hole)
    inputs.group(T("主構の断面", "Sections of the arch"))
    inputs.note(
        T(
            "リブのフランジは水平とする。端部の断面は、両端の支間の 1/8 に使う。",
            "The rib's flanges are horizontal. Its end section runs an eighth of the span from each end.",
        )
    )
    parts = member_inputs(inputs, code, {key: NAMES[key] for key in form.members}, hole)
    if form.beams:
        fields = [replace(field, context=Welded.__name__) for field in Welded.beam_fields(code.steel.choice)]
        rows = inputs.table(T("I 形断面", "I section"), {key: NAMES[key] for key in form.beams}, fields)
        parts |= {key: Welded.from_row(row, hole) for key, row in zip(form.beams, rows, strict=True)}
    stiffeners, shape = inputs.add(_STIFFENERS), inputs.add(_RIB_AXIS) if form.rib_bends else None
    unbraced, amplified = inputs.add(_UNBRACED) if form.vertical == "hanger" else None, inputs.add(_AMPLIFIED)
    adjusted, following = inputs.add(_ADJUSTED), inputs.add(_FOLLOWING)
    details = T(
        "横構、橋門構、補剛材と添接材の重量を見込む（仮定）",
        "Allows for bracing, portals, stiffeners and splices (an assumption)",
    )
    weights, measured = weight_inputs(inputs, code, 1.45, details)
    return Bridge(
        offset,
        deck,
        bars,
        floor,
        weights,
        form,
        geometry,
        parts,
        stiffeners,
        shape,
        unbraced,
        amplified,
        adjusted,
        following,
        measured,
    )
