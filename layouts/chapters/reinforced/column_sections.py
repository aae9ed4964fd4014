"""Rectangular, circular and oval sections with bars all round.

The bars are smeared along a line that follows the outline at the depth of the cover. Their area and inertia are then
those of that line, times the area per metre of it. This is textbook mechanics.
"""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, T
from xlgen.calc.units import M2, M
from xlgen_layouts.chapters.reinforced.compressed_zones import (
    CircularZone,
    CompressedZone,
    DeepOvalZone,
    RectangularZone,
    WideOvalZone,
)

M4 = (M**4).named("m⁴", 5)


@dataclass(frozen=True)
class SymmetricBars:
    """Bars that lie alike on both sides of a section's centre. Their area and inertia are n times the steel's."""

    area: Cell
    inertia: Cell
    cover: Cell
    reach: Cell
    """This runs from the centre to the outermost bars."""


@dataclass(frozen=True)
class ColumnSection:
    depth: Cell
    area: Cell
    inertia: Expr
    """This and the area are the concrete's alone."""
    zone: CompressedZone
    bars: SymmetricBars


@dataclass(frozen=True)
class BarsAllRound:
    """Writes the section of a column that has these bars. Each method takes the concrete's area first."""

    chapter: Chapter
    per_metre: Cell
    cover: Cell
    modular_ratio: Cell

    def rectangle(self, area: Cell, depth: Cell, breadth: Cell) -> ColumnSection:
        depth = self._depth(depth)
        reach = self._reach(depth)
        breadth = self.chapter.quote(breadth, "bw", T("断面の幅", "Breadth"))
        face = breadth - 2 * self.cover
        bars = self._bars(reach, length=2 * face + 4 * reach, inertia=2 * face * reach**2 + 4 * reach**3 / 3)
        return ColumnSection(depth, area, breadth * depth**3 / 12, RectangularZone(breadth), bars)

    def circle(self, area: Cell, diameter: Cell) -> ColumnSection:
        depth = self._depth(diameter)
        reach = self._reach(depth)
        radius, ring = self._radii(diameter)
        bars = self._bars(reach, length=2 * PI * ring, inertia=PI * ring**3)
        return ColumnSection(depth, area, PI * radius**4 / 4, CircularZone(radius), bars)

    def wide_oval(self, area: Cell, thickness: Cell, width: Cell) -> ColumnSection:
        """It bends in the direction of its thickness."""
        depth = self._depth(thickness)
        reach = self._reach(depth)
        radius, ring = self._radii(thickness)
        straight = self._straight(thickness, width)
        bars = self._bars(reach, length=2 * PI * ring + 2 * straight, inertia=PI * ring**3 + 2 * straight * ring**2)
        inertia = PI * radius**4 / 4 + straight * depth**3 / 12
        return ColumnSection(depth, area, inertia, WideOvalZone(radius, straight), bars)

    def deep_oval(self, area: Cell, thickness: Cell, width: Cell) -> ColumnSection:
        """It bends in the direction of its overall width."""
        depth = self._depth(width)
        reach = self._reach(depth)
        radius, ring = self._radii(thickness)
        straight = self._straight(thickness, width)
        of_line = PI * ring**3 + PI * ring * straight**2 / 2 + 4 * ring**2 * straight + straight**3 / 6
        bars = self._bars(reach, length=2 * PI * ring + 2 * straight, inertia=of_line)
        beyond_circle = PI * radius**2 * straight**2 / 4 + 4 * radius**3 * straight / 3 + radius * straight**3 / 6
        return ColumnSection(depth, area, PI * radius**4 / 4 + beyond_circle, DeepOvalZone(radius, straight), bars)

    def _depth(self, depth: Cell) -> Cell:
        return self.chapter.quote(depth, "h", T("曲げの方向の断面の高さ", "Depth in this direction"))

    def _reach(self, depth: Cell) -> Cell:
        label = T("中心から最外縁の鉄筋まで", "Centre to the outermost bars")
        return self.chapter.step("ds", label, depth / 2 - self.cover, M)

    def _radii(self, diameter: Cell) -> tuple[Cell, Cell]:
        """Writes the radius of the concrete, and that of the line of bars."""
        radius = self.chapter.step("r", T("半径", "Radius"), diameter / 2)
        return radius, self.chapter.step("rs", T("鉄筋の半径", "Radius of the bars"), radius - self.cover, M)

    def _straight(self, thickness: Cell, width: Cell) -> Cell:
        return self.chapter.step("lw", T("直線部の長さ", "Length of the straight part"), width - thickness)

    def _bars(self, reach: Cell, *, length: Expr, inertia: Expr) -> SymmetricBars:
        """The length and the inertia are those of the line of bars."""
        thickness = self.modular_ratio * self.per_metre
        area_label = T("鉄筋の換算断面積", "Transformed area of the bars")
        inertia_label = T("鉄筋の換算断面二次モーメント", "Transformed inertia of the bars")
        return SymmetricBars(
            area=self.chapter.step("nAs", area_label, thickness * length, M2, decimals=5),
            inertia=self.chapter.step("nIs", inertia_label, thickness * inertia, M4),
            cover=self.cover,
            reach=reach,
        )
