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

THETA, TORSION = T("曲げ剛性パラメータ", "Flexural parameter"), T("ねじり剛性パラメータ", "Torsion parameter")
DISTRIBUTION = T("分配係数", "Distribution")
_EQUATIONS = (
    "   -w(j-1)/2 + (1+d0)·w(j) - w(j+1)/2 - f2·m(j) = d2·p(j)",
    "   -m(j-1)/2 + (1+c0)·m(j) - m(j+1)/2 - c1·w(j) = c2·p(j)",
    "   e1·w(0) - e0·w(1) - f1·m(1) = e2·p(0),  m(0) = 0",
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
            f"版の幅を n = {divisions} 等分し、1区間の長さと横方向の曲げ剛性を 1 にとると、幅員方向のたわみ w は "
            "d⁴w/dy⁴ - τ·d²w/dy² + ρ·w = p に従う（島田ほか「エクセルSoft」§8.2、8.3）。",
            "The plate is simply supported at its ends, has free edges and Poisson's ratio 0, and carries a line load "
            f"shaped as half a sine along the span. Its width has n = {divisions} divisions. With one division and the "
            "transverse stiffness as units, the deflection across it obeys d⁴w/dy⁴ - τ·d²w/dy² + ρ·w = p (Shimada and "
            "others, ExcelSoft §8.2 and §8.3).",
        )
    )
    doc.note(
        T(
            "その一般解から、格点 j の荷重 p、たわみ w と曲げモーメント m の間に次の差分式が厳密に成り立つ。"
            "上の2式は内側の格点、最後の行は左の縁の式で、右の縁も対称に立てる。f0～f3 は基本解の1区間先の値である。",
            "Its general solution gives these exact relations among the loads p, deflections w and moments m at the "
            "nodes. The first two hold at an inner node j, and the last line at the left edge. The right edge mirrors "
            "it. f0 to f3 are the basic solutions, one division on.",
        )
    )
    for equation in _EQUATIONS:
        doc.note(equation)


def plate_coefficients(steps: Steps, divisions: int, theta: Cell, torsion: Cell) -> Coefficients:
    def step(symbol: str, label: T, value: Operand, signed: bool = True) -> Cell:
        return steps.step(symbol, label, value, decimals=6, signed=signed)

    root, shape, factor = T("特性方程式の根", "Root"), T("基本解", "Solution"), T("差分式の係数", "Factor")
    t = step("ω", T("1区間の無次元長さ", "Dimensionless division length"), 2 * PI * theta / divisions, False)
    a, b = step("ωa", root, t * sqrt((1 + torsion) / 2), False), step("ωb", root, t * sqrt((1 - torsion) / 2), False)
    rho = step("ρ", T("主桁のばねの項", "Spring term"), t**4, False)
    pull = step("τ", T("ねじりの項", "Twisting term"), 2 * torsion * t**2, False)
    sa, sb = step("Sa", factor, sinh(a) / a, False), step("Sb", factor, where(b > 0, sine(b) / b, 1))
    f0 = step("f0", shape, cosine(b) * cosh(a))
    f1 = step("f1", shape, (sb * cosh(a) + sa * cosine(b)) / 2)
    f2 = step("f2", shape, sa * sb / 2)
    f3 = step("f3", shape, (sb * cosh(a) - sa * cosine(b)) / (2 * t**2))
    c0, c1, c2 = step("c0", factor, f0 - 1 + pull * f2 / 2), step("c1", factor, -rho * f2), step("c2", factor, f1 / 2)
    d0, d2 = step("d0", factor, f0 - 1 - pull * f2 / 2), step("d2", factor, -f3 / 2)
    u = step("e0", factor, pull * f1 - rho * f3)
    e1, e2 = step("e1", factor, rho * f1 * f2 + u * (1 + d0)), step("e2", factor, f1**2 - u * f3)
    return Coefficients(rho, f1, f2, c0, c1, c2, d0, d2, u, e1, e2)


def explain_solution(doc: Chapter, divisions: int) -> None:
    size = 2 * (divisions + 1)
    doc.note(
        T(
            f"この {size} 元の連立方程式を G·X = R と書き、印刷範囲の右の作業欄で逆行列により解く。"
            "分配係数は K = n·ρ·w で、その点のたわみの、荷重を幅全体に均したときのたわみに対する比である。"
            "行は着目点、列は荷重の位置を表す。",
            f"These {size} equations are G·X = R, and the working area solves them by MINVERSE and MMULT. "
            "K = n·ρ·w is a point's deflection over that under the same load spread across the width. A row is a "
            "point, and a column a load position.",
        )
    )


def solve_plate(doc: Chapter, divisions: int, c: Coefficients, title: Words, key: str) -> Plate:
    """W and M are solved together: eliminating M first is singular at some stiffnesses."""
    n, nodes = divisions, node_names(divisions)
    unknowns = [f"{letter}{node}" for letter in "wm" for node in nodes]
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
    g = doc.matrix("G", of(title, T("係数行列", "equations")), (unknowns, unknowns), left, printed=False, decimals=5)
    r = doc.matrix("R", of(title, T("荷重項", "loads")), (unknowns, nodes), right, printed=False, decimals=5)
    inverted = inverse(doc, "inv(G)", of(title, T("逆行列", "inverse")), g, printed=False, decimals=5)
    x = product(doc, "X", of(title, T("解", "solution")), inverted, r, printed=False, decimals=5).span.rows
    rows = [[n * c.rho * w for w in row] for row in x[:first_m]]
    return Plate(doc.matrix("K", title, (nodes, nodes), rows, decimals=4, key=key), [list(m) for m in x[first_m:]])
