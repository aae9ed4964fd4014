"""The floor beam's figures: the wheels on its influence lines, and its moment and shear diagrams."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, T, maximum, minimum, of, total
from xlgen.calc.units import M
from xlgen_layouts.chapters.beam_diagrams import Curve, Shape, draw_diagrams
from xlgen_layouts.chapters.drawing import dimension
from xlgen_layouts.chapters.floor import MOST_STRINGERS
from xlgen_layouts.chapters.floor_beam.unit_wheels import WheelRow
from xlgen_layouts.chapters.wheel_figures import DIMENSION_LEVEL, LoadedLine, Wheel, draw_loaded_lines

_WIDTH = 0.48
_LEFT_OF_MOMENT = -0.52
_LEFT_OF_SHEAR = 0.04
_DEAD = T("死荷重", "Dead load", id="dead")
_LIVE = T("活荷重", "Live load", id="live")


def draw_wheels(chapter: Chapter, vehicle: T, row: WheelRow, span: Cell) -> None:
    section = row.section

    def moment_at(x: Cell) -> Expr:
        return minimum(x * (span - section), section * (span - x)) / span

    def line(
        name: T, left: float, peak: Expr, places: Sequence[Cell], ordinate: Callable[[Cell], Expr], greatest: Operand
    ) -> LoadedLine:
        """`peak` is the distance from the left support to the greatest ordinate."""
        wheels = []
        for number, place in enumerate(places, start=1):
            label = of(vehicle, name, T(f"縦距{number}", f"ordinate {number}", id=f"ordinate {number}"))
            value = chapter.work(label, ordinate(place), decimals=3)
            wheels.append(Wheel(left + _WIDTH * place / span, place, value, 2 * row.count >= number))
        ends = [Const(left), Const(left + _WIDTH)]
        corners = [(ends[0], 0), (left + _WIDTH * peak / span, greatest), (ends[1], 0)]
        return LoadedLine(name, corners, greatest, ends, wheels, [dimension(span, ends[0], ends[1], DIMENSION_LEVEL)])

    moment = T("曲げモーメント ηM [m]", "Moment ηM in m", id="moment")
    shear = T("せん断力 ηS", "Shear ηS", id="shear")
    lines = [
        line(moment, _LEFT_OF_MOMENT, section, row.for_moment, moment_at, moment_at(section)),
        line(shear, _LEFT_OF_SHEAR, Const(0, M), row.for_shear, lambda x: 1 - x / span, 1),
    ]
    title = T(
        "横桁の影響線と{}（上: 左支点からの位置 [m]、下: 縦距）",
        "{} on the beam (above: m from the left; below: ordinate)",
        id="{} on_the_floor_beam",
    )
    draw_loaded_lines(chapter, title.format(vehicle), lines)


@dataclass(frozen=True)
class StringerRow:
    """The dead load on the beam: a force from each stringer, and its own weight per metre."""

    count: Cell
    spacing: Cell
    to_outer: Cell
    forces: Sequence[Cell]
    """That of an outer stringer comes first, and then that of any inner one."""
    own_weight: Cell


@dataclass(frozen=True)
class Greatest:
    """The greatest moment and shear of one load, without load factors."""

    moment: Cell
    shear: Cell


def draw_forces(
    chapter: Chapter, span: Cell, stringers: StringerRow, trucks: WheelRow, dead: Greatest, live: Greatest
) -> None:
    """The live load's curves have the shape that the trucks' wheels give, scaled to the whole live load."""
    dead_moments, dead_shears = _dead_shapes(chapter, span, stringers, dead)
    moments = [Curve(_LIVE, live.moment, _wheel_moments(span, trucks)), Curve(_DEAD, dead.moment, dead_moments)]
    shears = [Curve(_LIVE, live.shear, _wheel_shears(span, trucks)), Curve(_DEAD, dead.shear, dead_shears)]
    title = T(
        "横桁の断面力図（活荷重の形は自動車の輪荷重による）",
        "Moment and shear in the beam, with live load in the shape of the trucks'",
        id="floor_beam_diagrams",
    )
    draw_diagrams(chapter, title, moments, shears)


def _dead_shapes(chapter: Chapter, span: Cell, row: StringerRow, dead: Greatest) -> tuple[Shape, Shape]:
    """The left half is found by statics, and mirrored. A stringer beyond midspan falls on it, and weighs nothing."""
    moments: list[tuple[Operand, Operand]] = [(0, 0)]
    shears: list[tuple[Operand, Operand]] = [(0, 0), (0, 1)]
    passed: list[tuple[Cell, Cell]] = []
    for index in range(MOST_STRINGERS // 2 if len(row.forces) > 1 else 1):
        name = T(f"図の縦桁{index + 1}", f"Stringer {index + 1} as drawn", id=f"stringer {index + 1}")
        x = chapter.work(of(name, "x"), minimum(row.to_outer + index * row.spacing, span / 2))
        in_this_half = maximum(minimum(row.count / 2 - index, 1), 0)
        force = chapter.work(of(name, "P"), in_this_half * row.forces[min(index, 1)])
        moment = dead.shear * x - row.own_weight * x**2 / 2
        shear = dead.shear - row.own_weight * x
        for place, load in passed:
            moment -= load * (x - place)
            shear -= load
        moments.append((x / span, moment / dead.moment))
        shears += [(x / span, shear / dead.shear), (x / span, (shear - force) / dead.shear)]
        passed.append((x, force))
    right_moments = [(1 - x, share) for x, share in reversed(moments)]
    right_shears = [(1 - x, -share) for x, share in reversed(shears)]
    return [*moments, (0.5, 1), *right_moments], [*shears, *right_shears]


def _wheel_moments(span: Cell, row: WheelRow) -> Shape:
    places = row.for_moment
    reaction = 2 * row.count * (1 - row.resultant / span)
    points: list[tuple[Operand, Operand]] = [(0, 0)]
    for index, x in enumerate(places):
        moment = reaction * x
        if index:
            moment -= total(*(x - passed for passed in places[:index]))
        points.append((x / span, moment / row.sums.moment))
    return [*points, (1, 0)]


def _wheel_shears(span: Cell, row: WheelRow) -> Shape:
    def after(wheels: int) -> Expr:
        return 1 - minimum(wheels, 2 * row.count) / row.sums.shear

    points: list[tuple[Operand, Operand]] = [(0, 0), (0, 1)]
    for index, x in enumerate(row.for_shear):
        points += [(x / span, after(index)), (x / span, after(index + 1))]
    return [*points, (1, after(len(row.for_shear))), (1, 0)]
