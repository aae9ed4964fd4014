"""An abutment's section, elevation and plan, with every dimension; and a counterfort's side."""

from dataclasses import replace

from xlgen.calc import Cell, Chapter, Const, Point, Series, T, as_text, joined, minimum, of, sqrt
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import Corners, draw, fitting_scale, with_gaps
from xlgen_layouts.chapters.reinforced.sketches import BARS, bars_in_words
from xlgen_layouts.chapters.views import View, scale_of_views, stated, text_at
from xlgen_layouts.substructure.abutment.inputs import MOST_COUNTERFORTS, Counterforts
from xlgen_layouts.substructure.abutment.shape import COUNTERFORT, WALL, Batters, Shape
from xlgen_layouts.substructure.inputs import WATER
from xlgen_layouts.substructure.weights import FOOTING

_ZERO = Const(0, M)
_TOE = -0.4
_ROOM = 0.42, 0.35
_FACE_LEFT = 0.235
_FACE_WIDTH = 0.14
_PLAN_LEFT = 0.435
_PLAN_SIZE = 0.105, 0.2
_LEVELS = -0.035, -0.06, -0.095
"""These are for the dimension lines under the base."""
_TITLE = T(
    "断面図、{}と平面図（単位 m。{}の幅と平面図は縮尺によらない）",
    "Section, {} and plan, in m. The width of the {} and the plan are not to scale",
)


def general_drawing(chapter: Chapter, shape: Shape, water_level: Cell) -> None:
    scale = scale_of_views(chapter, shape.base_length, shape.height, _ROOM)
    section = View(scale, _TOE)
    face = View(shape.given.width / _FACE_WIDTH, _FACE_LEFT, height_scale=scale)
    series = [*_section(section, shape, water_level), *_widths(section, shape), *_heights(section, shape, water_level)]
    series += [_extension_lines(section, shape), *_face(face, shape), *_plan(shape)]
    second = T("正面図", "front view")
    if isinstance(shape.form, Counterforts):
        series += _counterforts(face, shape, shape.form)
        second = T("背面図", "rear view")
    title = _TITLE.format(second, second)
    draw(chapter, T(title.ja, title.en, id="general_drawing"), series, rows=15, bottom=-0.105)


def sketch_counterfort(chapter: Chapter, shape: Shape, counterforts: Counterforts, arm: Cell) -> None:
    """Draws its side, with the bars along its slope and their lever arm about the middle of the wall."""
    given = shape.given
    label = T("控え壁の図の縮尺", "Scale of the counterfort", id="scale_of_the_counterfort")
    view = View(fitting_scale(chapter, label, shape.base_length / 0.5, shape.height, 0.26), -0.3)
    top = (shape.parapet_back, shape.seat_level)
    tip = (shape.base_length, given.footing_thickness)
    slope = sqrt(given.stem_height**2 + shape.rear_length**2)
    bars_top = shape.seat_level - counterforts.cover * slope / shape.rear_length
    bars_tip = shape.base_length - counterforts.cover * slope / given.stem_height
    middle = shape.parapet_back - shape.wall_thickness / 2
    on_bars = (middle + arm * given.stem_height / slope, given.footing_thickness + arm * shape.rear_length / slope)
    (place,) = view.points([on_bars])
    words = joined(
        "  ", bars_in_words(counterforts.bars), ", ", stated(counterforts.cover.symbol, counterforts.cover), " mm"
    )
    series = [
        view.line(WALL, outline(shape), "solid"),
        view.line(COUNTERFORT, [top, tip], "thin"),
        view.line(BARS, [(shape.parapet_back, bars_top), (bars_tip, given.footing_thickness)], "bold"),
        view.line(arm.label, [(middle, given.footing_thickness), on_bars], "chain"),
        text_at(T("鉄筋量", "Area of the bars", id="area_of_the_bars"), (place[0], place[1] + 0.03), words, "right"),
        text_at(T("距離", "Lever arm", id="lever_arm"), place, joined("  ", stated(arm.symbol, arm), " m"), "right"),
    ]
    draw(chapter, of(COUNTERFORT, T("側面図", "side view", id="side_view")), series, rows=8, bottom=-0.008)


def outline(shape: Shape) -> Corners:
    footing_top = shape.given.footing_thickness
    parapet_front = shape.seat_front + shape.given.seat_width
    toe = [(_ZERO, _ZERO), (_ZERO, footing_top), (shape.given.toe_length, footing_top)]
    seat = [(shape.seat_front, shape.seat_level), (parapet_front, shape.seat_level)]
    parapet = [(parapet_front, shape.height), (shape.parapet_back, shape.height)]
    heel = [(shape.parapet_back, footing_top), (shape.base_length, footing_top)] if shape.has_heel else []
    return [*toe, *seat, *parapet, *heel, (shape.base_length, _ZERO), (_ZERO, _ZERO)]


def ground_surface(view: View, name: T, shape: Shape) -> Series:
    return view.line(name, [(shape.parapet_back, shape.height), (shape.base_length, shape.height)], "thin")


def _section(view: View, shape: Shape, water_level: Cell) -> list[Series]:
    water = view.y(water_level)
    bearing = (view.x(shape.seat_front + shape.given.bearing_offset), view.y(shape.seat_level) + 0.007)
    series = [
        view.line(WALL, outline(shape), "bold"),
        ground_surface(view, T("地表", "Ground", id="ground"), shape),
        Series(WATER, [(_TOE - 0.015, water), (view.x(shape.base_length) + 0.03, water)], "dash"),
        Series(T("支承", "Bearings", id="bearings"), [bearing], "none", marker="triangle"),
        text_at(
            T("水位の記号", "Water mark", id="water_mark"), (view.x(shape.base_length) + 0.014, water + 0.008), "▽"
        ),
        text_at(T("前面", "Front", id="front"), (_TOE - 0.09, view.y(shape.height)), T("前面", "Front")),
        text_at(
            T("背面", "Back", id="back"),
            (view.x(shape.base_length) + 0.035, view.y(shape.height)),
            T("背面", "Back"),
            "above",
        ),
    ]
    if isinstance(shape.form, Counterforts):
        slope = [(shape.parapet_back, shape.seat_level), (shape.base_length, shape.given.footing_thickness)]
        series.append(view.line(COUNTERFORT, slope, "solid"))
    return series


def _widths(view: View, shape: Shape) -> list[Series]:
    given = shape.given
    parapet_front = shape.seat_front + given.seat_width
    over_seat = view.y(shape.seat_level) + 0.027
    over_top = view.y(shape.height) + 0.045
    series = [
        view.width(given.bearing_offset, shape.seat_front, shape.seat_front + given.bearing_offset, over_seat, "left"),
        view.width(given.seat_width, shape.seat_front, parapet_front, over_top, "left"),
        view.width(given.parapet_thickness, parapet_front, shape.parapet_back, over_top, "right"),
        view.width(given.toe_length, _ZERO, given.toe_length, _LEVELS[0]),
        view.width(shape.rear_length, shape.parapet_back, shape.base_length, _LEVELS[0]),
        view.width(shape.wall_thickness, shape.seat_front, shape.parapet_back, _LEVELS[1], "right"),
        view.width(shape.base_length, _ZERO, shape.base_length, _LEVELS[2]),
    ]
    if isinstance(shape.form, Batters):
        series.append(view.width(shape.form.front, given.toe_length, shape.seat_front, _LEVELS[1], "left"))
    return series


def _extension_lines(view: View, shape: Shape) -> Series:
    """They lead from the outline to the dimension lines that stand away from it."""
    right = view.x(shape.base_length) + 0.03
    seat = view.y(shape.seat_level)
    top = view.y(shape.height)
    strokes: list[list[Point]] = [
        [(view.x(shape.parapet_back) + 0.005, seat), (right, seat)],
        [(view.x(shape.base_length), top), (right, top)],
        [(_TOE - 0.035, seat), (view.x(shape.seat_front) - 0.005, seat)],
        [(_TOE, _LEVELS[0]), (_TOE, _LEVELS[2])],
        [(view.x(shape.seat_front), _LEVELS[0]), (view.x(shape.seat_front), _LEVELS[1])],
        [(view.x(shape.parapet_back), -0.005), (view.x(shape.parapet_back), _LEVELS[1])],
        [(view.x(shape.base_length), -0.005), (view.x(shape.base_length), _LEVELS[2])],
    ]
    return Series(T("寸法補助線", "Extension lines", id="extension_lines"), with_gaps(strokes), "dot")


def _heights(view: View, shape: Shape, water_level: Cell) -> list[Series]:
    """The parapet's stands on the right, since the seat's dimensions fill the left."""
    given = shape.given
    left = _TOE - 0.035
    right = view.x(shape.base_length) + 0.03
    return [
        view.height(given.footing_thickness, given.footing_thickness, _ZERO, left, "left"),
        view.height(given.stem_height, shape.seat_level, given.footing_thickness, left, "left"),
        view.height(given.parapet_height, shape.height, shape.seat_level, right, "right"),
        view.height(water_level, water_level, _ZERO, right, "right"),
        view.height(shape.height, shape.height, _ZERO, _FACE_LEFT - 0.035),
    ]


def _face(view: View, shape: Shape) -> list[Series]:
    width = shape.given.width
    border = [(_ZERO, _ZERO), (_ZERO, shape.height), (width, shape.height), (width, _ZERO), (_ZERO, _ZERO)]
    levels = shape.given.footing_thickness, shape.seat_level
    edges = with_gaps(view.points([(_ZERO, level), (width, level)]) for level in levels)
    return [
        view.line(T("外形", "Outline", id="outline"), border, "bold"),
        Series(T("橋座とフーチング", "Seat and footing", id="seat_and_footing"), edges, "thin"),
        text_at(
            T("パラペット", "Parapet", id="parapet"),
            (view.x(width / 2), view.y((shape.seat_level + shape.height) / 2)),
            T("パラペット", "Parapet"),
        ),
        text_at(FOOTING, (view.x(width / 2), view.y(shape.given.footing_thickness / 2)), FOOTING),
        view.width(width, _ZERO, width, _LEVELS[2]),
    ]


def _plan(shape: Shape) -> list[Series]:
    """The toe is on the left, as in the section."""
    length = shape.base_length
    width = shape.given.width
    view = View(length / _PLAN_SIZE[0], _PLAN_LEFT, height_scale=width / _PLAN_SIZE[1])
    name = T("平面図", "Plan", id="plan")
    border = [(_ZERO, _ZERO), (_ZERO, width), (length, width), (length, _ZERO), (_ZERO, _ZERO)]
    faces = shape.given.toe_length, shape.seat_front, shape.seat_front + shape.given.seat_width, shape.parapet_back
    edges = [view.points([(x, _ZERO), (x, width)]) for x in faces]
    if isinstance(shape.form, Counterforts):
        thickness = shape.form.thickness
        gaps = shape.form.count - 1
        for index in range(MOST_COUNTERFORTS):
            middle = thickness / 2 + (width - thickness) * minimum(index / gaps, 1)
            edges.append(view.points([(shape.parapet_back, middle), (length, middle)]))
    along = replace(view.width(length, _ZERO, length, _LEVELS[0]), name=of(name, length.symbol))
    across = replace(view.height(width, width, _ZERO, _PLAN_LEFT - 0.032), name=of(name, width.symbol))
    return [
        view.line(name, border, "bold"),
        Series(of(name, WALL), with_gaps(edges), "thin"),
        text_at(of(name, T("題", "title", id="title")), (view.x(length / 2), _PLAN_SIZE[1]), name, "above"),
        along,
        across,
    ]


def _counterforts(view: View, shape: Shape, counterforts: Counterforts) -> list[Series]:
    """Those beyond the count are drawn over the last."""
    thickness = counterforts.thickness
    spacing = (shape.given.width - thickness) / (counterforts.count - 1)
    foot = shape.given.footing_thickness
    points: list[Point] = []
    for index in range(MOST_COUNTERFORTS):
        left = spacing * minimum(index, counterforts.count - 1)
        right = left + thickness
        points += view.points([(left, foot), (left, shape.seat_level), (right, shape.seat_level), (right, foot)])
    count = joined(COUNTERFORT, f" {counterforts.count.symbol}=", as_text(counterforts.count))
    above = (_FACE_LEFT + _FACE_WIDTH / 2, view.y(shape.height))
    return [
        Series(T("控え壁の背面", "Backs of the counterforts", id="counterfort_backs"), points, "solid"),
        text_at(T("控え壁の枚数", "Count of counterforts", id="counterfort_count"), above, count, "above"),
        view.width(thickness, _ZERO, thickness, _LEVELS[0], "right"),
    ]
