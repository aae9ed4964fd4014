"""The greatest effects of one whole line of wheels on a simply supported stringer.

Two wheels give their greatest moment when midspan lies halfway between the heavier wheel and their resultant. This is
textbook mechanics.
"""

from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Const, Row, Steps, T, maximum, where
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters import ramps
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.beam_effects import BeamEffects, floor_factor
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.stringers.axle_figure import draw_axles
from xlgen_layouts.chapters.vehicles import IMPACT, VEHICLE, FrontAxle, Vehicle
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_MOMENT = T("最大曲げモーメント", "Greatest moment")
_SHEAR = T("せん断力（後輪が支点）", "Shear, rear wheel at the support")
_DEFLECTION = T("たわみの式の分子", "Numerator of the deflection")
_AREAS = T(
    "Fv は、車両の占有長（後輪の後ろ d0、前 d1）の下にある影響線の面積である。",
    "Each Fv is the area of an influence line under the vehicle, from d0 behind its rear axle to d1 ahead.",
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
    chapter.guide(
        T(
            "輪荷重は集中荷重とする（§3.2.5）。2輪の曲げモーメントは、後輪と合力とが支間中央を挟む位置で最大になる。",
            "A wheel is a point load (§3.2.5). Two give their greatest moment when midspan lies halfway between the "
            "rear wheel and their resultant.",
        )
    )
    chapter.cite(EXCELSOFT.at("§3.2.5"))
    effects = []
    occupied = []
    if live.crowd:
        chapter.note(_AREAS)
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
                line = _two_axles(row, code, rear, front, span)
                numerator = row.step("Q0", _DEFLECTION, line.deflection_term, bending_unit(code.units))
                effects.append(replace(line, deflection_term=numerator))
                with chapter.working():
                    occupied.append(_occupied_areas(row, vehicle, span))
    elif truck.front:
        effects.append(_two_axles(chapter, code, truck.rear, truck.front, span))
        with chapter.shown_if(truck.front.wheelbase < span):
            draw_axles(chapter, truck.rear, truck.front, span)
    else:
        effects.append(_one_axle(chapter, code, truck.rear, span))
    impact = chapter.step("i", IMPACT, code.traffic.impact(span))
    return WheelLines(effects, occupied, impact, floor_factor(chapter, code, span))


def _one_axle(chapter: Chapter, code: Code, wheel: Cell, span: Cell) -> BeamEffects:
    moment = chapter.step("M0", _MOMENT, wheel * span / 4, code.units.moment)
    shear = chapter.step("S0", _SHEAR, wheel, decimals=2)
    return BeamEffects(moment, shear, wheel * span**3)


def _two_axles(steps: Steps, code: Code, rear: Cell, axle: FrontAxle, span: Cell) -> BeamEffects:
    front = axle.wheel
    resultant = rear + front
    unit = code.units.moment
    alone = steps.step("M1", T("後輪を支間中央に載荷した場合", "Rear wheel at midspan"), rear * span / 4, unit)
    label = T("後輪から合力まで", "Rear wheel to the resultant")
    offset = steps.step("eR", label, front * axle.wheelbase / resultant, M)
    label = T("2輪の絶対最大曲げモーメント", "Absolute maximum under both wheels")
    both = steps.step("M2", label, resultant * maximum(span - offset, 0) ** 2 / (4 * span), unit)
    has_both = axle.wheelbase < (span + offset) / 2
    # The outer test follows from the inner one, but spares a short span the resultant.
    greatest = where(axle.wheelbase < span, where(has_both, maximum(alone, both), alone), alone)
    moment = steps.step("M0", _MOMENT, greatest)
    shear = steps.step("S0", _SHEAR, axle.with_rear_on_support(rear, span))

    label = T("支点から前輪まで（たわみ）", "Support to front wheel, for deflection")
    distance = steps.step("af", label, maximum(span / 2 - axle.wheelbase, 0), absent_at_zero=True)
    under_both = rear * span**3 + front * distance * (3 * span**2 - 4 * distance**2)
    return BeamEffects(moment, shear, under_both)


def _occupied_areas(row: Row, vehicle: Vehicle, span: Cell) -> OccupiedAreas:
    behind = vehicle.occupied.behind
    ahead = vehicle.occupied.ahead
    moment_line = [Ramp(Const(0.5), span / 2)]
    reaction_line = [Ramp(1 / span, span)]
    both_sides = ramps.area(moment_line, behind) + ramps.area(moment_line, ahead)
    moment = row.step("FvM", T("面積（中央の曲げ）", "Area: midspan moment"), both_sides, M2)
    label = T("面積（反力、前輪が桁上）", "Area: reaction, facing in")
    facing_the_span = row.step("FvA", label, ramps.area(reaction_line, ahead), M)
    label = T("面積（反力、前輪が桁外）", "Area: reaction, facing out")
    facing_away = row.step("FvB", label, ramps.area(reaction_line, behind), M)
    return OccupiedAreas(moment, facing_the_span, facing_away)
