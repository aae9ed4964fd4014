"""The earth's pressure on one face of an abutment."""

from dataclasses import dataclass
from functools import cached_property
from math import atan, radians

from xlgen.solvers.trial_wedge import Backfill, Wedges
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import Case, Load, force_at


@dataclass(frozen=True)
class EarthFace:
    values: Values
    foot: float
    """Its x at the underside of the footing."""

    batter: float
    """Its run towards the toe, per height."""

    top: float
    is_concrete: bool
    has_modified_pressure: bool

    def x_at(self, level: float) -> float:
        return self.foot - self.batter * level

    def coefficient(self, group: str) -> float:
        by_wedges = self._wedges[group].coefficient
        if group == "normal" or not self.has_modified_pressure:
            return by_wedges
        values, on = self.values, "wall" if self.is_concrete else "soil"
        modified = values[f"modified_base_{on}"] + values[f"modified_slope_{on}"] * values["seismic_coefficient"]
        return max(by_wedges, modified)

    def load_above(self, case: Case, level: float) -> Load:
        """On the abutment's whole width."""
        horizontal, vertical, height = self._wedges[case.group].thrust(self._fill(case), self.top - level)
        scale = self._raised(case) * self.values["width"]
        return force_at(self.x_at(level + height), level + height, scale * vertical, scale * horizontal)

    def horizontal_pressure(self, case: Case, level: float) -> float:
        return self._raised(case) * self._wedges[case.group].horizontal_pressure(self._fill(case), self.top - level)

    @cached_property
    def _wedges(self) -> dict[str, Wedges]:
        values, friction, lean = self.values, radians(self.values["friction_angle"]), atan(self.batter)
        if self.is_concrete:
            normal, seismic = values["wall_friction_share"], 0.0
        else:
            normal, seismic = 1.0, values["soil_seismic_friction_share"]
        shaking, gravity = values["seismic_coefficient"], 1 - values["vertical_coefficient"]
        return {
            "normal": Wedges(friction, normal * friction, lean),
            "seismic": Wedges(friction, seismic * friction, lean, shaking, gravity),
        }

    def _raised(self, case: Case) -> float:
        return self.coefficient(case.group) / self._wedges[case.group].coefficient

    def _fill(self, case: Case) -> Backfill:
        values = self.values
        surcharge = 0.0 if case.is_seismic else values.force("surcharge")
        lightening = 0.0 if case.is_seismic else case.water_unit_weight  # submerged soil shakes with all its mass
        return Backfill(values.force("soil_unit_weight"), surcharge, self.top - values["water_level"], lightening)
