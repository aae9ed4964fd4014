"""One side of an influence line's peak, as a sum of ramps that fall to zero."""

from dataclasses import dataclass
from functools import reduce
from operator import add

from xlgen.calc import Expr, maximum


@dataclass(frozen=True)
class Ramp:
    slope: Expr
    length: Expr


def ordinate(ramps: list[Ramp], distance: Expr) -> Expr:
    return reduce(add, (ramp.slope * maximum(ramp.length - distance, 0) for ramp in ramps))


def area(ramps: list[Ramp], distance: Expr) -> Expr:
    """From the peak to that distance."""
    return reduce(add, (ramp.slope * (ramp.length**2 - maximum(ramp.length - distance, 0) ** 2) / 2 for ramp in ramps))
