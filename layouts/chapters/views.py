"""Views of a structure that stands on the ground, drawn in its own lengths, with their dimensions and arrows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, Operand, Point, Series, T, Words, as_text, joined
from xlgen.calc.blocks import Stroke
from xlgen_layouts.chapters.drawing import Corners, dimension, fitting_scale, height_dimension

Side = Literal["above", "below", "center", "left", "right"]
_CLEARANCE = 0.006
_HEAD_LENGTH = 0.014
_HEAD_WIDTH = 0.005


def scale_of_views(chapter: Chapter, width: Expr, height: Expr, room: tuple[float, float]) -> Cell:
    """`room` is the width and the height that the structure may take, in the frame's units."""
    label = T("図の縮尺", "Scale of the drawing", id="scale_of_the_drawing")
    return fitting_scale(chapter, label, width / room[0], height, room[1])


@dataclass(frozen=True)
class View:
    """It turns lengths, with y upwards from the base, into the frame's units."""

    scale: Expr
    origin: Operand
    """The view's x = 0 lies here in the frame."""
    height_scale: Expr | None = None
    """A view that need not be true to shape has another scale for its heights."""

    def x(self, length: Expr) -> Expr:
        return self.origin + length / self.scale

    def y(self, level: Expr) -> Expr:
        return level / (self.scale if self.height_scale is None else self.height_scale)

    def points(self, corners: Corners) -> list[Point]:
        return [(self.x(x), self.y(y)) for x, y in corners]

    def line(self, name: Words, corners: Corners, stroke: Stroke) -> Series:
        return Series(name, self.points(corners), stroke)

    def width(self, length: Cell, start: Expr, end: Expr, level: Operand, side: Side = "above") -> Series:
        """Draws a horizontal dimension, at a level in the frame's units. A short one has its number beside it."""
        line = dimension(length, self.x(start), self.x(end), level)
        if side == "above":
            return line
        return labelled_at(line, (self.x(start if side == "left" else end), level), side)

    def height(self, length: Cell, top: Expr, bottom: Expr, at: Operand, side: Side = "center") -> Series:
        """Draws a vertical dimension, at a place in the frame's units. A short one has its number level, beside it."""
        line = height_dimension(length, self.y(top), self.y(bottom), at)
        if side == "center":
            return line
        return labelled_at(line, (at, self.y((top + bottom) / 2)), side)


def labelled_at(line: Series, place: Point, side: Side) -> Series:
    """Moves the number of a dimension line that is too short to carry it."""
    assert line.measure is not None
    clearance = {"left": -_CLEARANCE, "right": _CLEARANCE}.get(side, 0)
    points = [*line.points, None, (place[0] + clearance, place[1])]
    labels = [*("" for _ in points[1:]), line.measure[0]]
    return replace(line, points=points, labels=labels, label_side=side, upright=False)


def text_at(name: T, place: Point, text: Words | Expr, side: Side = "center") -> Series:
    return Series(name, [place], "none", [text], side)


def stated(symbol: str, value: Cell) -> Expr:
    """Returns live text such as V=12.345."""
    return joined(f"{symbol}=", as_text(value))


def arrow_down(name: T, tip: Point, length: float, text: Words | Expr = "") -> Series:
    x, y = tip
    head: Sequence[Point] = [(x - _HEAD_WIDTH, y + _HEAD_LENGTH), tip, (x + _HEAD_WIDTH, y + _HEAD_LENGTH)]
    return Series(name, [(x, y + length), tip, *head], "solid", [text, "", "", "", ""], "above")


def arrow_left(name: T, tip: Point, length: Operand, text: Words | Expr = "") -> Series:
    x, y = tip
    head: Sequence[Point] = [(x + _HEAD_LENGTH, y - _HEAD_WIDTH), tip, (x + _HEAD_LENGTH, y + _HEAD_WIDTH)]
    return Series(name, [(x + length, y), tip, *head], "solid", [text, "", "", "", ""], "right")
