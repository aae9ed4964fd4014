"""The toe and the heel of a footing, per metre of its width.

Each is a cantilever from the face of the stem. The ground presses it up where it is in contact, and its own weight and
all that stands on it press it down. The forces follow by statics. The shear is taken half the thickness from the root.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, minimum, of, where
from xlgen_layouts.chapters.reinforced.limits import CASE, MOMENT, SHEAR, StressLimits
from xlgen_layouts.chapters.reinforced.strip import Strip, StripForces
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case, leading_cases
from xlgen_layouts.substructure.materials import Concrete
from xlgen_layouts.substructure.stability import Base, GroundPressure

Side = Literal["toe", "heel"]
SIDES: dict[Side, T] = {"toe": T("前趾", "Toe", id="toe"), "heel": T("後趾", "Heel", id="heel")}
FORCES = T("断面力", "forces", id="forces")
_CANTILEVER = T(
    "片持版として幅 1 m で計算する。せん断力は、付け根から厚さの 1/2 "
    "だけ離れた断面で求める。地盤反力は、先端から g の点で qA、そこから X の点で qB である。",
    "It is a cantilever, one metre wide. The shear is taken half its thickness from its root. The ground's "
    "pressure is qA at g from the tip, and qB a length X further on.",
)
_GREATEST = T(
    "常時と地震時のそれぞれで、最大の断面力を照査する。", "The greatest normal and seismic forces are checked. "
)
_NEGATIVE = T(
    "片持版の負の曲げは反対側の面の引張で、ここでは 0 とする。",
    "A cantilever's negative moment stretches its other face, and counts as 0 here.",
)


@dataclass(frozen=True)
class SlabForces:
    moment: Expr
    shear: Expr


@dataclass(frozen=True)
class Overhang:
    length: Cell
    shear_length: Cell
    """This runs from the tip to the section of shear."""


@dataclass(frozen=True)
class SlabLoad:
    """What presses a slab down: its weight with any soil on it, less their buoyancy."""

    weight: Cell
    submerged_depth: Expr

    def uniform(self, row: Row, case: Case) -> Cell:
        load = self._before_buoyancy(case)
        if case.is_wet:
            load -= case.combination.effect(water=case.code.substructure.water_unit_weight * self.submerged_depth)
        return row.step("w", T("下向きの等分布荷重", "Uniform load down"), load, case.code.units.pressure, signed=True)

    def on_cantilever(self, row: Row, case: Case, overhang: Overhang) -> SlabForces:
        load = self.uniform(row, case)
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

    def cantilever(self, side: Side, length: Cell, load: SlabLoad) -> dict[Case, SlabForces]:
        """A toe's forces are positive upward, and a heel's downward."""
        chapter = self.chapter
        name = self.base.titled(SIDES[side])
        chapter.note(_CANTILEVER)
        label = T("先端からせん断の照査断面まで", "Tip to the section of shear")
        overhang = Overhang(length, chapter.step("ls", label, maximum(length - self.thickness / 2, 0)))
        with chapter.table(
            of(name, T("地盤反力による断面力", "forces from the ground", id="forces_from_the_ground")), CASE
        ) as table:
            upward = {case: self._from_ground(table.row(case.name), case, side, overhang) for case in self.pressures}
        forces = {}
        with chapter.table(of(name, FORCES), CASE) as table:
            for case in self.pressures:
                row = table.row(case.name)
                downward = load.on_cantilever(row, case, overhang)
                forces[case] = self._net_forces(row, side, upward[case], downward)
        return forces

    def check_cantilever(self, side: Side, forces: Mapping[Case, SlabForces]) -> None:
        self.chapter.note(_GREATEST + _NEGATIVE)
        self._check(side, [self._greatest(side, case, forces) for case in leading_cases(self.code)])

    def check_both_faces(self, side: Side, forces: Mapping[Case, SlabForces]) -> None:
        """Checks a slab with the same bars on both faces, under a moment of either sign."""
        self.chapter.note(_GREATEST)
        self._check(side, [self._greatest(side, case, forces, either_sign=True) for case in leading_cases(self.code)])

    def check_effective_width(
        self, side: Side, forces: Mapping[Case, SlabForces], width_ratio: Cell, *, is_first: bool
    ) -> None:
        """Checks a cantilever whose effective width takes all the moment. The ratio is the whole width over that."""
        self.chapter.note(_GREATEST + _NEGATIVE)
        cases = []
        for case in leading_cases(self.code):
            greatest = self._greatest_moment(side, case, forces)
            label = of(case.name, T("最大のモーメント", "greatest moment"))
            moment = self.chapter.quote(greatest, "Ms" if case.is_seismic else "Mn", label)
            cases.append(self._design_forces(side, case, width_ratio * moment, forces))
        self._check(side, cases, is_first=is_first)

    def _from_ground(self, row: Row, case: Case, side: Side, overhang: Overhang) -> SlabForces:
        units = self.code.units
        pressure = self.pressures[case]
        contact = row.quote(pressure.contact)
        near = row.quote(pressure.toe if side == "toe" else pressure.heel, "qA", T("先端側", "Pressure, tip side"))
        far = row.quote(pressure.heel if side == "toe" else pressure.toe, "qB", T("反対側", "Pressure, far side"))
        gap = row.step("g", T("浮き上がる長さ", "Uplift length"), where(near < far, self.base.length - contact, 0))
        slope = row.step("s", T("地盤反力の勾配", "Gradient"), (near - far) / contact, units.unit_weight, signed=True)

        def bearing_length(from_tip: Cell) -> Expr:
            return minimum(maximum(from_tip - gap, 0), contact)

        def reaction(length: Cell) -> Expr:
            return (near - slope * length / 2) * length

        bearing = row.step("l", T("反力を受ける長さ", "Bearing length"), bearing_length(overhang.length))
        about_near_edge = (near / 2 - slope * bearing / 3) * bearing**2
        about_root = reaction(bearing) * (overhang.length - gap) - about_near_edge
        moment = row.step("Mg", MOMENT, about_root, units.slab_moment, signed=False)
        label = T("せん断照査位置までの載荷長", "Bearing length, for shear")
        bearing_for_shear = row.step("l'", label, bearing_length(overhang.shear_length))
        shear = row.step("Sg", SHEAR, reaction(bearing_for_shear), units.line_load, signed=False)
        return SlabForces(moment, shear)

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

    def _greatest(
        self, side: Side, leading: Case, forces: Mapping[Case, SlabForces], either_sign: bool = False
    ) -> StripForces:
        return self._design_forces(side, leading, self._greatest_moment(side, leading, forces, either_sign), forces)

    def _greatest_moment(
        self, side: Side, leading: Case, forces: Mapping[Case, SlabForces], either_sign: bool = False
    ) -> Cell:
        moments = [own.moment for own in _of_group(leading, forces)]
        greatest = maximum(*map(abs, moments)) if either_sign else maximum(*moments, 0)
        return self.chapter.work(self.base.titled(SIDES[side], leading.name, MOMENT), greatest)

    def _design_forces(self, side: Side, leading: Case, moment: Expr, forces: Mapping[Case, SlabForces]) -> StripForces:
        """Sets the group's greatest shear beside its moment."""
        shears = [abs(own.shear) for own in _of_group(leading, forces)]
        shear = self.chapter.work(self.base.titled(SIDES[side], leading.name, SHEAR), maximum(*shears))
        return StripForces(leading.of_member(f"{self.base.prefix}{side}_{leading.group}"), moment, shear)

    def _check(self, side: Side, cases: list[StripForces], *, is_first: bool = False) -> None:
        strip = Strip(self.chapter, self.limits, self.base.prefix + side, self.base.titled(SIDES[side]), self.thickness)
        self.concrete.check(strip, side, cases, is_first=is_first)


def _of_group(leading: Case, forces: Mapping[Case, SlabForces]) -> list[SlabForces]:
    return [own for case, own in forces.items() if case.group == leading.group]
