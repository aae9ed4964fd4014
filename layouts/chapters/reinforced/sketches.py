"""Sketches of a section with its bars. The bars are given as an area a metre, so they are a line at their cover."""

from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, as_text, joined, minimum, of
from xlgen_layouts.chapters.drawing import draw, height_dimension, with_gaps
from xlgen_layouts.chapters.views import labelled_at, text_at

Placing = Literal["top", "bottom", "both"]
BARS = T("鉄筋", "Bars", id="bars")
SECTION = T("断面図", "section", id="section")
_LEFT = -0.17
_RIGHT = 0.17
_HEIGHT = 0.12


def bars_in_words(area: Cell) -> Expr:
    return joined(f"{area.symbol}=", as_text(area), f" {area.unit.symbol}")


def sketch_strip(
    chapter: Chapter, name: T, face: T, *, thickness: Cell, depth: Cell, area: Cell, cover: Cell, placing: Placing
) -> None:
    """Draws one metre of a wall or slab. `face` names the side that has the bars. Only its heights are to scale."""
    on_top = placing == "top"
    inset = _HEIGHT * minimum(cover / thickness, 1)
    level = _HEIGHT - inset if on_top else inset
    layers = [level, _HEIGHT - inset] if placing == "both" else [level]
    tension_face, compressed_face = (_HEIGHT, 0.0) if on_top else (0.0, _HEIGHT)
    corners: list[Point] = [(_LEFT, 0), (_RIGHT, 0), (_RIGHT, _HEIGHT), (_LEFT, _HEIGHT), (_LEFT, 0)]
    beside = _RIGHT + 0.03
    series = [
        Series(name, corners, "solid"),
        Series(BARS, with_gaps([(_LEFT + 0.01, at), (_RIGHT - 0.01, at)] for at in layers), "bold"),
        text_at(
            T("鉄筋量", "Area of the bars", id="area_of_the_bars"),
            ((_LEFT + _RIGHT) / 2, level),
            joined(face, " ", bars_in_words(area)),
            "below" if on_top else "above",
        ),
        labelled_at(height_dimension(thickness, _HEIGHT, 0, _LEFT - 0.03), (_LEFT - 0.03, _HEIGHT / 2), "left"),
        labelled_at(height_dimension(depth, level, compressed_face, beside), (beside, _HEIGHT / 2), "right"),
        labelled_at(height_dimension(cover, level, tension_face, beside), (beside, tension_face), "right"),
    ]
    draw(chapter, of(name, SECTION) + T("（幅 1 m）", ", 1 m wide", id=" strip"), series, rows=5, bottom=-0.025)
