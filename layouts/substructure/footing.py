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
from xlgen_layouts.substructure.base import Base, GroundPressure
from xlgen_layouts.substructure.cases import Case, leading_cases
from xlgen_layouts.substructure.materials import Concrete

Side = Literal["toe", "heel"]
SIDES: dict[Side, T] = {"toe": T("前趾", "Toe", id="toe"), "heel": T("後趾", "Heel", id="heel")}
FORCES = T("断面力", "forces", id="forces")
CANTILEVER_GUIDE = T(
    "付け根を固定端とする幅 1 m の片持版である。せん断力は、付け根から厚さの 1/2 だけ離れた断面で照査する。",
    "It is a cantilever from its root, one metre wide. The shear is checked half its thickness from the root.",
)
_BEARING = T(
    "地盤反力度は、作用幅 X の先端側で qA、反対側で qB である。そのうち付け根より先端側にある長さを XM、"
    "せん断の照査断面より先端側にある長さを XS とし、その端の地盤反力度を qM、qS とする。",
    "Over the contact X the ground's pressure runs from qA, on the tip's side, to qB. A length XM of it lies beyond "
    "the root, and XS beyond the section of shear. qM and qS are the pressures where those lengths end.",
)
_GREATEST = T(
    "常時と地震時のそれぞれで、最大の断面力を照査する。", "The greatest normal and seismic forces are checked. "
)
_NEGATIVE = T(
    "負の曲げは反対側の面の引張で、0 とする。", "A negative moment stretches the other face, and counts as 0."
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
class _Bearing:
    """The ground's pressure on a cantilever: at the end nearest its tip, and over two lengths from there."""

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
        return row.step("w", T("下向きの荷重", "Uniform load down"), load, case.code.units.pressure, signed=True)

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

    def cantilever(self, side: Side, length: Cell, load: SlabLoad, *, is_first: bool = False) -> dict[Case, SlabForces]:
        """A toe's forces are positive upward, and a heel's downward. A book's first explains the symbols."""
        chapter = self.chapter
        name = self.base.titled(SIDES[side])
        label = T("先端からせん断の照査断面まで", "Tip to the section of shear")
        overhang = Overhang(length, chapter.step("ls", label, maximum(length - self.thickness / 2, 0)))
        if is_first:
            chapter.note(_BEARING)
        with chapter.table(of(name, T("地盤反力度", "ground pressure", id="ground_pressure")), CASE) as table:
            bearings = {
                case: self._bearing(table.row(case.row_name, is_first), case, side, overhang) for case in self.pressures
            }
        forces = {}
        with chapter.table(of(name, FORCES), CASE) as table:
            for case, bearing in bearings.items():
                row = table.row(case.row_name, case.is_worked_out)
                upward = self._from_ground(row, bearing, overhang)
                forces[case] = self._net_forces(row, side, upward, load.on_cantilever(row, case, overhang))
        return forces

    def check_cantilever(self, side: Side, forces: Mapping[Case, SlabForces]) -> None:
        self.chapter.note(_GREATEST + _NEGATIVE)
        self._check(side, [self._greatest(side, case, forces) for case in leading_cases(self.code)])

    def check_both_faces(self, side: Side, forces: Mapping[Case, SlabForces]) -> None:
        """Checks a slab with the same bars on both faces, under a moment of either sign."""
        self.chapter.note(_GREATEST)
        cases = [self._greatest(side, case, forces, either_sign=True) for case in leading_cases(self.code)]
        self._check(side, cases, both_faces=True)

    def check_effective_width(
        self, side: Side, forces: Mapping[Case, SlabForces], width_ratio: Cell, *, is_first: bool
    ) -> None:
        """Checks a cantilever whose effective width takes all the moment. The ratio is the whole width over that."""
        self.chapter.note(_GREATEST + _NEGATIVE)
        cases = []
        for case in leading_cases(self.code):
            greatest = self._greatest_moment(side, case, forces)
            label = of(case.name, T("最大の曲げモーメント", "greatest moment"))
            moment = self.chapter.quote(greatest, "ME" if case.is_seismic else "M0", label)
            cases.append(self._design_forces(side, case, width_ratio * moment, forces))
        self._check(side, cases, is_first=is_first)

    def _bearing(self, row: Row, case: Case, side: Side, overhang: Overhang) -> _Bearing:
        pressure = self.pressures[case]
        contact = row.quote(pressure.contact, label=T("作用幅", "Contact"))
        near = row.quote(pressure.toe if side == "toe" else pressure.heel, "qA", T("先端側", "Tip side"))
        far = row.quote(pressure.heel if side == "toe" else pressure.toe, "qB", T("反対側", "Far side"))
        with self.chapter.working():
            lifted = where(near < far, self.base.length - contact, 0)
            gap = row.step("g", T("先端の浮き上がる長さ", "Length that lifts at the tip"), lifted)

        def as_far_as(mark: str, section: T, from_tip: Cell) -> tuple[Cell, Cell]:
            with self.chapter.working():
                loaded = minimum(maximum(from_tip - gap, 0), contact)
                length = row.step(f"X{mark}", T("載荷長", "Loaded length"), loaded, signed=False)
            # The share is exactly 1 where the contact ends short of the section, so that the pressure is exactly 0.
            return length, row.step(f"q{mark}", section, near + (far - near) * (length / contact), signed=False)

        root = as_far_as("M", T("付け根の反力度", "At the root"), overhang.length)
        shear = as_far_as("S", T("照査断面の反力度", "At the section"), overhang.shear_length)
        return _Bearing(near, *root, *shear)

    def _from_ground(self, row: Row, bearing: _Bearing, overhang: Overhang) -> SlabForces:
        units = self.code.units
        reaching_root = (2 * bearing.outer + bearing.at_root) * bearing.to_root**2 / 6
        ending_short = bearing.outer * bearing.to_root / 2 * (overhang.length - bearing.to_root / 3)
        moment = where(bearing.at_root > 0, reaching_root, ending_short)
        shear = (bearing.outer + bearing.at_shear) * bearing.to_shear / 2
        return SlabForces(
            row.step("Mq", T("地盤反力モーメント", "Moment from the ground"), moment, units.slab_moment, signed=False),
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

    def _check(self, side: Side, cases: list[StripForces], *, is_first: bool = False, both_faces: bool = False) -> None:
        strip = Strip(self.chapter, self.limits, self.base.prefix + side, self.base.titled(SIDES[side]), self.thickness)
        self.concrete.check(strip, side, cases, is_first=is_first, both_faces=both_faces)
        self.chapter.summarise(strip.name)


def _of_group(leading: Case, forces: Mapping[Case, SlabForces]) -> list[SlabForces]:
    return [own for case, own in forces.items() if case.group == leading.group]
