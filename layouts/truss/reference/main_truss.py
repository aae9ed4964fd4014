"""What is reported of the main truss: its loads, influence lines, forces, sections and reactions."""

from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.axial_members import report_sections
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.units import Units
from xlgen_layouts.truss.reference.bridge import Bridge
from xlgen_layouts.truss.reference.forces import LoadedMember


def report_main_truss(report: Report, bridge: Bridge, members: list[LoadedMember]) -> None:
    _report_loads(report, bridge)
    _report_lines(report, members)
    _report_forces(report, bridge.code.units, members)
    report.result("member_length", [each.length for each in members])
    report_sections(report, bridge.code.units, [each.member.section for each in members])
    _report_plates(report, members)
    _report_reactions(report, bridge)


def _report_loads(report: Report, bridge: Bridge) -> None:
    live, force = bridge.live_load, bridge.code.units.force
    report.result("truss_dead_load", bridge.weight / 2, force)
    report.result("loaded_width", live.roadway.loaded_width)
    for name, intensity in live.roadway.intensities().items():
        report.result(f"truss_{name}", intensity, force)
    report.result("truss_footway_load", live.footway, force)


def _report_lines(report: Report, members: list[LoadedMember]) -> None:
    for group in dict.fromkeys(each.member.group for each in members):
        report.result(f"il_{group}", [each.line.ordinates for each in members if each.member.group == group])
    positive = [each.line.positive_part().total_area() for each in members]
    negative = [(-(-each.line).positive_part()).total_area() for each in members]
    report.result("member_area_positive", positive)
    report.result("member_area_negative", negative)


def _report_forces(report: Report, units: Units, members: list[LoadedMember]) -> None:
    report.result("member_force_dead", [each.dead for each in members], units.force)
    report.result("member_force_max", [each.dead + each.live_pull for each in members], units.force)
    report.result("member_force_min", [each.dead - each.live_push for each in members], units.force)
    report.result("member_tension", [each.design_tension() for each in members], units.force)
    report.result("member_compression", [each.design_compression() for each in members], units.force)


def _report_plates(report: Report, members: list[LoadedMember]) -> None:
    sections = [each.member.section for each in members if each.may_push]
    for name, pairs in (
        ("ratio", [section.corroded.plate_ratios for section in sections]),
        ("limit", [section.grade.plate_limits for section in sections]),
    ):
        report.result(f"plate_outstand_{name}", [pair.outstand for pair in pairs])
        report.result(f"plate_held_{name}", [pair.held for pair in pairs])


def _report_reactions(report: Report, bridge: Bridge) -> None:
    beam, force = SimpleBeam(bridge.truss.span), bridge.code.units.force
    dead = beam.reaction(uniform=bridge.weight / 2)
    live = bridge.live_load.greatest_effect(beam.reaction_line(), bridge.code.traffic.impact(beam.span), Action.SHEAR)
    report.result("reaction_dead", dead, force)
    report.result("reaction_live", live, force)
    report.result("reaction_total", dead + live, force)
