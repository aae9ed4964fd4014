"""Sums of products that leave out their zero terms, and the units of influence values."""

from collections.abc import Iterable

from xlgen.calc import SCIENTIFIC, Const, Expr, Operand
from xlgen.calc.units import KN, MM, M, Unit
from xlgen_layouts.codes import Code

M3 = (M**3).named("m³")
PER_M = (M**-1).named("1/m", 5)
MM_PER_MN = (MM / KN.times(1000)).named("mm/MN")


def per_force(code: Code, power: int) -> Unit:
    """A power of m, over the edition's force."""
    return (M**power / code.units.force).named(f"{('m', 'm²', 'm³')[power - 1]}/{code.units.force}", SCIENTIFIC)


def weighted(terms: Iterable[tuple[Operand, Expr | None]]) -> Expr:
    """A factor of 0 or a value of None drops its term."""
    result: Expr | None = None
    for factor, value in terms:
        if value is None:
            continue
        if isinstance(factor, Expr) or (factor := round(factor, 12)) > 0:
            result = factor * value if result is None else result + factor * value
        elif factor < 0:
            result = -(-factor * value) if result is None else result - -factor * value
    return Const(0) if result is None else result
