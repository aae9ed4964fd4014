"""One side of an influence line's peak, as a sum of ramps that fall to zero.

A line of straight pieces is such a sum, so its ordinate and its area at any distance from the peak are each one
formula, with no test of the piece in which the distance falls. The form is derived here.
"""

from dataclasses import dataclass
from functools import reduce
from operator import add

from xlgen.calc import Expr, maximum


@dataclass(frozen=True)
class Ramp:
    """A straight line that falls by `slope` per length, and reaches zero at `length` from the peak."""

    slope: Expr
    length: Expr

    def remaining(self, distance: Expr) -> Expr:
        """Returns the length of the ramp that lies beyond that distance."""
        return maximum(self.length - distance, 0)


def ordinate(ramps: list[Ramp], distance: Expr) -> Expr:
    """Returns the ordinate at that distance from the peak."""
    return reduce(add, (ramp.slope * ramp.remaining(distance) for ramp in ramps))


def area(ramps: list[Ramp], distance: Expr) -> Expr:
    """Returns the area under the line from the peak to that distance."""
    return reduce(add, (ramp.slope * (ramp.length**2 - ramp.remaining(distance) ** 2) / 2 for ramp in ramps))
