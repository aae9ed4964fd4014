"""An abutment's stem, as a cantilever from the top of the footing. Its forces follow by statics, per metre."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Row, T, of
from xlgen_layouts.chapters.reinforced.limits import AXIAL, CASE, MOMENT, SHEAR, StressLimits
from xlgen_layouts.chapters.reinforced.sketches import Inset
from xlgen_layouts.chapters.reinforced.strip import Strip, StripForces
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.inputs import InvertedT
from xlgen_layouts.substructure.abutment.shape import WALL, Batters, Shape
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import Force
from xlgen_layouts.substructure.materials import Concrete, ReinforcedConcrete
from xlgen_layouts.substructure.stem_figure import stem_diagrams
from xlgen_layouts.substructure.stem_loads import StemFoot, StemLoads

_ABOVE_THE_FOOTING = T("竪壁基部の作用力", "Loads above the footing", id="loads_above_the_footing")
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
    "単鉄筋の矩形断面の曲げとして計算し、軸力はコンクリートの応力度にだけ加える簡便法による（鉄筋には安全側）。",
    "It is a singly reinforced section in bending. As a simplification the axial force adds only to the concrete's "
    "stress, which is on the safe side for the bars.",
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
    diagrams: Inset | None
    """Only an inverted T has them, whose wall is a cantilever of one thickness."""


def write_stem_forces(chapter: Chapter, code: Code, shape: Shape, loads: Mapping[Case, Sequence[Force]]) -> StemBase:
    """The page lists the loads of the loaded and the seismic case. The unloaded one only lacks the live load."""
    chapter.section(T("竪壁基部の断面力", "Forces at the base of the wall", id="wall_forces"))
    chapter.guide(_FORCES_GUIDE)
    thickness = _thickness(chapter, shape)
    middle = chapter.step("xb", T("基部の中心の位置", "Arm of its middle"), shape.given.toe_length + thickness / 2)
    foot = StemFoot(chapter, code, middle, shape.given.footing_thickness)
    foot.explain()
    sums = {
        case: foot.add_up(of(_ABOVE_THE_FOOTING, case.name), own, on_page=case.state != "unloaded")
        for case, own in loads.items()
    }
    with chapter.table(
        of(WALL, T("基部の断面力（幅 1 m 当り）", "forces at its base, per metre", id="forces_at_its_base_per_metre")),
        CASE,
    ) as table:
        forces = {case: _per_metre(table.row(case.name), code, shape, own) for case, own in sums.items()}
    diagrams = None
    if isinstance(shape.form, InvertedT):
        seismic = Case(code, "seismic")
        at_base = forces[seismic]
        diagrams = stem_diagrams(foot, loads[seismic], sums[seismic], at_base.shear, at_base.moment, top=0.135)
    return StemBase(thickness, forces, diagrams)


def check_stem(chapter: Chapter, concrete: Concrete, limits: StressLimits, base: StemBase) -> None:
    chapter.section(WALL)
    chapter.guide(_STRESSES_GUIDE)
    if isinstance(concrete, ReinforcedConcrete):
        chapter.note(_SINGLY_REINFORCED)
    cases = [
        StripForces(case.of_member(f"stem_{case.state}"), abs(own.moment), own.shear, own.axial)
        for case, own in base.forces.items()
    ]
    concrete.check(Strip(chapter, limits, "stem", WALL, base.thickness, base.diagrams), "stem", cases)
    chapter.summarise(WALL)


def _thickness(chapter: Chapter, shape: Shape) -> Cell:
    if isinstance(shape.form, Batters):
        label = T("基部の厚さ", "Thickness at its base")
        return chapter.step("tb", label, shape.parapet_back + shape.form.back - shape.given.toe_length)
    return shape.wall_thickness


def _per_metre(row: Row, code: Code, shape: Shape, loads: StemLoads) -> StemForces:
    width = shape.given.width
    vertical = row.quote(loads.vertical)
    horizontal = row.quote(loads.horizontal)
    moment = row.quote(loads.of_vertical) + row.quote(loads.of_horizontal)
    return StemForces(
        axial=row.step("N", AXIAL, vertical / width, code.units.line_load, key="stem_axial"),
        shear=row.step("S", SHEAR, horizontal / width, code.units.line_load, key="stem_shear"),
        moment=row.step("M", MOMENT, moment / width, code.units.slab_moment, key="stem_moment", signed=True),
    )
