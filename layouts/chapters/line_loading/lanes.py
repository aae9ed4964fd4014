"""The L load on a truss: a line load on the peak, or a patch where the ordinates at its ends are equal."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, minimum, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.line_loading.parts import (
    EFFECTS,
    LINE,
    GirderLoad,
    Part,
    Shape,
    Sides,
    tabulate,
    write_shapes,
)


@dataclass(frozen=True)
class LineLoad(GirderLoad):
    line: Cell

    def effects(self, chapter: Chapter, parts: Sequence[Part]) -> list[Cell]:
        chapter.note(
            T(
                "線荷重は縦距が最大の位置に、等分布荷重は同じ符号の範囲に載せる。",
                "The line load stands at the extreme ordinate, and the uniform load covers the part of that sign.",
            )
        )
        with chapter.table(EFFECTS, LINE) as table:
            return [self._effect(table.row(part.name, part.explain, shown_if=part.shown_if), part) for part in parts]

    def point_load(self, chapter: Chapter) -> Cell:
        return self.line

    def _effect(self, row: Row, part: Part) -> Cell:
        line = tabulate(row, part)
        return self._with_uniform_loads(row, line, self.line * line.peak)


@dataclass(frozen=True)
class PatchLoad(GirderLoad):
    length: Cell
    for_moment: Cell
    for_shear: Cell

    def effects(self, chapter: Chapter, parts: Sequence[Part]) -> list[Cell]:
        shapes = write_shapes(chapter, parts)
        chapter.note(
            T(
                "p1 は、載荷長の両端の縦距が等しくなる位置で最も不利になる。D' は縦距が ηs 以上の範囲の長さで、"
                "三角形では底辺に等しい。弦材には曲げモーメント用、その他にはせん断力用の p1 を用いる。",
                "The patch p1 is worst where the ordinates at its two ends are equal. D' is the length over which the "
                "line exceeds ηs: in a triangle, the base. Chords take p1 for moment, and the rest p1 for shear.",
            )
        )
        with chapter.table(EFFECTS, LINE) as table:
            return [
                self._effect(table.row(part.name, part.explain, shown_if=part.shown_if), shape)
                for part, shape in zip(parts, shapes, strict=True)
            ]

    def point_load(self, chapter: Chapter) -> Cell:
        label = T("p1 の合力（安全側に1点に載せる）", "Resultant of the patch, on the safe side at one point")
        return chapter.step("P", label, self.for_moment * minimum(self.length, self.span), self.unit)

    def _effect(self, row: Row, shape: Shape) -> Cell:
        line = shape.line
        area = self._covered_area(row, line.peak, shape.sides)
        covered = row.step("F1", T("p1 の下の面積", "Area under the patch"), area, M)
        patch = row.quote(self.for_shear if line.part.is_shear else self.for_moment, "p1", T("荷重 p1", "Patch"))
        return self._with_uniform_loads(row, line, patch * covered)

    def _covered_area(self, row: Row, peak: Cell, sides: Sides) -> Expr:
        """The patch first fills the triangle above the bend, and what is left of it lies on the flatter part."""
        top = row.step("D'", T("ηs 以上の範囲", "Length above ηs"), _length_above_bend(peak, sides))
        inner = row.step("D1", T("その中の載荷長", "Patch within it"), minimum(self.length, top))
        bend = sides.second
        if bend is None:
            return peak * inner * (1 - inner / (2 * top))
        outer = row.step("D2", T("その外の載荷長", "Patch outside it"), minimum(self.length, self.span) - inner)
        above_bend = peak * inner - (peak - bend) * inner**2 / (2 * top)
        below_bend = bend * outer * (1 - outer / (2 * (self.span - top)))
        return above_bend + below_bend


def _length_above_bend(peak: Cell, sides: Sides) -> Expr:
    if sides.near is None:
        return sides.run
    base = sides.near + sides.run
    if sides.second is None:
        return base
    return where(peak > 0, sides.run + sides.near * (1 - sides.second / peak), base)
