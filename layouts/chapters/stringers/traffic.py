"""The live load on one stringer: its share of the wheels, of the footway's crowd, and of any crowd on the roadway.

A crowd is taken over the whole span, and each vehicle adds its wheels less the crowd that it displaces. That
superposition is derived here.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T, maximum, minimum
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.beam_effects import EXCESS_TITLE, BeamEffects, greatest_excess
from xlgen_layouts.chapters.live_load import LiveLoad
from xlgen_layouts.chapters.stringers.distribution import Shares
from xlgen_layouts.chapters.stringers.wheels import OccupiedAreas, WheelLines
from xlgen_layouts.chapters.vehicles import VEHICLE, Crowd, Vehicle
from xlgen_layouts.codes import Code


@dataclass(frozen=True)
class StringerTraffic:
    chapter: Chapter
    code: Code
    live: LiveLoad
    span: Cell
    lines: WheelLines

    def effects(self, shares: Shares) -> BeamEffects:
        """Returns the moment and the shear with impact, and the deflection without it."""
        label = T("歩道の群集荷重", "Crowd from the footway")
        footway = self.chapter.step("wf", label, self.live.floor_footway * shares.footway, self.code.units.line_load)
        if self.live.crowd:
            return self._vehicles_in_crowd(self.live.crowd, shares, footway)
        return self._trucks(shares) + self._uniform(footway, footway)

    def _uniform(self, with_impact: Cell, without_impact: Cell) -> BeamEffects:
        span = self.span
        return BeamEffects(with_impact * span**2 / 8, with_impact * span / 2, 5 * without_impact * span**4 / 8)

    def _trucks(self, shares: Shares) -> BeamEffects:
        lines = self.lines
        share = shares.trucks if lines.factor is None else shares.trucks * lines.factor
        return lines.effects[0].times(share, lines.impact)

    def _vehicles_in_crowd(self, crowd: Crowd, shares: Shares, footway: Cell) -> BeamEffects:
        chapter = self.chapter
        unit = self.code.units.line_load
        roadway = crowd.floor * shares.roadway
        label = T("群集荷重の合計", "All crowds")
        without_impact = chapter.step("wq", label, roadway + footway, unit)
        with_impact = without_impact
        if crowd.has_impact:
            label += T("（衝撃を含む）", ", with impact")
            with_impact = chapter.step("wqi", label, crowd.with_impact(roadway, self.lines.impact) + footway, unit)
        with chapter.table(EXCESS_TITLE, VEHICLE) as table:
            for vehicle, line, areas in zip(self.live.vehicles, self.lines.effects, self.lines.occupied, strict=True):
                self._excess(table.row(vehicle.name), crowd, shares, vehicle, line, areas)
            vehicles = greatest_excess(table)
        return vehicles + self._uniform(with_impact, without_impact)

    def _excess(
        self, row: Row, crowd: Crowd, shares: Shares, vehicle: Vehicle, line: BeamEffects, areas: OccupiedAreas
    ) -> None:
        units = self.code.units
        impact = self.lines.impact
        share = row.quote(shares.one_vehicle if vehicle.is_roller else shares.trucks, "η", T("分配係数", "Share"))
        width = minimum(shares.roadway, share * self.live.width / 2)
        displaced = row.step("qv", T("車両が除く群集荷重", "Crowd displaced"), crowd.floor * width, units.line_load)
        rear = row.quote(vehicle.rear)
        dynamic_share = vehicle.with_impact(share, impact)
        dynamic_crowd = crowd.with_impact(displaced, impact)

        moment = dynamic_share * line.moment - dynamic_crowd * areas.moment
        row.step("ΔM", T("曲げモーメント", "Moment"), maximum(moment, 0), units.moment)
        facing_the_span = dynamic_share * line.shear - dynamic_crowd * areas.facing_the_span
        facing_away = dynamic_share * rear - dynamic_crowd * areas.facing_away
        row.step("ΔS", T("せん断力", "Shear"), maximum(facing_the_span, facing_away, 0), units.force)
        deflection = share * line.deflection_term - 5 * displaced * areas.moment * self.span**2
        row.step("ΔQ", T("たわみの項", "Deflection term"), maximum(deflection, 0), bending_unit(units))
