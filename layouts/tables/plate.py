"""INFSLAB: Guyon-Massonnet coefficients for any torsion parameter, beside those for 0 and 1.

Each of the three cases is solved directly, by the difference equations of Shimada and others, ExcelSoft, §8.2 and §8.3:
see chapters/orthotropic_plate.py. Massonnet's interpolation between the two limits is only drawn, for comparison.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Document, Expr, Field, Matrix, Number, Point, T, Words, of, sqrt
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.orthotropic_plate import (
    DISTRIBUTION,
    THETA,
    TORSION,
    Coefficients,
    Plate,
    explain_equations,
    explain_plate,
    explain_solution,
    node_names,
    plate_coefficients,
    solve_plate,
)
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check, table_book

_THETA = Field(
    "theta",
    THETA,
    "θ",
    Number(0.05, 10, typical=(0.1, 3)),
    default=1,
    hint=T(
        "θ = (b/L)·(Bx/By)^(1/4)。b は幅の半分、L は支間、Bx と By は単位幅の橋軸方向と横方向の曲げ剛性",
        "θ = (b/L)·(Bx/By)^(1/4), with b half the width, L the span, and Bx and By the stiffnesses per width along "
        "and across",
    ),
)
_TORSION = Field(
    "torsion",
    TORSION,
    "α",
    Number(0, 1, typical=(0, 1)),
    default=0.25,
    hint=T(
        "α = H/√(Bx·By)。H は版の式 Bx·w,xxxx + 2H·w,xxyy + By·w,yyyy = p のもの。0 はねじり剛性のない格子、"
        "1 は等方性版",
        "α = H/√(Bx·By), with H as in Bx·w,xxxx + 2H·w,xxyy + By·w,yyyy = p. It is 0 for a grid without torsion, "
        "and 1 for an isotropic plate",
    ),
)
_PURPOSE = T(
    "直交異方性版の幅を {} 等分した格点で、ギヨン・マソネの荷重分配係数を、内挿によらず直接求める。",
    "Finds Guyon and Massonnet's distribution at the nodes of {} divisions across an orthotropic plate, "
    "directly and with no interpolation.",
)
_ASSUMPTIONS = [
    T(
        "版は矩形で、両端を単純支持、両縁を自由とする。ポアソン比は 0 とする。",
        "The plate is a rectangle with simply supported ends and free edges. Poisson's ratio is 0.",
    ),
    T(
        "K の幅方向の真の平均は 1 であるが、格点の値の平均は 1 にならない。補正はしない。",
        "The true mean of K across the width is 1, but that of its nodal values is not. It is not adjusted.",
    ),
]
_LIMITS = [
    T(
        "荷重は支間方向の正弦半波の1項だけである。集中荷重の直下と支点の近くでは、これより分配されにくい。",
        "The load is one half sine along the span. Under a point load, and near a support, it is shared less.",
    )
]
_MOMENTS = T(
    "μ = 2·m/n とする。線荷重の振幅が p のとき、支間中央の単位幅の曲げモーメントは μ·p·b で、下縁引張を正とする。",
    "μ = 2·m/n. Under a line load of amplitude p the moment per length at midspan is μ·p·b, sagging positive.",
)
_INTERPOLATION = T(
    "マソネの内挿 K0 + (K1 - K0)·√α を比較のために描く。K0、K1 は α = 0、1 の K である。これは近似で、"
    "直接の解とは一致しない。",
    "Massonnet's interpolation K0 + (K1 - K0)·√α is drawn for comparison, with K0 and K1 those of α = 0 and 1. "
    "It is an approximation, and differs from the direct solution.",
)


@dataclass(frozen=True)
class _Case:
    """One value of the torsion parameter, and the key of its coefficients."""

    name: T
    key: str


_GIVEN = _Case(T("入力の α", "Given α", id="given_α"), "distribution")
_NO_TORSION = _Case(T("α = 0", "No torsion", id="no_torsion"), "distribution_no_torsion")
_FULL_TORSION = _Case(T("α = 1", "Full torsion", id="full_torsion"), "distribution_full_torsion")


def lay_out(name: BookName) -> Document:
    divisions = name.counts["divisions"]
    doc = table_book(name, _PURPOSE.format(str(divisions)), _ASSUMPTIONS, _LIMITS)
    doc.inputs.group(T("版", "Plate"))
    theta = doc.inputs.add(_THETA)
    torsion = doc.inputs.add(_TORSION)

    chapter = doc.chapter(
        T("直交異方性版の荷重分配", "Distribution by an orthotropic plate", id="distribution_by_an_orthotropic_plate")
    )
    plates = {}
    for case, coefficients in _equations(chapter, divisions, theta, torsion).items():
        title = of(case.name, DISTRIBUTION)
        chapter.section(title)
        chapter.guide(T("行は着目点、列は荷重の位置である。", "A row is a point, and a column a load position."))
        plates[case] = solve_plate(chapter, divisions, coefficients, title, case.key)
    _transverse_moments(chapter, divisions, plates[_GIVEN])
    _figures(chapter, divisions, plates, torsion)
    _check_by_reciprocity(chapter, plates[_GIVEN].distribution)
    return doc


def _equations(chapter: Chapter, divisions: int, theta: Cell, torsion: Cell) -> dict[_Case, Coefficients]:
    chapter.section(T("条件と差分式", "Conditions and equations", id="conditions_and_equations"))
    chapter.guide(
        T(
            "版の幅員方向の微分方程式を、格点の差分式に直す。",
            "The plate's equation across its width becomes difference equations at the nodes.",
        )
    )
    chapter.show(theta, torsion)
    explain_plate(chapter, divisions)
    explain_equations(chapter)
    chapter.note(T("αc は、それぞれの場合の α である。", "αc is the α of each case."))
    torsions: dict[_Case, Expr] = {_GIVEN: torsion, _NO_TORSION: Const(0), _FULL_TORSION: Const(1)}
    coefficients = {}
    with chapter.table(
        T("差分式の係数", "Coefficients of the equations", id="coefficients_of_the_equations"), T("場合", "Case")
    ) as table:
        for case, value in torsions.items():
            row = table.row(case.name)
            alpha = row.step("αc", TORSION, value, decimals=3)
            coefficients[case] = plate_coefficients(row, divisions, theta, alpha)
    explain_solution(chapter, divisions)
    return coefficients


def _transverse_moments(chapter: Chapter, divisions: int, plate: Plate) -> None:
    chapter.section(T("横方向の曲げモーメント", "Transverse moment", id="transverse_moment"))
    chapter.guide(
        T(
            "同じ解から、横方向の曲げモーメントの係数を求める。",
            "The same solution gives the coefficients of the transverse moment.",
        )
    )
    chapter.note(_MOMENTS)
    nodes = node_names(divisions)
    rows = [[2 * moment / divisions for moment in row] for row in plate.moments]
    title = of(_GIVEN.name, T("モーメントの係数", "moment coefficients", id="moment_coefficients"))
    chapter.matrix("μ", title, (nodes, nodes), rows, decimals=4, key="transverse_moment")


def _figures(chapter: Chapter, divisions: int, plates: dict[_Case, Plate], torsion: Cell) -> None:
    """Draws the lines of the edge, the quarter point and the middle."""
    root_of_torsion = chapter.work("√α", sqrt(torsion))
    chapter.section(T("影響線", "Influence lines", id="influence_lines"))
    chapter.guide(
        T(
            "ねじり剛性による分配の違いを図で比べる。",
            "The figures compare the distribution at each torsional stiffness.",
        )
    )
    chapter.note(_INTERPOLATION)
    axis = Axis(T("荷重の位置（格点の番号）", "Load at node number"), (0, divisions), 1 if divisions <= 12 else 2)
    for node in sorted({0, divisions // 4, divisions // 2}):
        rows = {case: plate.distribution.span.rows[node] for case, plate in plates.items()}
        limits = zip(rows[_NO_TORSION], rows[_FULL_TORSION], strict=True)
        interpolated = [k0 + (k1 - k0) * root_of_torsion for k0, k1 in limits]
        lines: dict[Words, list[Point]] = {case.name: list(enumerate(row)) for case, row in rows.items()}
        lines[T("マソネの内挿", "Massonnet", id="massonnet")] = list(enumerate(interpolated))
        line_figures(chapter, T("格点 {}", "Node {}", id="node {}").format(str(node)), lines, axis, "K")


def _check_by_reciprocity(chapter: Chapter, distribution: Matrix) -> None:
    chapter.section(T("検算", "Check", id="check"))
    chapter.guide(T("分配係数が相反定理を満たすことを確かめる。", "The coefficients must satisfy reciprocity."))
    chapter.note(T("相反定理により、K は対称な行列になる。", "By reciprocity, K is symmetric."))
    nodes = range(len(distribution.row_names))
    differences = [[distribution[i, k] - distribution[k, i] for k in nodes] for i in nodes]
    self_check(chapter, "reciprocity", RECIPROCITY, distribution.row_names, differences)
