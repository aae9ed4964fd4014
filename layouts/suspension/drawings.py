"""The elevation of a suspension bridge.

Its origin is midway between the tops of the towers. Coordinates are lengths over the scale, so that the drawing fits a
chart whose axes are fixed. The plain numbers here are gaps and margins on that chart, whose width is about 1.
"""

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import dimension, draw, fitting_scale, height_dimension, height_of, with_gaps
from xlgen_layouts.suspension.inputs import Geometry

_ROWS = 6
_BAYS = 16
"""The count of panels is an input, so the drawing has a fixed one of its own."""
_TITLE = T(
    "側面図（ハンガーと斜材の数は模式的）",
    "Elevation. The count of hangers and diagonals is schematic",
    id="elevation_the_count_of_hangers_and_diagonals_is_schematic",
)


def elevation(chapter: Chapter, geometry: Geometry) -> None:
    room = height_of(_ROWS) - 0.09
    depth = maximum(geometry.sag + geometry.shortest_hanger + geometry.truss_height, geometry.backstay_drop)
    length = geometry.span + 2 * geometry.backstay_length
    scale = fitting_scale(
        chapter, T("側面図の縮尺", "Scale of the elevation", id="scale_of_the_elevation"), length, depth, room
    )
    series = [*_members(geometry, scale), *_dimensions(geometry, scale, level=-depth / scale - 0.05)]
    draw(chapter, _TITLE, series, _ROWS, -room - 0.07)


def _members(geometry: Geometry, scale: Cell) -> list[Series]:
    def point(x: Expr, below_tower_top: Expr) -> Point:
        return x / scale, -below_tower_top / scale

    half_span = geometry.span / 2
    upper_level = geometry.sag + geometry.shortest_hanger
    lower_level = upper_level + geometry.truss_height
    places = [2 * bay / _BAYS - 1 for bay in range(_BAYS + 1)]  # They run from -1 to 1.
    cable = [point(place * half_span, round(1 - place**2, 6) * geometry.sag) for place in places]
    upper = [point(place * half_span, upper_level) for place in places]
    lower = [point(place * half_span, lower_level) for place in places]
    anchors = [point(side * (half_span + geometry.backstay_length), geometry.backstay_drop) for side in (-1, 1)]
    hangers = [[cable[bay], upper[bay]] for bay in range(1, _BAYS)]
    towers = [[point(side * half_span, Const(0, M)), point(side * half_span, lower_level)] for side in (-1, 1)]
    diagonals = [upper[bay] if bay % 2 else lower[bay] for bay in range(_BAYS + 1)]
    return [
        Series(T("ケーブル", "Cable", id="cable"), [anchors[0], *cable, anchors[1]]),
        Series(T("ハンガー", "Hangers", id="hangers"), with_gaps(hangers), "thin"),
        Series(T("塔", "Towers", id="towers"), with_gaps(towers), "bold"),
        Series(T("弦材", "Chords", id="chords"), with_gaps([[upper[0], upper[-1]], [lower[0], lower[-1]]])),
        Series(T("斜材", "Diagonals", id="diagonals"), diagonals, "thin"),
        Series(T("アンカレイジ", "Anchorages", id="anchorages"), anchors, "none", marker="triangle"),
    ]


def _dimensions(geometry: Geometry, scale: Cell, level: Expr) -> list[Series]:
    half_span = geometry.span / 2
    to_anchor = half_span + geometry.backstay_length
    return [
        height_dimension(geometry.sag, 0, -geometry.sag / scale, 0),
        height_dimension(geometry.backstay_drop, 0, -geometry.backstay_drop / scale, -to_anchor / scale - 0.04),
        dimension(geometry.span, -half_span / scale, half_span / scale, level),
        dimension(geometry.backstay_length, half_span / scale, to_anchor / scale, level),
    ]
