"""The shear at the fixed edge under the given wheels, and the effective width.

Each wheel's coefficient V·a/P is that of the semi-infinite plate plus the series of the free edge, as series.py derives
them. Both are taken at the point of the edge that faces the first wheel.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Figure, Point, Series, T, cosine, settled, total
from xlgen.calc.units import KN_PER_M
from xlgen_layouts.chapters.influence.sampled import working_row
from xlgen_layouts.studies.cantilever.conditions import Given, Loading, Patch
from xlgen_layouts.studies.cantilever.series import (
    HALF_PLANE,
    HALF_PLANE_SYMBOLS,
    ORDER,
    WORKED_ORDER,
    HalfPlaneShears,
    Term,
    half_plane_shears,
)

WIDTH = T("有効幅", "Effective width")
_LAST_TERM_LIMIT = 1e-4
_DISTANCES = [tenths / 10 for tenths in range(16)]
"""The shear along the edge is drawn at these distances from the wheel, in overhangs."""
_FIRST_WHEEL = T("1輪目", "First wheel", id="first_wheel")
_SECOND_WHEEL = T("2輪目", "Second wheel", id="second_wheel")
_SERIES_FORMULAS = (
    "   t(p, q, x) = (p + q·(1 + k·x))·exp(-k·x)",
    "   η = [t(A-1, B-1, c') - t(A-1, B-1, c'+u')",
    "        + t(C, D, 1-c'-u') - t(C, D, 1-c')]/(k·u')",
)
_HALF_PLANE_FORMULAS = (
    "   H(x, y) = [x·tan⁻¹(y/x) + y·ln(x² + y²)]/π",
    "   W(y) = [H(c'+u', y+v'/2) - H(c'+u', y-v'/2)",
    "           - H(c', y+v'/2) + H(c', y-v'/2)]/(u'·v')",
)
_DISTANCE_OF_WHEELS = T(
    "y は1輪目で 0、2輪目で d' である。2輪目がなければ、その値は使わない。",
    "y is 0 for the first wheel and d' for the second, whose values are not used if there is none.",
)


@dataclass(frozen=True)
class WheelCoefficients:
    """Each wheel's V·a/P."""

    first_wheel: Cell
    second_wheel: Cell
    first_wheel_terms: list[Cell]
    """These are the terms of the first wheel's series."""


def wheel_coefficients(chapter: Chapter, terms: Sequence[Term], loading: Loading) -> WheelCoefficients:
    first_wheel_terms, series_sums = _series(chapter, terms, loading)
    chapter.section(HALF_PLANE)
    chapter.guide(
        T(
            "半無限板の固定辺のせん断力を、閉じた式で求める。",
            "A semi-infinite plate has a closed form for the shear at its fixed edge.",
        )
    )
    chapter.note(_DISTANCE_OF_WHEELS)
    for formula in _HALF_PLANE_FORMULAS:
        chapter.note(formula)
    wheels = [_FIRST_WHEEL, _SECOND_WHEEL]
    loads: list[tuple[Patch, Expr]] = [(loading.patch, Const(0)), (loading.patch, loading.wheel_spacing)]
    half_planes = half_plane_shears(chapter, T("車輪", "Wheels", id="wheels"), wheels, loads)

    coefficients = []
    with chapter.table(
        T("車輪ごとの係数", "Coefficient of each wheel", id="coefficient_of_each_wheel"), T("車輪", "Wheel")
    ) as table:
        for wheel, half_plane, series_sum in zip(wheels, half_planes, series_sums, strict=True):
            row = table.row(wheel)
            columns = zip(half_plane, HALF_PLANE_SYMBOLS, strict=True)
            quoted = HalfPlaneShears(*(row.quote(shear, symbol, HALF_PLANE) for shear, symbol in columns))
            series = row.quote(series_sum, "ΣT", T("級数", "Series"))
            coefficients.append(row.step("K", T("係数", "Coefficient"), quoted.net + series, decimals=4, signed=True))
    first_wheel = chapter.quote(coefficients[0], "K1", _FIRST_WHEEL)
    second_wheel = chapter.quote(coefficients[1], "K2", _SECOND_WHEEL)
    return WheelCoefficients(first_wheel, second_wheel, first_wheel_terms)


def edge_shear(chapter: Chapter, given: Given, loading: Loading, wheels: WheelCoefficients) -> tuple[Cell, Cell]:
    """Returns the shear and the effective width, and checks that the series has converged."""
    chapter.section(T("せん断力と有効幅", "Shear and effective width", id="shear_and_effective_width"))
    chapter.guide(
        T(
            "半無限板の値に級数を加え、有効幅に直す。",
            "The series is added to that value, and the sum gives the effective width.",
        )
    )
    label = T("せん断力の係数 V·a/P", "Shear coefficient V·a/P")
    all_wheels = wheels.first_wheel + loading.second_wheels * wheels.second_wheel
    coefficient = chapter.step("Kv", label, all_wheels, key="shear_coefficient", decimals=4, signed=False)
    label = T("固定辺のせん断力", "Shear at the fixed edge")
    shear = chapter.step("V", label, coefficient * given.wheel_load / given.overhang, KN_PER_M, key="edge_shear")
    width = chapter.step("e", WIDTH, given.overhang / coefficient, key="effective_width")

    label = T(
        "級数の最後の項（小数 4 位未満は 0）",
        "Last term of the series, to four decimals",
        id="last_term_of_the_series_to_four_decimals",
    )
    last_term = chapter.quote(chapter.work(label, settled(abs(wheels.first_wheel_terms[-1]), 4), decimals=4), "ε")
    chapter.check("convergence", T("級数の収束", "Convergence of the series"), last_term <= _LAST_TERM_LIMIT)
    return shear, width


def draw_along_edge(chapter: Chapter, terms: Sequence[Term], patch: Patch, facing_wheel: Sequence[Cell]) -> None:
    """Draws the shear from one wheel. `facing_wheel` are the terms of its series at the point that faces it."""
    chapter.section(T("固定辺に沿う分布", "Along the fixed edge", id="along_the_fixed_edge"))
    chapter.guide(T("固定辺に沿って、せん断力の変化を示す。", "This shows how the shear varies along the fixed edge."))
    names = [f"{distance:g}" for distance in _DISTANCES]
    loads = [(patch, Const(distance)) for distance in _DISTANCES]
    half_planes = half_plane_shears(chapter, T("固定辺に沿う点", "Along the edge", id="along_the_edge"), names, loads)

    def series(distance: float) -> Expr:
        return total(*(shear * cosine(term.k * distance) for shear, term in zip(facing_wheel, terms, strict=True)))

    values = [half_plane.net + series(distance) for distance, half_plane in zip(_DISTANCES, half_planes, strict=True)]
    title = T("1輪による係数", "Coefficient of one wheel", id="coefficient_of_one_wheel")
    shears = chapter.column("Kv", title, names, values, key="shear_along_edge", decimals=4)

    right: list[Point] = list(zip(_DISTANCES, shears, strict=True))
    left: list[Point] = [(-distance, shear) for distance, shear in reversed(right[1:])]
    title = T(
        "1輪による固定辺のせん断力（正を下側に描く）",
        "Shear along the fixed edge from one wheel, positive down",
        id="shear_along_the_fixed_edge_from_one_wheel_positive_down",
    )
    axes = T("車輪の中心からの距離 ÷ a", "Distance from the wheel's centre, over a"), "V·a/P"
    chapter.figure(Figure(title, [Series("V", left + right)], 12, (-1.5, 1.5), axis_titles=axes, x_step=0.5))


def _series(chapter: Chapter, terms: Sequence[Term], loading: Loading) -> tuple[list[Cell], list[Cell]]:
    """Returns the first wheel's terms, and the sum of each wheel's."""
    title = T("級数の項", "Terms of the series", id="terms_of_the_series")
    chapter.section(title)
    chapter.guide(T("級数の各項を示す。", "These are the terms of the series."))
    for formula in _SERIES_FORMULAS:
        chapter.note(formula)
    names = [term.name for term in terms]
    effects = working_row(chapter, "η", names, [term.free_edge_effect(loading.patch) for term in terms])
    first_wheel_terms = []
    with chapter.table(title, ORDER) as table:
        for term, effect in zip(terms, effects, strict=True):
            row = table.row(term.name, explain=term.order == WORKED_ORDER)
            eta = row.quote(effect, "η", T("自由辺の影響", "From the free edge"))
            first_wheel = row.step("T1", _FIRST_WHEEL, term.shear(eta, loading.patch.along), decimals=5)
            row.step("T2", _SECOND_WHEEL, first_wheel * cosine(term.k * loading.wheel_spacing), decimals=5)
            first_wheel_terms.append(first_wheel)
        return first_wheel_terms, [table.total("T1"), table.total("T2")]
