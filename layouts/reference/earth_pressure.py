"""Active earth pressure on a plane face, by trial wedges where the books use Coulomb and Mononobe-Okabe."""

from dataclasses import dataclass
from functools import cached_property

from xlgen.solvers.trial_wedge import Backfill, Thrust, Wedges
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.seismic_coefficients import body_force


@dataclass(frozen=True)
class ActivePressure:
    """A level backfill against one face, in one load combination. Angles are in radians."""

    code: Code
    combination: Combination
    friction: float
    is_on_concrete: bool
    """Otherwise the face is a plane through the soil."""

    lean: float = 0.0

    @property
    def coefficient(self) -> float:
        """In an earthquake it is no less than the modified method's, where the edition has that."""
        if not (self.combination.has("earthquake") and self.code.provisions.has_modified_earth_pressure):
            return self._wedges.coefficient
        values = self.code.values
        contact = "wall" if self.is_on_concrete else "soil"
        modified = values[f"modified_base_{contact}"] + values[f"modified_slope_{contact}"] * self._wedges.horizontal
        return max(self._wedges.coefficient, modified)

    def thrust(self, fill: Backfill, depth: float) -> Thrust:
        """Returns the design thrust down to a depth, per length of wall."""
        by_wedges = self._wedges.thrust(fill, depth)
        return Thrust(self._design(by_wedges.horizontal), self._design(by_wedges.vertical), by_wedges.height)

    def horizontal_pressure(self, fill: Backfill, depth: float) -> float:
        """Returns the design pressure at a depth."""
        return self._design(self._wedges.horizontal_pressure(fill, depth))

    def _design(self, by_wedges: float) -> float:
        return self.combination.effect(earth=by_wedges * self.coefficient / self._wedges.coefficient)

    @cached_property
    def _wedges(self) -> Wedges:
        force = body_force(self.combination)
        wall_friction = self._wall_friction_share * self.friction
        return Wedges(self.friction, wall_friction, self.lean, force.horizontal, force.vertical)

    @property
    def _wall_friction_share(self) -> float:
        if self.combination.has("earthquake"):
            return 0.0 if self.is_on_concrete else self.code.values["soil_seismic_friction_share"]
        return self.code.values["wall_friction_share"] if self.is_on_concrete else 1.0
