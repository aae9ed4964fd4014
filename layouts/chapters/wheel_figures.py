"""Wheels on influence lines, with their live positions and ordinates. One figure holds its lines side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Point, Series, T, as_text, joined, of, where
from xlgen_layouts.chapters.drawing import bearings, caption, dimension, draw, with_gaps

OUT_OF_SIGHT = -2.0
"""What is drawn at this x lies outside the frame."""
DIMENSION_LEVEL = -0.138
_ROWS = 9
_DEPTH = 0.05
"""The greatest ordinate is drawn this long."""
_STAGGER = 0.022
"""Every second wheel has its numbers this much further out, so that neighbours never overlap."""
_BOTTOM = -0.205
_ROOMY = 4
"""Up to this many wheels have symbols before their numbers."""
_SPAN = 0.48
"""Each line of a simple beam is this long, and starts at one of these places."""
_LEFT_OF_MOMENT = -0.51
_LEFT_OF_SHEAR = 0.05
MOMENT_LINE = T("曲げモーメントの影響線 [m]", "Line of the moment, in m", id="moment")
SHEAR_LINE = T("せん断力の影響線", "Line of the shear", id="shear")


@dataclass(frozen=True)
class Wheel:
    x: Expr
    """Its place in the frame."""
    position: Cell
    ordinate: Cell
    is_there: Expr
    sign: str = ""
    """It stands before the position."""


@dataclass(frozen=True)
class LoadedLine:
    """An influence line, which hangs below the beam. Each x is in the frame's units."""

    name: T
    corners: Sequence[tuple[Expr | float, Operand]]
    """Each is an x and an ordinate, from one end of the beam to the other."""
    greatest: Operand
    supports: Sequence[Operand]
    wheels: Sequence[Wheel]
    dimensions: Sequence[Series]
    """These may include other marks."""


def wheel_arrow(x: Expr, top: float) -> list[Point]:
    """The arrow starts at its tail, and points down at the level 0."""
    return [(x, top), (x, 0), (x - 0.005, 0.014), (x + 0.005, 0.014), (x, 0)]


def draw_loaded_lines(chapter: Chapter, title: T, lines: Sequence[LoadedLine]) -> None:
    draw(chapter, title, [series for line in lines for series in _series(chapter, line)], _ROWS, _BOTTOM)


def draw_on_simple_beam(
    chapter: Chapter,
    title: T,
    span: Cell,
    peak: tuple[Expr, Expr],
    for_moment: Sequence[Wheel],
    for_shear: Sequence[Wheel],
) -> None:
    """Draws the lines of a moment, which has this peak, and of the left reaction. Each x is a share of the span."""

    def line(name: T, left: float, top: tuple[Operand, Operand], wheels: Sequence[Wheel]) -> LoadedLine:
        ends = [Const(left), Const(left + _SPAN)]
        corners = [(ends[0], 0), (ends[0] + _SPAN * top[0], top[1]), (ends[1], 0)]
        placed = [replace(wheel, x=left + _SPAN * wheel.x) for wheel in wheels]
        return LoadedLine(name, corners, top[1], ends, placed, [dimension(span, ends[0], ends[1], DIMENSION_LEVEL)])

    lines = [line(MOMENT_LINE, _LEFT_OF_MOMENT, peak, for_moment), line(SHEAR_LINE, _LEFT_OF_SHEAR, (0, 1), for_shear)]
    draw_loaded_lines(chapter, title, lines)


def _series(chapter: Chapter, line: LoadedLine) -> list[Series]:
    left = line.corners[0][0]
    right = line.corners[-1][0]
    # Subtracting from 0 avoids -0.0, which LibreOffice would save in place of other zeros.
    hanging: list[Point] = [(x, 0 - _DEPTH * ordinate / line.greatest) for x, ordinate in line.corners]
    series = [
        Series(T("基線", "base", id="base"), [(left, 0), (right, 0)], "bold"),
        Series(T("影響線", "line", id="line"), [(left, 0), *hanging, (right, 0)]),
        bearings(line.supports),
        *_wheels(chapter, line),
        *line.dimensions,
        caption(T("名称", "name", id="name"), [((left + right) / 2, _BOTTOM + 0.018)], [line.name]),
    ]
    return [replace(one, name=of(line.name, one.name)) for one in series]


def _wheels(chapter: Chapter, line: LoadedLine) -> list[Series]:
    arrows = []
    heights: list[list[Point]] = []
    leaders: list[list[Point]] = []
    positions: list[str | Expr] = []
    ordinates: list[str | Expr] = []
    for index, wheel in enumerate(line.wheels):
        label = of(line.name, T(f"図の車輪{index + 1}", f"wheel {index + 1} as drawn", id=f"wheel {index + 1} drawn"))
        x = chapter.work(label, where(wheel.is_there, wheel.x, OUT_OF_SIGHT), signed=True)
        further = _STAGGER * (index % 2)
        arrows.append(wheel_arrow(x, 0.035 + further))
        on_line = (x, 0 - _DEPTH * wheel.ordinate / line.greatest)
        heights.append([(x, 0), on_line])
        leaders.append([on_line, (x, -_DEPTH - 0.004 - further)])
        positions += [_number(line, index, "x=", wheel.position, wheel.sign), "", "", "", "", ""]
        ordinates += ["", _number(line, index, "η=", wheel.ordinate), ""]
    return [
        Series(T("車輪", "wheels", id="wheels"), with_gaps(arrows), "solid", positions[:-1]),
        Series(T("縦距の線", "heights", id="heights"), with_gaps(heights)),
        Series(T("縦距", "ordinates", id="ordinates"), with_gaps(leaders), "dot", ordinates[:-1], "below"),
    ]


def _number(line: LoadedLine, index: int, symbol: str, cell: Cell, sign: str = "") -> Expr:
    """Among many wheels there is room for the symbol only at the first."""
    is_short = index > 0 and len(line.wheels) > _ROOMY
    before = where(line.wheels[_ROOMY].is_there, " ", symbol) if is_short else symbol
    parts = (before, sign) if sign else (before,)
    return where(line.wheels[index].is_there, joined(*parts, as_text(cell)), " ")
