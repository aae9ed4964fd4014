"""The reactions and the ground, which abutments and piers ask for alike on sheet 0."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Field, InputSheet, Number, T, Words
from xlgen.calc.units import M
from xlgen_layouts.codes import Code

WATER = T("水位", "Water", id="water")
_FROM_A_BRIDGE = T(
    "上部構造のブックから読み込むには、xlgen build の -i にそのブックを与える。",
    "To take them from a bridge's book, give that book to -i of xlgen build.",
)
SHAPE_GUIDE = T(
    "寸法はシート0で入力する。図は入力に応じて変わる。",
    "The dimensions are typed on sheet 0, and the drawing follows them.",
)
_SITE_GUIDE = T(
    "常時（活荷重あり・なし）と地震時を、それぞれ浮力の有無で照査する。地震は震度法による。",
    "The normal state, with and without live load, and an earthquake are each checked dry and wet. An earthquake is a "
    "static force.",
)
_INERTIA_SHARE = Field(
    "inertia_share",
    T("上部構造の分担重量比 Wu/Rd", "Seismic weight over reaction, Wu/Rd"),
    "kR",
    Number(0, 20),
    hint=T(
        "単純桁の固定側で 2、可動側で摩擦係数 ÷ kh、両側に同じ支間を持つ橋脚で 1",
        "2 at a simple span's fixed end, friction over kh at its sliding end, and 1 on a pier between like spans",
    ),
)
_BASE_FRICTION = Field(
    "base_friction",
    T("底面の摩擦係数", "Coefficient of base friction"),
    "μ",
    Number(0.1, 1),
    hint=T("tan(2φ/3)。岩盤や栗石の上では 0.6（未照合）", "tan(2φ/3), or 0.6 on rock or a stone bed (unchecked)"),
)


@dataclass(frozen=True)
class Reactions:
    """These are the totals of all bearings, with no factors."""

    dead: Cell
    live: Cell
    inertia_share: Cell
    horizontal: Cell

    def show(self, chapter: Chapter) -> None:
        chapter.show(self.dead, self.live, self.inertia_share, self.horizontal)


@dataclass(frozen=True)
class Ground:
    water_level: Cell
    unit_weight: Cell
    base_friction: Cell
    allowable_pressure: Cell

    def show(self, chapter: Chapter) -> None:
        chapter.show(self.water_level, self.unit_weight, self.base_friction, self.allowable_pressure)


def open_site(chapter: Chapter) -> None:
    chapter.section(T("荷重と地盤の条件", "Loads and ground", id="loads_and_ground"))
    chapter.guide(_SITE_GUIDE)


def length(inputs: InputSheet, key: str, label: T, symbol: str, low: float, high: float, hint: Words = "") -> Cell:
    return inputs.add(Field(key, label, symbol, Number(low, high), M, hint=hint))


def horizontal_force(inputs: InputSheet, code: Code, key: str, label: T, symbol: str) -> Cell:
    domain = Number(0, 500 * code.units.tf, typical=(0, 20 * code.units.tf))
    hint = T(
        "支承の摩擦、温度、風など。割増しなしで照査する", "Bearing friction, temperature or wind, with no increase"
    )
    return inputs.add(Field(key, label, symbol, domain, code.units.force, hint=hint, absent_at_zero=True))


def reaction_inputs(inputs: InputSheet, code: Code) -> Reactions:
    inputs.group(T("上部構造の反力（全支承の合計）", "Reactions of the superstructure, all bearings together"))
    inputs.note(_FROM_A_BRIDGE)
    units = code.units
    dead = Field("dead_reaction", T("死荷重反力", "Dead-load reaction"), "Rd", Number(0, 1e4 * units.tf), units.force)
    live = Field("live_reaction", T("活荷重反力", "Live-load reaction"), "Rl", Number(0, 3e3 * units.tf), units.force)
    longitudinal = T("常時の橋軸方向の水平力", "Longitudinal force, non-seismic")
    return Reactions(
        dead=inputs.add(dead),
        live=inputs.add(live),
        inertia_share=inputs.add(_INERTIA_SHARE),
        horizontal=horizontal_force(inputs, code, "horizontal_along", longitudinal, "Hs"),
    )


def ground_inputs(inputs: InputSheet, code: Code) -> Ground:
    inputs.group(T("地盤と水位", "Ground and water"))
    return Ground(
        water_level=length(inputs, "water_level", T("底面からの水位", "Water level above the base"), "hw", 0, 40),
        unit_weight=inputs.add(_soil_unit_weight(code)),
        base_friction=inputs.add(_BASE_FRICTION),
        allowable_pressure=inputs.add(_allowable_pressure(code)),
    )


def _soil_unit_weight(code: Code) -> Field:
    tf = code.units.tf
    usual = [f"{weight * tf:g}" for weight in (2, 1.9, 1.8)]
    hint = T("礫 {}、砂 {}、粘性土 {}（未照合）", "Gravel {}, sand {}, clay {} (unchecked)").format(*usual)
    label = T("土の単位重量", "Unit weight of the soil")
    return Field("soil_unit_weight", label, "γ", Number(1.4 * tf, 2.4 * tf), code.units.unit_weight, hint=hint)


def _allowable_pressure(code: Code) -> Field:
    tf = code.units.tf
    greatest = [f"{pressure * tf:g}" for pressure in (70, 40, 20)]
    hint = T(
        "荷重の傾斜と偏心を考えて別に求める。上限は砂礫 {}、砂 {}、粘性土 {}（未照合）",
        "Find it with the load's inclination and eccentricity. At most {} on gravel, {} on sand, {} on clay "
        "(unchecked)",
    ).format(*greatest)
    label = T("常時の許容地盤反力度", "Allowable ground pressure, normal")
    return Field("ground_allowable", label, "qa0", Number(3 * tf, 400 * tf), code.units.pressure, hint=hint)
