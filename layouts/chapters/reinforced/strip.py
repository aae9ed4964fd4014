"""A wall or a slab, one metre wide, in bending and shear under several load cases.

A reinforced strip is a cracked rectangle with tension bars only, by the textbook ratios k and j of the working-stress
method. An axial compression adds N/t to the concrete's stress and does not relieve the bars, which suits a small one;
`column` has the true section. A plain strip is an uncracked rectangle. Sizes and forces are first put in the units of
the stress, so that no printed formula has a conversion in it.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Const, Expr, Row, T, Words, joined, maximum, of, sqrt
from xlgen.calc.units import CM, CM2, KGF, KGF_PER_CM2, MM, MM2, ONE, M, N, Unit
from xlgen_layouts.chapters.reinforced.limits import (
    ALLOWABLE,
    AXIAL,
    BENDING_STRESSES,
    CASE,
    MOMENT,
    SHEAR,
    SHEAR_STRESS,
    MemberCase,
    StressLimits,
)
from xlgen_layouts.chapters.reinforced.shear import cracked_shear_stress, uncracked_shear_stress
from xlgen_layouts.chapters.reinforced.sketches import Inset, Placing, bars_in_words, sketch_strip
from xlgen_layouts.chapters.required_steel import BARS_PER_METRE, PROVIDED, REQUIRED, Rectangle, lever_arm

_TENSION_FACE = T("引張側", "Tension face")
_COMPRESSED_FACE = T("圧縮側", "Compressed face")
_PER_WIDTH = T("設計断面力（幅 b 当り）", "design forces on the width b", id="design_forces")
_FOR_REFERENCE = T("参考: σs=σsa となる", "At σs = σsa: ")


@dataclass(frozen=True)
class _SectionUnits:
    length: Unit
    area: Unit
    force: Unit
    moment: Unit


_GRAVITATIONAL = _SectionUnits(CM.named("cm", 1), CM2, KGF, (KGF * CM).named("kgf·cm", 0))
_SI = _SectionUnits(MM.named("mm", 0), MM2.named("mm²", 0), N.named("N", 0), (N * MM).named("N·mm", 0))


@dataclass(frozen=True)
class StripForces:
    """The magnitudes of the design forces in one case, per metre."""

    case: MemberCase
    moment: Expr
    shear: Expr
    compression: Cell | None = None
    is_envelope: bool = False
    """They are the greatest of several cases."""

    @property
    def row_name(self) -> Words:
        return self.case.name + T("の最大", ", greatest", id=" greatest") if self.is_envelope else self.case.name


@dataclass(frozen=True)
class StripBars:
    area: Cell
    """This is per metre, on the face in tension."""
    cover: Cell
    """This runs from that face to the centre of the bars."""
    face: T = _TENSION_FACE
    other_face: T = _COMPRESSED_FACE
    placing: Placing = "bottom"
    """The sketch names the faces, and draws the bars there."""


@dataclass(frozen=True)
class _Outline:
    width: Cell
    height: Cell


@dataclass(frozen=True)
class _SectionForces:
    """Those on the strip's width."""

    given: StripForces
    moment: Cell
    shear: Cell
    compression: Cell | None


@dataclass(frozen=True)
class _CrackedStrip:
    outline: _Outline
    bars: Cell
    depth: Cell
    axis_ratio: Cell
    lever_ratio: Cell


@dataclass(frozen=True)
class Strip:
    chapter: Chapter
    limits: StressLimits
    key: str
    name: T
    thickness: Cell
    inset: Inset | None = None
    """It is drawn beside the sketch of a reinforced section."""

    def check_plain(self, cases: Sequence[StripForces]) -> None:
        """With no axial force the tension governs, so the compression is not checked."""
        outline = self._outline()
        on_section = self._section_forces(cases)
        with self.chapter.table(of(self.name, BENDING_STRESSES), CASE) as table:
            for forces in on_section:
                self._check_uncracked(table.row(forces.given.row_name), outline, forces)
        with self.chapter.table(of(self.name, SHEAR_STRESS), CASE) as table:
            for forces in on_section:
                stress = uncracked_shear_stress(forces.shear, outline.width * outline.height)
                self.limits.check(table.row(forces.given.row_name), "shear", self.name, forces.given.case, stress)

    def check_reinforced(self, bars: StripBars, cases: Sequence[StripForces]) -> None:
        """Also reports the required steel, which feeds no check and so is found in the working area."""
        chapter = self.chapter
        section = self._cracked_section(bars)
        on_section = self._section_forces(cases)
        with chapter.table(of(self.name, BENDING_STRESSES), CASE) as table:
            allowables = [self._check_cracked(table.row(own.given.row_name), section, own) for own in on_section]
        with chapter.table(of(self.name, SHEAR_STRESS), CASE) as table:
            for forces in on_section:
                stress = cracked_shear_stress(self.limits.code, forces.shear, section.outline.width * section.depth)
                self.limits.check(table.row(forces.given.row_name), "shear", self.name, forces.given.case, stress)
        with chapter.working(), chapter.table(of(self.name, REQUIRED), CASE, key_per_row=True) as table:
            required = [
                self._required_steel(table.row(own.case.name), section, own, allowable)
                for own, allowable in zip(cases, allowables, strict=True)
            ]
        report_required_steel(chapter, self.key, required, bars.area)

    @property
    def _units(self) -> _SectionUnits:
        return _GRAVITATIONAL if self.limits.code.units.stress is KGF_PER_CM2 else _SI

    def _outline(self) -> _Outline:
        unit = self._units.length
        label = T("部材厚（{}）", "Thickness ({})").format(self.thickness.symbol)
        with self.chapter.working():
            width = self.chapter.step("b", T("単位幅", "Unit width"), Const(1, M), unit)
            return _Outline(width, self.chapter.step("h", label, self.thickness, unit))

    def _section_forces(self, cases: Sequence[StripForces]) -> list[_SectionForces]:
        with self.chapter.table(of(self.name, _PER_WIDTH), CASE) as table:
            return [self._on_width(table.row(forces.row_name, explain=False), forces) for forces in cases]

    def _on_width(self, row: Row, forces: StripForces) -> _SectionForces:
        units = self._units

        def step(symbol: str, label: T, per_metre: Expr, unit: Unit) -> Cell:
            converted = self.chapter.work(of(self.name, forces.case.name, label), per_metre * Const(1, M), unit)
            return row.step(symbol, label, converted, signed=False)

        moment = step("M", MOMENT, forces.moment, units.moment)
        axial = None if forces.compression is None else step("N", AXIAL, forces.compression, units.force)
        return _SectionForces(forces, moment, step("S", SHEAR, forces.shear, units.force), axial)

    def _check_uncracked(self, row: Row, outline: _Outline, forces: _SectionForces) -> None:
        bending = 6 * forces.moment / (outline.width * outline.height**2)
        tension = bending
        if forces.compression is not None:
            axial = forces.compression / (outline.width * outline.height)
            self.limits.check(row, "concrete", self.name, forces.given.case, axial + bending)
            tension = maximum(bending - axial, 0)
        self.limits.check(row, "tension", self.name, forces.given.case, tension)

    def _cracked_section(self, bars: StripBars) -> _CrackedStrip:
        chapter = self.chapter
        units = self._units
        outline = self._outline()
        cover = bars.cover
        with chapter.working():
            label = T("鉄筋量（幅 1 m 当り）", "Bars in a width of 1 m")
            area = chapter.step("As", label, bars.area * Const(1, M), units.area)
        depth = chapter.step("d", T("有効高さ", "Effective depth"), outline.height - cover, units.length)
        transformed = self.limits.code.concrete.modular_ratio * area / (outline.width * depth)
        np = chapter.step("np", T("換算鉄筋比", "Transformed ratio of bars"), transformed, ONE, decimals=5)
        k = chapter.step("k", T("中立軸比", "Neutral axis over depth"), sqrt(2 * np + np**2) - np, decimals=4)
        j = chapter.step("j", T("応力中心距離比", "Lever arm over depth"), 1 - k / 3, decimals=4)
        sizes = {"width": outline.width, "thickness": outline.height, "depth": depth, "area": area, "cover": cover}
        sketch_strip(chapter, self.name, bars.face, bars.other_face, placing=bars.placing, inset=self.inset, **sizes)
        return _CrackedStrip(outline, area, depth, axis_ratio=k, lever_ratio=j)

    def _check_cracked(self, row: Row, section: _CrackedStrip, forces: _SectionForces) -> Expr:
        """Returns the bars' allowable stress."""
        case = forces.given.case
        width = section.outline.width
        concrete = 2 * forces.moment / (section.axis_ratio * section.lever_ratio * width * section.depth**2)
        if forces.compression is not None:
            concrete += forces.compression / (width * section.outline.height)
        self.limits.check(row, "concrete", self.name, case, concrete)
        bars = forces.moment / (section.bars * section.lever_ratio * section.depth)
        return self.limits.check(row, "bars", self.name, case, bars).limit

    def _required_steel(self, row: Row, section: _CrackedStrip, forces: StripForces, allowable: Expr) -> Cell:
        case = forces.case
        moment = row.step("M", MOMENT, forces.moment, self.limits.code.units.slab_moment, signed=False)
        allowable = row.step("σsa", ALLOWABLE, allowable)
        modulus = self.limits.code.concrete.modular_ratio * moment / allowable
        arm = lever_arm(self.chapter, row, of(self.name, case.name), Rectangle(section.depth), modulus)
        return row.step("As,req", REQUIRED, moment / (allowable * arm), BARS_PER_METRE, key=f"{case.key}_required_bars")


def report_required_steel(chapter: Chapter, key: str, by_case: Sequence[Cell], provided: Cell) -> None:
    """Reports the steel that a member needs in its worst case, beside the steel that it has."""
    with chapter.working():
        required = chapter.step("As,req", REQUIRED, maximum(*by_case), key=f"{key}_required_bars")
    chapter.remark(
        joined(
            _FOR_REFERENCE,
            REQUIRED,
            " ",
            bars_in_words(required),
            T("、", ". "),
            PROVIDED,
            " ",
            bars_in_words(provided),
        )
    )
