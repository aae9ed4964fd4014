"""Sketches of steel sections side by side, at one scale, each with its plates called out."""

from collections.abc import Mapping
from dataclasses import replace

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, Words, as_text, joined, maximum, of, where
from xlgen_layouts.chapters.drawing import caption, dimension, draw, height_dimension, height_of, with_gaps
from xlgen_layouts.chapters.sections.parts import Parts, Sketch

_LINE = 0.025
"""The height of a line of text, in the frame's units."""
_ABOVE = 0.045
"""The room for the dimension line over a section."""
_BESIDE = 0.09
_PLATES = T("板", "plates", id="plates")


def draw_sections(
    chapter: Chapter, title: T, sections: Mapping[Words, Parts], rows: int = 8, in_truss: bool = False
) -> None:
    """Draws up to five beams or members as they were built, before corrosion.

    With `in_truss` they stand as in a truss whose plane is upright, so that an H lies on its side.
    """
    sketches = {name: parts.sketch(chapter, of(title, name)) for name, parts in sections.items()}
    lying = {name: parts["shape"].equals("H") for name, parts in sections.items() if in_truss}
    below = _LINE * (max(len(sketch.callouts) for sketch in sketches.values()) + 1.5)
    room = round(height_of(rows) - below - _ABOVE, 3)
    slot = 1.05 / len(sketches)
    widest = maximum(*(sketch.width for sketch in sketches.values()))
    deepest = maximum(*(2 * sketch.half_depth for sketch in sketches.values()))
    if in_truss:
        widest = deepest = maximum(widest, deepest)
    label = of(title, T("縮尺", "scale", id="scale"))
    scale = chapter.work(label, maximum(widest / round(slot - _BESIDE, 3), deepest / room))
    series = []
    for index, (name, sketch) in enumerate(sketches.items()):
        centre = round(slot * (index - (len(sketches) - 1) / 2), 3)
        drawn = _in_truss(sketch, scale, centre, lying[name]) if in_truss else _upright(sketch, scale, centre)
        texts = [name, *sketch.callouts]
        lines: list[Point] = [(centre, -room / 2 - _LINE * (line + 0.8)) for line in range(len(texts))]
        drawn.append(caption(T("板の寸法", "sizes", id="sizes"), lines, texts))
        series += [replace(one, name=of(name, one.name)) for one in drawn]
    draw(chapter, title, series, rows, -room / 2 - below)


def _upright(sketch: Sketch, scale: Cell, centre: float) -> list[Series]:
    outlines = with_gaps([(x / scale + centre, y / scale) for x, y in plate] for plate in sketch.plates)
    half_width = sketch.width / 2 / scale
    web_top = sketch.web_height / 2 / scale
    return [
        Series(_PLATES, outlines, "thin"),
        dimension(sketch.width, centre - half_width, centre + half_width, sketch.half_depth / scale + 0.014, "b"),
        height_dimension(sketch.web_height, web_top, -web_top, centre + half_width + 0.016),
    ]


def _in_truss(sketch: Sketch, scale: Cell, centre: float, is_lying: Expr) -> list[Series]:
    """The chain line is the truss's plane, and bears the name of the section's axis that lies in it."""

    def placed(x: Expr, y: Expr) -> tuple[Expr, Expr]:
        return where(is_lying, y, x) / scale, where(is_lying, x, y) / scale

    def stating(line: Series, text: Expr) -> Series:
        return replace(line, labels=[label and text for label in line.labels], measure=None)

    plates = [[placed(x, y) for x, y in plate] for plate in sketch.plates]
    right, top = placed(sketch.width / 2, sketch.half_depth)
    across, up = placed(sketch.width / 2, sketch.web_height / 2)
    width = joined("b=", as_text(sketch.width))
    web = joined("h=", as_text(sketch.web_height))
    plane: list[Point] = [(centre, -top - 0.006), (centre, top / 2), (centre, top + 0.006)]
    axis = where(is_lying, "x", "y")
    return [
        Series(_PLATES, with_gaps([(centre + x, y) for x, y in plate] for plate in plates), "thin"),
        Series(T("主構面", "plane", id="plane"), plane, "chain", ["", axis, ""], "right"),
        stating(
            dimension(sketch.width, centre - across, centre + across, top + 0.014, "b"), where(is_lying, web, width)
        ),
        stating(height_dimension(sketch.web_height, up, -up, centre + right + 0.016), where(is_lying, width, web)),
    ]
