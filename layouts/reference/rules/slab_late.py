"""The slab in H2 and H14: moment formulas that include impact, and a thickness that grows with the traffic."""

from abc import abstractmethod

from xlgen_layouts.reference.round_off import LENGTH_TOLERANCE
from xlgen_layouts.reference.rules.slab import SlabGeometry, SlabRules
from xlgen_layouts.reference.units import MM


class _FormulaSlab(SlabRules):
    @property
    @abstractmethod
    def _wheel_factor(self) -> float: ...

    def interior_wheel_moment(self, slab: SlabGeometry) -> float:
        increase = max(slab.span - self.values["slab_increase_span"], 0.0) / self.values["slab_increase_divisor"]
        return (1 + increase) * self._between_supports("slab_moment", slab)

    def cantilever_wheel_moment(self, slab: SlabGeometry) -> float:
        return self._wheel * _arm(slab) / self._linear("cantilever_moment", _arm(slab))

    def support_dead_moment(self, slab: SlabGeometry, pressure: float) -> float:
        if slab.span_count == 2:
            return pressure * slab.span**2 / self.values["slab_dead_divisor_two_spans"]
        return super().support_dead_moment(slab, pressure)

    def distribution_moment(self, slab: SlabGeometry) -> float:
        at_tip = self._wheel * self._linear("tip_moment", _arm(slab)) if slab.wheel_arms else 0.0
        return max(self._between_supports("distribution_moment", slab), at_tip)

    def least_thickness(self, slab: SlabGeometry) -> float:
        slope = self.values["slab_thickness_slope" if slab.is_continuous else "slab_thickness_slope_simple"]
        return self._design_thickness(slope * slab.span + self.values["slab_thickness_base"])

    def least_cantilever_thickness(self, slab: SlabGeometry) -> float:
        is_short = _arm(slab) <= self.values["cantilever_thickness_break"] + LENGTH_TOLERANCE
        return self._design_thickness(self._linear("cantilever_thickness", _arm(slab), "_short" if is_short else ""))

    @property
    def _wheel(self) -> float:
        return self._wheel_factor * self.traffic.truck.rear_wheel

    def _between_supports(self, formula: str, slab: SlabGeometry) -> float:
        return self._continuity(slab) * self._wheel * self._linear(formula, slab.span)

    def _linear(self, formula: str, length: float, suffix: str = "") -> float:
        return self.values[f"{formula}_slope{suffix}"] * length + self.values[f"{formula}_base{suffix}"]

    def _design_thickness(self, basic_in_mm: float) -> float:
        factor = self.values[f"thickness_factor_{self._traffic_level()}"]
        return factor * max(basic_in_mm, self.values["min_slab_thickness"]) * MM

    def _traffic_level(self) -> str:
        for level, next_level in (("light", "medium"), ("medium", "heavy"), ("heavy", "heaviest")):
            if self.values["heavy_vehicles"] < self.values[f"traffic_{next_level}"]:
                return level
        return "heaviest"


class H2Slab(_FormulaSlab):
    @property
    def _wheel_factor(self) -> float:
        is_heavy = self.values["heavy_vehicles"] >= self.values["heavy_slab_vehicles"]
        return self.values["heavy_slab_factor"] if is_heavy else 1.0


class H14Slab(_FormulaSlab):
    @property
    def _wheel_factor(self) -> float:
        return self.values["class_a_slab_factor"] if self.values.inputs["bridge_class"] == "A" else 1.0


def _arm(slab: SlabGeometry) -> float:
    """Returns the arm of the outer wheel, the only one that these formulas count."""
    return max(slab.wheel_arms, default=0.0)
