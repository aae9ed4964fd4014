"""The two lateral systems, each solved as a plane truss in plan by the stiffness method."""

from dataclasses import dataclass
from math import hypot
from typing import NamedTuple

from xlgen.solvers.plane_truss import Bar, PlaneTruss
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.truss.reference.bridge import TrussBridge
from xlgen_layouts.truss.reference.lateral_loads import LateralLoad, lateral_loads
from xlgen_layouts.truss.reference.truss import LOWER, UPPER


@dataclass(frozen=True)
class LateralSystem:
    """The X bracing between the upper or the lower chords. Its forces are those of a unit load per length."""

    group: str
    section: SteelSection
    panels: int
    loads: list[LateralLoad]
    diagonal_length: float
    """It is that of the end panel, which may slope."""

    end_shear: float
    chord_forces: list[float]
    """Each panel has the greater of its two chords' forces."""


class LateralSystems(NamedTuple):
    upper: LateralSystem
    lower: LateralSystem


def lateral_systems(bridge: TrussBridge) -> LateralSystems:
    return LateralSystems(
        upper=_system(bridge, UPPER, bridge.bracing.upper_lateral),
        lower=_system(bridge, LOWER, bridge.bracing.lower_lateral),
    )


def report_laterals(report: Report, bridge: TrussBridge, systems: LateralSystems) -> None:
    for system in systems:
        loads = [load.unfactored for load in system.loads]
        report.result(f"lateral_load_{system.group}", loads, bridge.code.units.force)
        _report_diagonal(report, bridge, system)
    _report_strut(report, bridge, systems.upper)


def _system(bridge: TrussBridge, group: str, section: SteelSection) -> LateralSystem:
    chords = bridge.truss.group(group)
    panels = len(chords)
    panel_length = bridge.truss.panel_length
    width = bridge.truss_spacing
    # The loads at the two ends go straight into the supports.
    unit_load = {2 * point + 1: (0.0, -panel_length) for point in range(1, panels)}
    tensions = _plan(panels, panel_length, width).solve([unit_load]).tensions[:, 0]
    leeward, windward, diagonals = tensions[: 3 * panels].reshape(3, panels).tolist()
    return LateralSystem(
        group,
        section,
        panels,
        loads=lateral_loads(bridge, group, panels * panel_length),
        diagonal_length=hypot(bridge.truss.length(chords[0]), width),
        end_shear=diagonals[0] * width / hypot(panel_length, width),
        chord_forces=[max(abs(one), abs(other)) for one, other in zip(leeward, windward, strict=True)],
    )


def _plan(panels: int, panel_length: float, width: float) -> PlaneTruss:
    """The bars are in the order leeward chords, windward chords, diagonals, struts. The odd nodes are to windward.

    Of each X only the diagonal in tension is there. That makes the truss determinate, so any rigidity will do.
    """
    nodes = [(point * panel_length, side) for point in range(panels + 1) for side in (0.0, width)]
    chords = [(2 * k + side, 2 * k + 2 + side) for side in (0, 1) for k in range(panels)]
    diagonals = [(2 * k + 1, 2 * k + 2) if 2 * k < panels else (2 * k, 2 * k + 3) for k in range(panels)]
    struts = [(2 * point, 2 * point + 1) for point in range(panels + 1)]
    bars = [Bar(start, end, 1.0) for start, end in chords + diagonals + struts]
    return PlaneTruss(nodes, bars, pins=[0], rollers=[2 * panels])


def _report_diagonal(report: Report, bridge: TrussBridge, system: LateralSystem) -> None:
    key = f"{system.group}_lateral"
    section = system.section
    code = bridge.code
    per_unit_load = system.end_shear * system.diagonal_length / bridge.truss_spacing
    forces = [load.equivalent * per_unit_load for load in system.loads]
    report.result(f"{key}_case_forces", forces, code.units.force)
    report.result(f"{key}_force", max(forces), code.units.force)
    report.check(f"{key}_tension", max(forces) / section.net_area, section.grade.tension, code.units.stress)
    slenderness = section.slenderness(system.diagonal_length / 2)  # The two diagonals hold each other where they cross.
    report.check(f"{key}_slenderness", slenderness, code.steel.bracing_slenderness_limit(is_compressed=False))


def _report_strut(report: Report, bridge: TrussBridge, upper: LateralSystem) -> None:
    section = bridge.bracing.strut
    length = bridge.truss_spacing
    code = bridge.code
    per_unit_load = max(upper.end_shear, bridge.truss.panel_length)
    forces = [load.equivalent * per_unit_load for load in upper.loads]
    report.result("strut_case_forces", forces, code.units.force)
    report.result("strut_force", max(forces), code.units.force)
    report.check("strut_compression", max(forces) / section.area, section.column_allowable(length), code.units.stress)
    limit = code.steel.bracing_slenderness_limit(is_compressed=True)
    report.check("strut_slenderness", section.slenderness(length), limit)
    report.check("strut_plates", section.plate_usage(), 1.0)
