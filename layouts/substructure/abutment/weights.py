"""The chapter of an abutment's weights and buoyancy, with its outline cut into rectangles and triangles."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, maximum, minimum, total
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.inputs import Abutment, Counterforts
from xlgen_layouts.substructure.abutment.shape import COUNTERFORT, WALL, Batters, Shape
from xlgen_layouts.substructure.weights import BUOYANCY, CONCRETE, CONCRETE_WEIGHT, FOOTING, STEM, Mass, Part, weigh

_BACKFILL = T("裏込め土", "Backfill", id="backfill")


@dataclass(frozen=True)
class Weights:
    stem: Mass
    masses: list[Mass]
    """These are all that stand on the base, the stem among them."""
    concrete: Cell
    buoyancy: Cell
    buoyancy_arm: Cell


def write_weights(chapter: Chapter, code: Code, abutment: Abutment, shape: Shape) -> Weights:
    ground = abutment.site.ground
    unit_weight = abutment.concrete.unit_weight
    chapter.note(T("x は前趾の先端から、y は底面から測る。", "x runs from the tip of the toe, and y from the base."))

    chapter.section(CONCRETE)
    stem = weigh(chapter, code, STEM, "s", unit_weight, _stem(shape)).as_mass()
    footing = weigh(chapter, code, FOOTING, "f", unit_weight, _footing(shape)).as_mass()
    masses = [stem, footing]
    if isinstance(shape.form, Counterforts):
        parts = [_counterforts(shape, shape.form, shape.rear_length)]
        masses.append(weigh(chapter, code, COUNTERFORT, "k", unit_weight, parts).as_mass())
    concrete = chapter.step("Wc", CONCRETE_WEIGHT, total(*(mass.weight for mass in masses)), key="concrete_weight")

    if shape.has_heel:
        chapter.section(_BACKFILL)
        masses.append(weigh(chapter, code, _BACKFILL, "e", ground.unit_weight, _soil(shape), "soil_weight").as_mass())

    chapter.section(BUOYANCY)
    submerged = _submerged(shape, ground.water_level)
    buoyancy = weigh(chapter, code, BUOYANCY, "u", code.substructure.water_unit_weight, submerged, "buoyancy")
    return Weights(stem, masses, concrete, buoyancy.size, buoyancy.centroid_arm())


def _stem(shape: Shape) -> list[Part]:
    given = shape.given
    wall = Part(
        WALL,
        area=shape.wall_thickness * given.stem_height,
        length=given.width,
        x=shape.seat_front + shape.wall_thickness / 2,
        y=given.footing_thickness + given.stem_height / 2,
    )
    parapet = Part(
        T("パラペット", "Parapet", id="parapet"),
        area=given.parapet_thickness * given.parapet_height,
        length=given.width,
        x=shape.parapet_back - given.parapet_thickness / 2,
        y=shape.seat_level + given.parapet_height / 2,
    )
    return [wall, parapet, *_wedges(shape, shape.form)] if isinstance(shape.form, Batters) else [wall, parapet]


def _wedges(shape: Shape, batters: Batters) -> list[Part]:
    given = shape.given
    front = Part(
        T("前面の三角形", "Front wedge", id="front_wedge"),
        area=batters.front * given.stem_height / 2,
        length=given.width,
        x=shape.seat_front - batters.front / 3,
        y=given.footing_thickness + given.stem_height / 3,
    )
    back = Part(
        T("背面の三角形", "Back wedge", id="back_wedge"),
        area=batters.back * shape.height_above_footing / 2,
        length=given.width,
        x=shape.parapet_back + batters.back / 3,
        y=given.footing_thickness + shape.height_above_footing / 3,
    )
    return [front, back]


def _footing(shape: Shape) -> list[Part]:
    thickness = shape.given.footing_thickness
    width = shape.given.width
    parts = [Part(FOOTING, shape.base_length * thickness, width, x=shape.base_length / 2, y=thickness / 2)]
    if isinstance(shape.form, Batters):  # the back slopes on, down to the base
        run = shape.rear_length - shape.form.back
        name = T("背面の欠け", "Deduct the batter", id="deduct_the_batter")
        parts.append(Part(name, -run * thickness / 2, width, x=shape.base_length - run / 3, y=2 * thickness / 3))
    return parts


def _counterforts(shape: Shape, counterforts: Counterforts, signed_run: Expr) -> Part:
    """The run is the heel's length, and is negative where the counterforts are taken out of the soil."""
    given = shape.given
    return Part(
        COUNTERFORT,
        area=signed_run * given.stem_height / 2,
        length=counterforts.count * counterforts.thickness,
        x=shape.parapet_back + shape.rear_length / 3,
        y=given.footing_thickness + given.stem_height / 3,
    )


def _soil(shape: Shape) -> list[Part]:
    on_heel = Part(
        T("後趾上の土", "On the heel", id="on_the_heel"),
        area=shape.rear_length * shape.height_above_footing,
        length=shape.given.width,
        x=shape.parapet_back + shape.rear_length / 2,
        y=shape.given.footing_thickness + shape.height_above_footing / 2,
    )
    if isinstance(shape.form, Counterforts):
        return [on_heel, _counterforts(shape, shape.form, -shape.rear_length)]
    return [on_heel]


def _submerged(shape: Shape, water_level: Cell) -> list[Part]:
    """Returns the concrete, and the soil on the heel, that lie below the water."""
    given = shape.given
    toe = given.toe_length
    base = shape.base_length
    parts = [
        Part(T("前趾", "Toe", id="toe"), toe * minimum(water_level, given.footing_thickness), given.width, x=toe / 2),
        Part(
            T("竪壁から後ろ", "Behind it", id="behind_it"), (base - toe) * water_level, given.width, x=(base + toe) / 2
        ),
    ]
    if isinstance(shape.form, Batters):
        over_footing = maximum(water_level - given.footing_thickness, 0)
        front_run = shape.form.front * over_footing / given.stem_height
        back_run = shape.rear_length * water_level / shape.height
        parts += [
            Part(
                T("前面の欠け", "Deduct the front", id="deduct_the_front"),
                -front_run * over_footing / 2,
                given.width,
                x=toe + front_run / 3,
            ),
            Part(
                T("背面の欠け", "Deduct the back", id="deduct_the_back"),
                -back_run * water_level / 2,
                given.width,
                x=base - back_run / 3,
            ),
        ]
    return parts
