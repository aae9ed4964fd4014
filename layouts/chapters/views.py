"""Views of a structure that stands on the ground, drawn in its own lengths. One figure's views share a scale."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T
from xlgen.calc.blocks import Stroke
from xlgen_layouts.chapters.drawing import Corners, dimension, draw, fitting_scale, height_dimension, height_of

_ROWS = 18
WIDTH_SHARE = 0.7
"""The structure takes this much of the frame's width, and leaves the rest to dimension lines."""
_ROOM = round(height_of(_ROWS) - 0.11, 3)
_BOTTOM = -0.09
"""It leaves room for two dimension lines under the base."""


def scale_of_views(chapter: Chapter, width: Expr, height: Expr) -> Cell:
    return fitting_scale(
        chapter, T("図の縮尺", "Scale of the drawing", id="scale_of_the_drawing"), width / WIDTH_SHARE, height, _ROOM
    )


@dataclass(frozen=True)
class View:
    """It turns lengths, with y upwards from the base, into the frame's units."""

    scale: Cell
    origin: Expr
    """The view's x = 0 lies here in the frame."""

    def x(self, length: Expr) -> Expr:
        return self.origin + length / self.scale

    def line(self, name: T, corners: Corners, stroke: Stroke, label: str = "") -> Series:
        """Any label stands at the first corner."""
        points: list[Point] = [(self.x(x), y / self.scale) for x, y in corners]
        labels = [label, *("" for _ in corners[1:])] if label else ()
        return Series(name, points, stroke, labels)

    def width(self, length: Cell, start: Expr, end: Expr, level: float) -> Series:
        """Draws a horizontal dimension. Its level is in the frame's units."""
        return dimension(length, self.x(start), self.x(end), level)

    def height(self, length: Cell, top: Expr, bottom: Expr, at: Expr) -> Series:
        """Draws a vertical dimension. Its place `at` is in the frame's units."""
        return height_dimension(length, top / self.scale, bottom / self.scale, at)


def draw_views(chapter: Chapter, title: T, series: Sequence[Series], rows: int = _ROWS) -> None:
    draw(chapter, title, series, rows, _BOTTOM)
