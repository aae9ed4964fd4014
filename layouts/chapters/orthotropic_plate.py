"""Guyon-Massonnet coefficients of an orthotropic plate, from difference equations that are exact at the nodes.

Under a line load shaped as half a sine along the span, a strip across the plate is a beam on an elastic foundation,
with a term for torsion. Its general solution relates the loads, deflections and moments at neighbouring nodes. The
equations of the inner nodes are those of Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft (ExcelSoft),
§8.2 and §8.3, with the roots under its equation 8.5 corrected. The equations of the free edges are derived here.
"""

from dataclasses import dataclass

from xlgen.calc import (
    PI,
    Cell,
    Chapter,
    Matrix,
    Operand,
    Steps,
    T,
    Words,
    cosh,
    cosine,
    inverse,
    of,
    product,
    sine,
    sinh,
    sqrt,
    where,
)
from xlgen_layouts.codes.publications import EXCELSOFT

THETA = T("曲げ剛性パラメータ", "Flexural parameter")
TORSION = T("ねじり剛性パラメータ", "Torsion parameter")
DISTRIBUTION = T("分配係数", "Distribution", id="distribution")
_EQUATIONS = (
    "   -w(j-1)/2 + (1+d0)·w(j) - w(j+1)/2 - f2·m(j) = d2·p(j)",
    "   -m(j-1)/2 + (1+c0)·m(j) - m(j+1)/2 - c1·w(j) = c2·p(j)",
    "   e1·w(0) - e0·w(1) - f1·m(1) = e2·p(0),  m(0) = 0",
)

_Rows = list[list[Operand]]


@dataclass(frozen=True)
class Coefficients:
    """The coefficients of the difference equations, named by their symbols on the page."""

    rho: Cell
    f1: Cell
    f2: Cell
    c0: Cell
    c1: Cell
    c2: Cell
    d0: Cell
    d2: Cell
    e0: Cell
    e1: Cell
    e2: Cell


@dataclass(frozen=True)
class Plate:
    distribution: Matrix
    moments: list[list[Cell]]
    """These are the moments at each node under a unit load at each node, with a division as the unit of length."""


def node_names(divisions: int) -> list[Words]:
    return [str(node) for node in range(divisions + 1)]


def explain_plate(chapter: Chapter, divisions: int) -> None:
    """Prints the model."""
    chapter.cite(EXCELSOFT.at("§8.2, §8.3"))
    chapter.note(
        T(
            "両端を単純支持、両縁を自由、ポアソン比を 0 とした直交異方性版に、支間方向に正弦半波の線荷重を載せる。"
            f"版の幅を n = {divisions} 等分し、1区間の長さと横方向の曲げ剛性を 1 にとると、幅員方向のたわみ w は "
            "d⁴w/dy⁴ - τ·d²w/dy² + ρ·w = p に従う。",
            "The plate is simply supported at its ends, has free edges and Poisson's ratio 0, and carries a line load "
            f"shaped as half a sine along the span. Its width has n = {divisions} divisions. With one division and the "
            "transverse stiffness as units, the deflection across it obeys d⁴w/dy⁴ - τ·d²w/dy² + ρ·w = p.",
        )
    )


def explain_equations(chapter: Chapter) -> None:
    chapter.note(
        T(
            "その一般解から、格点 j の荷重 p、たわみ w と曲げモーメント m の間に次の差分式が厳密に成り立つ。"
            "上の2式は内側の格点、最後の行は左の縁の式で、右の縁も対称に立てる。f0～f3 は基本解の1区間先の値である。",
            "Its general solution gives these exact relations among the loads p, deflections w and moments m at the "
            "nodes. The first two hold at an inner node j, and the last line at the left edge. The right edge mirrors "
            "it. f0 to f3 are the basic solutions, one division on.",
        )
    )
    for equation in _EQUATIONS:
        chapter.note(equation)


def plate_coefficients(steps: Steps, divisions: int, theta: Cell, torsion: Cell) -> Coefficients:
    """Writes the roots of the characteristic equation, the basic solutions, and the coefficients that they give."""

    def step(symbol: str, label: T, value: Operand, signed: bool = True) -> Cell:
        return steps.step(symbol, label, value, decimals=6, signed=signed)

    label = T("1区間の無次元長さ", "Dimensionless division length")
    omega = step("ω", label, 2 * PI * theta / divisions, signed=False)
    root = T("特性方程式の根", "Root")
    omega_a = step("ωa", root, omega * sqrt((1 + torsion) / 2), signed=False)
    omega_b = step("ωb", root, omega * sqrt((1 - torsion) / 2), signed=False)
    rho = step("ρ", T("橋軸方向の剛性の係数", "Spring term"), omega**4, signed=False)
    tau = step("τ", T("ねじり剛性の係数", "Twisting term"), 2 * torsion * omega**2, signed=False)

    factor = T("差分式の係数", "Factor")
    sa = step("Sa", factor, sinh(omega_a) / omega_a, signed=False)
    sb = step("Sb", factor, where(omega_b > 0, sine(omega_b) / omega_b, 1))  # ωb is 0 in an isotropic plate

    solution = T("基本解", "Solution")
    f0 = step("f0", solution, cosine(omega_b) * cosh(omega_a))
    f1 = step("f1", solution, (sb * cosh(omega_a) + sa * cosine(omega_b)) / 2)
    f2 = step("f2", solution, sa * sb / 2)
    f3 = step("f3", solution, (sb * cosh(omega_a) - sa * cosine(omega_b)) / (2 * omega**2))

    c0 = step("c0", factor, f0 - 1 + tau * f2 / 2)
    c1 = step("c1", factor, -rho * f2)
    c2 = step("c2", factor, f1 / 2)
    d0 = step("d0", factor, f0 - 1 - tau * f2 / 2)
    d2 = step("d2", factor, -f3 / 2)
    e0 = step("e0", factor, tau * f1 - rho * f3)
    e1 = step("e1", factor, rho * f1 * f2 + e0 * (1 + d0))
    e2 = step("e2", factor, f1**2 - e0 * f3)
    return Coefficients(rho, f1, f2, c0, c1, c2, d0, d2, e0, e1, e2)


def explain_solution(chapter: Chapter, divisions: int) -> None:
    """Prints how the equations are solved, and what the coefficient K means."""
    size = 2 * (divisions + 1)
    chapter.note(
        T(
            f"この {size} 元の連立方程式を G·X = R と書き、逆行列により解く。"
            "分配係数は K = n·ρ·w で、その点のたわみの、荷重を幅全体に均したときのたわみに対する比である。"
            "行は着目点、列は荷重の位置を表す。",
            f"These {size} equations are G·X = R, and are solved by inverting G. "
            "K = n·ρ·w is a point's deflection over that under the same load spread across the width. A row is a "
            "point, and a column a load position.",
        )
    )


def solve_plate(chapter: Chapter, divisions: int, coefficients: Coefficients, title: Words, key: str) -> Plate:
    """Solves for w and m together, since eliminating m first is singular at some stiffnesses."""
    nodes = node_names(divisions)
    unknowns = [f"{letter}{node}" for letter in "wm" for node in nodes]
    left, right = _difference_equations(divisions, coefficients)

    label = of(title, T("係数行列", "equations", id="equations"))
    equations = chapter.matrix("G", label, (unknowns, unknowns), left, printed=False, decimals=5)
    loads = chapter.matrix(
        "R", of(title, T("荷重項", "loads", id="loads")), (unknowns, nodes), right, printed=False, decimals=5
    )
    inverted = inverse(
        chapter, "inv(G)", of(title, T("逆行列", "inverse", id="inverse")), equations, printed=False, decimals=5
    )
    solution = product(
        chapter, "X", of(title, T("解", "solution", id="solution")), inverted, loads, printed=False, decimals=5
    )

    deflections = solution.span.rows[: len(nodes)]
    moments = solution.span.rows[len(nodes) :]
    rows = [[divisions * coefficients.rho * deflection for deflection in row] for row in deflections]
    distribution = chapter.matrix("K", title, (nodes, nodes), rows, decimals=4, key=key)
    return Plate(distribution, [list(row) for row in moments])


def _difference_equations(divisions: int, coefficients: Coefficients) -> tuple[_Rows, _Rows]:
    """Returns G and R. The unknowns are the deflections w of all nodes, and then their moments m."""
    nodes = divisions + 1
    left: _Rows = [[0] * (2 * nodes) for _ in range(2 * nodes)]
    right: _Rows = [[0] * nodes for _ in range(2 * nodes)]

    for edge, neighbour in (0, 1), (divisions, divisions - 1):
        left[edge][edge] = coefficients.e1
        left[edge][neighbour] = -coefficients.e0
        left[edge][nodes + neighbour] = -coefficients.f1
        right[edge][edge] = coefficients.e2
        left[nodes + edge][nodes + edge] = 1  # a free edge has no moment

    for node in range(1, divisions):
        w = node
        m = nodes + node
        left[w][w - 1 : w + 2] = -0.5, 1 + coefficients.d0, -0.5
        left[w][m] = -coefficients.f2
        right[w][node] = coefficients.d2
        left[m][m - 1 : m + 2] = -0.5, 1 + coefficients.c0, -0.5
        left[m][w] = -coefficients.c1
        right[m][node] = coefficients.c2
    return left, right
