"""What every edition's live load provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.reference.rules.vehicles import Crowd, Interval, Vehicle
from xlgen_layouts.reference.values import Values


class Action(Enum):
    """What a member mainly resists. An edition may load the two differently."""

    MOMENT = auto()
    SHEAR = auto()


class RoadwayLoad(Protocol):
    """The roadway's live load on one main girder or truss."""

    @property
    def loaded_width(self) -> float:
        """The width of fully loaded roadway that it amounts to."""

    @property
    def uniform_load(self) -> float:
        """Per length, without impact."""

    def intensities(self) -> Mapping[str, float | Sequence[float]]:
        """The loads that a book reports, by name, without impact."""

    def greatest_effect(self, line: InfluenceLine, impact: float, action: Action) -> float:
        """The greatest positive effect; zero if the line is nowhere positive."""

    def point_load(self, span: float) -> float:
        """The heavy part, or as much as this span holds, as one load without impact."""


@dataclass(frozen=True)
class Traffic(ABC):
    values: Values

    @property
    @abstractmethod
    def truck(self) -> Vehicle: ...

    @abstractmethod
    def loaded_width(self, share: InfluenceLine, roadway: Interval) -> float:
        """Of a main girder or truss whose transverse line is `share`."""

    @abstractmethod
    def roadway_load(self, span: float, loaded_width: float, wheel_lines: Sequence[float]) -> RoadwayLoad:
        """On a main girder or truss that carries so many wheel lines of each of `main_vehicles`."""

    @property
    def vehicles(self) -> list[Vehicle]:
        """Alternatives, the truck first."""
        return [self.truck]

    @property
    def main_vehicles(self) -> list[Vehicle]:
        """Those that load the main girders or trusses too."""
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
        """For the web members of a truss, end posts and hangers excepted."""
        return self.impact(self.values["web_impact_factor"] * span)

    def floor_factor(self, span: float) -> float:
        """On the wheels that a stringer or a floor beam of this span carries."""
        return 1.0

    def row_share(self, trucks: Sequence[float]) -> float:
        """The wheel lines that a main girder takes from a row, given those from each truck in order."""
        return sum(trucks)

    def girder_truck_factor(self, span: float) -> float | None:
        """On the T load of a concrete girder, where it is an alternative to the L load."""
        return None

    def inner_stringer_share(self, spacing: float, by_lever_rule: float) -> float:
        """The wheel lines that an inner stringer carries."""
        return by_lever_rule

    def _vehicle(
        self, rear: float, front: Callable[[], PointLoad] | None, length: float | None = None, is_roller: bool = False
    ) -> Vehicle:
        gauge, width, clearance = (self.values[key] for key in ("wheel_gauge", "truck_width", "wheel_clearance"))
        return Vehicle(rear, front, gauge, width, clearance, length, is_roller)
