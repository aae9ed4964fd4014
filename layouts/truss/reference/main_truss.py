"""What is reported of the main truss: its loads, influence lines, forces, sections and reactions."""

from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.axial_members import report_sections
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.units import Units
from xlgen_layouts.truss.reference.bridge import TrussBridge
from xlgen_layouts.truss.reference.forces import LoadedMember


def report_main_truss(report: Report, bridge: TrussBridge, members: list[LoadedMember]) -> None:
    _report_loads(report, bridge)
    _report_lines(report, members)
    _report_forces(report, bridge.code.units, members)
    report.result("member_length", [loaded.length for loaded in members])
    report_sections(report, bridge.code.units, [loaded.member.section for loaded in members])
    _report_plates(report, members)
    _report_reactions(report, bridge)


def _report_loads(report: Report, bridge: TrussBridge) -> None:
    live = bridge.live_load
    force = bridge.code.units.force
    report.result("truss_dead_load", bridge.weight / 2, force)
    report.result("loaded_width", live.roadway.loaded_width)
    for name, intensity in live.roadway.intensities().items():
        report.result(f"truss_{name}", intensity, force)
    report.result("truss_footway_load", live.footway, force)


def _report_lines(report: Report, members: list[LoadedMember]) -> None:
    for group in dict.fromkeys(loaded.member.group for loaded in members):
        report.result(f"il_{group}", [loaded.line.ordinates for loaded in members if loaded.member.group == group])
    positive = [loaded.line.positive_part().total_area() for loaded in members]
    negative = [-(-loaded.line).positive_part().total_area() for loaded in members]
    report.result("member_area_positive", positive)
    report.result("member_area_negative", negative)


def _report_forces(report: Report, units: Units, members: list[LoadedMember]) -> None:
    report.result("member_force_dead", [loaded.dead for loaded in members], units.force)
    report.result("member_force_max", [loaded.greatest_force for loaded in members], units.force)
    report.result("member_force_min", [loaded.least_force for loaded in members], units.force)
    report.result("member_tension", [loaded.design_tension() for loaded in members], units.force)
    report.result("member_compression", [loaded.design_compression() for loaded in members], units.force)


def _report_plates(report: Report, members: list[LoadedMember]) -> None:
    sections = [loaded.member.section for loaded in members if loaded.takes_compression]
    ratios = [section.corroded.plate_ratios for section in sections]
    limits = [section.grade.plate_limits for section in sections]
    report.result("plate_outstand_ratio", [ratio.outstand for ratio in ratios])
    report.result("plate_outstand_limit", [limit.outstand for limit in limits])
    report.result("plate_held_ratio", [ratio.held for ratio in ratios])
    report.result("plate_held_limit", [limit.held for limit in limits])


def _report_reactions(report: Report, bridge: TrussBridge) -> None:
    """They have no load factors."""
    beam = SimpleBeam(bridge.truss.span)
    force = bridge.code.units.force
    dead = beam.reaction(uniform=bridge.weight / 2)
    live = bridge.live_load.greatest_effect(beam.reaction_line(), bridge.code.traffic.impact(beam.span), Action.SHEAR)
    report.result("reaction_dead", dead, force)
    report.result("reaction_live", live, force)
    report.result("reaction_total", dead + live, force)
