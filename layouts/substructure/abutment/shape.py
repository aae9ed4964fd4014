"""The levels and distances that an abutment's dimensions give. x runs from the tip of the toe, and y from the base."""

from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, T
from xlgen_layouts.substructure.abutment.inputs import Abutment, Counterforts, Dimensions, Gravity, InvertedT
from xlgen_layouts.substructure.inputs import SHAPE_GUIDE

COUNTERFORT = T("控え壁", "Counterfort", id="counterfort")
WALL = T("竪壁", "Wall", id="wall")


@dataclass(frozen=True)
class Batters:
    """The runs of a gravity wall's two faces, down to the top of its footing."""

    front: Cell
    back: Cell


@dataclass(frozen=True)
class Shape:
    given: Dimensions
    rear_length: Cell
    seat_level: Cell
    height: Cell
    height_above_footing: Cell
    wall_thickness: Cell
    seat_front: Cell
    parapet_back: Cell
    base_length: Cell
    form: Batters | InvertedT | Counterforts

    @property
    def has_heel(self) -> bool:
        return not isinstance(self.form, Batters)


def write_shape(chapter: Chapter, abutment: Abutment) -> Shape:
    chapter.guide(SHAPE_GUIDE)
    _show_dimensions(chapter, abutment)
    shape = _derive(chapter, abutment)
    given = abutment.dimensions
    water_level = abutment.site.ground.water_level
    chapter.require(
        given.bearing_offset < given.seat_width,
        T("支承が橋座の外にあります", "the bearings are off the seat", id="the_bearings_are_off_the_seat"),
    )
    chapter.require(
        water_level <= shape.seat_level,
        T("水位が橋座より高くなっています", "the water is above the seat", id="the_water_is_above_the_seat"),
    )
    if isinstance(shape.form, Counterforts):
        chapter.show(shape.form.count, shape.form.thickness)
        fit = shape.form.count * shape.form.thickness < given.width
        chapter.require(
            fit,
            T(
                "控え壁が幅に納まりません",
                "the counterforts do not fit the width",
                id="the_counterforts_do_not_fit_the_width",
            ),
        )
    return shape


def _show_dimensions(chapter: Chapter, abutment: Abutment) -> None:
    given = abutment.dimensions
    chapter.show(given.width, given.footing_thickness, given.stem_height, given.parapet_height)
    chapter.show(given.toe_length, given.seat_width, given.parapet_thickness, given.bearing_offset)
    chapter.show(abutment.rear_length)
    if isinstance(abutment.form, Gravity):
        chapter.show(abutment.form.front_batter)


def _derive(chapter: Chapter, abutment: Abutment) -> Shape:
    given = abutment.dimensions
    rear = abutment.rear_length
    seat_level = chapter.step("h1", T("橋座の高さ", "Level of the seat"), given.footing_thickness + given.stem_height)
    height = chapter.step("h0", T("全高", "Overall height"), seat_level + given.parapet_height)
    label = T("フーチング上面から天端までの高さ", "Height above the footing")
    above_footing = chapter.step("h2", label, height - given.footing_thickness)
    thickness = chapter.step("t", T("竪壁の厚さ", "Thickness of the wall"), given.seat_width + given.parapet_thickness)
    seat_front = given.toe_length
    if isinstance(abutment.form, Gravity):
        label = T("前趾先端から橋座前面までの距離", "Toe to the seat's edge")
        seat_front = chapter.step("b4", label, given.toe_length + abutment.form.front_batter)
    label = T("前趾先端から竪壁背面までの距離", "Toe to the parapet's back")
    back = chapter.step("b3", label, seat_front + thickness)
    base_length = chapter.step("B", T("底面幅", "Length of the base"), back + rear, key="base_width")
    form: Batters | InvertedT | Counterforts
    if isinstance(abutment.form, Gravity):
        label = T("フーチング上面での背面の張出し", "Run of the back, down to the footing's top")
        form = Batters(abutment.form.front_batter, chapter.step("b5", label, rear * above_footing / height))
    else:
        form = abutment.form
    return Shape(given, rear, seat_level, height, above_footing, thickness, seat_front, back, base_length, form)
