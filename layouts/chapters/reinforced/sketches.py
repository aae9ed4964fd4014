"""Sketches of a section with its bars. The bars are given as an area a metre, so the dots do not show their number."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, as_text, joined, minimum, of
from xlgen_layouts.chapters.drawing import dimension, draw, fitting_scale, height_dimension, with_gaps
from xlgen_layouts.chapters.views import labelled_at, stated, text_at

Placing = Literal["top", "bottom", "both"]
BARS = T("鉄筋", "Bars", id="bars")
SECTION = T("断面図", "section", id="section")
_WIDEST = 0.3
_TALLEST = 0.135
_DOTS = 4
_DOT = [(0.002, 0.0), (0.0, 0.002), (-0.002, 0.0), (0.0, -0.002), (0.002, 0.0)]
"""A chart's own marker is too large for a bar."""
_CAPTION = T("（単位 {}。鉄筋は模式的に示す）", ", in {}. The number of bars is schematic", id=" strip")


@dataclass(frozen=True)
class Inset:
    """A drawing in the left quarter of a section's figure, and what it adds to the title."""

    series: Sequence[Series]
    caption: T


def bars_in_words(area: Cell) -> Expr:
    return joined(f"{area.symbol}=", as_text(area), f" {area.unit.symbol}")


def sketch_strip(
    chapter: Chapter,
    name: T,
    face: T,
    other_face: T,
    *,
    width: Cell,
    thickness: Cell,
    depth: Cell,
    area: Cell,
    cover: Cell,
    placing: Placing,
    inset: Inset | None = None,
) -> None:
    """Draws one metre of a wall or slab, to scale. `face` names the side that has the bars."""
    label = of(name, T("断面図の縮尺", "scale of the section", id="scale_of_the_section"))
    scale = fitting_scale(chapter, label, width / _WIDEST, thickness, _TALLEST)
    right = width / scale / 2
    top = thickness / scale
    to_bars = minimum(cover.to(thickness.unit), thickness) / scale
    on_top = placing == "top"
    level = top - to_bars if on_top else to_bars
    layers = [level, top - to_bars] if placing == "both" else [level]
    centres: list[Point] = [(right * ((2 * dot + 1) / _DOTS - 1), at) for at in layers for dot in range(_DOTS)]
    corners: list[Point] = [(-right, 0), (right, 0), (right, top), (-right, top), (-right, 0)]
    with_bars = joined(face, "  ", bars_in_words(area), ", ", stated(cover.symbol, cover), f" {cover.unit.symbol}")
    beside = right + 0.02
    series = [
        Series(name, corners, "solid"),
        Series(BARS, with_gaps([(x + right_of, y + above) for right_of, above in _DOT] for x, y in centres), "bold"),
        text_at(T("鉄筋量", "Area of the bars", id="area_of_the_bars"), (beside + 0.015, level), with_bars, "right"),
        text_at(
            T("反対の面", "Other face", id="other_face"), (beside + 0.015, 0 if on_top else top), other_face, "right"
        ),
        labelled_at(height_dimension(thickness, top, 0, -beside), (-beside, top / 2), "left"),
        labelled_at(height_dimension(depth, level, 0 if on_top else top, beside), (beside, top / 2), "right"),
        dimension(width, -right, right, -0.04),
    ]
    title = of(name, SECTION) + _CAPTION.format(str(width.unit.symbol))
    if inset is not None:
        series += inset.series
        title += inset.caption
    draw(chapter, title, series, rows=6, bottom=-0.055)
