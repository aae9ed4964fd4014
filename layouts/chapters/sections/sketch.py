"""Sketches of steel sections side by side, at one scale, each with its plates called out."""

from collections.abc import Mapping
from dataclasses import replace

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, Words, maximum, of
from xlgen_layouts.chapters.drawing import caption, dimension, draw, height_dimension, height_of, with_gaps
from xlgen_layouts.chapters.sections.parts import Parts, Sketch

_LINE = 0.025
"""The height of a line of text, in the frame's units."""
_ABOVE = 0.045
"""The room for the dimension line over a section."""
_BESIDE = 0.09


def draw_sections(chapter: Chapter, title: T, sections: Mapping[Words, Parts], rows: int = 8) -> None:
    """Draws up to five beams or members as they were built, before corrosion."""
    sketches = {name: parts.sketch(chapter, of(title, name)) for name, parts in sections.items()}
    below = _LINE * (max(len(sketch.callouts) for sketch in sketches.values()) + 1.5)
    room = round(height_of(rows) - below - _ABOVE, 3)
    slot = 1.05 / len(sketches)
    widest = maximum(*(sketch.width for sketch in sketches.values()))
    deepest = maximum(*(2 * sketch.half_depth for sketch in sketches.values()))
    label = of(title, T("縮尺", "scale", id="scale"))
    scale = chapter.work(label, maximum(widest / round(slot - _BESIDE, 3), deepest / room))
    series = []
    for index, (name, sketch) in enumerate(sketches.items()):
        centre = round(slot * (index - (len(sketches) - 1) / 2), 3)
        series += _section(name, sketch, scale, centre, room / 2)
    draw(chapter, title, series, rows, -room / 2 - below)


def _section(name: Words, sketch: Sketch, scale: Cell, centre: float, half_room: float) -> list[Series]:
    def placed(x: Expr, y: Expr) -> Point:
        return x / scale + centre, y / scale

    left = centre - sketch.width / 2 / scale
    right = centre + sketch.width / 2 / scale
    web_top = sketch.web_height / 2 / scale
    texts = [name, *sketch.callouts]
    lines: list[Point] = [(centre, -half_room - _LINE * (line + 0.8)) for line in range(len(texts))]
    outlines = with_gaps([placed(x, y) for x, y in plate] for plate in sketch.plates)
    series = [
        Series(T("板", "plates", id="plates"), outlines, "thin"),
        dimension(sketch.width, left, right, sketch.half_depth / scale + 0.014, "b"),
        height_dimension(sketch.web_height, web_top, -web_top, right + 0.016),
        caption(T("板の寸法", "sizes", id="sizes"), lines, texts),
    ]
    return [replace(one, name=of(name, one.name)) for one in series]
