"""The arch books' second opinion: every reported result by finite elements, and their distance from a true frame."""

from functools import partial

from xlgen.solution import Solution
from xlgen_layouts.arch.reference.bridge import read_bridge
from xlgen_layouts.arch.reference.distances import distances
from xlgen_layouts.arch.reference.forces import plane_forces
from xlgen_layouts.arch.reference.interaction import check_girders, check_rib
from xlgen_layouts.arch.reference.member_checks import check_axial_members, check_buckling, check_deflection
from xlgen_layouts.arch.reference.reactions import report_reactions
from xlgen_layouts.arch.reference.results import report_forces, report_lines, report_properties
from xlgen_layouts.arch.reference.vibration import report_vibration
from xlgen_layouts.arch.reference.weight import bare_weight
from xlgen_layouts.reference.axial_members import report_members
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.floor_report import report_floor
from xlgen_layouts.reference.plane_load import report_plane_load
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """An arch's name has no count. All is in the book's units."""
    code = read_code(edition, inputs)
    bridge = read_bridge(kind, code, inputs)
    forces, report = plane_forces(bridge), Report()
    report_floor(report, inputs, code, bridge.way.floor)
    report_members(report, code, bridge.members)
    report_plane_load(report, code.units, bridge.live_load)
    report_properties(report, bridge)
    report_lines(report, bridge, forces)
    report_forces(report, bridge, forces)
    report_reactions(report, bridge, forces)
    check_rib(report, bridge, forces)
    check_girders(report, bridge, forces)
    check_axial_members(report, bridge, forces)
    check_buckling(report, bridge, forces)
    check_deflection(report, bridge)
    report_vibration(report, inputs, bridge)
    bridge.way.report_steel_weight(report, bare_weight(bridge))
    report.solution.distances = partial(distances, bridge)
    return report.solution
