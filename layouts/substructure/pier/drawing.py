"""A pier from the side, from the front and from above, and the section of its column."""

import math

from xlgen.calc import Cell, Chapter, Const, Expr, Series, T, joined, maximum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import Corners, draw, fitting_scale, symmetric_outline
from xlgen_layouts.chapters.reinforced.sketches import BARS, SECTION, Inset, bars_in_words
from xlgen_layouts.chapters.views import View, arrow_down, arrow_left, scale_of_views, stated, text_at
from xlgen_layouts.substructure.inputs import WATER
from xlgen_layouts.substructure.materials import ReinforcedConcrete
from xlgen_layouts.substructure.pier.inputs import Dimensions, Form, Pier
from xlgen_layouts.substructure.pier.shape import ACROSS, ALONG, COLUMN, Shape
from xlgen_layouts.substructure.weights import FOOTING

_ZERO = Const(0, M)
_ARC_STEPS = 8
_HALF_GAP = 0.08
"""The two elevations stand twice this far apart."""
_ELEVATIONS = T(
    "側面図と正面図（単位 m。点線は地表、破線は水位）",
    "Side and front, in m. The ground is dotted, and the water dashed",
    id="elevations",
)


def general_drawing(chapter: Chapter, pier: Pier, shape: Shape) -> None:
    _elevations(chapter, pier, shape)
    _plan(chapter, shape.given)


def sketch_column(chapter: Chapter, given: Dimensions, concrete: ReinforcedConcrete, diagrams: Inset) -> None:
    """Draws its section, with the bars as a line at their cover."""
    width = given.column_width
    thickness = given.column_thickness
    label = T("柱の図の縮尺", "Scale of the column", id="scale_of_the_column")
    view = View(fitting_scale(chapter, label, width / 0.36, thickness, room=0.17), 0.08)
    right = view.x(width / 2) + 0.02
    words = joined(T("全周 ", "All round, "), bars_in_words(concrete.bars["stem"]))
    cover = joined(stated(concrete.cover.symbol, concrete.cover), " mm")
    series = [
        view.line(COLUMN, _column(given, _ZERO), "solid"),
        view.line(BARS, _column(given, _ZERO, inset=concrete.cover.to(M)), "bold"),
        view.height(thickness, thickness / 2, -thickness / 2, view.x(-width / 2) - 0.03, "left"),
        text_at(T("鉄筋量", "Area of the bars", id="area_of_the_bars"), (right, 0.015), words, "right"),
        text_at(T("かぶり", "Cover", id="cover"), (right, -0.015), cover, "right"),
    ]
    if given.form is not Form.CIRCLE:
        series.append(view.width(width, -width / 2, width / 2, -0.125))
    draw(chapter, of(COLUMN, SECTION) + diagrams.caption, [*series, *diagrams.series], rows=7, bottom=-0.14)


def _elevations(chapter: Chapter, pier: Pier, shape: Shape) -> None:
    given = shape.given
    water_level = pier.ground.water_level
    front_width = maximum(given.footing_across, given.cap_length)
    height = shape.seat_level + pier.deck_height
    scale = scale_of_views(chapter, given.footing_along + front_width, height, room=(0.64, 0.38))
    side = View(scale, -_HALF_GAP - front_width / 2 / scale)
    front = View(scale, _HALF_GAP + given.footing_along / 2 / scale)
    side_outline = _outline(shape, given.footing_along, given.column_thickness, cap=given.column_thickness)
    front_outline = _outline(shape, given.footing_across, given.column_width, cap=given.cap_length)
    column_top = given.footing_thickness + given.column_height
    ground_level = given.footing_thickness + given.soil_cover
    left = side.x(-given.footing_along / 2) - 0.025
    between = side.x(given.footing_along / 2) + 0.02
    right = front.x(front_width / 2) + 0.02
    series = [
        side.line(ALONG, side_outline, "bold"),
        *_surroundings(side, ALONG, given, given.footing_along, water_level),
        front.line(ACROSS, front_outline, "bold"),
        *_surroundings(front, ACROSS, given, given.footing_across, water_level),
        side.height(given.footing_thickness, given.footing_thickness, _ZERO, left, "left"),
        side.height(given.column_height, column_top, given.footing_thickness, left, "left"),
        side.height(given.cap_height, shape.seat_level, column_top, left, "left"),
        side.height(given.soil_cover, ground_level, given.footing_thickness, between, "right"),
        front.height(water_level, water_level, _ZERO, right, "right"),
        front.height(pier.deck_height, height, shape.seat_level, right, "right"),
        front.width(given.cap_length, -given.cap_length / 2, given.cap_length / 2, -0.075),
        arrow_left(T("直角方向の力", "Transverse force", id="force"), (right - 0.07, front.y(height)), 0.06),
        *_offset_reaction(side, ALONG, pier.reaction_offset, shape),
        *_offset_reaction(front, ACROSS, pier.live_offset, shape),
    ]
    draw(chapter, _ELEVATIONS, series, rows=15, bottom=-0.085)


def _offset_reaction(view: View, name: T, offset: Cell, shape: Shape) -> list[Series]:
    seat = view.y(shape.seat_level)
    return [
        arrow_down(of(name, T("反力", "reaction", id="reaction")), (view.x(-offset), seat), 0.045),
        view.width(offset, -offset, _ZERO, seat + 0.035, "left"),
    ]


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
        view.width(footing, -edge, edge, -0.04),
    ]


def _plan(chapter: Chapter, given: Dimensions) -> None:
    along = given.footing_along
    across = given.footing_across
    label = T("平面図の縮尺", "Scale of the plan", id="scale_of_the_plan")
    view = View(fitting_scale(chapter, label, across / 0.6, along, room=0.21), 0.0)
    edge = across / 2
    middle = along / 2
    half_thickness = given.column_thickness / 2
    series = [
        view.line(FOOTING, [(-edge, _ZERO), (edge, _ZERO), (edge, along), (-edge, along), (-edge, _ZERO)], "solid"),
        view.line(COLUMN, _column(given, middle), "bold"),
        view.width(across, -edge, edge, -0.08),
        view.height(
            given.column_thickness, middle + half_thickness, middle - half_thickness, view.x(edge) + 0.03, "right"
        ),
        view.height(along, along, _ZERO, view.x(-edge) - 0.03, "left"),
    ]
    if given.form is not Form.CIRCLE:
        series.append(view.width(given.column_width, -given.column_width / 2, given.column_width / 2, -0.04))
    draw(chapter, T("平面図（単位 m）", "Plan, in m", id="plan"), series, rows=9, bottom=-0.09)


def _column(given: Dimensions, middle: Expr, inset: Expr | None = None) -> Corners:
    """Returns the column in plan, or a line that far inside it. Its ends are square or half circles."""
    tip = given.column_width / 2
    radius = given.column_thickness / 2
    if inset is not None:
        tip, radius = tip - inset, radius - inset
    right_end = [(tip, -radius), (tip, radius)]
    if given.form is not Form.RECTANGLE:
        angles = [math.pi * step / _ARC_STEPS for step in range(_ARC_STEPS + 1)]
        right_end = [(tip - round(1 - math.sin(at), 4) * radius, round(-math.cos(at), 4) * radius) for at in angles]
    left_end = [(-x, -y) for x, y in right_end]
    return [(x, middle + y) for x, y in [*right_end, *left_end, right_end[0]]]
