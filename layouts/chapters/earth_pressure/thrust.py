"""The earth's pressure and thrust on a plane face, from any coefficient, be it active or at rest.

The pressure at a depth is the coefficient times the effective vertical stress there: the soil's weight, plus the
surcharge, less the buoyancy below the water. The thrust is its integral over the face, and acts at its centroid. This
is textbook mechanics. Both are design values, with the factor on earth pressure. The water's own pressure is left out.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, Steps, T, cosine, of, sine
from xlgen.calc.units import M
from xlgen_layouts.chapters.earth_pressure.coefficients import RADIAN, Coefficient
from xlgen_layouts.chapters.seismic_coefficients import lightened
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination

THRUST = T("土圧", "Earth thrust", id="earth_thrust")


@dataclass(frozen=True)
class Thrust:
    size: Cell
    level: Cell
    """It acts at this height above the datum."""
    vertical: Cell
    horizontal: Cell


@dataclass(frozen=True)
class Backfill:
    """The soil behind a face in one load case, from the ground's surface down to the face's foot."""

    code: Code
    combination: Combination
    coefficient: Coefficient
    unit_weight: Cell
    depth: Cell
    surcharge: Cell | None = None
    submerged_depth: Cell | None = None
    """The water stands this high above the foot, and no higher than the surface."""

    def thrust(self, steps: Steps, width: Expr, foot_level: Cell | None = None) -> Thrust:
        """Writes the thrust on that width of the face. The datum is the foot itself, unless it has a level."""
        units = self.code.units
        area, first_moment = self._stress_diagram()
        integral = steps.step("Sv", T("鉛直応力の積分値", "Vertical stress, integrated"), area, units.line_load)
        per_stress = self._design_value(steps.quote(self.coefficient.size))
        size = steps.step("P", THRUST, per_stress * integral * width, units.force)
        slope = steps.step("β", self.coefficient.slope.label, self.coefficient.slope, RADIAN)
        above_foot = first_moment / integral
        level = steps.step(
            "yP", T("作用高さ", "Height"), above_foot if foot_level is None else foot_level + above_foot, M
        )
        vertical = steps.step("PV", of(THRUST, T("鉛直", "vertical")), size * sine(slope))
        horizontal = steps.step("PH", of(THRUST, T("水平", "horizontal")), size * cosine(slope))
        return Thrust(size, level, vertical, horizontal)

    def horizontal_pressure(self, steps: Steps) -> Expr:
        """Quotes the coefficient, and returns the horizontal pressure at the foot."""
        horizontal_share = steps.quote(self.coefficient.size) * cosine(steps.quote(self.coefficient.slope))
        vertical_stress = self.unit_weight * self.depth
        if self.surcharge is not None:
            vertical_stress += self.surcharge
        if self.submerged_depth is not None:
            vertical_stress -= self.code.substructure.water_unit_weight * self.submerged_depth
        return self._design_value(horizontal_share) * vertical_stress

    def _design_value(self, coefficient: Expr) -> Expr:
        return self.combination.effect(earth=lightened(self.code, self.combination, coefficient))

    def _stress_diagram(self) -> tuple[Expr, Expr]:
        """Returns the area of the diagram of vertical stress, and its first moment about the foot."""
        area = self.unit_weight * self.depth**2 / 2
        first_moment = self.unit_weight * self.depth**3 / 6
        if self.surcharge is not None:
            area += self.surcharge * self.depth
            first_moment += self.surcharge * self.depth**2 / 2
        if self.submerged_depth is not None:
            water = self.code.substructure.water_unit_weight
            area -= water * self.submerged_depth**2 / 2
            first_moment -= water * self.submerged_depth**3 / 6
        return area, first_moment
