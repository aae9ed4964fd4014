"""Geometry and influence lines of a Warren truss without verticals, by the method of sections.

Nodes are numbered from the left in half panels: L0, U1, L2, U3 and so on.
"""

from dataclasses import dataclass

from xlgen.calc import Cell, Const, Expr, T, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.truss.frame import MEMBER, InfluenceLine, Kind, Member, Outline
from xlgen_layouts.truss.frames.pattern import LENGTH, NODE_TABLE, Pattern

_CENTRE = T("モーメント中心の位置", "Position of the moment centre")
_ARM = T("腕の長さ", "Lever arm")


def _node(number: int) -> str:
    return f"{'U' if number % 2 else 'L'}{number}"


@dataclass(frozen=True)
class _UpperChord:
    mean_height: Cell
    slope: Cell


class Warren(Pattern):
    node_step, panels_per_count = 2, 1

    @classmethod
    def members(cls, count: int) -> list[Member]:
        def member(kind: Kind, number: int, left: int, right: int) -> Member:
            name, copies = f"{_node(left)}-{_node(right)}", 1 if left + right == 2 * count else 2
            return Member(kind, number, name, copies, may_pull=kind != "upper" and right > 1, may_push=kind != "lower")

        return [
            *(member("upper", k, 2 * k - 1, 2 * k + 1) for k in range(1, count // 2 + 1)),
            *(member("lower", k, 2 * k - 2, 2 * k) for k in range(1, (count + 1) // 2 + 1)),
            *(member("diagonal", k, k - 1, k) for k in range(1, count + 1)),
        ]

    def upper_nodes(self) -> Outline:
        """As far as the right end of the last upper chord of the left half."""
        with self.doc.table(*NODE_TABLE) as table:
            self._upper = [self.upper_node(table.row(_node(n)), n) for n in range(1, 2 * (self.panels // 2) + 2, 2)]
        return self.outline(self._upper, [_node(number) for number in range(2 * self.panels + 1)])

    def influence_lines(self) -> None:
        chords = self._upper_chords()
        self._lower_chords()
        self._diagonals(chords)

    def _upper_chords(self) -> list[_UpperChord]:
        self.doc.section(T("上弦材の影響線", "Influence lines of the upper chords"))
        self.doc.note(
            T(
                "切断法による。引張を正とし、下弦の格点間は直線で結ぶ。弦材の軸力は、"
                "向かい合う格点の単純梁モーメントを腕の長さで割って求める。x は荷重の位置で、"
                "式の例は、荷重が切断するパネルの左にある場合、右にある場合の順に示す。",
                "By the method of sections, tension positive, straight between lower panel points. A chord's force is "
                "the simple-beam moment at the opposite node over the lever arm. x is the position of the load. The "
                "worked examples take a load left of the panel that is cut, then one to its right.",
            )
        )
        chords, centres, panel = [], {}, self.panel
        with self.doc.table(T("上弦材の寸法", "Geometry of the upper chords"), MEMBER) as table:
            for member in self.of_kind("upper"):
                row = table.row(member.name)
                centre = row.quote(self.positions[member.number], "a", _CENTRE)
                left = row.quote(self._upper[member.number - 1][1], "H1", T("左端の高さ", "Height, left"))
                right = row.quote(self._upper[member.number][1], "H2", T("右端の高さ", "Height, right"))
                mean = row.step("Hm", T("中央の高さ", "Height, middle"), (left + right) / 2)
                chords.append(
                    _UpperChord(mean, row.step("tanθ", T("勾配", "Slope"), (right - left) / panel, decimals=5))
                )
                self.lengths[member] = length = row.step("l", LENGTH, sqrt(panel**2 + (right - left) ** 2), M)
                centres[member] = centre, row.step("hr", _ARM, mean * panel / length, M)
        self.influence("upper", lambda member, point: -self._chord_ordinate(member, *centres[member], point), _line)
        return chords

    def _lower_chords(self) -> None:
        self.doc.section(T("下弦材の影響線", "Influence lines of the lower chords"))
        centres = {}
        with self.doc.table(T("下弦材の寸法", "Geometry of the lower chords"), MEMBER) as table:
            for member in self.of_kind("lower"):
                row, (x, height) = table.row(member.name), self._upper[member.number - 1]
                centres[member] = row.quote(x, "a", _CENTRE), row.quote(height, "hr", _ARM)
                self.lengths[member] = row.quote(self.panel, "l", LENGTH)
        self.influence("lower", lambda member, point: self._chord_ordinate(member, *centres[member], point), _line)

    def _chord_ordinate(self, member: Member, centre: Cell, arm: Cell, point: int) -> Expr:
        x, span = self.positions[point], self.span
        return (x * (span - centre) if point < member.number else centre * (span - x)) / (span * arm)

    def _diagonals(self, chords: list[_UpperChord]) -> None:
        self.doc.section(T("斜材の影響線", "Influence lines of the diagonals"))
        self.doc.note(
            T(
                "上弦材が傾いていると、せん断力の一部を上弦材が受け持つ。残りの割合を、荷重が右にあるとき ra、"
                "左にあるとき rb とする。端柱は反力の全部を受ける。",
                "A sloping upper chord takes part of the shear. What is left is the share ra for a load to the right, "
                "and rb for a load to the left. The end post takes the whole reaction.",
            )
        )
        factors, span = {}, self.span
        with self.doc.table(T("斜材の寸法と係数", "Geometry and factors of the diagonals"), MEMBER) as table:
            for member in self.of_kind("diagonal"):
                row, foot = table.row(member.name), member.number // 2
                height = row.quote(self._upper[(member.number - 1) // 2][1], "H", T("上端の高さ", "Height of its top"))
                self.lengths[member] = length = row.step("l", LENGTH, sqrt((self.panel / 2) ** 2 + height**2), M)
                label = T("傾きの係数（右上がりは負）", "Slope factor, negative if rising")
                slope = row.step(
                    "k", label, -length / height if member.number % 2 else length / height, decimals=4, signed=True
                )
                shares: tuple[Expr, Expr] = Const(1), Const(0)
                if not member.is_end_post:
                    x = row.quote(self.positions[foot], "a", T("下端の位置", "Position of its foot"))
                    mean = row.quote(
                        chords[foot - 1].mean_height, label=T("その上の弦材の高さ", "Height of the chord above")
                    )
                    tilt = row.quote(chords[foot - 1].slope, label=T("その弦材の勾配", "Slope of that chord"))
                    shares = 1 - tilt * x / mean, 1 + tilt * (span - x) / mean
                right = row.step(
                    "ra",
                    T("荷重が右にあるときの割合", "Share, load to the right"),
                    shares[0],
                    ONE,
                    decimals=4,
                    signed=True,
                )
                left = row.step(
                    "rb", T("荷重が左にあるときの割合", "Share, load to the left"), shares[1], ONE, decimals=4
                )
                factors[member] = slope, right, left

        def ordinate(member: Member, point: int) -> Expr:
            (slope, right, left), x = factors[member], self.positions[point]
            return -slope * left * x / span if point < _cut(member) else slope * right * (span - x) / span

        self.influence("diagonal", ordinate, _line)


def _cut(member: Member) -> int:
    return (member.number + 1) // 2 if member.kind == "diagonal" else member.number


def _line(member: Member, ordinates: list[Cell]) -> InfluenceLine:
    return InfluenceLine(ordinates, _cut(member), is_triangle=member.kind == "upper" or _cut(member) == 1)
