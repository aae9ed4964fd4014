"""Geometry and influence lines of a Warren truss without verticals, by the method of sections.

Nodes are numbered from the left in half panels: L0, U1, L2, U3 and so on.
"""

from collections.abc import Callable
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, T, of, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.truss.drawings import elevation, influence_figures
from xlgen_layouts.truss.frame import KINDS, MEMBER, Frame, InfluenceLine, Kind, Member, Outline, Shape

_CENTRE = T("モーメント中心の位置", "Position of the moment centre")
_ARM = T("腕の長さ", "Lever arm")
_LENGTH = T("部材長", "Length")


def members(panels: int) -> list[Member]:
    def member(kind: Kind, number: int, left: int, right: int) -> Member:
        return Member(kind, number, f"{_node(left)}-{_node(right)}", 1 if left + right == 2 * panels else 2)

    return [
        *(member("upper", k, 2 * k - 1, 2 * k + 1) for k in range(1, panels // 2 + 1)),
        *(member("lower", k, 2 * k - 2, 2 * k) for k in range(1, (panels + 1) // 2 + 1)),
        *(member("diagonal", k, k - 1, k) for k in range(1, panels + 1)),
    ]


def _node(number: int) -> str:
    return f"{'U' if number % 2 else 'L'}{number}"


@dataclass(frozen=True)
class _UpperChord:
    mean_height: Cell
    slope: Cell


class Warren:
    def __init__(self, doc: Chapter, shape: Shape, panels: int, panel: Cell) -> None:
        self._doc, self._shape, self._panels, self._panel, self._span = doc, shape, panels, panel, shape.span
        self._members = members(panels)
        self._lengths: dict[Member, Cell] = {}
        self._lines: dict[Member, InfluenceLine] = {}
        self._lower_names = [_node(2 * point) for point in range(panels + 1)]

    def write(self) -> Frame:
        self._doc.section(T("骨組み寸法", "Geometry"))
        self._doc.note(
            T(
                "構造は左右対称なので、左半分の部材を計算する。上弦の格点は、両端の上弦格点を通る放物線の上にある。",
                "The truss is symmetric, so the members of its left half are calculated. The upper nodes lie on a "
                "parabola through the two end ones.",
            )
        )
        self._positions = self._lower_nodes()
        self._upper = self._upper_nodes()
        elevation(self._doc, T("骨組み図", "The frame"), self._outline(), self._shape)
        chords = self._upper_chords()
        self._lower_chords()
        self._diagonals(chords)
        return Frame(
            self._panels, self._span, self._panel, self._positions, self._lengths, self._lines, self._outline()
        )

    def _lower_nodes(self) -> list[Cell]:
        inner = [point * self._panel for point in range(1, self._panels)]
        names = [T("位置", "Position")], self._lower_names
        positions = self._doc.matrix(
            "x", T("下弦格点の位置", "Lower panel points"), names, [[Const(0, M), *inner, self._span]], M
        )
        return positions.span.cells

    def _upper_nodes(self) -> list[tuple[Cell, Cell]]:
        """As far as the right end of the last upper chord of the left half."""
        shape, panel, nodes = self._shape, self._panel, []
        with self._doc.table(T("上弦格点の位置と高さ", "Upper nodes"), T("格点", "Node")) as table:
            for number in range(1, 2 * (self._panels // 2) + 2, 2):
                row = table.row(_node(number))
                x = row.step(
                    "xu", T("位置", "Position"), row.step("j", T("格点番号", "Number"), number, decimals=0) * panel / 2
                )
                height = shape.height + shape.rise * (1 - ((shape.span - 2 * x) / (shape.span - panel)) ** 2)
                nodes.append((x, row.step("H", T("トラス高", "Height"), height)))
        return nodes

    def _upper_chords(self) -> list[_UpperChord]:
        self._doc.section(T("上弦材の影響線", "Influence lines of the upper chords"))
        self._doc.note(
            T(
                "切断法による。引張を正とし、下弦の格点間は直線で結ぶ。弦材の軸力は、"
                "向かい合う格点の単純梁モーメントを腕の長さで割って求める。",
                "By the method of sections, tension positive, straight between lower panel points. A chord's force is "
                "the simple-beam moment at the opposite node over the lever arm.",
            )
        )
        chords, centres, panel = [], {}, self._panel
        with self._doc.table(T("上弦材の寸法", "Geometry of the upper chords"), MEMBER) as table:
            for member in self._of_kind("upper"):
                row = table.row(member.name)
                centre = row.quote(self._positions[member.number], "a", _CENTRE)
                left = row.quote(self._upper[member.number - 1][1], "H1", T("左端の高さ", "Height, left"))
                right = row.quote(self._upper[member.number][1], "H2", T("右端の高さ", "Height, right"))
                mean = row.step("Hm", T("中央の高さ", "Height, middle"), (left + right) / 2)
                chords.append(_UpperChord(mean, row.step("t", T("勾配", "Slope"), (right - left) / panel, decimals=5)))
                self._lengths[member] = length = row.step("l", _LENGTH, sqrt(panel**2 + (right - left) ** 2), M)
                centres[member] = centre, row.step("r", _ARM, mean * panel / length, M)
        self._influence("upper", lambda member, point: -self._chord_ordinate(member, *centres[member], point))
        return chords

    def _lower_chords(self) -> None:
        self._doc.section(T("下弦材の影響線", "Influence lines of the lower chords"))
        centres = {}
        with self._doc.table(T("下弦材の寸法", "Geometry of the lower chords"), MEMBER) as table:
            for member in self._of_kind("lower"):
                row, (x, height) = table.row(member.name), self._upper[member.number - 1]
                centres[member] = row.quote(x, "a", _CENTRE), row.quote(height, "r", _ARM)
                self._lengths[member] = row.quote(self._panel, "l", _LENGTH)
        self._influence("lower", lambda member, point: self._chord_ordinate(member, *centres[member], point))

    def _chord_ordinate(self, member: Member, centre: Cell, arm: Cell, point: int) -> Expr:
        x, span = self._positions[point], self._span
        return (x * (span - centre) if point < member.number else centre * (span - x)) / (span * arm)

    def _diagonals(self, chords: list[_UpperChord]) -> None:
        self._doc.section(T("斜材の影響線", "Influence lines of the diagonals"))
        self._doc.note(
            T(
                "上弦材が傾いていると、せん断力の一部を上弦材が受け持つ。残りの割合を、荷重が右にあるとき ra、"
                "左にあるとき rb とする。端柱は反力の全部を受ける。",
                "A sloping upper chord takes part of the shear. What is left is the share ra for a load to the right, "
                "and rb for a load to the left. The end post takes the whole reaction.",
            )
        )
        factors, span = {}, self._span
        with self._doc.table(T("斜材の寸法と係数", "Geometry and factors of the diagonals"), MEMBER) as table:
            for member in self._of_kind("diagonal"):
                row, foot = table.row(member.name), member.number // 2
                height = row.quote(self._upper[(member.number - 1) // 2][1], "H", T("上端の高さ", "Height of its top"))
                self._lengths[member] = length = row.step("l", _LENGTH, sqrt((self._panel / 2) ** 2 + height**2), M)
                label = T("傾きの係数（右上がりは負）", "Slope factor, negative if rising")
                slope = row.step(
                    "k", label, -length / height if member.number % 2 else length / height, decimals=4, signed=True
                )
                shares: tuple[Expr, Expr] = Const(1), Const(0)
                if not member.is_end_post:
                    x = row.quote(self._positions[foot], "a", T("下端の位置", "Position of its foot"))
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
            (slope, right, left), x = factors[member], self._positions[point]
            return -slope * left * x / span if point < self._cut(member) else slope * right * (span - x) / span

        self._influence("diagonal", ordinate)

    def _influence(self, kind: Kind, ordinate: Callable[[Member, int], Expr]) -> None:
        chosen = self._of_kind(kind)
        rows: list[list[Operand]] = [
            [0, *(ordinate(member, point) for point in range(1, self._panels)), 0] for member in chosen
        ]
        names = [member.name for member in chosen], self._lower_names
        last, cut = len(chosen) - 1, self._cut(chosen[-1])
        explain = [(last, point) for point in (cut - 1, cut) if point]  # a load on each side of the cut
        title = of(KINDS[kind], T("影響値", "ordinates"))
        matrix = self._doc.matrix(
            "η", title, names, rows, ONE, explain=explain, key=f"il_{kind}", signed=kind != "lower"
        )
        lines = {
            member: InfluenceLine(list(row), self._cut(member))
            for member, row in zip(chosen, matrix.span.rows, strict=True)
        }
        self._lines |= lines
        influence_figures(self._doc, KINDS[kind], lines, node_step=2)

    def _cut(self, member: Member) -> int:
        return (member.number + 1) // 2 if member.kind == "diagonal" else member.number

    def _of_kind(self, kind: Kind) -> list[Member]:
        return [member for member in self._members if member.kind == kind]

    def _outline(self) -> Outline:
        upper = {}
        for index in range(self._panels):
            x, height = self._upper[min(index, self._panels - 1 - index)]
            upper[_node(2 * index + 1)] = x if 2 * index < self._panels else self._span - x, height
        lower: dict[str, Expr] = dict(zip(self._lower_names, self._positions, strict=True))
        return Outline(lower, dict(upper), [_node(number) for number in range(2 * self._panels + 1)])
