"""The design forces of the main truss's members, and the reactions.

Dead load covers the whole influence line, and live load the part of one sign. The main combination puts its factors
on the two. Dead load keeps its factor where it relieves the member. There the live load is increased instead, by the
code's rule for stress reversal (相反応力). The reactions have no factors, since a substructure's book applies its own.
"""

from dataclasses import dataclass
from functools import partial

from xlgen.calc import Cell, Chapter, Operand, Row, T, maximum, where
from xlgen_layouts.chapters.line_loading import Part, Sides
from xlgen_layouts.chapters.rating import noticeable
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.areas import RUN, InfluenceAreas, is_worked_example, sides_of_peak
from xlgen_layouts.truss.frame import MEMBER, Frame, Member, Sense
from xlgen_layouts.truss.loads import TrussLoads

_HANGERS = T(
    "吊材は横桁1本の反力を受けるので、床組の活荷重による反力の方が大きければそれを用いる。",
    "A hanger carries one floor beam, so it takes that beam's reaction to the floor's live load if this is greater.",
)
_SIGNS_AND_REVERSAL = T(
    "Nd は引張を正とし、他は絶対値で示す。活荷重は衝撃を含む。"
    "腹材では、死荷重と逆向きの活荷重を割り増す（相反応力）。割り増しても死荷重を超えなければ 0 とする。",
    "Nd is positive in tension, and the rest are magnitudes. Live load includes impact. In a web member, live load "
    "that opposes dead load is increased. If it still falls short of the dead load, the force is 0.",
)
_WITH_FOOTWAY = T("活荷重反力は歩道の群集荷重を含む。", "The live reaction includes the footway's crowd.")
_LIVE_GUIDE = T(
    "影響線の正と負の部分ごとに、最も不利な載荷による軸力を求める。載荷長のある p1 荷重は、三角形では式 (3.1) による。",
    "Each sign of each line takes its worst loading. On a triangle, the patch p1 follows equation (3.1).",
)
_FORCES_GUIDE = T(
    "死荷重は影響線の全体に載る。軸力の向きが変わりうる腹材には、引張と圧縮の両方の設計軸力を求める。",
    "Dead load covers the whole line. A web member whose force may reverse has a design force in each sense.",
)
_REACTIONS_GUIDE = T(
    "活荷重反力は、活荷重による部材力の表の最後の行による。荷重別の一覧は最後の章にある。",
    "The live reaction is the last row of the table of live-load effects. The last chapter lists all load cases.",
)


@dataclass(frozen=True)
class LiveEffects:
    """The greatest effects of live load with impact, as magnitudes."""

    members: dict[tuple[Member, Sense], Cell]
    reaction: Cell

    def on(self, member: Member, sense: Sense) -> Operand:
        return self.members[member, sense] if sense in member.senses else 0


@dataclass(frozen=True)
class ForcesByLoad:
    """The dead-load force is positive in tension. The live-load forces are magnitudes, and include impact."""

    dead: Cell
    live_tension: Cell
    live_compression: Cell


@dataclass(frozen=True)
class MemberForces:
    unfactored: ForcesByLoad
    factored: ForcesByLoad
    """These have the factors of the main combination."""
    design_tension: Cell
    design_compression: Cell

    def design(self, sense: Sense) -> Cell:
        return self.design_tension if sense == "tension" else self.design_compression


@dataclass(frozen=True)
class Reactions:
    """The reactions at one bearing."""

    dead: Cell
    live: Cell
    total: Cell


def live_effects(chapter: Chapter, frame: Frame, loads: TrussLoads, areas: dict[Member, InfluenceAreas]) -> LiveEffects:
    chapter.section(T("活荷重による部材力", "Member forces from live load", id="member_forces_from_live_load"))
    chapter.guide(_LIVE_GUIDE)
    chapter.cite(EXCELSOFT.at("§3.3"))
    parts = {
        (member, sense): _adverse_part(frame, loads, member, areas[member], sense)
        for member in frame.members
        for sense in member.senses
    }
    *in_members, reaction = loads.live.effects(chapter, [*parts.values(), _reaction_line(frame, loads)])
    forces = dict(zip(parts, in_members, strict=True))

    hangers = {member: forces[member, "tension"] for member in frame.members if member.is_hanger}
    if hangers:
        for hanger, force in _hanger_forces(chapter, hangers, loads.floor_beam_reaction).items():
            forces[hanger, "tension"] = force
    return LiveEffects(forces, reaction)


def _adverse_part(frame: Frame, loads: TrussLoads, member: Member, areas: InfluenceAreas, sense: Sense) -> Part:
    is_tension = sense == "tension"
    return Part(
        member.name + (T(" 正", " pos.", id=" pos ") if is_tension else T(" 負", " neg.", id=" neg ")),
        peak=areas.parts[sense].peak,
        area=areas.parts[sense].area,
        impact=loads.impact.on(member),
        is_shear=not member.is_chord,
        sides=partial(sides_of_peak, frame, member, areas.cut, sense),
        explain=is_worked_example(frame, member),
        shown_if=noticeable(areas.parts[sense].area) > 0 if member.reverses else None,
    )


def _reaction_line(frame: Frame, loads: TrussLoads) -> Part:
    return Part(
        T("支点反力", "Reaction", id="reaction"),
        peak=1,
        area=frame.span / 2,
        impact=loads.impact.chords,
        is_shear=True,
        sides=lambda row, _: Sides(None, row.step("lr", RUN, frame.span)),
        explain=False,
    )


def _hanger_forces(chapter: Chapter, as_truss_members: dict[Member, Cell], floor_beam: Cell) -> dict[Member, Cell]:
    chapter.subsection(T("吊材", "Hangers", id="hangers"))
    chapter.note(_HANGERS)
    label = T("横桁の活荷重反力（衝撃を含む）", "Floor beam's live reaction, with impact")
    reaction = chapter.quote(floor_beam, "Rfb", label)
    forces = {}
    with chapter.table(
        T("吊材の活荷重軸力", "Live force in the hangers", id="live_force_in_the_hangers"), MEMBER
    ) as table:
        for hanger, force in as_truss_members.items():
            row = table.row(hanger.name)
            forces[hanger] = row.step("NLp", T("活荷重（引張）", "Live, tension"), maximum(row.quote(force), reaction))
    return forces


def member_forces(
    chapter: Chapter, code: Code, dead_load: Cell, areas: dict[Member, InfluenceAreas], live: LiveEffects
) -> dict[Member, MemberForces]:
    chapter.section(T("部材力", "Member forces", id="member_forces"))
    chapter.guide(_FORCES_GUIDE)
    chapter.note(_SIGNS_AND_REVERSAL)
    forces = {}
    with chapter.table(T("部材力", "Member forces", id="member_forces"), MEMBER) as table:
        for member, of_line in areas.items():
            row = table.row(member.name)
            unfactored = _forces_by_load(row, code, member, dead_load * (of_line.positive + of_line.negative), live)
            forces[member] = _design_forces(chapter, row, code, member, unfactored)
    return forces


def _forces_by_load(row: Row, code: Code, member: Member, dead: Operand, live: LiveEffects) -> ForcesByLoad:
    unit = code.units.force
    return ForcesByLoad(
        row.step("Nd", T("死荷重", "Dead load"), dead, unit, key="member_force_dead", signed=True),
        row.step("NLp", T("活荷重（引張）", "Live, tension"), live.on(member, "tension"), unit),
        row.step("NLn", T("活荷重（圧縮）", "Live, compression"), live.on(member, "compression"), unit),
    )


def _design_forces(chapter: Chapter, row: Row, code: Code, member: Member, unfactored: ForcesByLoad) -> MemberForces:
    main = code.combinations.main
    dead = main.design_part(row, "dead", unfactored.dead)
    live_tension = main.design_part(row, "live", unfactored.live_tension)
    live_compression = main.design_part(row, "live", unfactored.live_compression)

    greatest = dead + live_tension
    least = dead - live_compression
    with chapter.working():
        row.step("Nmax", T("最大軸力", "Greatest force"), greatest, key="member_force_max")
        row.step("Nmin", T("最小軸力", "Least force"), least, key="member_force_min")

    tension: Operand = greatest if member.takes_tension else 0
    compression: Operand = live_compression - dead if member.takes_compression else 0
    if member.reverses:
        reversal = code.steel.reversal_factor
        tension = where(noticeable(dead) > 0, tension, maximum(dead + reversal * live_tension, 0))
        compression = where(noticeable(dead) < 0, compression, maximum(reversal * live_compression - dead, 0))
    unit = code.units.force
    return MemberForces(
        unfactored,
        ForcesByLoad(dead, live_tension, live_compression),
        row.step("Nt", T("設計引張力", "Design tension"), tension, unit, key="member_tension", signed=False),
        row.step(
            "Nc", T("設計圧縮力", "Design compression"), compression, unit, key="member_compression", signed=False
        ),
    )


def reactions(
    chapter: Chapter, code: Code, span: Cell, dead_load: Cell, live_effect: Cell, footway_load: Cell
) -> Reactions:
    chapter.section(T("支点反力（1支承）", "Reaction at one bearing", id="reaction_at_one_bearing"))
    chapter.guide(_REACTIONS_GUIDE)
    label = T("死荷重反力", "From dead load")
    dead = chapter.step("Rd", label, dead_load * span / 2, code.units.force, key="reaction_dead")
    label = T("活荷重反力（衝撃を含む）", "From live load, with impact")
    live = chapter.step("RL", label, live_effect, key="reaction_live")
    total = chapter.step("R", T("支点反力", "Reaction"), dead + live, key="reaction_total")
    with chapter.shown_if(footway_load > 0):
        chapter.note(_WITH_FOOTWAY)
    return Reactions(dead, live, total)
