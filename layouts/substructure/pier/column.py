"""A pier's column at the top of the footing. Its forces follow by statics, and the shared chapter checks them."""

from dataclasses import dataclass

from xlgen.calc import Chapter, Row, T, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.reinforced.column import METHOD, Column, ColumnForces
from xlgen_layouts.chapters.reinforced.column_sections import BarsAllRound, ColumnSection
from xlgen_layouts.chapters.reinforced.limits import AXIAL, CASE, MOMENT, SHEAR, StressLimits
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import Force
from xlgen_layouts.substructure.materials import ReinforcedConcrete
from xlgen_layouts.substructure.pier.directions import Direction
from xlgen_layouts.substructure.pier.drawing import sketch_column
from xlgen_layouts.substructure.pier.inputs import Form
from xlgen_layouts.substructure.pier.shape import COLUMN, Shape
from xlgen_layouts.substructure.pier.weights import Weights
from xlgen_layouts.substructure.stem_figure import stem_diagrams
from xlgen_layouts.substructure.stem_loads import StemFoot, StemLoads
from xlgen_layouts.substructure.weights import uplift

_M2_PER_M = M.named("m²/m", 6)
_GUIDE = T(
    "フーチング上面の断面を、軸力と曲げを受ける鉄筋コンクリート断面として照査する。浮力は軸力を減らす。",
    "Its section at the top of the footing is checked under axial force and bending. Buoyancy lessens the axial force.",
)


@dataclass(frozen=True)
class PierColumn:
    chapter: Chapter
    code: Code
    shape: Shape
    direction: Direction

    def write(self, weights: Weights, concrete: ReinforcedConcrete, limits: StressLimits) -> None:
        chapter = self.chapter
        base = self.direction.base
        cases = [Case(self.code, "loaded"), Case(self.code, "seismic"), Case(self.code, "seismic", is_wet=True)]
        chapter.section(COLUMN)
        chapter.guide(_GUIDE)
        foot = StemFoot(chapter, self.code, self.direction.centre, self.shape.given.footing_thickness)
        foot.explain()
        chapter.show(foot.middle)
        sums = {case: self._loads(foot, case, weights) for case in cases}
        with chapter.table(of(COLUMN, T("基部の断面力", "forces at its base", id="forces_at_its_base")), CASE) as table:
            forces = [self._at_base(table.row(case.name), case, sums[case]) for case in cases]
        chapter.note(METHOD)
        if self.direction.is_along:
            _, seismic, _ = cases
            diagrams = stem_diagrams(
                foot, self._forces(seismic, weights), sums[seismic], forces[1].shear, forces[1].moment, top=0.085
            )
            sketch_column(chapter, self.shape.given, concrete, diagrams)
        Column(chapter, limits, base.titled(COLUMN), self._section(concrete), base.direction).check(forces)
        chapter.summarise(base.titled(COLUMN))

    def _loads(self, foot: StemFoot, case: Case, weights: Weights) -> StemLoads:
        """The page leaves out the dry earthquake's loads, which are the wet one's without the buoyancy."""
        on_page = case.is_wet or not case.is_seismic
        return foot.add_up(of(COLUMN, case.name), self._forces(case, weights), on_page=on_page)

    def _forces(self, case: Case, weights: Weights) -> list[Force]:
        centre = self.direction.centre
        forces = [*(mass.force(case, centre) for mass in weights.stem), *self.direction.seat.forces(case)]
        if case.is_wet:
            forces.append(uplift(case, weights.column_buoyancy, centre))
        return forces

    def _at_base(self, row: Row, case: Case, loads: StemLoads) -> ColumnForces:
        base = self.direction.base
        key = f"{base.prefix}stem"
        axial = row.step("N", AXIAL, loads.vertical, key=f"{key}_axial", signed=False)
        shear = row.step("S", SHEAR, loads.horizontal, key=f"{key}_shear")
        whole = row.quote(loads.of_vertical) + row.quote(loads.of_horizontal)
        moment = row.step("M", MOMENT, whole, self.code.units.moment, key=f"{key}_moment")
        return ColumnForces(case.of_member(f"{key}_{case.key}"), axial, shear, moment)

    def _section(self, concrete: ReinforcedConcrete) -> ColumnSection:
        with self.chapter.working():
            per_metre = self.chapter.step(
                "as", T("柱の主鉄筋量（As1）", "Bars (As1)"), concrete.bars["stem"], _M2_PER_M
            )
        bars = BarsAllRound(self.chapter, per_metre, concrete.cover, self.code.concrete.modular_ratio)
        area = self.shape.column_area
        thickness = self.shape.given.column_thickness
        width = self.shape.given.column_width
        is_along = self.direction.is_along
        match self.shape.given.form:
            case Form.CIRCLE:
                return bars.circle(area, thickness)
            case Form.RECTANGLE:
                return bars.rectangle(area, thickness, width) if is_along else bars.rectangle(area, width, thickness)
            case Form.OVAL:
                return bars.wide_oval(area, thickness, width) if is_along else bars.deep_oval(area, thickness, width)
