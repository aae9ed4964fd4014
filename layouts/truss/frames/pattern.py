"""What every pattern of web does: the nodes, and the tables and figures of its influence lines."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Row, T, of
from xlgen.calc.units import ONE, M
from xlgen_layouts.truss.drawings import elevation, influence_figures
from xlgen_layouts.truss.frame import KINDS, Frame, InfluenceLine, Kind, Member, Outline, Shape

LENGTH, HEIGHT = T("部材長", "Length"), T("トラス高", "Height")
NODE_TABLE = T("上弦格点の位置と高さ", "Upper nodes"), T("格点", "Node")


class Pattern(ABC):
    node_step: ClassVar[int]
    """Node numbers to a panel."""
    panels_per_count: ClassVar[int]

    def __init__(self, doc: Chapter, shape: Shape, count: int, panel: Cell) -> None:
        self.doc, self.shape, self.panel, self.span = doc, shape, panel, shape.span
        self.panels, self._members = count * self.panels_per_count, self.members(count)
        self.lower_names = [f"L{self.node_step * point}" for point in range(self.panels + 1)]
        self.lengths: dict[Member, Cell] = {}
        self.lines: dict[Member, InfluenceLine] = {}

    @classmethod
    @abstractmethod
    def members(cls, count: int) -> list[Member]:
        """Of the left half."""

    @abstractmethod
    def upper_nodes(self) -> Outline: ...

    @abstractmethod
    def influence_lines(self) -> None: ...

    def write(self) -> Frame:
        doc = self.doc
        doc.section(T("骨組み寸法", "Geometry"))
        note = T(
            "構造は左右対称なので、左半分の部材を計算する。",
            "The truss is symmetric, so the members of its left half are calculated. ",
        )
        parabola = T(
            "上弦の格点は、両端の上弦格点を通る放物線の上にある。",
            "The upper nodes lie on a parabola through the two end ones.",
        )
        doc.note(note if self.shape.rise is None else note + parabola)
        inner = [point * self.panel for point in range(1, self.panels)]
        names = [T("位置", "Position")], self.lower_names
        self.positions = doc.matrix(
            "x", T("下弦格点の位置", "Lower panel points"), names, [[Const(0, M), *inner, self.span]], M
        ).span.cells
        outline = self.upper_nodes()
        elevation(doc, T("骨組み図", "The frame"), outline, self.shape)
        self.influence_lines()
        lengths = {member: self.lengths[member] for member in self._members}
        return Frame(self.panels, self.span, self.panel, self.positions, lengths, self.lines, outline)

    def of_kind(self, kind: Kind) -> list[Member]:
        return [member for member in self._members if member.kind == kind]

    def upper_node(self, row: Row, number: int) -> tuple[Cell, Cell]:
        """Its position and its height."""
        shape, step = self.shape, self.node_step
        x = row.step(
            "xu", T("位置", "Position"), row.step("j", T("格点番号", "Number"), number, decimals=0) * self.panel / step
        )
        if shape.rise is None:
            return x, row.quote(shape.height, "H", HEIGHT)
        between_ends = shape.span - (self.panel if step == 2 else 2 * self.panel)
        return x, row.step("H", HEIGHT, shape.height + shape.rise * (1 - ((shape.span - 2 * x) / between_ends) ** 2))

    def outline(self, left: list[tuple[Cell, Cell]], web: list[str | None]) -> Outline:
        """`left` are the upper nodes as far as midspan at least."""
        numbers = range(1, self.node_step * self.panels, self.node_step)
        upper: dict[str, tuple[Expr, Expr]] = {}
        for index, number in enumerate(numbers):
            mirror = len(numbers) - 1 - index
            x, height = left[min(index, mirror)]
            upper[f"U{number}"] = x if index <= mirror else self.span - x, height
        return Outline(dict(zip(self.lower_names, self.positions, strict=True)), upper, web)

    def influence(
        self,
        kind: Kind,
        ordinate: Callable[[Member, int], Operand],
        line: Callable[[Member, list[Cell]], InfluenceLine],
    ) -> None:
        chosen = self.of_kind(kind)
        rows: list[list[Operand]] = [
            [0, *(ordinate(member, point) for point in range(1, self.panels)), 0] for member in chosen
        ]
        cuts = [line(member, []).panel for member in chosen]
        names, title = ([member.name for member in chosen], self.lower_names), of(KINDS[kind], T("影響値", "ordinates"))
        matrix = self.doc.matrix(
            "η",
            title,
            names,
            rows,
            ONE,
            explain=self.worked_entries(cuts),
            key=f"il_{kind}",
            signed=kind != "lower",
            decimals=3,
        )
        lines = {member: line(member, list(row)) for member, row in zip(chosen, matrix.span.rows, strict=True)}
        self.lines |= lines
        influence_figures(self.doc, KINDS[kind], lines, self.node_step)

    def worked_entries(self, cuts: list[int]) -> list[tuple[int, int]]:
        """Of the last member, with a load on each side of the cut."""
        return [(len(cuts) - 1, point) for point in (cuts[-1] - 1, cuts[-1]) if point]
