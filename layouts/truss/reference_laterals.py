"""Wind and earthquake: the two lateral systems as plane trusses in plan, and what they add to the chords."""

from dataclasses import dataclass
from math import hypot

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.plane_truss import Bar, PlaneTruss
from xlgen_layouts.reference.code import LateralCase
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.truss.reference_bridge import DIAGONAL, LOWER, UPPER, Bridge
from xlgen_layouts.truss.reference_main import LoadedMember


@dataclass(frozen=True)
class LateralSystem:
    """The X bracing between the upper or the lower chords. Its forces are for a unit load per length."""

    group: str
    section: SteelSection
    panels: int
    diagonal_length: float
    """In the end panel, which may slope."""

    end_shear: float
    chord_forces: list[float]
    """By panel: the greater of its two chords' forces."""


def lateral_systems(bridge: Bridge) -> tuple[LateralSystem, LateralSystem]:
    """The upper and the lower."""
    return _system(bridge, UPPER, bridge.bracing.upper_lateral), _system(bridge, LOWER, bridge.bracing.lower_lateral)


def lateral_loads(bridge: Bridge, group: str) -> list[tuple[LateralCase, float]]:
    """Each case with its load per length on the upper or the lower system."""
    truss = bridge.truss
    exposed = (_side_area(bridge, group) + _side_area(bridge, DIAGONAL) / 2) / truss.span
    upper_weight = bridge.assumed_truss_steel / 2
    weight = upper_weight if group == UPPER else bridge.weight - upper_weight

    def load(case: LateralCase) -> float:
        solid = 0.0 if group == UPPER else bridge.floor.depth + case.vehicle_height
        return (
            case.wind_pressure * (exposed + case.leeward_factor * exposed + solid) + case.seismic_coefficient * weight
        )

    return [(case, load(case)) for case in bridge.code.lateral_cases]


def report_laterals(report: Report, bridge: Bridge, members: list[LoadedMember]) -> None:
    for system in lateral_systems(bridge):
        loads = lateral_loads(bridge, system.group)
        report.result(f"lateral_load_{system.group}", [load for _, load in loads], bridge.code.units.force)
        reduced = np.array([load / case.increase for case, load in loads])
        _report_diagonal(report, bridge, system, reduced)
        if system.group == UPPER:
            _report_strut(report, bridge, system, reduced)
        chords = [chord for chord in members if chord.member.group == system.group]
        forces = np.array([_chord_forces(chord, system, loads) for chord in chords])
        for name, column in zip(("wind_live", "wind", "earthquake"), forces.T, strict=True):
            report.result(f"{system.group}_force_{name}", column, bridge.code.units.force)
        for chord, row in zip(chords, forces, strict=True):
            _check_chord(report, bridge, chord, row.max())


def _side_area(bridge: Bridge, group: str) -> float:
    return sum(bridge.truss.length(member) * member.section.side_width for member in bridge.truss.group(group))


def _system(bridge: Bridge, group: str, section: SteelSection) -> LateralSystem:
    chords, step, width = bridge.truss.group(group), bridge.truss.panel_length, bridge.truss_spacing
    panels = len(chords)
    model = _plan(panels, step, width)
    # The loads at the two ends go straight into the supports.
    tensions = model.solve([{2 * point + 1: (0.0, -step) for point in range(1, panels)}]).tensions[:, 0]
    leeward, windward, diagonals = tensions[: 3 * panels].reshape(3, panels).tolist()
    return LateralSystem(
        group,
        section,
        panels,
        diagonal_length=hypot(bridge.truss.length(chords[0]), width),
        end_shear=diagonals[0] * width / hypot(step, width),
        chord_forces=[max(abs(one), abs(other)) for one, other in zip(leeward, windward, strict=True)],
    )


def _plan(panels: int, step: float, width: float) -> PlaneTruss:
    """Bars in the order leeward chords, windward chords, diagonals, struts; the odd nodes are to windward.

    Of each X only the diagonal in tension is there. That makes the truss determinate, so any rigidity will do.
    """
    nodes = [(point * step, side) for point in range(panels + 1) for side in (0.0, width)]
    chords = [(2 * k + side, 2 * k + 2 + side) for side in (0, 1) for k in range(panels)]
    diagonals = [(2 * k + 1, 2 * k + 2) if 2 * k < panels else (2 * k, 2 * k + 3) for k in range(panels)]
    struts = [(2 * point, 2 * point + 1) for point in range(panels + 1)]
    bars = [Bar(start, end, 1.0) for start, end in chords + diagonals + struts]
    return PlaneTruss(nodes, bars, pins=[0], rollers=[2 * panels])


def _report_diagonal(report: Report, bridge: Bridge, system: LateralSystem, loads: Array) -> None:
    key, section, code = f"{system.group}_lateral", system.section, bridge.code
    forces = loads * system.end_shear * system.diagonal_length / bridge.truss_spacing
    force = forces.max()
    report.result(f"{key}_case_forces", forces, code.units.force)
    report.result(f"{key}_force", force, code.units.force)
    report.check(f"{key}_tension", force / section.net_area, section.grade.tension, code.units.stress)
    slenderness = section.slenderness(system.diagonal_length / 2)  # the two diagonals hold each other where they cross
    report.check(f"{key}_slenderness", slenderness, code.steel.limits.secondary_tension_slenderness)


def _report_strut(report: Report, bridge: Bridge, upper: LateralSystem, loads: Array) -> None:
    section, length, code = bridge.bracing.strut, bridge.truss_spacing, bridge.code
    forces = loads * max(upper.end_shear, bridge.truss.panel_length)
    force = forces.max()
    report.result("strut_case_forces", forces, code.units.force)
    report.result("strut_force", force, code.units.force)
    report.check("strut_compression", force / section.area, section.column_allowable(length), code.units.stress)
    report.check("strut_slenderness", section.slenderness(length), code.steel.limits.secondary_compression_slenderness)


def _chord_forces(chord: LoadedMember, system: LateralSystem, loads: list[tuple[LateralCase, float]]) -> list[float]:
    unit_force = system.chord_forces[chord.member.number - 1]
    return [(chord.vertical_force(case) + load * unit_force) / case.increase for case, load in loads]


def _check_chord(report: Report, bridge: Bridge, chord: LoadedMember, force: float) -> None:
    section = chord.member.section
    if chord.member.group == UPPER:
        stress, allowable = force / section.area, section.column_allowable(chord.length)
    else:
        stress, allowable = force / section.net_area, section.grade.tension
    report.check(f"{chord.member.key}_lateral", stress, allowable, bridge.code.units.stress)
