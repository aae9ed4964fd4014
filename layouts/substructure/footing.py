"""The toe and the heel of a footing, per metre of its width."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, maximum, minimum, of, where
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import CASE, GROUPS, Case
from xlgen_layouts.substructure.stability import Direction, Pressure
from xlgen_layouts.substructure.stresses import MOMENT, SHEAR, Demand, Stresses

NAMES = {"toe": T("前趾", "Toe"), "heel": T("後趾", "Heel")}
SlabForces = dict[Case, tuple[Cell, Cell]]
_NEGATIVE = T(
    "片持版の負の曲げは反対側の面の引張で、ここでは 0 とする。",
    "A cantilever's negative moment stretches its other face, and counts as 0 here.",
)
_DOWNWARD = T("下向きの等分布荷重", "Uniform load down")


@dataclass(frozen=True)
class Burden:
    """What presses a slab down."""

    weight: Cell
    submerged: Expr
    """The depth of it under water."""
    surcharge: Cell | None = None
    thrusts: Mapping[Case, Cell] | None = None
    """The earth's vertical thrust, on the whole width."""

    def uniform(self, row: Row, code: Code, case: Case) -> Cell:
        load = case.weighing(code, self.weight)
        if self.surcharge is not None and case.state == "loaded":
            load += self.surcharge
        if case.is_wet:
            load -= code.substructure.water_unit_weight * self.submerged
        return row.step("w", _DOWNWARD, load, code.units.pressure, signed=True)

    def at_tip(self, row: Row, code: Code, case: Case, area: Expr) -> Cell | None:
        if self.thrusts is None:
            return None
        label = T("鉛直土圧の三角形荷重", "Vertical earth thrust, at the tip")
        return row.step("pv", label, 2 * row.quote(self.thrusts[case], "PV") / area, code.units.pressure)


@dataclass(frozen=True)
class Footing:
    doc: Chapter
    code: Code
    way: Direction
    thickness: Cell
    pressures: Mapping[Case, Pressure]
    stresses: Stresses

    def cantilever(self, part: str, length: Cell, burden: Burden) -> SlabForces:
        """A toe's forces are positive upward, and a heel's downward."""
        doc, units, name, is_toe = self.doc, self.code.units, self.way.titled(NAMES[part]), part == "toe"
        doc.note(
            T(
                "片持版として幅 1 m で計算する。せん断力は、付け根から厚さの 1/2 "
                "だけ離れた断面で求める。地盤反力は、先端から g の点で qA、そこから X の点で qB である。",
                "It is a cantilever, one metre wide. The shear is taken half its thickness from its root. The ground's "
                "pressure is qA at g from the tip, and qB a length X further on.",
            )
        )
        reach = doc.step(
            "ls",
            T("先端からせん断の照査断面まで", "Tip to the section of shear"),
            maximum(length - self.thickness / 2, 0),
        )
        with doc.table(of(name, T("地盤反力による断面力", "forces from the ground")), CASE) as table:
            lifting = {
                case: self._from_ground(table.row(case.name), case, is_toe, length, reach) for case in self.pressures
            }
        found: SlabForces = {}
        with doc.table(of(name, T("断面力", "forces")), CASE) as table:
            for case, (moment, shear) in lifting.items():
                row, key = table.row(case.name), f"{self.way.prefix}{part}"
                load = burden.uniform(row, self.code, case)
                pressing, pushing = load * length**2 / 2, load * reach
                if (tip := burden.at_tip(row, self.code, case, self.way.width * length)) is not None:
                    pressing, pushing = (
                        pressing + tip * length**2 / 3,
                        pushing + tip * reach * (1 - reach / (2 * length)),
                    )
                found[case] = (
                    row.step(
                        "M",
                        MOMENT,
                        moment - pressing if is_toe else pressing - moment,
                        units.slab_moment,
                        key=f"{key}_moment",
                        signed=True,
                    ),
                    row.step(
                        "S",
                        SHEAR,
                        shear - pushing if is_toe else pushing - shear,
                        units.line_load,
                        key=f"{key}_shear",
                        signed=True,
                    ),
                )
        return found

    def _from_ground(self, row: Row, case: Case, is_toe: bool, length: Cell, reach: Cell) -> tuple[Cell, Cell]:
        ground, units = self.pressures[case], self.code.units
        contact = row.quote(ground.contact)
        near, far = (ground.toe, ground.heel) if is_toe else (ground.heel, ground.toe)
        near, far = (
            row.quote(near, "qA", T("先端側", "Pressure, tip side")),
            row.quote(far, "qB", T("反対側", "Pressure, far side")),
        )
        gap = row.step("g", T("浮き上がる長さ", "Uplift length"), where(near < far, self.way.length - contact, 0))
        slope = row.step("s", T("地盤反力の勾配", "Gradient"), (near - far) / contact, units.unit_weight, signed=True)
        loaded = row.step("l", T("反力を受ける長さ", "Bearing length"), minimum(maximum(length - gap, 0), contact))
        moment = (near - slope * loaded / 2) * loaded * (length - gap) - (near / 2 - slope * loaded / 3) * loaded**2
        moment = row.step("Mg", MOMENT, moment, units.slab_moment, signed=False)
        loaded = row.step(
            "l'",
            T("せん断照査位置までの載荷長", "Bearing length, for shear"),
            minimum(maximum(reach - gap, 0), contact),
        )
        return moment, row.step("Sg", SHEAR, (near - slope * loaded / 2) * loaded, units.line_load, signed=False)

    def check(self, part: str, forces: SlabForces, either_sign: bool = False, crowding: Cell | None = None) -> None:
        """`crowding` gathers the moment of the whole width into an effective one."""
        name, demands = self.way.titled(NAMES[part]), []
        self.doc.note(
            T(
                "常時と地震時のそれぞれで、最大の断面力を照査する。",
                "The greatest normal and seismic forces are checked. ",
            )
            + ("" if either_sign else _NEGATIVE)
        )
        for group, title in GROUPS.items():
            own = [pair for case, pair in forces.items() if case.group == group]
            moments = [abs(moment) for moment, _ in own] if either_sign else [*(moment for moment, _ in own), 0]
            moment = self.doc.work(of(name, title, MOMENT), maximum(*moments))
            if crowding is not None:
                moment = self.doc.quote(
                    moment,
                    f"M{'s' if group == 'seismic' else 'n'}",
                    of(title, T("最大のモーメント", "greatest moment")),
                )
            shear = self.doc.work(of(name, title, SHEAR), maximum(*(abs(shear) for _, shear in own)))
            demands.append(
                Demand(
                    f"{self.way.prefix}{part}_{group}",
                    title,
                    group,
                    moment if crowding is None else crowding * moment,
                    shear,
                )
            )
        self.stresses.strip(self.doc, f"{self.way.prefix}{part}", name, part, self.thickness, demands)
