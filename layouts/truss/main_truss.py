"""The chapter of the main truss, and what the later chapters need of it.

The truss is pin-jointed and statically determinate, and the floor beams load it at its lower panel points. The chapter
goes from influence lines to forces, reactions, checks and deflection. Its subjects are those of Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft, §4.6.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Steps, T
from xlgen_layouts.chapters.floor_system import FloorConditions, FloorLoads
from xlgen_layouts.chapters.sections import MemberSection, draw_sections, member_sections
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.combinations import Combination
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.areas import influence_areas
from xlgen_layouts.truss.deflection import Deflections, deflection
from xlgen_layouts.truss.force_diagram import force_diagram
from xlgen_layouts.truss.forces import Reactions, live_effects, member_forces, reactions
from xlgen_layouts.truss.frame import Frame, Kind, Member
from xlgen_layouts.truss.inputs import TrussInputs
from xlgen_layouts.truss.loads import truss_loads
from xlgen_layouts.truss.member_checks import LoadedMember, MemberLimits, check_members

_SECTIONS_GUIDE = T(
    "純断面積は、継手のボルトやリベットの孔を引いた値である。部材が多いとき、図は端と支間中央の部材を示す。",
    "The net area allows for the bolt or rivet holes of a joint. Where members are many, the figures show those at the "
    "end and at midspan.",
)
_MOST_SKETCHES = 5


@dataclass(frozen=True)
class MainTruss:
    frame: Frame
    spacing: Cell
    """The distance between the two trusses."""
    dead_load: Cell
    """The load per metre on one truss."""
    footway_load: Cell
    members: dict[Member, LoadedMember]
    limits: dict[Member, MemberLimits]
    deflections: Deflections
    reactions: Reactions


@dataclass(frozen=True)
class VerticalForces:
    """What vertical load puts in a chord or an end post, as magnitudes without factors."""

    dead: Cell
    live: Cell

    @classmethod
    def quoted(cls, chapter: Chapter, steps: Steps, loaded: LoadedMember) -> "VerticalForces":
        forces = loaded.forces.unfactored
        is_tie = loaded.member.takes_tension
        with chapter.working():
            dead = steps.step(
                "|Nd|",
                T("死荷重軸力", "Dead-load force"),
                forces.dead if is_tie else -forces.dead,
                signed=False,
            )
            live = forces.live_tension if is_tie else forces.live_compression
            return cls(dead, steps.quote(live, "NL", T("活荷重（衝撃を含む）", "Live load and impact")))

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
    force_diagram(chapter, frame, forces)
    at_bearing = reactions(chapter, code, frame.span, loads.dead, live.reaction, loads.live.footway)

    members = {
        member: LoadedMember(member, frame.lengths[member], bridge.members[member], section, forces[member])
        for member, section in zip(frame.members, _sections(chapter, bridge, frame), strict=True)
    }
    limits = check_members(chapter, code, members)
    deflections = deflection(chapter, code, frame, members, areas, loads.live)
    chapter.summarise(T("主構", "Main truss", id="main_truss"))
    footway = loads.live.footway
    return MainTruss(frame, conditions.spacing, loads.dead, footway, members, limits, deflections, at_bearing)


def _sections(chapter: Chapter, bridge: TrussInputs, frame: Frame) -> list[MemberSection]:
    chapter.section(T("部材の断面", "Sections", id="sections"))
    chapter.guide(_SECTIONS_GUIDE)
    chapter.cite(EXCELSOFT.at("§4.6"))
    chords = T(
        "弦材の断面（mm、鎖線は主構面）", "Chord sections in mm, with the truss's plane chained", id="chord_sections"
    )
    webs = T("腹材の断面（mm、鎖線は主構面）", "Web sections in mm, with the truss's plane chained", id="web_sections")
    for title, drawn in (chords, _sketched(frame, "upper", "lower")), (webs, _sketched(frame, "diagonal", "vertical")):
        draw_sections(chapter, title, {member.label: bridge.members[member] for member in drawn}, in_truss=True)
    return member_sections(chapter, {member.name: bridge.members[member] for member in frame.members}, "member")


def _sketched(frame: Frame, *kinds: Kind) -> list[Member]:
    """Returns all members of these kinds if one figure can hold them, or else the first and the last of each."""
    members = [member for member in frame.members if member.kind in kinds]
    if len(members) <= _MOST_SKETCHES:
        return members
    ends = {member for kind in kinds for member in (*frame.of_kind(kind)[:1], *frame.of_kind(kind)[-1:])}
    return [member for member in members if member in ends or member is frame.of_kind("diagonal")[1]]
