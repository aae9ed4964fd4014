"""The truss's elevation, its cross-section and its influence lines."""

from collections.abc import Mapping

from xlgen.calc import DRAWING_ASPECT, Cell, Chapter, Expr, Figure, Point, Series, T, Words, maximum
from xlgen_layouts.chapters.deck_drawing import DeckDrawing, dimension
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.truss.frame import InfluenceLine, Member, Outline, Shape

_ELEVATION_ROWS, _SECTION_ROWS = 9, 16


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
    room = 1.1 * _ELEVATION_ROWS * DRAWING_ASPECT - 0.1
    scale = doc.work(T("側面図の縮尺", "Scale of the elevation"), maximum(shape.span, shape.greatest_height / room))

    def point(x: Expr, y: Expr | None = None) -> Point:
        return (x - shape.span / 2) / scale, 0 if y is None else y / scale

    lower = {name: point(x) for name, x in outline.lower.items()}
    upper = {name: point(x, y) for name, (x, y) in outline.upper.items()}
    bearings = [(x, -0.008) for x, _ in (list(lower.values())[end] for end in (0, -1))]
    series = [
        Series(T("腹材", "Web"), [None if name is None else (lower | upper)[name] for name in outline.web]),
        Series(T("上弦", "Upper chord"), list(upper.values()), "bold", list(upper)),
        Series(T("下弦", "Lower chord"), list(lower.values()), "bold"),
        Series(
            T("下弦の格点名", "Lower nodes"), [(x, -0.012) for x, _ in lower.values()], "none", list(lower), "below"
        ),
        Series(T("支点", "Bearings"), bearings, "none", marker="triangle"),
    ]
    doc.figure(Figure(title, series, _ELEVATION_ROWS, (-0.55, 0.55), -0.06))


def cross_section(doc: Chapter, floor: DeckDrawing, spacing: Cell, shape: Shape) -> None:
    """The truss stands on the middle of the floor beam, at its greatest height."""
    room = 1.1 * _SECTION_ROWS * DRAWING_ASPECT - 0.14
    scale = doc.work(T("断面図の縮尺", "Scale of the cross-section"), maximum(spacing, shape.greatest_height / room))
    lift = doc.work(T("床版上面の高さ", "Level of the slab"), -floor.beam_centre / scale)
    half = doc.work(T("主構の位置", "Position of a truss"), spacing / 2 / scale)
    top = shape.greatest_height / scale
    series = [
        Series(T("主構", "Trusses"), [(-half, 0), (-half, top), (half, top), (half, 0)], "bold", marker="circle"),
        *floor.series(scale, spacing, lift),
        dimension("B", -half, half, -0.09),
    ]
    doc.figure(Figure(T("断面図（支間中央）", "Cross-section at midspan"), series, _SECTION_ROWS, (-0.55, 0.55), -0.11))
