"""The design loads on the true frame. Each is the book's own, but is placed by the frame's influence lines."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.lane_envelope import Lane, greatest_effects
from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.arch.reference.design_effects import amplification
from xlgen_layouts.arch.reference.forces import PlaneForces, plane_forces
from xlgen_layouts.arch.reference.frame import EXPANDED, RIB_EXPANDED, ArchFrame
from xlgen_layouts.reference.plane_load import PlaneLoad, point_widths
from xlgen_layouts.reference.rules.traffic import Action


@dataclass(frozen=True)
class FrameLoads:
    """An `effect` is any force of the frame, or any sum of them, as section × the cases of `ArchFrame.forces`."""

    bridge: Bridge
    frame: ArchFrame

    def dead(self, effect: Array) -> Array:
        """With the stress adjustment that was made."""
        weights = self.bridge.dead_load * point_widths(np.diff(self.frame.positions))
        return np.asarray(effect[:, :EXPANDED] @ weights + effect[:, EXPANDED] * self._lack_of_fit)

    def live(self, effect: Array, action: Action = Action.MOMENT, impact_span: float | None = None) -> Array:
        """The greatest at each section. The impact is that of the main span, unless another is given."""
        way = self.bridge.way
        load = PlaneLoad(way.live_load, self.bridge.code.traffic.impact(impact_span or way.span))
        roadway = way.live_load.roadway
        heavy_length = roadway.heavy_length(np.inf)
        lane = Lane(load.uniform, load.point(action), heavy_length)
        return greatest_effects(self.frame.positions, effect[:, :EXPANDED], lane)

    def temperature(self, effect: Array) -> Array:
        """Of warming or cooling, whichever adds. A tied arch feels only a difference between its rib and the rest."""
        values = self.bridge.code.values
        if self.bridge.form.is_tied:
            return np.asarray(abs(effect[:, RIB_EXPANDED]) * values["thermal_expansion"] * values["sun_difference"])
        return np.asarray(abs(effect[:, EXPANDED]) * values["thermal_expansion"] * values["temperature_range"])

    def extreme(self, effect: Array, action: Action = Action.MOMENT, impact_span: float | None = None) -> float:
        """Dead load, live load and temperature with no factor, as a support takes them."""
        return float((self.dead(effect) + self.live(effect, action, impact_span) + self.temperature(effect)).max())

    def under_main_loads(self, effect: Array, live: Array) -> float:
        """The greatest design value at any section."""
        main = self.bridge.code.main
        return float((main.factor("dead") * self.dead(effect) + main.factor("live") * live).max())

    def checked(self, effect: Array, live: Array) -> float:
        """The greatest design value without or with temperature, as it compares with the plain limit."""
        code = self.bridge.code
        loads = {"dead": self.dead(effect), "live": live, "temperature": self.temperature(effect)}
        return max(
            float(np.max(sum(combination.factor(load) * own for load, own in loads.items()))) / combination.increase()
            for combination in (code.main, code.combination("temperature"))
        )

    @cached_property
    def amplification(self) -> float:
        """The frame is linear, so its live-load moments take the factor that the book's take."""
        if not self.bridge.code.values["count_amplification"]:
            return 1.0
        return amplification(self.bridge, self._beam_forces.dead.thrust[0])

    @cached_property
    def _beam_forces(self) -> PlaneForces:
        return plane_forces(self.bridge)

    @cached_property
    def _lack_of_fit(self) -> float:
        """As a strain. The rib is made as much too long as the beam model asks, whatever that does to the frame."""
        too_long = self._beam_forces.adjustment * self.bridge.for_forces.whole_flexibility
        return float(self.bridge.code.values["adjusted_share"] * too_long / self.bridge.way.span)
