"""A face of an abutment that the earth pushes on."""

from dataclasses import dataclass
from math import atan, radians

from xlgen.solvers.trial_wedge import Backfill
from xlgen_layouts.reference.earth_pressure import ActivePressure
from xlgen_layouts.substructure.reference.cases import Case, Load, force_at


@dataclass(frozen=True)
class EarthFace:
    foot: float
    """This is its x at the underside of the footing."""

    top: float
    is_concrete: bool
    batter: float = 0.0
    """This is its run towards the toe, per height."""

    def x_at(self, level: float) -> float:
        return self.foot - self.batter * level

    def pressure(self, case: Case) -> ActivePressure:
        friction = radians(case.values["friction_angle"])
        return ActivePressure(case.code, case.combination, friction, self.is_concrete, atan(self.batter))

    def load_above(self, case: Case, level: float) -> Load:
        """Returns the design thrust on the abutment's whole width."""
        width = case.values["width"]
        thrust = self.pressure(case).thrust(self._fill(case), self.top - level)
        y = level + thrust.height
        return force_at(self.x_at(y), y, width * thrust.vertical, width * thrust.horizontal)

    def horizontal_pressure(self, case: Case, level: float) -> float:
        return self.pressure(case).horizontal_pressure(self._fill(case), self.top - level)

    def _fill(self, case: Case) -> Backfill:
        """An earthquake comes with no surcharge, and shakes all the mass of submerged soil."""
        values = case.values
        surcharge = 0.0 if case.is_seismic else values.force("surcharge")
        water = values.force("water_unit_weight") if case.is_wet and not case.is_seismic else 0.0
        return Backfill(values.force("soil_unit_weight"), surcharge, self.top - values["water_level"], water)
