"""The earth's pressure and thrust on a plane face, from any coefficient, be it active or at rest.

The pressure at a depth is the coefficient times the effective vertical stress there: the soil's weight, plus the
surcharge, less the buoyancy below the water. Its diagram is a trapezium less a triangle, and the thrust acts at the
centroid. This is textbook mechanics. All are design values, with the factor on earth pressure. The water's own pressure
is left out.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, Steps, T, cosine, sine
from xlgen.calc.units import M
from xlgen_layouts.chapters.earth_pressure.coefficients import Coefficient
from xlgen_layouts.chapters.seismic_coefficients import lightened
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination

THRUST = T("土圧", "Earth thrust", id="earth_thrust")


@dataclass(frozen=True)
class Diagram:
    """The pressure on the face. With no surcharge it has none at the top, and with no water it has no relief."""

    top: Cell | None
    foot: Cell
    """This is as if there were no water."""
    relief: Cell | None
    """The water takes this much off the pressure at the foot."""


@dataclass(frozen=True)
class Thrust:
    diagram: Diagram
    size: Cell
    level: Cell
    """It acts at this height above the datum."""
    vertical: Cell
    horizontal: Cell
    slope: Cell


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
    mark: str = ""
    """It ends every symbol, to tell the thrusts on two faces apart."""

    def thrust(self, steps: Steps, width: Expr, foot_level: Cell | None = None) -> Thrust:
        """Writes the thrust on that width of the face. The datum is the foot itself, unless it has a level."""
        diagram = self._diagram(steps)
        twice_area, above_foot = self._area_and_centroid(diagram)
        size = steps.step(f"P{self.mark}", T("土圧合力", "Thrust"), twice_area * width / 2, self.code.units.force)
        height = above_foot if foot_level is None else foot_level + above_foot
        level = steps.step(f"yP{self.mark}", T("作用高さ", "Height"), height, M)
        slope = self.coefficient.slope
        vertical = steps.step(f"PV{self.mark}", T("鉛直成分", "Vertical part"), size * sine(slope))
        horizontal = steps.step(f"PH{self.mark}", T("水平成分", "Horizontal part"), size * cosine(slope))
        return Thrust(diagram, size, level, vertical, horizontal, slope)

    def horizontal_pressure(self, steps: Steps) -> Expr:
        """Quotes the coefficient, and returns the horizontal pressure at the foot."""
        horizontal_share = steps.quote(self.coefficient.size) * cosine(steps.quote(self.coefficient.slope))
        vertical_stress = self._dry_stress
        if self.submerged_depth is not None:
            vertical_stress -= self.code.substructure.water_unit_weight * self.submerged_depth
        return self._design_value(horizontal_share) * vertical_stress

    @property
    def _dry_stress(self) -> Expr:
        soil = self.unit_weight * self.depth
        return soil if self.surcharge is None else self.surcharge + soil

    def _design_value(self, coefficient: Expr) -> Expr:
        return self.combination.effect(earth=lightened(self.code, self.combination, coefficient))

    def _diagram(self, steps: Steps) -> Diagram:
        unit = self.code.units.pressure
        per_stress = self._design_value(self.coefficient.size)
        top = relief = None
        if self.surcharge is not None:
            top = steps.step(f"p1{self.mark}", T("上端の土圧強度", "Pressure, top"), per_stress * self.surcharge, unit)
        foot = steps.step(f"p2{self.mark}", T("下端の土圧強度", "Pressure, foot"), per_stress * self._dry_stress, unit)
        if self.submerged_depth is not None:
            lost = per_stress * self.code.substructure.water_unit_weight * self.submerged_depth
            relief = steps.step(f"Δp{self.mark}", T("浮力による土圧強度の減少量", "Relief by water"), lost, unit)
        return Diagram(top, foot, relief)

    def _area_and_centroid(self, diagram: Diagram) -> tuple[Expr, Expr]:
        """Returns twice the diagram's area, and the height of its centroid above the foot."""
        depth = self.depth
        ends = diagram.foot if diagram.top is None else diagram.top + diagram.foot
        weighted = diagram.foot if diagram.top is None else 2 * diagram.top + diagram.foot
        if diagram.relief is None or self.submerged_depth is None:
            return ends * depth, depth / 3 if diagram.top is None else weighted * depth / (3 * ends)
        twice_area = ends * depth - diagram.relief * self.submerged_depth
        return twice_area, (weighted * depth**2 - diagram.relief * self.submerged_depth**2) / (3 * twice_area)
