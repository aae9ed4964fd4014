"""What one whole line of wheels does to a stringer."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Steps, T, maximum
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters import ramps
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.live_load import IMPACT, VEHICLE, LiveLoad
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicles import FrontAxle, Vehicle
from xlgen_layouts.codes import Code

_MOMENT, _SHEAR = T("最大曲げモーメント", "Greatest moment"), T("最大せん断力", "Greatest shear")
_BENDING = T("たわみの項（48EI 倍）", "Deflection times 48EI")
_SIMPLE = T("縦桁は横桁間の単純桁とする。", "A stringer is simply supported between floor beams. ")


@dataclass(frozen=True)
class WheelEffects:
    moment: Expr
    shear: Expr
    bending: Expr
    """48 EI times the deflection, without impact."""


@dataclass(frozen=True)
class OccupiedAreas:
    """Of the influence lines, under a vehicle."""

    moment: Cell
    facing_the_span: Cell
    facing_away: Cell


@dataclass(frozen=True)
class WheelLines:
    """By vehicle."""

    lines: list[WheelEffects]
    occupied: list[OccupiedAreas]
    impact: Cell
    factor: Cell | None


def wheel_lines(doc: Chapter, code: Code, live: LiveLoad, span: Cell) -> WheelLines:
    doc.section(T("車輪1列による断面力", "Forces from one line of wheels"))
    truck, lines, occupied = live.truck, [], []
    if truck.front is None:
        doc.note(_SIMPLE + T("車輪を支間中央または支点に置く。", "The wheel stands at midspan, or at the support."))
        lines.append(_one_axle(doc, code, truck.rear, span))
    else:
        doc.note(
            _SIMPLE
            + T(
                "曲げモーメントは、後輪だけを支間中央に置く場合と、後輪と合力とが支間中央を挟む場合の大きい方をとる。"
                "後輪は、せん断力では支点に、たわみでは支間中央に置く。",
                "Its moment is the greater of two cases: the rear wheel alone at midspan, and midspan halfway between "
                "the rear wheel and the resultant. For shear the rear wheel is at the support, and for deflection at "
                "midspan.",
            )
        )
    if live.crowd:
        with doc.table(
            T("車輪1列の効果と、占有長の下の影響線面積", "One line of wheels, and influence areas under the vehicle"),
            VEHICLE,
        ) as table:
            for vehicle in live.vehicles:
                row = table.row(vehicle.name)
                assert vehicle.front is not None
                rear, front, base = map(row.quote, (vehicle.rear, vehicle.front.wheel, vehicle.front.wheelbase))
                lines.append(_two_axles(row, code, rear, FrontAxle(front, base), span))
                occupied.append(_occupied(row, vehicle, span))
    elif truck.front:
        lines.append(_two_axles(doc, code, truck.rear, truck.front, span))
    impact = doc.step("i", IMPACT, code.traffic.impact(span))
    return WheelLines(lines, occupied, impact, floor_factor(doc, code, span))


def floor_factor(doc: Chapter, code: Code, span: Cell) -> Cell | None:
    factor = code.traffic.floor_factor(span)
    return (
        None
        if factor is None
        else doc.step("kT", T("床組の T 荷重の割増し", "Floor-system factor on the T load"), factor)
    )


def _one_axle(doc: Chapter, code: Code, wheel: Cell, span: Cell) -> WheelEffects:
    moment, shear = (
        doc.step("M0", _MOMENT, wheel * span / 4, code.units.moment),
        doc.step("S0", _SHEAR, wheel, decimals=2),
    )
    return WheelEffects(moment, shear, doc.step("Q0", _BENDING, wheel * span**3, bending_unit(code.units)))


def _two_axles(steps: Steps, code: Code, rear: Cell, axle: FrontAxle, span: Cell) -> WheelEffects:
    front, base, unit = axle.wheel, axle.wheelbase, code.units.moment
    alone = steps.step("M1", T("後輪だけの場合", "Rear wheel alone"), rear * span / 4, unit)
    offset = steps.step("e", T("後輪から合力まで", "Rear wheel to the resultant"), front * base / (rear + front), M)
    both = steps.step(
        "M2", T("前後輪が載る場合", "Both wheels"), (rear + front) * maximum(span - offset, 0) ** 2 / (4 * span), unit
    )
    moment = steps.step("M0", _MOMENT, maximum(alone, both))
    shear = steps.step("S0", _SHEAR, rear + front * maximum(span - base, 0) / span)
    distance = steps.step("af", T("前輪から支点まで", "Front wheel to support"), maximum(span / 2 - base, 0))
    bending = rear * span**3 + front * distance * (3 * span**2 - 4 * distance**2)
    return WheelEffects(moment, shear, steps.step("Q0", _BENDING, bending, bending_unit(code.units)))


def _occupied(row: Steps, vehicle: Vehicle, span: Cell) -> OccupiedAreas:
    behind, ahead = map(row.quote, (vehicle.occupied.behind, vehicle.occupied.ahead))
    moment, reaction = [Ramp(Const(0.5), span / 2)], [Ramp(1 / span, span)]
    return OccupiedAreas(
        row.step(
            "Fm",
            T("面積（中央の曲げ）", "Area: midspan moment"),
            ramps.area(moment, behind) + ramps.area(moment, ahead),
            M2,
        ),
        row.step("F1", T("面積（反力、前輪が桁上）", "Area: reaction, facing in"), ramps.area(reaction, ahead), M),
        row.step("F0", T("面積（反力、前輪が桁外）", "Area: reaction, facing out"), ramps.area(reaction, behind), M),
    )
