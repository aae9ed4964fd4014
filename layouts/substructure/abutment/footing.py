"""The loads on an abutment's toe and heel.

The heel also carries the surcharge and the earth's vertical thrust. That thrust is spread over it as a triangle, which
peaks at the tip. Between counterforts the heel is a continuous slab, and otherwise it is a cantilever.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Expr, Row, T, of
from xlgen_layouts.chapters.reinforced.limits import CASE, MOMENT, SHEAR
from xlgen_layouts.substructure.abutment.counterforts import ContinuousSlab
from xlgen_layouts.substructure.abutment.earth import PlacedThrust
from xlgen_layouts.substructure.abutment.shape import Shape
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.footing import CANTILEVER_GUIDE, FORCES, SIDES, Footing, Overhang, SlabForces, SlabLoad
from xlgen_layouts.substructure.inputs import Ground
from xlgen_layouts.substructure.weights import FOOTING_AND_SOIL

_HEEL_GUIDE = T(
    "自重、土、地表載荷重と土圧の鉛直成分が下向きに、地盤反力が上向きに作用する。断面力は下向きを正とする。",
    "Its weight, the soil, the surcharge and the vertical thrust press it down, and the ground presses it up. Its "
    "forces are positive downward.",
)
_TRIANGLE = T(
    "仮想背面の土圧の鉛直成分 PV は、後趾端で pv となる三角形分布とする。",
    "The vertical thrust PV on the virtual back is spread as a triangle, with pv at the tip.",
)
_CONTINUOUS_HEEL = T(
    "先端の差引き荷重を受ける、控え壁の間の連続版とする。橋軸直角方向の鉄筋が上下面に同量あるものとする。",
    "It spans between the counterforts, under the net load at its tip, with these bars across the bridge "
    "on both faces.",
)


@dataclass(frozen=True)
class HeelLoad(SlabLoad):
    thrusts: Mapping[Case, PlacedThrust]
    """They act on the whole width."""
    plan_area: Expr

    def at_tip(self, row: Row, case: Case) -> Cell:
        thrust = row.quote(self.thrusts[case].thrust.vertical, label=T("土圧の鉛直成分", "Vertical thrust"))
        label = T("後趾端の鉛直土圧", "Thrust, at the tip")
        return row.step("pv", label, 2 * thrust / self.plan_area, case.code.units.pressure)

    def on_cantilever(self, row: Row, case: Case, overhang: Overhang, load: Cell) -> SlabForces:
        uniform = super().on_cantilever(row, case, overhang, load)
        peak = self.at_tip(row, case)
        moment = peak * overhang.length**2 / 3
        shear = peak * overhang.shear_length * (1 - overhang.shear_length / (2 * overhang.length))
        return SlabForces(uniform.moment + moment, uniform.shear + shear, peak)

    def _before_buoyancy(self, case: Case) -> Expr:
        weight = case.weight(self.weight)
        if case.has_live_load:
            weight += case.combination.effect(earth=case.code.substructure.surcharge)
        return weight


@dataclass(frozen=True)
class AbutmentFooting:
    footing: Footing
    shape: Shape
    ground: Ground
    submerged_toe: Cell

    def open_toe(self) -> SlabLoad:
        """Begins the section on the toe, with its load."""
        footing = self.footing
        footing.chapter.section(SIDES["toe"])
        footing.chapter.guide(CANTILEVER_GUIDE)
        label = T("フーチング自重（単位面積当り）", "Weight of the footing, per area")
        own_weight = footing.concrete.unit_weight * footing.thickness
        weight = footing.chapter.step("w1", label, own_weight, footing.code.units.pressure)
        return SlabLoad(weight, self.submerged_toe)

    def open_heel(self, toe: SlabLoad, thrusts: Mapping[Case, PlacedThrust]) -> HeelLoad:
        """Begins the section on the heel, with its load."""
        chapter = self.footing.chapter
        chapter.section(SIDES["heel"])
        chapter.guide(_HEEL_GUIDE)
        chapter.note(_TRIANGLE)
        soil = self.ground.unit_weight * self.shape.height_above_footing
        weight = chapter.step("w2", FOOTING_AND_SOIL, toe.weight + soil)
        return HeelLoad(weight, self.ground.water_level, thrusts, self.shape.given.width * self.shape.rear_length)

    def check_continuous_heel(self, load: HeelLoad, slab: ContinuousSlab) -> None:
        chapter = self.footing.chapter
        units = self.footing.code.units
        chapter.note(_CONTINUOUS_HEEL)
        forces = {}
        with chapter.table(of(SIDES["heel"], FORCES), CASE) as table:
            for case, pressure in self.footing.pressures.items():
                row = table.row(case.name, case.is_worked_out)
                downward = load.uniform(row, case) + load.at_tip(row, case)
                net_load = row.step("wn", T("差引き荷重", "Net load"), downward - row.quote(pressure.heel), signed=True)
                spanning = slab.under(net_load)
                moment = row.step("M", MOMENT, spanning.moment, units.slab_moment, key="heel_moment")
                shear = row.step("S", SHEAR, spanning.shear, units.line_load, key="heel_shear")
                forces[case] = SlabForces(moment, shear)
        self.footing.check_both_faces("heel", forces)
