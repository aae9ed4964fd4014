"""The moment and shear diagrams of a simple beam, side by side. Sagging moments hang below the beam."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Point, Series, T, as_text, joined, maximum, of
from xlgen.calc.blocks import Stroke
from xlgen_layouts.chapters.drawing import bearings, caption, dimension, draw

Shape = Sequence[tuple[Operand, Operand]]
"""Each point is a share of the span, and a share of the greatest value."""

PARABOLA: Shape = [(step / 10, round(0.4 * step * (1 - step / 10), 2)) for step in range(11)]
_ROWS = 8
_WIDTH = 0.48
_HEIGHT = 0.1
_LINE = 0.025
_LEGEND = T("凡例", "legend", id="legend")
_PEAK = T("最大値", "greatest", id="greatest")
_TITLE = T("図", " diagram", id="diagram")
_STROKES: dict[Stroke, T] = {"thin": T("細線", "thin"), "bold": T("太線", "bold")}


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
    peak: float
    """Its number stands at this share of the span."""


_MOMENT = _Panel(T("曲げモーメント", "Moment", id="moment"), -0.53, _HEIGHT, -_HEIGHT, 0.5)
_SHEAR = _Panel(T("せん断力", "Shear", id="shear"), 0.05, _HEIGHT / 2, _HEIGHT / 2, 0.04)


def draw_diagrams(chapter: Chapter, title: T, span: Cell, moments: Sequence[Curve], shears: Sequence[Curve]) -> None:
    """Each diagram takes one or two curves, at one scale."""
    left = Const(_MOMENT.left)
    length = dimension(span, left, left + _WIDTH, _HEIGHT + 0.015)
    series = [*_diagram(chapter, _MOMENT, moments), *_diagram(chapter, _SHEAR, shears), length]
    draw(chapter, title, series, _ROWS, -3.6 * _LINE)


def _diagram(chapter: Chapter, panel: _Panel, curves: Sequence[Curve]) -> list[Series]:
    greatest = maximum(*(curve.greatest for curve in curves))
    base: list[Point] = [(panel.left, panel.base), (panel.left + _WIDTH, panel.base)]
    supports = bearings([x for x, _ in base], panel.base)
    peak = (panel.left + _WIDTH * panel.peak, panel.base + panel.reach)
    value = joined(as_text(chapter.work(of(panel.name, _PEAK), greatest, decimals=curves[0].greatest.decimals)))
    series = [
        Series(panel.name, base),
        replace(supports, name=of(panel.name, supports.name)),
        Series(of(panel.name, _PEAK), [peak], "none", [value], "below" if panel.reach < 0 else "above"),
        caption(of(panel.name, _TITLE), [(panel.left + _WIDTH / 2, _HEIGHT + 0.058)], [panel.name + _TITLE]),
    ]
    for line, (curve, stroke) in enumerate(zip(curves, _STROKES, strict=False)):
        name = of(panel.name, curve.name)
        height = chapter.work(of(name, T("図の高さ", "as drawn", id="drawn")), panel.reach * curve.greatest / greatest)
        points: list[Point] = [(panel.left + _WIDTH * x, panel.base + share * height) for x, share in curve.shape]
        place = (panel.left + _WIDTH / 2, -_LINE * (line + 1.8))
        legend = _legend(curve, stroke if len(curves) > 1 else None)
        series += [Series(name, points, stroke), caption(of(name, _LEGEND), [place], [legend])]
    return series


def _legend(curve: Curve, stroke: Stroke | None) -> Expr:
    """A lone curve needs no word for its stroke."""
    cell = curve.greatest
    named = T("{}（{}）", "{} ({}) ").format(curve.name, _STROKES[stroke]) if stroke else curve.name + " "
    return joined(named, f"{cell.symbol}=", as_text(cell), f" {cell.unit.symbol}")
