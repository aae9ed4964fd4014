"""The live load of T15 and S14: a crowd on the roadway, and in it either trucks abreast or one roller."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.reference.rules.traffic import Action, LaneLoad, RoadwayLoad, Traffic
from xlgen_layouts.reference.rules.vehicles import Crowd, Interval, Vehicle


@dataclass(frozen=True)
class _CrowdLoad:
    crowd: Crowd
    loaded_width: float
    shares: Sequence[tuple[Vehicle, float]]
    """Each vehicle comes with the number of its wheel lines that the girder carries."""

    @property
    def uniform_load(self) -> float:
        return self.crowd.pressure * self.loaded_width

    @property
    def is_lane_load(self) -> bool:
        return False

    @property
    def lane(self) -> LaneLoad:
        raise ValueError("this structure needs an edition with an L load, and not vehicles in a crowd")

    def heavy_length(self, span: float) -> float:
        return 0.0

    def intensities(self) -> Mapping[str, float | Sequence[float]]:
        return {
            "uniform_load": self.uniform_load,
            "rear_load": [share * vehicle.rear_wheel for vehicle, share in self.shares],
            "front_load": [share * vehicle.wheel_line.loads[1].force for vehicle, share in self.shares],
            "cleared_load": [share * self.crowd.pressure * vehicle.strip_width for vehicle, share in self.shares],
        }

    def greatest_effect(self, line: InfluenceLine, impact: float, action: Action) -> float:
        pressure = self.crowd.pressure_with(impact)
        excesses = [
            share * vehicle.excess(line, vehicle.impact_factor(impact), pressure * vehicle.strip_width)
            for vehicle, share in self.shares
        ]
        return pressure * self.loaded_width * line.positive_part().total_area() + max(0.0, *excesses)

    def point_load(self, span: float) -> float:
        return max(0.0, *(share * self._net_weight(vehicle, span) for vehicle, share in self.shares))

    def _net_weight(self, vehicle: Vehicle, span: float) -> float:
        """Returns the weight of one wheel line at midspan, less the crowd that it displaces on a triangular line."""
        triangle = InfluenceLine([0.0, span / 2, span], [0.0, 1.0, 0.0])
        displaced = self.crowd.pressure * vehicle.strip_width * vehicle.displaced_area(triangle, span / 2)
        return sum(wheel.force for wheel in vehicle.wheel_line.loads) - displaced


class _CrowdTraffic(Traffic):
    @abstractmethod
    def _main_crowd(self, span: float) -> Crowd: ...

    @property
    def truck(self) -> Vehicle:
        front = PointLoad(self.values["wheelbase"], self._class_force("front_wheel"))
        return self._vehicle(self._class_force("rear_wheel"), lambda: front, length=self.values["truck_length"])

    @property
    def vehicles(self) -> list[Vehicle]:
        side = self._class_force("roller_weight") / 2
        rear_share = self.values["roller_rear_share"]
        front = PointLoad(self.values["roller_wheelbase"], side * (1 - rear_share))
        roller = self._vehicle(side * rear_share, lambda: front, length=self.values["truck_length"], is_roller=True)
        return [self.truck, roller]

    @property
    def main_vehicles(self) -> list[Vehicle]:
        return self.vehicles

    def loaded_width(self, share: InfluenceLine, roadway: Interval) -> float:
        return share.area(*roadway)

    def roadway_load(self, span: float, loaded_width: float, wheel_lines: Sequence[float]) -> RoadwayLoad:
        return _CrowdLoad(self._main_crowd(span), loaded_width, list(zip(self.vehicles, wheel_lines, strict=True)))

    def _class_force(self, name: str) -> float:
        return self.values.force(self.values.of_class(name))


class T15Traffic(_CrowdTraffic):
    @property
    def floor_crowd(self) -> Crowd:
        return Crowd(self._class_force("crowd_max"))

    @property
    def floor_footway_pressure(self) -> float:
        return self._class_force("footway_max")

    def main_footway_pressure(self, span: float) -> float:
        return self._falling_with_span("footway", span)

    def impact(self, span: float) -> float:
        return min(super().impact(span), self.values["impact_max"])

    def _main_crowd(self, span: float) -> Crowd:
        return Crowd(self._falling_with_span("crowd", span))

    def _falling_with_span(self, name: str, span: float) -> float:
        by_span = self._class_force(f"{name}_numerator") / (self.values["crowd_offset"] + span)
        return min(by_span, self._class_force(f"{name}_max"))


class S14Traffic(_CrowdTraffic):
    @property
    def floor_crowd(self) -> Crowd:
        return Crowd(self._class_force("uniform_load"), has_impact=True)

    def _main_crowd(self, span: float) -> Crowd:
        if span <= self.values["uniform_load_span"]:
            return self.floor_crowd
        fall = self._class_force("uniform_load_slope") * min(span, self.values["uniform_load_span_max"])
        return Crowd(self._class_force("uniform_load_base") - fall, has_impact=True)
