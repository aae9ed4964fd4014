"""Units as people type them: kN/m2, ㎡, kgf/cm², t・m."""

import re
from functools import cache

from xlgen.calc import units
from xlgen.calc.units import Unit

_KNOWN = {
    "mm": units.MM,
    "cm": units.CM,
    "m": units.M,
    "km": units.M.times(1e3),
    "s": units.S,
    "hz": units.HZ,
    "n": units.N,
    "kn": units.KN,
    "kgf": units.KGF,
    "kg": units.KGF,
    "tf": units.TF,
    "t": units.TF,
    "kpa": units.KN_PER_M2,
    "mpa": units.N_PER_MM2,
    "%": units.ONE.times(0.01),
    "メートル": units.M,
    "センチ": units.CM,
    "ミリ": units.MM,
    "センチメートル": units.CM,
    "ミリメートル": units.MM,
}
"""In a bridge's records t and kg are forces."""
COUNTERS = frozenset(["-", "本", "個", "枚", "台", "連", "径間", "主桁", "等", "等橋", "級"])
"""What may follow a count or a class in a register, and is no unit."""
_TERM = re.compile(r"(\D+?)\^?([2-6])?")


@cache
def unit_named(text: str) -> Unit | None:
    """`text` is half-width already."""
    found = units.ONE
    for index, side in enumerate(text.lower().replace(" ", "").split("/", 1)):
        for term in re.split(r"[·・*]", side):
            match = _TERM.fullmatch(term)
            if match is None or match[1] not in _KNOWN:
                return None
            found *= _KNOWN[match[1]] ** (int(match[2] or 1) * (-1 if index else 1))
    return found
