"""A symmetric reinforced section under axial compression, bending and shear.

This is the working-stress method of the textbooks. While the whole section is compressed, its stresses are those of
the uncracked section. Otherwise the stress grows in proportion to the distance from a neutral axis, which lies where
that stress balances both the axial force and the moment. The axis is found by bisection in the working area.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from xlgen.calc import Cell, Chapter, Expr, Row, T, Words, maximum, of, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.influence.sampled import working_row
from xlgen_layouts.chapters.reinforced.column_sections import M4, ColumnSection
from xlgen_layouts.chapters.reinforced.compressed_zones import AreaMoments
from xlgen_layouts.chapters.reinforced.limits import BENDING_STRESSES, CASE, SHEAR_STRESS, MemberCase, StressLimits
from xlgen_layouts.chapters.reinforced.shear import cracked_shear_stress

_BISECTIONS = 34
"""They find the neutral axis to 1e-10 of the depth."""
_M3 = (M**3).named("m³", 5)
_AXIS = T("中立軸の深さ", "Neutral axis", id="neutral_axis")
METHOD = T(
    "鉄筋は全周に一様に並ぶものとし、圧縮側も n 倍で数える。ひび割れ断面の中立軸は、軸力と曲げモーメントの"
    "つり合いから二分法で求める（作業欄）。Sx と Ix は、圧縮側のコンクリートと全鉄筋の、中立軸に関する値で、"
    "σ' は N/Sx に一致する。"
    "σ0 ≧ 0 のときは全断面が圧縮で、全断面有効として計算する。",
    "The bars lie evenly all round, and count n times in compression too. A cracked section's neutral axis "
    "balances the axial force and the moment, and is found by bisection in the working area. Sx and Ix are those of "
    "the compressed concrete and all the bars, about that axis, and σ' equals N/Sx. "
    "Where σ0 ≧ 0 the section is uncracked.",
)


@dataclass(frozen=True)
class ColumnForces:
    """The design forces in one case. None may be negative, and the moment is about the section's centre."""

    case: MemberCase
    compression: Cell
    shear: Cell
    moment: Cell


@dataclass(frozen=True)
class _Uncracked:
    area: Cell
    inertia: Cell


@dataclass(frozen=True)
class _StressPlane:
    forces: ColumnForces
    least_uncracked: Cell
    """The section cracks if this stress is negative."""
    axis: Cell
    gradient: Cell


@dataclass(frozen=True)
class Column:
    chapter: Chapter
    limits: StressLimits
    name: T
    section: ColumnSection
    direction: Words | None = None
    """It names the rows of the search, where a column is checked in two directions."""

    def check(self, cases: Sequence[ColumnForces]) -> None:
        chapter = self.chapter
        uncracked = self._uncracked()
        axes = self._neutral_axes(cases)
        with chapter.table(of(self.name, T("ひび割れの判定", "whether it cracks", id="cracking")), CASE) as table:
            edges = [self._least_stress(table.row(forces.case.name), forces, uncracked) for forces in cases]
        with chapter.table(of(self.name, T("中立軸", "neutral axis", id="neutral_axis")), CASE) as table:
            planes = [
                self._stress_plane(table.row(forces.case.name, shown_if=least < 0), forces, least, axis)
                for forces, least, axis in zip(cases, edges, axes, strict=True)
            ]
        with chapter.table(of(self.name, BENDING_STRESSES), CASE) as table:
            for plane in planes:
                self._check_bending(table.row(plane.forces.case.name), plane, uncracked)
        with chapter.table(of(self.name, SHEAR_STRESS), CASE) as table:
            for forces in cases:
                self._check_shear(table.row(forces.case.name), forces)

    def _uncracked(self) -> _Uncracked:
        section = self.section
        area = self.chapter.step("Ai", T("全断面の換算断面積", "Uncracked area"), section.area + section.bars.area)
        label = T("全断面の換算断面二次モーメント", "Uncracked inertia")
        return _Uncracked(area, self.chapter.step("Ii", label, section.inertia + section.bars.inertia, M4))

    def _neutral_axes(self, cases: Sequence[ColumnForces]) -> Sequence[Cell]:
        """Each pass moves every case's axis by half of the last move, starting from the centre."""
        depth = self.section.depth
        names = [forces.case.name for forces in cases]
        axes = working_row(self.chapter, self._pass_title(_AXIS, 0), names, [depth / 2 for _ in cases], M)
        for number in range(1, _BISECTIONS + 1):
            keep_angles = partial(
                working_row, self.chapter, self._pass_title(T("半角", "Half angle", id="half_angle"), number), names
            )
            moved = []
            for forces, axis, concrete in zip(cases, axes, self.section.zone.in_search(axes, keep_angles), strict=True):
                moments = self._with_bars(concrete, axis)
                is_too_high = forces.compression * moments.second > self._about_axis(forces, axis) * moments.first
                moved.append(axis + where(is_too_high, depth, -depth) / 2 ** (number + 1))
            axes = working_row(self.chapter, self._pass_title(_AXIS, number), names, moved, M)
        return axes

    def _pass_title(self, subject: T, number: int) -> T:
        return of(subject, str(number)) if self.direction is None else of(self.direction, subject, str(number))

    def _with_bars(self, concrete: AreaMoments, axis: Cell) -> AreaMoments:
        bars = self.section.bars
        past_centre = axis - self.section.depth / 2
        first = concrete.first + bars.area * past_centre
        second = concrete.second + bars.inertia + bars.area * past_centre**2
        return AreaMoments(first, second)

    def _about_axis(self, forces: ColumnForces, axis: Cell) -> Expr:
        """Returns the moment of the loads about the neutral axis."""
        return forces.moment + forces.compression * (axis - self.section.depth / 2)

    def _least_stress(self, row: Row, forces: ColumnForces, uncracked: _Uncracked) -> Cell:
        units = self.limits.code.units
        at_edge = forces.compression / uncracked.area - forces.moment * self.section.depth / (2 * uncracked.inertia)
        label = T("全断面の最小応力度", "Least stress, uncracked")
        return row.step("σ0", label, at_edge, units.stress, decimals=3, signed=True)

    def _stress_plane(self, row: Row, forces: ColumnForces, least: Cell, found: Cell) -> _StressPlane:
        units = self.limits.code.units
        axis = row.step("xn", _AXIS, found, decimals=4, signed=False)
        moments = self._with_bars(self.section.zone.on_page(row, axis), axis)
        row.step("Sx", T("断面一次モーメント", "First moment"), moments.first, _M3, signed=True)
        inertia = row.step("Ix", T("断面二次モーメント", "Second moment"), moments.second, M4, signed=False)
        label = T("応力度の勾配", "Stress gradient")
        per_depth = self._about_axis(forces, axis) / inertia
        gradient = row.step("σ'", label, per_depth, units.unit_weight, decimals=1, signed=False)
        return _StressPlane(forces, least, axis, gradient)

    def _check_bending(self, row: Row, plane: _StressPlane, uncracked: _Uncracked) -> None:
        case = plane.forces.case
        greatest_uncracked = 2 * plane.forces.compression / uncracked.area - plane.least_uncracked
        concrete = where(plane.least_uncracked < 0, plane.gradient * plane.axis, greatest_uncracked)
        self.limits.check(row, "concrete", self.name, case, concrete)
        below_axis = self.section.depth / 2 + self.section.bars.reach - plane.axis
        bars = self.limits.code.concrete.modular_ratio * plane.gradient * below_axis
        self.limits.check(row, "bars", self.name, case, where(plane.least_uncracked < 0, maximum(bars, 0), 0))

    def _check_shear(self, row: Row, forces: ColumnForces) -> None:
        section = self.section
        effective_share = 1 - section.bars.cover / section.depth
        stress = cracked_shear_stress(self.limits.code, row.quote(forces.shear), section.area, effective_share)
        self.limits.check(row, "shear", self.name, forces.case, stress)
