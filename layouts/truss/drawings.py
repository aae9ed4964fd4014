"""The truss's elevation, its cross-section and its influence lines."""

import math
from collections.abc import Mapping

from xlgen.calc import DRAWING_ASPECT, Cell, Chapter, Expr, Figure, Point, Series, T, maximum, of
from xlgen.calc.blocks import Stroke
from xlgen_layouts.chapters.deck_drawing import DeckDrawing, dimension
from xlgen_layouts.truss.frame import InfluenceLine, Member, Outline, Shape

_STROKES: tuple[Stroke, ...] = ("bold", "dash", "dot", "thin")
_ELEVATION_ROWS, _SECTION_ROWS = 9, 16


def influence_figures(doc: Chapter, kind: T, lines: Mapping[Member, InfluenceLine], node_step: int) -> None:
    """A few lines to a figure, so that each has a stroke of its own in black and white."""
    members = list(lines)
    size = math.ceil(len(members) / math.ceil(len(members) / len(_STROKES)))
    for start in range(0, len(members), size):
        group = members[start : start + size]
        series = [
            Series(member.name, [(node_step * point, y) for point, y in enumerate(lines[member].ordinates)], stroke)
            for member, stroke in zip(group, _STROKES, strict=False)
        ]
        title = of(kind, T("影響線（下向きを正）", "influence lines, positive down")) + f" {group[0].name}"
        axes = T("荷重の位置（下弦の格点番号）", "Load at lower node number"), "η"
        last = node_step * (len(series[0].points) - 1)
        doc.figure(
            Figure(
                title + (f" - {group[-1].name}" if len(group) > 1 else ""),
                series,
                9,
                (0, last),
                axis_titles=axes,
                x_step=node_step,
            )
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
