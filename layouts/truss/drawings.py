"""The general drawings of a truss bridge: its elevation, its framing plans and its cross-section.

A drawing's coordinates are lengths over its scale, so that it fits a chart whose axes are fixed. The plain numbers here
are gaps and margins on that chart, whose width is about 1.
"""

from collections.abc import Sequence
from dataclasses import replace

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, Words, as_text, joined, maximum, minimum, of
from xlgen_layouts.chapters.deck import Supports
from xlgen_layouts.chapters.deck_drawing import DeckDrawing
from xlgen_layouts.chapters.drawing import (
    bearings,
    caption,
    dimension,
    draw,
    fitting_scale,
    height_dimension,
    height_of,
    with_gaps,
)
from xlgen_layouts.chapters.floor import BEAMS, MOST_STRINGERS
from xlgen_layouts.chapters.views import arrow_left, labelled_at, stated, text_at
from xlgen_layouts.truss.frame import KINDS, Frame, Shape
from xlgen_layouts.truss.inputs import BRACING
from xlgen_layouts.truss.lateral_loads import LateralCase

_ELEVATION_ROWS = 10
_PLAN_ROWS = 13
_DIMENSION_ROOM = 0.035
_SECTION_ROWS = 14
_WIND_ROWS = 7
_LEAN = 0.025
"""A leader to a cross member leans, so that the member does not hide it."""
_TRUSS = T("主構", "Truss", id="truss")
_UPPER_PLAN = T("上横構面", "Upper plane", id="upper_plane")
_LOWER_PLAN = T("床組と下横構面", "Floor and lower plane", id="lower_plane")


def elevation(chapter: Chapter, frame: Frame, shape: Shape) -> None:
    outline = frame.outline
    label = T("側面図の縮尺", "Scale of the elevation", id="scale_of_the_elevation")
    scale = fitting_scale(chapter, label, shape.span, shape.greatest_height, height_of(_ELEVATION_ROWS) - 0.155)

    def from_midspan(x: Expr) -> Expr:
        return (x - shape.span / 2) / scale

    lower: dict[str, Point] = {name: (from_midspan(x), 0) for name, x in outline.lower.items()}
    upper: dict[str, Point] = {name: (from_midspan(x), height / scale) for name, (x, height) in outline.upper.items()}
    nodes = lower | upper
    left, second, *_, right = map(from_midspan, frame.positions)
    end_height = shape.height / scale
    below_nodes: list[Point] = [(x, -0.032) for x, _ in lower.values()]
    series = [
        Series(T("腹材", "Web", id="web"), with_gaps([nodes[name] for name in chain] for chain in outline.web)),
        Series(KINDS["upper"], list(upper.values()), "bold", list(upper)),
        Series(KINDS["lower"], list(lower.values()), "bold"),
        caption(T("下弦の格点名", "Lower nodes", id="lower_nodes"), below_nodes, list(lower)),
        bearings([left, right]),
        text_at(T("固定支承", "Fixed bearing", id="fixed"), (left - 0.006, -0.012), "Fix", "left"),
        text_at(T("可動支承", "Movable bearing", id="movable"), (right + 0.006, -0.012), "Mov", "right"),
        dimension(frame.panel, left, second, -0.078),
        dimension(shape.span, left, right, -0.1),
        height_dimension(shape.height, end_height, 0, left - 0.012, -1),
    ]
    if shape.rise is not None:
        crown = shape.greatest_height / scale
        last_x, _ = [*upper.values()][-1]
        extension: list[Point] = [(last_x, end_height), (right, end_height)]
        series.append(Series(T("寸法補助線", "Extension line", id="extension_line"), extension, "dot"))
        rise = height_dimension(shape.rise, crown, end_height, right)
        series.append(labelled_at(rise, (right, crown), "above"))
    draw(chapter, T("側面図", "Elevation", id="elevation"), series, _ELEVATION_ROWS, -0.115)


def framing_plans(chapter: Chapter, frame: Frame, spacing: Cell, stringers: Supports) -> None:
    """Draws the plane of the upper chords above that of the floor."""
    band = (height_of(_PLAN_ROWS) - _DIMENSION_ROOM) / 2
    label = T("平面図の縮尺", "Scale of the plans", id="scale_of_the_plans")
    scale = fitting_scale(chapter, label, frame.span, spacing, round(band - 0.06, 3))
    half = chapter.work(T("平面図の主構の位置", "A truss in plan", id="a_truss_in_plan"), spacing / 2 / scale)
    lower = [(x - frame.span / 2) / scale for x in frame.positions]
    upper = [(node.x - frame.span / 2) / scale for node in frame.outline.upper.values()]
    level = round(band, 3)

    def stringer(index: int) -> Expr:
        """Stringers beyond the count fall on the last one."""
        return (minimum(index + 1, stringers.count) - (stringers.count + 1) / 2) * stringers.spacing / scale

    def pointer(name: T, place: Point, above: float, text: Words | Expr | None = None, lean: float = 0) -> Series:
        top = (place[0] + lean, above + half + 0.014)
        return Series(
            of(name, T("名称", "name", id="name")), [place, top], "thin", ["", name if text is None else text]
        )

    def on_last_brace(nodes: list[Expr], middle: float) -> Point:
        return (nodes[-2] + 3 * nodes[-1]) / 4, middle + half / 2

    stringer_name = T("縦桁", "Stringer", id="stringer")
    spaced = joined(T("縦桁 ", "Stringers, "), as_text(stringers.count), T("本 @", " at "), as_text(stringers.spacing))
    lines = with_gaps([(lower[0], stringer(index)), (lower[-1], stringer(index))] for index in range(MOST_STRINGERS))
    portals = with_gaps([(x, level - half), (x, level + half)] for x in (upper[0], upper[-1]))
    in_middle_panel = (lower[frame.panels // 2] + lower[frame.panels // 2 + 1]) / 2
    series = [
        *_braced_plane(_UPPER_PLAN, (lower[0], lower[-1]), upper, half, level),
        *_braced_plane(_LOWER_PLAN, (lower[0], lower[-1]), lower, half, 0),
        Series(BRACING["portal"], portals, "bold"),
        Series(stringer_name, lines, "thin"),
        pointer(T("橋門構", "Portal", id="portal"), (upper[0], level), level, lean=-_LEAN),
        pointer(BRACING["strut"], (upper[len(upper) // 2], level), level, lean=-_LEAN),
        pointer(BRACING["upper_lateral"], on_last_brace(upper, level), level),
        pointer(_TRUSS, (0.9 * lower[0], half), 0),
        pointer(BEAMS["floor_beam"], (lower[max(1, frame.panels // 3)], 0), 0, lean=-_LEAN),
        pointer(stringer_name, (in_middle_panel, stringer(MOST_STRINGERS)), 0, spaced),
        pointer(BRACING["lower_lateral"], on_last_brace(lower, 0), 0),
        height_dimension(spacing, half, -half, lower[0] - 0.012, -1),
        _repeated(frame.panel, Const(frame.panels), frame.span, (lower[0], lower[-1]), -half - 0.036),
    ]
    title = T(
        "平面図（上: 上横構、下: 床組と下横構）", "Plans: upper bracing, over the floor and lower bracing", id="plans"
    )
    draw(chapter, title, series, _PLAN_ROWS, round(0.022 - band / 2 - _DIMENSION_ROOM, 3))


def _repeated(pitch: Cell, count: Expr, whole: Cell, ends: tuple[Expr, Expr], level: Expr | float) -> Series:
    """Draws a dimension line that reads as 5@9.600=48.000."""
    line = dimension(whole, *ends, level, pitch.symbol)
    text = joined(count, "@", as_text(pitch), "=", as_text(whole))
    return replace(line, labels=[label and text for label in line.labels], measure=None)


def _braced_plane(name: T, ends: tuple[Expr, Expr], nodes: list[Expr], half: Cell, middle: float) -> list[Series]:
    """Draws two chords, a member across at each node, and an X in each panel."""
    sides = middle - half, middle + half
    chords = with_gaps([(x, side) for x in ends] for side in sides)
    across = with_gaps([(x, side) for side in sides] for x in nodes)
    zigzags = with_gaps([(x, sides[(index + start) % 2]) for index, x in enumerate(nodes)] for start in (0, 1))
    return [
        Series(of(name, T("弦材", "chords", id="chords")), chords, "bold"),
        Series(of(name, T("横材", "cross members", id="cross_members")), across),
        Series(of(name, T("斜材", "diagonals", id="diagonals")), zigzags, "dash"),
    ]


def cross_section(chapter: Chapter, floor: DeckDrawing, spacing: Cell, shape: Shape) -> None:
    """The trusses are drawn at their greatest height, standing on the axis of the floor beam."""
    label = T("断面図の縮尺", "Scale of the cross-section", id="scale_of_the_cross_section")
    scale = fitting_scale(chapter, label, spacing, shape.greatest_height, height_of(_SECTION_ROWS) - 0.135)
    label = T("床版上面の高さ", "Level of the slab", id="level_of_the_slab")
    slab_level = chapter.work(label, -floor.beam_centre / scale)
    side = chapter.work(T("主構の位置", "Position of a truss", id="position_of_a_truss"), spacing / 2 / scale)
    height = chapter.work(T("最大トラス高", "Greatest height", id="height_at_midspan"), shape.greatest_height)
    top = height / scale
    road = floor.deck.roadway / 2 / scale
    edge = floor.widths.whole / 2 / scale
    stringers = floor.supports
    label = T("外縦桁の間隔", "Between the outer stringers", id="between_the_outer_stringers")
    outer = chapter.work(label, (stringers.count - 1) * stringers.spacing)
    box: list[Point] = [(-side, 0), (-side, top), (side, top), (side, 0)]
    chords = [KINDS["lower"], KINDS["upper"]]
    series = [
        Series(_TRUSS, box, "bold", marker="circle"),
        Series(
            T("弦材の名称", "Chords", id="chords"), [(-side - 0.01, 0), (-side - 0.01, top)], "none", chords, "left"
        ),
        Series(BRACING["strut"], [(0, top)], "none", [BRACING["strut"]], "below"),
        *floor.series(scale, spacing, slab_level),
        dimension(floor.deck.roadway, -road, road, slab_level + 0.035),
        dimension(floor.widths.whole, -edge, edge, slab_level + 0.07),
        _repeated(stringers.spacing, stringers.count - 1, outer, (-outer / 2 / scale, outer / 2 / scale), -0.07),
        dimension(spacing, -side, side, -0.105),
        height_dimension(height, top, 0, side + 0.05, symbol="Hmax"),
    ]
    title = T("断面図（支間中央）", "Cross-section at midspan", id="cross_section_at_midspan")
    draw(chapter, title, series, _SECTION_ROWS, -0.115)


def wind_sketch(
    chapter: Chapter, shape: Shape, spacing: Cell, floor_depth: Cell, traffic_height: Cell, cases: Sequence[LateralCase]
) -> None:
    """Draws what the floor and the traffic show the wind, and the planes on which the loads act."""
    loaded, alone, _ = cases
    label = T("受風図の縮尺", "Scale of the wind's sketch", id="scale_of_the_wind_sketch")
    height = maximum(shape.greatest_height, floor_depth + traffic_height)
    scale = fitting_scale(chapter, label, 2 * spacing, height, height_of(_WIND_ROWS) - 0.065)
    truss_height = chapter.work(T("最大トラス高", "Greatest height", id="height_in_the_wind"), shape.greatest_height)
    side = spacing / 2 / scale
    top = shape.greatest_height / scale
    deck = floor_depth / scale
    roof = (floor_depth + traffic_height) / scale
    box: list[Point] = [(-side, 0), (-side, top), (side, top), (side, 0), (-side, 0)]
    traffic: list[Point] = [(-side / 2, deck), (-side / 2, roof), (side / 2, roof), (side / 2, deck)]
    floor_line = height_dimension(floor_depth, deck, 0, -side - 0.02)
    traffic_line = height_dimension(traffic_height, roof, deck, -side - 0.02)
    series = [
        Series(_TRUSS, box, "bold"),
        Series(T("床組部", "Floor", id="floor"), [(-side, deck), (side, deck)]),
        Series(T("活荷重", "Traffic", id="traffic"), traffic, "dash"),
        labelled_at(floor_line, (-side - 0.025, deck / 2), "left"),
        labelled_at(traffic_line, (-side - 0.025, (deck + roof) / 2), "left"),
        arrow_left(T("上弦側", "Upper load", id="upper"), (side, top), 0.08, _both("wU", alone.upper, loaded.upper)),
        arrow_left(T("下弦側", "Lower load", id="lower"), (side, 0), 0.08, _both("wL", alone.lower, loaded.lower)),
        labelled_at(
            height_dimension(truss_height, top, 0, side + 0.04, symbol="Hmax"), (side + 0.04, top / 2), "right"
        ),
        dimension(spacing, -side, side, -0.035),
    ]
    title = T("受風高さと風荷重（{}）", "Exposed heights and wind loads, in {}", id="exposed_heights {}")
    draw(chapter, title.format(str(alone.upper.unit)), series, _WIND_ROWS, -0.046)


def _both(symbol: str, alone: Cell, with_live_load: Cell) -> Expr:
    return joined(stated(symbol, alone), T("（活荷重載荷時 ", " (with traffic "), as_text(with_live_load), T("）", ")"))
