"""The elevation of a suspension bridge."""

from xlgen.calc import Chapter, Const, Expr, Point, Series, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension, height_of
from xlgen_layouts.suspension.inputs import Geometry

_ROWS, _BAYS = 6, 16


def elevation(doc: Chapter, shape: Geometry) -> None:
    room, half = height_of(_ROWS) - 0.09, shape.span / 2
    top = shape.sag + shape.shortest_hanger
    depth = maximum(top + shape.height, shape.backstay_drop)
    scale = doc.work(
        T("側面図の縮尺", "Scale of the elevation"), maximum(shape.span + 2 * shape.backstay, depth / room)
    )

    def point(x: Expr, below_top: Expr) -> Point:
        return x / scale, -below_top / scale

    shares = [2 * at / _BAYS - 1 for at in range(_BAYS + 1)]
    cable = [point(round(u, 6) * half, round(1 - u**2, 6) * shape.sag) for u in shares]
    upper, lower = ([point(round(u, 6) * half, level) for u in shares] for level in (top, top + shape.height))
    anchors = [point(way * (half + shape.backstay), shape.backstay_drop) for way in (-1, 1)]
    hangers = [p for at in range(1, _BAYS) for p in (cable[at], upper[at], None)]
    towers = [
        p for way in (-1, 1) for p in (point(way * half, Const(0, M)), point(way * half, top + shape.height), None)
    ]
    level = -depth / scale - 0.05
    series = [
        Series(T("ケーブル", "Cable"), [anchors[0], *cable, anchors[1]]),
        Series(T("ハンガー", "Hangers"), hangers[:-1], "thin"),
        Series(T("塔", "Towers"), towers[:-1], "bold"),
        Series(T("弦材", "Chords"), [upper[0], upper[-1], None, lower[0], lower[-1]]),
        Series(T("斜材", "Diagonals"), [(lower, upper)[at % 2][at] for at in range(_BAYS + 1)], "thin"),
        Series(T("アンカレイジ", "Anchorages"), anchors, "none", marker="triangle"),
        height_dimension(shape.sag, 0, -shape.sag / scale, 0),
        height_dimension(shape.backstay_drop, 0, -shape.backstay_drop / scale, -(half + shape.backstay) / scale - 0.04),
        dimension(shape.span, -half / scale, half / scale, level),
        dimension(shape.backstay, half / scale, (half + shape.backstay) / scale, level),
    ]
    title = T("側面図（ハンガーと斜材の数は模式的）", "Elevation. The count of hangers and diagonals is schematic")
    draw(doc, title, series, _ROWS, -room - 0.07)
