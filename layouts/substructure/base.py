"""The underside of a spread footing, and the pressure of the ground on it.

The footing is rigid, and the ground under it takes no tension. So the pressure is a trapezium while the resultant lies
in the middle third, and a triangle beyond that. This is textbook mechanics.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Expr, T, minimum, of, where


@dataclass(frozen=True)
class Base:
    """It is seen in the direction in which the forces act."""

    length: Cell
    width: Cell
    prefix: str = ""
    direction: T | None = None
    """A pier's keys and titles name the direction. An abutment has only one."""

    def titled(self, first: T, *more: T) -> T:
        if self.direction is None:
            return of(first, *more) if more else first
        return of(self.direction, first, *more)

    def short_of_edge(self, offset: Expr) -> Expr:
        """Leaves a thousandth of the base in contact, which keeps an overturned structure's book free of errors."""
        return minimum(offset, self.length / 2 - self.length / 3000)

    def contact(self, offset: Cell) -> Expr:
        """The offset is the eccentricity without its sign, and is short of the edge."""
        return where(self._in_middle_third(offset), self.length, 3 * (self.length / 2 - offset))

    def greatest_pressure(self, vertical: Cell, offset: Cell, contact: Cell) -> Expr:
        trapezium = self._mean(vertical) * (1 + 6 * offset / self.length)
        return where(self._in_middle_third(offset), trapezium, 2 * vertical / (contact * self.width))

    def least_pressure(self, vertical: Cell, offset: Cell) -> Expr:
        return where(self._in_middle_third(offset), self._mean(vertical) * (1 - 6 * offset / self.length), 0)

    def _in_middle_third(self, offset: Cell) -> Expr:
        return offset <= self.length / 6

    def _mean(self, vertical: Cell) -> Expr:
        return vertical / (self.length * self.width)


@dataclass(frozen=True)
class BaseLoad:
    """The resultant of one case."""

    vertical: Cell
    horizontal: Cell
    eccentricity: Cell
    """It is positive towards the toe."""


@dataclass(frozen=True)
class GroundPressure:
    """It is linear over the length in contact."""

    contact: Cell
    toe: Cell
    heel: Cell
