"""Influence areas, the greatest and least force of each member, and the reactions."""

from collections.abc import Callable
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, maximum, minimum, settled, where
from xlgen.calc.units import M
from xlgen_layouts.codes import Code
from xlgen_layouts.truss.frame import MEMBER, Frame, Member
from xlgen_layouts.truss.loads import TrussLoads


@dataclass(frozen=True)
class LineMeasures:
    peak: Cell
    trough: Cell
    positive: Cell
    negative: Cell


@dataclass(frozen=True)
class Forces:
    dead: Cell
    tension: Cell
    compression: Cell
    """Both design forces are magnitudes."""


def noticeable(force: Cell) -> Expr:
    """A force that is zero on paper must not take the sign of its rounding noise."""
    return settled(force, 6)


def influence_areas(doc: Chapter, frame: Frame) -> dict[Member, LineMeasures]:
    doc.section(T("影響線面積", "Influence areas"))
    doc.note(
        T(
            "どの影響線も、切断したパネルの両端の影響値と両支点とを結ぶ折れ線である。"
            "正の部分と負の部分の面積を別々に求める。",
            "Each line runs straight from the supports to its ordinates at the two ends of the panel that was cut. "
            "Its positive and negative parts are measured apart.",
        )
    )
    with doc.table(T("影響線の最大値、最小値と面積", "Extremes and areas of the influence lines"), MEMBER) as table:
        return {member: _measures(table.row(member.name, _explains(member)), frame, member) for member in frame.members}


def _explains(member: Member) -> bool:
    """The third diagonal has ordinates of both signs."""
    return member.kind != "diagonal" or member.number == 3


def _measures(row: Row, frame: Frame, member: Member) -> LineMeasures:
    line, span = frame.lines[member], frame.span
    start = row.quote(frame.positions[line.panel - 1], "x1", T("パネルの左端", "Left end of the panel"))
    end = row.quote(frame.positions[line.panel], "x2", T("パネルの右端", "Right end of the panel"))
    left = row.quote(line.ordinates[line.panel - 1], "η1", T("左端の影響値", "Ordinate, left"))
    right = row.quote(line.ordinates[line.panel], "η2", T("右端の影響値", "Ordinate, right"))

    def part(extreme: Callable[..., Expr], present: bool) -> tuple[Operand, Operand]:
        """The extreme ordinate and the area of one sign."""
        if not (member.may_pull and member.may_push):
            return (extreme(left, right), (left * end + right * (span - start)) / 2) if present else (0, 0)
        one, other = extreme(left, 0), extreme(right, 0)
        outside = one * start + other * (span - end)
        inside = frame.panel * (one + other) ** 2 / (abs(left) + abs(right))
        return extreme(left, right, 0), (outside + inside if extreme is maximum else outside - inside) / 2

    (peak, positive), (trough, negative) = part(maximum, member.may_pull), part(minimum, member.may_push)
    return LineMeasures(
        row.step("ηmax", T("最大の影響値", "Greatest ordinate"), peak),
        row.step("ηmin", T("最小の影響値", "Least ordinate"), trough, signed=True),
        row.step("Fp", T("正の面積", "Positive area"), positive, M, key="member_area_positive", signed=False),
        row.step("Fn", T("負の面積", "Negative area"), negative, M, key="member_area_negative", signed=True),
    )


def member_forces(
    doc: Chapter, code: Code, loads: TrussLoads, measures: dict[Member, LineMeasures]
) -> dict[Member, Forces]:
    doc.section(T("部材力", "Member forces"))
    doc.note(
        T(
            "線荷重は影響値が最大の位置に、等分布荷重は同じ符号の範囲に載せる。"
            "活荷重が死荷重と逆向きの力を生じる側では、活荷重を割り増して設計軸力とする（相反応力）。",
            "The line load stands at the extreme ordinate, and the uniform load covers the part of that sign. Where "
            "live load acts against dead load, it is increased for the design force (stress reversal).",
        )
    )
    with doc.table(
        T("部材力（引張を正、設計軸力は絶対値）", "Member forces: tension positive, design forces as magnitudes"),
        MEMBER,
    ) as table:
        return {
            member: _forces(
                table.row(member.name, member.kind == "diagonal" and _explains(member)), code, loads, member, measure
            )
            for member, measure in measures.items()
        }


def _forces(row: Row, code: Code, loads: TrussLoads, member: Member, line: LineMeasures) -> Forces:
    unit, reversal = code.units.force, code.steel.reversal_factor
    reverses = member.may_pull and member.may_push
    impact = row.quote(loads.web_impact if reverses else loads.impact, "i", T("衝撃係数", "Impact factor"))
    area = line.positive + line.negative if reverses else line.positive if member.may_pull else line.negative
    dead = row.step("Nd", T("死荷重", "Dead load"), loads.dead * area, unit, key="member_force_dead", signed=True)

    def live(ordinate: Cell, area: Cell, present: bool) -> Operand:
        return (loads.line * ordinate + loads.uniform * area) * (1 + impact) if present else 0

    pull = row.step(
        "NLp", T("活荷重と衝撃（正）", "Live, positive"), live(line.peak, line.positive, member.may_pull), unit
    )
    push = row.step(
        "NLn", T("活荷重と衝撃（負）", "Live, negative"), live(line.trough, line.negative, member.may_push), unit
    )
    most = row.step(
        "Nmax", T("最大軸力", "Greatest force"), dead + pull if member.may_pull else dead, key="member_force_max"
    )
    least = row.step(
        "Nmin", T("最小軸力", "Least force"), dead + push if member.may_push else dead, key="member_force_min"
    )
    tension: Operand = most if member.may_pull else 0
    compression: Operand = -least if member.may_push else 0
    if reverses:
        tension = where(noticeable(dead) > 0, most, maximum(dead + reversal * pull, 0))
        compression = where(noticeable(dead) < 0, -least, maximum(-(dead + reversal * push), 0))
    return Forces(
        dead,
        row.step("Nt", T("設計引張力", "Design tension"), tension, unit, key="member_tension", signed=False),
        row.step(
            "Nc", T("設計圧縮力", "Design compression"), compression, unit, key="member_compression", signed=False
        ),
    )


def reactions(doc: Chapter, code: Code, loads: TrussLoads, span: Cell) -> Cell:
    unit = code.units.force
    doc.section(T("支点反力（1支承）", "Reaction at one bearing"))
    dead = doc.step("Rd", T("死荷重反力", "From dead load"), loads.dead * span / 2, unit, key="reaction_dead")
    moving = (loads.line + loads.uniform * span / 2) * (1 + loads.impact)
    live = doc.step(
        "Rl", T("活荷重反力（衝撃を含む）", "From live load, with impact"), moving, unit, key="reaction_live"
    )
    return doc.step("R", T("支点反力", "Reaction"), dead + live, key="reaction_total")
