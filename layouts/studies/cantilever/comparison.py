"""The plate's effective width beside the design rules, and its shears beside the paper's table.

The rules are that of the specifications of 1939 and equations 4 and 5 of Yonezawa (1952), as that paper gives them.
The shears of its table 1 are about 4/π times the plate's, so the page shows the two tables and their ratio.
"""

from collections.abc import Sequence

from xlgen.calc import PI, Cell, Chapter, Const, Expr, T, as_text, joined, minimum, of, settled, total, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.influence.sampled import working_rows
from xlgen_layouts.codes.publications import YONEZAWA_1952
from xlgen_layouts.studies.cantilever.conditions import Given, Loading, Patch
from xlgen_layouts.studies.cantilever.series import Term, half_plane_shears
from xlgen_layouts.studies.cantilever.shear import WIDTH

_SIZES = (0.1, 0.3, 0.5, 0.7, 1.0)
_PRINTED = (
    (10.733, 6.201, 4.571, 3.691, 2.935),
    (4.134, 3.408, 2.824, 2.428, 2.044),
    (2.582, 2.339, 2.084, 1.873, 1.642),
    (1.866, 1.751, 1.633, 1.520, 1.378),
    (1.319, 1.269, 1.221, 1.168, 1.102),
)
"""These are V·a/P in Yonezawa's table 1. Its rows are v/a, and its columns u/a."""
_TABLE_NAMES = [f"v/a = {size:g}" for size in _SIZES], [f"u/a = {size:g}" for size in _SIZES]
_RULES = T(
    "板理論に対する比が 1 を超える式は、せん断力を小さく見積もるのでその分だけ危険側である。e1 は1輪の幅で、"
    "2輪の重なりを考えない。総合判定は級数の収束だけを示し、この比較を含まない。",
    "A rule whose ratio to the plate's width is above 1 understates the shear by that much. e1 is the width of "
    "one wheel, and ignores any overlap of two. The book's verdict only says that the series converged, and "
    "leaves this comparison out.",
)
_UNSAFE = T(" 倍で、危険側である。", " times the plate's, which is unsafe.")
_SAFE = T(" 倍で、安全側である。", " times the plate's, which is safe.")
_FACTOR_OF_THE_PAPER = T(
    "米沢 (1952) の表のせん断力は、板理論の約 4/π 倍である。固定辺に沿う長さ a の細い載荷面では、つり合いから "
    "V·a/P がほぼ 1 になるはずだが、表は 1.319 である。したがって論文の有効幅は π/4 倍で、安全側に 21% 小さい。"
    "原因は本文からは分からない。式4 の値は、論文の表の値ではなく板理論の値に近い。下の表は、"
    "固定辺に接する1輪の値である。",
    "The shears in Yonezawa's tables of 1952 are about 4/π times the plate's. A narrow patch of length a "
    "against the edge must, by statics, give V·a/P near 1, and the table has 1.319. So the paper's widths are "
    "π/4 of the true ones: 21% too small, on the safe side. Its text does not show why, and its eq. 4 fits the "
    "plate better than its own table. The tables below are for one wheel against the edge.",
)


def compare_rules(chapter: Chapter, given: Given, loading: Loading, plate_width: Cell) -> tuple[list[Cell], Expr]:
    """Returns each rule's width and ratio, and a line of advice on the rule of 1939."""
    chapter.section(T("設計式", "Design rules", id="design_rules"))
    chapter.guide(
        T(
            "版の有効幅を、昭和14年の規定と米沢の式に比べる。",
            "The plate's effective width is set beside the rule of 1939 and Yonezawa's formulas.",
        )
    )
    chapter.cite(YONEZAWA_1952.at(T("式4, 5", "eqs. 4, 5")))
    chapter.note(_RULES)
    label = T("固定辺から載荷面の中心まで", "Fixed edge to the patch's centre")
    lever_arm = chapter.step("l'", label, given.patch_offset + given.patch_across / 2)

    def rule(symbol: str, name: T, key: str, value: Expr) -> tuple[Cell, Cell]:
        width = chapter.step(symbol, of(name, WIDTH), value, key=f"width_{key}")
        label = of(name, T("板理論に対する比", "ratio to plate theory"))
        return width, chapter.step(f"{symbol}/e", label, width / plate_width, key=f"ratio_{key}")

    name = T("昭和14年の示方書", "Specifications of 1939")
    width_1939, ratio_1939 = rule("e1", name, "1939", minimum(1.4 * lever_arm, Const(2, M)) + given.patch_along)

    one_wheel = 0.6 * lever_arm + given.patch_along
    two_wheels = 0.4 * lever_arm + 0.7 * given.patch_along
    name = T("米沢の式（1輪は式4、2輪は式5）", "Yonezawa's eq. 4, or 5 for two wheels")
    width_proposed, ratio_proposed = rule(
        "e2", name, "yonezawa", where(loading.second_wheels > 0, two_wheels, one_wheel)
    )

    opening = T("昭和14年の示方書の有効幅は板理論の ", "The width by the rule of 1939 is ")
    advice = joined(opening, as_text(ratio_1939), where(settled(ratio_1939) > 1, _UNSAFE, _SAFE))
    chapter.remark(advice)
    return [width_1939, ratio_1939, width_proposed, ratio_proposed], advice


def compare_paper(chapter: Chapter, theory: Chapter, terms: Sequence[Term], plate_width: Cell) -> Cell:
    """Returns the width that the paper's table would give. The plate is solved in the working area of `theory`."""
    chapter.section(
        T(
            "論文の表と 4/π の差",
            "The paper's table, and its factor of 4/π",
            id="the_paper_s_table_and_its_factor_of_4_π",
        )
    )
    chapter.guide(
        T(
            "論文の表1のせん断力は、本書の値の約 4/π 倍である。",
            "The shears of the paper's table 1 are about 4/π times this book's.",
        )
    )
    chapter.cite(YONEZAWA_1952.at(T("表1", "table 1")))
    chapter.note(_FACTOR_OF_THE_PAPER)
    label = T("論文の表に相当する有効幅", "Width as the paper would give it")
    paper_width = chapter.step("ep", label, PI / 4 * plate_width, key="paper_width")
    rows = _solve_the_papers_patches(theory, terms)
    title = T("板理論の係数（V·a/P）", "Coefficients V·a/P by plate theory,", id="coefficients_v_a_p_by_plate_theory ")
    by_theory = chapter.matrix("Kv", title, _TABLE_NAMES, rows, key="table_shear", decimals=3)
    title = T(
        "論文の表-1 の係数（V·a/P）",
        "Coefficients V·a/P in the paper's table 1,",
        id="coefficients_v_a_p_in_the_paper_s_table_1 ",
    )
    printed = chapter.matrix("Kp", title, _TABLE_NAMES, _PRINTED, decimals=3)
    sizes = range(len(_SIZES))
    ratios = [[printed[row, column] / by_theory[row, column] for column in sizes] for row in sizes]
    title = T(
        "論文の値 ÷ 板理論（4/π = 1.273）", "Paper / plate theory (4/π = 1.273),", id="paper_plate_theory_4_π_1_273 "
    )
    chapter.matrix("Kp/Kv", title, _TABLE_NAMES, ratios, decimals=3)
    return paper_width


def _solve_the_papers_patches(chapter: Chapter, terms: Sequence[Term]) -> list[list[Expr]]:
    """Returns V·a/P in the order of the paper's table. Its patches touch the fixed edge."""
    title = T("論文の表の載荷面", "The paper's patches", id="the_paper_s_patches")
    zero = Const(0)
    # The free edge's effect does not depend on the patch's length along the edge.
    rows = [[term.free_edge_effect(Patch(zero, Const(across), zero)) for term in terms] for across in _SIZES]
    names = [f"u = {across:g}" for across in _SIZES], [term.name for term in terms]
    effects = dict(zip(_SIZES, working_rows(chapter, of(title, "η"), names, rows), strict=True))

    sizes = [(along, across) for along in _SIZES for across in _SIZES]
    patch_names = [f"{along:g}, {across:g}" for along, across in sizes]
    loads = [(Patch(zero, Const(across), Const(along)), zero) for along, across in sizes]
    half_planes = dict(zip(sizes, half_plane_shears(chapter, title, patch_names, loads), strict=True))

    def coefficient(along: float, across: float) -> Expr:
        series = (term.shear(effect, Const(along)) for term, effect in zip(terms, effects[across], strict=True))
        return half_planes[along, across].net + total(*series)

    return [[coefficient(along, across) for across in _SIZES] for along in _SIZES]
