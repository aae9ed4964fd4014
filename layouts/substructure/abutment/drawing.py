"""An abutment's section, with its dimensions."""

from xlgen.calc import Cell, Chapter, Const, Series, T
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import Corners
from xlgen_layouts.chapters.views import View, draw_views, scale_of_views
from xlgen_layouts.substructure.abutment.inputs import Counterforts
from xlgen_layouts.substructure.abutment.shape import COUNTERFORT, Batters, Shape
from xlgen_layouts.substructure.inputs import GENERAL_DRAWING, WATER
from xlgen_layouts.substructure.weights import STEM

_ZERO = Const(0, M)
_PARTS_LEVEL = -0.035
_OVERALL_LEVEL = -0.075


def general_drawing(chapter: Chapter, shape: Shape, water_level: Cell) -> None:
    chapter.section(GENERAL_DRAWING)
    given = shape.given
    scale = scale_of_views(chapter, shape.base_length, shape.height)
    view = View(scale, -shape.base_length / 2 / scale)
    left_end = -0.05 * scale
    right_end = shape.base_length + 0.06 * scale
    bearings = shape.seat_front + given.bearing_offset
    arrow = [(bearings, shape.seat_level + 0.05 * scale), (bearings, shape.seat_level)]
    series = [
        view.line(STEM, _outline(shape), "bold"),
        view.line(
            T("地表", "Ground", id="ground"), [(shape.parapet_back, shape.height), (right_end, shape.height)], "solid"
        ),
        view.line(WATER, [(left_end, water_level), (right_end, water_level)], "dash", "hw"),
        view.line(T("反力", "Reaction", id="reaction"), arrow, "solid", "R"),
        *_dimension_lines(view, shape),
    ]
    if isinstance(shape.form, Batters):
        series.append(view.width(shape.form.front, given.toe_length, shape.seat_front, _PARTS_LEVEL))
    if isinstance(shape.form, Counterforts):
        slope = [(shape.parapet_back, shape.seat_level), (shape.base_length, given.footing_thickness)]
        series.append(view.line(COUNTERFORT, slope, "solid"))
    draw_views(
        chapter,
        T("断面図（左が橋の側）", "Section. The bridge is on the left", id="section_the_bridge_is_on_the_left"),
        series,
    )


def _outline(shape: Shape) -> Corners:
    footing_top = shape.given.footing_thickness
    parapet_front = shape.seat_front + shape.given.seat_width
    toe = [(_ZERO, _ZERO), (_ZERO, footing_top), (shape.given.toe_length, footing_top)]
    seat = [(shape.seat_front, shape.seat_level), (parapet_front, shape.seat_level)]
    parapet = [(parapet_front, shape.height), (shape.parapet_back, shape.height)]
    heel = [(shape.parapet_back, footing_top), (shape.base_length, footing_top)] if shape.has_heel else []
    return [*toe, *seat, *parapet, *heel, (shape.base_length, _ZERO), (_ZERO, _ZERO)]


def _dimension_lines(view: View, shape: Shape) -> list[Series]:
    given = shape.given
    left = view.origin - 0.13
    right = view.x(shape.base_length) + 0.09
    return [
        view.width(given.toe_length, _ZERO, given.toe_length, _PARTS_LEVEL),
        view.width(shape.rear_length, shape.parapet_back, shape.base_length, _PARTS_LEVEL),
        view.width(shape.wall_thickness, shape.seat_front, shape.parapet_back, _PARTS_LEVEL),
        view.width(shape.base_length, _ZERO, shape.base_length, _OVERALL_LEVEL),
        view.height(shape.height, shape.height, _ZERO, right),
        view.height(given.footing_thickness, given.footing_thickness, _ZERO, left),
        view.height(given.stem_height, shape.seat_level, given.footing_thickness, left),
        view.height(given.parapet_height, shape.height, shape.seat_level, left),
    ]
