"""The distribution factors, and two checks of the solution.

A factor is a girder's moment over that of one simple girder under the same loads. Reciprocity checks the equations, and
the size of the last term checks the slab's series.
"""

from xlgen.calc import Cell, Chapter, Expr, Matrix, Point, T, Words, maximum, minimum, of, product
from xlgen_layouts.chapters.influence.figures import line_figures
from xlgen_layouts.chapters.influence.grid import distribution_figures, girder_axis, girder_names
from xlgen_layouts.chapters.table_book import RECIPROCITY, self_check
from xlgen_layouts.tables.sway.effects import Effects, SlabReaction
from xlgen_layouts.tables.sway.equations import MODELS, Equations, Model
from xlgen_layouts.tables.sway.grillage import Girders
from xlgen_layouts.tables.sway.matrix_sums import weighted_rows

_LAST_HARMONIC_LIMIT = 0.001
_METHOD = T(
    "曲げモーメントを、1本の単純桁の値 c·P·l で割る。Q は支間中央、Qc は荷重の位置の値で、図は Q を示す。"
    "主桁のモーメントは、全荷重について Q と Qc でそれぞれ求め、その大きい方で設計する。",
    "The moments over that of one simple girder, c·P·l: Q at midspan, which the figures show, and Qc under the "
    "loads. Find a girder's moment with Q and with Qc, each for all the loads, and design for the greater.",
)
_SYMMETRY = T("荷重の位置のたわみは対称な行列になる。", "The deflections under the loads form a symmetric matrix.")
_CONVERGENCE = T(
    "級数の打切りは、床版のみの場合に、最後の項が荷重の位置の曲げモーメント (P·l) に加える値で調べる。",
    "The series is judged by what its last term adds to the moments under the loads, in P·l, with the slab alone.",
)


def distribution_factors(chapter: Chapter, effects: dict[Model, Effects], load_position: Cell) -> None:
    """Only the factors of bracings and slab together are printed. Those of each alone are drawn beside them."""
    chapter.section(T("分配係数", "Shares", id="shares"))
    chapter.guide(
        T(
            "各主桁の曲げモーメントを、同じ荷重を受ける単純桁1本の値で割る。",
            "Each girder's moment is divided by that of one simple girder under the same loads.",
        )
    )
    chapter.note(_METHOD)
    chapter.show(load_position)
    names = effects["both"].midspan_moments.row_names

    def over_simple_girder(moments: Matrix) -> list[list[Expr]]:
        return [[moment / load_position for moment in row] for row in moments.span.rows]

    at_midspan = {}
    for model, name in MODELS.items():
        rows = over_simple_girder(effects[model].midspan_moments)
        title = of(name, T("分配係数", "distribution", id="distribution"))
        key = "distribution" if model == "both" else None
        at_midspan[model] = chapter.matrix(
            "Q", title, (names, names), rows, printed=model == "both", decimals=4, key=key
        )

    rows = over_simple_girder(effects["both"].load_point_moments)
    title = of(
        MODELS["both"], T("荷重の位置の分配係数", "distribution under the loads", id="distribution_under_the_loads")
    )
    chapter.matrix("Qc", title, (names, names), rows, decimals=4, key="distribution_load")
    _figures(chapter, at_midspan)


def check_solution(chapter: Chapter, equations: Equations, effects: dict[Model, Effects]) -> None:
    chapter.section(T("検算", "Checks", id="checks"))
    chapter.guide(
        T(
            "相反定理で連立方程式を、最後の項の大きさで級数を確かめる。",
            "Reciprocity checks the equations, and the last term's size the series.",
        )
    )
    _check_by_reciprocity(chapter, effects["both"].load_point_deflections)
    _check_convergence(chapter, equations.girders, effects["slab"].slab_reactions[-1])


def _figures(chapter: Chapter, factors: dict[Model, Matrix]) -> None:
    """Draws the lines of the left half, and then compares the models for the edge girder and for its neighbour."""
    distribution_figures(chapter, MODELS["both"], factors["both"].span.rows)
    axis = girder_axis(len(factors["both"].row_names))
    for girder, name in enumerate(girder_names(2)):
        lines: dict[Words, list[Point]] = {
            MODELS[model]: list(enumerate(matrix.span.rows[girder], start=1)) for model, matrix in factors.items()
        }
        line_figures(chapter, name, lines, axis)


def _check_by_reciprocity(chapter: Chapter, deflections: Matrix) -> None:
    chapter.note(_SYMMETRY)
    girders = range(len(deflections.row_names))
    differences = [[(deflections[i, k] - deflections[k, i]) / deflections[0, 0] for k in girders] for i in girders]
    self_check(chapter, "reciprocity", RECIPROCITY, deflections.row_names, differences)


def _check_convergence(chapter: Chapter, girders: Girders, last: SlabReaction) -> None:
    chapter.note(_CONVERGENCE)
    rows = weighted_rows([(last.wave.at_load / last.wave.number**2, last.amplitudes)])
    title = T("最後の項（内桁）", "Last term, inner girders", id="last_term_inner_girders")
    inner = chapter.matrix("", title, (girders.inner, girders.names), rows, printed=False, decimals=6)
    title = T("最後の項", "Last term", id="last_term")
    moments = product(chapter, "ΔM7", title, girders.balanced_forces, inner, printed=False, decimals=6).span.cells
    label = T("最後の項の最大値", "Greatest last term", id="greatest_last_term")
    greatest = chapter.work(label, maximum(maximum(*moments), -minimum(*moments)), decimals=6)
    label = T("級数の収束", "Convergence of the series")
    chapter.check("convergence", label, chapter.quote(greatest, "ΔM7") <= _LAST_HARMONIC_LIMIT)
