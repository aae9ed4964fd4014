"""The design vehicles, and the crowd (群集荷重) that surrounds them in the early editions."""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, T, where
from xlgen.errors import LayoutError

IMPACT = T("衝撃係数", "Impact factor", id="impact_factor")
VEHICLE = T("車両", "Vehicle")


@dataclass(frozen=True)
class FrontAxle:
    wheel: Cell
    wheelbase: Cell

    def with_rear_on_support(self, rear: Cell, span: Cell) -> Expr:
        """Returns the reaction of a simple span, which the front wheel may overreach."""
        return where(self.wheelbase < span, rear + self.wheel * (span - self.wheelbase) / span, rear)


@dataclass(frozen=True)
class OccupiedLength:
    """The length that a vehicle keeps free of the crowd (占有長), measured both ways from its rear axle."""

    behind: Cell
    ahead: Cell


@dataclass(frozen=True)
class Vehicle:
    """A design vehicle, given by the loads of the wheels on one of its sides."""

    name: T
    rear: Cell
    front: FrontAxle | None
    """A T load of a single axle has no front axle."""
    is_roller: bool = False
    """A roller stands alone, and has no impact."""

    def with_impact(self, load: Expr, impact: Cell) -> Expr:
        return load if self.is_roller else load * (1 + impact)

    @property
    def front_axle(self) -> FrontAxle:
        """The front axle, for a calculation that cannot do without one."""
        if self.front is None:
            raise LayoutError(f"{self.name.en} have no front axle in this edition: ask `front` first")
        return self.front

    @property
    def occupied(self) -> OccupiedLength:
        raise LayoutError(f"{self.name.en} stand in no crowd in this edition: ask `LiveLoad.crowd` first")


@dataclass(frozen=True, kw_only=True)
class VehicleInCrowd(Vehicle):
    occupied_length: OccupiedLength

    @property
    def occupied(self) -> OccupiedLength:
        return self.occupied_length


@dataclass(frozen=True)
class Crowd:
    """The crowd on the roadway. `floor` is its pressure on the floor system."""

    floor: Cell
    has_impact: bool

    def with_impact(self, load: Expr, impact: Cell) -> Expr:
        return load * (1 + impact) if self.has_impact else load
