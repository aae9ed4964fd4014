"""Overturning, sliding and the ground's reaction."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, all_of, maximum, minimum, of, where
from xlgen.calc.units import M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import CASE, HORIZONTAL, VERTICAL, Case, Resultant
from xlgen_layouts.substructure.inputs import Ground


@dataclass(frozen=True)
class Direction:
    prefix: str
    name: T | None
    """An abutment has only one."""
    length: Cell
    width: Cell
    """Of the base, in this direction and across it."""

    def titled(self, first: T, *more: T) -> T:
        if self.name is None:
            return of(first, *more) if more else first
        return of(self.name, first, *more)


@dataclass(frozen=True)
class Pressure:
    """Linear over the length in contact."""

    eccentricity: Cell
    contact: Cell
    toe: Cell
    heel: Cell


@dataclass(frozen=True)
class Stability:
    doc: Chapter
    code: Code
    way: Direction
    ground: Ground

    def write(self, loads: Mapping[Case, Resultant]) -> tuple[dict[Case, Pressure], Expr]:
        """Also a line of advice, which is empty unless a resultant misses the base."""
        doc, way = self.doc, self.way
        doc.section(way.titled(T("転倒", "Overturning")))
        doc.note(
            T("偏心量 e は、底面の中心から前趾の側を正とする。", "The eccentricity e is positive towards the toe.")
        )
        with doc.table(way.titled(T("転倒の照査", "Overturning")), CASE) as table:
            found = {case: self._overturning(table.row(case.name), case, load) for case, load in loads.items()}
        outside = way.titled(
            T(
                "合力が底面の外にあり、転倒する。地盤反力度とフーチングの応力度は意味を持たない。",
                "A resultant falls outside the base, so it overturns. The pressures and footing stresses mean nothing.",
            )
        )
        advice = where(all_of(*(2 * size < way.length for _, _, size in found.values())), "", outside)
        doc.remark(advice)
        doc.section(way.titled(T("滑動", "Sliding")))
        with doc.table(way.titled(T("滑動の照査", "Sliding")), CASE) as table:
            for case, load in loads.items():
                self._sliding(table.row(case.name), case, load.forward, found[case][0])
        doc.section(way.titled(T("地盤反力度", "Ground pressure")))
        doc.note(
            T(
                "地盤は引張に抵抗しない。作用幅 X が底面より短いときは三角形分布になる。q1 は前趾、q2 "
                "は後趾の値である。",
                "The ground takes no tension. Where the contact X is shorter than the base, the pressure is a "
                "triangle. q1 is at the toe, and q2 at the heel.",
            )
        )
        with doc.table(way.titled(T("地盤反力度の照査", "Ground pressure")), CASE) as table:
            return {case: self._pressure(table.row(case.name), case, *found[case]) for case in loads}, advice

    def _check(self, row: Row, case: Case, key: str, label: T, demand: Cell, limit: Cell) -> None:
        row.check(f"{self.way.prefix}{case.key}_{key}", self.way.titled(label, case.name), demand <= limit)

    def _overturning(self, row: Row, case: Case, load: Resultant) -> tuple[Cell, Cell, Cell]:
        way, rules = self.way, self.code.substructure
        down = row.step("V", VERTICAL, load.down, key=f"{way.prefix}vertical_force", signed=False)
        self.doc.require(down > 0, way.titled(case.name, T("浮力が重量を上回ります", "the buoyancy outweighs it")))
        moment = row.quote(load.resisting, "Mv") - row.quote(load.overturning, "Mh")
        offset = row.step(
            "e",
            T("偏心量", "Eccentricity"),
            way.length / 2 - moment / down,
            M,
            key=f"{way.prefix}eccentricity",
            signed=True,
        )
        size = row.step("e0", T("絶対値", "Magnitude"), abs(offset))
        limit = way.length / getattr(rules, f"eccentricity_divisor_{case.group}")
        self._check(
            row,
            case,
            "eccentricity",
            T("転倒", "Overturning"),
            size,
            row.step("ea", T("許容偏心量", "Allowable"), limit),
        )
        return down, offset, size

    def _sliding(self, row: Row, case: Case, forward: Cell, down: Cell) -> None:
        forward = row.step("H", HORIZONTAL, forward, key=f"{self.way.prefix}horizontal_force")
        factor = row.quote(
            getattr(self.code.substructure, f"sliding_factor_{case.group}"), "Fs", T("安全率", "Safety factor")
        )
        limit = row.step("Ha", T("許容せん断抵抗力", "Allowable"), self.ground.friction * row.quote(down) / factor)
        self._check(row, case, "sliding", T("滑動", "Sliding"), forward, limit)

    def _pressure(self, row: Row, case: Case, down: Cell, offset: Cell, size: Cell) -> Pressure:
        way, unit, limit = self.way, self.code.units.pressure, self.ground.allowable
        # The least contact keeps an overturned structure's book free of errors.
        contact = maximum(minimum(way.length, 3 * (way.length / 2 - size)), way.length / 1000)
        contact = row.step("X", T("作用幅", "Contact"), contact, key=f"{way.prefix}contact_length")
        mean = row.step("qm", T("平均", "Mean"), down / (contact * way.width), unit)
        tilt = row.step(
            "κ",
            T("偏心率", "Eccentricity ratio"),
            maximum(minimum(6 * offset / contact, 1), -1),
            decimals=4,
            signed=True,
        )
        toe = row.step("q1", T("前趾", "Toe"), mean * (1 + tilt), key=f"{way.prefix}toe_pressure", signed=False)
        heel = row.step("q2", T("後趾", "Heel"), mean * (1 - tilt), key=f"{way.prefix}heel_pressure", signed=False)
        allowed = limit * self.code.substructure.ground_seismic_increase if case.group == "seismic" else limit
        greatest = row.step("qmax", T("最大", "Greatest"), maximum(toe, heel))
        self._check(
            row,
            case,
            "ground",
            T("地盤反力度", "Ground pressure"),
            greatest,
            row.step("qa", T("許容値", "Allowable"), allowed),
        )
        return Pressure(offset, contact, toe, heel)
