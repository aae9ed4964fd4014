"""Outlines to one scale, in a figure that the greatest of them fills."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, maximum
from xlgen.calc.blocks import Stroke
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension, height_of

_ROWS = 18
_HEIGHT = height_of(_ROWS) - 0.11
WATER = T("水位", "Water")


def scale_for(doc: Chapter, width: Expr, height: Expr) -> Cell:
    return doc.work(T("図の縮尺", "Scale of the drawing"), maximum(width / 0.7, height / round(_HEIGHT, 3)))


@dataclass(frozen=True)
class View:
    scale: Cell
    left: Expr
    """Where its x = 0 lies in the figure."""

    def x(self, length: Expr) -> Expr:
        return self.left + length / self.scale

    def line(self, name: T, points: Sequence[tuple[Expr, Expr]], stroke: Stroke, label: str = "") -> Series:
        scaled: list[Point] = [(self.x(x), y / self.scale) for x, y in points]
        return Series(name, scaled, stroke, [label, *[""] * (len(points) - 1)] if label else ())

    def span(self, length: Cell, start: Expr, end: Expr, level: float) -> Series:
        return dimension(length, self.x(start), self.x(end), level)

    def rise(self, length: Cell, top: Expr, bottom: Expr, at: Expr) -> Series:
        return height_dimension(length, top / self.scale, bottom / self.scale, at)


def draw_views(doc: Chapter, title: T, series: Sequence[Series], rows: int = _ROWS) -> None:
    draw(doc, title, series, rows, -0.09)
