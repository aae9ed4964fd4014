"""What every edition's live load provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, Protocol

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.reference.rules.vehicles import Crowd, Interval, Vehicle
from xlgen_layouts.reference.values import Values


class Action(Enum):
    """What a member mainly resists. An edition may load the two differently."""

    MOMENT = auto()
    SHEAR = auto()


class AdversePart(NamedTuple):
    """What a table tells of the positive part of a curved influence line."""

    peak: float
    area: float
    triangle_span: float | None = None
    """The span over which the line counts as a triangle, if it does."""


class LaneLoad(ABC):
    """An L load, which unlike vehicles in a crowd can be placed on a line of which only a table is known."""

    @property
    def is_lane_load(self) -> bool:
        return True

    @property
    def lane(self) -> "LaneLoad":
        return self

    @abstractmethod
    def tabulated_effect(self, adverse: AdversePart, action: Action) -> float:
        """Returns the greatest effect, without impact."""

    @abstractmethod
    def gathered_load(self, action: Action) -> float:
        """Returns all of the heavy part as one load, without impact."""

    def heavy_length(self, span: float) -> float:
        return 0.0


class RoadwayLoad(Protocol):
    """The roadway's live load on one main girder or truss."""

    @property
    def loaded_width(self) -> float:
        """The width of fully loaded roadway that it amounts to."""

    @property
    def uniform_load(self) -> float:
        """The distributed part, per length and without impact."""

    @property
    def is_lane_load(self) -> bool: ...

    @property
    def lane(self) -> LaneLoad:
        """The same load as an L load. It raises a ValueError if it is none."""

    def heavy_length(self, span: float) -> float:
        """Returns the length, along the bridge, of the part that `point_load` gathers."""

    def intensities(self) -> Mapping[str, float | Sequence[float]]:
        """Returns the loads that a book reports, by name, without impact."""

    def greatest_effect(self, line: InfluenceLine, impact: float, action: Action) -> float:
        """Returns the greatest positive effect, or zero if the line is nowhere positive."""

    def point_load(self, span: float) -> float:
        """Returns the heavy part, or as much as this span holds, as one load without impact."""


@dataclass(frozen=True)
class Traffic(ABC):
    values: Values

    @property
    @abstractmethod
    def truck(self) -> Vehicle: ...

    @abstractmethod
    def loaded_width(self, share: InfluenceLine, roadway: Interval) -> float:
        """Returns the width of full load on a main girder or truss whose transverse line is `share`."""

    @abstractmethod
    def roadway_load(self, span: float, loaded_width: float, wheel_lines: Sequence[float]) -> RoadwayLoad:
        """Returns the load on a girder or truss that carries so many wheel lines of each of `main_vehicles`."""

    @property
    def vehicles(self) -> list[Vehicle]:
        """The vehicles are alternatives to one another, and the truck comes first."""
        return [self.truck]

    @property
    def main_vehicles(self) -> list[Vehicle]:
        """These vehicles load the main girders or trusses too."""
        return []

    @property
    def floor_crowd(self) -> Crowd:
        return Crowd()

    @property
    def floor_footway_pressure(self) -> float:
        return self.values.force("footway_load_floor")

    def main_footway_pressure(self, span: float) -> float:
        return self.values.force("footway_load_main")

    def impact(self, span: float) -> float:
        return self.values["impact_numerator"] / (self.values["impact_offset"] + span)

    def web_impact(self, span: float) -> float:
        """Returns the impact on the web members of a truss, other than end posts and hangers."""
        return self.impact(self.values["web_impact_factor"] * span)

    def floor_factor(self, span: float) -> float:
        """Returns the factor on the wheels that a stringer or a floor beam of this span carries."""
        return 1.0

    def row_share(self, trucks: Sequence[float]) -> float:
        """Returns the wheel lines that a main girder takes from a row, given those from each truck in order."""
        return sum(trucks)

    def girder_truck_factor(self, span: float) -> float | None:
        """Returns the factor on a concrete girder's T load, or None if the girder takes no T load."""
        return None

    def inner_stringer_share(self, spacing: float, by_lever_rule: float) -> float:
        """Returns the wheel lines that an inner stringer carries."""
        return by_lever_rule

    def _vehicle(
        self, rear: float, front: Callable[[], PointLoad] | None, length: float | None = None, is_roller: bool = False
    ) -> Vehicle:
        gauge = self.values["wheel_gauge"]
        width = self.values["truck_width"]
        clearance = self.values["wheel_clearance"]
        return Vehicle(rear, front, gauge, width, clearance, length, is_roller)
