"""The live load on one stringer: its share of the wheels, of the footway's crowd, and of any crowd on the roadway.

A crowd is taken over the whole span, and each vehicle adds its wheels less the crowd that it displaces. That
superposition is derived here.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, Steps, T, maximum, minimum, of
from xlgen_layouts.chapters.beam_checks import bending_unit
from xlgen_layouts.chapters.beam_effects import (
    EXCESS_DEFLECTION,
    EXCESS_MOMENT,
    EXCESS_SHEAR,
    EXCESS_TITLE,
    BeamEffects,
)
from xlgen_layouts.chapters.floor import BEAMS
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

    def excesses(self, shares: dict[str, Shares]) -> dict[str, BeamEffects]:
        """Writes what the worse vehicle adds to the crowd on each stringer, in an edition that has a crowd."""
        crowd = self.live.crowd
        if crowd is None:
            return {}
        vehicles = list(zip(self.live.vehicles, self.lines.effects, self.lines.occupied, strict=True))
        with self.chapter.table(EXCESS_TITLE, VEHICLE) as table:
            by_vehicle = {
                key: [
                    self._excess(table.row(of(BEAMS[key], vehicle.name)), crowd, own, vehicle, line, areas)
                    for vehicle, line, areas in vehicles
                ]
                for key, own in shares.items()
            }
        self.chapter.note(T("増分は、車両のうち大きい方をとる。", "Each excess is that of the worse vehicle."))
        return {key: self._worse(effects) for key, effects in by_vehicle.items()}

    def _worse(self, by_vehicle: list[BeamEffects]) -> BeamEffects:
        step = self.chapter.step
        with self.chapter.working():
            return BeamEffects(
                step("ΔM", EXCESS_MOMENT, maximum(*(effects.moment for effects in by_vehicle))),
                step("ΔS", EXCESS_SHEAR, maximum(*(effects.shear for effects in by_vehicle))),
                step("ΔQ", EXCESS_DEFLECTION, maximum(*(effects.deflection_term for effects in by_vehicle))),
            )

    def effects(self, steps: Steps, shares: Shares, excess: BeamEffects | None) -> BeamEffects:
        """Returns the moment and the shear with impact, and the deflection without it."""
        label = T("歩道の群集荷重", "Crowd from the footway")
        footway = steps.step("wf", label, self.live.floor_footway * shares.footway, self.code.units.line_load)
        if self.live.crowd and excess:
            return excess + self._crowds(steps, self.live.crowd, shares, footway)
        return self._trucks(shares) + self._uniform(footway, footway)

    def _uniform(self, with_impact: Cell, without_impact: Cell) -> BeamEffects:
        span = self.span
        return BeamEffects(with_impact * span**2 / 8, with_impact * span / 2, 5 * without_impact * span**4 / 8)

    def _trucks(self, shares: Shares) -> BeamEffects:
        lines = self.lines
        share = shares.trucks if lines.factor is None else shares.trucks * lines.factor
        return lines.effects[0].times(share, lines.impact)

    def _crowds(self, steps: Steps, crowd: Crowd, shares: Shares, footway: Cell) -> BeamEffects:
        unit = self.code.units.line_load
        roadway = crowd.floor * shares.roadway
        label = T("群集荷重の合計", "All crowds")
        without_impact = steps.step("wq", label, roadway + footway, unit)
        with_impact = without_impact
        if crowd.has_impact:
            label += T("（衝撃を含む）", ", with impact")
            with_impact = steps.step("wqi", label, crowd.with_impact(roadway, self.lines.impact) + footway, unit)
        return self._uniform(with_impact, without_impact)

    def _excess(
        self, row: Row, crowd: Crowd, shares: Shares, vehicle: Vehicle, line: BeamEffects, areas: OccupiedAreas
    ) -> BeamEffects:
        units = self.code.units
        impact = self.lines.impact
        share = row.quote(shares.one_vehicle if vehicle.is_roller else shares.trucks, "ηw", T("分配係数", "Share"))
        width = minimum(shares.roadway, share * self.live.width / 2)
        displaced = row.step("qv", T("車両が除く群集荷重", "Crowd displaced"), crowd.floor * width, units.line_load)
        dynamic_share = vehicle.with_impact(share, impact)
        dynamic_crowd = crowd.with_impact(displaced, impact)

        moment = dynamic_share * line.moment - dynamic_crowd * areas.moment
        facing_the_span = dynamic_share * line.shear - dynamic_crowd * areas.facing_the_span
        facing_away = dynamic_share * vehicle.rear - dynamic_crowd * areas.facing_away
        deflection = share * line.deflection_term - 5 * displaced * areas.moment * self.span**2
        return BeamEffects(
            row.step("ΔM", EXCESS_MOMENT, maximum(moment, 0), units.moment),
            row.step("ΔS", EXCESS_SHEAR, maximum(facing_the_span, facing_away, 0), units.force),
            row.step("ΔQ", EXCESS_DEFLECTION, maximum(deflection, 0), bending_unit(units)),
        )
