"""Dead load, stress adjustment and camber (Shimada and others, §15.3), and temperature."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, T
from xlgen.calc.units import MM
from xlgen_layouts.arch.lines import AXIAL, MOMENT
from xlgen_layouts.arch.model import Model, Station
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.chapters.influence.sampled import SECTION
from xlgen_layouts.codes.publications import EXCELSOFT


@dataclass(frozen=True)
class State:
    """Of one plane, by station."""

    thrust: Cell
    moments: list[Cell]
    axials: list[Cell]


@dataclass(frozen=True)
class Dead(State):
    load: Cell
    unlifted: Cell
    """The load less the thrust's lift, which the beam bends under."""
    camber: Cell


def dead_state(doc: Chapter, model: Model, stations: list[Station], whole: Cell) -> Dead:
    code, span, k, held, side_span = (
        model.code,
        model.span,
        model.curvature,
        model.restraint,
        model.bridge.geometry.side_span,
    )
    units, crown = code.units, stations[-1]
    load = doc.step("wd", T("主構1面の死荷重", "Dead load on one plane"), whole / 2)
    area, sides = model.area, None
    if side_span is not None and held and held.side_stiffness is not None:
        lifted = model.area - held.symmetric * span**2 * side_span**3 / (144 * held.side_stiffness)
        area = doc.step(
            "S'",
            T("側径間を含むたわみの面積", "Area of the deflection, with the side spans"),
            lifted,
            per_force(code, 3),
            signed=True,
        )
        label = T("側径間の死荷重による端モーメント", "End moment from the side spans' load")
        sides = doc.step("Ms", label, -((1 - held.symmetric) * load * side_span**2 / 8), units.moment)

    def moment(station: Station, unlifted: Expr) -> Expr:
        return unlifted * station.moment if sides is None else unlifted * station.moment + sides

    doc.note(
        T(
            "軸方向の伸縮などのため、水平反力は wd/k より小さく、梁に曲げが残る。",
            "Chiefly through axial strain, the thrust is less than wd/k and the beam bends.",
        )
    )
    elastic = doc.step(
        "He",
        T("調整しないときの水平反力", "Thrust with no adjustment"),
        load * k * area / model.flexibility,
        units.force,
        key="dead_thrust",
    )

    def beam_s_share(stretch: Cell, flexibility: Expr) -> Expr:
        """wd - k·H, in a form that a reader's calculator does not lose to rounding."""
        return load * (stretch if sides is None else stretch + k**2 * (model.area - area)) / flexibility

    label = T("応力調整なしの梁の分担荷重 wd - k·He", "The beam's share then, wd - k·He")
    bending = beam_s_share(model.stretch, model.flexibility)
    bending = doc.step("qe", label, bending, units.line_load, decimals=5, signed=True)
    doc.section(T("応力調整とそり", "Stress adjustment and camber", id="stress_adjustment_and_camber"))
    doc.guide(
        T(
            "死荷重を曲げで支える分は、架設時の応力調整で変わる。",
            "Stress adjustment during erection changes how much of the dead load is carried in bending.",
        )
    )
    doc.cite(EXCELSOFT.at("§15.3"))
    doc.note(
        T(
            "リブを支間方向に ΔL だけ長く製作して押し縮めると、水平反力が ΔH 増え、クラウンが ΔF 上がって、"
            "クラウンの死荷重モーメントが消える。",
            "A rib that is made ΔL too long, and jacked in, gains the thrust ΔH. Its crown rises by ΔF, and has no "
            "dead-load moment left.",
        )
    )
    doc.show(crown.moment)
    left = doc.step(
        "Mc",
        T("調整しないときのクラウンのモーメント", "Moment at the crown, unadjusted"),
        moment(crown, bending),
        units.moment,
        signed=True,
    )
    added = doc.step(
        "ΔH",
        T("調整の水平反力", "Thrust to add"),
        left / (k * crown.moment),
        units.force,
        key="adjustment_thrust",
        signed=True,
    )
    doc.step("ΔL", T("長さの調整量", "Length adjustment"), added * model.flexibility, MM, key="adjustment_span")
    sagged = doc.step(
        "w1c",
        T("単位等分布荷重によるクラウンのたわみ", "Crown's deflection under a unit uniform load"),
        model.uniform_deflection(crown.at),
        per_force(code, 2),
    )
    doc.step("ΔF", T("クラウンの上昇量", "Lift of the crown"), k * sagged * added, MM, key="adjustment_rise")
    softer = beam_s_share(model.curved_stretch, k**2 * model.area + model.curved_stretch)
    label = T("δN' による梁の分担荷重", "The beam's share by δN'")
    camber = sagged * doc.step("qe'", label, softer, units.line_load, decimals=5, signed=True)
    if sides is not None:
        camber += sides * span**2 / (8 * model.stiffness)
    camber = doc.step(
        "δc",
        T("そり（調整しないときのクラウンの死荷重たわみ）", "Camber: the crown's dead-load deflection, unadjusted"),
        camber,
        MM,
        key="camber",
    )
    doc.section(T("死荷重による断面力", "Forces from the dead load", id="forces_from_the_dead_load"))
    doc.guide(
        T(
            "応力調整の後の水平反力から、各着目点の軸力と曲げモーメントを求める。",
            "The thrust after adjustment gives the axial force and the moment at each station.",
        )
    )
    thrust = doc.step(
        "Hd", T("死荷重の水平反力", "Dead-load thrust"), elastic + model.bridge.adjusted * added, signed=False
    )
    unlifted = doc.step(
        "qd",
        T("梁の分担荷重", "Load that bends the beam"),
        bending - k * model.bridge.adjusted * added,
        units.line_load,
        decimals=5,
        signed=True,
    )
    moments, axials = [], []
    with doc.table(T("死荷重による断面力", "Dead-load forces", id="dead_load_forces"), SECTION) as table:
        for station in stations:
            row = table.row(station.name, station.index == 4)
            moments.append(row.step("Md", MOMENT, moment(station, unlifted), units.moment, key="dead_moments"))
            axial = station.per_thrust * thrust
            if station.per_shear is not None:
                axial += station.per_shear * load * span * (1 / Const(2) - station.at)
            axials.append(row.step("Nd", AXIAL, axial, units.force, key="dead_axials"))
    return Dead(thrust, moments, axials, load, unlifted, camber)


def warm_state(doc: Chapter, model: Model, stations: list[Station]) -> State:
    rules, units, moments, axials = model.code.long_span, model.code.units, [], []
    doc.section(T("温度変化", "Temperature", id="temperature"))
    doc.guide(
        T(
            "温度による伸縮を戻す水平反力を求め、それによる断面力を計算する。",
            "The thrust that undoes the thermal movement gives the forces from temperature.",
        )
    )
    doc.cite(EXCELSOFT.at("§15.1.3"))
    if model.bridge.form.thrust_into == "abutments":
        doc.note(
            T("温度上昇の値を示す。温度降下では符号が逆になる。", "These are for warming. Cooling reverses the signs.")
        )
        change = rules.temperature_range
    else:
        doc.note(
            T(
                "外的に静定なので、リブとタイの温度差だけが応力を生じる。リブが高温の値を示す。",
                "The arch expands freely, so only a difference between rib and tie stresses it. These are for a warmer "
                "rib.",
            )
        )
        change = rules.sun_difference
    thrust = rules.thermal_expansion * change * model.span / model.flexibility
    thrust = doc.step(
        "Ht", T("温度による水平反力", "Thrust from temperature"), thrust, units.force, key="temperature_thrust"
    )
    with doc.table(T("温度による断面力", "Forces from temperature", id="forces_from_temperature"), SECTION) as table:
        for station in stations:
            row = table.row(station.name, station.index == 4)
            moments.append(
                row.step(
                    "Mt", MOMENT, -(model.curvature * station.moment * thrust), units.moment, key="temperature_moments"
                )
            )
            axials.append(row.step("Nt", AXIAL, station.per_thrust * thrust, key="temperature_axials"))
    return State(thrust, moments, axials)
