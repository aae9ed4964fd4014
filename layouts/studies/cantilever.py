"""CANTSHEAR: the effective width of a cantilever slab for shear, by plate theory and by the design rules."""

from xlgen.calc import (
    PI,
    Cell,
    Chapter,
    Const,
    Document,
    Expr,
    Field,
    Figure,
    Number,
    Point,
    Series,
    T,
    all_of,
    as_text,
    is_blank,
    joined,
    minimum,
    of,
    settled,
    where,
)
from xlgen.calc.units import KN, KN_PER_M, ONE, M
from xlgen.names import BookName
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension
from xlgen_layouts.chapters.table_book import table_book
from xlgen_layouts.studies.cantilever_plate import Patch, Plate

_FIELDS = (
    Field("overhang", T("片持版の張出し長", "Overhang"), "a", Number(0.2, 10), M, 1),
    Field("patch_across", T("載荷面の張出し方向の長さ", "Patch, across the overhang"), "u", Number(0.01, 10), M, 0.5),
    Field("patch_along", T("載荷面の固定辺方向の長さ", "Patch, along the fixed edge"), "v", Number(0.01, 10), M, 0.3),
    Field(
        "patch_offset", T("固定辺から載荷面まで", "Fixed edge to the patch"), "c", Number(0, 10, typical=(0, 0.4)), M, 0
    ),
    Field(
        "second_wheel",
        T("2輪目までの距離", "Distance to a second wheel"),
        "d",
        Number(0.05, 25, typical=(0.3, 2)),
        M,
        hint=T("固定辺に沿う中心間の距離。1輪なら空欄", "Between centres, along the edge. Blank for one wheel"),
        optional=True,
    ),
    Field("poisson", T("ポアソン比", "Poisson's ratio"), "ν", Number(0, 0.45, typical=(0, 0.3)), default=0),
    Field("wheel_load", T("1輪の荷重", "Load of one wheel"), "P", Number(0.1, 1000), KN, 100),
)
_SIZES = (0.1, 0.3, 0.5, 0.7, 1.0)
_PRINTED = (
    (10.733, 6.201, 4.571, 3.691, 2.935),
    (4.134, 3.408, 2.824, 2.428, 2.044),
    (2.582, 2.339, 2.084, 1.873, 1.642),
    (1.866, 1.751, 1.633, 1.520, 1.378),
    (1.319, 1.269, 1.221, 1.168, 1.102),
)
"""From Yonezawa's table 1. Rows are v/a, and columns u/a."""
_ALONG = [step / 10 for step in range(16)]
_WIDTH = T("有効幅", "Effective width")


def lay_out(name: BookName) -> Document:
    doc = _book(name)
    doc.inputs.group(T("片持版と輪荷重", "Slab and wheels"))
    a, u, v, c, second, poisson, wheel = given = [doc.inputs.add(field) for field in _FIELDS]
    page = doc.chapter(T("板理論による有効幅", "Effective width by plate theory"))
    page.section(T("条件", "Conditions"))
    page.show(*given)
    more = page.step(
        "n2", T("2輪目の有無（1 または 0）", "Second wheel, 1 or 0"), where(is_blank(second), 0, 1), decimals=0
    )
    apart = page.step("d0", T("その距離（なければ 0）", "Its distance, or 0"), where(is_blank(second), 0, second), M)
    page.require(settled(c + u - a) <= 0, T("載荷面が自由辺からはみ出します", "the patch runs past the free edge"))
    page.require(
        all_of(settled(minimum(u, v) / a) >= 0.02, v <= 2 * a),
        T(
            "載荷面の辺は張出し長の 0.02 倍以上、v は 2 倍以下とします",
            "the patch's sides must be at least 0.02 of the overhang, and v at most twice it",
        ),
    )
    page.require(
        settled((apart + v / 2) / a) <= 2.5,
        T(
            "2輪目は張出し長の 2.5 倍より遠く、影響しません。空欄にしてください",
            "the second wheel is over 2.5 overhangs away and has no effect: leave it blank",
        ),
    )
    _plan(page, a, u, v, c, apart)
    ratios = [
        page.step(
            f"{cell.symbol[0]}'", T("{} と張出し長の比", "{} / overhang").format(label), cell / a, ONE, decimals=4
        )
        for cell, label in ((c, "c"), (u, "u"), (v, "v"), (apart, "d"))
    ]
    plate, patch = Plate(page, poisson), Patch(*ratios[:3])
    (near, far), terms = plate.worked_shears(patch, ratios[3])
    page.section(T("せん断力と有効幅", "Shear and effective width"))
    factor = page.step(
        "Kv",
        T("せん断力の係数 V·a/P", "Shear coefficient V·a/P"),
        near + more * far,
        key="shear_coefficient",
        decimals=4,
        signed=False,
    )
    shear = page.step(
        "V", T("固定辺のせん断力", "Shear at the fixed edge"), factor * wheel / a, KN_PER_M, key="edge_shear"
    )
    width = page.step("e", _WIDTH, a / factor, key="effective_width")
    label = T("級数の最後の項（小数 4 位未満は 0）", "Last term of the series, to four decimals")
    residual = page.quote(page.work(label, settled(abs(terms[-1]), 4), decimals=4), "ε")
    page.check("convergence", T("級数の収束", "Convergence of the series"), residual <= 1e-4)
    page.section(T("固定辺に沿う分布", "Along the fixed edge"))
    along = page.column(
        "Kv",
        T("1輪による係数", "Coefficient of one wheel"),
        [f"{at:g}" for at in _ALONG],
        plate.shears_along(patch, terms, _ALONG),
        key="shear_along_edge",
        decimals=4,
    )
    points: list[Point] = [
        *((-at, cell) for at, cell in zip(_ALONG[:0:-1], along[:0:-1], strict=True)),
        *zip(_ALONG, along, strict=True),
    ]
    axes = T("車輪の中心からの距離 ÷ a", "Distance from the wheel's centre, over a"), "V·a/P"
    page.figure(
        Figure(
            T(
                "1輪による固定辺のせん断力（正を下側に描く）",
                "Shear along the fixed edge from one wheel, positive down",
            ),
            [Series("V", points)],
            12,
            (-1.5, 1.5),
            axis_titles=axes,
            x_step=0.5,
        )
    )

    page = doc.chapter(T("設計式と論文の値との比較", "Against the rules and the paper"))
    rules, advice = _rules(page, width, c + u / 2, v, more)
    doc.highlights += [width, shear, *rules, _paper(page, plate, width)]
    doc.advice.append(advice)
    return doc


def _rules(doc: Chapter, width: Cell, centre: Expr, along: Cell, more: Cell) -> tuple[list[Cell], Expr]:
    doc.section(T("設計式", "Design rules"))
    doc.note(
        T(
            "板理論に対する比が 1 を超える式は、せん断力を小さく見積もるのでその分だけ危険側である。e1 は1輪の幅で、"
            "2輪の重なりを考えない。総合判定は級数の収束だけを示し、この比較を含まない。",
            "A rule whose ratio to the plate's width is above 1 understates the shear by that much. e1 is the width of "
            "one wheel, and ignores any overlap of two. The book's verdict only says that the series converged, and "
            "leaves this comparison out.",
        )
    )
    arm = doc.step("l'", T("固定辺から載荷面の中心まで", "Fixed edge to the patch's centre"), centre)
    widths = {
        "1939": ("1", T("昭和14年の示方書", "Specifications of 1939"), minimum(1.4 * arm, Const(2, M)) + along),
        "yonezawa": (
            "2",
            T("米沢の式（1輪は式4、2輪は式5）", "Yonezawa's eq. 4, or 5 for two wheels"),
            where(more > 0, 0.4 * arm + 0.7 * along, 0.6 * arm + along),
        ),
    }
    found = []
    for key, (mark, name, value) in widths.items():
        found.append(doc.step(f"e{mark}", of(name, _WIDTH), value, key=f"width_{key}"))
        found.append(
            doc.step(
                f"e{mark}/e",
                of(name, T("板理論に対する比", "ratio to plate theory")),
                found[-1] / width,
                key=f"ratio_{key}",
            )
        )
    verdict = where(
        settled(found[1]) > 1,
        T(" 倍で、危険側である。", " times the plate's, which is unsafe."),
        T(" 倍で、安全側である。", " times the plate's, which is safe."),
    )
    advice = joined(
        T("昭和14年の示方書の有効幅は板理論の ", "The width by the rule of 1939 is "), as_text(found[1]), verdict
    )
    doc.remark(advice)
    return found, advice


def _paper(doc: Chapter, plate: Plate, width: Cell) -> Cell:
    doc.section(T("論文の表と 4/π の差", "The paper's table, and its factor of 4/π"))
    doc.note(
        T(
            "米沢 (1952) の表のせん断力は、板理論の約 4/π 倍である。固定辺に沿う長さ a の細い載荷面では、つり合いから "
            "V·a/P がほぼ 1 になるはずだが、表は 1.319 である。したがって論文の有効幅は π/4 倍で、安全側に 21% 小さい。"
            "原因は本文からは分からない。式4 の値は、論文の表の値ではなく板理論の値に近い。下の表は、"
            "固定辺に接する1輪の値である。",
            "The shears in Yonezawa's tables of 1952 are about 4/π times the plate's. A narrow patch of length a "
            "against the edge must, by statics, give V·a/P near 1, and the table has 1.319. So the paper's widths are "
            "π/4 of the true ones: 21% too small, on the safe side. Its text does not show why, and its eq. 4 fits the "
            "plate better than its own table. The tables below are for one wheel against the edge.",
        )
    )
    paper = doc.step(
        "ep", T("論文の表に相当する有効幅", "Width as the paper would give it"), PI / 4 * width, key="paper_width"
    )
    names = [f"v/a = {size:g}" for size in _SIZES], [f"u/a = {size:g}" for size in _SIZES]
    true = doc.matrix(
        "Kv",
        T("板理論の係数（V·a/P）", "Coefficients V·a/P by plate theory,"),
        names,
        plate.table(_SIZES),
        key="table_shear",
        decimals=3,
    )
    printed = doc.matrix(
        "Kp", T("論文の表-1 の係数（V·a/P）", "Coefficients V·a/P in the paper's table 1,"), names, _PRINTED, decimals=3
    )
    ratios = [[printed[r, c] / true[r, c] for c in range(len(_SIZES))] for r in range(len(_SIZES))]
    doc.matrix(
        "Kp/Kv",
        T("論文の値 ÷ 板理論（4/π = 1.273）", "Paper / plate theory (4/π = 1.273),"),
        names,
        ratios,
        decimals=3,
    )
    return paper


def _plan(doc: Chapter, a: Cell, u: Cell, v: Cell, c: Cell, apart: Cell) -> None:
    def patch(centre: Expr) -> list[Point | None]:
        left, right, near, far = (centre - v / 2) / (5 * a), (centre + v / 2) / (5 * a), c / (5 * a), (c + u) / (5 * a)
        return [(left, near), (right, near), (right, far), (left, far), (left, near)]

    series = [
        Series(T("固定辺", "Fixed edge"), [(-0.5, 0), (0.5, 0), (0.5, -0.006), (-0.5, -0.006)], "bold"),
        Series(T("版", "Slab"), [(-0.5, 0), (-0.5, 0.2), (0.5, 0.2), (0.5, 0)], "thin"),
        Series(T("1輪目", "First wheel"), patch(Const(0, M))),
        Series(T("2輪目", "Second wheel"), patch(apart), "dash"),
        dimension(v, -v / (10 * a), v / (10 * a), -0.045),
        height_dimension(a, 0.2, 0, -0.515, -1),
        height_dimension(u, (c + u) / (5 * a), c / (5 * a), -v / (10 * a) - 0.03, -1),
        height_dimension(c, c / (5 * a), 0, -v / (10 * a) - 0.1, -1),
    ]
    draw(doc, T("平面図（下側が固定辺）", "Plan. The lower edge is fixed"), series, 9, -0.07)


def _book(name: BookName) -> Document:
    return table_book(
        name,
        T(
            "輪荷重を受ける片持版のせん断力に対する有効幅を板理論で求め、昭和14年の示方書と米沢 (1952) の式に比べる。",
            "Finds a cantilever slab's effective width for shear under wheels by plate theory, and compares it with "
            "the Japanese specifications of 1939 and Yonezawa's formulas of 1952.",
        ),
        [
            T(
                "版は等方性の薄板で厚さは一定、長さは張出しの 5 倍で、両端を単純支持とする。地覆は見込まない。"
                "有効幅は、1輪の荷重を、その正面の固定辺のせん断力で割った値である。",
                "The slab is a thin, uniform, isotropic plate, five overhangs long and simply supported at its ends, "
                "with no edge beam. The effective width is one wheel's load over the shear at the edge facing it.",
            )
        ],
        [
            T(
                "2輪が接するほど近いと、その間のせん断力が正面の値より 1 割ほど大きくなる。"
                "1つの載荷面としても計算すること。",
                "Between two wheels that nearly touch, the shear is up to about a tenth more. Try them as one patch "
                "too.",
            ),
            T(
                "載荷面が版の厚さより小さいと、薄板の理論はせん断力を大きく見積もる。"
                "舗装と版による広がりを含めて入力すること。",
                "Thin-plate theory overstates the shear of a patch that is smaller than the slab is thick. Give the "
                "patch as it has spread through pavement and slab.",
            ),
        ],
    )
