"""The greatest and least force of each member, and the reactions."""

from dataclasses import dataclass
from functools import partial

from xlgen.calc import Cell, Chapter, Operand, Row, T, maximum, where
from xlgen_layouts.chapters.line_loading import Part, Sides
from xlgen_layouts.chapters.rating import noticeable
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.areas import RUN, LineMeasures, explains, sides
from xlgen_layouts.truss.frame import MEMBER, Frame, Member
from xlgen_layouts.truss.loads import TrussLoads

_Side = tuple[Member, bool]
"""A member, and whether it is pulled."""


@dataclass(frozen=True)
class Forces:
    dead: Cell
    pull: Cell
    """From live load and impact. This and the rest are magnitudes."""
    push: Cell
    tension: Cell
    compression: Cell


def member_forces(
    doc: Chapter, code: Code, frame: Frame, loads: TrussLoads, measures: dict[Member, LineMeasures]
) -> tuple[dict[Member, Forces], Cell]:
    """Also returns the live load's reaction, which is found as a member's force is."""
    doc.section(T("活荷重による部材力", "Member forces from live load"))
    parts = {
        (member, positive): _part(frame, member, line, positive, loads)
        for member, line in measures.items()
        for positive, present in ((True, member.may_pull), (False, member.may_push))
        if present
    }
    reaction = Part(
        T("支点反力", "Reaction"),
        1,
        frame.span / 2,
        loads.impact,
        True,
        lambda row, _: Sides(None, row.step("lk", RUN, frame.span)),
        explain=False,
    )
    *effects, live_reaction = loads.live.effects(doc, [*parts.values(), reaction])
    live = dict(zip(parts, effects, strict=True))
    live |= _hangers(doc, live, loads.floor_beam)
    doc.section(T("部材力", "Member forces"))
    doc.note(
        T(
            "活荷重が死荷重と逆向きの力を生じる側では、活荷重を割り増して設計軸力とする（相反応力）。",
            "Where live load acts against dead load, it is increased for the design force (stress reversal).",
        )
    )
    forces = {}
    with doc.table(
        T(
            "部材力（Nd、Nmax、Nmin は引張を正、他は絶対値）",
            "Member forces: Nd, Nmax, Nmin tension positive; the rest magnitudes",
        ),
        MEMBER,
    ) as table:
        for member, line in measures.items():
            row = table.row(member.name, member.reverses)
            forces[member] = _forces(
                row, code, loads.dead, member, line, live.get((member, True), 0), live.get((member, False), 0)
            )
    return forces, live_reaction


def _hangers(doc: Chapter, live: dict[_Side, Cell], floor_beam: Cell) -> dict[_Side, Cell]:
    hangers = [side for side in live if side[0].is_hanger]
    if not hangers:
        return {}
    doc.subsection(T("吊材", "Hangers"))
    doc.note(
        T(
            "吊材は横桁1本の反力を受けるので、床組の活荷重による反力の方が大きければそれを用いる。",
            "A hanger carries one floor beam, so it takes that beam's reaction to the floor's live load if this is "
            "greater.",
        )
    )
    reaction = doc.quote(
        floor_beam, "Sl", T("横桁の活荷重反力（衝撃を含む）", "Floor beam's live reaction, with impact")
    )
    with doc.table(T("吊材の活荷重軸力", "Live force in the hangers"), MEMBER) as table:
        rows = {side: table.row(side[0].name) for side in hangers}
        return {
            side: row.step("NLp", T("大きい方", "The greater"), maximum(row.quote(live[side]), reaction))
            for side, row in rows.items()
        }


def _part(frame: Frame, member: Member, line: LineMeasures, positive: bool, loads: TrussLoads) -> Part:
    name = member.name + (T(" 正", " pos.") if positive else T(" 負", " neg."))
    peak, area = (line.peak, line.positive) if positive else (-line.trough, -line.negative)
    shape = partial(sides, frame, member, line.cut, positive)
    return Part(name, peak, area, loads.impact_on(member), not member.is_chord, shape, explains(frame, member))


def _forces(
    row: Row, code: Code, load: Cell, member: Member, line: LineMeasures, pulled: Operand, pushed: Operand
) -> Forces:
    unit, reversal = code.units.force, code.steel.reversal_factor
    area = line.positive + line.negative if member.reverses else line.positive if member.may_pull else line.negative
    dead = row.step("Nd", T("死荷重", "Dead load"), load * area, unit, key="member_force_dead", signed=True)
    pull = row.step("NLp", T("活荷重と衝撃（引張）", "Live, tension"), pulled, unit)
    push = row.step("NLn", T("活荷重と衝撃（圧縮）", "Live, compression"), pushed, unit)
    most = row.step(
        "Nmax", T("最大軸力", "Greatest force"), dead + pull if member.may_pull else dead, key="member_force_max"
    )
    least = row.step(
        "Nmin", T("最小軸力", "Least force"), dead - push if member.may_push else dead, key="member_force_min"
    )
    tension: Operand = most if member.may_pull else 0
    compression: Operand = -least if member.may_push else 0
    if member.reverses:
        tension = where(noticeable(dead) > 0, most, maximum(dead + reversal * pull, 0))
        compression = where(noticeable(dead) < 0, -least, maximum(reversal * push - dead, 0))
    return Forces(
        dead,
        pull,
        push,
        row.step("Nt", T("設計引張力", "Design tension"), tension, unit, key="member_tension", signed=False),
        row.step(
            "Nc", T("設計圧縮力", "Design compression"), compression, unit, key="member_compression", signed=False
        ),
    )


def reactions(doc: Chapter, code: Code, loads: TrussLoads, span: Cell, moving: Cell) -> Cell:
    doc.section(T("支点反力（1支承）", "Reaction at one bearing"))
    dead = doc.step(
        "Rd", T("死荷重反力", "From dead load"), loads.dead * span / 2, code.units.force, key="reaction_dead"
    )
    live = doc.step(
        "Rl",
        T("活荷重反力（活荷重の効果の表から）", "From live load, as tabled with the members"),
        moving,
        key="reaction_live",
    )
    return doc.step("R", T("支点反力", "Reaction"), dead + live, key="reaction_total")
