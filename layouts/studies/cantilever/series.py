"""The shear at the fixed edge of a plate that is one unit wide and five long.

The shear of a semi-infinite plate has a closed form, and a mirror load of opposite sign beyond each end makes that end
a simple support. A sine series along the slab then adds the effect of the free edge. It converges in ten terms, where a
series for the whole shear would need hundreds. This solution is derived here.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xlgen.calc import PI, Cell, Chapter, Expr, Row, T, Words, arctangent, exp, logarithm, of, sine, where
from xlgen_layouts.studies.cantilever.conditions import LENGTH, Patch

_ORDERS = range(1, 20, 2)
WORKED_ORDER = 3  # the first would hide the order in k = 1·π/5
ORDER = T("次数", "Order")
HALF_PLANE = T("半無限板", "Semi-infinite plate", id="semi_infinite_plate")
HALF_PLANE_SYMBOLS = "W(y)", "W(y+5)", "W(y-5)"
_METHOD = T(
    "長さは張出し長 a を単位とする。式の 5 は版の長さである。固定辺のせん断力は、"
    "半無限板の解（両端の支持は鏡像の荷重で表す）に、"
    "自由辺の影響を表す正弦級数を加えて求める。この級数は 10 項で十分に収束する。",
    "Lengths are in overhangs, and 5 is the slab's length. The shear at the fixed edge is that of a semi-infinite "
    "plate, with mirror loads for the "
    "supported ends, plus a sine series for the free edge. Ten terms of that series are enough.",
)


@dataclass(frozen=True)
class Term:
    """One order of the series: its wave number k, and the constants that the page calls A to D."""

    order: int
    k: Cell
    a: Cell
    b: Cell
    c: Cell
    d: Cell

    @property
    def name(self) -> str:
        return _name(self.order)

    def free_edge_effect(self, patch: Patch) -> Expr:
        """Returns η, what the free edge adds to the part of this order's load that the fixed edge takes."""

        def integral(p: Expr, q: Expr, x: Expr) -> Expr:
            return (p + q * (1 + self.k * x)) * exp(-self.k * x)

        def from_fixed_edge(x: Expr) -> Expr:
            return integral(self.a - 1, self.b - 1, x)  # less 1, which is the semi-infinite plate's part

        def from_free_edge(x: Expr) -> Expr:
            return integral(self.c, self.d, 1 - x)

        near = patch.offset
        far = patch.far_side
        over_patch = from_fixed_edge(near) - from_fixed_edge(far) + from_free_edge(far) - from_free_edge(near)
        return over_patch / (self.k * patch.across)

    def shear(self, free_edge_effect: Expr, along: Expr) -> Expr:
        """Returns this order's part of V·a/P, facing the centre of a patch of that length."""
        return 4 * sine(self.k * along / 2) * free_edge_effect / (LENGTH * self.k * along)


class HalfPlaneShears(NamedTuple):
    """The semi-infinite plate's V·a/P from a load, and from its mirror image beyond each end."""

    load: Cell
    first_image: Cell
    second_image: Cell

    @property
    def net(self) -> Expr:
        return self.load - self.first_image - self.second_image


def series_terms(chapter: Chapter, poisson: Cell) -> list[Term]:
    title = T("級数の係数", "Coefficients of the series", id="coefficients_of_the_series")
    chapter.section(title)
    chapter.guide(
        T(
            "自由縁の影響を表す正弦級数の係数を求める。",
            "These are the coefficients of the sine series that adds the free edge.",
        )
    )
    chapter.note(_METHOD)
    rho = chapter.step("ρ", T("自由辺の係数", "Factor of the free edge"), (1 - poisson) / (3 + poisson), decimals=5)
    with chapter.table(title, ORDER) as table:
        return [_term(table.row(_name(order), explain=order == WORKED_ORDER), order, rho) for order in _ORDERS]


def half_plane_shears(
    chapter: Chapter, title: T, names: Sequence[Words], loads: Sequence[tuple[Patch, Expr]]
) -> list[HalfPlaneShears]:
    """Writes a row of the working area for each load, which is a patch and its distance along the edge."""
    rows = [
        [_half_plane_shear(patch, at) for at in (distance, distance + LENGTH, distance - LENGTH)]
        for patch, distance in loads
    ]
    label = of(title, HALF_PLANE)
    matrix = chapter.matrix("", label, (names, HALF_PLANE_SYMBOLS), rows, printed=False, decimals=5, signed=True)
    return [HalfPlaneShears(*row) for row in matrix.span.rows]


def _name(order: int) -> str:
    return f"m = {order}"


def _term(row: Row, order: int, rho: Cell) -> Term:
    """The constants are written with e^-k alone, so that none grows with the order."""

    def constant(symbol: str, value: Expr) -> Cell:
        return row.step(symbol, T("係数", "Factor"), value, decimals=5, signed=True)

    k = row.step("k", T("波数", "Wavenumber"), order * PI / LENGTH, decimals=5)
    decay = row.step("E", T("減衰", "Decay"), exp(-k), decimals=5)
    determinant = (1 + rho * decay**2) * (1 + decay**2 / rho) + 4 * rho * k**2 * decay**2
    b = constant("B", (1 + rho * decay**2 * (1 - 2 * k)) / determinant)
    d = constant("D", rho * decay * (1 + 2 * k * b) / (1 + rho * decay**2))
    c = constant("C", (d + decay * b / rho) / 2)
    a = constant("A", (1 + b - decay * d) / 2)
    return Term(order, k, a, b, c, d)


def _half_plane_shear(patch: Patch, distance: Expr) -> Expr:
    """Integrates the influence surface over the patch, from the values of its integral at the four corners."""

    def integral(x: Expr, y: Expr) -> Expr:
        return where(x > 0, x * arctangent(y / x), 0) + where(abs(y) > 0, y * logarithm(x**2 + y**2), 0)

    near = patch.offset
    far = patch.far_side
    left = distance - patch.along / 2
    right = distance + patch.along / 2
    over_patch = integral(far, right) - integral(far, left) - integral(near, right) + integral(near, left)
    return over_patch / (PI * patch.across * patch.along)
