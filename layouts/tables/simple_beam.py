"""INFSBEAM: influence matrices of a simple beam."""

from xlgen.calc import Cell, Chapter, Document, Field, Matrix, Number, Operand, T, Words
from xlgen.calc.units import KN_M2, M, Unit
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.simple_beam import BeamMatrices, beam_matrices
from xlgen_layouts.chapters.table_book import self_check, table_book

_MOST_LINES = 4


def lay_out(name: BookName) -> Document:
    assert name.count is not None
    n = name.count
    doc = table_book(
        name,
        T(
            f"支間を {n} 等分した単純梁の、曲げモーメントとたわみの影響値を行列の計算で求める。",
            f"Finds the influence values of moment and deflection of a simple beam of {n} equal divisions, by "
            f"matrices.",
        ),
        [
            T(
                "等断面の梁で、せん断変形は考えない。格点での値は厳密である。",
                "The beam is uniform and has no shear deformation. Values at the points are exact.",
            )
        ],
        [
            T(
                "荷重は格点に載る。図は格点の値を直線で結ぶ。",
                "Loads stand on the points, and the figures join the points by straight lines.",
            )
        ],
    )
    doc.inputs.group(T("梁", "Beam"))
    span = doc.inputs.add(Field("span", T("支間長", "Span"), "L", Number(0.1, 1000), M, 30))
    stiffness = doc.inputs.add(
        Field("stiffness", T("曲げ剛性", "Bending stiffness"), "EI", Number(1, 1e11), KN_M2, 4e6)
    )
    page = doc.chapter(T("係数の行列", "Matrices of coefficients"))
    page.section(T("分割", "Divisions"))
    count = page.step("n", T("分割数", "Divisions"), n, decimals=0)
    panel = page.step("λ", T("格点の間隔", "Length of a division"), span / count)
    page.column(
        "x",
        T("格点の位置", "Positions"),
        [str(i) for i in range(n + 1)],
        [i * panel for i in range(n + 1)],
        M,
        key="il_positions",
    )
    page.section(T("行列の計算", "Matrices"))
    matrices = beam_matrices(page, n, own_book=True)
    _check_by_closed_form(page, n, matrices)
    page = doc.chapter(T("影響線", "Influence lines"))
    page.section(T("曲げモーメント", "Moment"))
    page.note(
        T(
            "行は着目する格点、列は単位荷重の位置である。",
            "A row is a section, and a column is a position of the unit load.",
        )
    )
    scale = page.step("cM", T("T2 に掛ける係数", "Factor on T2"), panel / count, decimals=5)
    _influence(page, T("曲げモーメント", "Moment"), "il_moment", scale, matrices.moment, M)
    page.section(T("たわみ", "Deflection"))
    scale = page.step(
        "cw", T("T5 に掛ける係数", "Factor on T5"), panel**3 / (6 * stiffness * count), MM_PER_MN, decimals=6
    )
    _influence(page, T("たわみ", "Deflection"), "il_deflection", scale, matrices.deflection, MM_PER_MN)
    return doc


def _check_by_closed_form(doc: Chapter, n: int, matrices: BeamMatrices) -> None:
    doc.section(T("検算", "Check"))
    doc.note(
        T(
            "p ≦ q を行と列の番号とすると、T5 は p·(n - q)·(n² - p² - (n - q)²) に等しい。その比と 1 との差を調べる。",
            "With p ≦ q the numbers of the row and the column, T5 equals p·(n - q)·(n² - p² - (n - q)²). Their ratio "
            "is compared with 1.",
        )
    )

    def exact(p: int, q: int) -> int:
        return p * (n - q) * (n**2 - p**2 - (n - q) ** 2)

    rows = [
        [matrices.deflection[i - 1, k - 1] / exact(min(i, k), max(i, k)) - 1 for k in range(1, n)] for i in range(1, n)
    ]
    self_check(doc, "closed_form", T("公式による検算", "Check by the closed form"), matrices.deflection.row_names, rows)


def _influence(doc: Chapter, subject: T, key: str, scale: Cell, coefficients: Matrix, unit: Unit) -> None:
    n = len(coefficients.row_names) + 1
    names = [str(i) for i in range(n + 1)]
    inner: list[list[Operand]] = [[0, *(scale * cell for cell in row), 0] for row in coefficients.span.rows]
    support: list[Operand] = [0] * (n + 1)
    rows = [support, *inner, support]
    title = T("{}の影響値", "{}: influence values").format(subject)
    values = doc.matrix("η", title, (names, names), rows, unit, explain=[(n // 2, n // 2)], key=key, decimals=3)
    stride = -(-(n // 2) // _MOST_LINES)
    lines: dict[Words, list[tuple[int, Cell]]] = {
        T(f"格点{i}", f"Point {i}"): list(enumerate(values.span.rows[i])) for i in sorted(range(n // 2, 0, -stride))
    }
    line_figures(
        doc, subject, lines, Axis(T("荷重の位置（格点の番号）", "Load at point number"), (0, n), 1), f"η ({unit})"
    )
