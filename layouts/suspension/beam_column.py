"""The stiffening trusses as one hinged beam under the cables' tension, in closed form.

This is the beam of the deflection theory: see Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §10.3.
The solutions are derived here, with the beam's shear deformation, and are written with negative exponents only. The
usual sinh and cosh would overflow, or cancel, in a flexible bridge.
"""

from dataclasses import dataclass
from typing import Self

from xlgen.calc import Cell, Expr, Operand, Steps, T, exp, sqrt, tanh
from xlgen.calc.units import ONE
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.suspension.structure import Structure


def _e(z: Expr) -> Expr:
    """The page calls this Φ."""
    return 1 - exp(-z)


@dataclass(frozen=True)
class BeamColumn:
    """Positions are fractions of the span, and loads are unit loads. The cable's uplift is not in these effects."""

    span: Cell
    tension: Cell
    kappa: Cell
    """The share of the load that shear deformation leaves to bending, 1/(1 + T/GA)."""
    a: Cell
    """The stiffness parameter, μ on the page. It is small for a stiff truss, and large for a nearly bare cable."""
    flexibility: Cell
    """δH, the distance that the cable's end moves under a unit horizontal tension."""

    @classmethod
    def under(
        cls, steps: Steps, bridge: Structure, tension: Cell, *, with_shear: bool = True, key: str | None = None
    ) -> Self:
        """Writes the constants of the beam under this tension. The key is that of the stiffness parameter."""
        span = bridge.span
        share = 1 / (1 + tension / bridge.shear_stiffness) if with_shear else 1
        kappa = steps.step("κ", T("せん断変形の係数", "Factor for shear"), share, ONE, decimals=5)
        label = T("剛性パラメータ", "Stiffness parameter")
        a = steps.step("μ", label, span * sqrt(kappa * tension / bridge.bending_stiffness), ONE, decimals=4, key=key)
        label = T("単位等分布荷重によるたわみの面積", "Area of the deflection under a unit uniform load")
        integral = span**3 / tension * (1 - 12 * kappa * (1 - 2 * tanh(a / 2) / a) / a**2) / 12
        area = steps.step("Fq", label, integral, per_force(bridge.code, 3))
        label = T("単位水平張力によるケーブル端の変位", "Movement of the cable's end under a unit tension")
        movement = bridge.cable.flexibility + bridge.cable.curvature**2 * area
        flexibility = steps.step("δH", label, movement, per_force(bridge.code, 1))
        return cls(span, tension, kappa, a, flexibility)

    def uniform_moment(self, at: Operand) -> Expr:
        a = self.a
        return self.kappa * (self.span / a) ** 2 * _e(a * at) * _e(a * (1 - at)) / (1 + exp(-a))

    def uniform_shear(self, at: Operand) -> Expr:
        a = self.a
        return self.kappa * self.span / a * (exp(-a * at) - exp(-a * (1 - at))) / (1 + exp(-a))

    def uniform_end_shear(self) -> Expr:
        return self.kappa * self.span / self.a * tanh(self.a / 2)

    def uniform_deflection(self, at: Operand, moment: Expr) -> Expr:
        """The tension carries what the beam's own moment leaves of a simple beam's."""
        return (self.span**2 * at * (1 - at) / 2 - moment) / self.tension

    def point_moment(self, left: float, right: float) -> Expr:
        """One position is the section's and the other the load's. By reciprocity it does not matter which."""
        a = self.a
        decay = 1 if left == right else exp(-a * (right - left))
        return self.kappa * self.span * decay * _e(2 * a * left) * _e(2 * a * (1 - right)) / (2 * a * _e(2 * a))

    def moment_under_load(self, at: Cell) -> Expr:
        a = self.a
        return self.kappa * self.span * _e(2 * a * at) * _e(2 * a * (1 - at)) / (2 * a * _e(2 * a))

    def shear_under_load(self, at: Operand) -> Expr:
        """The load stands just right of the section."""
        a = self.a
        return self.kappa * (1 + exp(-(2 * a * at))) * _e(2 * a * (1 - at)) / (2 * _e(2 * a))

    def deflection_area(self, to: Operand) -> Expr:
        """Returns the integral of the uniform load's deflection from the left end."""
        a = self.a
        of_moment = to - _e(a * to) * (1 + exp(-a * (1 - to))) / (a * (1 + exp(-a)))
        return self.span**3 / self.tension * (to**2 / 4 - to**3 / 6 - self.kappa * of_moment / a**2)

    def partial_moment(self, at: Operand, to: Operand) -> Expr:
        """The uniform load reaches from the left end to a point that is not beyond the section."""
        a = self.a
        shape = exp(-a * (at - to)) * _e(a * to) ** 2 * _e(2 * a * (1 - at)) / _e(2 * a)
        return self.kappa * self.span**2 / (2 * a**2) * shape
