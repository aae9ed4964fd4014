"""The heavy part of the L load: a line load across the roadway (線荷重), or a patch p1 of a given length.

The uniform part of the L load is the same in every edition, but the heavy part takes a different formula on each kind
of influence line. Each form of it gives all of those formulas here, so that no chapter asks which form it has. They
are textbook mechanics: a line load stands on the peak, and a patch where the ordinates at its two ends are equal.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import reduce
from operator import add

from xlgen.calc import Cell, Chapter, Expr, Row, T, minimum
from xlgen_layouts.chapters.line_loading import GirderLoad, LineLoad, PatchLoad
from xlgen_layouts.codes.units import Units

_PATCH_LENGTH = T("p1 の載荷長", "Length of the patch")


@dataclass(frozen=True)
class AdverseShape:
    """The adverse part of an influence line, as a row of a table shows it."""

    peak: Cell
    area: Cell
    sides: tuple[Expr, ...]
    """A triangle has two lengths from its peak to zero, or one beside a jump. A curved line has none."""


@dataclass(frozen=True)
class Resultants:
    """The heavy part gathered at one point, per metre of width."""

    for_moment: Expr
    for_shear: Expr
    length: Cell | None = None
    """The length over which it is really spread. A line load has none."""


@dataclass(frozen=True)
class LaneLoad(ABC):
    """The heavy part of the L load per metre of width. Every effect here is without impact."""

    units: Units

    @abstractmethod
    def explain_strip(self, chapter: Chapter) -> None:
        """Says how the load is placed on a strip of unit width."""

    @abstractmethod
    def explain_curved_lines(self, chapter: Chapter) -> None:
        """Says what is approximated on the influence lines of a continuous girder, if anything is."""

    @abstractmethod
    def effect(self, row: Row, shape: AdverseShape, of_moment: bool) -> Expr:
        """Returns the greatest effect on the adverse part of an influence line."""

    @abstractmethod
    def at_one_point(self, chapter: Chapter, span: Cell) -> Cell:
        """Returns the load gathered at midspan, which overstates a deflection."""

    @abstractmethod
    def midspan_deflection(self, chapter: Chapter, span: Cell) -> Expr:
        """Returns EI times the deflection of a simple span, with the load at its middle."""

    @abstractmethod
    def resultants(self, chapter: Chapter, span: Cell) -> Resultants:
        """Gathers the load for the curved influence lines of an arch or a suspension bridge."""

    @abstractmethod
    def on_truss(self, chapter: Chapter, span: Cell, width: Cell, uniform: Cell, footway: Cell) -> GirderLoad:
        """Returns all the live load of a truss that carries this width of roadway, and these two uniform loads."""


@dataclass(frozen=True)
class LineLane(LaneLoad):
    line: Cell

    def explain_strip(self, chapter: Chapter) -> None:
        chapter.note(
            T(
                "幅 1 m の車道に載る荷重の効果 e を求める。線荷重は縦距が最大の位置に、"
                "等分布荷重は同じ符号の範囲に載せる。",
                "e is the effect of the load on 1 m of roadway. The line load stands at the extreme ordinate, and "
                "the uniform load covers the part of that sign.",
            )
        )

    def explain_curved_lines(self, chapter: Chapter) -> None:
        """A line load needs only the peak, so nothing is approximated."""

    def effect(self, row: Row, shape: AdverseShape, of_moment: bool) -> Expr:
        return self.line * shape.peak

    def at_one_point(self, chapter: Chapter, span: Cell) -> Cell:
        return self.line

    def midspan_deflection(self, chapter: Chapter, span: Cell) -> Expr:
        return self.line * (span**3 / 48)

    def resultants(self, chapter: Chapter, span: Cell) -> Resultants:
        return Resultants(for_moment=self.line, for_shear=self.line)

    def on_truss(self, chapter: Chapter, span: Cell, width: Cell, uniform: Cell, footway: Cell) -> GirderLoad:
        label = T("主構1面の線荷重", "Line load on one truss")
        line = chapter.step("P", label, self.line * width, self.units.force, key="truss_line_load")
        return LineLoad(span, self.units.force, uniform, footway, line)


@dataclass(frozen=True)
class PatchLane(LaneLoad):
    length: Cell
    for_moment: Cell
    for_shear: Cell

    def explain_strip(self, chapter: Chapter) -> None:
        chapter.note(
            T(
                "幅 1 m の車道に載る荷重の効果 e を求める。p2 は同じ符号の範囲に、p1 は最も不利な長さ D に載せる。",
                "e is the effect of the load on 1 m of roadway. p2 covers the part of one sign, and p1 the worst "
                "length D.",
            )
        )

    def explain_curved_lines(self, chapter: Chapter) -> None:
        chapter.note(
            T(
                "曲線の影響線では、p1 の下の面積を安全側に D·η0 とする。径間の中ほどの正の曲げモーメントは、"
                "径間を底辺とする三角形で求める。",
                "Under a curved line the patch's area is taken as D·η0, on the safe side. For sagging near midspan "
                "it is that on a triangle over the span.",
            )
        )

    def effect(self, row: Row, shape: AdverseShape, of_moment: bool) -> Expr:
        label = T("p1 の下の面積", "Area under the patch")
        covered = row.step("F1", label, self._covered_area(row, shape), shape.area.unit)
        return (self.for_moment if of_moment else self.for_shear) * covered

    def _covered_area(self, row: Row, shape: AdverseShape) -> Expr:
        if not shape.sides:
            return minimum(self.length * shape.peak, shape.area)
        base = row.step("D'", T("三角形の底辺", "Base of the triangle"), reduce(add, shape.sides))
        within = row.step("D1", T("その中の載荷長", "Patch within it"), minimum(self.length, base))
        return shape.peak * within * (1 - within / (2 * base))

    def at_one_point(self, chapter: Chapter, span: Cell) -> Cell:
        label = T(
            "幅 1 m の p1 の合力（安全側に1点に載せる）", "Patch per metre of width, on the safe side at one point"
        )
        return chapter.step("Pu", label, self.for_moment * minimum(self.length, span), self.units.line_load)

    def midspan_deflection(self, chapter: Chapter, span: Cell) -> Expr:
        length = chapter.step("D1", _PATCH_LENGTH, minimum(self.length, span))
        return self.for_moment * length * (8 * span**3 - 4 * length**2 * span + length**3) / 384

    def resultants(self, chapter: Chapter, span: Cell) -> Resultants:
        chapter.note(
            T(
                "p1 は、安全側に合力を縦距が最大の点に載せる。ただし表に ηD を示す場合だけは、"
                "頂点がとがっているので、同じ面積の三角形の下の平均をとる。",
                "To be safe, the resultant of the patch p1 stands on the peak. The exception is where a table shows "
                "ηD: that peak is sharp, and the patch takes the mean under the triangle of the same area.",
            )
        )
        length = chapter.step("D1", _PATCH_LENGTH, minimum(self.length, span))
        return Resultants(self.for_moment * length, self.for_shear * length, length)

    def on_truss(self, chapter: Chapter, span: Cell, width: Cell, uniform: Cell, footway: Cell) -> GirderLoad:
        unit = self.units.line_load
        label = T("主構1面の p1（曲げモーメント）", "Patch on one truss, for moment")
        for_moment = chapter.step("pM", label, self.for_moment * width, unit, key="truss_patch_load_moment")
        label = T("主構1面の p1（せん断力）", "Patch on one truss, for shear")
        for_shear = chapter.step("pS", label, self.for_shear * width, unit, key="truss_patch_load_shear")
        return PatchLoad(span, self.units.force, uniform, footway, self.length, for_moment, for_shear)
