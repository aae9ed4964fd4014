"""Sheet 0 of a suspension bridge."""

from dataclasses import dataclass

from xlgen.calc import Cell, Choice, Field, InputSheet, Number, T, Words
from xlgen.calc.units import CM2, MM, M
from xlgen_layouts.chapters.axial_members import member_inputs
from xlgen_layouts.chapters.deck import deck_inputs
from xlgen_layouts.chapters.floor import floor_inputs
from xlgen_layouts.chapters.floor_system import Roadway, offset_input, steel_notes, weight_inputs
from xlgen_layouts.chapters.sections import Parts, Welded
from xlgen_layouts.chapters.slab import slab_inputs
from xlgen_layouts.codes import Code

MEMBERS = {"chord": T("弦材", "Chord"), "diagonal": T("斜材", "Diagonal"), "lateral": T("横構", "Lateral")}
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


@dataclass(frozen=True)
class Geometry:
    span: Cell
    sag: Cell
    height: Cell
    panels: Cell
    shortest_hanger: Cell
    backstay: Cell
    backstay_drop: Cell
    lateral_planes: Cell


@dataclass(frozen=True)
class Cables:
    area: Cell
    loss: Cell
    diameter: Cell
    modulus: Cell
    strength: Cell
    hanger_area: Cell
    hanger_strength: Cell


@dataclass(frozen=True)
class Bridge(Roadway):
    geometry: Geometry
    cables: Cables
    members: dict[str, Parts]
    measured_frequency: Cell


def bridge_inputs(inputs: InputSheet, code: Code, stringers: tuple[int, Cell]) -> Bridge:
    code.add_options(inputs, has_stringers=stringers[0] > 2)
    geometry, offset, cables = _geometry(inputs), offset_input(inputs), _cables(inputs, code)
    deck, bars = deck_inputs(inputs, code), slab_inputs(inputs, code, simple=stringers[0] == 2)
    hole = steel_notes(inputs, Welded)
    floor = floor_inputs(inputs, code, Welded, hole, stringers)
    inputs.group(T("補剛トラスと横構の断面（全長で一定）", "Sections of the truss and laterals, alike all along"))
    members = member_inputs(inputs, code, MEMBERS, hole)
    details = T(
        "垂直材、ガセットとバンドの重量を見込む（仮定）", "Allows for verticals, gussets and bands (an assumption)"
    )
    weights, measured = weight_inputs(inputs, code, 1.3, details)
    return Bridge(offset, deck, bars, floor, weights, geometry, cables, members, measured)


def _geometry(inputs: InputSheet) -> Geometry:
    inputs.group(T("骨組み", "Geometry"))
    inputs.note(_HAKOGASE)
    panels = T("横桁とハンガーの間隔で支間を等分した数", "Of floor beams and hangers")
    fields = [
        Field("span", T("支間長", "Span"), "L", Number(30, 600), M),
        Field("sag", T("ケーブルのサグ", "Sag of the cable"), "f", Number(2, 80), M, hint=_ESTIMATED),
        Field("truss_height", T("補剛トラスの高さ", "Height of the stiffening truss"), "H0", Number(0.2, 12), M),
        Field("panel_count", T("パネル数", "Panels"), "np", Number(8, 160, whole=True), hint=panels),
        Field(
            "shortest_hanger",
            T("支間中央のハンガーの長さ", "Length of the hanger at midspan"),
            "hm",
            Number(0.5, 15),
            M,
        ),
        Field("backstay_length", T("バックステーの水平長", "Horizontal length of a backstay"), "lb", Number(3, 300), M),
        Field(
            "backstay_drop",
            T("塔頂からアンカレイジまでの高低差", "Drop from the tower top to the anchor"),
            "hb",
            Number(0, 120),
            M,
        ),
        Field(
            "lateral_planes",
            T("横構の面数", "Planes of lateral bracing"),
            "nl",
            Choice((1, 2)),
            default=1,
            hint=T("2面は、床組がトラスの上にある場合", "Two need the deck on top of the trusses"),
        ),
    ]
    return Geometry(*map(inputs.add, fields))


def _cables(inputs: InputSheet, code: Code) -> Cables:
    inputs.group(T("ケーブルとハンガー", "Cables and hangers"))
    scale = 10 / code.units.tf

    def stress(key: str, label: T, symbol: str, low: float, high: float, hint: Words) -> Field:
        return Field(key, label, symbol, Number(low * scale, high * scale), code.units.stress, hint=hint)

    moduli = T(
        "平行線 1.95、スパイラルロープ 1.55、ストランドロープ 1.35 (×10^5 N/mm²、未照合)",
        "Parallel wire 1.95, spiral rope 1.55, strand rope 1.35 (×10^5 N/mm², unchecked)",
    )
    sound = T("腐食や断線を除いた値", "Net of corroded and broken wires")
    fields = [
        Field("cable_area", T("主ケーブル1本の断面積", "Area of one main cable"), "Ac", Number(2, 3000), CM2),
        Field(
            "cable_loss",
            T("腐食や断線による断面欠損率", "Share of it lost to corroded or broken wires"),
            "ρc",
            Number(0, 0.8, typical=(0, 0.2)),
            default=0,
            hint=T(
                "応力度だけに見込む。重量と剛性は元の断面による",
                "It raises the stress. Weight and stiffness stay as built",
            ),
        ),
        Field("cable_diameter", T("主ケーブルの外径", "Outer diameter of a main cable"), "Dc", Number(15, 800), MM),
        stress("cable_modulus", T("ケーブルのヤング係数", "Young's modulus of the cable"), "Ec", 8e4, 2.2e5, moduli),
        stress("wire_strength", T("ケーブルの引張強さ", "Tensile strength of the cable"), "σu", 400, 2000, _ESTIMATED),
        Field("hanger_area", T("ハンガー1本の断面積", "Area of one hanger"), "Ah", Number(0.5, 300), CM2, hint=sound),
        stress(
            "hanger_strength", T("ハンガーの引張強さ", "Tensile strength of a hanger"), "σuh", 300, 2000, _ESTIMATED
        ),
    ]
    return Cables(*map(inputs.add, fields))
