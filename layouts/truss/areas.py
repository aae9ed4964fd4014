"""The extreme ordinates and the areas of the members' influence lines.

Each line runs straight from the supports to the two ends of the panel that was cut, so its areas are triangles and
trapezoids. The positive and the negative part are measured apart, since live load covers only the adverse one. See
Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §2.4 and §3.2. The positive areas of their table
2.4.7 are wrong, and these formulas are derived afresh.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.line_loading import Sides
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.frame import MEMBER, Frame, Member, Sense

RUN = T("頂点の反対側の長さ", "Length on the other side")
_NEAR = T("頂点から 零点まで", "Peak to zero")
_METHOD = T(
    "切断した格間の両端の位置を x1、x2、縦距を η1、η2 とし、影響線が格間の中で 0 になる位置を x0 とする。",
    "The panel that was cut runs from x1 to x2, with the ordinates η1 and η2. A line that changes sign does so at x0.",
)
_HANGERS = T("吊材の影響線は、2格間にわたる三角形である。", " A hanger's line is a triangle over two panels.")
_GUIDE = T(
    "活荷重は不利な符号の範囲だけに載るので、正と負の面積を別々に求める。原典の §2.4.7 の表は正の面積に誤りがある。",
    "Live load covers only the adverse sign, so the two areas are measured apart. The positive areas in the table of "
    "the source's §2.4.7 are wrong.",
)


@dataclass(frozen=True)
class CutPanel:
    """The panel through which the section is cut: the positions of its ends, and the line's ordinates there."""

    start: Cell
    end: Cell
    left_ordinate: Cell
    right_ordinate: Cell


@dataclass(frozen=True)
class SignedPart:
    """The positive or the negative part of a line, with its peak and its area as magnitudes."""

    peak: Cell
    area: Cell


@dataclass(frozen=True)
class InfluenceAreas:
    """The measures of one member's line. The negative area keeps its sign."""

    cut: CutPanel
    positive: Cell
    negative: Cell
    parts: dict[Sense, SignedPart]


def influence_areas(chapter: Chapter, frame: Frame) -> dict[Member, InfluenceAreas]:
    chapter.section(T("影響線面積", "Influence areas", id="influence_areas"))
    chapter.guide(_GUIDE)
    chapter.cite(EXCELSOFT.at("§3.2"))
    has_hangers = any(member.is_hanger for member in frame.members)
    chapter.note(_METHOD + _HANGERS if has_hangers else _METHOD)
    with chapter.table(T("影響線面積", "Areas of the influence lines", id="areas"), MEMBER) as table:
        return {
            member: _areas(chapter, table.row(member.name, is_worked_example(frame, member)), frame, member)
            for member in frame.members
        }


def is_worked_example(frame: Frame, member: Member) -> bool:
    """Among members whose force may reverse, those with ordinates of both signs show the formulas best."""
    return not (member.reverses and frame.lines[member].is_triangle)


def _areas(chapter: Chapter, row: Row, frame: Frame, member: Member) -> InfluenceAreas:
    cut = _cut_panel(row, frame, member)
    areas = _signed_areas(row, frame, member, cut)
    label = T("正の面積", "Positive area")
    positive = row.step("Fp", label, areas.get("tension", 0), M, key="member_area_positive", signed=False)
    label = T("負の面積", "Negative area")
    negative = row.step("Fn", label, areas.get("compression", 0), M, key="member_area_negative", signed=True)
    ordinates = [cut.right_ordinate] if frame.lines[member].is_triangle else [cut.left_ordinate, cut.right_ordinate]
    parts: dict[Sense, SignedPart] = {}
    with chapter.working():
        if member.takes_tension:
            peak = row.step("ηp", T("正の最大縦距", "Positive peak"), maximum(*ordinates, 0))
            parts["tension"] = SignedPart(peak, positive)
        if member.takes_compression:
            peak = row.step("ηn", T("負の最大縦距", "Negative peak"), -minimum(*ordinates, 0))
            parts["compression"] = SignedPart(peak, row.step("-Fn", negative.label, -negative))
    return InfluenceAreas(cut, positive, negative, parts)


def _cut_panel(row: Row, frame: Frame, member: Member) -> CutPanel:
    line = frame.lines[member]
    return CutPanel(
        start=row.quote(frame.positions[line.panel - 1], "x1", T("格間の左端", "Left end of the panel")),
        end=row.quote(frame.positions[line.panel], "x2", T("格間の右端", "Right end of the panel")),
        left_ordinate=row.quote(line.ordinates[line.panel - 1], "η1", T("左端の縦距", "Ordinate, left")),
        right_ordinate=row.quote(line.ordinates[line.panel], "η2", T("右端の縦距", "Ordinate, right")),
    )


def _signed_areas(row: Row, frame: Frame, member: Member, cut: CutPanel) -> dict[Sense, Expr]:
    left = cut.left_ordinate
    right = cut.right_ordinate
    if member.is_hanger:
        return {"tension": right * frame.panel}
    is_triangle = frame.lines[member].is_triangle
    whole = right * frame.span / 2 if is_triangle else (left * cut.end + right * (frame.span - cut.start)) / 2
    if not member.reverses:
        return {member.senses[0]: whole}
    if is_triangle:
        return {"tension": where(right > 0, whole, 0), "compression": where(right < 0, whole, 0)}

    # Where the line keeps its sign, x0 lies in the panel all the same, and is not used.
    crossing = cut.start + frame.panel * abs(left) / (abs(left) + abs(right))
    zero = row.step("x0", T("影響線の零点", "Position of zero"), crossing)
    before = left * zero / 2
    after = right * (frame.span - zero) / 2
    return {
        "tension": where(left > 0, where(right > 0, whole, before), where(right > 0, after, 0)),
        "compression": where(left < 0, where(right < 0, whole, before), where(right < 0, after, 0)),
    }


def sides_of_peak(frame: Frame, member: Member, cut: CutPanel, sense: Sense, row: Row, peak: Cell) -> Sides:
    """Writes how the line falls on each side of its peak, which a patch load or a vehicle needs."""
    if member.is_hanger:
        return Sides(row.step("la", _NEAR, frame.panel), row.step("lr", RUN, frame.panel))
    if frame.lines[member].is_triangle:
        return Sides(row.step("la", _NEAR, cut.end), row.step("lr", RUN, frame.span - cut.end))

    left = cut.left_ordinate
    right = cut.right_ordinate
    peaks_at_left = left > right if sense == "tension" else left < right
    to_support = row.step("la", _NEAR, where(peaks_at_left, cut.start, frame.span - cut.end))
    lesser = minimum(left, right) if sense == "tension" else -maximum(left, right)
    other_ordinate = row.step("ηs", T("格間の他端の縦距", "Other ordinate"), maximum(lesser, 0))
    to_zero = frame.panel * (peak + other_ordinate) / (abs(left) + abs(right))
    across_panel = where(peak > 0, to_zero, frame.panel) if member.reverses else frame.panel
    return Sides(to_support, row.step("lr", RUN, across_panel), other_ordinate)
