"""What abutments and piers ask alike on sheet 0."""

from dataclasses import dataclass

from xlgen.calc import Cell, Field, InputSheet, Number, T, Words
from xlgen.calc.units import MM, M
from xlgen.text import say
from xlgen_layouts.chapters.required_steel import BARS_PER_METRE
from xlgen_layouts.codes import Code

_BARS = {
    "stem": T("躯体の鉄筋量", "Bars of the stem"),
    "toe": T("フーチング下面の鉄筋量", "Bottom bars of the footing"),
    "heel": T("フーチング上面の鉄筋量", "Top bars of the footing"),
}


@dataclass(frozen=True)
class Reactions:
    dead: Cell
    live: Cell
    inertia_share: Cell
    horizontal: Cell


@dataclass(frozen=True)
class Ground:
    water_level: Cell
    unit_weight: Cell
    friction: Cell
    allowable: Cell


@dataclass(frozen=True)
class Reinforcement:
    cover: Cell
    areas: dict[str, Cell]


@dataclass(frozen=True)
class Concrete:
    strength: Cell
    unit_weight: Cell
    bars: Reinforcement | None


def length(inputs: InputSheet, key: str, label: T, symbol: str, low: float, high: float, hint: Words = "") -> Cell:
    return inputs.add(Field(key, label, symbol, Number(low, high), M, hint=hint))


def horizontal_force(inputs: InputSheet, code: Code, key: str, label: T, symbol: str) -> Cell:
    domain = Number(0, 500 * code.units.tf, typical=(0, 20 * code.units.tf))
    hint = T(
        "支承の摩擦、温度、風など。割増しなしで照査する", "Bearing friction, temperature or wind, with no increase"
    )
    return inputs.add(Field(key, label, symbol, domain, code.units.force, hint=hint))


def reaction_inputs(inputs: InputSheet, code: Code) -> Reactions:
    inputs.group(T("上部構造の反力（全支承の合計）", "Reactions of the superstructure, all bearings together"))
    inputs.note(
        T(
            "上部構造のブックから読み込むには、xlgen build の -i にそのブックを与える。",
            "To take them from a bridge's book, give that book to -i of xlgen build.",
        )
    )
    unit, tf = code.units.force, code.units.tf
    share = T(
        "単純桁の固定側で 2、可動側で摩擦係数 ÷ kh、両側に同じ支間を持つ橋脚で 1",
        "2 at a simple span's fixed end, friction over kh at its sliding end, and 1 on a pier between like spans",
    )
    return Reactions(
        inputs.add(Field("dead_reaction", T("死荷重反力", "Dead-load reaction"), "Rd", Number(0, 1e4 * tf), unit)),
        inputs.add(Field("live_reaction", T("活荷重反力", "Live-load reaction"), "Rl", Number(0, 3e3 * tf), unit)),
        inputs.add(
            Field(
                "inertia_share",
                T("慣性力を受け持つ重量 ÷ Rd", "Seismic weight / Rd"),
                "λ",
                Number(0, 20),
                hint=share,
            )
        ),
        horizontal_force(
            inputs, code, "horizontal_along", T("常時の橋軸方向の水平力", "Longitudinal force, non-seismic"), "Hs"
        ),
    )


def ground_inputs(inputs: InputSheet, code: Code) -> Ground:
    inputs.group(T("地盤と水位", "Ground and water"))
    units, tf = code.units, code.units.tf
    soils = T("礫 {}、砂 {}、粘性土 {}（未照合）", "Gravel {}, sand {}, clay {} (unchecked)").format(
        *(f"{usual * tf:g}" for usual in (2, 1.9, 1.8))
    )
    friction = T("tan(2φ/3)。岩盤や栗石の上では 0.6（未照合）", "tan(2φ/3), or 0.6 on rock or a stone bed (unchecked)")
    limits = T(
        "荷重の傾斜と偏心を考えて別に求める。上限は砂礫 {}、砂 {}、粘性土 {}（未照合）",
        "Find it with the load's inclination and eccentricity. At most {} on gravel, {} on sand, {} on clay "
        "(unchecked)",
    ).format(*(f"{most * tf:g}" for most in (70, 40, 20)))
    return Ground(
        length(inputs, "water_level", T("底面からの水位", "Water level above the base"), "hw", 0, 40),
        inputs.add(
            Field(
                "soil_unit_weight",
                T("土の単位重量", "Unit weight of the soil"),
                "γ",
                Number(1.4 * tf, 2.4 * tf),
                units.unit_weight,
                hint=soils,
            )
        ),
        inputs.add(
            Field(
                "base_friction", T("底面の摩擦係数", "Coefficient of base friction"), "μ", Number(0.1, 1), hint=friction
            )
        ),
        inputs.add(
            Field(
                "ground_allowable",
                T("常時の許容地盤反力度", "Allowable ground pressure, normal"),
                "qa0",
                Number(3 * tf, 400 * tf),
                units.pressure,
                hint=limits,
            )
        ),
    )


def concrete_inputs(inputs: InputSheet, code: Code, stem_hint: T | None) -> Concrete:
    """Without a hint on the stem's bars, the concrete is plain."""
    inputs.group(T("材料", "Materials"))
    tf, label = code.units.tf, T("コンクリートの設計基準強度", "Strength of the concrete")
    strength = inputs.add(
        Field(
            "concrete_strength",
            label,
            "σck",
            Number(90 / tf, (240 if stem_hint is None else 400) / tf),
            code.units.stress,
        )
    )
    if stem_hint is None:
        return Concrete(strength, code.substructure.plain_unit_weight, None)
    cover = inputs.add(
        Field("bar_cover", T("縁から鉄筋中心まで", "Face to the centre of the bars"), "c", Number(30, 200), MM)
    )
    areas: dict[str, Cell] = {}
    for part, name in _BARS.items():
        hint = stem_hint if part == "stem" else ""
        field = Field(
            f"{part}_bars", name, f"As{part[0]}", Number(1, 400), BARS_PER_METRE, hint=hint, context=say(hint, "en")
        )
        areas[part] = inputs.add(field)
    return Concrete(strength, code.materials.concrete_unit_weight, Reinforcement(cover, areas))
