"""The inputs of a suspension bridge, in the order of sheet 0."""

from dataclasses import dataclass

from xlgen.calc import Cell, Choice, Field, InputSheet, Number, T
from xlgen.calc.units import CM2, MM, M
from xlgen_layouts.chapters.axial_members import member_inputs
from xlgen_layouts.chapters.deck import deck_inputs
from xlgen_layouts.chapters.floor import floor_inputs
from xlgen_layouts.chapters.floor_system import Roadway, offset_input, steel_notes, weight_inputs
from xlgen_layouts.chapters.sections import Parts, Welded
from xlgen_layouts.chapters.slab import slab_inputs
from xlgen_layouts.codes import Code

MEMBERS = {
    "chord": T("弦材", "Chord", id="chord"),
    "diagonal": T("斜材", "Diagonal", id="diagonal"),
    "lateral": T("横構", "Lateral", id="lateral"),
}
_HAKOGASE = T(
    "復元設計によらない既定値は箱ヶ瀬橋（1967年）にならう。"
    "資料があるのは支間 206 m、幅員 4 m とケーブルの径 143 mm だけで、"
    "サグ（支間の 1/10）を含めて他はすべて推定である。SUSP2S31 以外では、幅員やケーブルを照査に合わせて変えてある。",
    "Without a re-design, the defaults follow Hakogase bridge (1967). "
    "Only its span of 206 m, its width of 4 m and its cables' diameter of "
    "143 mm are on record. All else is estimated, even the sag, at a tenth of the span. Books other than SUSP2S31 "
    "change the width or the cables, so as to pass.",
)
_ESTIMATED = T("既定値は推定", "The default is an estimate")
_DETAILS = T(
    "垂直材、ガセットとバンドの重量を見込む（仮定）", "Allows for verticals, gussets and bands (an assumption)"
)
_MODULI = T(
    "平行線 1.95、スパイラルロープ 1.55、ストランドロープ 1.35 (×10⁵ N/mm²、未照合)",
    "Parallel wire 1.95, spiral rope 1.55, strand rope 1.35 (×10⁵ N/mm², unchecked)",
)

_SPAN = Field("span", T("支間長", "Span"), "L", Number(30, 600), M)
_SAG = Field("sag", T("ケーブルのサグ", "Sag of the cable"), "f", Number(2, 80), M, hint=_ESTIMATED)
_TRUSS_HEIGHT = Field(
    "truss_height", T("補剛トラスの高さ", "Height of the stiffening truss"), "hst", Number(0.2, 12), M
)
_PANELS = Field(
    "panel_count",
    T("格間数", "Panels"),
    "np",
    Number(8, 160, whole=True),
    hint=T("横桁とハンガーの間隔で支間を等分した数", "Of floor beams and hangers"),
)
_SHORTEST_HANGER = Field(
    "shortest_hanger", T("支間中央のハンガーの長さ", "Length of the hanger at midspan"), "hm", Number(0.5, 15), M
)
_BACKSTAY_LENGTH = Field(
    "backstay_length", T("バックステーの水平長", "Horizontal length of a backstay"), "lb", Number(3, 300), M
)
_BACKSTAY_DROP = Field(
    "backstay_drop",
    T("塔頂からアンカレイジまでの高低差", "Drop from the tower top to the anchor"),
    "hb",
    Number(0, 120),
    M,
)
_LATERAL_PLANES = Field(
    "lateral_planes",
    T("横構の面数", "Planes of lateral bracing"),
    "nl",
    Choice((1, 2)),
    default=1,
    hint=T("2面は、床組がトラスの上にある場合", "Two need the deck on top of the trusses"),
)
_CABLE_AREA = Field("cable_area", T("主ケーブル1本の断面積", "Area of one main cable"), "Ac", Number(2, 3000), CM2)
_CABLE_LOSS = Field(
    "cable_loss",
    T("腐食や断線による断面欠損率", "Share of it lost to corroded or broken wires"),
    "ρc",
    Number(0, 0.8, typical=(0, 0.2)),
    default=0,
    absent_at_zero=True,
    hint=T(
        "応力度だけに見込む。重量と剛性は元の断面による", "It raises the stress. Weight and stiffness stay as built"
    ),
)
_CABLE_DIAMETER = Field(
    "cable_diameter", T("主ケーブルの外径", "Outer diameter of a main cable"), "Dc", Number(15, 800), MM
)
_HANGER_AREA = Field(
    "hanger_area",
    T("ハンガー1本の断面積", "Area of one hanger"),
    "Ah",
    Number(0.5, 300),
    CM2,
    hint=T("腐食や断線を除いた値", "Net of corroded and broken wires"),
)


@dataclass(frozen=True)
class Geometry:
    span: Cell
    sag: Cell
    truss_height: Cell
    panels: Cell
    shortest_hanger: Cell
    backstay_length: Cell
    backstay_drop: Cell
    lateral_planes: Cell

    @property
    def inputs(self) -> list[Cell]:
        main_span = [self.span, self.sag, self.truss_height, self.panels, self.shortest_hanger]
        return [*main_span, self.backstay_length, self.backstay_drop, self.lateral_planes]


@dataclass(frozen=True)
class Cables:
    area: Cell
    loss: Cell
    diameter: Cell
    modulus: Cell
    strength: Cell
    hanger_area: Cell
    hanger_strength: Cell

    @property
    def inputs(self) -> list[Cell]:
        main_cable = [self.area, self.loss, self.diameter, self.modulus, self.strength]
        return [*main_cable, self.hanger_area, self.hanger_strength]


@dataclass(frozen=True)
class SuspensionInputs(Roadway):
    geometry: Geometry
    cables: Cables
    members: dict[str, Parts]
    measured_frequency: Cell


def suspension_inputs(inputs: InputSheet, code: Code, stringer_count: int, stringers: Cell) -> SuspensionInputs:
    """The book's name gives the count of stringers, and `stringers` is the cell that shows it."""
    code.add_options(inputs, has_stringers=stringer_count > 2)
    geometry = _geometry(inputs)
    offset = offset_input(inputs)
    cables = _cables(inputs, code)
    deck = deck_inputs(inputs, code)
    reinforcement = slab_inputs(inputs, code, simple=stringer_count == 2)
    hole = steel_notes(inputs, Welded)
    floor = floor_inputs(inputs, code, Welded, hole, (stringer_count, stringers))
    inputs.group(T("補剛トラスと横構の断面（全長で一定）", "Sections of the truss and laterals, alike all along"))
    members = member_inputs(inputs, code, MEMBERS, hole)
    weights, measured_frequency = weight_inputs(inputs, code, 1.3, _DETAILS)
    return SuspensionInputs(offset, deck, reinforcement, floor, weights, geometry, cables, members, measured_frequency)


def _geometry(inputs: InputSheet) -> Geometry:
    inputs.group(T("骨組み", "Geometry"))
    inputs.note(_HAKOGASE)
    return Geometry(
        span=inputs.add(_SPAN),
        sag=inputs.add(_SAG),
        truss_height=inputs.add(_TRUSS_HEIGHT),
        panels=inputs.add(_PANELS),
        shortest_hanger=inputs.add(_SHORTEST_HANGER),
        backstay_length=inputs.add(_BACKSTAY_LENGTH),
        backstay_drop=inputs.add(_BACKSTAY_DROP),
        lateral_planes=inputs.add(_LATERAL_PLANES),
    )


def _cables(inputs: InputSheet, code: Code) -> Cables:
    unit = code.units.stress

    def from_to(low: float, high: float) -> Number:
        """The ends are given in N/mm², and the range is in the edition's unit."""
        per_newton = 10 / code.units.tf
        return Number(low * per_newton, high * per_newton)

    label = T("ケーブルのヤング係数", "Young's modulus of the cable")
    modulus = Field("cable_modulus", label, "Ec", from_to(8e4, 2.2e5), unit, hint=_MODULI)
    label = T("ケーブルの引張強さ", "Tensile strength of the cable")
    strength = Field("wire_strength", label, "σu", from_to(400, 2000), unit, hint=_ESTIMATED)
    label = T("ハンガーの引張強さ", "Tensile strength of a hanger")
    hanger_strength = Field("hanger_strength", label, "σuh", from_to(300, 2000), unit, hint=_ESTIMATED)

    inputs.group(T("ケーブルとハンガー", "Cables and hangers"))
    return Cables(
        area=inputs.add(_CABLE_AREA),
        loss=inputs.add(_CABLE_LOSS),
        diameter=inputs.add(_CABLE_DIAMETER),
        modulus=inputs.add(modulus),
        strength=inputs.add(strength),
        hanger_area=inputs.add(_HANGER_AREA),
        hanger_strength=inputs.add(hanger_strength),
    )
