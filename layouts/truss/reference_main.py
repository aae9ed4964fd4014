"""The main truss under vertical load: influence lines by the stiffness method, forces, and member checks."""

from collections.abc import Collection
from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.plane_truss import TrussResponse
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.code import Code, LaneLoad, LateralCase
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import MM
from xlgen_layouts.truss.reference_bridge import DIAGONAL, LOWER, UPPER, Bridge, Member


@dataclass(frozen=True)
class LoadedMember:
    """A member of the left half and its forces, tension positive."""

    member: Member
    length: float
    line: InfluenceLine
    dead: float
    greatest: float
    least: float
    design_tension: float
    design_compression: float
    """A magnitude."""

    def vertical_force(self, case: LateralCase) -> float:
        """What a chord or an end post carries besides the lateral load, as a magnitude."""
        if not case.with_live_load:
            return abs(self.dead)
        return self.design_tension if self.member.group == LOWER else self.design_compression


def load_members(bridge: Bridge) -> list[LoadedMember]:
    truss, lane = bridge.truss, _lane_load(bridge)
    rows = _unit_responses(bridge).tensions.tolist()
    return [
        _load_member(bridge, lane, member, InfluenceLine(truss.panel_points, row))
        for member, row in zip(truss.members, rows, strict=True)
        if member.is_reported
    ]


def deflection_line(bridge: Bridge, inextensible: Collection[str] = ()) -> InfluenceLine:
    """Of the middle lower panel point of one truss, downward."""
    upward = _unit_responses(bridge, inextensible).displacements[bridge.truss.middle_node, 1]
    return -InfluenceLine(bridge.truss.panel_points, upward.tolist())


def report_main_truss(report: Report, bridge: Bridge, members: list[LoadedMember]) -> None:
    lane = _lane_load(bridge)
    _report_loads(report, bridge, lane)
    _report_lines(report, members)
    _report_members(report, bridge.code, members)
    for loaded in members:
        _check_member(report, bridge.code, loaded)
    _report_reactions(report, bridge, lane)
    _report_deflection(report, bridge, lane)


def _unit_responses(bridge: Bridge, inextensible: Collection[str] = ()) -> TrussResponse:
    """To a unit load at each lower panel point."""
    model = bridge.truss.model(bridge.code.materials.steel_modulus, inextensible)
    return model.solve([{node: (0.0, -1.0)} for node in range(bridge.truss.panels + 1)])


def _loaded_width(bridge: Bridge) -> float:
    half = bridge.truss_spacing / 2
    return bridge.code.traffic.loaded_width(InfluenceLine([-half, half], [1.0, 0.0]), bridge.floor.deck.roadway)


def _lane_load(bridge: Bridge) -> LaneLoad:
    return bridge.code.traffic.lane_load(bridge.truss.span, _loaded_width(bridge))


def _load_member(bridge: Bridge, lane: LaneLoad, member: Member, line: InfluenceLine) -> LoadedMember:
    traffic, steel = bridge.code.traffic, bridge.code.steel
    is_web = member.group == DIAGONAL and not member.is_left_end_post
    impact = (traffic.web_impact if is_web else traffic.impact)(bridge.truss.span)
    pull, push = ((1 + impact) * lane.greatest_effect(sense) for sense in (line, -line))
    dead = bridge.weight / 2 * line.total_area()
    return LoadedMember(
        member,
        bridge.truss.length(member),
        line,
        dead,
        greatest=dead + pull,
        least=dead - push,
        design_tension=steel.design_force(dead, pull),
        design_compression=steel.design_force(-dead, push),
    )


def _report_loads(report: Report, bridge: Bridge, lane: LaneLoad) -> None:
    report.result("truss_dead_load", bridge.weight / 2, bridge.code.units.force)
    report.result("loaded_width", _loaded_width(bridge))
    for name, intensity in lane.intensities().items():
        report.result(f"truss_{name}", intensity, bridge.code.units.force)


def _report_lines(report: Report, members: list[LoadedMember]) -> None:
    for group in dict.fromkeys(each.member.group for each in members):
        report.result(f"il_{group}", [each.line.ordinates for each in members if each.member.group == group])
    positive = [each.line.positive_part().total_area() for each in members]
    negative = [(-(-each.line).positive_part()).total_area() for each in members]
    report.result("member_area_positive", positive)
    report.result("member_area_negative", negative)


def _report_members(report: Report, code: Code, members: list[LoadedMember]) -> None:
    units, sections = code.units, [each.member.section for each in members]
    report.result("member_length", [each.length for each in members])
    report.result("member_force_dead", [each.dead for each in members], units.force)
    report.result("member_force_max", [each.greatest for each in members], units.force)
    report.result("member_force_min", [each.least for each in members], units.force)
    report.result("member_tension", [each.design_tension for each in members], units.force)
    report.result("member_compression", [each.design_compression for each in members], units.force)
    report.result("member_area", [section.area for section in sections], units.area)
    report.result("member_net_area", [section.net_area for section in sections], units.area)
    report.result("member_radius", [section.properties.least_radius for section in sections], units.section)
    plates = [each.member.section.plate_ratios() for each in members if each.member.group != LOWER]
    for name, column in zip(
        ("flange_ratio", "flange_limit", "web_ratio", "web_limit"), zip(*plates, strict=True), strict=True
    ):
        report.result(f"plate_{name}", column)


def _check_member(report: Report, code: Code, loaded: LoadedMember) -> None:
    member, section, limits = loaded.member, loaded.member.section, code.steel.limits
    is_compressed = loaded.design_compression >= code.steel.negligible_force
    if member.group != UPPER and not member.is_left_end_post:
        stress = loaded.design_tension / section.net_area
        report.check(f"{member.key}_tension", stress, section.grade.tension, code.units.stress)
    if member.group != LOWER:
        stress = loaded.design_compression / section.area
        report.check(f"{member.key}_compression", stress, section.column_allowable(loaded.length), code.units.stress)
        report.check(f"{member.key}_plates", section.plate_usage() if is_compressed else 0.0, 1.0)
    limit = limits.main_compression_slenderness if is_compressed else limits.main_tension_slenderness
    report.check(f"{member.key}_slenderness", section.slenderness(loaded.length), limit)


def _report_reactions(report: Report, bridge: Bridge, lane: LaneLoad) -> None:
    beam, force = SimpleBeam(bridge.truss.span), bridge.code.units.force
    dead = beam.reaction(uniform=bridge.weight / 2)
    live = (1 + bridge.code.traffic.impact(beam.span)) * lane.greatest_effect(beam.reaction_line())
    report.result("reaction_dead", dead, force)
    report.result("reaction_live", live, force)
    report.result("reaction_total", dead + live, force)


def _report_deflection(report: Report, bridge: Bridge, lane: LaneLoad) -> None:
    truss = bridge.truss
    deflection = lane.effect_centred(deflection_line(bridge), truss.panel_points[truss.middle_node])
    report.result("truss_deflection", deflection, MM)
    report.check("truss_deflection", deflection, truss.span / bridge.code.steel.limits.truss_deflection_divisor, MM)
