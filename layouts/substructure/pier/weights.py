"""The chapter of a pier's weights and buoyancy. All act through the centre of the base, and the soil has no inertia."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, maximum, minimum
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.footing import SlabLoad
from xlgen_layouts.substructure.forces import Force
from xlgen_layouts.substructure.pier.inputs import Pier
from xlgen_layouts.substructure.pier.shape import COLUMN, Shape
from xlgen_layouts.substructure.weights import (
    BUOYANCY,
    CONCRETE,
    CONCRETE_WEIGHT,
    FOOTING,
    FOOTING_AND_SOIL,
    STEM,
    Mass,
    Part,
    weigh,
)

_SOIL = T("フーチング上の土", "Soil on the footing", id="soil_on_the_footing")
_THROUGH_THE_CENTRE = T(
    "y は底面から測る。どの重量も底面の中心に作用する。",
    "y runs from the base. Every weight acts through the centre of the base.",
)


@dataclass(frozen=True)
class Weights:
    stem: Cell
    stem_centroid: Cell
    footing: Cell
    footing_centroid: Cell
    concrete: Cell
    soil: Cell
    buoyancy: Cell
    column_buoyancy: Cell
    on_slab: SlabLoad

    def of_stem(self, case: Case, centre: Expr) -> Force:
        return Mass(STEM, self.stem, centre, self.stem_centroid).force(case)

    def of_footing_and_soil(self, case: Case, centre: Expr) -> list[Force]:
        footing = Mass(FOOTING, self.footing, centre, self.footing_centroid)
        return [footing.force(case), Force(_SOIL, case.weight(self.soil), centre)]


def write_weights(chapter: Chapter, code: Code, pier: Pier, shape: Shape) -> Weights:
    given = shape.given
    ground = pier.ground
    unit_weight = pier.concrete.unit_weight
    chapter.note(_THROUGH_THE_CENTRE)

    chapter.section(CONCRETE)
    stem = weigh(chapter, code, STEM, "s", unit_weight, _column_and_cap(shape))
    stem_centroid = stem.centroid_height()
    slab = Part(FOOTING, shape.footing_area, given.footing_thickness, y=given.footing_thickness / 2)
    footing = weigh(chapter, code, FOOTING, "f", unit_weight, [slab])
    footing_centroid = footing.centroid_height()
    concrete = chapter.step("Wc", CONCRETE_WEIGHT, stem.size + footing.size, key="concrete_weight")

    chapter.section(_SOIL)
    cover = Part(
        T("柱のまわり", "Round the column", id="round_the_column"),
        shape.footing_area - shape.column_area,
        given.soil_cover,
    )
    soil = weigh(chapter, code, _SOIL, "e", ground.unit_weight, [cover], "soil_weight")
    per_area = unit_weight * given.footing_thickness + ground.unit_weight * given.soil_cover
    slab_weight = chapter.step("w1", FOOTING_AND_SOIL, per_area, code.units.pressure)

    chapter.section(BUOYANCY)
    submerged_depth = minimum(ground.water_level, given.footing_thickness + given.soil_cover)
    buoyancy = _buoyancy(chapter, code, shape, ground.water_level, submerged_depth)
    column_buoyancy = _column_buoyancy(chapter, code, shape, ground.water_level)
    on_slab = SlabLoad(slab_weight, submerged_depth)
    return Weights(
        stem.size,
        stem_centroid,
        footing.size,
        footing_centroid,
        concrete,
        soil.size,
        buoyancy,
        column_buoyancy,
        on_slab,
    )


def _column_and_cap(shape: Shape) -> list[Part]:
    given = shape.given
    column = Part(COLUMN, shape.column_area, given.column_height, y=given.footing_thickness + given.column_height / 2)
    cap_area = given.column_thickness * given.cap_length
    cap = Part(T("梁", "Cap", id="cap"), cap_area, given.cap_height, y=shape.seat_level - given.cap_height / 2)
    return [column, cap]


def _buoyancy(chapter: Chapter, code: Code, shape: Shape, water_level: Cell, submerged_depth: Expr) -> Cell:
    """`submerged_depth` is that of the footing and the soil on it."""
    parts = [
        Part(T("フーチングと土", "Footing and soil", id="footing_and_soil"), shape.footing_area, submerged_depth),
        Part(
            T("土より上の柱", "Column above the soil", id="column_above_the_soil"),
            shape.column_area,
            water_level - submerged_depth,
        ),
    ]
    return weigh(chapter, code, BUOYANCY, "u", code.substructure.water_unit_weight, parts, "buoyancy").size


def _column_buoyancy(chapter: Chapter, code: Code, shape: Shape, water_level: Cell) -> Cell:
    wet_height = maximum(water_level - shape.given.footing_thickness, 0)
    buoyancy = code.substructure.water_unit_weight * shape.column_area * wet_height
    return chapter.step("Uc", T("柱だけの浮力", "Buoyancy of the column alone"), buoyancy, code.units.force)
