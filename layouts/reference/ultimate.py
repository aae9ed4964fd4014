"""The ultimate load, and the strength of a reinforced section, which is found by a search on its strains."""

from functools import partial

from xlgen.solvers.cracked_section import CrackedSection
from xlgen.solvers.ultimate_section import StressBlock, TendonCurve, UltimateSection
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.report import Effect, Report


def ultimate_load(code: Code, unfactored: Effect, multiple: float = 1.0) -> float:
    """It has factors of its own, and no load combination. `multiple` scales the live load."""
    values = code.values
    together = values["ultimate_total_factor"] * unfactored.at(multiple)
    if not code.provisions.factors_live_load_apart:
        return together
    apart = Effect(values["ultimate_dead_factor"] * unfactored.dead, values["ultimate_live_factor"] * unfactored.live)
    return max(together, apart.at(multiple))


def check_ultimate(report: Report, code: Code, key: str, unfactored: Effect, capacity: float) -> None:
    force = code.units.force
    report.live_check(key, partial(ultimate_load, code, unfactored), capacity, force, live_part=unfactored.live / force)


def stress_block(code: Code, strength: float) -> StressBlock:
    values = code.values
    return StressBlock(
        values["crushing_strain"], values["block_stress_factor"] * strength, values["block_depth_factor"]
    )


def reinforced_at_ultimate(code: Code, section: CrackedSection, strength: float, bar_yield: float) -> UltimateSection:
    """The section has its first layer of bars, which are elastic and then perfectly plastic."""
    modulus = code.materials.steel_modulus
    curve = TendonCurve(modulus, bar_yield, bar_yield, bar_yield / modulus)
    block = stress_block(code, strength)
    return UltimateSection(section.width, section.flange, block, section.layers[0], curve, prestress=0.0)
