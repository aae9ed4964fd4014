"""Overturning, sliding and bearing of a spread footing. The ground's reaction is found by a search for equilibrium."""

from typing import NamedTuple

from xlgen.solvers.rigid_base import Reaction, ground_reaction
from xlgen_layouts.reference.report import Report
from xlgen_layouts.substructure.reference.cases import Case, Load

_LEAST_CONTACT = 1e-3  # of the base; it keeps the pressure finite under a structure that overturns


class Base(NamedTuple):
    length: float
    width: float
    prefix: str = ""
    """A pier's keys begin with their direction."""


class Equilibrium(NamedTuple):
    case: Case
    load: Load
    eccentricity: float
    ground: Reaction


def balance(base: Base, case: Case, load: Load) -> Equilibrium:
    eccentricity = load.moment_about(base.length / 2, 0.0) / load.down
    from_toe = base.length / 2 - eccentricity
    ground = ground_reaction(base.length, load.down / base.width, from_toe, _LEAST_CONTACT * base.length)
    return Equilibrium(case, load, eccentricity, ground)


def report_stability(report: Report, base: Base, states: list[Equilibrium]) -> None:
    """The states are those of all cases, in the order of the lists."""
    force = states[0].case.values.units.force
    for state in states:
        _check(report, base, state)
    report.result(f"{base.prefix}vertical_force", [state.load.down for state in states], force)
    report.result(f"{base.prefix}horizontal_force", [state.load.forward for state in states], force)
    report.result(f"{base.prefix}eccentricity", [state.eccentricity for state in states])
    report.result(f"{base.prefix}contact_length", [state.ground.length for state in states])
    report.result(f"{base.prefix}toe_pressure", [state.ground.at(0.0) for state in states], force)
    report.result(f"{base.prefix}heel_pressure", [state.ground.at(base.length) for state in states], force)


def _check(report: Report, base: Base, state: Equilibrium) -> None:
    case = state.case
    values = case.values
    key = base.prefix + case.name
    greatest_eccentricity = base.length / values[f"eccentricity_divisor_{case.group}"]
    friction = values["base_friction"] * state.load.down / values[f"sliding_factor_{case.group}"]
    bearing = values.force("ground_allowable") * case.combination.increase("ground")
    report.check(f"{key}_eccentricity", abs(state.eccentricity), greatest_eccentricity)
    report.check(f"{key}_sliding", abs(state.load.forward), friction, values.units.force)
    report.check(f"{key}_ground", state.ground.greatest, bearing, values.units.force)
