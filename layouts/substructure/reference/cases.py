"""The load cases, and the forces that weights and reactions give in each."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.solvers.prisms import Prism, below, volume
from xlgen_layouts.reference.values import Values

STATES = ("loaded", "unloaded", "seismic")
GROUPS = ("normal", "seismic")


class Load(NamedTuple):
    """x runs from the toe, and y up from the underside of the footing."""

    down: float = 0.0
    forward: float = 0.0
    """Towards the toe."""

    tipping: float = 0.0
    """The moment about the origin, towards the toe."""

    def moment_about(self, x: float, y: float) -> float:
        return self.tipping + self.down * x - self.forward * y


def force_at(x: float, y: float, down: float = 0.0, forward: float = 0.0) -> Load:
    return Load(down, forward, forward * y - down * x)


def total(*loads: Load) -> Load:
    return Load(*map(sum, zip(*loads, strict=True)))


@dataclass(frozen=True)
class Case:
    values: Values
    state: str
    is_wet: bool

    @property
    def name(self) -> str:
        return f"{self.state}_{'wet' if self.is_wet else 'dry'}"

    @property
    def is_seismic(self) -> bool:
        return self.state == "seismic"

    @property
    def group(self) -> str:
        return "seismic" if self.is_seismic else "normal"

    @property
    def gravity(self) -> float:
        return 1 - self.values["vertical_coefficient"] if self.is_seismic else 1.0

    @property
    def shaking(self) -> float:
        return self.values["seismic_coefficient"] if self.is_seismic else 0.0

    @property
    def water_unit_weight(self) -> float:
        return self.values.force("water_unit_weight") if self.is_wet else 0.0

    @property
    def dead_reaction(self) -> float:
        return self.gravity * self.values.force("dead_reaction")

    @property
    def live_reaction(self) -> float:
        return self.values.force("live_reaction") if self.state == "loaded" else 0.0

    @property
    def force_along(self) -> float:
        if self.is_seismic:
            return self.shaking * self.values["inertia_share"] * self.values.force("dead_reaction")
        return self.values.force("horizontal_along")

    @property
    def force_across(self) -> float:
        if self.is_seismic:
            return self.shaking * self.values.force("dead_reaction")
        return self.values.force("horizontal_across")

    def weight(self, prisms: Iterable[Prism], unit_weight: float, *, has_inertia: bool = True) -> Load:
        size, times_x, times_y = volume(prisms)
        down, forward = self.gravity * unit_weight, self.shaking * unit_weight * has_inertia
        return Load(down * size, forward * size, forward * times_y - down * times_x)

    def buoyancy(self, prisms: Iterable[Prism]) -> Load:
        size, times_x, _ = volume(below(prisms, self.values["water_level"]))
        return Load(-self.water_unit_weight * size, 0.0, self.water_unit_weight * times_x)

    def slab_pressure(self, concrete_unit_weight: float, soil_depth: float) -> float:
        """Of the footing and the soil that stands on it, less their buoyancy."""
        thickness = self.values["footing_thickness"]
        weight = concrete_unit_weight * thickness + self.values.force("soil_unit_weight") * soil_depth
        submerged = min(max(self.values["water_level"], 0.0), thickness + soil_depth)
        return self.gravity * weight - self.water_unit_weight * submerged


def read_cases(values: Values) -> dict[str, Case]:
    """By name, in the order of the books' lists."""
    cases = [Case(values, state, is_wet) for is_wet in (False, True) for state in STATES]
    return {case.name: case for case in cases}
