"""Trucks, rollers and the crowd that they displace."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import count

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import LoadTrain, PointLoad
from xlgen_layouts.reference.round_off import LENGTH_TOLERANCE

Interval = tuple[float, float]


@dataclass(frozen=True)
class Crowd:
    """The crowd on the roadway. An edition with an L load has one of no weight."""

    pressure: float = 0.0
    has_impact: bool = False

    def pressure_with(self, impact: float) -> float:
        return self.pressure * (1 + impact) if self.has_impact else self.pressure


@dataclass(frozen=True)
class Vehicle:
    rear_wheel: float
    front_wheel: Callable[[], PointLoad] | None
    """It is read late, since a book that needs only the rear wheel has no values for it."""

    gauge: float
    width: float
    """The pitch of vehicles that stand abreast."""

    clearance: float
    """The least distance from a wheel to the roadway's edge."""

    length: float | None = None
    """The length of the crowd that it displaces, where the edition has one."""

    is_roller: bool = False
    """A roller comes alone, and has no impact."""

    @cached_property
    def wheel_line(self) -> LoadTrain:
        """The wheels of one side, along the bridge: the rear one first, at 0."""
        rear = PointLoad(0.0, self.rear_wheel)
        return LoadTrain([rear] if self.front_wheel is None else [rear, self.front_wheel()])

    @property
    def strip_width(self) -> float:
        """The width of the crowd that one wheel line displaces."""
        return self.width / 2

    def impact_factor(self, impact: float) -> float:
        return 1.0 if self.is_roller else 1 + impact

    def abreast(self, number: int, wheel: float = 1.0) -> LoadTrain:
        """Returns the wheels of `number` vehicles, across the bridge."""
        return LoadTrain([PointLoad(k * self.width + side, wheel) for k in range(number) for side in (0.0, self.gauge)])

    def wheel_range(self, roadway: Interval) -> Interval:
        return roadway[0] + self.clearance, roadway[1] - self.clearance

    def number_on(self, roadway: Interval) -> int:
        """Returns how many stand abreast."""
        low, high = self.wheel_range(roadway)
        fitting = next(k for k in count() if self.abreast(k + 1).length > high - low + LENGTH_TOLERANCE)
        return min(fitting, 1) if self.is_roller else fitting

    def greatest_share(self, share: InfluenceLine, roadway: Interval) -> float:
        """Returns the most wheel lines that a beam with this transverse line carries."""
        within = self.wheel_range(roadway)
        return max(share.greatest_effect(self.abreast(k + 1), within) for k in range(self.number_on(roadway)))

    def displaced_area(self, line: InfluenceLine, rear: float, heading: int = 1) -> float:
        """Returns the line's area under the vehicle, whose rear axle is at `rear`."""
        if self.length is None:
            return 0.0
        centre = rear + heading * self.wheel_line.length / 2
        return line.area(centre - self.length / 2, centre + self.length / 2)

    def excess(self, line: InfluenceLine, wheel_lines: float, displaced_load: float) -> float:
        """Returns what so many wheel lines add on a line's positive part, where they displace a load per length."""
        adverse = line.positive_part()
        if self.length is None:
            return wheel_lines * adverse.greatest_effect(self.wheel_line)
        peak = adverse.peak_position()
        return max(
            wheel_lines * adverse.effect(wheels.with_load_at(0, peak))
            - displaced_load * self.displaced_area(adverse, peak, heading)
            for heading, wheels in ((1, self.wheel_line), (-1, self.wheel_line.turned()))
        )
