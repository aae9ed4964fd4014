"""The greatest effects of one whole line of wheels on a simply supported stringer.

Two wheels give their greatest moment when midspan lies halfway between the heavier wheel and their resultant. This is
textbook mechanics.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Row, Steps, T, maximum
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters import ramps
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.beam_effects import BeamEffects, floor_factor
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicles import IMPACT, VEHICLE, FrontAxle, Vehicle
from xlgen_layouts.codes import Code

_MOMENT = T("最大曲げモーメント", "Greatest moment")
_SHEAR = T("最大せん断力", "Greatest shear")
_DEFLECTION = T("たわみの項（48EI 倍）", "Deflection times 48EI")
_SIMPLE = T("縦桁は横桁間の単純桁とする。", "A stringer is simply supported between floor beams. ")
_ONE_AXLE = T("車輪を支間中央または支点に置く。", "The wheel stands at midspan, or at the support.")
_TWO_AXLES = T(
    "曲げモーメントは、後輪だけを支間中央に置く場合と、後輪と合力とが支間中央を挟む場合の大きい方をとる。"
    "後輪は、せん断力では支点に、たわみでは支間中央に置く。",
    "Its moment is the greater of two cases: the rear wheel alone at midspan, and midspan halfway between "
    "the rear wheel and the resultant. For shear the rear wheel is at the support, and for deflection at "
    "midspan.",
)


@dataclass(frozen=True)
class OccupiedAreas:
    """The areas under a vehicle of the influence lines of the midspan moment, and of the reaction in two positions."""

    moment: Cell
    facing_the_span: Cell
    facing_away: Cell


@dataclass(frozen=True)
class WheelLines:
    effects: list[BeamEffects]
    """There is one for each vehicle, without impact."""
    occupied: list[OccupiedAreas]
    """There is one for each vehicle that stands in a crowd."""
    impact: Cell
    factor: Cell | None
    """The edition's factor on the T load of the floor, if it has one."""


def wheel_lines(chapter: Chapter, code: Code, live: LiveLoad, span: Cell) -> WheelLines:
    truck = live.truck
    chapter.section(T("車輪1列による断面力", "Forces from one line of wheels", id="forces_from_one_line_of_wheels"))
    chapter.note(_SIMPLE + (_TWO_AXLES if truck.front else _ONE_AXLE))
    effects = []
    occupied = []
    if live.crowd:
        title = T(
            "車輪1列の効果と、占有長の下の影響線面積",
            "One line of wheels, and influence areas under the vehicle",
            id="one_line_of_wheels_and_influence_areas_under_the_vehicle",
        )
        with chapter.table(title, VEHICLE) as table:
            for vehicle in live.vehicles:
                row = table.row(vehicle.name)
                rear = row.quote(vehicle.rear)
                front = FrontAxle(row.quote(vehicle.front_axle.wheel), row.quote(vehicle.front_axle.wheelbase))
                effects.append(_two_axles(row, code, rear, front, span))
                occupied.append(_occupied_areas(row, vehicle, span))
    elif truck.front:
        effects.append(_two_axles(chapter, code, truck.rear, truck.front, span))
    else:
        effects.append(_one_axle(chapter, code, truck.rear, span))
    impact = chapter.step("i", IMPACT, code.traffic.impact(span))
    return WheelLines(effects, occupied, impact, floor_factor(chapter, code, span))


def _one_axle(chapter: Chapter, code: Code, wheel: Cell, span: Cell) -> BeamEffects:
    moment = chapter.step("M0", _MOMENT, wheel * span / 4, code.units.moment)
    shear = chapter.step("S0", _SHEAR, wheel, decimals=2)
    deflection = chapter.step("Q0", _DEFLECTION, wheel * span**3, bending_unit(code.units))
    return BeamEffects(moment, shear, deflection)


def _two_axles(steps: Steps, code: Code, rear: Cell, axle: FrontAxle, span: Cell) -> BeamEffects:
    front = axle.wheel
    resultant = rear + front
    unit = code.units.moment
    alone = steps.step("M1", T("後輪だけの場合", "Rear wheel alone"), rear * span / 4, unit)
    label = T("後輪から合力まで", "Rear wheel to the resultant")
    offset = steps.step("e", label, front * axle.wheelbase / resultant, M)
    label = T("前後輪が載る場合", "Both wheels")
    both = steps.step("M2", label, resultant * maximum(span - offset, 0) ** 2 / (4 * span), unit)
    moment = steps.step("M0", _MOMENT, maximum(alone, both))

    shear = steps.step("S0", _SHEAR, rear + front * maximum(span - axle.wheelbase, 0) / span)

    distance = steps.step("af", T("前輪から支点まで", "Front wheel to support"), maximum(span / 2 - axle.wheelbase, 0))
    under_both = rear * span**3 + front * distance * (3 * span**2 - 4 * distance**2)
    deflection = steps.step("Q0", _DEFLECTION, under_both, bending_unit(code.units))
    return BeamEffects(moment, shear, deflection)


def _occupied_areas(row: Row, vehicle: Vehicle, span: Cell) -> OccupiedAreas:
    behind = row.quote(vehicle.occupied.behind)
    ahead = row.quote(vehicle.occupied.ahead)
    moment_line = [Ramp(Const(0.5), span / 2)]
    reaction_line = [Ramp(1 / span, span)]
    both_sides = ramps.area(moment_line, behind) + ramps.area(moment_line, ahead)
    moment = row.step("Fm", T("面積（中央の曲げ）", "Area: midspan moment"), both_sides, M2)
    label = T("面積（反力、前輪が桁上）", "Area: reaction, facing in")
    facing_the_span = row.step("F1", label, ramps.area(reaction_line, ahead), M)
    label = T("面積（反力、前輪が桁外）", "Area: reaction, facing out")
    facing_away = row.step("F0", label, ramps.area(reaction_line, behind), M)
    return OccupiedAreas(moment, facing_the_span, facing_away)
