"""A pier from the side, from the front and from above."""

import math

from xlgen.calc import Cell, Chapter, Const, Series, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import Corners, fitting_scale, symmetric_outline
from xlgen_layouts.chapters.views import WIDTH_SHARE, View, draw_views, scale_of_views
from xlgen_layouts.substructure.inputs import GENERAL_DRAWING, WATER
from xlgen_layouts.substructure.pier.inputs import Dimensions, Form
from xlgen_layouts.substructure.pier.shape import ACROSS, ALONG, COLUMN, Shape
from xlgen_layouts.substructure.weights import FOOTING

_ZERO = Const(0, M)
_ARC_STEPS = 8
_ELEVATIONS = T(
    "側面図と正面図（点線は地表、破線は水位）",
    "Side and front. The ground is dotted, and the water dashed",
    id="side_and_front_the_ground_is_dotted_and_the_water_dashed",
)


def general_drawing(chapter: Chapter, shape: Shape, water_level: Cell) -> None:
    chapter.section(GENERAL_DRAWING)
    _elevations(chapter, shape, water_level)
    _plan(chapter, shape.given)


def _elevations(chapter: Chapter, shape: Shape, water_level: Cell) -> None:
    given = shape.given
    front_width = maximum(given.footing_across, given.cap_length)
    scale = scale_of_views(chapter, 0.9 * (given.footing_along + front_width), shape.seat_level)
    side = View(scale, -0.06 - front_width / 2 / scale)
    front = View(scale, 0.06 + given.footing_along / 2 / scale)
    side_outline = _outline(shape, given.footing_along, given.column_thickness, cap=given.column_thickness)
    front_outline = _outline(shape, given.footing_across, given.column_width, cap=given.cap_length)
    column_top = given.footing_thickness + given.column_height
    left = side.x(-given.footing_along / 2) - 0.08
    series = [
        side.line(ALONG, side_outline, "bold"),
        *_surroundings(side, ALONG, given, given.footing_along, water_level),
        front.line(ACROSS, front_outline, "bold"),
        *_surroundings(front, ACROSS, given, given.footing_across, water_level),
        side.height(given.footing_thickness, given.footing_thickness, _ZERO, left),
        side.height(given.column_height, column_top, given.footing_thickness, left),
        side.height(given.cap_height, shape.seat_level, column_top, left),
    ]
    draw_views(chapter, _ELEVATIONS, series)


def _outline(shape: Shape, footing: Cell, column: Cell, cap: Cell) -> Corners:
    """The three cells are the widths in this view."""
    footing_top = shape.given.footing_thickness
    column_top = footing_top + shape.given.column_height
    return symmetric_outline(
        [
            (footing / 2, _ZERO),
            (footing / 2, footing_top),
            (column / 2, footing_top),
            (column / 2, column_top),
            (cap / 2, column_top),
            (cap / 2, shape.seat_level),
        ]
    )


def _surroundings(view: View, name: T, given: Dimensions, footing: Cell, water_level: Cell) -> list[Series]:
    """Draws the water, the ground and the footing's dimension line."""
    edge = footing / 2
    ground_level = given.footing_thickness + given.soil_cover
    return [
        view.line(name + " " + WATER, [(-edge, water_level), (edge, water_level)], "dash"),
        view.line(name + T(" 地表", " ground", id=" ground"), [(-edge, ground_level), (edge, ground_level)], "dot"),
        view.width(footing, -edge, edge, -0.045),
    ]


def _plan(chapter: Chapter, given: Dimensions) -> None:
    along = given.footing_along
    across = given.footing_across
    scale = fitting_scale(
        chapter, T("平面図の縮尺", "Scale of the plan", id="scale_of_the_plan"), across / WIDTH_SHARE, along, room=0.25
    )
    view = View(scale, Const(0))
    edge = across / 2
    middle = along / 2
    half_thickness = given.column_thickness / 2
    right_end = _column_end(given)
    left_end = [(-x, -y) for x, y in right_end]
    column = [(x, middle + y) for x, y in [*right_end, *left_end, right_end[0]]]
    series = [
        view.line(FOOTING, [(-edge, _ZERO), (edge, _ZERO), (edge, along), (-edge, along), (-edge, _ZERO)], "solid"),
        view.line(COLUMN, column, "bold"),
        view.width(given.column_width, -given.column_width / 2, given.column_width / 2, -0.035),
        view.width(across, -edge, edge, -0.075),
        view.height(given.column_thickness, middle + half_thickness, middle - half_thickness, view.x(edge) + 0.03),
        view.height(along, along, _ZERO, view.x(edge) + 0.1),
    ]
    draw_views(chapter, T("平面図", "Plan", id="plan"), series, rows=10)


def _column_end(given: Dimensions) -> Corners:
    """Returns the right end of the column in plan, about its centre. It is square or a half circle."""
    tip = given.column_width / 2
    radius = given.column_thickness / 2
    if given.form is Form.RECTANGLE:
        return [(tip, -radius), (tip, radius)]
    angles = [math.pi * step / _ARC_STEPS for step in range(_ARC_STEPS + 1)]
    return [(tip - round(1 - math.sin(angle), 4) * radius, round(-math.cos(angle), 4) * radius) for angle in angles]
