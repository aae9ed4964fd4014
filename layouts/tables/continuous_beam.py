"""INFCONTB: influence lines and areas of a continuous beam."""

from collections.abc import Callable, Sequence

from xlgen.calc import Cell, Chapter, Document, Expr, Field, Number, T, of, power
from xlgen.calc.units import KN, KN_M2, M
from xlgen.names import BookName
from xlgen_layouts.chapters.influence.algebra import MM_PER_MN
from xlgen_layouts.chapters.influence.continuous_beam import KINDS, ContinuousBeam, Kind, Lines
from xlgen_layouts.chapters.influence.continuous_figures import NAMING, BeamFigures, main_rows
from xlgen_layouts.chapters.influence.span_integrals import TENTHS, gauss_points
from xlgen_layouts.chapters.influence.support_moments import SPAN, span_names, support_names, three_moments
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check, table_book

_SUPPORT = T("支点", "Support")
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


def lay_out(name: BookName) -> Document:
    assert name.count is not None
    n = name.count
    doc = table_book(
        name,
        T(
            f"{n} 径間連続梁の曲げモーメント、せん断力、反力、たわみの影響線と面積を、各径間の10等分点で求める。",
            f"Finds the influence lines and areas of moment, shear, reaction and deflection of a beam continuous over "
            f"{n} spans, at the tenth points.",
        ),
        [
            T("支点は沈下せず、せん断変形は考えない。", "The supports are rigid, and there is no shear deformation."),
            T(
                "桁高は径間中央から支点へ放物線で変わり、曲げ剛性は桁高のべき乗に比例する。",
                "The depth runs in a parabola from midspan to each support, and the stiffness goes with a power of the "
                "depth.",
            ),
            T(
                "面積は、着目する径間では10等分した区間ごとに、他の径間では径間ごとに積分し、符号別に合計する。"
                "区間の中で符号が変わる分だけ、正負の面積は少し小さくなる。",
                "Areas are integrated over each tenth of the section's own span and over each other span, and summed "
                "by sign. Where a line changes sign inside a tenth, both areas fall a little short.",
            ),
        ],
        [
            T(
                "印刷するのは主な点の影響値である。すべての点の値は、各シートの右の作業欄にある。",
                "The pages print the lines of the main points. Those of all points are in the working area, right of "
                "the pages.",
            )
        ],
        {"spans": [30, *[40] * (n - 2), 30]},
    )
    spans, stiffnesses, ratios, exponent = _inputs(doc, n)
    page = doc.chapter(T("連続梁の解法", "Solving the beam"))
    page.section(T("桁高の変化", "Change of depth"))
    page.note(
        T(
            "径間中央に対する曲げ剛性の比は k = (1 + (r - 1)(1 - 2ξ)²)^e とする。r は近い方の支点の桁高の比である。",
            "The stiffness over that at midspan is k = (1 + (r - 1)(1 - 2ξ)²)^e, with r the depth ratio of the nearer "
            "support.",
        )
    )
    page.show(exponent)
    with page.table(T("支点の桁高の比", "Depth ratios at the supports"), _SUPPORT) as table:
        ratios = [table.row(label).quote(ratio) for label, ratio in zip(support_names(n), ratios, strict=True)]
    points = gauss_points(page, with_wave=False)
    integrals = [
        points.integrals(page, label, _haunched(ratios[i : i + 2], exponent)) for i, label in enumerate(span_names(n))
    ]
    page.section(T("三連モーメントの式", "Three-moment equations"))
    equations = three_moments(page, spans, stiffnesses, integrals, KN)
    _explain_load_terms(page)
    page = doc.chapter(T("影響線", "Influence lines"))
    page.note(NAMING)
    beam = ContinuousBeam(page, equations, MM_PER_MN)
    lines, figures = beam.lines(), BeamFigures(page, beam)
    for kind, subject in KINDS.items():
        page.section(subject)
        page.note(_FORMULAS[kind])
        figures.draw(page, kind, lines[kind], main_rows(kind, n))
        _print_lines(page, kind, lines[kind], main_rows(kind, n))
    _check_by_reciprocity(page, lines["deflection"])
    return doc


def _inputs(doc: Document, n: int) -> tuple[list[Cell], list[Cell], list[Cell], Cell]:
    doc.inputs.group(T("径間", "Spans"))
    fields = [
        Field("spans", T("支間長", "Span"), "l", Number(0.5, 1000), M),
        Field("stiffnesses", T("径間中央の曲げ剛性", "Stiffness at midspan"), "EI", Number(1e-3, 1e11), KN_M2, 6e6),
    ]
    rows = doc.inputs.lists(SPAN, "", span_names(n), fields)
    doc.inputs.group(T("桁高の変化", "Change of depth"))
    doc.inputs.note(
        T(
            "支点の桁高を、隣の径間の中央の桁高で割った値。等断面は 1。",
            "The depth over a support divided by that at the middle of the spans beside it; 1 for a uniform beam.",
        )
    )
    field = Field("depth_ratios", T("桁高の比", "Depth ratio"), "r", Number(0.5, 3), default=1)
    ratios = doc.inputs.lists(_SUPPORT, "", support_names(n), [field])
    hint = T("長方形断面は 3、I 形や箱形は 2～2.5", "3 for a rectangle; 2 to 2.5 for an I or a box")
    exponent = doc.inputs.add(
        Field(
            "depth_exponent",
            T("桁高に対する曲げ剛性の指数", "Exponent of the depth in the stiffness"),
            "e",
            Number(1, 3),
            default=3,
            hint=hint,
        )
    )
    return [row[0] for row in rows], [row[1] for row in rows], [row[0] for row in ratios], exponent


def _explain_load_terms(doc: Chapter) -> None:
    doc.note(
        T(
            "Ms = inv(F)·R は支点モーメントで、荷重の位置ごとに作業欄で求める。等断面の径間では、"
            "位置 ξ の単位荷重による R は、左の支点で -L'·l·ξ(1-ξ)(2-ξ)/6、右の支点で -L'·l·ξ(1-ξ²)/6 である。",
            "Ms = inv(F)·R are the support moments, which the working area finds for each load position. In a uniform "
            "span, a unit load at ξ gives R = -L'·l·ξ(1-ξ)(2-ξ)/6 at its left support, and -L'·l·ξ(1-ξ²)/6 at its "
            "right.",
        )
    )


def _haunched(ratios: Sequence[Cell], exponent: Cell) -> Callable[[int, Cell], Expr]:
    return lambda tenth, x: power(1 + (ratios[tenth >= TENTHS // 2] - 1) * (1 - 2 * x) ** 2, exponent)


def _print_lines(doc: Chapter, kind: Kind, lines: Lines, rows: Sequence[int]) -> None:
    ordinates, subject = lines.ordinates, KINDS[kind]
    chosen = [[ordinates[row, load] for row in rows] for load in range(len(ordinates.column_names))]
    names = ordinates.column_names, [ordinates.row_names[row] for row in rows]
    doc.matrix(
        "η",
        of(subject, T("影響値（行は荷重の位置）", "influence values, a row per load position")),
        names,
        chosen,
        ordinates.span.unit,
    )
    with doc.table(of(subject, T("影響線の面積", "areas")), T("着目点", "Section")) as table:
        for name, positive, negative in zip(ordinates.row_names, lines.positive, lines.negative, strict=True):
            row = table.row(name, explain=False)
            positive = row.step("Fp", T("正の面積", "Positive"), positive)
            negative = row.step("Fn", T("負の面積", "Negative"), negative)
            row.step("ΣF", T("面積の代数和", "Net"), positive + negative)


def _check_by_reciprocity(doc: Chapter, deflections: Lines) -> None:
    doc.section(T("検算", "Check"))
    doc.note(
        T(
            "径間中央どうしのたわみの影響値は対称になる。その差を、自身の位置の荷重によるたわみで割って調べる。",
            "Deflections at the midspans under loads at the midspans are symmetric. Each difference is taken over the "
            "deflection under the load.",
        )
    )
    middles = [row[TENTHS // 2 :: TENTHS] for row in deflections.ordinates.span.rows]
    spans = range(len(middles))
    rows = [[(middles[i][k] - middles[k][i]) / middles[i][i] for k in spans] for i in spans]
    self_check(doc, "reciprocity", RECIPROCITY, deflections.ordinates.row_names, rows)
