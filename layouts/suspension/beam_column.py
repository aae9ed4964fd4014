"""The trusses as one beam under the cables' tension. Every exponent is negative, so nothing overflows."""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, Operand, Steps, T, exp, sqrt, tanh
from xlgen.calc.units import ONE
from xlgen_layouts.chapters.influence.algebra import per_force
from xlgen_layouts.suspension.structure import Structure


def _rise(exponent: Expr) -> Expr:
    return 1 - exp(-exponent)


@dataclass(frozen=True)
class BeamColumn:
    """Positions are shares of the span. The cable's uplift is not in these effects."""

    span: Cell
    tension: Cell
    kappa: Cell
    a: Cell
    flexibility: Cell
    """δH: how far the cable's end moves under a unit thrust."""

    @classmethod
    def under(
        cls, steps: Steps, bridge: Structure, tension: Cell, shears: bool = True, key: str | None = None
    ) -> "BeamColumn":
        span, code = bridge.span, bridge.code
        kappa = steps.step(
            "κ",
            T("せん断変形の係数", "Factor for shear"),
            1 / (1 + tension / bridge.shear) if shears else 1,
            ONE,
            decimals=5,
        )
        a = steps.step(
            "a",
            T("剛性パラメータ", "Stiffness parameter"),
            span * sqrt(kappa * tension / bridge.bending),
            ONE,
            decimals=4,
            key=key,
        )
        area = span**3 / tension * (1 - 12 * kappa * (1 - 2 * tanh(a / 2) / a) / a**2) / 12
        area = steps.step("S", T("単位等分布荷重のたわみの面積", "Area of the deflection"), area, per_force(code, 3))
        flexibility = bridge.cable.flexibility + bridge.cable.curvature**2 * area
        label = T("単位の水平張力による変位", "Flexibility")
        return cls(span, tension, kappa, a, steps.step("δH", label, flexibility, per_force(code, 1)))

    def uniform_moment(self, at: Operand) -> Expr:
        a = self.a
        return self.kappa * (self.span / a) ** 2 * _rise(a * at) * _rise(a * (1 - at)) / (1 + exp(-a))

    def uniform_shear(self, at: Operand) -> Expr:
        a = self.a
        return self.kappa * self.span / a * (exp(-a * at) - exp(-a * (1 - at))) / (1 + exp(-a))

    def uniform_deflection(self, at: Operand, moment: Expr) -> Expr:
        return (self.span**2 * at * (1 - at) / 2 - moment) / self.tension

    def point_moment(self, left: Operand, right: Operand) -> Expr:
        """The section and the load, whichever is where."""
        a = self.a
        between = 1 if left is right or (isinstance(left, float) and left == right) else exp(-a * (right - left))
        return (
            self.kappa * self.span * between * _rise(2 * a * left) * _rise(2 * a * (1 - right)) / (2 * a * _rise(2 * a))
        )

    def deflection_area(self, to: Operand) -> Expr:
        """Of the uniform load's deflection, from the left end."""
        a = self.a
        bent = to - _rise(a * to) * (1 + exp(-a * (1 - to))) / (a * (1 + exp(-a)))
        return self.span**3 / self.tension * (to**2 / 4 - to**3 / 6 - self.kappa * bent / a**2)

    def partial_moment(self, at: Operand, to: Operand) -> Expr:
        """Under a unit load from the left end to a point that is not beyond the section."""
        a = self.a
        shape = exp(-a * (at - to)) * _rise(a * to) ** 2 * _rise(2 * a * (1 - at)) / _rise(2 * a)
        return self.kappa * self.span**2 / (2 * a**2) * shape
