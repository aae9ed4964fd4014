"""A pier's weights and buoyancy. All act through the centre of the base, and the soil has no inertia."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T, maximum, where
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.footing import SlabLoad
from xlgen_layouts.substructure.pier.inputs import Pier
from xlgen_layouts.substructure.pier.shape import COLUMN, Shape
from xlgen_layouts.substructure.weights import (
    BUOYANCY,
    FOOTING,
    FOOTING_AND_SOIL,
    PART,
    WEIGHTS,
    WEIGHTS_GUIDE,
    Mass,
    Part,
    Scales,
    concrete_weight,
    report_buoyancy,
    report_soil_weight,
    section_on_buoyancy,
)

_SOIL = T("フーチング上の土", "Soil on the footing", id="soil_on_the_footing")
_THROUGH_THE_CENTRE = T(
    "y は底面から測る。どの重量も底面の中心に作用する。土には慣性力を考えない。",
    "y runs from the base. Every weight acts through the centre of the base. The soil has no inertia.",
)


@dataclass(frozen=True)
class Weights:
    stem: list[Mass]
    masses: list[Mass]
    """These are all that stand on the base, the stem's among them."""
    concrete: Cell
    buoyancy: Cell
    column_buoyancy: Cell
    on_slab: SlabLoad


def write_weights(chapter: Chapter, code: Code, pier: Pier, shape: Shape) -> Weights:
    given = shape.given
    ground = pier.ground
    unit_weight = pier.concrete.unit_weight
    scales = Scales(code, ("hz", T("高さ", "Depth")))

    chapter.section(WEIGHTS)
    chapter.guide(WEIGHTS_GUIDE)
    chapter.note(_THROUGH_THE_CENTRE)
    slab = Part(FOOTING, shape.footing_area, given.footing_thickness, y=given.footing_thickness / 2)
    cover = Part(_SOIL, shape.footing_area - shape.column_area, given.soil_cover)
    with chapter.table(WEIGHTS, PART) as table:
        stem = [scales.weigh(table.row(part.name), unit_weight, part) for part in _column_and_cap(shape)]
        footing = scales.weigh(table.row(slab.name), unit_weight, slab)
        soil = scales.weigh(table.row(cover.name), ground.unit_weight, cover)
    concrete = concrete_weight(chapter, [*stem, footing])
    report_soil_weight(chapter, [soil])
    per_area = unit_weight * given.footing_thickness + ground.unit_weight * given.soil_cover
    slab_weight = chapter.step("w1", FOOTING_AND_SOIL, per_area, code.units.pressure)

    with section_on_buoyancy(chapter, ground.water_level):
        label = T("水中にあるフーチングと土の厚さ", "Submerged depth of footing and soil")
        surface = given.footing_thickness + given.soil_cover
        submerged = chapter.step("hu", label, where(ground.water_level <= surface, ground.water_level, surface))
        with chapter.table(BUOYANCY, PART) as table:
            for part in _submerged(shape, ground.water_level, submerged):
                scales.displace(table.row(part.name), part)
            whole = table.total("U")
        buoyancy = report_buoyancy(chapter, whole)
        column_buoyancy = _column_buoyancy(chapter, code, shape, ground.water_level)
    return Weights(stem, [*stem, footing, soil], concrete, buoyancy, column_buoyancy, SlabLoad(slab_weight, submerged))


def _column_and_cap(shape: Shape) -> list[Part]:
    given = shape.given
    column = Part(COLUMN, shape.column_area, given.column_height, y=given.footing_thickness + given.column_height / 2)
    cap_area = given.column_thickness * given.cap_length
    cap = Part(T("梁", "Cap", id="cap"), cap_area, given.cap_height, y=shape.seat_level - given.cap_height / 2)
    return [column, cap]


def _submerged(shape: Shape, water_level: Cell, submerged_depth: Cell) -> list[Part]:
    """`submerged_depth` is that of the footing and the soil on it."""
    above_soil = T("土より上の柱", "Column above the soil", id="column_above_the_soil")
    return [
        Part(T("フーチングと土", "Footing and soil", id="footing_and_soil"), shape.footing_area, submerged_depth),
        Part(above_soil, shape.column_area, water_level - submerged_depth),
    ]


def _column_buoyancy(chapter: Chapter, code: Code, shape: Shape, water_level: Cell) -> Cell:
    wet_height = maximum(water_level - shape.given.footing_thickness, 0)
    buoyancy = code.substructure.water_unit_weight * shape.column_area * wet_height
    return chapter.step("Uc", T("柱に作用する浮力", "Buoyancy of the column alone"), buoyancy, code.units.force)
