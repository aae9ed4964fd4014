"""An abutment's weights and buoyancy, with its outline cut into rectangles and triangles."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, T, maximum, where
from xlgen.calc.units import M
from xlgen_layouts.codes import Code
from xlgen_layouts.substructure.abutment.inputs import Abutment, Counterforts
from xlgen_layouts.substructure.abutment.shape import COUNTERFORT, WALL, Batters, Shape
from xlgen_layouts.substructure.cases import Case
from xlgen_layouts.substructure.forces import Force
from xlgen_layouts.substructure.weights import (
    BUOYANCY,
    FOOTING,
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


@dataclass(frozen=True)
class Surcharge:
    """What of it stands over the heel. It takes the factor of earth pressure, where it weighs as where it pushes."""

    weight: Cell
    x: Cell

    def force(self, case: Case) -> Force:
        name = T("後趾上の載荷重", "Surcharge on the heel", id="surcharge")
        return Force(name, case.combination.effect(earth=self.weight), self.x)


@dataclass(frozen=True)
class Weights:
    stem: list[Mass]
    masses: list[Mass]
    """These are all that stand on the base, the stem's among them."""
    concrete: Cell
    surcharge: Surcharge | None
    buoyancy: Cell
    buoyancy_arm: Cell
    submerged_toe: Cell
    """This much of the toe's thickness is under water."""


def write_weights(chapter: Chapter, code: Code, abutment: Abutment, shape: Shape) -> Weights:
    ground = abutment.site.ground
    unit_weight = abutment.concrete.unit_weight
    scales = Scales(code, ("Bz", T("奥行き", "Length")) if isinstance(shape.form, Counterforts) else None)
    chapter.section(WEIGHTS)
    chapter.guide(WEIGHTS_GUIDE)
    chapter.note(T("x は前趾の先端から、y は底面から測る。", "x runs from the tip of the toe, and y from the base."))
    with chapter.table(WEIGHTS, PART) as table:
        stem = [scales.weigh(table.row(part.name), unit_weight, part) for part in _stem(shape)]
        below = [scales.weigh(table.row(part.name), unit_weight, part) for part in _footing(shape)]
        soil = [scales.weigh(table.row(part.name), ground.unit_weight, part) for part in _soil(shape)]
    concrete = concrete_weight(chapter, stem + below)
    surcharge = None
    if soil:
        report_soil_weight(chapter, soil)
        surcharge = _surcharge(chapter, code, shape, over=soil[0])
    buoyancy, arm, submerged_toe = _buoyancy(chapter, Scales(code), shape, ground.water_level)
    return Weights(stem, stem + below + soil, concrete, surcharge, buoyancy, arm, submerged_toe)


def _surcharge(chapter: Chapter, code: Code, shape: Shape, over: Mass) -> Surcharge:
    assert over.x is not None
    weight = code.substructure.surcharge * shape.rear_length * shape.given.width
    label = T("後趾上の地表載荷重", "Surcharge over the heel")
    return Surcharge(chapter.step("Q", label, weight, code.units.force), over.x)


def _buoyancy(chapter: Chapter, scales: Scales, shape: Shape, water_level: Cell) -> tuple[Cell, Cell, Cell]:
    """Returns it, its arm, and the submerged thickness of the toe."""
    with section_on_buoyancy(chapter, water_level):
        thickness = shape.given.footing_thickness
        label = T("前趾の水中部の厚さ", "Submerged thickness of the toe")
        submerged_toe = chapter.step("hwf", label, where(water_level <= thickness, water_level, thickness))
        parts = _submerged(shape, water_level, submerged_toe)
        if isinstance(shape.form, Batters):
            parts += _beside_batters(chapter, shape, shape.form, water_level)
        with chapter.table(BUOYANCY, PART) as table:
            for part in parts:
                scales.displace(table.row(part.name, shown_if=part.shown_if), part)
            whole = table.total("U")
            moment = table.total("MU")
        with chapter.working():
            label = T("浮力の作用位置 ΣMU/ΣU", "Arm of the buoyancy, ΣMU/ΣU")
            arm = chapter.step("xU", label, where(whole > 0, moment / whole, 0), M, signed=False)
        chapter.show(arm)
    return report_buoyancy(chapter, whole), arm, submerged_toe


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
    """Returns it with any counterforts."""
    thickness = shape.given.footing_thickness
    width = shape.given.width
    parts = [Part(FOOTING, shape.base_length * thickness, width, x=shape.base_length / 2, y=thickness / 2)]
    if isinstance(shape.form, Batters):  # the back slopes on, down to the base
        run = shape.rear_length - shape.form.back
        name = T("背面の控除", "Deduct the batter", id="deduct_the_batter")
        parts.append(Part(name, -run * thickness / 2, width, x=shape.base_length - run / 3, y=2 * thickness / 3))
    if isinstance(shape.form, Counterforts):
        parts.append(_counterforts(COUNTERFORT, shape, shape.form, shape.rear_length))
    return parts


def _counterforts(name: T, shape: Shape, counterforts: Counterforts, signed_run: Expr) -> Part:
    """The run is the heel's length, and is negative where the counterforts are taken out of the soil."""
    given = shape.given
    return Part(
        name,
        area=signed_run * given.stem_height / 2,
        length=counterforts.count * counterforts.thickness,
        x=shape.parapet_back + shape.rear_length / 3,
        y=given.footing_thickness + given.stem_height / 3,
    )


def _soil(shape: Shape) -> list[Part]:
    if not shape.has_heel:
        return []
    on_heel = Part(
        T("後趾上の土", "Soil on the heel", id="on_the_heel"),
        area=shape.rear_length * shape.height_above_footing,
        length=shape.given.width,
        x=shape.parapet_back + shape.rear_length / 2,
        y=shape.given.footing_thickness + shape.height_above_footing / 2,
    )
    if isinstance(shape.form, Counterforts):
        name = T("控え壁分の土の控除", "Less the counterforts", id="less_the_counterforts")
        return [on_heel, _counterforts(name, shape, shape.form, -shape.rear_length)]
    return [on_heel]


def _submerged(shape: Shape, water_level: Cell, submerged_toe: Cell) -> list[Part]:
    """Returns the concrete, and the soil on the heel, that lie below the water, as if no face were battered."""
    given = shape.given
    toe = given.toe_length
    base = shape.base_length
    rest = T("竪壁と背面側", "Wall and behind it", id="behind_it")
    return [
        Part(T("前趾", "Toe", id="toe"), toe * submerged_toe, given.width, x=toe / 2),
        Part(rest, (base - toe) * water_level, given.width, x=(base + toe) / 2),
    ]


def _beside_batters(chapter: Chapter, shape: Shape, batters: Batters, water_level: Cell) -> list[Part]:
    """Returns the triangles of water that a gravity wall's faces take off that."""
    given = shape.given
    wets_front = water_level > given.footing_thickness
    with chapter.shown_if(wets_front):
        label = T("フーチング上面からの水位", "Water above the footing")
        over_footing = chapter.step("hu", label, maximum(water_level - given.footing_thickness, 0))
    front_run = batters.front * over_footing / given.stem_height
    back_run = shape.rear_length * water_level / shape.height
    front = T("前面の控除", "Deduct the front", id="deduct_the_front")
    back = T("背面の控除", "Deduct the back", id="deduct_the_back")
    return [
        Part(front, -front_run * over_footing / 2, given.width, given.toe_length + front_run / 3, shown_if=wets_front),
        Part(back, -back_run * water_level / 2, given.width, shape.base_length - back_run / 3),
    ]
