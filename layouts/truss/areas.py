"""The extremes and areas of the influence lines, and the shape of each adverse part."""

from collections.abc import Callable
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.line_loading import Sides
from xlgen_layouts.truss.frame import MEMBER, Frame, Member

NEAR, RUN = T("頂点から 0 まで", "Peak to zero"), T("頂点の反対側の長さ", "Length on the other side")


@dataclass(frozen=True)
class _Cut:
    """The panel that was cut: its ends, and the ordinates there."""

    start: Cell
    end: Cell
    left: Cell
    right: Cell


@dataclass(frozen=True)
class LineMeasures:
    cut: _Cut
    peak: Cell
    trough: Cell
    positive: Cell
    negative: Cell


def influence_areas(doc: Chapter, frame: Frame) -> dict[Member, LineMeasures]:
    doc.section(T("影響線面積", "Influence areas"))
    note = T(
        "影響線は、切断したパネルの両端の影響値と両支点とを結ぶ折れ線である。"
        "三角形の影響線では、その頂点を x2 とする。正の部分と負の部分の面積を別々に求める。",
        "A line runs straight from the supports to its ordinates at the two ends of the panel that was cut. Of a "
        "triangle, x2 is the apex. The positive and negative parts are measured apart.",
    )
    hangers = T("吊材の影響線は、2パネルにわたる三角形である。", " A hanger's line is a triangle over two panels.")
    doc.note(note + hangers if any(member.is_hanger for member in frame.members) else note)
    with doc.table(T("影響線の最大値、最小値と面積", "Extremes and areas of the influence lines"), MEMBER) as table:
        return {
            member: _measures(table.row(member.name, explains(frame, member)), frame, member)
            for member in frame.members
        }


def explains(frame: Frame, member: Member) -> bool:
    """Of the members whose force may reverse, those with ordinates of both signs show the formulas best."""
    return not (member.reverses and frame.lines[member].is_triangle)


def _measures(row: Row, frame: Frame, member: Member) -> LineMeasures:
    line, span = frame.lines[member], frame.span
    start = row.quote(frame.positions[line.panel - 1], "x1", T("パネルの左端", "Left end of the panel"))
    end = row.quote(frame.positions[line.panel], "x2", T("パネルの右端", "Right end of the panel"))
    left = row.quote(line.ordinates[line.panel - 1], "η1", T("左端の影響値", "Ordinate, left"))
    right = row.quote(line.ordinates[line.panel], "η2", T("右端の影響値", "Ordinate, right"))

    def part(extreme: Callable[..., Expr], present: bool) -> tuple[Operand, Operand]:
        """The extreme ordinate and the area of one sign."""
        if not present:
            return 0, 0
        if member.is_hanger:
            return right, right * frame.panel
        if not member.reverses:
            return (
                (right, right * span / 2)
                if line.is_triangle
                else (extreme(left, right), (left * end + right * (span - start)) / 2)
            )
        if line.is_triangle:
            return extreme(right, 0), extreme(right, 0) * span / 2
        one, other = extreme(left, 0), extreme(right, 0)
        outside = one * start + other * (span - end)
        inside = frame.panel * (one + other) ** 2 / (abs(left) + abs(right))
        return extreme(left, right, 0), (outside + inside if extreme is maximum else outside - inside) / 2

    (peak, positive), (trough, negative) = part(maximum, member.may_pull), part(minimum, member.may_push)
    return LineMeasures(
        _Cut(start, end, left, right),
        row.step("ηmax", T("最大の影響値", "Greatest ordinate"), peak),
        row.step("ηmin", T("最小の影響値", "Least ordinate"), trough, signed=True),
        row.step("Fp", T("正の面積", "Positive area"), positive, M, key="member_area_positive", signed=False),
        row.step("Fn", T("負の面積", "Negative area"), negative, M, key="member_area_negative", signed=True),
    )


def sides(frame: Frame, member: Member, cut: _Cut, positive: bool, row: Row, peak: Cell) -> Sides:
    span, panel = frame.span, frame.panel
    if frame.lines[member].is_triangle:
        near, run = (panel, panel) if member.is_hanger else (cut.end, span - cut.end)
        return Sides(row.step("la", NEAR, near), row.step("lk", RUN, run))
    left, right = cut.left, cut.right
    near_side = row.step("la", NEAR, where(left > right if positive else left < right, cut.start, span - cut.end))
    lesser = minimum(left, right) if positive else -maximum(left, right)
    second = row.step("ηs", T("パネルの他端の影響値", "Other ordinate"), maximum(lesser, 0))
    across = where(peak > 0, panel * (peak + second) / (abs(left) + abs(right)), panel) if member.reverses else panel
    return Sides(near_side, row.step("lk", RUN, across), second)
