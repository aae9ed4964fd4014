"""An abutment's stem, as a cantilever from the top of the footing. Its forces follow by statics, per metre."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T, of
from xlgen_layouts.chapters.reinforced.limits import AXIAL, CASE, MOMENT, SHEAR, StressLimits
from xlgen_layouts.chapters.reinforced.strip import Strip, StripForces
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.earth import Earth
from xlgen_layouts.substructure.abutment.shape import WALL, Batters, Shape
from xlgen_layouts.substructure.cases import Case, dry_cases
from xlgen_layouts.substructure.forces import MOVED_MOMENTS, Resultant, add_up
from xlgen_layouts.substructure.materials import Concrete, ReinforcedConcrete
from xlgen_layouts.substructure.superstructure import SeatLoads
from xlgen_layouts.substructure.weights import Mass

_SINGLY_REINFORCED = T(
    "単鉄筋の矩形断面の曲げとして計算し、軸力はコンクリートの応力度にだけ加える。",
    "It is a singly reinforced section in bending. The axial force adds only to the concrete's stress.",
)


@dataclass(frozen=True)
class StemForces:
    axial: Cell
    shear: Cell
    moment: Cell


@dataclass(frozen=True)
class StemBase:
    """The section at the top of the footing."""

    thickness: Cell
    forces: Mapping[Case, StemForces]


def write_stem_forces(chapter: Chapter, code: Code, earth: Earth, stem: Mass, seat: SeatLoads) -> StemBase:
    shape = earth.shape
    chapter.subsection(T("フーチングより上の作用力", "Forces above the footing", id="forces_above_the_footing"))
    resultants = {}
    for case, thrust in earth.thrusts_on_stem(chapter, dry_cases(code)).items():
        loads = [stem.force(case), *seat.forces(case), thrust]
        resultants[case] = add_up(chapter, code, of(WALL, case.name), loads, explain=False)
    thickness = _thickness(chapter, shape)
    middle = chapter.step("xb", T("基部の中心の距離", "Arm of its middle"), shape.given.toe_length + thickness / 2)
    chapter.note(MOVED_MOMENTS)
    with chapter.table(
        of(WALL, T("基部の断面力（幅 1 m 当り）", "forces at its base, per metre", id="forces_at_its_base_per_metre")),
        CASE,
    ) as table:
        forces = {case: _per_metre(table.row(case.name), code, shape, middle, resultants[case]) for case in resultants}
    return StemBase(thickness, forces)


def check_stem(chapter: Chapter, concrete: Concrete, limits: StressLimits, base: StemBase) -> None:
    chapter.subsection(T("応力度", "Stresses", id="stresses"))
    if isinstance(concrete, ReinforcedConcrete):
        chapter.note(_SINGLY_REINFORCED)
    cases = []
    for case, forces in base.forces.items():
        moment = chapter.work(of(WALL, case.name, MOMENT), abs(forces.moment))
        cases.append(StripForces(case.of_member(f"stem_{case.state}"), moment, forces.shear, forces.axial))
    concrete.check(Strip(chapter, limits, "stem", WALL, base.thickness), "stem", cases, is_first=True)


def _thickness(chapter: Chapter, shape: Shape) -> Cell:
    label = T("基部の厚さ", "Thickness at its base")
    if isinstance(shape.form, Batters):
        return chapter.step("tb", label, shape.parapet_back + shape.form.back - shape.given.toe_length)
    return chapter.step("tb", label, shape.wall_thickness)


def _per_metre(row: Row, code: Code, shape: Shape, middle: Cell, resultant: Resultant) -> StemForces:
    width = shape.given.width
    vertical = row.quote(resultant.vertical)
    horizontal = row.quote(resultant.horizontal)
    resisting = row.quote(resultant.resisting_moment)
    overturning = row.quote(resultant.overturning_moment)
    moment = overturning - horizontal * shape.given.footing_thickness + vertical * middle - resisting
    return StemForces(
        axial=row.step("N", AXIAL, vertical / width, code.units.line_load, key="stem_axial"),
        shear=row.step("S", SHEAR, horizontal / width, code.units.line_load, key="stem_shear"),
        moment=row.step("M", MOMENT, moment / width, code.units.slab_moment, key="stem_moment", signed=True),
    )
