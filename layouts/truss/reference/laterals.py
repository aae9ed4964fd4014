"""Wind and earthquake: the two lateral systems as plane trusses in plan, and what they add to the chords."""

from dataclasses import dataclass
from math import hypot

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.plane_truss import Bar, PlaneTruss
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.lateral import Exposure, LateralCase
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.truss.reference.bridge import Bridge
from xlgen_layouts.truss.reference.forces import LoadedMember
from xlgen_layouts.truss.reference.member_checks import check_compression, check_tension
from xlgen_layouts.truss.reference.truss import LOWER, UPPER, WEB

CaseLoads = list[tuple[LateralCase, float]]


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


def lateral_loads(bridge: Bridge, group: str, length: float) -> CaseLoads:
    """Each case with its load per length on the upper or the lower system, its area and weight spread over `length`."""
    truss, upper_weight = bridge.truss, bridge.assumed_truss_steel / 2
    exposure = Exposure(
        carries_floor=group == LOWER,
        truss_area=(_side_area(bridge, group) + _side_area(bridge, *WEB) / 2) / length,
        chord_depth=max(chord.section.side_width for chord in truss.group(group)),
        truss_height=truss.end_height + truss.rise,
        floor_depth=bridge.floor.depth,
        weight=(upper_weight if group == UPPER else bridge.weight - upper_weight) * truss.span / length,
    )
    return [(case, case.load(exposure)) for case in bridge.code.lateral_cases]


def report_laterals(report: Report, bridge: Bridge, members: list[LoadedMember], thrusts: list[float]) -> None:
    """`thrusts` are what the portal puts in a lower chord, by case."""
    for system in lateral_systems(bridge):
        loads = lateral_loads(bridge, system.group, system.panels * bridge.truss.panel_length)
        report.result(f"lateral_load_{system.group}", [load for _, load in loads], bridge.code.units.force)
        reduced = np.array([load / case.increase for case, load in loads])
        _report_diagonal(report, bridge, system, reduced)
        if system.group == UPPER:
            _report_strut(report, bridge, system, reduced)
        chords = [chord for chord in members if chord.member.group == system.group]
        added = [_added(chord, system, loads, thrusts) for chord in chords]
        forces = np.array([_chord_forces(*pair) for pair in zip(chords, added, strict=True)])
        for name, column in zip(("wind_live", "wind", "earthquake"), forces.T, strict=True):
            report.result(f"{system.group}_force_{name}", column, bridge.code.units.force)
        if system.group == LOWER:
            report.result("lower_force_windward", list(map(_windward_push, chords, added)), bridge.code.units.force)
        for chord, lateral in zip(chords, added, strict=True):
            _check_chord(report, bridge, chord, lateral)


def _side_area(bridge: Bridge, *groups: str) -> float:
    return sum(bridge.truss.length(member) * member.section.side_width for member in bridge.truss.group(*groups))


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
    report.check(f"{key}_slenderness", slenderness, code.steel.bracing_slenderness_limit(is_compressed=False))


def _report_strut(report: Report, bridge: Bridge, upper: LateralSystem, loads: Array) -> None:
    section, length, code = bridge.bracing.strut, bridge.truss_spacing, bridge.code
    forces = loads * max(upper.end_shear, bridge.truss.panel_length)
    force = forces.max()
    report.result("strut_case_forces", forces, code.units.force)
    report.result("strut_force", force, code.units.force)
    report.check("strut_compression", force / section.area, section.column_allowable(length), code.units.stress)
    limit = code.steel.bracing_slenderness_limit(is_compressed=True)
    report.check("strut_slenderness", section.slenderness(length), limit)
    report.check("strut_plates", section.plate_usage(), 1.0)


def _added(chord: LoadedMember, system: LateralSystem, loads: CaseLoads, thrusts: list[float]) -> CaseLoads:
    """Each case with the chord's force from lateral load."""
    unit_force = system.chord_forces[chord.member.number - 1]
    return [
        (case, load * unit_force + thrust * (system.group == LOWER))
        for (case, load), thrust in zip(loads, thrusts, strict=True)
    ]


def _chord_forces(chord: LoadedMember, lateral: CaseLoads, multiple: float = 1.0) -> list[float]:
    """In each case, over its increase of allowables, with a multiple of the live load."""
    return [(chord.vertical_force(case, multiple) + force) / case.increase for case, force in lateral]


def _check_chord(report: Report, bridge: Bridge, chord: LoadedMember, lateral: CaseLoads) -> None:
    check = check_compression if chord.member.group == UPPER else check_tension
    check(report, bridge.code, chord, "lateral", lambda multiple: _chord_forces(chord, lateral, multiple)[0])
    unloaded = max(_chord_forces(chord, lateral)[1:])
    check(report, bridge.code, chord, "lateral_unloaded", lambda _: unloaded, is_live=False)
    if chord.member.group == LOWER:
        push = max(_windward_push(chord, lateral), 0.0)
        check_compression(report, bridge.code, chord, "lateral_reversed", lambda _: push, is_live=False)


def _windward_push(chord: LoadedMember, lateral: CaseLoads) -> float:
    return -min((chord.dead - force) / case.increase for case, force in lateral if not case.with_live_load)
