"""The load cases, and the design forces that weights and reactions give in each."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.solvers.prisms import Prism, below, volume
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.seismic_coefficients import body_force
from xlgen_layouts.reference.values import Values

_SITUATIONS = {"loaded": "main", "unloaded": "permanent", "seismic": "earthquake"}


class Load(NamedTuple):
    """x runs from the toe, and y up from the underside of the footing."""

    down: float = 0.0
    forward: float = 0.0
    """It acts towards the toe."""

    tipping: float = 0.0
    """This is the moment about the origin, towards the toe."""

    def moment_about(self, x: float, y: float) -> float:
        return self.tipping + self.down * x - self.forward * y


def force_at(x: float, y: float, down: float = 0.0, forward: float = 0.0) -> Load:
    return Load(down, forward, forward * y - down * x)


def total(*loads: Load) -> Load:
    return Load(
        down=sum(load.down for load in loads),
        forward=sum(load.forward for load in loads),
        tipping=sum(load.tipping for load in loads),
    )


def submerged_weight(values: Values, prisms: Iterable[Prism]) -> float:
    """Returns the weight of the water that the prisms displace, with no factor."""
    return values.force("water_unit_weight") * volume(below(prisms, values["water_level"])).size


@dataclass(frozen=True)
class Case:
    code: Code
    state: str
    is_wet: bool = False

    @property
    def values(self) -> Values:
        return self.code.values

    @property
    def name(self) -> str:
        return f"{self.state}_{'wet' if self.is_wet else 'dry'}"

    @property
    def combination(self) -> Combination:
        return self.code.combination(_SITUATIONS[self.state])

    @property
    def is_seismic(self) -> bool:
        return self.combination.has("earthquake")

    @property
    def group(self) -> str:
        return "seismic" if self.is_seismic else "normal"

    @property
    def downward(self) -> float:
        """This is the design force down, per unit of dead load."""
        return self.combination.factor("dead") * body_force(self.combination).vertical

    @property
    def sideways(self) -> float:
        """This is the design force of inertia, per unit of dead load."""
        return self.combination.factor("dead") * body_force(self.combination).horizontal

    @property
    def upward(self) -> float:
        """This is the design buoyancy, per submerged volume."""
        return self.combination.effect(water=self.values.force("water_unit_weight")) if self.is_wet else 0.0

    @property
    def dead_reaction(self) -> float:
        return self.downward * self.values.force("dead_reaction")

    @property
    def live_reaction(self) -> float:
        return self.combination.effect(live=self.values.force("live_reaction"))

    @property
    def force_along(self) -> float:
        if self.is_seismic:
            return self.sideways * self.values["inertia_share"] * self.values.force("dead_reaction")
        return self.combination.effect(dead=self.values.force("horizontal_along"))

    @property
    def force_across(self) -> float:
        if self.is_seismic:
            return self.sideways * self.values.force("dead_reaction")
        return self.combination.effect(dead=self.values.force("horizontal_across"))

    def weight(self, prisms: Iterable[Prism], unit_weight: float, *, has_inertia: bool = True) -> Load:
        size, moment_x, moment_y = volume(prisms)
        down = self.downward * unit_weight
        forward = self.sideways * unit_weight if has_inertia else 0.0
        return Load(down * size, forward * size, forward * moment_y - down * moment_x)

    def buoyancy(self, prisms: Iterable[Prism]) -> Load:
        size, moment_x, _ = volume(below(prisms, self.values["water_level"]))
        return Load(down=-self.upward * size, tipping=self.upward * moment_x)

    def slab_pressure(self, concrete_unit_weight: float, soil_depth: float) -> float:
        """Returns the weight of the footing and of the soil that stands on it, less their buoyancy."""
        thickness = self.values["footing_thickness"]
        weight = concrete_unit_weight * thickness + self.values.force("soil_unit_weight") * soil_depth
        submerged_depth = min(max(self.values["water_level"], 0.0), thickness + soil_depth)
        return self.downward * weight - self.upward * submerged_depth


def dry_cases(code: Code) -> list[Case]:
    return [Case(code, state) for state in _SITUATIONS]


def all_cases(code: Code) -> list[Case]:
    """Returns them in the order of the books' lists."""
    return dry_cases(code) + [Case(code, state, is_wet=True) for state in _SITUATIONS]


def leading_cases(code: Code) -> list[Case]:
    """Returns the one case that stands for the normal group, and the one that stands for the seismic."""
    return [Case(code, "loaded"), Case(code, "seismic")]
