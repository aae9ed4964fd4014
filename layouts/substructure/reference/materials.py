"""A substructure's bars and allowable stresses, as the shared checks take them."""

from xlgen.solvers.cracked_section import BarLayer
from xlgen_layouts.reference.reinforced import PlainChecks, ReinforcedChecks
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import CM, MM
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import Case


def bar_cover(values: Values) -> float:
    return values["bar_cover"] * MM


def bar_area(values: Values, member: str) -> float:
    return values[f"{member}_bars"] * CM**2


def bar_layer(values: Values, member: str, thickness: float) -> BarLayer:
    return BarLayer(thickness - bar_cover(values), bar_area(values, member))


def reinforced_checks(report: Report, case: Case, key: str) -> ReinforcedChecks:
    values = case.values
    by_strength = values.stress("concrete_strength") / values["concrete_safety_factor"]
    return ReinforcedChecks(
        report,
        case.combination,
        key,
        concrete_allowable=min(by_strength, values.stress("concrete_allowable_max")),
        bar_allowable=values.stress("wall_bar_allowable"),
        shear_allowable=values.stress("wall_shear_allowable"),
    )


def plain_checks(report: Report, case: Case, key: str) -> PlainChecks:
    values = case.values
    strength = values.stress("concrete_strength")
    return PlainChecks(
        report,
        case.combination,
        key,
        compression_allowable=strength / values["plain_compression_divisor"],
        tension_allowable=strength / values["plain_tension_divisor"],
        shear_allowable=values.stress("wall_shear_allowable"),
    )
