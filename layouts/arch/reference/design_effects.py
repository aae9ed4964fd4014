"""Design effects of an arch, under the main loads alone and with a change of temperature."""

from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Effect


def worse_combination(code: Code, effect: Effect, temperature: float) -> float:
    """Returns the demand on the plain limit. The effects are given with no factor."""
    return max(
        combination.effect(dead=effect.dead, live=effect.live, temperature=temperature) / combination.increase()
        for combination in (code.main, code.combination("temperature"))
    )


def amplification(bridge: Bridge, dead_thrust: float) -> float:
    """Returns the growth of antisymmetric moments under the design value of the dead load."""
    return bridge.swaying_thrust / (bridge.swaying_thrust - bridge.code.main.effect(dead=float(dead_thrust)))
