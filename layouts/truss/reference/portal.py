"""The portal, which takes the upper lateral system's reaction down the end posts.

The whole frame, with fixed feet, is solved by the stiffness method.
"""

from typing import NamedTuple

from xlgen.solvers.plane_frame import FrameMember, MemberForces, PlaneFrame
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.steel import SteelSection
from xlgen_layouts.truss.reference.bridge import TrussBridge
from xlgen_layouts.truss.reference.forces import LoadedMember
from xlgen_layouts.truss.reference.lateral_loads import lateral_loads
from xlgen_layouts.truss.reference.truss import UPPER


class PortalSway(NamedTuple):
    """The design forces in one combination."""

    combination: Combination
    post: MemberForces
    """The leeward post runs from its foot to its top."""

    beam: MemberForces
    chord_thrust: float


class _Bending(NamedTuple):
    inertia: float
    modulus: float


def portal_sways(bridge: TrussBridge, post: LoadedMember) -> list[PortalSway]:
    width = bridge.truss_spacing
    height = post.length
    modulus = bridge.code.materials.steel_modulus
    post_rigidity = modulus * _across_bridge(post.member.section).inertia
    beam_rigidity = modulus * bridge.bracing.portal.properties.inertia_x
    frame = PlaneFrame(
        nodes=[(0.0, 0.0), (0.0, height), (width, height), (width, 0.0)],
        members=[FrameMember(0, 1, post_rigidity), FrameMember(3, 2, post_rigidity), FrameMember(1, 2, beam_rigidity)],
        fixed=[0, 3],
    )
    sways = []
    for load in lateral_loads(bridge, UPPER, bridge.truss.span):
        reaction = SimpleBeam(bridge.truss.span).reaction(uniform=load.design)
        _, leeward, beam = frame.solve({1: (reaction, 0.0, 0.0)})
        sways.append(PortalSway(load.combination, leeward, beam, _chord_thrust(bridge, post, leeward)))
    return sways


def report_portal(report: Report, bridge: TrussBridge, post: LoadedMember, sways: list[PortalSway]) -> None:
    force = bridge.code.units.force
    report.result("portal_top_moment", [abs(sway.post.end_moment) for sway in sways], force)
    report.result("portal_foot_moment", [abs(sway.post.start_moment) for sway in sways], force)
    report.result("portal_thrust", [sway.chord_thrust for sway in sways], force)
    _check_post(report, bridge, post, sways)
    _check_beam(report, bridge, sways)


def _chord_thrust(bridge: TrussBridge, post: LoadedMember, forces: MemberForces) -> float:
    """In plan, the chords take the couple of the posts' axial forces, and the two feet's moments about the vertical."""
    foot_x, _ = bridge.truss.nodes[post.member.start]
    top_x, _ = bridge.truss.nodes[post.member.end]
    couple = -forces.tension * bridge.truss_spacing + 2 * abs(forces.start_moment)
    return couple * abs(top_x - foot_x) / post.length / bridge.truss_spacing


def _check_post(report: Report, bridge: TrussBridge, post: LoadedMember, sways: list[PortalSway]) -> None:
    section = post.member.section
    bending = _across_bridge(section)
    axial_capacity = section.area * section.column_allowable(post.length)
    bending_capacity = bending.modulus * section.beam_column_allowable()

    def usage(sway: PortalSway, multiple: float = 1.0) -> float:
        increase = sway.combination.increase()
        axial = post.vertical_force(sway.combination, multiple) - sway.post.tension
        amplification = section.amplification(axial / increase, bending.inertia, post.length)
        return (axial / axial_capacity + amplification * _greater_moment(sway.post) / bending_capacity) / increase

    with_live_load, *without_live_load = sways
    report.result("end_post_case_ratios", [usage(sway) for sway in sways])
    live_part = post.live_compression / bridge.code.units.force
    report.live_check("end_post_portal", lambda multiple: usage(with_live_load, multiple), 1.0, live_part=live_part)
    report.check("end_post_portal_unloaded", max(map(usage, without_live_load)), 1.0)


def _check_beam(report: Report, bridge: TrussBridge, sways: list[PortalSway]) -> None:
    section = bridge.bracing.portal
    length = bridge.truss_spacing
    usages = [_beam_usage(section, length, sway) for sway in sways]
    report.result("portal_case_ratios", usages)
    report.check("portal_combined", max(usages), 1.0)
    limit = bridge.code.steel.bracing_slenderness_limit(is_compressed=True)
    report.check("portal_slenderness", section.slenderness(length), limit)
    report.check("portal_flange", length / section.width, section.grade.flange_slenderness_limit)
    report.check("portal_plates", section.bent_plate_usage(), 1.0)


def _beam_usage(section: SteelSection, length: float, sway: PortalSway) -> float:
    increase = sway.combination.increase()
    compression = -sway.beam.tension
    amplification = section.amplification(compression / increase, section.properties.inertia_x, length)
    axial = compression / section.area
    bending = amplification * _greater_moment(sway.beam) / section.properties.modulus_x
    return (axial / section.column_allowable(length) + bending / section.portal_beam_allowable(length)) / increase


def _across_bridge(section: SteelSection) -> _Bending:
    """A section with two webs has them in the truss's plane. An H has its flanges there."""
    properties = section.properties
    if section.corroded.web_count == 2:
        return _Bending(properties.inertia_y, properties.modulus_y)
    return _Bending(properties.inertia_x, properties.modulus_x)


def _greater_moment(forces: MemberForces) -> float:
    return max(abs(forces.start_moment), abs(forces.end_moment))
