"""The geometry and the influence lines of a Warren truss without verticals.

By the method of sections, a chord's force is the simple-beam moment at the opposite node over its lever arm. A
diagonal takes the shear that a sloping upper chord leaves. See Shimada and others,
標準的な橋の設計計算書を作成するエクセルSoft, §2.4.2 and §2.4.6.

Nodes are numbered from the left in half panels: L0, U1, L2, U3 and so on.
"""

from dataclasses import dataclass
from functools import partial

from xlgen.calc import Cell, Const, Expr, Row, T, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.chapters.influence.figures import LabelSide
from xlgen_layouts.truss.frame import KINDS, MEMBER, Kind, Member
from xlgen_layouts.truss.frames.pattern import (
    CHORD_SIZES,
    CHORDS,
    LEFT_HEIGHT,
    LENGTH,
    RIGHT_HEIGHT,
    TOP_HEIGHT,
    Pattern,
)

_CENTRE = T("モーメント中心の位置", "Position of the moment centre")
_ARM = T("アーム長", "Lever arm")
_CHORDS_METHOD = T(
    "断面法により、モーメント中心の単純梁モーメントをアーム長で割って求める。引張を正とし、x は荷重の位置である。"
    "η の式は x < xm のとき、x ≧ xm のときの順に示す。下弦材は符号だけが異なる。",
    "By the method of sections: the simple-beam moment at the opposite node, over the lever arm. Tension is positive, "
    "and x is the position of the load. η is worked for x < xm, then x ≧ xm. A lower chord differs only in sign.",
)
_CHORDS_GUIDE = T(
    "荷重は床組から格点に伝わるので、格点間は直線になる。",
    "The floor brings the load to the panel points, so a line is straight between them.",
)
_DIAGONALS_GUIDE = T(
    "単純梁のせん断力に、斜材の 1/sinθd と ra または rb を掛ける（§2.4.6 の Q、ra、rb の式）。",
    "The simple-beam shear is multiplied by the diagonal's slope factor, and by ra or rb (the formulas for Q, ra and "
    "rb in §2.4.6).",
)
_DIAGONALS_METHOD = T(
    "傾いた上弦材はせん断力の一部を受け持つ。斜材の分担率を、荷重が右にあるとき ra、左にあるとき rb とする。"
    "kd = 1/sinθd（θd は斜材の傾き）は、右上がりの斜材で負とする。",
    "A sloping upper chord takes part of the shear. The diagonal's share is ra for a load to the right, and rb for a "
    "load to the left. kd is 1/sinθd, for its slope θd, and is negative if it rises.",
)
_DIAGONALS_SIDES = T(
    "η は、荷重が切断する格間の左にあるとき rb の式、右にあるとき ra の式による。",
    "η takes the formula with rb for a load left of the panel that is cut, and that with ra for one to its right.",
)


@dataclass(frozen=True)
class _MomentCentre:
    position: Cell
    lever_arm: Cell


@dataclass(frozen=True)
class _UpperChord:
    centre: _MomentCentre
    mean_height: Cell
    slope: Cell


@dataclass(frozen=True)
class _Diagonal:
    slope_factor: Cell
    """It turns a shear into the diagonal's force."""
    share_load_right: Cell
    share_load_left: Cell


def _node_name(number: int) -> str:
    return f"U{number}" if number % 2 else f"L{number}"


class Warren(Pattern):
    numbers_per_panel = 2
    panels_per_count = 1

    @classmethod
    def members(cls, count: int) -> list[Member]:
        def member(kind: Kind, number: int, left: int, right: int) -> Member:
            is_end_post = right == 1
            return Member(
                kind,
                number,
                name=f"{_node_name(left)}-{_node_name(right)}",
                copies=1 if left + right == 2 * count else 2,
                takes_tension=kind != "upper" and not is_end_post,
                takes_compression=kind != "lower",
            )

        return [
            *(member("upper", k, 2 * k - 1, 2 * k + 1) for k in range(1, count // 2 + 1)),
            *(member("lower", k, 2 * k - 2, 2 * k) for k in range(1, (count + 1) // 2 + 1)),
            *(member("diagonal", k, k - 1, k) for k in range(1, count + 1)),
        ]

    def upper_numbers(self) -> range:
        return range(1, 2 * (self.panels // 2) + 2, 2)

    def web_chains(self) -> list[list[str]]:
        return [[_node_name(number) for number in range(2 * self.panels + 1)]]

    def cut_panel(self, member: Member) -> int:
        return (member.number + 1) // 2 if member.kind == "diagonal" else member.number

    def has_triangular_line(self, member: Member) -> bool:
        return member.kind == "upper" or self.cut_panel(member) == 1

    def worked_entries(self, members: list[Member]) -> list[tuple[int, int]]:
        """The page shows the last member, with a load on each side of the cut."""
        cut = self.cut_panel(members[-1])
        return [(len(members) - 1, point) for point in (cut - 1, cut) if point > 0]

    def label_side(self, member: Member) -> LabelSide:
        """Where a neighbour's line passes just outside a peak, the number stands on the side of the axis."""
        is_innermost = member is self.of_kind(member.kind)[-1]
        if member.kind == "lower" and not is_innermost:
            return "above"
        if member.kind == "diagonal" and not (member.is_end_post or is_innermost):
            return "below"
        return super().label_side(member)

    def write_lines(self) -> None:
        self._write_diagonals(self._write_chords())

    def _write_chords(self) -> list[_UpperChord]:
        self.open_lines(CHORDS, _CHORDS_GUIDE, "§2.4.2")
        self.chapter.note(_CHORDS_METHOD)
        with self.chapter.table(CHORD_SIZES, MEMBER) as table:
            upper = {member: self._upper_chord(table.row(member.name), member) for member in self.of_kind("upper")}
            lower = {member: self._lower_chord(table.row(member.name), member) for member in self.of_kind("lower")}

        def in_upper(member: Member, point: int) -> Expr:
            return -self._moment_over_arm(member, upper[member].centre, point)

        def in_lower(member: Member, point: int) -> Expr:
            return self._moment_over_arm(member, lower[member], point)

        self.write_ordinates("upper", {member: self.along_span(partial(in_upper, member)) for member in upper})
        lines = {member: self.along_span(partial(in_lower, member)) for member in lower}
        self.write_ordinates("lower", lines, explain=False)
        self.draw_chord_lines()
        return list(upper.values())

    def _upper_chord(self, row: Row, member: Member) -> _UpperChord:
        centre = row.quote(self.positions[member.number], "xm", _CENTRE)
        left = row.quote(self.upper_nodes[2 * member.number - 1].height, "H1", LEFT_HEIGHT)
        right = row.quote(self.upper_nodes[2 * member.number + 1].height, "H2", RIGHT_HEIGHT)
        mean_height = row.step("Hm", T("中央の高さ", "Height, middle"), (left + right) / 2)
        slope = row.step("tanθ", T("勾配", "Slope"), (right - left) / self.panel, decimals=5)
        length = row.step("l", LENGTH, sqrt(self.panel**2 + (right - left) ** 2), M)
        lever_arm = row.step("hr", _ARM, mean_height * self.panel / length, M)
        self.lengths[member] = length
        return _UpperChord(_MomentCentre(centre, lever_arm), mean_height, slope)

    def _lower_chord(self, row: Row, member: Member) -> _MomentCentre:
        above = self.upper_nodes[2 * member.number - 1]
        position = row.quote(above.x, "xm", _CENTRE)
        self.lengths[member] = row.quote(self.panel, "l", LENGTH)
        return _MomentCentre(position, row.quote(above.height, "hr", _ARM))

    def _moment_over_arm(self, chord: Member, centre: _MomentCentre, point: int) -> Expr:
        x = self.positions[point]
        is_left_of_cut = point < self.cut_panel(chord)
        moment_times_span = x * (self.span - centre.position) if is_left_of_cut else centre.position * (self.span - x)
        return moment_times_span / (self.span * centre.lever_arm)

    def _write_diagonals(self, upper_chords: list[_UpperChord]) -> None:
        self.open_lines(KINDS["diagonal"], _DIAGONALS_GUIDE, "§2.4.6")
        self.chapter.note(_DIAGONALS_METHOD)
        ordinates = {}
        with self.chapter.table(
            T("斜材の寸法と係数", "Geometry and factors of the diagonals", id="geometry_and_factors_of_the_diagonals"),
            MEMBER,
        ) as table:
            for member in self.of_kind("diagonal"):
                diagonal = self._diagonal(table.row(member.name, explain=member.number % 2 == 0), member, upper_chords)
                ordinates[member] = self.along_span(partial(self._diagonal_ordinate, member, diagonal))
        self.chapter.note(_DIAGONALS_SIDES)
        self.write_ordinates("diagonal", ordinates)
        self.draw_lines(KINDS["diagonal"], "diagonal")

    def _diagonal(self, row: Row, member: Member, upper_chords: list[_UpperChord]) -> _Diagonal:
        rises = member.number % 2 == 1
        top = self.upper_nodes[member.number if rises else member.number - 1]
        height = row.quote(top.height, "H", TOP_HEIGHT)
        length = row.step("l", LENGTH, sqrt((self.panel / 2) ** 2 + height**2), M)
        self.lengths[member] = length
        label = T("±1/sinθd", "±1/sinθd")
        slope_factor = row.step("kd", label, -length / height if rises else length / height, decimals=4, signed=True)

        load_right: Expr = Const(1)
        load_left: Expr = Const(0)
        if not member.is_end_post:
            foot = member.number // 2
            chord_above = upper_chords[foot - 1]
            x = row.quote(self.positions[foot], "xm", _CENTRE)
            label = T("上弦材の高さ", "Height of the chord")
            chord_height = row.quote(chord_above.mean_height, label=label)
            chord_slope = row.quote(chord_above.slope, label=T("上弦材の勾配", "Slope of the chord"))
            load_right = 1 - chord_slope * x / chord_height
            load_left = 1 + chord_slope * (self.span - x) / chord_height
        label = T("分担率（右載荷）", "Share, load right")
        share_load_right = row.step("ra", label, load_right, ONE, decimals=4, signed=True)
        label = T("分担率（左載荷）", "Share, load left")
        share_load_left = row.step("rb", label, load_left, ONE, decimals=4)
        return _Diagonal(slope_factor, share_load_right, share_load_left)

    def _diagonal_ordinate(self, member: Member, diagonal: _Diagonal, point: int) -> Expr:
        x = self.positions[point]
        if point < self.cut_panel(member):
            return -diagonal.slope_factor * diagonal.share_load_left * x / self.span
        return diagonal.slope_factor * diagonal.share_load_right * (self.span - x) / self.span
