"""Units that only the concrete books need."""

from xlgen.calc.units import M, Unit
from xlgen_layouts.codes import Code


def concrete_stress(code: Code) -> Unit:
    """With more decimals than the stresses of steel."""
    unit = code.units.stress
    return unit.named(str(unit), 2, unit.si.named(str(unit.si), 2)) if unit.si else unit.named(str(unit), 3)


def force_times(code: Code, power: int, suffix: str, decimals: int = 0) -> Unit:
    """The edition's force, times a power of m."""
    return (code.units.force * M**power).named(f"{code.units.force}·{suffix}", decimals)
