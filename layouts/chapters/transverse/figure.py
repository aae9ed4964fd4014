"""A transverse influence line, with the live load where it is worst."""

from dataclasses import dataclass
from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Expr, Figure, Operand, Point, Series, T, Words, maximum, minimum, of
from xlgen.calc.expr import as_expr
from xlgen_layouts.chapters.transverse.line import Line
from xlgen_layouts.chapters.transverse.placing import Sides
from xlgen_layouts.glossary import term

_ROWS = 11
_TITLE = T("活荷重の載荷位置（正を下側に描く）", "where the live load stands, positive down", id="loading")
_FULL_LOAD = 0.4
"""The height at which the full load is drawn, as a share of the member's own ordinate."""
_MOST_TICKS = 14


class Band(NamedTuple):
    start: Cell
    width: Cell


@dataclass(frozen=True)
class Loading:
    """Positions count in node spacings."""

    line: Line
    loaded: Sides
    band: Band | None
    wheels: list[Expr]


def loading_figure(chapter: Chapter, loading: Loading, roadway: Sides, axis: Words) -> None:
    line = loading.line
    last = line.count - 1
    places: list[Operand] = [minimum(roadway.left, 0), *range(line.count), maximum(roadway.right, last)]
    label = of(line.name, T("図の荷重の高さ", "height of the load as drawn", id="height_of_the_load_as_drawn"))
    height = chapter.work(label, -_FULL_LOAD * line.ordinate(as_expr(line.position)), signed=True)
    ordinates = [(place, line.ordinate(as_expr(place))) for place in places]
    series = [
        Series(T("影響線", "Influence line", id="line"), ordinates, "bold"),
        Series(T("載荷範囲", "Loaded width", id="loaded_width"), _block(*loading.loaded, height / 2), "dash"),
    ]
    if band := loading.band:
        series.append(Series(term("main_band"), _block(band.start, band.start + band.width, height)))
    if loading.wheels:
        under = [(wheel, line.on_lobe(wheel)) for wheel in loading.wheels]
        series.append(Series(T("車輪", "Wheels", id="wheels"), under, "none", marker="circle"))
    step = 1 if line.count < _MOST_TICKS else 2
    figure = Figure(of(line.name, _TITLE), series, _ROWS, (-step, last + step), axis_titles=(axis, "η"), x_step=step)
    chapter.figure(figure)


def _block(left: Expr, right: Expr, height: Expr) -> list[Point]:
    """Upwards is negative."""
    return [(left, 0), (left, height), (right, height), (right, 0)]
