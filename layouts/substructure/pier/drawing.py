"""A pier from the side, from the front and from above."""

import math

from xlgen.calc import Cell, Chapter, Const, Expr, Series, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.substructure.drawing import WATER, View, draw_views, scale_for
from xlgen_layouts.substructure.pier.shape import ACROSS, ALONG, COLUMN, Shape
from xlgen_layouts.substructure.weights import FOOTING

_ZERO = Const(0, M)
_ARC_STEPS = 8


def general_drawing(doc: Chapter, shape: Shape, water: Cell) -> None:
    doc.section(T("一般図", "General drawing"))
    given, front = shape.given, maximum(shape.given.across, shape.given.cap_length)
    scale = scale_for(doc, 0.9 * (given.along + front), shape.seat_level)
    side, face = View(scale, -0.06 - front / 2 / scale), View(scale, 0.06 + given.along / 2 / scale)
    edge = side.x(-given.along / 2) - 0.08
    series = [
        *_elevation(side, ALONG, shape, water, (given.along, given.thickness, given.thickness)),
        *_elevation(face, ACROSS, shape, water, (given.across, given.width, given.cap_length)),
        side.rise(given.footing, given.footing, _ZERO, edge),
        side.rise(given.stem, given.footing + given.stem, given.footing, edge),
        side.rise(given.cap_height, shape.seat_level, given.footing + given.stem, edge),
    ]
    draw_views(
        doc,
        T("側面図と正面図（点線は地表、破線は水位）", "Side and front. The ground is dotted, and the water dashed"),
        series,
    )
    _plan(doc, shape)


def _elevation(view: View, name: T, shape: Shape, water: Cell, widths: tuple[Cell, Cell, Cell]) -> list[Series]:
    given, (base, column, cap) = shape.given, (width / 2 for width in widths)
    neck, ground = given.footing + given.stem, given.footing + given.cover
    half: list[tuple[Expr, Expr]] = [
        (base, _ZERO),
        (base, given.footing),
        (column, given.footing),
        (column, neck),
        (cap, neck),
        (cap, shape.seat_level),
    ]
    return [
        view.line(name, [*half, *((-x, y) for x, y in reversed(half)), half[0]], "bold"),
        view.line(name + " " + WATER, [(-base, water), (base, water)], "dash"),
        view.line(name + T(" 地表", " ground"), [(-base, ground), (base, ground)], "dot"),
        view.span(widths[0], -base, base, -0.045),
    ]


def _plan(doc: Chapter, shape: Shape) -> None:
    given = shape.given
    scale = doc.work(T("平面図の縮尺", "Scale of the plan"), maximum(given.across / 0.7, given.along / 0.25))
    view, half, middle, radius = View(scale, Const(0)), given.across / 2, given.along / 2, given.thickness / 2
    if shape.kind == "SUBSTPR":
        end = [(given.width / 2, -radius), (given.width / 2, radius)]
    else:
        angles = [math.pi * step / _ARC_STEPS for step in range(_ARC_STEPS + 1)]
        end = [(given.width / 2 - round(1 - math.sin(a), 4) * radius, round(-math.cos(a), 4) * radius) for a in angles]
    outline = [*end, *((-x, -y) for x, y in end), end[0]]
    series = [
        view.line(
            FOOTING, [(-half, _ZERO), (half, _ZERO), (half, given.along), (-half, given.along), (-half, _ZERO)], "solid"
        ),
        view.line(COLUMN, [(x, middle + y) for x, y in outline], "bold"),
        view.span(given.width, -given.width / 2, given.width / 2, -0.035),
        view.span(given.across, -half, half, -0.075),
        view.rise(given.thickness, middle + radius, middle - radius, view.x(half) + 0.03),
        view.rise(given.along, given.along, _ZERO, view.x(half) + 0.1),
    ]
    draw_views(doc, T("平面図", "Plan"), series, rows=10)
