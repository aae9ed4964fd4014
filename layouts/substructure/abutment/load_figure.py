"""Where an abutment's weights and reactions act, and the earth's pressure on its stem in an earthquake."""

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, as_text, joined, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import draw
from xlgen_layouts.chapters.earth_pressure.thrust import THRUST, Thrust
from xlgen_layouts.chapters.views import View, arrow_down, arrow_left, stated, text_at
from xlgen_layouts.substructure.abutment.drawing import outline
from xlgen_layouts.substructure.abutment.inputs import InvertedT
from xlgen_layouts.substructure.abutment.shape import WALL, Shape
from xlgen_layouts.substructure.abutment.weights import Weights

_ZERO = Const(0, M)
_LEFT = -0.4
_RIGHT = 0.17
_BASE = 0.38
_STEM_BASE = 0.17
_HEIGHT = 0.22
_DEPTH = 0.07
_TITLE = T(
    "荷重の作用位置（●: 重心{}）と、地震時に竪壁に作用する土圧（模式図）",
    "The loads (●: a centroid{}), and the seismic pressure. Not to scale",
    id="loads",
)
_BY_PLACE = T("の x, y、単位 m", "'s x, y in m")
_BY_ROW = T("、数字は重量の表の行", ", with its row of weights")


def draw_loads(chapter: Chapter, shape: Shape, weights: Weights, bearing_arm: Cell, on_stem: Thrust) -> None:
    height_scale = shape.height / _HEIGHT
    left = View(shape.base_length / _BASE, _LEFT, height_scale)
    right = View(shape.base_length / _STEM_BASE, _RIGHT, height_scale)
    title = _TITLE.format(_BY_PLACE if isinstance(shape.form, InvertedT) else _BY_ROW)
    draw(
        chapter,
        title,
        [*_weights(left, shape, weights, bearing_arm), *_stem(right, shape, on_stem)],
        rows=8,
        bottom=-0.03,
    )


def _weights(view: View, shape: Shape, weights: Weights, bearing_arm: Cell) -> list[Series]:
    places = [(mass.x, mass.y) for mass in weights.masses if mass.x is not None and mass.y is not None]
    centroids = view.points(places)
    labels: list[Expr | str] = [joined("  (", as_text(x), ", ", as_text(y), ")") for x, y in places]
    if not isinstance(shape.form, InvertedT):  # its centroids are too close together for their coordinates
        labels = [f"  {row}" for row in range(1, len(places) + 1)]
    seat = joined(stated(bearing_arm.symbol, bearing_arm), ", ", stated(shape.seat_level.symbol, shape.seat_level))
    (bearing,) = view.points([(bearing_arm, shape.seat_level)])
    axes: list[Point] = [(_LEFT, _HEIGHT / 2), (_LEFT, 0), (_LEFT + _BASE + 0.05, 0)]
    soil = [(shape.parapet_back, shape.height), (shape.base_length, shape.height), (shape.base_length, _ZERO)]
    blocks = [
        (shape.given.toe_length, shape.given.footing_thickness),
        (shape.parapet_back, shape.given.footing_thickness),
    ]
    return [
        view.line(WALL, outline(shape), "bold"),
        view.line(T("土", "Soil", id="soil"), soil if shape.has_heel else soil[:2], "thin"),
        view.line(T("区分", "Division", id="division"), blocks, "thin"),
        Series(T("座標軸", "Axes", id="axes"), axes, "thin", ["y ", "O ", ""], "left"),
        text_at(T("x 軸", "x axis", id="x_axis"), axes[-1], " x", "right"),
        Series(T("重心", "Centroids", id="centroids"), centroids, "none", labels, "right", "circle"),
        text_at(T("支承の位置", "The bearings", id="seat"), (bearing[0] - 0.005, bearing[1] + 0.035), seat, "left"),
        arrow_down(T("反力", "Reactions", id="reactions"), bearing, 0.05),
        text_at(T("反力の記号", "Their symbols", id="symbols"), (bearing[0], bearing[1] + 0.07), "Vd, Vl", "left"),
        arrow_left(T("水平力", "Horizontal force", id="push"), (bearing[0] - 0.045, bearing[1] + 0.008), 0.045),
        text_at(T("水平力の記号", "Its symbol", id="push_symbol"), (bearing[0] - 0.035, bearing[1]), "H", "below"),
    ]


def _stem(view: View, shape: Shape, thrust: Thrust) -> list[Series]:
    back = view.x(shape.parapet_back if shape.has_heel else shape.base_length)
    foot = view.y(shape.given.footing_thickness)
    diagram: list[Point] = [(back, _HEIGHT), (back + _DEPTH, foot), (back, foot), (back, _HEIGHT)]
    base_pressure = thrust.diagram.foot
    horizontal = thrust.horizontal
    return [
        view.line(of(WALL, THRUST), outline(shape), "bold"),
        Series(THRUST, diagram, "thin"),
        text_at(
            T("下端", "Foot", id="foot"),
            (back + _DEPTH, foot + 0.014),
            stated(base_pressure.symbol, base_pressure),
            "right",
        ),
        arrow_left(
            T("合力", "Resultant", id="resultant"),
            (back, view.y(thrust.level)),
            _DEPTH,
            stated(horizontal.symbol, horizontal),
        ),
        text_at(
            T("作用高さ", "Its height", id="level"),
            (back + _DEPTH, view.y(thrust.level) + 0.025),
            stated(thrust.level.symbol, thrust.level),
            "right",
        ),
        view.height(shape.height_above_footing, shape.height, shape.given.footing_thickness, _RIGHT - 0.02),
    ]
