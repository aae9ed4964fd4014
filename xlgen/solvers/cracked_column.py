"""An elastic reinforced-concrete column under compression and bending, by strain integration."""

from dataclasses import dataclass
from math import asin, pi
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.quadrature import gauss_rule
from xlgen.solvers.search import bisect

# Arcs are integrated by their angle, in which the integrands are smooth and this order leaves only round-off.
_POINTS, _WEIGHTS = (each[0] for each in gauss_rule(np.array([0.0, 1.0]), 16))


@dataclass(frozen=True)
class RoundedRectangle:
    """A rectangle, a circle or an oval. y runs along its depth, from its centre."""

    depth: float
    width: float
    radius: float = 0.0

    @property
    def area(self) -> float:
        return float(self.area_points(-self.depth / 2)[1].sum())

    def inset(self, cover: float) -> "RoundedRectangle":
        return RoundedRectangle(self.depth - 2 * cover, self.width - 2 * cover, max(self.radius - cover, 0.0))

    def area_points(self, level: float) -> tuple[Array, Array]:
        """Levels, and the areas that they stand for, of the part above a level."""
        straight, radius = self.depth / 2 - self.radius, self.radius
        levels, heights = _rule(min(max(level, -straight), straight), straight)
        parts = [(levels, self.width * heights)]
        for centre, first, last in ((straight, 0.0, 1.0), (-straight, -1.0, 0.0)) if radius else ():
            angles, turns = _rule(asin(min(max((level - centre) / radius, first), last)), asin(last))
            reach = radius * np.cos(angles)
            parts.append((centre + radius * np.sin(angles), (self.width - 2 * (radius - reach)) * reach * turns))
        return np.hstack([y for y, _ in parts]), np.hstack([areas for _, areas in parts])

    def outline_points(self) -> tuple[Array, Array]:
        """Levels, and the lengths of outline that they stand for."""
        straight = self.depth / 2 - self.radius
        (sides, heights), (angles, turns) = _rule(0.0, straight), _rule(0.0, pi / 2)
        levels = np.hstack([sides, straight + self.radius * np.sin(angles), self.depth / 2])
        lengths = np.hstack([2 * heights, 2 * self.radius * turns, self.width - 2 * self.radius])
        return np.hstack([levels, -levels]), np.hstack([lengths, lengths])


class ColumnStresses(NamedTuple):
    concrete: float
    """The compression at the face."""

    bars: float
    """The tension in the outermost; negative if they are compressed."""

    is_cracked: bool


@dataclass(frozen=True)
class CrackedColumn:
    """The bars are a thin line. Concrete takes no tension, and none is deducted for them."""

    concrete: RoundedRectangle
    bar_line: RoundedRectangle
    bars_per_length: float
    modular_ratio: float

    def stresses(self, compression: float, moment: float) -> ColumnStresses:
        if compression < 0:
            raise ValueError("the column is in tension")
        face, moment = self.concrete.depth / 2, abs(moment)
        bar_levels, lengths = self.bar_line.outline_points()
        bar_areas = self.modular_ratio * self.bars_per_length * lengths

        def working(axis: float) -> tuple[Array, Array]:
            levels, areas = self.concrete.area_points(axis)
            return np.hstack([levels, bar_levels]), np.hstack([areas, bar_areas])

        def imbalance(depth: float) -> float:
            """Zero where the stresses about an axis at this depth have the load's eccentricity."""
            levels, areas = working(face - depth)
            forces = areas * (levels - face + depth)
            return float(moment * forces.sum() - compression * (forces @ levels))

        is_cracked = imbalance(2 * face) > 0
        if is_cracked:
            axis = face - bisect(imbalance, 0.0, 2 * face)
            levels, areas = working(axis)
            gradient = moment / float(areas @ ((levels - axis) * levels))
            at_centre = -gradient * axis
        else:
            levels, areas = working(-face)
            gradient, at_centre = moment / float(areas @ levels**2), compression / float(areas.sum())
        bars = self.modular_ratio * (gradient * self.bar_line.depth / 2 - at_centre)
        return ColumnStresses(at_centre + gradient * face, bars, is_cracked)


def _rule(start: float, end: float) -> tuple[Array, Array]:
    return start + (end - start) * _POINTS, (end - start) * _WEIGHTS
