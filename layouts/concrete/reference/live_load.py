"""The live load on one concrete girder: from S31 on, the worse of the L load and the T load."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.reference.main_load import MainLoad
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.transverse import Catchment


class Alternatives(NamedTuple):
    """Each with the footway's crowd."""

    main: float
    """Of the L load, or of an early edition's crowd and vehicles."""

    trucks: float
    """Of the T load; 0 where it does not apply."""


@dataclass(frozen=True)
class LiveLoad:
    bridge: Bridge
    catchment: Catchment
    on_cross_member: bool = False
    """It then takes the T load as it is, at any span."""

    @property
    def has_lane_load(self) -> bool:
        return self._main.roadway.is_lane_load

    def moment(self, at: float) -> Alternatives:
        return self._effects(self.bridge.beam.moment_line(at), Action.MOMENT)

    def shear(self, at: float) -> Alternatives:
        return self._effects(self.bridge.beam.shear_line(at), Action.SHEAR)

    def deflection(self, rigidity: float) -> float:
        """At midspan, without impact."""
        beam, roadway, middle = self.bridge.beam, self._main.roadway, self.bridge.span / 2
        length = roadway.heavy_length(beam.span)
        if length:
            per_force = beam.patch_deflection(middle, rigidity, middle - length / 2, middle + length / 2) / length
        else:
            per_force = beam.deflection(middle, rigidity, [PointLoad(middle, 1.0)])
        main = roadway.point_load(beam.span) * per_force + beam.deflection(middle, rigidity, uniform=self._main.uniform)
        if self._wheel_lines is None:
            return main
        wheels = beam.deflection(middle, rigidity, self.bridge.code.traffic.truck.wheel_line.with_load_at(0, middle))
        return max(main, self._wheel_lines * wheels + beam.deflection(middle, rigidity, uniform=self._main.footway))

    @cached_property
    def _main(self) -> MainLoad:
        return self.catchment.live_load(self.bridge.code.traffic, self.bridge.span)

    @property
    def _wheel_lines(self) -> float | None:
        """Of the T load, with the edition's factor."""
        if self.on_cross_member and self.has_lane_load:
            return self.catchment.wheel_lines[0]
        factor = self.bridge.code.traffic.girder_truck_factor(self.bridge.span)
        return None if factor is None else factor * self.catchment.wheel_lines[0]

    @property
    def _main_impact(self) -> float:
        bridge, prefix = self.bridge, "pc" if self.bridge.kind.is_prestressed else "rc"
        if not self.has_lane_load:
            return bridge.code.traffic.impact(bridge.span)
        return bridge.values[f"{prefix}_impact_numerator"] / (bridge.values[f"{prefix}_impact_offset"] + bridge.span)

    def _effects(self, line: InfluenceLine, action: Action) -> Alternatives:
        main, traffic = self._main.greatest_effect(line, self._main_impact, action), self.bridge.code.traffic
        if self._wheel_lines is None:
            return Alternatives(main, 0.0)
        train, peak = traffic.truck.wheel_line, line.peak_position()
        wheels = max(line.effect(way.with_load_at(0, peak)) for way in (train, train.turned()))
        moving = self._wheel_lines * wheels * (1 + traffic.impact(self.bridge.span))
        return Alternatives(main, moving + self._main.footway * line.total_area())
