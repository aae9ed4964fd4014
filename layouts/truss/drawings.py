"""The truss's elevation and cross-section, the sketch of its portal, and the figures of its influence lines.

A drawing's coordinates are lengths over its scale, so that it fits a chart whose axes are fixed. The plain numbers here
are gaps and margins on that chart, whose width is about 1.
"""

from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, Words, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck_drawing import DeckDrawing
from xlgen_layouts.chapters.drawing import (
    bearings,
    dimension,
    draw,
    fitting_scale,
    height_dimension,
    height_of,
    with_gaps,
)
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.truss.frame import InfluenceLine, Member, Outline, Shape

_ELEVATION_ROWS = 10
_SECTION_ROWS = 16
_PORTAL_ROWS = 10
_MARGINS = 0.14
"""The height that labels and dimension lines take."""


def influence_figures(
    chapter: Chapter, kind: T, lines: Mapping[Member, InfluenceLine], panels: int, numbers_per_panel: int
) -> None:
    curves: dict[Words, list[Point]] = {
        member.name: [(numbers_per_panel * point, ordinate) for point, ordinate in enumerate(line.ordinates)]
        for member, line in lines.items()
    }
    title = T("荷重の位置（下弦の格点番号）", "Load at lower node number")
    line_figures(chapter, kind, curves, Axis(title, (0, numbers_per_panel * panels), numbers_per_panel))


def elevation(chapter: Chapter, title: T, outline: Outline, shape: Shape) -> None:
    room = height_of(_ELEVATION_ROWS) - _MARGINS
    label = T("側面図の縮尺", "Scale of the elevation", id="scale_of_the_elevation")
    scale = fitting_scale(chapter, label, shape.span, shape.greatest_height, room)

    def from_midspan(x: Expr) -> Expr:
        return (x - shape.span / 2) / scale

    lower: dict[str, Point] = {name: (from_midspan(x), 0) for name, x in outline.lower.items()}
    upper: dict[str, Point] = {name: (from_midspan(x), height / scale) for name, (x, height) in outline.upper.items()}
    nodes = lower | upper
    left = from_midspan(Const(0, M))
    right = from_midspan(shape.span)
    portal_top = next(iter(upper.values()))
    below_nodes: list[Point] = [(x, -0.012) for x, _ in lower.values()]
    series = [
        Series(T("腹材", "Web", id="web"), with_gaps([nodes[name] for name in chain] for chain in outline.web)),
        Series(T("上弦", "Upper chord", id="upper_chord"), list(upper.values()), "bold", list(upper)),
        Series(T("下弦", "Lower chord", id="lower_chord"), list(lower.values()), "bold"),
        Series(T("下弦の格点名", "Lower nodes", id="lower_nodes"), below_nodes, "none", list(lower), "below"),
        bearings([left, right]),
        dimension(shape.span, left, right, -0.085),
        height_dimension(shape.height, portal_top[1], 0, left - 0.012, -1),
    ]
    if shape.rise is not None:
        series.append(Series(shape.rise.label, [portal_top], "none", measure=(shape.rise.symbol, shape.rise)))
    draw(chapter, title, series, _ELEVATION_ROWS, -0.1)


def cross_section(chapter: Chapter, floor: DeckDrawing, spacing: Cell, shape: Shape) -> None:
    """The trusses are drawn at their greatest height, standing on the axis of the floor beam."""
    room = height_of(_SECTION_ROWS) - _MARGINS
    label = T("断面図の縮尺", "Scale of the cross-section", id="scale_of_the_cross_section")
    scale = fitting_scale(chapter, label, spacing, shape.greatest_height, room)
    slab_level = chapter.work(
        T("床版上面の高さ", "Level of the slab", id="level_of_the_slab"), -floor.beam_centre / scale
    )
    side = chapter.work(T("主構の位置", "Position of a truss", id="position_of_a_truss"), spacing / 2 / scale)
    height = chapter.work(T("支間中央のトラス高", "Height at midspan", id="height_at_midspan"), shape.greatest_height)
    top = height / scale
    series = [
        Series(
            T("主構", "Trusses", id="trusses"),
            [(-side, 0), (-side, top), (side, top), (side, 0)],
            "bold",
            marker="circle",
        ),
        *floor.series(scale, spacing, slab_level),
        dimension(spacing, -side, side, -0.09),
        height_dimension(height, top, 0, side + 0.05, symbol="H"),
    ]
    draw(
        chapter,
        T("断面図（支間中央）", "Cross-section at midspan", id="cross_section_at_midspan"),
        series,
        _SECTION_ROWS,
        -0.11,
    )


def portal_sketch(chapter: Chapter, post_length: Cell, spacing: Cell) -> None:
    scale = chapter.work(
        T("橋門構の図の縮尺", "Scale of the portal", id="scale_of_the_portal"),
        maximum(spacing / 0.6, post_length / 0.22),
    )
    side = spacing / 2 / scale
    top = post_length / scale
    frame: list[Point] = [(-side, 0), (-side, top), (side, top), (side, 0)]
    feet = with_gaps([(x - 0.02, 0), (x + 0.02, 0)] for x in (-side, side))
    tip = (-side, top)
    arrow: list[Point] = [(-side - 0.1, top), tip, (-side - 0.02, top + 0.007), (-side - 0.02, top - 0.007), tip]
    series = [
        Series(T("ラーメン", "Frame", id="frame"), frame, "bold", ["", "Mt", "Mt", ""]),
        Series(T("固定端", "Fixed feet", id="fixed_feet"), feet, "bold", ["Mb", "", "", "", "Mb"]),
        Series(T("水平力", "Load", id="load"), arrow, "solid", ["Hp", "", "", "", ""]),
        dimension(spacing, -side, side, -0.05),
        height_dimension(post_length, top, 0, side + 0.07),
    ]
    title = T(
        "橋門構（端柱の面内）",
        "The portal, in the plane of the end posts",
        id="the_portal_in_the_plane_of_the_end_posts",
    )
    draw(chapter, title, series, _PORTAL_ROWS, -0.07)
