"""The truss books' second opinion: every reported result, found without the books' formulas."""

from xlgen.solution import Solution
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.floor_report import report_floor
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.truss.reference.bridge import read_bridge
from xlgen_layouts.truss.reference.forces import load_members
from xlgen_layouts.truss.reference.lateral_chords import report_lateral_chords
from xlgen_layouts.truss.reference.laterals import lateral_systems, report_laterals
from xlgen_layouts.truss.reference.main_truss import report_main_truss
from xlgen_layouts.truss.reference.member_checks import check_members
from xlgen_layouts.truss.reference.portal import portal_sways, report_portal
from xlgen_layouts.truss.reference.stiffness import report_deflection, report_frequency
from xlgen_layouts.truss.reference.weight import report_steel_weight


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """`count` is the panels of the span, or of half of it if there are verticals. All is in the book's units."""
    if count is None or count < 2:
        raise ValueError(f"a truss needs a count of at least 2 panels, not {count}")
    code = read_code(edition, inputs)
    bridge = read_bridge(kind, count, code, inputs)
    members = load_members(bridge)
    end_post = next(loaded for loaded in members if loaded.member.is_left_end_post)
    systems = lateral_systems(bridge)
    sways = portal_sways(bridge, end_post)

    report = Report()
    report_floor(report, inputs, code, bridge.floor)
    report_main_truss(report, bridge, members)
    check_members(report, code, members)
    report_deflection(report, bridge)
    report_portal(report, bridge, end_post, sways)
    report_laterals(report, bridge, systems)
    report_lateral_chords(report, code, members, systems, [sway.chord_thrust for sway in sways])
    report_steel_weight(report, inputs, bridge, systems)
    report_frequency(report, inputs, bridge)
    return report.solution
