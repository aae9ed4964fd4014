"""CANTSHEAR: the effective width of a cantilever slab for shear, by plate theory and by the design rules.

The effective width is a wheel's load over the shear that thin-plate theory gives at the fixed edge facing it. The
problem and the rules are those of Yonezawa, "On the Effective Width for Shearing Force of Reinforced Concrete
Cantilever Slab of Steel Highway Bridge, over Which a Wheel Load Is Distributed" (JSCE, 1952). The solution of the plate
is derived here.
"""

from xlgen.calc import Document, T
from xlgen.names import BookName
from xlgen_layouts.chapters.table_book import table_book
from xlgen_layouts.studies.cantilever.comparison import compare_paper, compare_rules
from xlgen_layouts.studies.cantilever.conditions import conditions, slab_inputs
from xlgen_layouts.studies.cantilever.series import series_terms
from xlgen_layouts.studies.cantilever.shear import draw_along_edge, edge_shear, wheel_coefficients

_PURPOSE = T(
    "輪荷重を受ける片持版のせん断力に対する有効幅を板理論で求め、昭和14年の示方書と米沢 (1952) の式に比べる。",
    "Finds a cantilever slab's effective width for shear under wheels by plate theory, and compares it with "
    "the Japanese specifications of 1939 and Yonezawa's formulas of 1952.",
)
_ASSUMPTIONS = [
    T(
        "版は等方性の薄板で厚さは一定、長さは張出しの 5 倍で、両端を単純支持とする。地覆は見込まない。"
        "有効幅は、1輪の荷重を、その正面の固定辺のせん断力で割った値である。",
        "The slab is a thin, uniform, isotropic plate, five overhangs long and simply supported at its ends, "
        "with no edge beam. The effective width is one wheel's load over the shear at the edge facing it.",
    )
]
_LIMITS = [
    T(
        "2輪が接するほど近いと、その間のせん断力が正面の値より 1 割ほど大きくなる。1つの載荷面としても計算すること。",
        "Between two wheels that nearly touch, the shear is up to about a tenth more. Try them as one patch too.",
    ),
    T(
        "載荷面が版の厚さより小さいと、薄板の理論はせん断力を大きく見積もる。"
        "舗装と版による広がりを含めて入力すること。",
        "Thin-plate theory overstates the shear of a patch that is smaller than the slab is thick. Give the "
        "patch as it has spread through pavement and slab.",
    ),
]


def lay_out(name: BookName) -> Document:
    doc = table_book(name, _PURPOSE, _ASSUMPTIONS, _LIMITS)
    given = slab_inputs(doc.inputs)

    theory = doc.chapter(
        T("板理論による有効幅", "Effective width by plate theory", id="effective_width_by_plate_theory")
    )
    loading = conditions(theory, given)
    terms = series_terms(theory, given.poisson)
    coefficients = wheel_coefficients(theory, terms, loading)
    shear, width = edge_shear(theory, given, loading, coefficients)
    draw_along_edge(theory, terms, loading.patch, coefficients.first_wheel_terms)

    comparison = doc.chapter(
        T("設計式と論文の値との比較", "Against the rules and the paper", id="against_the_rules_and_the_paper")
    )
    by_rules, advice = compare_rules(comparison, given, loading, width)
    paper_width = compare_paper(comparison, theory, terms, width)
    doc.highlights += [width, shear, *by_rules, paper_width]
    doc.advice.append(advice)
    return doc
