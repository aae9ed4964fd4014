"""The live load on a floor beam: wheels that load it directly, and crowds.

The rear axles stand on the beam, and a front axle adds its reaction from the next panel. A crowd is taken over the
whole roadway, and each vehicle adds its wheels less the crowd that it displaces. That superposition is derived here.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters import ramps
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.beam_effects import (
    EXCESS_DEFLECTION,
    EXCESS_MOMENT,
    EXCESS_SHEAR,
    EXCESS_TITLE,
    BeamEffects,
    deflection_term,
    floor_factor,
    greatest_excess,
)
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.floor_beam.figures import draw_wheels
from xlgen_layouts.chapters.floor_beam.unit_wheels import UnitWheels, WheelRow
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicles import IMPACT, VEHICLE, Crowd, Vehicle
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

_REACTION = T("車輪1列の反力", "Load from one line of wheels")


@dataclass(frozen=True)
class _OnBeam:
    """A vehicle, the load that one line of its wheels puts on the beam, and the effects of a unit of that load."""

    vehicle: Vehicle
    reaction: Cell
    per_wheel: BeamEffects


@dataclass(frozen=True)
class BeamTraffic:
    chapter: Chapter
    code: Code
    deck: Deck
    live: LiveLoad
    span: Cell
    panel: Cell

    def write(self) -> tuple[BeamEffects, WheelRow]:
        """Returns the moment and the shear with impact and the deflection without it, and where the trucks stand."""
        chapter = self.chapter
        truck = self.live.truck
        self._open()
        impact = chapter.step("i", IMPACT, self.code.traffic.impact(self.span))
        reaction = chapter.step("RT", _REACTION, self._reaction(truck), key="floor_beam_wheel_load", decimals=3)
        factor = floor_factor(chapter, self.code, self.span)
        trucks = self._unit_wheels.trucks_abreast()
        draw_wheels(chapter, truck.name, trucks, self.span)
        per_wheel = self._unit_wheels.effects(trucks)
        footways = self._footways()
        if self.live.crowd:
            roadway = self._vehicles_in_crowd(self.live.crowd, impact, _OnBeam(truck, reaction, per_wheel))
        else:
            roadway = per_wheel.times(reaction if factor is None else factor * reaction, impact)
        return roadway + footways, trucks

    def _open(self) -> None:
        chapter = self.chapter
        chapter.section(T("活荷重", "Live load", id="live_load"))
        chapter.guide(
            T(
                "輪荷重は集中荷重とし、影響線の縦距の和を掛ける（§3.2.5）。車輪の位置は作業欄で求める。",
                "The wheels are point loads, times the sum of their ordinates (§3.2.5). The working area places them.",
            )
        )
        chapter.cite(EXCELSOFT.at("§3.2.5"))
        chapter.note(
            T(
                "後輪を横桁に直接載せる。車両は車道の中で、曲げモーメントでは着目する車輪と合力とが支間中央を挟む位置に、"
                "せん断力では端に、たわみでは中央に置く。",
                "The rear wheels load the beam directly. Within the roadway, midspan lies halfway between a wheel and "
                "the resultant for moment. The vehicles stand at the edge for shear, and centred for deflection.",
            )
        )

    @property
    def _unit_wheels(self) -> UnitWheels:
        return UnitWheels(self.chapter, self.live, self.deck.roadway, self.span)

    def _reaction(self, vehicle: Vehicle) -> Expr:
        front = vehicle.front
        if front is None:
            return vehicle.rear
        return front.with_rear_on_support(vehicle.rear, self.panel)

    def _footways(self) -> BeamEffects:
        """Each footway's crowd acts at the footway's centre."""
        chapter = self.chapter
        deck = self.deck
        label = T("片側の歩道の群集荷重", "Crowd from one footway")
        load = chapter.step("Pw", label, self.live.floor_footway * deck.footway * self.panel, self.code.units.force)
        label = T("主構から歩道の中心まで", "Support to the footway's centre")
        arm = chapter.step("xfw", label, (self.span - deck.roadway - deck.footway) / 2)
        return BeamEffects(load * arm, load, 2 * load * deflection_term(arm, self.span))

    def _vehicles_in_crowd(self, crowd: Crowd, impact: Cell, trucks: _OnBeam) -> BeamEffects:
        chapter = self.chapter
        alternatives = [trucks, self._roller()]
        chapter.subsection(
            T(
                "車道の群集荷重と車両の増分",
                "The crowd, and each vehicle's excess over it",
                id="the_crowd_and_each_vehicle_s_excess_over_it",
            )
        )
        label = T("横桁が受ける群集荷重", "Crowd on the beam")
        per_metre = chapter.step("wq", label, crowd.floor * self.panel, self.code.units.line_load)
        with chapter.table(EXCESS_TITLE, VEHICLE) as table:
            for on_beam in alternatives:
                self._excess(table.row(on_beam.vehicle.name), crowd, impact, on_beam)
            vehicles = greatest_excess(table)
        return vehicles + self._crowd_on_roadway(crowd, impact, per_metre)

    def _roller(self) -> _OnBeam:
        roller = self.live.vehicles[1]
        self.chapter.subsection(roller.name)
        reaction = self.chapter.step("RT", _REACTION, self._reaction(roller))
        row = self._unit_wheels.roller()
        draw_wheels(self.chapter, roller.name, row, self.span)
        return _OnBeam(roller, reaction, self._unit_wheels.effects(row))

    def _crowd_on_roadway(self, crowd: Crowd, impact: Cell, per_metre: Cell) -> BeamEffects:
        span = self.span
        width = self.deck.roadway
        load = per_metre * width
        moment = crowd.with_impact(load * (2 * span - width) / 8, impact)
        shear = crowd.with_impact(load / 2, impact)
        return BeamEffects(moment, shear, load * (8 * span**3 - 4 * width**2 * span + width**3) / 8)

    def _excess(self, row: Row, crowd: Crowd, impact: Cell, on_beam: _OnBeam) -> None:
        units = self.code.units
        vehicle = on_beam.vehicle
        wheels = row.quote(on_beam.reaction)
        reaction_line = [Ramp(1 / self.panel, self.panel)]
        behind = ramps.area(reaction_line, vehicle.occupied.behind)
        ahead = ramps.area(reaction_line, vehicle.occupied.ahead)
        with self.chapter.working():
            area = row.step("Fv", T("占有長の下の影響線面積", "Influence area occupied"), behind + ahead, M)
        label = T("1列が除く群集荷重", "Crowd that a line displaces")
        displaced = row.step("Rq", label, crowd.floor * self.live.width / 2 * area, units.force)
        with_impact = vehicle.with_impact(wheels, impact) - crowd.with_impact(displaced, impact)
        excess = row.step("ΔR", T("1列の増分", "Excess of a line"), maximum(with_impact, 0))

        per_wheel = on_beam.per_wheel
        row.step("ΔM", EXCESS_MOMENT, excess * per_wheel.moment, units.moment)
        row.step("ΔS", EXCESS_SHEAR, excess * per_wheel.shear, units.force)
        deflection = maximum(wheels - displaced, 0) * per_wheel.deflection_term
        row.step("ΔQ", EXCESS_DEFLECTION, deflection, bending_unit(units))
