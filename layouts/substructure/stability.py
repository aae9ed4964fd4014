"""Overturning, sliding and bearing of a spread footing.

The footing is rigid, and the ground under it takes no tension. So the pressure is a trapezium while the resultant lies
in the middle third, and a triangle beyond that. This is textbook mechanics. The greatest eccentricity, the safety
factor against sliding and the seismic increase of the ground's allowable are code rules.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, all_of, maximum, minimum, of, where
from xlgen.calc.expr import Op
from xlgen.calc.units import M
from xlgen_layouts.chapters.reinforced.limits import ALLOWABLE, CASE
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import HORIZONTAL, VERTICAL, Resultant
from xlgen_layouts.substructure.inputs import Ground

STABILITY = T("安定計算", "Stability", id="stability")
_OVERTURNING = T("転倒", "Overturning", id="overturning")
_SLIDING = T("滑動", "Sliding", id="sliding")
_PRESSURE = T("地盤反力度", "Ground pressure", id="ground_pressure")
_ECCENTRICITY_SIGN = T(
    "偏心量 e は、底面の中心から前趾の側を正とする。", "The eccentricity e is positive towards the toe."
)
_OVERTURNS = T(
    "合力が底面の外にあり、転倒する。地盤反力度とフーチングの応力度は意味を持たない。",
    "A resultant falls outside the base, so it overturns. The pressures and footing stresses mean nothing.",
)
_NO_TENSION = T(
    "地盤は引張に抵抗しない。作用幅 X が底面より短いときは三角形分布になる。q1 は前趾、q2 は後趾の値である。",
    "The ground takes no tension. Where the contact X is shorter than the base, the pressure is a "
    "triangle. q1 is at the toe, and q2 at the heel.",
)


@dataclass(frozen=True)
class Base:
    """The underside of the footing, seen in the direction in which the forces act."""

    length: Cell
    width: Cell
    prefix: str = ""
    direction: T | None = None
    """A pier's keys and titles name the direction. An abutment has only one."""

    def titled(self, first: T, *more: T) -> T:
        if self.direction is None:
            return of(first, *more) if more else first
        return of(self.direction, first, *more)


@dataclass(frozen=True)
class GroundPressure:
    """It is linear over the length in contact."""

    contact: Cell
    toe: Cell
    heel: Cell


@dataclass(frozen=True)
class Bearing:
    pressures: Mapping[Case, GroundPressure]
    advice: Expr
    """This line for sheet 0 is empty unless a resultant misses the base."""


@dataclass(frozen=True)
class _EccentricLoad:
    vertical: Cell
    eccentricity: Cell
    magnitude: Cell
    """This is the eccentricity without its sign."""


@dataclass(frozen=True)
class Stability:
    chapter: Chapter
    code: Code
    base: Base
    ground: Ground

    def write(self, resultants: Mapping[Case, Resultant]) -> Bearing:
        chapter = self.chapter
        titled = self.base.titled
        chapter.section(titled(_OVERTURNING))
        chapter.note(_ECCENTRICITY_SIGN)
        with chapter.table(titled(T("転倒の照査", "Overturning", id="overturning")), CASE) as table:
            loads = {case: self._overturning(table.row(case.name), case, resultants[case]) for case in resultants}
        within_base = [2 * load.magnitude < self.base.length for load in loads.values()]
        advice = where(all_of(*within_base), "", titled(_OVERTURNS))
        chapter.remark(advice)

        chapter.section(titled(_SLIDING))
        with chapter.table(titled(T("滑動の照査", "Sliding", id="sliding")), CASE) as table:
            for case, load in loads.items():
                self._sliding(table.row(case.name), case, resultants[case].horizontal, load.vertical)

        chapter.section(titled(_PRESSURE))
        chapter.note(_NO_TENSION)
        with chapter.table(titled(T("地盤反力度の照査", "Ground pressure", id="ground_pressure")), CASE) as table:
            pressures = {case: self._bearing(table.row(case.name), case, load) for case, load in loads.items()}
        return Bearing(pressures, advice)

    def _key(self, name: str) -> str:
        return self.base.prefix + name

    def _check(self, row: Row, case: Case, name: str, label: T, condition: Op) -> None:
        row.check(self._key(f"{case.key}_{name}"), self.base.titled(label, case.name), condition)

    def _overturning(self, row: Row, case: Case, resultant: Resultant) -> _EccentricLoad:
        base = self.base
        rules = self.code.substructure
        vertical = row.step("V", VERTICAL, resultant.vertical, key=self._key("vertical_force"), signed=False)
        self.chapter.require(
            vertical > 0,
            base.titled(
                case.name, T("浮力が重量を上回ります", "the buoyancy outweighs it", id="the_buoyancy_outweighs_it")
            ),
        )
        moment = row.quote(resultant.resisting_moment, "Mv") - row.quote(resultant.overturning_moment, "Mh")
        from_centre = base.length / 2 - moment / vertical
        label = T("偏心量", "Eccentricity")
        eccentricity = row.step("e", label, from_centre, M, key=self._key("eccentricity"), signed=True)
        magnitude = row.step("e0", T("絶対値", "Magnitude"), abs(eccentricity))
        divisor = rules.eccentricity_divisor_seismic if case.is_seismic else rules.eccentricity_divisor_normal
        limit = row.step("ea", T("許容偏心量", "Allowable"), base.length / divisor)
        self._check(row, case, "eccentricity", _OVERTURNING, magnitude <= limit)
        return _EccentricLoad(vertical, eccentricity, magnitude)

    def _sliding(self, row: Row, case: Case, horizontal: Cell, vertical: Cell) -> None:
        rules = self.code.substructure
        demand = row.step("H", HORIZONTAL, horizontal, key=self._key("horizontal_force"))
        required = rules.sliding_factor_seismic if case.is_seismic else rules.sliding_factor_normal
        safety_factor = row.quote(required, "Fs", T("安全率", "Safety factor"))
        friction = self.ground.base_friction * row.quote(vertical)
        limit = row.step("Ha", T("許容せん断抵抗力", "Allowable"), friction / safety_factor)
        self._check(row, case, "sliding", _SLIDING, demand <= limit)

    def _bearing(self, row: Row, case: Case, load: _EccentricLoad) -> GroundPressure:
        pressure = self._pressure(row, load)
        increased = self.ground.allowable_pressure * case.combination.increase("ground")
        greatest = row.step("qmax", T("最大", "Greatest"), maximum(pressure.toe, pressure.heel))
        limit = row.step("qa", ALLOWABLE, increased)
        self._check(row, case, "ground", _PRESSURE, greatest <= limit)
        return pressure

    def _pressure(self, row: Row, load: _EccentricLoad) -> GroundPressure:
        base = self.base
        in_contact = minimum(base.length, 3 * (base.length / 2 - load.magnitude))
        least_contact = base.length / 1000  # keeps an overturned structure's book free of errors
        label = T("作用幅", "Contact")
        contact = row.step("X", label, maximum(in_contact, least_contact), key=self._key("contact_length"))
        mean = row.step("qm", T("平均", "Mean"), load.vertical / (contact * base.width), self.code.units.pressure)
        up_to_a_triangle = maximum(minimum(6 * load.eccentricity / contact, 1), -1)
        ratio = row.step("κ", T("偏心率", "Eccentricity ratio"), up_to_a_triangle, decimals=4, signed=True)
        toe = row.step("q1", T("前趾", "Toe"), mean * (1 + ratio), key=self._key("toe_pressure"), signed=False)
        heel = row.step("q2", T("後趾", "Heel"), mean * (1 - ratio), key=self._key("heel_pressure"), signed=False)
        return GroundPressure(contact, toe, heel)
