"""The moment and shear diagrams of a simple beam, side by side. Sagging moments hang below the beam."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, Point, Series, T, as_text, joined, maximum, of
from xlgen.calc.blocks import Stroke
from xlgen_layouts.chapters.drawing import caption, draw

Shape = Sequence[tuple[Operand, Operand]]
"""Each point is a share of the span, and a share of the greatest value."""

PARABOLA: Shape = [(step / 10, round(0.4 * step * (1 - step / 10), 2)) for step in range(11)]
_ROWS = 5
_WIDTH = 0.48
_HEIGHT = 0.1
_LINE = 0.025
_LEGEND = T("凡例", "legend", id="legend")
_STROKES: dict[Stroke, T] = {"solid": T("実線", "solid"), "dash": T("破線", "dashed")}


@dataclass(frozen=True)
class Curve:
    name: T
    greatest: Cell
    shape: Shape


@dataclass(frozen=True)
class _Panel:
    name: T
    left: float
    base: float
    reach: float
    """The greatest value is drawn this far above the base."""


_MOMENT = _Panel(T("曲げモーメント", "Moment", id="moment"), -0.53, _HEIGHT, -_HEIGHT)
_SHEAR = _Panel(T("せん断力", "Shear", id="shear"), 0.05, _HEIGHT / 2, _HEIGHT / 2)


def draw_diagrams(chapter: Chapter, title: T, moments: Sequence[Curve], shears: Sequence[Curve]) -> None:
    """Each diagram takes one or two curves, at one scale."""
    series = [*_diagram(chapter, _MOMENT, moments), *_diagram(chapter, _SHEAR, shears)]
    draw(chapter, title, series, _ROWS, -2.6 * _LINE)


def _diagram(chapter: Chapter, panel: _Panel, curves: Sequence[Curve]) -> list[Series]:
    greatest = maximum(*(curve.greatest for curve in curves))
    base: list[Point] = [(panel.left, panel.base), (panel.left + _WIDTH, panel.base)]
    series = [Series(panel.name, base, "bold")]
    for line, (curve, stroke) in enumerate(zip(curves, _STROKES, strict=False)):
        name = of(panel.name, curve.name)
        height = chapter.work(of(name, T("図の高さ", "as drawn", id="drawn")), panel.reach * curve.greatest / greatest)
        points: list[Point] = [(panel.left + _WIDTH * x, panel.base + share * height) for x, share in curve.shape]
        place = (panel.left + _WIDTH / 2, -_LINE * (line + 0.9))
        series += [Series(name, points, stroke), caption(of(name, _LEGEND), [place], [_legend(curve, stroke)])]
    return series


def _legend(curve: Curve, stroke: Stroke) -> Expr:
    cell = curve.greatest
    named = T("{}（{}）", "{} ({}) ").format(curve.name, _STROKES[stroke])
    return joined(named, f"{cell.symbol}=", as_text(cell), f" {cell.unit.symbol}")
