"""The influence lines of trusses with verticals: Howe, Pratt and Warren.

Everything follows from Nh, the simple-beam moment at a node over the truss's height there. By the method of sections,
Nh is the horizontal force of a chord whose moment centre is that node. A diagonal's horizontal force is the difference
of Nh across its panel, and a vertical's force comes from the equilibrium of a node. This is textbook mechanics.
"""

from functools import partial

from xlgen.calc import Cell, Chapter, Expr, Operand, Row, T, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.frame import KINDS, MEMBER, Member, Shape
from xlgen_layouts.truss.frames.pattern import (
    CHORD_SIZES,
    CHORDS,
    LEFT_HEIGHT,
    LENGTH,
    NODE,
    POSITION,
    RIGHT_HEIGHT,
    TOP_HEIGHT,
)
from xlgen_layouts.truss.frames.vertical_web import WebWithVerticals

_CHORDS_METHOD = T(
    "断面法による。引張を正とし、下弦の格点間は直線で結ぶ。格点 j の単純梁モーメントをトラス高で割った Nhj は、"
    "その格点をモーメント中心とする弦材の水平分力である。x は荷重の位置で、式の例は x < xm、x ≧ xm の順に示す。",
    "By the method of sections, tension positive, straight between lower panel points. The simple-beam "
    "moment at node j over the height there, Nhj, is the horizontal force of a chord whose moment centre "
    "is that node. x is the position of the load. The worked examples take x < xm, then x ≧ xm.",
)
_DIAGONALS_METHOD = T(
    "斜材の水平分力は、格間の両端の Nh の差に等しい。",
    "A diagonal's horizontal force is the difference of Nh across its panel.",
)
_VERTICALS_METHOD = T(
    "下端の格点のつり合いによる。その格点の荷重から、そこに集まる斜材の鉛直分力（水平分力の ts 倍）を引く。"
    "下端に斜材がない垂直材は吊材である。上端に斜材がない垂直材は、上弦材の折れ ts だけを受ける。",
    "From equilibrium at the foot: the load there, less the vertical force of the diagonal that meets it, "
    "which is ts times its horizontal force. With no diagonal at its foot, a vertical is a hanger. With "
    "none at its top, it only takes the upper chord's change of slope ts.",
)
_MOMENTS_GUIDE = T(
    "すべての部材の影響線を、この Nh から求める。荷重は床組から格点に伝わるので、格点間は直線になる。",
    "Every member's line follows from Nh. The floor brings the load to the panel points, so a line is straight between "
    "them.",
)
_CHORDS_GUIDE = T(
    "弦材の軸力は、モーメント中心の格点の Nh を部材の方向に直したものである。",
    "A chord's force is the Nh of its moment centre, turned into the chord's direction.",
)
_WEB_GUIDE = T(
    "斜材と垂直材は、単純梁としてのせん断力とつり合う。", "The diagonals and verticals balance the simple-beam shear."
)
_LEFT_NODE = T("左の格点の高さ", "Height, left")
_RIGHT_NODE = T("右の格点の高さ", "Height, right")
_SLOPE = T("勾配、または折れ", "Slope, or its change")


class _WithVerticals(WebWithVerticals):
    def __init__(self, chapter: Chapter, shape: Shape, count: int, panel: Cell) -> None:
        super().__init__(chapter, shape, count, panel)
        self._horizontal: dict[int, list[Cell]] = {}
        """For each node, the influence line of its moment over its height."""

    def worked_entries(self, members: list[Member]) -> list[tuple[int, int]]:
        """The page shows the last two members, whose formulas may differ."""
        return [(row, self.cut_panel(member)) for row, member in enumerate(members)][-2:]

    def write_lines(self) -> None:
        self._write_moments_over_heights()
        self._write_chords()
        self._write_diagonals()
        self._write_verticals()

    def _write_moments_over_heights(self) -> None:
        chapter = self.chapter
        chapter.section(
            T(
                "格点のモーメントとトラス高の比",
                "Panel-point moments over the height",
                id="panel_point_moments_over_the_height",
            )
        )
        chapter.guide(_MOMENTS_GUIDE)
        chapter.cite(EXCELSOFT.at("§2.4.2"))
        chapter.note(_CHORDS_METHOD)
        lines = []
        with chapter.table(T("モーメント中心", "Moment centres", id="moment_centres"), NODE) as table:
            for node, upper in self.upper_nodes.items():
                row = table.row(str(node))
                centre = row.quote(self.positions[node], "xm", POSITION)
                height = row.quote(upper.height)
                lines.append(self.along_span(partial(self._moment_over_height, node, centre, height)))
        symbols = [f"Nh{node}" for node in self.upper_nodes]
        last_row = len(lines) - 1
        worked = [(last_row, self._middle - 1), (last_row, self._middle)]
        title = T("モーメントとトラス高の比", "Moment over height", id="moment_over_height")
        matrix = chapter.matrix("Nh", title, (symbols, self.lower_names), lines, ONE, explain=worked, decimals=4)
        for node, symbol, cells in zip(self.upper_nodes, symbols, matrix.span.rows, strict=True):
            self._horizontal[node] = list(cells)
            for cell in cells:
                cell.symbol = symbol  # A diagonal's formula has two of these lines, and must tell them apart.

    def _moment_over_height(self, node: int, centre: Cell, height: Cell, point: int) -> Expr:
        x = self.positions[point]
        moment_times_span = x * (self.span - centre) if point < node else centre * (self.span - x)
        return moment_times_span / (self.span * height)

    def _show_moment_centre(self, row: Row, chord: Member) -> None:
        row.step("j", T("モーメント中心の格点", "Node of its moment centre"), self._moment_centre(chord), decimals=0)

    def _write_chords(self) -> None:
        upper = self.of_kind("upper")
        lower = self.of_kind("lower")
        self.open_lines(CHORDS, _CHORDS_GUIDE, "§2.4.2")
        with self.chapter.table(CHORD_SIZES, MEMBER) as table:
            for member in upper:
                row = table.row(member.name)
                self._show_moment_centre(row, member)
                left = row.quote(self.upper_nodes[member.number].height, "H1", LEFT_HEIGHT)
                right = row.quote(self.upper_nodes[member.number + 1].height, "H2", RIGHT_HEIGHT)
                self.lengths[member] = row.step("l", LENGTH, sqrt(self.panel**2 + (right - left) ** 2), M)
            for member in lower:
                row = table.row(member.name)
                self._show_moment_centre(row, member)
                self.lengths[member] = row.quote(self.panel, "l", LENGTH)

        def in_lower(member: Member, point: int) -> Expr:
            return self._horizontal[self._moment_centre(member)][point]

        def in_upper(member: Member, point: int) -> Expr:
            return -self._horizontal[self._moment_centre(member)][point] * self.lengths[member] / self.panel

        self.write_ordinates("upper", {member: self.along_span(partial(in_upper, member)) for member in upper})
        self.write_ordinates("lower", {member: self.along_span(partial(in_lower, member)) for member in lower})
        self.draw_chord_lines()

    def _write_diagonals(self) -> None:
        members = self.of_kind("diagonal")
        self.open_lines(KINDS["diagonal"], _WEB_GUIDE, "§2.4.5")
        self.chapter.note(_DIAGONALS_METHOD)
        with self.chapter.table(
            T("斜材の寸法", "Geometry of the diagonals", id="geometry_of_the_diagonals"), MEMBER
        ) as table:
            for member in members:
                row = table.row(member.name)
                height = row.quote(self.upper_nodes[self._ends(member.number).top].height, "H", TOP_HEIGHT)
                self.lengths[member] = row.step("l", LENGTH, sqrt(self.panel**2 + height**2), M)

        def ordinate(member: Member, point: int) -> Expr:
            return self._horizontal_tension(member.number, point) * self.lengths[member] / self.panel

        self.write_ordinates("diagonal", {member: self.along_span(partial(ordinate, member)) for member in members})
        self.draw_lines(KINDS["diagonal"], "diagonal")

    def _horizontal_tension(self, panel: int, point: int) -> Expr:
        """Returns that of the panel's diagonal, under a unit load at the point."""
        right = self._horizontal[panel][point]
        if panel == 1:
            return -right
        left = self._horizontal[panel - 1][point]
        return left - right if self.rises(panel) else right - left

    def _write_verticals(self) -> None:
        self.open_lines(KINDS["vertical"], _WEB_GUIDE, "§2.4.5")
        self.chapter.note(_VERTICALS_METHOD)
        ordinates = {}
        with self.chapter.table(
            T("垂直材の寸法", "Geometry of the verticals", id="geometry_of_the_verticals"), MEMBER
        ) as table:
            for member in self.of_kind("vertical"):
                row = table.row(member.name)
                self.lengths[member] = row.quote(self.upper_nodes[member.number].height, "l", LENGTH)
                if member.is_hanger:
                    ordinates[member] = self._hanger_line(member.number)
                elif member.braces_chord:
                    ordinates[member] = self._line_from_top(row, member.number, self.lengths[member])
                else:
                    ordinates[member] = self._line_from_foot(row, member.number)
        self.write_ordinates("vertical", ordinates)
        self.draw_lines(KINDS["vertical"], "vertical")

    def _hanger_line(self, node: int) -> list[Operand]:
        return self.along_span(lambda point: 1 if point == node else 0)

    def _line_from_top(self, row: Row, node: int, height: Cell) -> list[Operand]:
        """With no diagonal at its top, a vertical holds down the kink in the upper chord."""
        left = self._left_height(row, node)
        right = self._right_height(row, node)
        kink = row.step("ts", _SLOPE, (2 * height - left - right) / self.panel, decimals=5)
        return self.along_span(lambda point: self._horizontal[node][point] * kink)

    def _line_from_foot(self, row: Row, node: int) -> list[Operand]:
        """The vertical takes what its one diagonal leaves of the load at its foot."""
        (panel,) = self._diagonals_at_foot(node, self._middle)
        diagonal_top = self._left_height(row, node) if panel == node else self._right_height(row, node)
        slope = row.step("ts", _SLOPE, diagonal_top / self.panel, decimals=5)

        def ordinate(point: int) -> Expr:
            lifted = self._horizontal_tension(panel, point) * slope
            return 1 - lifted if point == node else -lifted

        return self.along_span(ordinate)

    def _left_height(self, row: Row, node: int) -> Cell:
        return row.quote(self.upper_nodes[node - 1].height, "H1", _LEFT_NODE)

    def _right_height(self, row: Row, node: int) -> Cell:
        neighbour = node - 1 if node == self._middle else node + 1
        return row.quote(self.upper_nodes[neighbour].height, "H2", _RIGHT_NODE)


class Howe(_WithVerticals):
    @classmethod
    def rises(cls, panel: int) -> bool:
        return True


class Pratt(_WithVerticals):
    @classmethod
    def rises(cls, panel: int) -> bool:
        return panel == 1


class WarrenWithVerticals(_WithVerticals):
    @classmethod
    def rises(cls, panel: int) -> bool:
        return panel % 2 == 1
