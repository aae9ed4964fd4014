"""The portal, which takes the upper lateral system's reaction down the end posts: a plane frame with fixed feet."""

from typing import NamedTuple

from xlgen.solvers.plane_frame import FrameMember, MemberForces, PlaneFrame
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.lateral import LateralCase
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.truss.reference.bridge import Bridge
from xlgen_layouts.truss.reference.forces import LoadedMember
from xlgen_layouts.truss.reference.laterals import lateral_loads
from xlgen_layouts.truss.reference.truss import UPPER


class _Sway(NamedTuple):
    case: LateralCase
    post: MemberForces
    """The leeward one, from foot to top."""

    beam: MemberForces


def report_portal(report: Report, bridge: Bridge, members: list[LoadedMember]) -> list[float]:
    """Returns the thrust on a lower chord in each case."""
    post = next(each for each in members if each.member.is_left_end_post)
    sways, force = _sways(bridge, post), bridge.code.units.force
    report.result("portal_top_moment", [abs(sway.post.end_moment) for sway in sways], force)
    report.result("portal_foot_moment", [abs(sway.post.start_moment) for sway in sways], force)
    _report_post(report, bridge, post, sways)
    _report_beam(report, bridge, sways)
    run = abs(bridge.truss.nodes[post.member.end][0] - bridge.truss.nodes[post.member.start][0])
    # In plan, the chords take the couple of the posts' axial forces, and the two feet's moments about the vertical.
    couples = (-sway.post.tension * bridge.truss_spacing + 2 * abs(sway.post.start_moment) for sway in sways)
    thrusts = [couple * run / post.length / bridge.truss_spacing for couple in couples]
    report.result("portal_thrust", thrusts, force)
    return thrusts


def _report_post(report: Report, bridge: Bridge, post: LoadedMember, sways: list[_Sway]) -> None:
    section = post.member.section
    axial_capacity = section.area * section.column_allowable(post.length)
    bending_capacity = _post_bending(section)[1] * section.beam_column_allowable()

    def usage(sway: _Sway, multiple: float) -> float:
        axial = post.vertical_force(sway.case, multiple) - sway.post.tension
        growth = section.amplification(axial / sway.case.increase, _post_bending(section)[0], post.length)
        return (axial / axial_capacity + growth * _greater_moment(sway.post) / bending_capacity) / sway.case.increase

    report.result("end_post_case_ratios", [usage(sway, 1.0) for sway in sways])
    live_part = post.live_push / bridge.code.units.force
    report.live_check("end_post_portal", lambda k: usage(sways[0], k), 1.0, live_part=live_part)
    report.check("end_post_portal_unloaded", max(usage(sway, 1.0) for sway in sways[1:]), 1.0)


def _report_beam(report: Report, bridge: Bridge, sways: list[_Sway]) -> None:
    section, length = bridge.bracing.portal, bridge.truss_spacing
    usage = [_beam_usage(section, length, sway) / sway.case.increase for sway in sways]
    report.result("portal_case_ratios", usage)
    report.check("portal_combined", max(usage), 1.0)
    limit = bridge.code.steel.bracing_slenderness_limit(is_compressed=True)
    report.check("portal_slenderness", section.slenderness(length), limit)
    report.check("portal_flange", length / section.width, section.grade.flange_slenderness_limit)
    report.check("portal_plates", section.bent_plate_usage(), 1.0)


def _post_bending(section: SteelSection) -> tuple[float, float]:
    """The inertia and the section modulus across the bridge: two webs lie in the truss's plane, or an H's flanges."""
    properties = section.properties
    if section.corroded.web_count == 2:
        return properties.inertia_y, properties.modulus_y
    return properties.inertia_x, properties.modulus_x


def _sways(bridge: Bridge, post: LoadedMember) -> list[_Sway]:
    modulus, width, height = bridge.code.materials.steel_modulus, bridge.truss_spacing, post.length
    post_rigidity = modulus * _post_bending(post.member.section)[0]
    beam_rigidity = modulus * bridge.bracing.portal.properties.inertia_x
    frame = PlaneFrame(
        nodes=[(0.0, 0.0), (0.0, height), (width, height), (width, 0.0)],
        members=[FrameMember(0, 1, post_rigidity), FrameMember(3, 2, post_rigidity), FrameMember(1, 2, beam_rigidity)],
        fixed=[0, 3],
    )
    sways = []
    for case, load in lateral_loads(bridge, UPPER, bridge.truss.span):
        _, leeward, beam = frame.solve({1: (SimpleBeam(bridge.truss.span).reaction(uniform=load), 0.0, 0.0)})
        sways.append(_Sway(case, leeward, beam))
    return sways


def _beam_usage(section: SteelSection, length: float, sway: _Sway) -> float:
    axial = -sway.beam.tension / section.area
    growth = section.amplification(-sway.beam.tension / sway.case.increase, section.properties.inertia_x, length)
    bending = growth * _greater_moment(sway.beam) / section.properties.modulus_x
    return axial / section.column_allowable(length) + bending / section.portal_beam_allowable(length)


def _greater_moment(forces: MemberForces) -> float:
    return max(abs(forces.start_moment), abs(forces.end_moment))
