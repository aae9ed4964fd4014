"""An abutment's stem, as a cantilever from the top of the footing. Its forces follow by statics, per metre."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T, of
from xlgen_layouts.chapters.reinforced.limits import AXIAL, CASE, MOMENT, SHEAR, StressLimits
from xlgen_layouts.chapters.reinforced.strip import Strip, StripForces
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.shape import WALL, Batters, Shape
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import MOVED_MOMENTS, Force, Resultant, add_up, add_up_in_working
from xlgen_layouts.substructure.materials import Concrete, ReinforcedConcrete

_ABOVE_THE_FOOTING = T("フーチングより上の荷重", "Loads above the footing", id="loads_above_the_footing")
_FORCES_GUIDE = T(
    "フーチング上面を固定端とする片持梁である。荷重の求め方は安定計算と同じで、活荷重なしの内訳は作業欄にある。",
    "It is a cantilever from the top of the footing. The loads are found as for stability, and those of the unloaded "
    "case are in the working area.",
)
_STRESSES_GUIDE = T(
    "基部の幅 1 m を許容応力度法で照査する。無筋コンクリートは全断面有効とする。",
    "One metre of its base is checked by working stresses. Plain concrete is taken as uncracked.",
)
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


def write_stem_forces(chapter: Chapter, code: Code, shape: Shape, loads: Mapping[Case, Sequence[Force]]) -> StemBase:
    """The page lists the loads of the loaded and the seismic case. The unloaded one only lacks the live load."""
    chapter.section(T("竪壁基部の断面力", "Forces at the base of the wall", id="wall_forces"))
    chapter.guide(_FORCES_GUIDE)
    resultants = {}
    for case, own in loads.items():
        write = add_up_in_working if case.state == "unloaded" else add_up
        resultants[case] = write(chapter, code, of(_ABOVE_THE_FOOTING, case.name), own)
    thickness = _thickness(chapter, shape)
    middle = chapter.step("xb", T("基部の中心の位置", "Arm of its middle"), shape.given.toe_length + thickness / 2)
    chapter.note(MOVED_MOMENTS)
    with chapter.table(
        of(WALL, T("基部の断面力（幅 1 m 当り）", "forces at its base, per metre", id="forces_at_its_base_per_metre")),
        CASE,
    ) as table:
        forces = {case: _per_metre(table.row(case.name), code, shape, middle, resultants[case]) for case in resultants}
    return StemBase(thickness, forces)


def check_stem(chapter: Chapter, concrete: Concrete, limits: StressLimits, base: StemBase) -> None:
    chapter.section(WALL)
    chapter.guide(_STRESSES_GUIDE)
    if isinstance(concrete, ReinforcedConcrete):
        chapter.note(_SINGLY_REINFORCED)
    cases = [
        StripForces(case.of_member(f"stem_{case.state}"), abs(own.moment), own.shear, own.axial, are_listed=True)
        for case, own in base.forces.items()
    ]
    concrete.check(Strip(chapter, limits, "stem", WALL, base.thickness), "stem", cases, is_first=True)
    chapter.summarise(WALL)


def _thickness(chapter: Chapter, shape: Shape) -> Cell:
    if isinstance(shape.form, Batters):
        label = T("基部の厚さ", "Thickness at its base")
        return chapter.step("tb", label, shape.parapet_back + shape.form.back - shape.given.toe_length)
    return shape.wall_thickness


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
