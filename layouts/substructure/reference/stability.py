"""Overturning, sliding and bearing of a spread footing."""

from collections.abc import Mapping

from xlgen.solvers.rigid_base import Reaction, ground_reaction
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import Load, read_cases

_LEAST_CONTACT = 1e-3  # of the base; it keeps the pressure finite under a structure that overturns


def report_stability(
    report: Report, values: Values, prefix: str, length: float, width: float, loads: Mapping[str, Load]
) -> dict[str, Reaction]:
    """The loads and the ground's reactions are by case."""
    force, eccentricities, reactions = values.units.force, [], {}
    for name, case in read_cases(values).items():
        load, key = loads[name], f"{prefix}{name}"
        eccentricity = load.moment_about(length / 2, 0.0) / load.down
        reaction = ground_reaction(length, load.down / width, length / 2 - eccentricity, _LEAST_CONTACT * length)
        resistance = values["base_friction"] * load.down / values[f"sliding_factor_{case.group}"]
        bearing = values.force("ground_allowable") * (values["ground_seismic_increase"] if case.is_seismic else 1.0)
        report.check(f"{key}_eccentricity", abs(eccentricity), length / values[f"eccentricity_divisor_{case.group}"])
        report.check(f"{key}_sliding", abs(load.forward), resistance, force)
        report.check(f"{key}_ground", reaction.greatest, bearing, force)
        eccentricities.append(eccentricity)
        reactions[name] = reaction
    report.result(f"{prefix}vertical_force", [load.down for load in loads.values()], force)
    report.result(f"{prefix}horizontal_force", [load.forward for load in loads.values()], force)
    report.result(f"{prefix}eccentricity", eccentricities)
    report.result(f"{prefix}contact_length", [each.length for each in reactions.values()])
    report.result(f"{prefix}toe_pressure", [each.at(0.0) for each in reactions.values()], force)
    report.result(f"{prefix}heel_pressure", [each.at(length) for each in reactions.values()], force)
    return reactions
