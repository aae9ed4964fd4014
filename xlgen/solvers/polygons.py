"""Properties of a cross-section made of polygons, by integration round their outlines."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import hypot, sqrt

import numpy as np

Polygon = Sequence[tuple[float, float]]
"""Corners in anticlockwise order; clockwise for a hole."""


def rectangle(left: float, right: float, bottom: float, top: float) -> Polygon:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def symmetric(profile: Sequence[tuple[float, float]]) -> Polygon:
    """About x = 0, from its widths and their levels, going up."""
    right = [(width / 2, level) for width, level in profile]
    return [*right, *((-x, level) for x, level in reversed(right))]


def weighted(polygon: Polygon, factor: float) -> Polygon:
    """Stretched along x, so that it counts so many times in bending about that axis. A negative factor deducts it."""
    return [(factor * x, y) for x, y in polygon]


def first_moment_above(polygons: Iterable[Polygon], level: float) -> float:
    """Of the part above a level, about that level. By Green's theorem it is the integral of −y²/2 dx round it."""
    total = 0.0
    for (x0, y0), (x1, y1) in _sides(polygons, level):
        if y0 * y1 < 0:
            crossing = x0 + (x1 - x0) * y0 / (y0 - y1)
            x0, x1 = (crossing, x1) if y0 < 0 else (x0, crossing)
        y0, y1 = max(y0, 0.0), max(y1, 0.0)
        total -= (x1 - x0) * (y0 * y0 + y0 * y1 + y1 * y1) / 6
    return total


def width_at(polygons: Iterable[Polygon], level: float) -> float:
    """Of the material just above a level."""
    crossing = [(start, end) for start, end in _sides(polygons, level) if (start[1] > 0) != (end[1] > 0)]
    return sum((x0 * y1 - x1 * y0) / abs(y1 - y0) for (x0, y0), (x1, y1) in crossing)


def _sides(polygons: Iterable[Polygon], level: float) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    """With y measured from the level."""
    for polygon in polygons:
        yield from pairwise((x, y - level) for x, y in (*polygon, polygon[0]))


@dataclass(frozen=True)
class SectionProperties:
    """About axes through the centroid. `inertia_x` and `modulus_x` are for bending about the x axis."""

    area: float
    inertia_x: float
    inertia_y: float
    product_of_inertia: float
    modulus_x: float
    modulus_y: float
    width: float
    depth: float
    centroid_height: float
    """Above the lowest point."""

    @property
    def least_radius(self) -> float:
        """The radius of gyration about the weaker principal axis."""
        mean, half_difference = (self.inertia_x + self.inertia_y) / 2, (self.inertia_x - self.inertia_y) / 2
        return sqrt((mean - hypot(half_difference, self.product_of_inertia)) / self.area)


def section_properties(polygons: Iterable[Polygon]) -> SectionProperties:
    """Of polygons that do not overlap."""
    outlines = [np.array(polygon, dtype=float) for polygon in polygons]
    starts = np.vstack(outlines)
    ends = np.vstack([np.roll(outline, -1, axis=0) for outline in outlines])
    swept = starts[:, 0] * ends[:, 1] - ends[:, 0] * starts[:, 1]
    area = swept.sum() / 2
    centroid = swept @ (starts + ends) / (6 * area)

    (x0, y0), (x1, y1) = (starts - centroid).T, (ends - centroid).T
    swept = x0 * y1 - x1 * y0
    inertia_x = swept @ (y0 * y0 + y0 * y1 + y1 * y1) / 12
    inertia_y = swept @ (x0 * x0 + x0 * x1 + x1 * x1) / 12
    return SectionProperties(
        area=float(area),
        inertia_x=float(inertia_x),
        inertia_y=float(inertia_y),
        product_of_inertia=float(swept @ (x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1)) / 24),
        modulus_x=float(inertia_x / np.abs(y0).max()),
        modulus_y=float(inertia_y / np.abs(x0).max()),
        width=float(np.ptp(x0)),
        depth=float(np.ptp(y0)),
        centroid_height=float(-y0.min()),
    )
