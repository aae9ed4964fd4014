"""The toe and the heel of a footing, per metre of its width.

Each is a cantilever from the face of the stem. The ground presses it up where it is in contact, and its own weight and
all that stands on it press it down. The forces follow by statics. The shear is taken half the thickness from the root.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from xlgen.calc import (
    Cell,
    Chapter,
    Condition,
    Const,
    Expr,
    Row,
    T,
    any_of,
    as_text,
    joined,
    maximum,
    minimum,
    of,
    where,
)
from xlgen_layouts.chapters.reinforced.limits import CASE, MOMENT, SHEAR, StressLimits
from xlgen_layouts.chapters.reinforced.strip import Strip, StripForces
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.base import Base, GroundPressure
from xlgen_layouts.substructure.cantilever_figure import CantileverFigure, LoadedCantilever
from xlgen_layouts.substructure.cases import GROUPS, Case, Group, leading_cases
from xlgen_layouts.substructure.governing import governing_case, governing_cases
from xlgen_layouts.substructure.materials import Concrete

Side = Literal["toe", "heel"]
SIDES: dict[Side, T] = {"toe": T("前趾", "Toe", id="toe"), "heel": T("後趾", "Heel", id="heel")}
FORCES = T("断面力", "forces", id="forces")
CANTILEVER_GUIDE = T(
    "付け根を固定端とする幅 1 m の片持ばりである。せん断力は、付け根から厚さの 1/2 だけ離れた断面で照査する。",
    "It is a cantilever from its root, one metre wide. The shear is checked half its thickness from the root.",
)
_SIGNS: dict[Side, T] = {
    "toe": T("曲げモーメントは下面の引張を正とする。", "A moment that stretches the bottom is positive."),
    "heel": T("曲げモーメントは上面の引張を正とする。", "A moment that stretches the top is positive."),
}
_CANTILEVER = T(
    "片持ばりとし、せん断力は付け根から hf/2 の断面で照査する（慣用による）。",
    "It is a cantilever, whose shear is checked at hf/2 from the root, by custom. ",
)
_EDGES = T(
    "q1、q2 は前趾端、後趾端の地盤反力度で、e ≧ 0 のとき q1 = qmax である。",
    " q1 and q2 are the pressures at the toe's tip and the heel's: q1 = qmax if e ≧ 0.",
)
_LIFTS = T(
    "三角形分布では、付け根と照査断面より先端側で接地している長さを、それぞれ XM、XS とする。",
    "Under a triangular pressure, the lengths in contact beyond the root and the section of shear are XM and XS.",
)
_NEGATIVE = T("負の曲げモーメントが生じるが、照査の対象外とする。", "A negative moment arises, which is not checked.")


@dataclass(frozen=True)
class SlabForces:
    moment: Expr
    shear: Expr
    peak: Cell | None = None
    """A triangular load that they include has this at the tip."""


@dataclass(frozen=True)
class Overhang:
    length: Cell
    shear_length: Cell
    """This runs from the tip to the section of shear."""


@dataclass(frozen=True)
class _Bearing:
    """The ground's pressure on a cantilever: at the end nearest its tip, and over two lengths from there."""

    is_trapezium: Condition
    """All of the base is in contact."""
    gap: Cell
    outer: Cell
    to_root: Cell
    at_root: Cell
    to_shear: Cell
    at_shear: Cell


@dataclass(frozen=True)
class SlabLoad:
    """What presses a slab down: its weight with any soil on it, less their buoyancy."""

    weight: Cell
    submerged_depth: Expr

    def uniform(self, row: Row, case: Case) -> Cell:
        load = self._before_buoyancy(case)
        if case.is_wet:
            load -= case.combination.effect(water=case.code.substructure.water_unit_weight * self.submerged_depth)
        return row.step("w", T("鉛直荷重強度", "Uniform load down"), load, case.code.units.pressure, signed=True)

    def on_cantilever(self, row: Row, case: Case, overhang: Overhang, load: Cell) -> SlabForces:
        """`load` is the uniform one."""
        return SlabForces(load * overhang.length**2 / 2, load * overhang.shear_length)

    def _before_buoyancy(self, case: Case) -> Expr:
        return case.weight(self.weight)


@dataclass(frozen=True)
class Footing:
    chapter: Chapter
    code: Code
    base: Base
    thickness: Cell
    pressures: Mapping[Case, GroundPressure]
    concrete: Concrete
    limits: StressLimits

    def cantilever(
        self, side: Side, length: Cell, load: SlabLoad, *, with_figure: bool = True
    ) -> dict[Case, SlabForces]:
        """A toe's forces are positive upward, and a heel's downward."""
        chapter = self.chapter
        name = self.base.titled(SIDES[side])
        chapter.note(_CANTILEVER + _SIGNS[side] + (_EDGES if side == "toe" else ""))
        label = T("先端からせん断照査断面までの距離", "Tip to the section of shear")
        overhang = Overhang(length, chapter.step("ls", label, maximum(length - self.thickness / 2, 0)))
        with chapter.shown_if(any_of(*(own.contact < self.base.length for own in self.pressures.values()))):
            chapter.note(_LIFTS)
        uniform = {}
        bearings = {}
        with chapter.table(of(name, T("荷重強度", "loads", id="ground_pressure")), CASE) as table:
            for case in self.pressures:
                row = table.row(case.name, case.is_worked_out)
                uniform[case] = load.uniform(row, case)
                bearings[case] = self._bearing(row, case, side, overhang)
        forces = {}
        downward = {}
        with chapter.table(of(name, FORCES), CASE) as table:
            for case, bearing in bearings.items():
                row = table.row(case.name)
                upward = self._from_ground(row, bearing, overhang)
                downward[case] = load.on_cantilever(row, case, overhang, uniform[case])
                forces[case] = self._net_forces(row, side, upward, downward[case])
        if with_figure:
            peaks = {case: own.peak for case, own in downward.items() if own.peak is not None}
            self._draw(side, overhang, uniform, peaks, bearings, forces)
        return forces

    def check_cantilever(self, side: Side, forces: Mapping[Case, SlabForces]) -> None:
        self._check(side, self._envelope(side, forces))

    def check_both_faces(self, side: Side, forces: Mapping[Case, SlabForces]) -> None:
        """Checks a slab with the same bars on both faces, under a moment of either sign."""
        self._check(side, self._envelope(side, forces, either_sign=True), both_faces=True)

    def check_effective_width(self, side: Side, forces: Mapping[Case, SlabForces], width_ratio: Cell) -> None:
        """Checks a cantilever whose effective width takes all the moment. The ratio is the whole width over that."""
        cases = []
        for own, mark in zip(self._envelope(side, forces), ("0", "E"), strict=True):
            with self.chapter.working():
                label = of(own.case.name, T("最大曲げモーメント", "greatest moment"))
                greatest = self.chapter.step(f"M{mark}", label, own.moment)
            label = of(own.case.name, T("有効幅の曲げモーメント", "moment in the effective width"))
            cases.append(replace(own, moment=self.chapter.step(f"Me{mark}", label, width_ratio * greatest)))
        self._check(side, cases)

    def _draw(
        self,
        side: Side,
        overhang: Overhang,
        uniform: Mapping[Case, Cell],
        peaks: Mapping[Case, Cell],
        bearings: Mapping[Case, _Bearing],
        forces: Mapping[Case, SlabForces],
    ) -> None:
        """Draws the case whose moment is the greatest for its allowable stress."""
        name = self.base.titled(SIDES[side])
        ranks = {
            case: case.combination.equivalent(own.moment / Const(1, own.moment.unit), "concrete")
            for case, own in forces.items()
        }
        worst = governing_case(self.chapter, of(name, T("図のケース", "case drawn", id="drawn")), ranks)
        slab = LoadedCantilever(
            overhang.length,
            overhang.shear_length,
            uniform=worst.value("w", uniform),
            peak=worst.value("pv", peaks) if peaks else None,
            gap=worst.value("g", {case: own.gap for case, own in bearings.items()}),
            contact=worst.value("X", {case: own.contact for case, own in self.pressures.items()}),
            outer=worst.value("q", {case: own.outer for case, own in bearings.items()}),
            at_root=worst.value("qM", {case: own.at_root for case, own in bearings.items()}),
            at_shear=worst.value("qS", {case: own.at_shear for case, own in bearings.items()}),
            moment=worst.value(MOMENT, {case: own.moment for case, own in forces.items()}),
            shear=worst.value(SHEAR, {case: own.shear for case, own in forces.items()}),
        )
        CantileverFigure(self.chapter, name, slab, is_toe=side == "toe").draw(worst.name)

    def _bearing(self, row: Row, case: Case, side: Side, overhang: Overhang) -> _Bearing:
        pressure = self.pressures[case]
        whole = self.base.length
        contact = row.quote(pressure.contact, label=T("作用幅", "Contact"))
        toe = row.quote(pressure.toe, label=T("前趾端の地盤反力度", "Toe's tip"))
        heel = row.quote(pressure.heel, label=T("後趾端の地盤反力度", "Heel's tip"))
        near, far = (toe, heel) if side == "toe" else (heel, toe)
        form = T("台形分布", "the pressure is a trapezium", id=f"trapezium {side} {case.key}")
        is_trapezium = self.chapter.condition(form, contact >= whole)
        with self.chapter.working():
            lifted = where(near < far, whole - contact, 0)
            gap = row.step("g", T("先端の浮き上がる長さ", "Length that lifts at the tip"), lifted)

        def as_far_as(mark: str, section: T, from_tip: Cell) -> tuple[Cell, Cell]:
            with self.chapter.working():
                loaded = minimum(maximum(from_tip - gap, 0), contact)
                length = row.step(f"X{mark}", T("載荷長", "Loaded length"), loaded, signed=False)
            # The share is exactly 1 where the contact ends short of the section, so that the pressure is exactly 0.
            of_triangle = near + (far - near) * (length / contact)
            at_section = where(is_trapezium, near + (far - near) * from_tip / whole, of_triangle)
            return length, row.step(f"q{mark}", section, at_section, signed=False)

        root = as_far_as("M", T("付け根の地盤反力度", "At the root"), overhang.length)
        shear = as_far_as("S", T("照査断面の地盤反力度", "At the section"), overhang.shear_length)
        return _Bearing(is_trapezium, gap, near, *root, *shear)

    def _from_ground(self, row: Row, bearing: _Bearing, overhang: Overhang) -> SlabForces:
        units = self.code.units
        weighted = 2 * bearing.outer + bearing.at_root
        ending_short = bearing.outer * bearing.to_root / 2 * (overhang.length - bearing.to_root / 3)
        of_triangle = where(bearing.at_root > 0, weighted * bearing.to_root**2 / 6, ending_short)
        moment = where(bearing.is_trapezium, weighted * overhang.length**2 / 6, of_triangle)
        ends = bearing.outer + bearing.at_shear
        shear = where(bearing.is_trapezium, ends * overhang.shear_length / 2, ends * bearing.to_shear / 2)
        label = T("地盤反力による曲げモーメント", "Moment from the ground")
        return SlabForces(
            row.step("Mq", label, moment, units.slab_moment, signed=False),
            row.step("Sq", T("地盤反力の合力", "Shear from the ground"), shear, units.line_load, signed=False),
        )

    def _net_forces(self, row: Row, side: Side, upward: SlabForces, downward: SlabForces) -> SlabForces:
        units = self.code.units
        key = self.base.prefix + side
        acting = upward if side == "toe" else downward
        relieving = downward if side == "toe" else upward
        moment = acting.moment - relieving.moment
        shear = acting.shear - relieving.shear
        return SlabForces(
            row.step("M", MOMENT, moment, units.slab_moment, key=f"{key}_moment", signed=True),
            row.step("S", SHEAR, shear, units.line_load, key=f"{key}_shear", signed=True),
        )

    def _envelope(self, side: Side, forces: Mapping[Case, SlabForces], either_sign: bool = False) -> list[StripForces]:
        """Returns each group's greatest moment and greatest shear, which may be of different cases."""
        if not either_sign:
            with self.chapter.shown_if(any_of(*(own.moment < 0 for own in forces.values()))):
                self.chapter.note(_NEGATIVE)
        moments = {case: abs(own.moment) if either_sign else own.moment for case, own in forces.items()}
        moment = self._greatest(side, MOMENT, "|M|" if either_sign else "M", moments)
        shear = self._greatest(side, SHEAR, "|S|", {case: abs(own.shear) for case, own in forces.items()})
        return [
            StripForces(
                case.of_member(f"{self.base.prefix}{side}_{case.group}"),
                maximum(moment[case.group], 0),
                shear[case.group],
                is_envelope=True,
            )
            for case in leading_cases(self.code)
        ]

    def _greatest(self, side: Side, label: T, symbol: str, values: Mapping[Case, Expr]) -> dict[Group, Cell]:
        """Says which case gives each group's greatest value."""
        chapter = self.chapter
        title = self.base.titled(SIDES[side], label)
        ranks = {case: value / Const(1, value.unit) for case, value in values.items()}
        greatest = {}
        for group, worst in governing_cases(chapter, title, ranks).items():
            cell = chapter.work(of(title, GROUPS[group]), maximum(*(values[case] for case in worst.cases)), signed=True)
            lead_in = T("{}の最大 {} = ", "{}, greatest {} = ").format(GROUPS[group], symbol)
            chapter.remark(joined(lead_in, as_text(cell), f" {cell.unit.symbol}", T("： ", ": "), worst.name))
            greatest[group] = cell
        return greatest

    def _check(self, side: Side, cases: list[StripForces], *, both_faces: bool = False) -> None:
        strip = Strip(self.chapter, self.limits, self.base.prefix + side, self.base.titled(SIDES[side]), self.thickness)
        self.concrete.check(strip, side, cases, both_faces=both_faces)
        self.chapter.summarise(strip.name)
