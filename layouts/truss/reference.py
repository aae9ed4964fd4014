"""The truss book's second opinion: every reported result, found without the book's formulas."""

from xlgen.solution import Solution
from xlgen_layouts.reference.code import Code, Inputs
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.floor import read_floor
from xlgen_layouts.reference.floor_beam import report_floor_beam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.slab import report_slab
from xlgen_layouts.reference.steel import read_member
from xlgen_layouts.reference.stringers import report_stringers
from xlgen_layouts.truss.reference_bridge import Bracing, Bridge
from xlgen_layouts.truss.reference_laterals import report_laterals
from xlgen_layouts.truss.reference_main import load_members, report_main_truss
from xlgen_layouts.truss.reference_portal import report_portal
from xlgen_layouts.truss.reference_warren import read_warren_truss
from xlgen_layouts.truss.reference_whole import report_frequency, report_steel_weight


def solve(count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """For a Warren truss of `count` panels. The inputs and the solution are in the book's units."""
    if count is None or count < 2:
        raise ValueError(f"a truss needs at least 2 panels, not {count}")
    code = read_code(edition, inputs)
    bridge = _read_bridge(inputs, code, count)
    members = load_members(bridge)
    report = Report()
    _report_dimensions(report, bridge)
    report_slab(report, inputs, code, bridge.floor)
    report_stringers(report, inputs, code, bridge.floor)
    report_floor_beam(report, code, bridge.floor)
    report_main_truss(report, bridge, members)
    report_laterals(report, bridge, members)
    report_portal(report, bridge, members)
    report_steel_weight(report, inputs, bridge)
    report_frequency(report, inputs, bridge)
    return report.solution


def _read_bridge(inputs: Inputs, code: Code, panels: int) -> Bridge:
    truss = read_warren_truss(inputs, code, panels)
    floor = read_floor(inputs, code, truss.panel_length, side_gap=inputs["truss_offset"])
    bracing = Bracing(
        upper_lateral=read_member(inputs, code, "upper_lateral"),
        lower_lateral=read_member(inputs, code, "lower_lateral"),
        strut=read_member(inputs, code, "strut"),
        portal=read_member(inputs, code, "portal"),
    )
    over_roadway = code.units.force * floor.deck.roadway_width
    return Bridge(
        code,
        floor,
        truss,
        bracing,
        assumed_floor_steel=inputs["assumed_floor_steel"] * over_roadway,
        assumed_truss_steel=inputs["assumed_truss_steel"] * over_roadway,
    )


def _report_dimensions(report: Report, bridge: Bridge) -> None:
    report.result("deck_width", bridge.floor.deck.width)
    report.result("truss_spacing", bridge.truss_spacing)
    report.result("panel_length", bridge.truss.panel_length)
    report.result("truck_count", bridge.floor.deck.truck_count)
