"""The slab and its wheels: the inputs, the range in which the solution holds, and the plan."""

from dataclasses import dataclass

from xlgen.calc import (
    Cell,
    Chapter,
    Const,
    Expr,
    Field,
    InputSheet,
    Number,
    Point,
    Series,
    T,
    all_of,
    is_blank,
    minimum,
    settled,
    where,
)
from xlgen.calc.units import KN, ONE, M
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension

LENGTH = 5
"""The slab is this many overhangs long."""

_OVERHANG = Field("overhang", T("片持版の張出し長", "Overhang"), "a", Number(0.2, 10), M, 1)
_ACROSS = Field(
    "patch_across", T("載荷面の張出し方向の長さ", "Patch, across the overhang"), "u", Number(0.01, 10), M, 0.5
)
_ALONG = Field(
    "patch_along", T("載荷面の固定辺方向の長さ", "Patch, along the fixed edge"), "v", Number(0.01, 10), M, 0.3
)
_OFFSET = Field(
    "patch_offset", T("固定辺から載荷面まで", "Fixed edge to the patch"), "c", Number(0, 10, typical=(0, 0.4)), M, 0
)
_SECOND_WHEEL = Field(
    "second_wheel",
    T("2輪目までの距離", "Distance to a second wheel"),
    "d",
    Number(0.05, 25, typical=(0.3, 2)),
    M,
    hint=T("固定辺に沿う中心間の距離。1輪なら空欄", "Between centres, along the edge. Blank for one wheel"),
    optional=True,
)
_POISSON = Field("poisson", T("ポアソン比", "Poisson's ratio"), "ν", Number(0, 0.45, typical=(0, 0.3)), default=0)
_WHEEL_LOAD = Field("wheel_load", T("1輪の荷重", "Load of one wheel"), "P", Number(0.1, 1000), KN, 100)
_PAST_FREE_EDGE = T(
    "載荷面が自由辺からはみ出します", "the patch runs past the free edge", id="the_patch_runs_past_the_free_edge"
)
_PATCH_SIZE = T(
    "載荷面の辺は張出し長の 0.02 倍以上、v は 2 倍以下とします",
    "the patch's sides must be at least 0.02 of the overhang, and v at most twice it",
    id="the_patch_s_sides_must_be_at_least_0_02_of_the_overhang_and_v_at_most_twice_it",
)
_TOO_FAR = T(
    "2輪目は張出し長の 2.5 倍より遠く、影響しません。空欄にしてください",
    "the second wheel is over 2.5 overhangs away and has no effect: leave it blank",
    id="the_second_wheel_is_over_2_5_overhangs_away_and_has_no_effect_leave_it_blank",
)


@dataclass(frozen=True)
class Patch:
    """The rectangle on which a wheel bears."""

    offset: Expr
    """This is its distance from the fixed edge."""
    across: Expr
    along: Expr

    @property
    def far_side(self) -> Expr:
        return self.offset + self.across


@dataclass(frozen=True)
class Given:
    overhang: Cell
    patch_across: Cell
    patch_along: Cell
    patch_offset: Cell
    second_wheel: Cell
    """This distance is blank if there is one wheel."""
    poisson: Cell
    wheel_load: Cell


@dataclass(frozen=True)
class Loading:
    """The wheels, with the overhang as the unit of length."""

    patch: Patch
    wheel_spacing: Cell
    second_wheels: Cell
    """This count is 1 or 0."""


def slab_inputs(inputs: InputSheet) -> Given:
    inputs.group(T("片持版と輪荷重", "Slab and wheels"))
    return Given(
        overhang=inputs.add(_OVERHANG),
        patch_across=inputs.add(_ACROSS),
        patch_along=inputs.add(_ALONG),
        patch_offset=inputs.add(_OFFSET),
        second_wheel=inputs.add(_SECOND_WHEEL),
        poisson=inputs.add(_POISSON),
        wheel_load=inputs.add(_WHEEL_LOAD),
    )


def conditions(chapter: Chapter, given: Given) -> Loading:
    chapter.section(T("条件", "Conditions", id="conditions"))
    chapter.guide(
        T("版と輪荷重の寸法を、解に使う形に直す。", "The slab and its wheels are put in the terms of the solution.")
    )
    chapter.show(given.overhang, given.patch_across, given.patch_along, given.patch_offset)
    chapter.show(given.second_wheel, given.poisson, given.wheel_load)
    one_wheel = is_blank(given.second_wheel)
    label = T("2輪目の有無（1 または 0）", "Second wheel, 1 or 0")
    second_wheels = chapter.step("n2", label, where(one_wheel, 0, 1), decimals=0)
    label = T("2輪目までの距離（なければ 0）", "Distance to a second wheel, or 0")
    spacing = chapter.step("d0", label, where(one_wheel, 0, given.second_wheel), M)
    _require_in_range(chapter, given, spacing)
    _plan(chapter, given, spacing)

    def over_overhang(symbol: str, length: Cell) -> Cell:
        label = T("{} と張出し長の比", "{} / overhang").format(symbol)
        return chapter.step(f"{symbol}'", label, length / given.overhang, ONE, decimals=4)

    patch = Patch(
        offset=over_overhang("c", given.patch_offset),
        across=over_overhang("u", given.patch_across),
        along=over_overhang("v", given.patch_along),
    )
    return Loading(patch, over_overhang("d", spacing), second_wheels)


def _require_in_range(chapter: Chapter, given: Given, wheel_spacing: Cell) -> None:
    overhang = given.overhang
    chapter.require(settled(given.patch_offset + given.patch_across - overhang) <= 0, _PAST_FREE_EDGE)
    shorter_side = minimum(given.patch_across, given.patch_along)
    chapter.require(all_of(settled(shorter_side / overhang) >= 0.02, given.patch_along <= 2 * overhang), _PATCH_SIZE)
    farthest_load = wheel_spacing + given.patch_along / 2
    chapter.require(settled(farthest_load / overhang) <= LENGTH / 2, _TOO_FAR)


def _plan(chapter: Chapter, given: Given, wheel_spacing: Cell) -> None:
    """The slab's length is 1 in the drawing."""
    length = LENGTH * given.overhang
    free_edge = 1 / LENGTH
    near = given.patch_offset / length
    far = (given.patch_offset + given.patch_across) / length

    def outline(centre: Expr) -> list[Point]:
        left = (centre - given.patch_along / 2) / length
        right = (centre + given.patch_along / 2) / length
        return [(left, near), (right, near), (right, far), (left, far), (left, near)]

    patch_left = -given.patch_along / (2 * LENGTH * given.overhang)
    patch_right = given.patch_along / (2 * LENGTH * given.overhang)
    series = [
        Series(
            T("固定辺", "Fixed edge", id="fixed_edge"), [(-0.5, 0), (0.5, 0), (0.5, -0.006), (-0.5, -0.006)], "bold"
        ),
        Series(T("版", "Slab", id="slab"), [(-0.5, 0), (-0.5, free_edge), (0.5, free_edge), (0.5, 0)], "thin"),
        Series(T("1輪目", "First wheel", id="first_wheel"), outline(Const(0, M))),
        Series(T("2輪目", "Second wheel", id="second_wheel"), outline(wheel_spacing), "dash"),
        dimension(given.patch_along, patch_left, patch_right, -0.045),
        height_dimension(given.overhang, free_edge, 0, -0.515, side=-1),
        height_dimension(given.patch_across, far, near, patch_left - 0.03, side=-1),
        height_dimension(given.patch_offset, near, 0, patch_left - 0.1, side=-1),
    ]
    draw(
        chapter,
        T("平面図（下側が固定辺）", "Plan. The lower edge is fixed", id="plan_the_lower_edge_is_fixed"),
        series,
        9,
        -0.07,
    )
