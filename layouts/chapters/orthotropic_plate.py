"""Guyon-Massonnet coefficients of an orthotropic plate, from exact difference equations (Shimada and others, §8.3)."""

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

THETA, TORSION = T("曲げ剛性係数", "Flexural parameter"), T("ねじり剛性係数", "Torsion parameter")
DISTRIBUTION = T("分配係数", "Distribution")
_EQUATIONS = (
    "   -W(j-1)/2 + (1+D0)·W(j) - W(j+1)/2 - f2·M(j) = D2·P(j)",
    "   -M(j-1)/2 + (1+C0)·M(j) - M(j+1)/2 - C1·W(j) = C2·P(j)",
    "   E1·W(0) - u·W(1) - f1·M(1) = E2·P(0),  M(0) = 0",
)


@dataclass(frozen=True)
class Coefficients:
    """Of the difference equations. Their names are the page's symbols."""

    rho: Cell
    f1: Cell
    f2: Cell
    c0: Cell
    c1: Cell
    c2: Cell
    d0: Cell
    d2: Cell
    u: Cell
    e1: Cell
    e2: Cell


@dataclass(frozen=True)
class Plate:
    distribution: Matrix
    moments: list[list[Cell]]
    """M at each node under a unit load at each node, with a division as the unit of length."""


def node_names(divisions: int) -> list[Words]:
    return [str(node) for node in range(divisions + 1)]


def explain_plate(doc: Chapter, divisions: int) -> None:
    doc.note(
        T(
            "両端を単純支持、両縁を自由、ポアソン比を 0 とした直交異方性版に、支間方向に正弦半波の線荷重を載せる。"
            f"幅 2b を n = {divisions} 等分し、格点 0～n のたわみ W と横方向の曲げモーメント M を未知数とする。"
            "次の差分式は格点で厳密に成り立つ。上の2式は内側の格点 j、最後の行は左の縁の式で、右の縁も対称に立てる。",
            "The plate is simply supported at its ends, has free edges and Poisson's ratio 0, and carries a line load "
            f"shaped as half a sine along the span. Its width 2b has n = {divisions} divisions. The unknowns are the "
            "deflections W and transverse moments M at the nodes 0 to n. These difference equations are exact there. "
            "The first two hold at an inner node j, and the last line at the left edge. The right edge mirrors it.",
        )
    )
    for equation in _EQUATIONS:
        doc.note(equation)


def plate_coefficients(steps: Steps, divisions: int, theta: Cell, torsion: Cell) -> Coefficients:
    def step(symbol: str, label: T, value: Operand, signed: bool = True) -> Cell:
        return steps.step(symbol, label, value, decimals=6, signed=signed)

    root, shape, factor = T("特性根", "Root"), T("基本解", "Solution"), T("係数", "Factor")
    t = step("t", T("1区間の長さ", "One division"), 2 * PI * theta / divisions, False)
    a, b = step("A", root, t * sqrt((1 + torsion) / 2), False), step("B", root, t * sqrt((1 - torsion) / 2), False)
    rho = step("ρ", T("ばね", "Spring"), t**4, False)
    pull = step("T", T("ねじりの項", "Twisting"), 2 * torsion * t**2, False)
    sa, sb = step("Sa", factor, sinh(a) / a, False), step("Sb", factor, where(b > 0, sine(b) / b, 1))
    f0 = step("f0", shape, cosine(b) * cosh(a))
    f1 = step("f1", shape, (sb * cosh(a) + sa * cosine(b)) / 2)
    f2 = step("f2", shape, sa * sb / 2)
    f3 = step("f3", shape, (sb * cosh(a) - sa * cosine(b)) / (2 * t**2))
    c0, c1, c2 = step("C0", factor, f0 - 1 + pull * f2 / 2), step("C1", factor, -rho * f2), step("C2", factor, f1 / 2)
    d0, d2 = step("D0", factor, f0 - 1 - pull * f2 / 2), step("D2", factor, -f3 / 2)
    u = step("u", factor, pull * f1 - rho * f3)
    e1, e2 = step("E1", factor, rho * f1 * f2 + u * (1 + d0)), step("E2", factor, f1**2 - u * f3)
    return Coefficients(rho, f1, f2, c0, c1, c2, d0, d2, u, e1, e2)


def solve_plate(doc: Chapter, divisions: int, c: Coefficients, title: Words, key: str) -> Plate:
    """W and M are solved together: eliminating M first is singular at some stiffnesses."""
    n, nodes = divisions, node_names(divisions)
    unknowns = [f"{letter}{node}" for letter in "WM" for node in nodes]
    left: list[list[Operand]] = [[0] * len(unknowns) for _ in unknowns]
    right: list[list[Operand]] = [[0] * len(nodes) for _ in unknowns]
    first_m = n + 1
    for edge, inner in (0, 1), (n, n - 1):
        left[edge][edge], left[edge][inner], left[edge][first_m + inner] = c.e1, -c.u, -c.f1
        right[edge][edge], left[first_m + edge][first_m + edge] = c.e2, 1
    for j in range(1, n):
        w, m = j, first_m + j
        left[w][w - 1 : w + 2], left[w][m], right[w][j] = (-0.5, 1 + c.d0, -0.5), -c.f2, c.d2
        left[m][m - 1 : m + 2], left[m][w], right[m][j] = (-0.5, 1 + c.c0, -0.5), -c.c1, c.c2
    doc.note(
        T(
            f"この {len(unknowns)} 元の連立方程式を G·X = R と書き、X = MMULT(MINVERSE(G), R) を作業域で解く。"
            "分配係数は K = n·ρ·W で、その点のたわみの、荷重を幅全体に均したときのたわみに対する比である。"
            "行は着目点、列は荷重の位置を表す。",
            f"These {len(unknowns)} equations are G·X = R, and the working area solves X = MMULT(MINVERSE(G), R). "
            "K = n·ρ·W is a point's deflection over that under the same load spread across the width. A row is a "
            "point, and a column a load position.",
        )
    )
    g = doc.matrix("G", of(title, T("係数行列", "equations")), (unknowns, unknowns), left, printed=False, decimals=5)
    r = doc.matrix("R", of(title, T("荷重項", "loads")), (unknowns, nodes), right, printed=False, decimals=5)
    inverted = inverse(doc, "inv(G)", of(title, T("逆行列", "inverse")), g, printed=False, decimals=5)
    x = product(doc, "X", of(title, T("解", "solution")), inverted, r, printed=False, decimals=5).span.rows
    rows = [[n * c.rho * w for w in row] for row in x[:first_m]]
    return Plate(doc.matrix("K", title, (nodes, nodes), rows, decimals=4, key=key), [list(m) for m in x[first_m:]])
