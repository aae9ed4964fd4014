"""The extreme ordinates and the areas of the members' influence lines.

Each line runs straight from the supports to the two ends of the panel that was cut, so its areas are triangles and
trapezoids. The positive and the negative part are measured apart, since live load covers only the adverse one. See
Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §2.4 and §3.2. The positive areas of their table
2.4.7 are wrong, and these formulas are derived afresh.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Operand, Row, T, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.line_loading import Sides
from xlgen_layouts.truss.frame import MEMBER, Frame, Member, Sense

RUN = T("頂点の反対側の長さ", "Length on the other side")
_NEAR = T("頂点から 0 まで", "Peak to zero")
_METHOD = T(
    "影響線は、切断したパネルの両端の影響値と両支点とを結ぶ折れ線である。"
    "三角形の影響線では、その頂点を x2 とする。正の部分と負の部分の面積を別々に求める。",
    "A line runs straight from the supports to its ordinates at the two ends of the panel that was cut. Of a "
    "triangle, x2 is the apex. The positive and negative parts are measured apart.",
)
_HANGERS = T("吊材の影響線は、2パネルにわたる三角形である。", " A hanger's line is a triangle over two panels.")


@dataclass(frozen=True)
class CutPanel:
    """The panel through which the section is cut: the positions of its ends, and the line's ordinates there."""

    start: Cell
    end: Cell
    left_ordinate: Cell
    right_ordinate: Cell


@dataclass(frozen=True)
class InfluenceAreas:
    """The measures of one member's line. The least ordinate and the negative area keep their sign."""

    cut: CutPanel
    greatest_ordinate: Cell
    least_ordinate: Cell
    positive: Cell
    negative: Cell


@dataclass(frozen=True)
class _SignedPart:
    """The positive or the negative part of a line."""

    extreme: Operand
    area: Operand


def influence_areas(chapter: Chapter, frame: Frame) -> dict[Member, InfluenceAreas]:
    chapter.section(T("影響線面積", "Influence areas", id="influence_areas"))
    has_hangers = any(member.is_hanger for member in frame.members)
    chapter.note(_METHOD + _HANGERS if has_hangers else _METHOD)
    title = T(
        "影響線の最大値、最小値と面積",
        "Extremes and areas of the influence lines",
        id="extremes_and_areas_of_the_influence_lines",
    )
    with chapter.table(title, MEMBER) as table:
        return {
            member: _areas(table.row(member.name, is_worked_example(frame, member)), frame, member)
            for member in frame.members
        }


def is_worked_example(frame: Frame, member: Member) -> bool:
    """Among members whose force may reverse, those with ordinates of both signs show the formulas best."""
    return not (member.reverses and frame.lines[member].is_triangle)


def _areas(row: Row, frame: Frame, member: Member) -> InfluenceAreas:
    cut = _cut_panel(row, frame, member)
    positive = _signed_part(frame, member, cut, "tension")
    negative = _signed_part(frame, member, cut, "compression")
    return InfluenceAreas(
        cut,
        row.step("ηmax", T("最大の影響値", "Greatest ordinate"), positive.extreme),
        row.step("ηmin", T("最小の影響値", "Least ordinate"), negative.extreme, signed=True),
        row.step("Fp", T("正の面積", "Positive area"), positive.area, M, key="member_area_positive", signed=False),
        row.step("Fn", T("負の面積", "Negative area"), negative.area, M, key="member_area_negative", signed=True),
    )


def _cut_panel(row: Row, frame: Frame, member: Member) -> CutPanel:
    line = frame.lines[member]
    return CutPanel(
        start=row.quote(frame.positions[line.panel - 1], "x1", T("パネルの左端", "Left end of the panel")),
        end=row.quote(frame.positions[line.panel], "x2", T("パネルの右端", "Right end of the panel")),
        left_ordinate=row.quote(line.ordinates[line.panel - 1], "η1", T("左端の影響値", "Ordinate, left")),
        right_ordinate=row.quote(line.ordinates[line.panel], "η2", T("右端の影響値", "Ordinate, right")),
    )


def _signed_part(frame: Frame, member: Member, cut: CutPanel, sense: Sense) -> _SignedPart:
    if sense not in member.senses:
        return _SignedPart(0, 0)
    extreme = maximum if sense == "tension" else minimum
    left = cut.left_ordinate
    right = cut.right_ordinate
    if member.is_hanger:
        return _SignedPart(right, right * frame.panel)
    if frame.lines[member].is_triangle:
        apex = extreme(right, 0) if member.reverses else right
        return _SignedPart(apex, apex * frame.span / 2)
    if not member.reverses:
        return _SignedPart(extreme(left, right), (left * cut.end + right * (frame.span - cut.start)) / 2)

    # The line may cross zero within the panel. Each term below is twice an area.
    left_part = extreme(left, 0)
    right_part = extreme(right, 0)
    outside_panel = left_part * cut.start + right_part * (frame.span - cut.end)
    within_panel = frame.panel * (left_part + right_part) ** 2 / (abs(left) + abs(right))
    twice_area = outside_panel + within_panel if sense == "tension" else outside_panel - within_panel
    return _SignedPart(extreme(left, right, 0), twice_area / 2)


def sides_of_peak(frame: Frame, member: Member, cut: CutPanel, sense: Sense, row: Row, peak: Cell) -> Sides:
    """Writes how the line falls on each side of its peak, which a patch load or a vehicle needs."""
    if member.is_hanger:
        return Sides(row.step("la", _NEAR, frame.panel), row.step("lk", RUN, frame.panel))
    if frame.lines[member].is_triangle:
        return Sides(row.step("la", _NEAR, cut.end), row.step("lk", RUN, frame.span - cut.end))

    left = cut.left_ordinate
    right = cut.right_ordinate
    peaks_at_left = left > right if sense == "tension" else left < right
    to_support = row.step("la", _NEAR, where(peaks_at_left, cut.start, frame.span - cut.end))
    lesser = minimum(left, right) if sense == "tension" else -maximum(left, right)
    other_ordinate = row.step("ηs", T("パネルの他端の影響値", "Other ordinate"), maximum(lesser, 0))
    to_zero = frame.panel * (peak + other_ordinate) / (abs(left) + abs(right))
    across_panel = where(peak > 0, to_zero, frame.panel) if member.reverses else frame.panel
    return Sides(to_support, row.step("lk", RUN, across_panel), other_ordinate)
