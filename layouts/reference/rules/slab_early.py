"""The slab up to S39: a wheel's moment on a beam, spread over an effective width."""

from abc import abstractmethod

from xlgen.solvers.moving_loads import LoadTrain
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.rules.slab import SlabGeometry, SlabRules


class _EffectiveWidthSlab(SlabRules):
    def cantilever_wheel_moment(self, slab: SlabGeometry) -> float:
        wheel = self._design_wheel(slab.cantilever_length)
        return sum(wheel * arm / self._cantilever_width(slab, arm) for arm in slab.wheel_arms)

    def _cantilever_width(self, slab: SlabGeometry, arm: float) -> float:
        spread = min(self.values["cantilever_width_factor"] * arm, self.values["cantilever_width_max"])
        return spread + self._patch(slab, "contact_length")

    def _design_wheel(self, span: float) -> float:
        impact = self.traffic.impact(span)
        return max(vehicle.rear_wheel * vehicle.impact_factor(impact) for vehicle in self.traffic.vehicles)

    def _patch(self, slab: SlabGeometry, contact_key: str) -> float:
        """Returns one side of a wheel's contact, spread at 45° through the pavement."""
        return self.values[contact_key] + 2 * slab.pavement_thickness


class _BeamSlab(_EffectiveWidthSlab):
    @abstractmethod
    def _interior_width(self, spread: float, patch_length: float) -> float: ...

    def interior_wheel_moment(self, slab: SlabGeometry) -> float:
        three_wheels = LoadTrain(self.traffic.truck.abreast(2).loads[:3])
        patch_width = min(self._patch(slab, self.values.of_class("contact_width")), slab.span)
        # Spreading the middle wheel over its patch rounds off the peak by the patch's own simple-span moment.
        rounding = SimpleBeam(patch_width).moment(patch_width / 2, uniform=1 / patch_width)
        simple = self._design_wheel(slab.span) * (SimpleBeam(slab.span).greatest_moment(three_wheels) - rounding)
        width = self._interior_width(self.values["slab_width_factor"] * slab.span, self._patch(slab, "contact_length"))
        return self._continuity(slab) * simple / width


class T15Slab(_BeamSlab):
    def _interior_width(self, spread: float, patch_length: float) -> float:
        return min(spread + patch_length, self.values["slab_width_max"])


class S14Slab(_BeamSlab):
    def _interior_width(self, spread: float, patch_length: float) -> float:
        return min(spread, self.values["slab_width_max"]) + patch_length


class S31Slab(_EffectiveWidthSlab):
    def interior_wheel_moment(self, slab: SlabGeometry) -> float:
        if slab.span <= self.values["slab_span_break"]:
            arm = self.values["slab_one_wheel_factor"] * slab.span
        else:
            arm = self.values["slab_two_wheel_factor"] * (slab.span - self.values["slab_wheel_gap"])
        continuous = self._design_wheel(slab.span) * arm / (slab.span + self.values["slab_width_offset"])
        return continuous if slab.is_continuous else continuous / self.values["slab_continuity_factor"]
