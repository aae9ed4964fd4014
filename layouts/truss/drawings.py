"""The truss's elevation, its cross-section and its influence lines."""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Const, Expr, Operand, Point, Series, T, Words, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck_drawing import DeckDrawing
from xlgen_layouts.chapters.drawing import bearings, dimension, draw, height_dimension, height_of
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.truss.frame import InfluenceLine, Member, Outline, Shape

_ELEVATION_ROWS, _SECTION_ROWS = 10, 16


def influence_figures(doc: Chapter, kind: T, lines: Mapping[Member, InfluenceLine], node_step: int) -> None:
    points: dict[Words, list[Point]] = {
        member.name: [(node_step * point, y) for point, y in enumerate(line.ordinates)]
        for member, line in lines.items()
    }
    last = node_step * (len(next(iter(points.values()))) - 1)
    line_figures(
        doc, kind, points, Axis(T("荷重の位置（下弦の格点番号）", "Load at lower node number"), (0, last), node_step)
    )


def elevation(doc: Chapter, title: T, outline: Outline, shape: Shape) -> None:
    room = height_of(_ELEVATION_ROWS) - 0.14
    scale = doc.work(T("側面図の縮尺", "Scale of the elevation"), maximum(shape.span, shape.greatest_height / room))

    def point(x: Expr, y: Expr | None = None) -> tuple[Expr, Operand]:
        return (x - shape.span / 2) / scale, 0 if y is None else y / scale

    lower = {name: point(x) for name, x in outline.lower.items()}
    upper = {name: point(x, y) for name, (x, y) in outline.upper.items()}
    left, right = (point(x)[0] for x in (Const(0, M), shape.span))
    first_top = next(iter(upper.values()))
    series = [
        Series(T("腹材", "Web"), [None if name is None else (lower | upper)[name] for name in outline.web]),
        Series(T("上弦", "Upper chord"), list(upper.values()), "bold", list(upper)),
        Series(T("下弦", "Lower chord"), list(lower.values()), "bold"),
        Series(
            T("下弦の格点名", "Lower nodes"), [(x, -0.012) for x, _ in lower.values()], "none", list(lower), "below"
        ),
        bearings([left, right]),
        dimension(shape.span, left, right, -0.085),
        height_dimension(shape.height, first_top[1], 0, left - 0.012, -1),
    ]
    if shape.rise is not None:
        series.append(Series(shape.rise.label, [first_top], "none", measure=(shape.rise.symbol, shape.rise)))
    draw(doc, title, series, _ELEVATION_ROWS, -0.1)


def cross_section(doc: Chapter, floor: DeckDrawing, spacing: Cell, shape: Shape) -> None:
    """The truss stands on the middle of the floor beam, at its greatest height."""
    room = height_of(_SECTION_ROWS) - 0.14
    scale = doc.work(T("断面図の縮尺", "Scale of the cross-section"), maximum(spacing, shape.greatest_height / room))
    lift = doc.work(T("床版上面の高さ", "Level of the slab"), -floor.beam_centre / scale)
    half = doc.work(T("主構の位置", "Position of a truss"), spacing / 2 / scale)
    height = doc.work(T("支間中央のトラス高", "Height at midspan"), shape.greatest_height)
    top = height / scale
    series = [
        Series(T("主構", "Trusses"), [(-half, 0), (-half, top), (half, top), (half, 0)], "bold", marker="circle"),
        *floor.series(scale, spacing, lift),
        dimension(spacing, -half, half, -0.09),
        height_dimension(height, top, 0, half + 0.05, symbol="H"),
    ]
    draw(doc, T("断面図（支間中央）", "Cross-section at midspan"), series, _SECTION_ROWS, -0.11)


def portal_sketch(doc: Chapter, post: Cell, spacing: Cell) -> None:
    scale = doc.work(T("橋門構の図の縮尺", "Scale of the portal"), maximum(spacing / 0.6, post / 0.22))
    half, top = spacing / 2 / scale, post / scale
    frame: list[Point] = [(-half, 0), (-half, top), (half, top), (half, 0)]
    feet: list[Point | None] = [p for x in (-half, half) for p in ((x - 0.02, 0), (x + 0.02, 0), None)]
    arrow: list[Point | None] = [
        (-half - 0.1, top),
        (-half, top),
        (-half - 0.02, top + 0.007),
        (-half - 0.02, top - 0.007),
        (-half, top),
    ]
    series = [
        Series(T("ラーメン", "Frame"), frame, "bold", ["", "Mt", "Mt", ""]),
        Series(T("固定端", "Fixed feet"), feet[:-1], "bold", ["Mb", "", "", "", "Mb"]),
        Series(T("水平力", "Load"), arrow, "solid", ["Hp", "", "", "", ""]),
        dimension(spacing, -half, half, -0.05),
        height_dimension(post, top, 0, half + 0.07),
    ]
    draw(doc, T("橋門構（端柱の面内）", "The portal, in the plane of the end posts"), series, 10, -0.07)
