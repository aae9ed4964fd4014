"""An abutment's book, chapter by chapter."""

from xlgen.calc import Chapter, Const, Document, Field, Number, T, of, total
from xlgen.calc.units import CM2, M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.earth import Earth
from xlgen_layouts.substructure.abutment.members import Members, reversal_advice
from xlgen_layouts.substructure.abutment.shape import COUNTERFORT, WALL, Shape, dimension_inputs
from xlgen_layouts.substructure.cases import CASES, Case, Force, add_up
from xlgen_layouts.substructure.drawing import WATER, View, draw_views, scale_for
from xlgen_layouts.substructure.footing import Footing
from xlgen_layouts.substructure.inputs import Ground, concrete_inputs, ground_inputs, reaction_inputs
from xlgen_layouts.substructure.stability import Direction, Stability
from xlgen_layouts.substructure.stresses import Stresses
from xlgen_layouts.substructure.superstructure import seat_forces
from xlgen_layouts.substructure.weights import BUOYANCY, FOOTING, STEM, weigh

_FRICTION_ANGLE = Field(
    "friction_angle",
    T("裏込め土のせん断抵抗角（度）", "Backfill's angle of friction, degrees"),
    "φ0",
    Number(15, 45),
    hint=T("礫 35、砂 30、粘性土 25（未照合）", "Gravel 35, sand 30, clay 25 (unchecked)"),
)
_TIES = Field(
    "counterfort_bars", T("控え壁1枚の斜めの鉄筋量", "Sloping bars of one counterfort"), "Asc", Number(2, 1000), CM2
)
_STEM_BARS = {
    "SUBSTAG": None,
    "SUBSTAT": T("背面の鉛直鉄筋", "Vertical, at the back"),
    "SUBSTAC": T("片面の水平鉄筋", "Horizontal, on one face"),
}
_WATER_AND_EARTH = T(
    "常時は地表載荷重を加え、水位より下の土は水中の重量とする。地震時は、水中の土も全質量で揺れるので、"
    "水位によらず湿潤の重量とする。前後の水圧はつり合う。",
    "Normal cases add the surcharge, and take the submerged weight below the water. Seismic ones take the full weight "
    "at any water level, since submerged soil shakes with all its mass. The water presses alike on both sides.",
)


def write_abutment(doc: Document, code: Code, page: Chapter) -> None:
    kind, rules = doc.name.type.code, code.substructure
    given, reactions, ground = (
        dimension_inputs(doc.inputs, kind),
        reaction_inputs(doc.inputs, code),
        ground_inputs(doc.inputs, code),
    )
    degrees, concrete = doc.inputs.add(_FRICTION_ANGLE), concrete_inputs(doc.inputs, code, _STEM_BARS[kind])
    ties = None if given.counterforts is None else doc.inputs.add(_TIES)
    shape = Shape(page, given, ground.water_level)
    _section(page, shape, ground)
    page.section(T("荷重と地盤", "Loads and ground"))
    page.show(
        *vars(reactions).values(),
        *vars(ground).values(),
        degrees,
        code.lateral.seismic_coefficient,
        rules.vertical_coefficient,
    )
    stresses = Stresses(page, code, concrete)

    page = doc.chapter(T("重量と浮力", "Weights and buoyancy"))
    page.note(T("x は前趾の先端から、y は底面から測る。", "x runs from the tip of the toe, and y from the base."))
    page.section(T("コンクリート", "Concrete"))
    stem = weigh(page, code, STEM, "s", concrete.unit_weight, shape.stem_parts)
    weights = [stem, weigh(page, code, FOOTING, "f", concrete.unit_weight, shape.footing_parts)]
    if given.counterforts is not None:
        weights.append(weigh(page, code, COUNTERFORT, "k", concrete.unit_weight, shape.counterfort_parts))
    doc.highlights += [
        shape.base,
        page.step(
            "Wc",
            T("コンクリートの重量", "Weight of the concrete"),
            total(*(weight.size for weight in weights)),
            key="concrete_weight",
        ),
    ]
    if not shape.is_gravity:
        page.section(T("裏込め土", "Backfill"))
        weights.append(
            weigh(page, code, T("裏込め土", "Backfill"), "e", ground.unit_weight, shape.soil_parts, "soil_weight")
        )
    page.section(BUOYANCY)
    buoyancy = weigh(page, code, BUOYANCY, "u", rules.water_unit_weight, shape.submerged_parts, "buoyancy")

    page = doc.chapter(T("土圧", "Earth pressure"))
    earth = Earth(page, code, shape, ground, degrees)
    if shape.is_gravity:
        on_wall = behind = earth.face(T("背面（土とコンクリート）", "The back: soil on concrete"), "wall", "pressure")
    else:
        behind = earth.face(
            T("後趾の先端の鉛直面（土と土）", "The plane through the heel's tip: soil on soil"), "soil", "pressure"
        )
        on_wall = earth.face(
            T("竪壁の背面（土とコンクリート）", "The wall's back: soil on concrete"), "wall", "stem_pressure"
        )
    page.section(T("安定計算の土圧", "Thrust, for stability"))
    page.note(_WATER_AND_EARTH)
    thrusts = earth.thrusts(page, T("安定計算の土圧", "Thrust, for stability"), behind, CASES, on_stem=False)
    page.column(
        "P",
        T("土圧の合力", "Whole thrust"),
        [case.name for case in CASES],
        [thrust.size for thrust in thrusts.values()],
        key="earth_thrust",
    )

    def from_bridge(case: Case) -> list[Force]:
        return seat_forces(code, case, reactions, (shape.front + given.bearing,) * 2, shape.seat_level)

    def on_base(case: Case) -> list[Force]:
        forces = [*(weight.force(code, case) for weight in weights), *from_bridge(case), thrusts[case].force]
        if case.state == "loaded" and not shape.is_gravity:
            forces.append(
                Force(rules.surcharge.label, rules.surcharge * given.rear * given.width, shape.back + given.rear / 2)
            )
        return forces + [buoyancy.uplift] * case.is_wet

    page = doc.chapter(T("安定計算", "Stability"))
    page.section(T("前趾の先端まわりの作用力", "Forces about the tip of the toe"))
    loads = {case: add_up(page, code, case.name, on_base(case), case in (CASES[0], CASES[2])) for case in CASES}
    way = Direction("", None, shape.base, given.width)
    pressures, overturning = Stability(page, code, way, ground).write(loads)

    page = doc.chapter(T("部材の照査", "Members"))
    members, dry = Members(page, code, shape, ground, stresses), CASES[:3]
    page.section(WALL)
    page.subsection(T("フーチングより上の作用力", "Forces above the footing"))
    pushes = earth.thrusts(page, of(WALL, T("土圧", "earth thrust")), on_wall, dry, on_stem=True)
    on_stem = {
        case: add_up(
            page, code, of(WALL, case.name), [stem.force(code, case), *from_bridge(case), pushes[case].force], False
        )
        for case in dry
    }
    thickness, forces = members.stem_forces(on_stem)
    moments, between = [] if shape.is_gravity else [[moment for _, _, moment in forces.values()]], None
    if given.counterforts is not None and ties is not None:
        between = members.counterforts(given.counterforts, ties, forces, on_wall)
    else:
        members.stem(thickness, forces)
    moments += members.footing(Footing(page, code, way, given.footing, pressures, stresses), thrusts, between)
    doc.advice += [overturning, reversal_advice(moments)]


def _section(doc: Chapter, shape: Shape, ground: Ground) -> None:
    doc.section(T("一般図", "General drawing"))
    given, zero, water = shape.given, Const(0, M), ground.water_level
    scale = scale_for(doc, shape.base, shape.height)
    view, beyond = View(scale, -shape.base / 2 / scale), shape.base + 0.06 * scale
    series = [
        view.line(STEM, shape.outline, "bold"),
        view.line(T("地表", "Ground"), [(shape.back, shape.height), (beyond, shape.height)], "solid"),
        view.line(WATER, [(-0.05 * scale, water), (beyond, water)], "dash", "hw"),
        view.line(
            T("反力", "Reaction"),
            [
                (shape.front + given.bearing, shape.seat_level + 0.05 * scale),
                (shape.front + given.bearing, shape.seat_level),
            ],
            "solid",
            "R",
        ),
        view.span(given.toe, zero, given.toe, -0.035),
        view.span(given.rear, shape.back, shape.base, -0.035),
        view.span(shape.thickness, shape.front, shape.back, -0.035),
        view.span(shape.base, zero, shape.base, -0.075),
        view.rise(shape.height, shape.height, zero, view.x(shape.base) + 0.09),
        view.rise(given.footing, given.footing, zero, view.left - 0.13),
        view.rise(given.stem, shape.seat_level, given.footing, view.left - 0.13),
        view.rise(given.parapet_height, shape.height, shape.seat_level, view.left - 0.13),
    ]
    if given.front_batter is not None:
        series.append(view.span(given.front_batter, given.toe, shape.front, -0.035))
    if given.counterforts is not None:
        series.append(view.line(COUNTERFORT, [(shape.back, shape.seat_level), (shape.base, given.footing)], "solid"))
    draw_views(doc, T("断面図（左が橋の側）", "Section. The bridge is on the left"), series)
