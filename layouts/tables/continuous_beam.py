"""INFCONTB: influence lines and areas of a continuous beam with parabolic haunches.

Virtual work gives the flexibility of each span, and the three-moment equations give the support moments for a load at
each tenth point. The deflections are checked by reciprocity. This is textbook mechanics: see chapters/influence.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from xlgen.calc import Cell, Chapter, Document, Expr, Field, InputSheet, Matrix, Number, T, of, power
from xlgen.calc.units import KN, KN_M2, M
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN
from xlgen_layouts.chapters.influence.continuous_beam import KINDS, ContinuousBeam, Kind, Lines
from xlgen_layouts.chapters.influence.continuous_figures import NAMING, BeamFigures, main_rows
from xlgen_layouts.chapters.influence.span_integrals import TENTHS, gauss_points
from xlgen_layouts.chapters.influence.support_moments import (
    SPAN,
    ThreeMoments,
    span_names,
    support_names,
    three_moments,
)
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check, table_book
from xlgen_layouts.codes.publications import EXCELSOFT

_SUPPORT = T("支点", "Support")
_CHANGE_OF_DEPTH = T("桁高の変化", "Change of depth", id="change_of_depth")
_ASSUMPTIONS = [
    T("支点は沈下せず、せん断変形は考えない。", "The supports are rigid, and there is no shear deformation."),
    T(
        "桁高は径間中央から支点へ放物線で変わり、曲げ剛性は桁高のべき乗に比例する。",
        "The depth runs in a parabola from midspan to each support, and the stiffness goes with a power of the depth.",
    ),
    T(
        "面積は、着目する径間では10等分した区間ごとに、他の径間では径間ごとに積分し、符号別に合計する。"
        "区間の中で符号が変わる分だけ、正負の面積は少し小さくなる。",
        "Areas are integrated over each tenth of the section's own span and over each other span, and summed "
        "by sign. Where a line changes sign inside a tenth, both areas fall a little short.",
    ),
]
_LIMITS = [
    T(
        "印刷するのは主な点の影響値である。すべての点の値は、各シートの右の作業欄にある。",
        "The pages print the lines of the main points. Those of all points are in the working area, right of "
        "the pages.",
    )
]
_HAUNCHES = T(
    "径間中央に対する曲げ剛性の比は k = (1 + (r - 1)(1 - 2ξ)²)^e とする。r は近い方の支点の桁高の比である。",
    "The stiffness over that at midspan is k = (1 + (r - 1)(1 - 2ξ)²)^e, with r the depth ratio of the nearer support.",
)
_LOAD_TERMS = T(
    "Ms = inv(F)·R は支点モーメントで、荷重の位置ごとに作業欄で求める。等断面の径間では、"
    "位置 ξ の単位荷重による R は、左の支点で -L'·l·ξ(1-ξ)(2-ξ)/6、右の支点で -L'·l·ξ(1-ξ²)/6 である。",
    "Ms = inv(F)·R are the support moments, which the working area finds for each load position. In a uniform "
    "span, a unit load at ξ gives R = -L'·l·ξ(1-ξ)(2-ξ)/6 at its left support, and -L'·l·ξ(1-ξ²)/6 at its "
    "right.",
)
_FORMULAS: dict[Kind, T] = {
    "moment": T(
        "径間内の位置 ξ の曲げモーメントは、単純梁の値に、左の支点モーメントの (1 - ξ) 倍と右の ξ 倍を加えて求める。",
        "The moment at ξ in a span is that of the simple span, plus (1 - ξ) times the left support moment and ξ times "
        "the right.",
    ),
    "shear": T(
        "せん断力は、単純梁の値に (右の支点モーメント - 左の支点モーメント)/l を加えて求める。着目点の上の荷重は、"
        "そのすぐ右にあるものとする。すぐ左の値は、これから 1 を引く。径間の右端（1-10 など）の設計に使う影響値は、"
        "このすぐ左の値 -1 である。",
        "The shear is that of the simple span, plus the right less the left support moment over l. A load at the "
        "section counts as just right of it; just left, the value is 1 less. So at a span's right end, such as 1-10, "
        "the ordinate for design is -1.",
    ),
    "reaction": T(
        "反力は、支点の右と左のせん断力の差である。",
        "A reaction is the shear right of the support less that on its left.",
    ),
    "deflection": T(
        "径間中央のたわみを、単純梁の仮想モーメント m を使って ∫mM/EI dx で求める。",
        "The deflection at each midspan is ∫mM/EI dx, with m the virtual moment of the simple span.",
    ),
}
_SYMMETRY = T(
    "径間中央どうしのたわみの影響値は対称になる。その差を、自身の位置の荷重によるたわみで割って調べる。",
    "Deflections at the midspans under loads at the midspans are symmetric. Each difference is taken over the "
    "deflection under the load.",
)


@dataclass(frozen=True)
class _Inputs:
    spans: list[Cell]
    stiffnesses: list[Cell]
    depth_ratios: list[Cell]
    """Each support has one."""
    depth_exponent: Cell


def lay_out(name: BookName) -> Document:
    count = name.counts["spans"]
    default_spans: list[float] = [30, *[40] * (count - 2), 30]
    doc = table_book(name, _purpose(count), _ASSUMPTIONS, _LIMITS, {"spans": default_spans})
    given = _inputs(doc.inputs, count)
    equations = _solve(doc.chapter(T("連続梁の解法", "Solving the beam", id="solving_the_beam")), given)
    _influence_lines(doc.chapter(T("影響線", "Influence lines", id="influence_lines")), equations)
    return doc


def _purpose(n: int) -> T:
    return T(
        f"{n} 径間連続梁の曲げモーメント、せん断力、反力、たわみの影響線と面積を、各径間の10等分点で求める。",
        f"Finds the influence lines and areas of moment, shear, reaction and deflection of a beam continuous over "
        f"{n} spans, at the tenth points.",
    )


def _inputs(inputs: InputSheet, count: int) -> _Inputs:
    inputs.group(T("径間", "Spans"))
    length = Field("spans", T("支間長", "Span"), "l", Number(0.5, 1000), M)
    label = T("径間中央の曲げ剛性", "Stiffness at midspan")
    stiffness = Field("stiffnesses", label, "EI", Number(1e-3, 1e11), KN_M2, 6e6)
    spans = inputs.lists(SPAN, "", span_names(count), [length, stiffness])

    inputs.group(_CHANGE_OF_DEPTH)
    inputs.note(
        T(
            "支点の桁高を、隣の径間の中央の桁高で割った値。等断面は 1。",
            "The depth over a support divided by that at the middle of the spans beside it; 1 for a uniform beam.",
        )
    )
    ratio = Field("depth_ratios", T("桁高の比", "Depth ratio"), "r", Number(0.5, 3), default=1)
    supports = inputs.lists(_SUPPORT, "", support_names(count), [ratio])
    label = T("桁高に対する曲げ剛性の指数", "Exponent of the depth in the stiffness")
    hint = T("長方形断面は 3、I 形や箱形は 2～2.5", "3 for a rectangle; 2 to 2.5 for an I or a box")
    exponent = inputs.add(Field("depth_exponent", label, "e", Number(1, 3), default=3, hint=hint))
    return _Inputs(
        spans=[length for length, _ in spans],
        stiffnesses=[stiffness for _, stiffness in spans],
        depth_ratios=[ratio for (ratio,) in supports],
        depth_exponent=exponent,
    )


def _solve(chapter: Chapter, given: _Inputs) -> ThreeMoments:
    integrals = _haunched_integrals(chapter, given)
    chapter.section(T("三連モーメントの式", "Three-moment equations", id="three_moment_equations"))
    chapter.guide(
        T("中間支点の曲げモーメントを不静定力として解く。", "The moments over the inner supports are the redundants.")
    )
    chapter.cite(EXCELSOFT.at("§12.5"))
    equations = three_moments(chapter, given.spans, given.stiffnesses, integrals, KN)
    chapter.note(_LOAD_TERMS)
    return equations


def _haunched_integrals(chapter: Chapter, given: _Inputs) -> list[Matrix]:
    count = len(given.spans)
    chapter.section(_CHANGE_OF_DEPTH)
    chapter.guide(
        T("桁高の変化は、各径間のたわみ性に反映する。", "The change of depth enters each span's flexibility.")
    )
    chapter.note(_HAUNCHES)
    chapter.show(given.depth_exponent)
    with chapter.table(
        T("支点の桁高の比", "Depth ratios at the supports", id="depth_ratios_at_the_supports"), _SUPPORT
    ) as table:
        supports = zip(support_names(count), given.depth_ratios, strict=True)
        depth_ratios = [table.row(name).quote(ratio) for name, ratio in supports]

    def relative_stiffness(span: int, tenth: int, position: Cell) -> Expr:
        nearer_support = span if tenth < TENTHS // 2 else span + 1
        relative_depth = 1 + (depth_ratios[nearer_support] - 1) * (1 - 2 * position) ** 2
        return power(relative_depth, given.depth_exponent)

    points = gauss_points(chapter, with_wave=False)
    return [
        points.integrals(chapter, name, partial(relative_stiffness, span))
        for span, name in enumerate(span_names(count))
    ]


def _influence_lines(chapter: Chapter, equations: ThreeMoments) -> None:
    chapter.note(NAMING)
    beam = ContinuousBeam(chapter, equations, MM_PER_MN)
    lines = beam.lines()
    figures = BeamFigures(chapter, beam)
    for kind, subject in KINDS.items():
        rows = main_rows(kind, len(beam.spans))
        chapter.section(subject)
        chapter.guide(
            T(
                "10等分点の影響値と、正負の影響線面積を示す。",
                "These are the ordinates at the tenth points, and the areas of each sign.",
            )
        )
        chapter.note(_FORMULAS[kind])
        figures.draw(chapter, kind, lines[kind], rows)
        _print_ordinates(chapter, subject, lines[kind].ordinates, rows)
        _print_areas(chapter, subject, lines[kind])
    _check_by_reciprocity(chapter, lines["deflection"].ordinates)


def _print_ordinates(chapter: Chapter, subject: T, ordinates: Matrix, sections: Sequence[int]) -> None:
    """The page has a column for each section, since the load positions are too many for its width."""
    loads = ordinates.column_names
    rows = [[ordinates[section, load] for section in sections] for load in range(len(loads))]
    section_names = [ordinates.row_names[section] for section in sections]
    title = of(
        subject,
        T(
            "影響値（行は荷重の位置）",
            "influence values, a row per load position",
            id="influence_values_a_row_per_load_position",
        ),
    )
    chapter.matrix("η", title, (loads, section_names), rows, ordinates.span.unit)


def _print_areas(chapter: Chapter, subject: T, lines: Lines) -> None:
    with chapter.table(of(subject, T("影響線の面積", "areas", id="areas")), T("着目点", "Section")) as table:
        for section, name in enumerate(lines.ordinates.row_names):
            row = table.row(name, explain=False)
            positive = row.step("Fp", T("正の面積", "Positive"), lines.positive[section])
            negative = row.step("Fn", T("負の面積", "Negative"), lines.negative[section])
            row.step("ΣF", T("影響線面積（正負の和）", "Net"), positive + negative)


def _check_by_reciprocity(chapter: Chapter, deflections: Matrix) -> None:
    chapter.section(T("検算", "Check", id="check"))
    chapter.guide(T("たわみが相反定理を満たすことを確かめる。", "The deflections must satisfy reciprocity."))
    chapter.note(_SYMMETRY)
    at_midspans = [row[TENTHS // 2 :: TENTHS] for row in deflections.span.rows]
    spans = range(len(at_midspans))
    differences = [[(at_midspans[i][k] - at_midspans[k][i]) / at_midspans[i][i] for k in spans] for i in spans]
    self_check(chapter, "reciprocity", RECIPROCITY, deflections.row_names, differences)
