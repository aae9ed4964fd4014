"""Volumes and centres of gravity of solids drawn in elevation, by integration round their outlines."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from xlgen.solvers.polygons import Polygon


class Prism(NamedTuple):
    outline: Polygon
    width: float
    """Out of the plane. A negative one deducts the prism."""


class Volume(NamedTuple):
    size: float
    times_x: float
    times_y: float
    """The first moments about the origin, which an empty solid has too."""


def volume(prisms: Iterable[Prism]) -> Volume:
    size = times_x = times_y = 0.0
    for outline, width in prisms:
        for (x0, y0), (x1, y1) in pairwise((*outline, *outline[:1])):
            swept = width * (x0 * y1 - x1 * y0) / 2
            size += swept
            times_x += swept * (x0 + x1) / 3
            times_y += swept * (y0 + y1) / 3
    return Volume(size, times_x, times_y)


def below(prisms: Iterable[Prism], level: float) -> list[Prism]:
    return [Prism(_clipped(outline, level, -1.0), width) for outline, width in prisms]


def above(prisms: Iterable[Prism], level: float) -> list[Prism]:
    return [Prism(_clipped(outline, level, 1.0), width) for outline, width in prisms]


def _clipped(outline: Polygon, level: float, side: float) -> Polygon:
    kept = []
    for (x0, y0), (x1, y1) in pairwise((*outline, *outline[:1])):
        starts_inside, ends_inside = side * (y0 - level) > 0, side * (y1 - level) > 0
        if starts_inside:
            kept.append((x0, y0))
        if starts_inside != ends_inside:
            kept.append((x0 + (x1 - x0) * (level - y0) / (y1 - y0), level))
    return kept
