"""The live load from S31 on: trucks (T load) on the floor, and a lane load (L load) on main girders and trusses."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.reference.rules.traffic import Action, AdversePart, LaneLoad, RoadwayLoad, Traffic
from xlgen_layouts.reference.rules.vehicles import Interval, Vehicle

__all__ = ["AdversePart", "H2Traffic", "H14Traffic", "LaneLoad", "S31Traffic", "S39Traffic"]

_RELIEVED_DISTRIBUTION = 2
_FACTOR_ON_WHOLE_WIDTH = 2


@dataclass(frozen=True)
class _LineLoad(LaneLoad):
    """One line load across the roadway, and a uniform load wherever it adds."""

    loaded_width: float
    line_load: float
    uniform_load: float

    def intensities(self) -> Mapping[str, float]:
        return {"line_load": self.line_load, "uniform_load": self.uniform_load}

    def greatest_effect(self, line: InfluenceLine, impact: float, action: Action) -> float:
        adverse = line.positive_part()
        return (1 + impact) * self.tabulated_effect(AdversePart(max(adverse.ordinates), adverse.total_area()), action)

    def tabulated_effect(self, adverse: AdversePart, action: Action) -> float:
        return self.line_load * adverse.peak + self.uniform_load * adverse.area

    def gathered_load(self, action: Action) -> float:
        return self.line_load

    def point_load(self, span: float) -> float:
        return self.line_load


@dataclass(frozen=True)
class _PatchLoad(LaneLoad):
    """One heavy patch at its worst place, and a uniform load wherever it adds."""

    loaded_width: float
    patch_loads: Mapping[Action, float]
    patch_length: float
    uniform_load: float

    def intensities(self) -> Mapping[str, float]:
        return {
            "patch_load_moment": self.patch_loads[Action.MOMENT],
            "patch_load_shear": self.patch_loads[Action.SHEAR],
            "uniform_load": self.uniform_load,
        }

    def greatest_effect(self, line: InfluenceLine, impact: float, action: Action) -> float:
        adverse = line.positive_part()
        under_patch = adverse.greatest_area(self.patch_length, (line.positions[0], line.positions[-1]))
        return (1 + impact) * (self.patch_loads[action] * under_patch + self.uniform_load * adverse.total_area())

    def tabulated_effect(self, adverse: AdversePart, action: Action) -> float:
        span = adverse.triangle_span
        if span is None:
            under_patch = min(self.patch_length * adverse.peak, adverse.area)
        else:
            triangle = InfluenceLine([0.0, span / 2, span], [0.0, adverse.peak, 0.0])
            under_patch = triangle.greatest_area(self.patch_length, (0.0, span))
        return self.patch_loads[action] * under_patch + self.uniform_load * adverse.area

    def gathered_load(self, action: Action) -> float:
        return self.patch_loads[action] * self.patch_length

    def point_load(self, span: float) -> float:
        return self.patch_loads[Action.MOMENT] * self.heavy_length(span)

    def heavy_length(self, span: float) -> float:
        return min(self.patch_length, span)


class _LaneTraffic(Traffic):
    def loaded_width(self, share: InfluenceLine, roadway: Interval) -> float:
        main = share.greatest_area(self.values["main_load_width"], roadway)
        return main + self.values["side_load_factor"] * (share.area(*roadway) - main)

    def girder_truck_factor(self, span: float) -> float | None:
        return self.floor_factor(span)

    def _uniform_pressure(self, span: float) -> float:
        force = self.values.force
        if span <= self.values["uniform_load_span"]:
            return force("uniform_load")
        return max(force("uniform_load_base") - force("uniform_load_slope") * span, force("uniform_load_min"))


class S39Traffic(_LaneTraffic):
    @property
    def truck(self) -> Vehicle:
        return self._vehicle(self._class_factor * self.values.force("rear_wheel"), self._front_wheel)

    def roadway_load(self, span: float, loaded_width: float, wheel_lines: Sequence[float]) -> RoadwayLoad:
        scale = self._class_factor * loaded_width
        return _LineLoad(loaded_width, scale * self.values.force("line_load"), scale * self._uniform_pressure(span))

    def _front_wheel(self) -> PointLoad:
        return PointLoad(self.values["wheelbase"], self._class_factor * self.values.force("front_wheel"))

    @property
    def _class_factor(self) -> float:
        return self.values["class2_factor"] if self.values["bridge_class"] == 2 else 1.0


class S31Traffic(S39Traffic):
    """This is S39's load with two options, on which the sources disagree."""

    def inner_stringer_share(self, spacing: float, by_lever_rule: float) -> float:
        if self.values["inner_distribution"] == _RELIEVED_DISTRIBUTION:
            return spacing / self.values["relief_spacing"]
        return by_lever_rule

    def loaded_width(self, share: InfluenceLine, roadway: Interval) -> float:
        if self.values["width_rule"] != _FACTOR_ON_WHOLE_WIDTH:
            return super().loaded_width(share, roadway)
        beyond_main = roadway[1] - roadway[0] - self.values["main_load_width"]
        factor = 1 - beyond_main / self.values["width_reduction_divisor"]
        return min(max(factor, self.values["width_reduction_min"]), 1.0) * share.area(*roadway)


class H2Traffic(S39Traffic):
    def main_footway_pressure(self, span: float) -> float:
        return self._uniform_pressure(span)


class H14Traffic(_LaneTraffic):
    @property
    def truck(self) -> Vehicle:
        return self._vehicle(self.values.force("rear_wheel"), None)

    @property
    def _is_b_load(self) -> bool:
        return bool(self.values.inputs["bridge_class"] == "B")

    def main_footway_pressure(self, span: float) -> float:
        return self._uniform_pressure(span)

    def floor_factor(self, span: float) -> float:
        if not self._is_b_load or span <= self.values["floor_factor_span"]:
            return 1.0
        by_span = span / self.values["floor_factor_divisor"] + self.values["floor_factor_base"]
        return min(by_span, self.values["floor_factor_max"])

    def row_share(self, trucks: Sequence[float]) -> float:
        """The best two neighbours count in full."""
        main = max((sum(trucks[k : k + 2]) for k in range(len(trucks))), default=0.0)
        return main + self.values["side_load_factor"] * (sum(trucks) - main)

    def girder_truck_factor(self, span: float) -> float | None:
        return self.floor_factor(span) if span < self.values["axle_span_max"] else None

    def roadway_load(self, span: float, loaded_width: float, wheel_lines: Sequence[float]) -> RoadwayLoad:
        patches = {
            Action.MOMENT: loaded_width * self.values.force("patch_load_moment"),
            Action.SHEAR: loaded_width * self.values.force("patch_load_shear"),
        }
        length = self.values["patch_length_b" if self._is_b_load else "patch_length_a"]
        return _PatchLoad(loaded_width, patches, length, loaded_width * self._uniform_pressure(span))
