"""Sums of products that leave out their zero terms, and the units of influence values."""

from collections.abc import Iterable

from xlgen.calc import SCIENTIFIC, Const, Expr, Operand
from xlgen.calc.units import KN, MM, M, Unit
from xlgen_layouts.codes import Code

M3 = (M**3).named("m³")
PER_M = (M**-1).named("1/m", 5)
MM_PER_MN = (MM / KN.times(1000)).named("mm/MN")
_POWERS_OF_M = {1: "m", 2: "m²", 3: "m³"}


def per_force(code: Code, power: int) -> Unit:
    """Returns the unit of a power of m over the edition's force, such as m²/kN."""
    force = code.units.force
    return (M**power / force).named(f"{_POWERS_OF_M[power]}/{force}", SCIENTIFIC)


def weighted(terms: Iterable[tuple[Operand, Expr | None]]) -> Expr:
    """Returns Σ factor × value as one would write it by hand.

    A term is left out if its factor is 0 or it has no value, and one with a negative factor is subtracted.
    """
    result: Expr | None = None
    for given, value in terms:
        if value is None:
            continue
        factor = given if isinstance(given, Expr) else round(given, 12)  # 1 - 0.7 must print as 0.3
        if isinstance(factor, Expr) or factor > 0:
            term = factor * value
            result = term if result is None else result + term
        elif factor < 0:
            term = abs(factor) * value
            result = -term if result is None else result - term
    return Const(0) if result is None else result
