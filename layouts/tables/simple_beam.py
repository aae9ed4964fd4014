"""INFSBEAM: the influence values of moment and deflection of a simple beam.

Difference matrices give whole-number coefficients, which are checked against the closed form and then scaled by the
span and the stiffness. The matrices are those of Shimada and others, ExcelSoft, §6.4: see chapters/influence.
"""

import math

from xlgen.calc import Cell, Chapter, Document, Field, Matrix, Number, Operand, Point, T, Words
from xlgen.calc.units import KN_M2, M, Unit
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.simple_beam import beam_matrices
from xlgen_layouts.chapters.table_book import self_check, table_book
from xlgen_layouts.codes.publications import EXCELSOFT

_MOST_LINES = 4
_MOMENT = T("曲げモーメント", "Moment", id="moment")
_DEFLECTION = T("たわみ", "Deflection", id="deflection")
_SPAN = Field("span", T("支間長", "Span"), "L", Number(0.1, 1000), M, 30)
_STIFFNESS = Field("stiffness", T("曲げ剛性", "Bending stiffness"), "EI", Number(1, 1e11), KN_M2, 4e6)
_ASSUMPTIONS = [
    T(
        "等断面の梁で、せん断変形は考えない。格点での値は厳密である。",
        "The beam is uniform and has no shear deformation. Values at the points are exact.",
    )
]
_LIMITS = [
    T(
        "荷重は格点に載る。図は格点の値を直線で結ぶ。",
        "Loads stand on the points, and the figures join the points by straight lines.",
    )
]
_ROWS_AND_COLUMNS = T(
    "行は着目する格点、列は単位荷重の位置である。",
    "A row is a section, and a column is a position of the unit load.",
)
_CLOSED_FORM = T(
    "p ≦ q を行と列の番号とすると、T5 は p·(n - q)·(n² - p² - (n - q)²) に等しい。その比と 1 との差を調べる。",
    "With p ≦ q the numbers of the row and the column, T5 equals p·(n - q)·(n² - p² - (n - q)²). Their ratio "
    "is compared with 1.",
)


def lay_out(name: BookName) -> Document:
    divisions = name.counts["divisions"]
    doc = table_book(name, _purpose(divisions), _ASSUMPTIONS, _LIMITS)
    doc.inputs.group(T("梁", "Beam"))
    span = doc.inputs.add(_SPAN)
    stiffness = doc.inputs.add(_STIFFNESS)

    coefficients = doc.chapter(T("係数の行列", "Matrices of coefficients", id="matrices_of_coefficients"))
    count, panel = _divide(coefficients, span, divisions)
    coefficients.section(T("行列の計算", "Matrices", id="matrices"))
    coefficients.guide(T("差分の行列から、整数の係数を求める。", "Difference matrices give whole-number coefficients."))
    coefficients.cite(EXCELSOFT.at("§6.3, §6.4"))
    matrices = beam_matrices(coefficients, divisions, own_book=True)
    _check_by_closed_form(coefficients, divisions, matrices.deflection)

    lines = doc.chapter(T("影響線", "Influence lines", id="influence_lines"))
    _moments(lines, matrices.moment, count, panel)
    _deflections(lines, matrices.deflection, count, panel, stiffness)
    return doc


def _purpose(n: int) -> T:
    return T(
        f"支間を {n} 等分した単純梁の、曲げモーメントとたわみの影響値を行列の計算で求める。",
        f"Finds the influence values of moment and deflection of a simple beam of {n} equal divisions, by matrices.",
    )


def _point_names(divisions: int) -> list[Words]:
    return [str(point) for point in range(divisions + 1)]


def _divide(chapter: Chapter, span: Cell, divisions: int) -> tuple[Cell, Cell]:
    """Returns the number of divisions and the length of one."""
    chapter.section(T("分割", "Divisions", id="divisions"))
    chapter.guide(T("支間を等分し、格点に荷重を載せる。", "The span is divided equally, and loaded at the points."))
    count = chapter.step("n", T("分割数", "Divisions"), divisions, decimals=0)
    panel = chapter.step("λ", T("格点の間隔", "Length of a division"), span / count)
    positions = [point * panel for point in range(divisions + 1)]
    chapter.column(
        "x", T("格点の位置", "Positions", id="positions"), _point_names(divisions), positions, M, key="il_positions"
    )
    return count, panel


def _check_by_closed_form(chapter: Chapter, n: int, deflections: Matrix) -> None:
    chapter.section(T("検算", "Check", id="check"))
    chapter.guide(T("係数を、単純梁の公式と比べる。", "The coefficients are compared with the closed form."))
    chapter.note(_CLOSED_FORM)

    def closed_form(section: int, load: int) -> int:
        p, q = sorted((section, load))
        return p * (n - q) * (n**2 - p**2 - (n - q) ** 2)

    inner = range(1, n)
    errors = [
        [deflections[section - 1, load - 1] / closed_form(section, load) - 1 for load in inner] for section in inner
    ]
    self_check(chapter, "closed_form", T("公式による検算", "Check by the closed form"), deflections.row_names, errors)


def _moments(chapter: Chapter, coefficients: Matrix, count: Cell, panel: Cell) -> None:
    chapter.section(_MOMENT)
    chapter.guide(
        T(
            "係数に支間を掛けて、曲げモーメントの影響値にする。",
            "The span scales the coefficients to ordinates of moment.",
        )
    )
    chapter.note(_ROWS_AND_COLUMNS)
    factor = chapter.step("cM", T("T2 に掛ける係数", "Factor on T2"), panel / count, decimals=5)
    values = _influence_values(chapter, _MOMENT, "il_moment", factor, coefficients, M)
    _draw(chapter, _MOMENT, values, M)


def _deflections(chapter: Chapter, coefficients: Matrix, count: Cell, panel: Cell, stiffness: Cell) -> None:
    chapter.section(_DEFLECTION)
    chapter.guide(
        T(
            "係数に支間と曲げ剛性を入れて、たわみの影響値にする。",
            "The span and the stiffness scale the coefficients to ordinates of deflection.",
        )
    )
    label = T("T5 に掛ける係数", "Factor on T5")
    factor = chapter.step("cw", label, panel**3 / (6 * stiffness * count), MM_PER_MN, decimals=6)
    values = _influence_values(chapter, _DEFLECTION, "il_deflection", factor, coefficients, MM_PER_MN)
    _draw(chapter, _DEFLECTION, values, MM_PER_MN)


def _influence_values(chapter: Chapter, subject: T, key: str, factor: Cell, coefficients: Matrix, unit: Unit) -> Matrix:
    """Scales the coefficients of the inner points, and borders them with the zeros of the supports."""
    divisions = len(coefficients.row_names) + 1
    at_support: list[Operand] = [0] * (divisions + 1)
    inner: list[list[Operand]] = [[0, *(factor * cell for cell in row), 0] for row in coefficients.span.rows]
    rows = [at_support, *inner, at_support]
    names = _point_names(divisions)
    title = T("{}の影響値", "{}: influence values", id="{} influence_values").format(subject)
    middle = divisions // 2
    return chapter.matrix("η", title, (names, names), rows, unit, explain=[(middle, middle)], key=key, decimals=3)


def _draw(chapter: Chapter, subject: T, values: Matrix, unit: Unit) -> None:
    """Draws the line of the middle point, and those of a few evenly spaced points to its left."""
    divisions = len(values.row_names) - 1
    middle = divisions // 2
    stride = math.ceil(middle / _MOST_LINES)
    lines: dict[Words, list[Point]] = {
        T(f"格点{point}", f"Point {point}", id=f"point {point}"): list(enumerate(values.span.rows[point]))
        for point in sorted(range(middle, 0, -stride))
    }
    axis = Axis(T("荷重の位置（格点の番号）", "Load at point number"), (0, divisions), 1)
    line_figures(chapter, subject, lines, axis, f"η ({unit})")
