"""The stem, the counterforts and the footing of an abutment."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Row, T, all_of, cosine, maximum, minimum, of, settled, sqrt, where
from xlgen.calc.units import CM2, M2, M
from xlgen_layouts.chapters.required_steel import REQUIRED
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.earth import Face, Thrust
from xlgen_layouts.substructure.abutment.shape import COUNTERFORT, WALL, Counterforts, Shape
from xlgen_layouts.substructure.cases import CASE, CASES, GROUPS, MOVED_MOMENTS, Case, Resultant
from xlgen_layouts.substructure.footing import NAMES, Burden, Footing, SlabForces
from xlgen_layouts.substructure.inputs import Ground
from xlgen_layouts.substructure.stresses import AXIAL, MOMENT, SHEAR, Demand, Stresses, conclude_steel

StemForces = dict[Case, tuple[Cell, Cell, Cell]]


@dataclass(frozen=True)
class Members:
    doc: Chapter
    code: Code
    shape: Shape
    ground: Ground
    stresses: Stresses

    def stem_forces(self, loads: Mapping[Case, Resultant]) -> tuple[Cell, StemForces]:
        """The thickness at its base, and per metre the axial force, the shear and the moment."""
        doc, shape, given, units, found = self.doc, self.shape, self.shape.given, self.code.units, {}
        whole = shape.thickness if shape.batter is None else shape.back + shape.batter - given.toe
        thickness = doc.step("tb", T("基部の厚さ", "Thickness at its base"), whole)
        centre = doc.step("xb", T("基部の中心の距離", "Arm of its middle"), given.toe + thickness / 2)
        doc.note(MOVED_MOMENTS)
        with doc.table(of(WALL, T("基部の断面力（幅 1 m 当り）", "forces at its base, per metre")), CASE) as table:
            for case, load in loads.items():
                row = table.row(case.name)
                down, forward, resisting, overturning = map(row.quote, vars(load).values())
                moment = overturning - forward * given.footing + down * centre - resisting
                found[case] = (
                    row.step("N", AXIAL, down / given.width, units.line_load, key="stem_axial"),
                    row.step("S", SHEAR, forward / given.width, units.line_load, key="stem_shear"),
                    row.step("M", MOMENT, moment / given.width, units.slab_moment, key="stem_moment", signed=True),
                )
        return thickness, found

    def stem(self, thickness: Cell, forces: StemForces) -> None:
        self.doc.subsection(T("応力度", "Stresses"))
        if not self.shape.is_gravity:
            self.doc.note(
                T(
                    "単鉄筋の矩形断面の曲げとして計算し、軸力はコンクリートの応力度にだけ加える。",
                    "It is a singly reinforced section in bending. The axial force adds only to the concrete's stress.",
                )
            )
        sizes = {case: self.doc.work(of(WALL, case.name, MOMENT), abs(own[2])) for case, own in forces.items()}
        demands = [
            Demand(f"stem_{case.state}", case.name, case.group, sizes[case], own[1], own[0])
            for case, own in forces.items()
        ]
        self.stresses.strip(self.doc, "stem", WALL, "stem", thickness, demands)

    def counterforts(self, forts: Counterforts, area: Cell, forces: StemForces, face: Face) -> tuple[Cell, Cell]:
        """Returns what a unit pressure between them gives as a moment and as a shear."""
        doc, given, thickness, bars = self.doc, self.shape.given, self.shape.thickness, self.stresses.concrete.bars
        assert bars is not None
        doc.subsection(COUNTERFORT)
        doc.note(
            T(
                "斜辺に沿う鉄筋が、竪壁の中心まわりのモーメントを受け持つ。控え壁の自重は見込まない。",
                "The bars along its slope take the moment about the wall's middle, with no relief from the "
                "counterforts' weight.",
            )
        )
        spacing = doc.step(
            "sc", T("控え壁の間隔", "Spacing of the counterforts"), (given.width - forts.thickness) / (forts.count - 1)
        )
        lever = (given.rear + thickness / 2) * given.stem / sqrt(given.stem**2 + given.rear**2) - bars.cover
        lever = doc.step("z", T("鉄筋の腕の長さ", "Lever arm of the bars"), lever, M)
        doc.require(
            lever > 0,
            T("控え壁が鉄筋のかぶりより小さくなっています", "the counterforts are smaller than their bars' cover"),
        )
        with doc.table(of(COUNTERFORT, T("鉄筋の応力度", "stress of the bars")), CASE, key_per_row=True) as table:
            for case, (_, _, moment) in forces.items():
                row = table.row(case.name, case.group == "seismic")
                key, pulling = f"counterfort_{case.state}", maximum(row.quote(moment), 0) * spacing
                check = self.stresses.check(
                    row, "bars", key, of(COUNTERFORT, case.name), case.group, pulling / (area * lever)
                )
                row.step("As,req", REQUIRED, pulling / (check.limit * lever), CM2, key=f"{key}_required_bars")
            greatest = table.greatest("As,req")
        conclude_steel(doc, "counterfort", greatest, area)
        doc.subsection(T("控え壁の間の竪壁", "Wall between the counterforts"))
        doc.note(
            T(
                "基部の土圧を受ける連続版とする。鉄筋は両面に同量あるものとする。",
                "It is a continuous slab under the pressure at its base, with these bars on both faces.",
            )
        )
        per_moment = doc.step(
            "cM",
            T("曲げモーメントの係数", "Moment per pressure"),
            spacing**2 / self.code.substructure.continuous_slab_divisor,
            M2,
        )
        per_shear = doc.step("cS", T("せん断力の係数", "Shear per pressure"), (spacing - forts.thickness) / 2)
        with doc.table(of(WALL, T("基部の水平圧力", "pressure at its base")), CASE) as table:
            loads = {
                case.group: self._wall_pressure(table.row(GROUPS[case.group]), case, face)
                for case in (CASES[0], CASES[2])
            }
        demands = [
            Demand(f"wall_{group}", GROUPS[group], group, per_moment * load, per_shear * load)
            for group, load in loads.items()
        ]
        self.stresses.strip(doc, "wall", WALL, "stem", thickness, demands)
        return per_moment, per_shear

    def _wall_pressure(self, row: Row, case: Case, face: Face) -> Cell:
        code, soil = self.code, self.ground.unit_weight * self.shape.above
        horizontal = row.quote(face[case.group].size) * cosine(row.quote(face[case.group].slope))
        inertia = case.shaking(code, self.stresses.concrete.unit_weight * self.shape.thickness)
        load = (
            horizontal * (soil + code.substructure.surcharge)
            if inertia is None
            else case.weighing(code, horizontal) * soil + inertia
        )
        return row.step("p", T("水平圧力", "Pressure"), load, code.units.pressure, signed=False)

    def footing(
        self, footing: Footing, thrusts: Mapping[Case, Thrust], between: tuple[Cell, Cell] | None
    ) -> list[list[Cell]]:
        """Returns the moments of each cantilever."""
        doc, code, given, water = self.doc, self.code, self.shape.given, self.ground.water_level
        doc.section(NAMES["toe"])
        slab = self.stresses.concrete.unit_weight * given.footing
        slab = doc.step("w1", T("フーチングの重量", "Weight of the footing"), slab, code.units.pressure)
        toe = footing.cantilever("toe", given.toe, Burden(slab, minimum(water, given.footing)))
        footing.check("toe", toe)
        if self.shape.is_gravity:
            return [[moment for moment, _ in toe.values()]]
        doc.section(NAMES["heel"])
        weight = doc.step(
            "w2",
            T("フーチングと土の重量", "Weight of footing and soil"),
            slab + self.ground.unit_weight * self.shape.above,
        )
        burden = Burden(
            weight, water, code.substructure.surcharge, {case: thrust.down for case, thrust in thrusts.items()}
        )
        heel = (
            footing.cantilever("heel", given.rear, burden)
            if between is None
            else self._spanning_heel(footing, burden, *between)
        )
        footing.check("heel", heel, either_sign=between is not None)
        return [[moment for moment, _ in slab.values()] for slab in ((toe, heel) if between is None else (toe,))]

    def _spanning_heel(self, footing: Footing, burden: Burden, per_moment: Cell, per_shear: Cell) -> SlabForces:
        doc, code, given, found = self.doc, self.code, self.shape.given, {}
        doc.note(
            T(
                "先端の差引き荷重を受ける、控え壁の間の連続版とする。橋軸直角方向の鉄筋が上下面に同量あるものとする。",
                "It spans between the counterforts, under the net load at its tip, with these bars across the bridge "
                "on both faces.",
            )
        )
        with doc.table(of(NAMES["heel"], T("断面力", "forces")), CASE) as table:
            for case, ground in footing.pressures.items():
                row = table.row(case.name)
                load, tip = burden.uniform(row, code, case), burden.at_tip(row, code, case, given.width * given.rear)
                assert tip is not None
                net = row.step("p", T("差引き荷重", "Net load"), load + tip - row.quote(ground.heel), signed=True)
                found[case] = (
                    row.step("M", MOMENT, per_moment * net, code.units.slab_moment, key="heel_moment"),
                    row.step("S", SHEAR, per_shear * net, code.units.line_load, key="heel_shear"),
                )
        return found


def reversal_advice(members: list[list[Cell]]) -> Expr:
    """A reversal under 1% of a member's greatest moment is passed over."""
    reversed_ = T(
        "竪壁かフーチングに逆向きの曲げが生じる。反対側の面は照査していないので、別に確かめること。",
        "The wall or the footing bends the other way in some case. Its other face is not checked: do so separately.",
    )
    return where(all_of(*(settled(minimum(*own) + maximum(*own) / 100, 6) >= 0 for own in members)), "", reversed_)
