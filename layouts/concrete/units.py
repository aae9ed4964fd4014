"""Units that only the concrete books need."""

from xlgen.calc.units import M, Unit
from xlgen_layouts.codes import Code


def concrete_stress(code: Code) -> Unit:
    """One decimal of N/mm² is too coarse for concrete."""
    unit = code.units.stress
    return unit if unit.si else unit.named(str(unit), 2)


def force_times(code: Code, power: int, suffix: str, decimals: int = 0) -> Unit:
    """The edition's force, times a power of m."""
    return (code.units.force * M**power).named(f"{code.units.force}·{suffix}", decimals)
