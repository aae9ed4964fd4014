"""The chapter of the main truss, and what the later chapters need of it.

The truss is pin-jointed and statically determinate, and the floor beams load it at its lower panel points. The chapter
goes from influence lines to forces, checks, deflection and reactions. Its subjects are those of Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft, §4.6.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Steps, T
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads
from xlgen_layouts.chapters.sections import draw_sections, member_sections
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.truss.areas import influence_areas
from xlgen_layouts.truss.deflection import Deflections, deflection
from xlgen_layouts.truss.forces import Reactions, live_effects, member_forces, reactions
from xlgen_layouts.truss.frame import Frame, Member
from xlgen_layouts.truss.inputs import TrussInputs
from xlgen_layouts.truss.loads import truss_loads
from xlgen_layouts.truss.member_checks import LoadedMember, MemberChecks, check_members
from xlgen_layouts.truss.member_rating import rate_members


@dataclass(frozen=True)
class MainTruss:
    frame: Frame
    spacing: Cell
    """The distance between the two trusses."""
    dead_load: Cell
    """The load per metre on one truss."""
    members: dict[Member, LoadedMember]
    checks: MemberChecks
    deflections: Deflections
    reactions: Reactions


@dataclass(frozen=True)
class VerticalForces:
    """What vertical load puts in a chord or an end post, as magnitudes without factors."""

    dead: Expr
    live: Cell

    @classmethod
    def quoted(cls, steps: Steps, loaded: LoadedMember) -> "VerticalForces":
        forces = loaded.forces.unfactored
        dead = steps.quote(forces.dead, label=T("死荷重軸力", "Dead-load force"))
        label = T("活荷重と衝撃", "Live load and impact")
        if loaded.member.takes_tension:
            return cls(dead, steps.quote(forces.live_tension, "NL", label))
        return cls(-dead, steps.quote(forces.live_compression, "NL", label))

    def under(self, combination: Combination) -> Expr:
        return combination.effect(dead=self.dead, live=self.live)


def main_truss(
    chapter: Chapter, code: Code, bridge: TrussInputs, frame: Frame, conditions: FloorConditions, floor: FloorLoads
) -> MainTruss:
    """Continues the chapter that the frame's geometry and influence lines began."""
    areas = influence_areas(chapter, frame)
    loads = truss_loads(chapter, code, bridge, conditions, floor)
    live = live_effects(chapter, frame, loads, areas)
    forces = member_forces(chapter, code, loads.dead, areas, live)

    chapter.section(T("部材の断面", "Sections", id="sections"))
    sections = member_sections(chapter, {member.name: bridge.members[member] for member in frame.members}, "member")
    draw_sections(chapter, T("主要断面", "Main sections"), {m.name: bridge.members[m] for m in frame.members[1:8:2]})
    members = {
        member: LoadedMember(member, frame.lengths[member], section, forces[member])
        for member, section in zip(frame.members, sections, strict=True)
    }
    checks = check_members(chapter, code, members)
    rate_members(chapter, code, members, checks)

    deflections = deflection(chapter, code, frame, members, areas, loads.live)
    at_bearing = reactions(chapter, code, frame.span, loads.dead, live.reaction)
    return MainTruss(frame, conditions.spacing, loads.dead, members, checks, deflections, at_bearing)
