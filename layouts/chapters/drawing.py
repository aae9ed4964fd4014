"""What all drawings share: their frame, in which the width of the subject is 1, and dimension lines.

A figure's axes are fixed, so each length is divided by a scale that the inputs give.
"""

from collections.abc import Iterable, Sequence

from xlgen.calc import DRAWING_ASPECT, Cell, Chapter, Expr, Figure, Operand, Point, Series, T, Words, maximum

Corners = Sequence[tuple[Expr, Expr]]
_HALF_WIDTH = 0.55
_TICK = 0.008


def height_of(rows: int) -> float:
    """Returns the height of a figure of so many rows, in the frame's units."""
    return 2 * _HALF_WIDTH * rows * DRAWING_ASPECT


def fitting_scale(chapter: Chapter, label: Words, width: Expr, height: Expr, room: float) -> Cell:
    """Writes the scale at which `width` fills the frame, or `height` fills `room` of it, whichever comes first."""
    return chapter.work(label, maximum(width, height / room))


def draw(chapter: Chapter, title: Words, series: Sequence[Series], rows: int, bottom: float) -> None:
    chapter.figure(Figure(title, series, rows, (-_HALF_WIDTH, _HALF_WIDTH), bottom))


def with_gaps(strokes: Iterable[Sequence[Point]]) -> list[Point | None]:
    """Joins separate lines into one series, which leaves a gap where a point is None."""
    points: list[Point | None] = []
    for stroke in strokes:
        if points:
            points.append(None)
        points.extend(stroke)
    return points


def symmetric_outline(right_half: Corners) -> list[tuple[Expr, Expr]]:
    """Mirrors the corners about x = 0, and closes the outline."""
    left_half = [(-x, y) for x, y in reversed(right_half)]
    return [*right_half, *left_half, right_half[0]]


def bearings(places: Sequence[Operand], level: Operand = 0) -> Series:
    return Series(T("支点", "Bearings", id="bearings"), [(x, level - _TICK) for x in places], "none", marker="triangle")


def caption(name: Words, places: Sequence[Point], texts: Sequence[Words | Expr]) -> Series:
    """Writes a text, fixed or live, centred on each place."""
    return Series(name, places, "none", texts, "center")


def dimension(length: Cell, left: Expr, right: Expr, level: Operand, symbol: str = "") -> Series:
    """Draws a horizontal dimension line, with its symbol and its live length at its middle."""
    left_tick: list[Point | None] = [(left, level - _TICK), (left, level + _TICK), (left, level)]
    right_tick: list[Point | None] = [(right, level), (right, level - _TICK), (right, level + _TICK)]
    middle = ((left + right) / 2, level)
    symbol = symbol or length.symbol
    labels = ["", "", "", symbol, "", "", ""]
    return Series(_name(symbol), [*left_tick, middle, *right_tick], "thin", labels, measure=(symbol, length))


def height_dimension(
    length: Cell, top: Operand, bottom: Operand, at: Operand, side: int = 1, symbol: str = ""
) -> Series:
    """Draws a vertical dimension line. Its symbol and length stand to the right, or with `side` -1 to the left."""
    top_tick: list[Point | None] = [(at - _TICK, top), (at + _TICK, top), (at, top)]
    bottom_tick: list[Point | None] = [(at, bottom), (at - _TICK, bottom), (at + _TICK, bottom)]
    line = [*top_tick, *bottom_tick, None]
    beside = (at + side * 2 * _TICK, (top + bottom) / 2)
    symbol = symbol or length.symbol
    labels = [*("" for _ in line), symbol]
    return Series(_name(symbol), [*line, beside], "thin", labels, "center", measure=(symbol, length), upright=True)


def _name(symbol: str) -> T:
    return T("寸法 ", "Dimension ", id="dimension ") + symbol
