"""The areas and levels that a pier's dimensions give."""

from dataclasses import dataclass

from xlgen.calc import PI, Cell, Chapter, Expr, T, all_of, sqrt
from xlgen.calc.units import M2
from xlgen_layouts.substructure.inputs import SHAPE_GUIDE
from xlgen_layouts.substructure.pier.inputs import Dimensions, Form

COLUMN = T("柱", "Column", id="column")
ALONG = T("橋軸方向", "Longitudinal", id="longitudinal")
ACROSS = T("直角方向", "Transverse", id="transverse")


@dataclass(frozen=True)
class Shape:
    given: Dimensions
    column_area: Cell
    footing_area: Cell
    seat_level: Cell

    @property
    def equivalent_thickness(self) -> Expr:
        """This is the side along the bridge of a rectangular column of equal area."""
        return sqrt(self.column_area) if self.given.form is Form.CIRCLE else self.given.column_thickness

    @property
    def equivalent_width(self) -> Expr:
        """This is that rectangle's side across the bridge."""
        if self.given.form is Form.CIRCLE:
            return sqrt(self.column_area)
        return self.column_area / self.given.column_thickness


def write_shape(chapter: Chapter, given: Dimensions, water_level: Cell) -> Shape:
    chapter.guide(SHAPE_GUIDE)
    chapter.show(given.footing_along, given.footing_across, given.footing_thickness)
    chapter.show(given.column_height, given.column_thickness)
    if given.form is not Form.CIRCLE:
        chapter.show(given.column_width)
    chapter.show(given.cap_length, given.cap_height, given.soil_cover)
    column_area = chapter.step("Ac", T("柱の断面積", "Area of the column"), _column_area(given), M2, key="stem_area")
    plan = given.footing_along * given.footing_across
    footing_area = chapter.step("Af", T("フーチングの面積", "Area of the footing"), plan, M2)
    column_top = given.footing_thickness + given.column_height
    seat_level = chapter.step("h1", T("橋座の高さ", "Level of the seat"), column_top + given.cap_height)

    on_footing = all_of(given.column_thickness <= given.footing_along, given.column_width <= given.footing_across)
    chapter.require(
        on_footing,
        T("柱がフーチングからはみ出します", "the column overhangs the footing", id="the_column_overhangs_the_footing"),
    )
    below_cap = all_of(water_level <= column_top, given.soil_cover <= given.column_height)
    chapter.require(
        below_cap,
        T(
            "水位か土が梁に達します",
            "the water or the soil reaches the cap",
            id="the_water_or_the_soil_reaches_the_cap",
        ),
    )
    if given.form is Form.OVAL:
        too_narrow = T(
            "小判形の全幅が厚さより小さくなっています",
            "the oval is narrower than it is thick",
            id="the_oval_is_narrower_than_it_is_thick",
        )
        chapter.require(given.column_thickness <= given.column_width, too_narrow)
    return Shape(given, column_area, footing_area, seat_level)


def _column_area(given: Dimensions) -> Expr:
    thickness = given.column_thickness
    circle = PI * thickness**2 / 4
    match given.form:
        case Form.RECTANGLE:
            return thickness * given.column_width
        case Form.CIRCLE:
            return circle
        case Form.OVAL:
            return circle + thickness * (given.column_width - thickness)
