"""The first and second moments of the compressed concrete about the neutral axis, for each outline of a column.

They are derived here, by integrating over a rectangle and over a segment of a circle. An oval is a circle that is cut
in two, with a rectangle between the halves.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from xlgen.calc import PI, Cell, Const, Expr, Row, T, arccosine, cosine, maximum, minimum, sine
from xlgen.calc.units import DEGREE

KeepAngles = Callable[[Sequence[Expr]], Sequence[Cell]]
"""It puts the half angles of the compressed segments in the working area."""


@dataclass(frozen=True)
class AreaMoments:
    first: Expr
    second: Expr

    def __add__(self, other: "AreaMoments") -> "AreaMoments":
        return AreaMoments(self.first + other.first, self.second + other.second)


class CompressedZone(Protocol):
    def on_page(self, row: Row, axis: Cell) -> AreaMoments:
        """Writes the steps that lead to the moments, for the neutral axis that was found."""

    def in_search(self, axes: Sequence[Cell], keep: KeepAngles) -> list[AreaMoments]:
        """Returns the moments for each of the trial axes of one pass."""


@dataclass(frozen=True)
class RectangularZone:
    width: Cell

    def on_page(self, row: Row, axis: Cell) -> AreaMoments:
        return _rectangle(self.width, axis)

    def in_search(self, axes: Sequence[Cell], keep: KeepAngles) -> list[AreaMoments]:
        return [_rectangle(self.width, axis) for axis in axes]


@dataclass(frozen=True)
class CircularZone:
    radius: Cell

    def on_page(self, row: Row, axis: Cell) -> AreaMoments:
        return _segment(self.radius, _half_angle_step(row, _half_angle(self.radius, axis)))

    def in_search(self, axes: Sequence[Cell], keep: KeepAngles) -> list[AreaMoments]:
        return [_segment(self.radius, angle) for angle in keep([_half_angle(self.radius, axis) for axis in axes])]


@dataclass(frozen=True)
class WideOvalZone:
    """An oval with one of its flat faces in compression."""

    radius: Cell
    straight: Cell

    def on_page(self, row: Row, axis: Cell) -> AreaMoments:
        return _rectangle(self.straight, axis) + CircularZone(self.radius).on_page(row, axis)

    def in_search(self, axes: Sequence[Cell], keep: KeepAngles) -> list[AreaMoments]:
        ends = CircularZone(self.radius).in_search(axes, keep)
        return [_rectangle(self.straight, axis) + segment for axis, segment in zip(axes, ends, strict=True)]


@dataclass(frozen=True)
class DeepOvalZone:
    """An oval with one of its round ends in compression."""

    radius: Cell
    straight: Cell

    def on_page(self, row: Row, axis: Cell) -> AreaMoments:
        label = T("直線部の圧縮長さ", "Straight part compressed")
        compressed = row.step("lwc", label, self._compressed_length(axis), decimals=4, signed=False)
        angle = _half_angle_step(row, _half_angle(self.radius, axis - compressed))
        return self._moments(axis, angle, compressed)

    def in_search(self, axes: Sequence[Cell], keep: KeepAngles) -> list[AreaMoments]:
        angles = keep([_half_angle(self.radius, axis - self._compressed_length(axis)) for axis in axes])
        return [
            self._moments(axis, angle, self._compressed_length(axis)) for axis, angle in zip(axes, angles, strict=True)
        ]

    def _compressed_length(self, axis: Cell) -> Expr:
        return minimum(maximum(axis - self.radius, 0), self.straight)

    def _moments(self, axis: Cell, angle: Cell, compressed: Expr) -> AreaMoments:
        """The straight part adds its own moments, and holds the first half circle that much further from the axis."""
        r = self.radius
        near = axis - r - compressed
        far = axis - r
        shifted = PI * r**2 * compressed / 2
        first = shifted + r * (far**2 - near**2)
        second = shifted * (near + far + 8 * r / (3 * PI)) + 2 * r * (far**3 - near**3) / 3
        return _segment(r, angle) + AreaMoments(first, second)


def _rectangle(width: Cell, axis: Cell) -> AreaMoments:
    return AreaMoments(width * axis**2 / 2, width * axis**3 / 3)


def _half_angle(radius: Cell, height: Expr) -> Expr:
    return arccosine(1 - height / radius)


def _half_angle_step(row: Row, angle: Expr) -> Cell:
    return row.step("α", T("圧縮域の中心角の半分", "Half angle"), angle, DEGREE, decimals=3, signed=False)


def _segment(radius: Cell, half_angle: Cell) -> AreaMoments:
    """Returns the moments of a circle's segment about its chord."""
    sin = sine(half_angle)
    cos = cosine(half_angle)
    arc = PI * half_angle / Const(180, DEGREE) if half_angle.unit is DEGREE else half_angle
    first = radius**3 * (sin - arc * cos - sin**3 / 3)
    second = radius**4 * (arc * (0.25 + cos**2) - sin * cos * (13 + 2 * cos**2) / 12)
    return AreaMoments(first, second)
