"""The floor beam's figures: the wheels on its influence lines, and its moment and shear diagrams."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, T, maximum, minimum, of, total
from xlgen_layouts.chapters.beam_diagrams import Curve, Shape, draw_diagrams
from xlgen_layouts.chapters.floor import MOST_STRINGERS
from xlgen_layouts.chapters.floor_beam.unit_wheels import Loaded, WheelRow
from xlgen_layouts.chapters.wheel_figures import Wheel, draw_on_simple_beam

_DEAD = T("死荷重", "Dead load", id="dead")
_LIVE = T("活荷重", "Live load", id="live")


def draw_wheels(chapter: Chapter, vehicle: T, row: WheelRow, span: Cell) -> None:
    def drawn(line: Loaded) -> list[Wheel]:
        wheels = enumerate(zip(line.places, line.ordinates, strict=True), start=1)
        return [Wheel(place / span, place, ordinate, 2 * row.count >= number) for number, (place, ordinate) in wheels]

    title = T(
        "横桁の影響線と{}（x は左支点から [m]）", "{} on the beam, with x in m from the left", id="{} on_the_floor_beam"
    )
    peak = (row.section / span, row.section * (span - row.section) / span)
    draw_on_simple_beam(chapter, title.format(vehicle), span, peak, drawn(row.moment), drawn(row.shear))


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
    draw_diagrams(chapter, title, span, moments, shears)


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
    places = row.moment.places
    reaction = 2 * row.count * (1 - row.resultant / span)
    points: list[tuple[Operand, Operand]] = [(0, 0)]
    for index, x in enumerate(places):
        moment = reaction * x
        if index:
            moment -= total(*(x - passed for passed in places[:index]))
        points.append((x / span, moment / row.moment.sum))
    return [*points, (1, 0)]


def _wheel_shears(span: Cell, row: WheelRow) -> Shape:
    def after(wheels: int) -> Expr:
        return 1 - minimum(wheels, 2 * row.count) / row.shear.sum

    points: list[tuple[Operand, Operand]] = [(0, 0), (0, 1)]
    for index, x in enumerate(row.shear.places):
        points += [(x / span, after(index)), (x / span, after(index + 1))]
    return [*points, (1, after(len(row.shear.places))), (1, 0)]
