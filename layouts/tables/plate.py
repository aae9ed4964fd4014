"""INFSLAB: Guyon-Massonnet coefficients for any torsion parameter, beside those for 0 and 1."""

from xlgen.calc import Cell, Chapter, Const, Document, Field, Matrix, Number, Point, T, Words, of, sqrt
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.orthotropic_plate import (
    DISTRIBUTION,
    THETA,
    TORSION,
    explain_plate,
    explain_solution,
    node_names,
    plate_coefficients,
    solve_plate,
)
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check, table_book

_FIELDS = (
    Field(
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
    ),
    Field(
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
    ),
)
_CASES = {
    "distribution": T("入力の α", "Given α"),
    "distribution_no_torsion": T("α = 0", "No torsion"),
    "distribution_full_torsion": T("α = 1", "Full torsion"),
}


def lay_out(name: BookName) -> Document:
    assert name.count is not None
    n, nodes = name.count, node_names(name.count)
    doc = _book(name)
    doc.inputs.group(T("版", "Plate"))
    theta, torsion = map(doc.inputs.add, _FIELDS)
    page = doc.chapter(T("直交異方性版の荷重分配", "Distribution by an orthotropic plate"))
    page.section(T("条件と差分式", "Conditions and equations"))
    page.show(theta, torsion)
    explain_plate(page, n)
    page.note(T("αc は、それぞれの場合の α である。", "αc is the α of each case."))
    with page.table(T("差分式の係数", "Coefficients of the equations"), T("場合", "Case")) as table:
        rows = [table.row(case) for case in _CASES.values()]
        factors = [
            plate_coefficients(row, n, theta, row.step("αc", TORSION, value, decimals=3))
            for row, value in zip(rows, (torsion, Const(0), Const(1)), strict=True)
        ]
    explain_solution(page, n)
    plates = []
    for (key, case), own in zip(_CASES.items(), factors, strict=True):
        page.section(of(case, DISTRIBUTION))
        plates.append(solve_plate(page, n, own, of(case, DISTRIBUTION), key))
    page.section(T("横方向の曲げモーメント", "Transverse moment"))
    page.note(
        T(
            "μ = 2·m/n とする。線荷重の振幅が p のとき、支間中央の単位幅の曲げモーメントは μ·p·b で、"
            "下縁引張を正とする。",
            "μ = 2·m/n. Under a line load of amplitude p the moment per length at midspan is μ·p·b, sagging positive.",
        )
    )
    moments = [[2 * moment / n for moment in row] for row in plates[0].moments]
    title = of(_CASES["distribution"], T("モーメントの係数", "moment coefficients"))
    page.matrix("μ", title, (nodes, nodes), moments, decimals=4, key="transverse_moment")
    _figures(page, n, [plate.distribution for plate in plates], page.work("√α", sqrt(torsion)))
    page.section(T("検算", "Check"))
    page.note(T("相反定理により、K は対称な行列になる。", "By reciprocity, K is symmetric."))
    k = plates[0].distribution
    self_check(
        page, "reciprocity", RECIPROCITY, nodes, [[k[i, j] - k[j, i] for j in range(n + 1)] for i in range(n + 1)]
    )
    return doc


def _book(name: BookName) -> Document:
    return table_book(
        name,
        T(
            "直交異方性版の幅を {} 等分した格点で、ギヨン・マソネの荷重分配係数を、内挿によらず直接求める。",
            "Finds Guyon and Massonnet's distribution at the nodes of {} divisions across an orthotropic plate, "
            "directly and with no interpolation.",
        ).format(str(name.count)),
        [
            T(
                "版は矩形で、両端を単純支持、両縁を自由とする。ポアソン比は 0 とする。",
                "The plate is a rectangle with simply supported ends and free edges. Poisson's ratio is 0.",
            ),
            T(
                "K の幅方向の真の平均は 1 であるが、格点の値の平均は 1 にならない。補正はしない。",
                "The true mean of K across the width is 1, but that of its nodal values is not. It is not adjusted.",
            ),
        ],
        [
            T(
                "荷重は支間方向の正弦半波の1項だけである。集中荷重の直下と支点の近くでは、これより分配されにくい。",
                "The load is one half sine along the span. Under a point load, and near a support, it is shared less.",
            )
        ],
    )


def _figures(page: Chapter, n: int, cases: list[Matrix], root: Cell) -> None:
    page.section(T("影響線", "Influence lines"))
    page.note(
        T(
            "マソネの内挿 K0 + (K1 - K0)·√α を比較のために描く。K0、K1 は α = 0、1 の K である。これは近似で、"
            "直接の解とは一致しない。",
            "Massonnet's interpolation K0 + (K1 - K0)·√α is drawn for comparison, with K0 and K1 those of α = 0 and 1. "
            "It is an approximation, and differs from the direct solution.",
        )
    )
    axis = Axis(T("荷重の位置（格点の番号）", "Load at node number"), (0, n), 1 if n <= 12 else 2)
    for node in dict.fromkeys((0, n // 4, n // 2)):
        rows = [case.span.rows[node] for case in cases]
        lines: dict[Words, list[Point]] = {
            case: list(enumerate(row)) for case, row in zip(_CASES.values(), rows, strict=True)
        }
        lines[T("マソネの内挿", "Massonnet")] = list(
            enumerate(none + (full - none) * root for none, full in zip(*rows[1:], strict=True))
        )
        line_figures(page, T("格点 {}", "Node {}").format(str(node)), lines, axis, "K")
