"""The influence values of a uniform simple beam whose span and stiffness are 1. They are textbook closed forms."""

from xlgen.calc import Expr, Operand, maximum, minimum


def simple_moment(at: Operand, load: Operand) -> Expr:
    """Returns the moment at one position under a unit load at another."""
    return minimum(at, load) * (1 - maximum(at, load))


def simple_deflection(at: Operand, load: Operand) -> Expr:
    """Returns the deflection at one position under a unit load at another."""
    from_left = minimum(at, load)
    from_right = 1 - maximum(at, load)
    return from_left * from_right * (1 - from_left**2 - from_right**2) / 6
