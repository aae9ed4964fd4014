"""The portal, which takes the upper lateral system's reaction down the end posts: a plane frame with fixed feet."""

from typing import NamedTuple

from xlgen.solvers.plane_frame import FrameMember, MemberForces, PlaneFrame
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.code import LateralCase
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.truss.reference_bridge import UPPER, Bridge
from xlgen_layouts.truss.reference_laterals import lateral_loads
from xlgen_layouts.truss.reference_main import LoadedMember


class _Sway(NamedTuple):
    case: LateralCase
    post: MemberForces
    """The leeward one, from foot to top."""

    beam: MemberForces


def report_portal(report: Report, bridge: Bridge, members: list[LoadedMember]) -> None:
    post = next(each for each in members if each.member.is_left_end_post)
    sways, force, limits = _sways(bridge, post), bridge.code.units.force, bridge.code.steel.limits
    report.result("portal_top_moment", [abs(sway.post.end_moment) for sway in sways], force)
    report.result("portal_foot_moment", [abs(sway.post.start_moment) for sway in sways], force)
    section, length = bridge.bracing.portal, bridge.truss_spacing
    post_usage = [_post_usage(post, sway) / sway.case.increase for sway in sways]
    beam_usage = [_beam_usage(section, length, sway) / sway.case.increase for sway in sways]
    report.result("end_post_case_ratios", post_usage)
    report.result("portal_case_ratios", beam_usage)
    report.check("end_post_portal", max(post_usage), 1.0)
    report.check("portal_combined", max(beam_usage), 1.0)
    report.check("portal_slenderness", section.slenderness(length), limits.secondary_compression_slenderness)
    report.check("portal_flange", length / section.as_built.flange_width, limits.flange_slenderness)


def _post_bending(section: SteelSection) -> tuple[float, float]:
    """The inertia and the section modulus across the bridge: a box's webs lie in the truss's plane, an H's flanges."""
    properties = section.properties
    if section.corroded.is_box:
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
    for case, load in lateral_loads(bridge, UPPER):
        _, leeward, beam = frame.solve({1: (SimpleBeam(bridge.truss.span).reaction(uniform=load), 0.0, 0.0)})
        sways.append(_Sway(case, leeward, beam))
    return sways


def _post_usage(post: LoadedMember, sway: _Sway) -> float:
    section = post.member.section
    axial = (post.vertical_force(sway.case) - sway.post.tension) / section.area
    bending = _greater_moment(sway.post) / _post_bending(section)[1]
    return axial / section.column_allowable(post.length) + bending / section.grade.bending_compression()


def _beam_usage(section: SteelSection, length: float, sway: _Sway) -> float:
    axial = -sway.beam.tension / section.area
    bending = _greater_moment(sway.beam) / section.properties.modulus_x
    bending_allowable = section.grade.bending_compression(length / section.as_built.flange_width)
    return axial / section.column_allowable(length) + bending / bending_allowable


def _greater_moment(forces: MemberForces) -> float:
    return max(abs(forces.start_moment), abs(forces.end_moment))
