"""What all patterns of web share: the nodes, and the tables and figures of the influence lines.

The truss is symmetric, its panels are of one length, and its upper nodes lie on a parabola through the two end ones.
A load between two lower panel points reaches both through the stringers, so a line is straight between them. See
Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §2.4.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import ClassVar, NamedTuple

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Point, Row, T, Words, as_text, of, settled, where
from xlgen.calc.units import ONE, M
from xlgen_layouts.chapters.influence.figures import MOST_LINES, Axis, Labels, LabelSide, line_figures
from xlgen_layouts.codes.publications import EXCELSOFT
from xlgen_layouts.truss.frame import KINDS, Frame, InfluenceLine, Kind, Member, Node, Outline, Shape

LENGTH = T("部材長", "Length")
LEFT_HEIGHT = T("左端の高さ", "Height, left")
RIGHT_HEIGHT = T("右端の高さ", "Height, right")
TOP_HEIGHT = T("上端の高さ", "Height of its top")
NODE = T("格点", "Node")
POSITION = T("位置", "Position")
CHORDS = T("弦材", "Chords", id="chords")
CHORD_SIZES = T("弦材の寸法", "Geometry of the chords", id="geometry_of_the_chords")
_HEIGHT = T("トラス高", "Height")
_FIGURE_ROWS = 12
_SYMMETRY = T(
    "構造は左右対称なので、左半分の部材を計算する。",
    "The truss is symmetric, so the members of its left half are calculated. ",
)
_GEOMETRY_GUIDE = T(
    "格点は左の支点から数える。骨組は一般図の側面図を参照。",
    "Nodes are numbered from the left support. The elevation in the general drawings shows them.",
)
_PARABOLA = T(
    "上弦の格点は、両端の上弦格点を通る放物線の上にある。",
    "The upper nodes lie on a parabola through the two end ones.",
)


class UpperNode(NamedTuple):
    x: Cell
    height: Cell


class Pattern(ABC):
    """Writes the geometry and the influence lines of one truss, and gathers its members' lengths and lines."""

    numbers_per_panel: ClassVar[int]
    """Nodes are numbered from the left, and the numbers rise by this much in a panel."""
    panels_per_count: ClassVar[int]

    def __init__(self, chapter: Chapter, shape: Shape, count: int, panel: Cell) -> None:
        self.chapter = chapter
        self.shape = shape
        self.span = shape.span
        self.panel = panel
        self.panels = count * self.panels_per_count
        self.lower_names = [f"L{self.numbers_per_panel * point}" for point in range(self.panels + 1)]
        self.positions: list[Cell] = []
        self.upper_nodes: dict[int, UpperNode] = {}
        self.lengths: dict[Member, Cell] = {}
        self._members = self.members(count)
        self._lines: dict[Member, InfluenceLine] = {}

    @classmethod
    @abstractmethod
    def members(cls, count: int) -> list[Member]:
        """Returns the members of the left half."""

    @abstractmethod
    def upper_numbers(self) -> Iterable[int]:
        """Returns the numbers of the upper nodes that the members of the left half reach."""

    @abstractmethod
    def web_chains(self) -> list[list[str]]:
        """Returns the whole web, as `Outline` takes it."""

    @abstractmethod
    def write_lines(self) -> None:
        """Finds each member's length, and calls `write_ordinates` for each kind of member."""

    @abstractmethod
    def cut_panel(self, member: Member) -> int:
        """Returns the panel, counted from 1, across which the member's line changes its formula."""

    @abstractmethod
    def has_triangular_line(self, member: Member) -> bool: ...

    @abstractmethod
    def worked_entries(self, members: list[Member]) -> list[tuple[int, int]]:
        """Returns the row and the panel point of each ordinate that the page works out."""

    def write(self) -> Frame:
        chapter = self.chapter
        chapter.section(T("骨組寸法", "Geometry", id="geometry"))
        chapter.guide(_GEOMETRY_GUIDE)
        chapter.note(_SYMMETRY if self.shape.rise is None else _SYMMETRY + _PARABOLA)
        self.positions = self._lower_panel_points()
        with chapter.table(T("上弦格点の位置と高さ", "Upper nodes", id="upper_nodes"), NODE) as table:
            for number in self.upper_numbers():
                self.upper_nodes[number] = self._upper_node(table.row(f"U{number}"), number)
            table.govern_by("H")
        self.write_lines()
        lengths = {member: self.lengths[member] for member in self._members}
        return Frame(self.panels, self.span, self.panel, self.positions, lengths, self._lines, self._outline())

    def of_kind(self, kind: Kind) -> list[Member]:
        return [member for member in self._members if member.kind == kind]

    def along_span(self, ordinate: Callable[[int], Operand]) -> list[Operand]:
        """Returns an ordinate for each lower panel point. A load on a support strains no member."""
        return [0, *map(ordinate, range(1, self.panels)), 0]

    def open_lines(self, subject: T, guide: T, source: str) -> None:
        """Opens the section of some members' lines. `source` is its section in Shimada's text."""
        self.chapter.section(T("{}の影響線", "{}: influence lines", id="{} influence_lines").format(subject))
        self.chapter.guide(guide)
        self.chapter.cite(EXCELSOFT.at(source))

    def write_ordinates(self, kind: Kind, ordinates: dict[Member, list[Operand]], explain: bool = True) -> None:
        """Writes the table of the lines of one kind of member."""
        members = list(ordinates)
        matrix = self.chapter.matrix(
            "η",
            of(KINDS[kind], T("影響線縦距", "ordinates", id="ordinates")),
            ([member.name for member in members], self.lower_names),
            list(ordinates.values()),
            ONE,
            explain=self.worked_entries(members) if explain else (),
            key=f"il_{kind}",
            signed=kind != "lower",
            decimals=3,
        )
        self._lines |= {
            member: InfluenceLine(list(row), self.cut_panel(member), self.has_triangular_line(member))
            for member, row in zip(members, matrix.span.rows, strict=True)
        }

    def draw_chord_lines(self) -> None:
        """The upper and the lower chords share a figure if they fit in one."""
        if sum(member.is_chord for member in self._members) <= MOST_LINES:
            self.draw_lines(CHORDS, "upper", "lower")
        else:
            self.draw_lines(KINDS["upper"], "upper")
            self.draw_lines(KINDS["lower"], "lower")

    def draw_lines(self, subject: T, *kinds: Kind) -> None:
        step = self.numbers_per_panel
        curves: dict[Words, list[Point]] = {
            member.name: [(step * point, ordinate) for point, ordinate in enumerate(line.ordinates)]
            for member, line in self._lines.items()
            if member.kind in kinds
        }
        peaks: dict[Words, Labels] = {
            member.name: Labels(_peak_texts(line), self.label_side(member))
            for member, line in self._lines.items()
            if member.kind in kinds
        }
        title = T("荷重の位置（下弦の格点 L0～{}）", "Load at lower node, L0 to {}").format(self.lower_names[-1])
        axis = Axis(title, (0, step * self.panels), step)
        line_figures(self.chapter, subject, curves, axis, labels=peaks, rows=_FIGURE_ROWS)

    def label_side(self, member: Member) -> LabelSide:
        """Positive is drawn downwards. In the left half, a diagonal that falls towards midspan is mostly in tension."""
        falls = member.kind == "diagonal" and member.name.startswith("U")
        return "below" if falls or not member.takes_compression else "above"

    def _lower_panel_points(self) -> list[Cell]:
        inner = [point * self.panel for point in range(1, self.panels)]
        title = T("下弦格点の位置", "Lower panel points", id="lower_panel_points")
        positions = [Const(0, M), *inner, self.span]
        return self.chapter.matrix("x", title, ([POSITION], self.lower_names), [positions], M).span.cells

    def _upper_node(self, row: Row, number: int) -> UpperNode:
        shape = self.shape
        numbered = row.step("j", T("格点番号", "Number"), number, decimals=0)
        x = row.step("xu", T("上弦格点の位置", "Position"), numbered * self.panel / self.numbers_per_panel)
        if shape.rise is None:
            return UpperNode(x, row.quote(shape.height, "H", _HEIGHT))
        # Each end upper node is one number in from its support: half a panel, or a whole one.
        panels_outside = 2 // self.numbers_per_panel
        between_ends = shape.span - panels_outside * self.panel
        parabola = 1 - ((shape.span - 2 * x) / between_ends) ** 2
        return UpperNode(x, row.step("H", _HEIGHT, shape.height + shape.rise * parabola))

    def _outline(self) -> Outline:
        right_support = self.numbers_per_panel * self.panels
        upper = {}
        for number in range(1, right_support, self.numbers_per_panel):
            mirror = right_support - number
            node = self.upper_nodes[min(number, mirror)]
            upper[f"U{number}"] = Node(node.x if number <= mirror else self.span - node.x, node.height)
        return Outline(dict(zip(self.lower_names, self.positions, strict=True)), upper, self.web_chains())


def _peak_texts(line: InfluenceLine) -> list[Words | Expr]:
    """The ordinate of greatest magnitude lies at one end of the panel that was cut."""
    left = line.ordinates[line.panel - 1]
    right = line.ordinates[line.panel]
    is_at_left = settled(abs(left)) > settled(abs(right))
    labels: list[Words | Expr] = ["" for _ in line.ordinates]
    labels[line.panel - 1] = where(is_at_left, as_text(left), " ")
    labels[line.panel] = where(is_at_left, " ", as_text(right))
    return labels
