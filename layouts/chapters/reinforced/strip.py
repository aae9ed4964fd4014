"""A wall or a slab, one metre wide, in bending and shear under several load cases.

A reinforced strip is a cracked rectangle with tension bars only, by the textbook ratios k and j of the working-stress
method. An axial compression adds N/t to the concrete's stress and does not relieve the bars, which suits a small one;
`column` has the true section. A plain strip is an uncracked rectangle.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, joined, maximum, of, sqrt
from xlgen.calc.units import ONE, M
from xlgen_layouts.chapters.reinforced.limits import (
    ALLOWABLE,
    BENDING_STRESSES,
    CASE,
    MOMENT,
    SHEAR,
    SHEAR_STRESS,
    MemberCase,
    StressLimits,
)
from xlgen_layouts.chapters.reinforced.shear import cracked_shear_stress, uncracked_shear_stress
from xlgen_layouts.chapters.reinforced.sketches import Placing, bars_in_words, sketch_strip
from xlgen_layouts.chapters.required_steel import BARS_PER_METRE, MEANING, PROVIDED, REQUIRED, Rectangle, lever_arm

_TENSION_FACE = T("引張側", "Tension face")


@dataclass(frozen=True)
class StripForces:
    """The magnitudes of the design forces in one case, per metre."""

    case: MemberCase
    moment: Expr
    shear: Expr
    compression: Cell | None = None
    are_listed: bool = False
    """An earlier table has the moment, so the table of stresses does without its column."""


@dataclass(frozen=True)
class StripBars:
    area: Cell
    """This is per metre, on the face in tension."""
    cover: Cell
    """This runs from that face to the centre of the bars."""
    face: T = _TENSION_FACE
    placing: Placing = "bottom"
    """The sketch names the face, and draws the bars there."""


@dataclass(frozen=True)
class _CrackedStrip:
    bars: Cell
    depth: Cell
    axis_ratio: Cell
    lever_ratio: Cell


@dataclass(frozen=True)
class _BarDemand:
    case: MemberCase
    moment: Expr
    allowable: Expr


@dataclass(frozen=True)
class Strip:
    chapter: Chapter
    limits: StressLimits
    key: str
    name: T
    thickness: Cell

    def check_plain(self, cases: Sequence[StripForces]) -> None:
        """With no axial force the tension governs, so the compression is not checked."""
        with self.chapter.table(of(self.name, BENDING_STRESSES), CASE) as table:
            for forces in cases:
                self._check_uncracked(table.row(forces.case.name), forces)
        with self.chapter.table(of(self.name, SHEAR_STRESS), CASE) as table:
            for forces in cases:
                row = table.row(forces.case.name)
                stress = uncracked_shear_stress(self._shear(row, forces), self.thickness)
                self.limits.check(row, "shear", self.name, forces.case, stress)

    def check_reinforced(self, bars: StripBars, cases: Sequence[StripForces], *, is_first: bool = False) -> None:
        """Also writes the required steel, whose meaning the first strip of a book explains."""
        chapter = self.chapter
        section = self._cracked_section(bars)
        with chapter.table(of(self.name, BENDING_STRESSES), CASE) as table:
            demands = [self._check_cracked(table.row(forces.case.name), section, forces) for forces in cases]
        with chapter.table(of(self.name, SHEAR_STRESS), CASE) as table:
            for forces in cases:
                row = table.row(forces.case.name)
                stress = cracked_shear_stress(self.limits.code, self._shear(row, forces), section.depth)
                self.limits.check(row, "shear", self.name, forces.case, stress)
        if is_first:
            chapter.note(MEANING)
        with chapter.table(of(self.name, REQUIRED), CASE, key_per_row=True) as table:
            required = [self._required_steel(table.row(own.case.name, is_first), section, own) for own in demands]
        report_required_steel(chapter, self.key, required, bars.area)

    def _moment(self, row: Row, forces: StripForces) -> Expr:
        if forces.are_listed:
            return forces.moment
        return row.step("M", MOMENT, forces.moment, self.limits.code.units.slab_moment, signed=False)

    def _shear(self, row: Row, forces: StripForces) -> Cell:
        return row.step("S", SHEAR, forces.shear, self.limits.code.units.line_load, signed=False)

    def _check_uncracked(self, row: Row, forces: StripForces) -> None:
        bending = 6 * self._moment(row, forces) / self.thickness**2
        tension = bending
        if forces.compression is not None:
            axial = forces.compression / self.thickness
            self.limits.check(row, "concrete", self.name, forces.case, axial + bending)
            tension = maximum(bending - axial, 0)
        self.limits.check(row, "tension", self.name, forces.case, tension)

    def _cracked_section(self, bars: StripBars) -> _CrackedStrip:
        chapter = self.chapter
        depth = chapter.step("d", T("有効高さ", "Effective depth"), self.thickness - bars.cover, M)
        transformed = self.limits.code.concrete.modular_ratio * bars.area / depth
        np = chapter.step("np", T("換算鉄筋比", "Transformed ratio of bars"), transformed, ONE, decimals=5)
        k = chapter.step("k", T("中立軸比", "Neutral axis over depth"), sqrt(2 * np + np**2) - np, decimals=4)
        j = chapter.step("j", T("応力中心距離比", "Lever arm over depth"), 1 - k / 3, decimals=4)
        sizes = {"thickness": self.thickness, "depth": depth, "area": bars.area, "cover": bars.cover}
        sketch_strip(chapter, self.name, bars.face, placing=bars.placing, **sizes)
        return _CrackedStrip(bars.area, depth, axis_ratio=k, lever_ratio=j)

    def _check_cracked(self, row: Row, section: _CrackedStrip, forces: StripForces) -> _BarDemand:
        moment = self._moment(row, forces)
        concrete = 2 * moment / (section.axis_ratio * section.lever_ratio * section.depth**2)
        if forces.compression is not None:
            concrete += forces.compression / self.thickness
        self.limits.check(row, "concrete", self.name, forces.case, concrete)
        bars = moment / (section.bars * section.lever_ratio * section.depth)
        check = self.limits.check(row, "bars", self.name, forces.case, bars)
        return _BarDemand(forces.case, moment, check.limit)

    def _required_steel(self, row: Row, section: _CrackedStrip, demand: _BarDemand) -> Cell:
        case = demand.case
        with self.chapter.working():
            moment = row.step("M", MOMENT, demand.moment, signed=False)
        allowable = row.step("σsa", ALLOWABLE, demand.allowable)
        modulus = self.limits.code.concrete.modular_ratio * moment / allowable
        arm = lever_arm(self.chapter, row, of(self.name, case.name), Rectangle(section.depth), modulus)
        return row.step("As,req", REQUIRED, moment / (allowable * arm), BARS_PER_METRE, key=f"{case.key}_required_bars")


def report_required_steel(chapter: Chapter, key: str, by_case: Sequence[Cell], provided: Cell) -> None:
    """Reports the steel that a member needs in its worst case, beside the steel that it has."""
    with chapter.working():
        required = chapter.step("As,req", REQUIRED, maximum(*by_case), key=f"{key}_required_bars")
    chapter.remark(
        joined(REQUIRED, " ", bars_in_words(required), T("、", ". "), PROVIDED, " ", bars_in_words(provided))
    )
