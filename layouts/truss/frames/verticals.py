"""Geometry and influence lines of trusses with verticals, from the moments at the panel points.

Nodes are numbered from the left in panels: L0, L1, U1, L2, U2 and so on.
"""

from abc import abstractmethod

from xlgen.calc import Cell, Expr, Operand, Row, T, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.truss.frame import MEMBER, InfluenceLine, Kind, Member, Outline
from xlgen_layouts.truss.frames.pattern import LENGTH, NODE_TABLE, Pattern


class _WithVerticals(Pattern):
    node_step, panels_per_count = 1, 2

    @classmethod
    @abstractmethod
    def rises(cls, panel: int) -> bool:
        """Whether the diagonal of a panel of the left half, counted from 1, rises towards midspan."""

    @classmethod
    def members(cls, count: int) -> list[Member]:
        def vertical(node: int) -> Member:
            at_foot, copies = cls._diagonals_at_foot(node, count), 1 if node == count else 2
            return Member(
                "vertical", node, f"L{node}-U{node}", copies, may_push=len(at_foot) == 1, is_hanger=not at_foot
            )

        panels = range(1, count + 1)
        return [
            *(Member("upper", p - 1, f"U{p - 1}-U{p}", 2, may_pull=False) for p in panels[1:]),
            *(Member("lower", p, f"L{p - 1}-L{p}", 2, may_push=False) for p in panels),
            *(Member("diagonal", p, "-".join(cls._diagonal_ends(p)), 2, may_pull=p > 1) for p in panels),
            *map(vertical, panels),
        ]

    @classmethod
    def _diagonal_ends(cls, panel: int) -> tuple[str, str]:
        return (f"L{panel - 1}", f"U{panel}") if cls.rises(panel) else (f"U{panel - 1}", f"L{panel}")

    @classmethod
    def _diagonals_at_foot(cls, node: int, count: int) -> list[int]:
        """Their panels. The one past midspan mirrors the one before it."""
        on_right = not cls.rises(count) if node == count else cls.rises(node + 1)
        return [node] * (not cls.rises(node)) + [node + 1] * on_right

    def upper_nodes(self) -> Outline:
        half = self.panels // 2
        with self.doc.table(*NODE_TABLE) as table:
            nodes = [self.upper_node(table.row(f"U{number}"), number) for number in range(1, half + 1)]
        self._heights = {number: height for number, (_, height) in enumerate(nodes, start=1)}
        web: list[str | None] = []
        for ends in map(self._diagonal_ends, range(1, half + 1)):
            web += [*ends, None, *(f"{end[0]}{self.panels - int(end[1:])}" for end in ends), None]
        for number in range(1, self.panels):
            web += [f"L{number}", f"U{number}", None]
        return self.outline(nodes, web[:-1])

    def influence_lines(self) -> None:
        self._thrusts = self._moments_over_heights()
        self.doc.section(T("上弦材の影響線", "Influence lines of the upper chords"))
        self._measure("upper")
        self.influence(
            "upper", lambda member, point: -self._chord(member, point) * self.lengths[member] / self.panel, self._line
        )
        self.doc.section(T("下弦材の影響線", "Influence lines of the lower chords"))
        with self.doc.table(T("下弦材の寸法", "Geometry of the lower chords"), MEMBER) as table:
            for member in self.of_kind("lower"):
                self._name_centre(row := table.row(member.name), member)
                self.lengths[member] = row.quote(self.panel, "l", LENGTH)
        self.influence("lower", self._chord, self._line)
        self.doc.section(T("斜材の影響線", "Influence lines of the diagonals"))
        self.doc.note(
            T(
                "斜材の水平分力は、パネルの両端の n の差に等しい。",
                "A diagonal's horizontal force is the difference of n across its panel.",
            )
        )
        self._measure("diagonal")
        self.influence("diagonal", self._diagonal, self._line)
        self._verticals()

    def _moments_over_heights(self) -> dict[int, list[Cell]]:
        doc, span, x = self.doc, self.span, self.positions
        doc.section(T("格点のモーメントとトラス高の比", "Panel-point moments over the height"))
        doc.note(
            T(
                "切断法による。引張を正とし、下弦の格点間は直線で結ぶ。"
                "格点 j の単純梁モーメントをトラス高で割った nj は、"
                "その格点をモーメント中心とする弦材の水平分力である。x は荷重の位置で、式の例は x < a、"
                "x ≧ a の順に示す。",
                "By the method of sections, tension positive, straight between lower panel points. The simple-beam "
                "moment at node j over the height there, nj, is the horizontal force of a chord whose moment centre "
                "is that node. x is the position of the load. The worked examples take x < a, then x ≧ a.",
            )
        )
        with doc.table(T("モーメント中心", "Moment centres"), T("格点", "Node")) as table:
            centres = {}
            for node, height in self._heights.items():
                row = table.row(str(node))
                centres[node] = row.quote(x[node], "a", T("位置", "Position")), row.quote(height)
        rows: list[list[Operand]] = [
            [
                0,
                *((x[p] * (span - a) if p < node else a * (span - x[p])) / (span * h) for p in range(1, self.panels)),
                0,
            ]
            for node, (a, h) in centres.items()
        ]
        names, last = ([f"n{node}" for node in centres], self.lower_names), len(centres)
        explain = [(last - 1, last - 1), (last - 1, last)]
        matrix = doc.matrix(
            "n", T("モーメントとトラス高の比", "Moment over height"), names, rows, ONE, explain=explain, decimals=4
        )
        for name, cells in zip(names[0], matrix.span.rows, strict=True):
            for cell in cells:
                cell.symbol = name
        return {node: list(cells) for node, cells in zip(centres, matrix.span.rows, strict=True)}

    def _measure(self, kind: Kind) -> None:
        title = (
            T("上弦材の寸法", "Geometry of the upper chords")
            if kind == "upper"
            else T("斜材の寸法", "Geometry of the diagonals")
        )
        with self.doc.table(title, MEMBER) as table:
            for member in self.of_kind(kind):
                row, number = table.row(member.name), member.number
                if kind == "upper":
                    self._name_centre(row, member)
                    left = row.quote(self._heights[number], "H1", T("左端の高さ", "Height, left"))
                    climb: Expr = row.quote(self._heights[number + 1], "H2", T("右端の高さ", "Height, right")) - left
                else:
                    climb = row.quote(
                        self._heights[number if self.rises(number) else number - 1],
                        "H",
                        T("上端の高さ", "Height of its top"),
                    )
                self.lengths[member] = row.step("l", LENGTH, sqrt(self.panel**2 + climb**2), M)

    def _centre(self, chord: Member) -> int:
        panel = chord.number + (chord.kind == "upper")
        return panel if self.rises(panel) == (chord.kind == "lower") else panel - 1

    def _name_centre(self, row: Row, chord: Member) -> None:
        row.step("j", T("モーメント中心の格点", "Node of its moment centre"), self._centre(chord), decimals=0)

    def _chord(self, member: Member, point: int) -> Cell:
        return self._thrusts[self._centre(member)][point]

    def _horizontal_tension(self, panel: int, point: int) -> Expr:
        """Of a diagonal."""
        right = self._thrusts[panel][point]
        if panel == 1:
            return -right
        left = self._thrusts[panel - 1][point]
        return left - right if self.rises(panel) else right - left

    def _diagonal(self, member: Member, point: int) -> Expr:
        return self._horizontal_tension(member.number, point) * self.lengths[member] / self.panel

    def _verticals(self) -> None:
        doc, half, slopes = self.doc, self.panels // 2, {}
        doc.section(T("垂直材の影響線", "Influence lines of the verticals"))
        doc.note(
            T(
                "下端の格点のつり合いによる。その格点の荷重から、そこに集まる斜材の鉛直分力（水平分力の ts 倍）を引く。"
                "下端に斜材がない垂直材は吊材である。上端に斜材がない垂直材は、上弦材の折れ ts だけを受ける。",
                "From equilibrium at the foot: the load there, less the vertical force of the diagonal that meets it, "
                "which is ts times its horizontal force. With no diagonal at its foot, a vertical is a hanger. With "
                "none at its top, it only takes the upper chord's change of slope ts.",
            )
        )
        with doc.table(T("垂直材の寸法", "Geometry of the verticals"), MEMBER) as table:
            for member in self.of_kind("vertical"):
                row, node = table.row(member.name), member.number
                self.lengths[member] = height = row.quote(self._heights[node], "l", LENGTH)
                if member.is_hanger:
                    continue
                left, right = (self._heights.get(node - 1), self._heights.get(node + 1, self._heights.get(node - 1)))
                neighbours = [
                    row.quote(other, symbol, label)
                    for other, symbol, label, panel in (
                        (left, "H1", T("左の格点の高さ", "Height, left"), node),
                        (right, "H2", T("右の格点の高さ", "Height, right"), node + 1),
                    )
                    if other is not None and panel in self._diagonals_at_foot(node, half)
                ]
                climb = neighbours[0] if member.may_push else 2 * height - neighbours[0] - neighbours[1]
                slopes[member] = row.step(
                    "ts", T("勾配、または折れ", "Slope, or its change"), climb / self.panel, decimals=5
                )

        def ordinate(member: Member, point: int) -> Operand:
            load = int(point == member.number)
            if member.is_hanger:
                return load
            if not member.may_push:
                return self._thrusts[member.number][point] * slopes[member]
            (panel,) = self._diagonals_at_foot(member.number, half)
            lifted = self._horizontal_tension(panel, point) * slopes[member]
            return load - lifted if load else -lifted

        self.influence("vertical", ordinate, self._line)

    def _line(self, member: Member, ordinates: list[Cell]) -> InfluenceLine:
        number = member.number
        if member.kind in ("upper", "lower"):
            return InfluenceLine(ordinates, self._centre(member), is_triangle=True)
        if member.kind == "diagonal" or not member.may_push:
            return InfluenceLine(ordinates, number, is_triangle=not member.reverses)
        cut = number if self.rises(number) else number + 1
        return InfluenceLine(ordinates, cut, is_triangle=cut == 1)

    def worked_entries(self, cuts: list[int]) -> list[tuple[int, int]]:
        """The last two members, whose formulas may differ."""
        return [(row, cuts[row]) for row in range(max(len(cuts) - 2, 0), len(cuts))]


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
