"""The general drawings of a suspension bridge, and the sketches of its sections.

Coordinates are lengths over a scale, so that a drawing fits a chart whose axes are fixed. The plain numbers here are
gaps and margins on that chart, whose width is about 1.
"""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Literal

from xlgen.calc import (
    PI,
    Cell,
    Chapter,
    Const,
    Expr,
    Operand,
    Point,
    Series,
    T,
    as_text,
    joined,
    maximum,
    of,
    sqrt,
    where,
)
from xlgen.calc.units import MM, M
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
from xlgen_layouts.chapters.floor_system import FloorConditions
from xlgen_layouts.chapters.sections import draw_sections
from xlgen_layouts.suspension.inputs import MEMBERS, Cables, Geometry, SuspensionInputs

_ELEVATION_ROWS = 9
_FRAMING_ROWS = 10
_SECTION_ROWS = 13
_CABLE_ROWS = 6
_BAYS = 16
"""The count of panels is an input, so the elevation has a fixed one of its own."""
_CORNERS = 24
"""A circle is drawn as a polygon."""
_END_PANELS = 8
"""The framing shows this many, which is the fewest that a bridge may have."""
_GUIDE = T(
    "図は入力に従って変わる。ケーブルは補剛トラスの真上にあり、ハンガーは横桁の位置で上弦を吊るものとして描く。",
    "The drawings follow the inputs. Each cable is drawn over its truss, with a hanger to the upper chord at every "
    "floor beam.",
)
_UNSIZED = T(
    "htw は塔頂から下弦までの高さである。垂直材と対傾構は照査せず、その重量は鋼重の割増しで見込む。"
    "高欄は図示していない。",
    "htw is from a tower's top to the lower chord. The verticals and sway frames are not checked, and the factor for "
    "details covers their weight. The railings are not drawn.",
)


def general_drawings(
    chapter: Chapter, inputs: SuspensionInputs, conditions: FloorConditions, floor: DeckDrawing, stringers: int
) -> None:
    geometry = inputs.geometry
    chapter.section(T("一般図", "General drawings", id="general_drawing"))
    chapter.guide(_GUIDE)
    _elevation(chapter, geometry)
    _framing(chapter, geometry, conditions, stringers)
    _cross_section(chapter, geometry, conditions.spacing, floor)
    chapter.note(_UNSIZED)


def section_sketches(chapter: Chapter, inputs: SuspensionInputs) -> None:
    title = T("補剛トラスと横構の断面", "Sections of the truss and laterals", id="sections")
    draw_sections(chapter, title, {MEMBERS[key]: parts for key, parts in inputs.members.items()})
    _cable_sketch(chapter, inputs.cables)


def _elevation(chapter: Chapter, geometry: Geometry) -> None:
    """Its origin is midway between the tops of the towers."""
    room = height_of(_ELEVATION_ROWS) - 0.09
    label = T("塔頂から下弦までの高さ", "Tower top to the lower chord", id="tower_height")
    tower = chapter.work(label, geometry.sag + geometry.shortest_hanger + geometry.truss_height)
    label = T("側面図の縮尺", "Scale of the elevation", id="scale_of_the_elevation")
    along = chapter.work(label, geometry.span + 2 * geometry.backstay_length)
    label = T("側面図の高さの縮尺", "Vertical scale of the elevation", id="vertical_scale")
    upwards = chapter.work(label, maximum(tower, geometry.backstay_drop) / round(room, 3))
    series = [*_members(geometry, along, upwards), *_dimensions(geometry, tower, along, upwards, -room - 0.05)]
    title = T(
        "側面図（縦横の縮尺は異なる。ハンガーと斜材の数は模式的）",
        "Elevation. Heights have their own scale, and the count of hangers and diagonals is schematic",
        id="elevation",
    )
    draw(chapter, title, series, _ELEVATION_ROWS, -room - 0.075)


def _members(geometry: Geometry, along: Cell, upwards: Cell) -> list[Series]:
    def point(x: Expr, below_tower_top: Expr) -> Point:
        return x / along, -below_tower_top / upwards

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


def _dimensions(geometry: Geometry, tower: Cell, along: Cell, upwards: Cell, level: float) -> list[Series]:
    half_span = geometry.span / 2 / along
    to_anchor = half_span + geometry.backstay_length / along
    sag = height_dimension(geometry.sag, 0, -geometry.sag / upwards, 0)
    return [
        Series(T("塔頂を結ぶ線", "Line of the tower tops", id="datum"), [(-half_span, 0), (half_span, 0)], "dot"),
        _level(sag, "right"),
        height_dimension(geometry.backstay_drop, 0, -geometry.backstay_drop / upwards, -to_anchor - 0.022, -1),
        height_dimension(tower, 0, -tower / upwards, to_anchor + 0.022, symbol="htw"),
        dimension(geometry.backstay_length, -to_anchor, -half_span, level),
        dimension(geometry.span, -half_span, half_span, level),
        caption(T("格間割", "Panels", id="panels"), [(0, level - 0.013)], [_panels(geometry)]),
    ]


def _level(height: Series, side: Literal["left", "right"]) -> Series:
    """Writes a height's text level, since upright it would overrun a short dimension line."""
    return replace(height, upright=False, label_side=side)


def _panels(geometry: Geometry) -> Expr:
    return joined(as_text(geometry.panels), T(" 格間", " panels"))


def _framing(chapter: Chapter, geometry: Geometry, conditions: FloorConditions, stringers: int) -> None:
    """The side of the truss stands over the plan, and both start at the left bearing."""
    room = height_of(_FRAMING_ROWS) - 0.15
    label = T("骨組図の縮尺", "Scale of the framing", id="scale_of_the_framing")
    length = _END_PANELS * conditions.panel
    scale = fitting_scale(chapter, label, length / 0.76, geometry.truss_height + conditions.spacing, room)
    panel = chapter.work(T("図の格間長", "Panel as drawn", id="drawn_panel"), conditions.panel / scale)
    nodes = [(node - _END_PANELS / 2) * panel for node in range(_END_PANELS + 1)]
    height = chapter.work(T("図のトラス高", "Truss as drawn", id="drawn_height"), geometry.truss_height / scale)
    width = chapter.work(T("図の主構間隔", "Spacing as drawn", id="drawn_spacing"), conditions.spacing / scale)
    series = [
        *_side(nodes, width + 0.05, width + 0.05 + height, geometry),
        *_plan(nodes, width, conditions, scale, stringers),
        dimension(conditions.panel, nodes[0], nodes[1], -0.045),
    ]
    title = T(
        "補剛トラスの側面と平面の骨組（端部の {} 格間、破線は垂直材と縦桁）",
        "Side and framing plan of the end {} panels. Verticals and stringers are dashed",
        id="framing {}",
    )
    draw(chapter, title.format(str(_END_PANELS)), series, _FRAMING_ROWS, -0.06)


def _side(nodes: list[Expr], lower: Expr, upper: Expr, geometry: Geometry) -> list[Series]:
    diagonals: list[Point] = [(nodes[0], upper)]
    for left, right in pairwise(nodes):
        diagonals += [((left + right) / 2, lower), (right, upper)]
    chords: list[Point] = [(nodes[-1], upper), (nodes[0], upper), (nodes[0], lower), (nodes[-1], lower)]
    verticals = with_gaps([(x, lower), (x, upper)] for x in nodes[1:])
    hangers = with_gaps([(x, upper), (x, upper + 0.025)] for x in nodes[1:])
    return [
        Series(T("弦材", "Chords", id="chords"), chords, "bold"),
        Series(T("斜材", "Diagonals", id="diagonals"), diagonals),
        Series(T("垂直材", "Verticals", id="verticals"), verticals, "dash"),
        Series(T("ハンガー", "Hangers", id="hangers"), hangers, "thin"),
        bearings([nodes[0]], lower),
        _level(height_dimension(geometry.truss_height, upper, lower, nodes[0] - 0.02, -1), "left"),
    ]


def _plan(nodes: list[Expr], width: Cell, conditions: FloorConditions, scale: Cell, count: int) -> list[Series]:
    """Its lower edge is at the level 0."""
    ends = nodes[0], nodes[-1]
    spacing = conditions.floor.stringers.spacing
    levels = [(index - (count - 1) / 2) * spacing / scale + width / 2 for index in range(count)]
    edges: tuple[Operand, Operand] = 0, width
    zigzags = [[(x, edges[(node + start) % 2]) for node, x in enumerate(nodes)] for start in (0, 1)]
    stringers = with_gaps([(x, level) for x in ends] for level in levels)
    return [
        Series(T("主構", "Trusses", id="trusses"), with_gaps([(x, y) for x in ends] for y in edges), "bold"),
        Series(T("横桁", "Floor beams", id="floor_beams"), with_gaps([(x, y) for y in edges] for x in nodes)),
        Series(T("横構", "Laterals", id="laterals"), with_gaps(zigzags), "thin"),
        Series(T("縦桁", "Stringers", id="stringers"), stringers, "dash"),
        _level(height_dimension(conditions.spacing, width, 0, nodes[0] - 0.02, -1), "left"),
        _level(height_dimension(spacing, levels[1], levels[0], nodes[-1] + 0.02), "right"),
    ]


def _cross_section(chapter: Chapter, geometry: Geometry, spacing: Cell, floor: DeckDrawing) -> None:
    """The axis of the floor beam is that of the upper chords."""
    room = height_of(_SECTION_ROWS) - 0.11
    above = maximum(geometry.shortest_hanger, floor.deck.curb_height - floor.beam_centre)
    below = maximum(geometry.truss_height, floor.cross_depth / 2)
    label = T("断面図の縮尺", "Scale of the cross-section", id="scale_of_the_cross_section")
    scale = fitting_scale(chapter, label, spacing / 0.72, above + below, room)
    level = chapter.work(T("図の上弦の高さ", "Level of the upper chord", id="upper_level"), below / scale)
    slab = chapter.work(
        T("床版上面の高さ", "Level of the slab", id="level_of_the_slab"), level - floor.beam_centre / scale
    )
    side = chapter.work(T("主構の位置", "Position of a truss", id="position_of_a_truss"), spacing / 2 / scale)
    lower = level - geometry.truss_height / scale
    cable = level + geometry.shortest_hanger / scale
    sides = -side, side
    half_road = floor.deck.roadway / 2 / scale
    lower_laterals = [(where(geometry.lateral_planes > 1, x, side), lower) for x in sides]
    # With one plane of laterals, these lines shrink onto a truss.
    under_beam = level - floor.cross_depth / 2 / scale
    sway_frame = [(x, lower) for x, _ in lower_laterals]
    sway_frame.insert(1, (where(geometry.lateral_planes > 1, 0, side), under_beam))
    names = {
        T("主ケーブル", "Main cable"): cable,
        T("ハンガー", "Hanger"): (cable + level) / 2,
        T("上弦材", "Upper chord", id="upper_chord"): level,
        T("下弦材", "Lower chord", id="lower_chord"): lower,
    }
    series = [
        Series(
            T("主構", "Trusses", id="trusses"),
            with_gaps([(x, lower), (x, level)] for x in sides),
            "bold",
            marker="square",
        ),
        Series(T("ハンガー", "Hangers", id="hangers"), with_gaps([(x, level), (x, cable)] for x in sides), "thin"),
        Series(T("ケーブル", "Cables", id="cables"), [(x, cable) for x in sides], "none", marker="circle"),
        Series(T("下横構", "Lower laterals", id="lower_laterals"), lower_laterals, "thin"),
        Series(T("対傾構", "Sway frame", id="sway_frame"), sway_frame, "dash"),
        Series(
            T("部材名", "Names", id="names"), [(side + 0.012, y) for y in names.values()], "none", list(names), "right"
        ),
        *floor.series(scale, spacing, slab),
        dimension(floor.deck.roadway, -half_road, half_road, slab + floor.deck.curb_height / scale + 0.02),
        dimension(spacing, -side, side, -0.05),
        _level(height_dimension(geometry.truss_height, level, lower, -side - 0.04, -1), "left"),
        _level(height_dimension(geometry.shortest_hanger, cable, level, -side - 0.04, -1), "left"),
    ]
    title = T(
        "断面図（支間中央、上路式として描く。破線は対傾構）",
        "Cross-section at midspan, drawn with the deck on top. A sway frame is dashed",
        id="cross_section",
    )
    draw(chapter, title, series, _SECTION_ROWS, -0.065)


def _cable_sketch(chapter: Chapter, cables: Cables) -> None:
    """Only the area of a hanger is known, so it is drawn as a round bar."""
    room = height_of(_CABLE_ROWS) - 0.11
    label = T("ハンガーの換算直径", "Diameter of a hanger as a bar", id="diameter_of_a_hanger")
    bar = chapter.work(label, sqrt(4 * cables.hanger_area / PI), MM, decimals=0)
    label = T("ケーブルの図の縮尺", "Scale of the cable's sketch", id="scale_of_the_cable")
    scale = chapter.work(label, maximum(cables.diameter, bar) / round(room, 3))
    series = [
        *_round_section(chapter, T("主ケーブル", "Main cable", id="cable"), cables.diameter, cables.area, scale, -0.2),
        *_round_section(chapter, T("ハンガー", "Hanger", id="hanger"), bar, cables.hanger_area, scale, 0.2),
    ]
    title = T(
        "主ケーブルとハンガーの断面（ハンガーは同じ断面積の円）",
        "Main cable, and a round bar of the hanger's area",
        id="cable_sections",
    )
    draw(chapter, title, series, _CABLE_ROWS, -room / 2 - 0.055)


def _round_section(chapter: Chapter, name: T, diameter: Cell, area: Cell, scale: Cell, centre: float) -> list[Series]:
    radius = chapter.work(of(name, T("図の半径", "radius as drawn", id="radius")), diameter / 2 / scale)
    angles = [2 * math.pi * corner / _CORNERS for corner in range(_CORNERS + 1)]
    circle = [(centre + round(math.cos(angle), 4) * radius, round(math.sin(angle), 4) * radius) for angle in angles]
    text = joined(name, f" {area.symbol}=", as_text(area), str(area.unit))
    return [
        Series(name, circle),
        dimension(diameter, centre - radius, centre + radius, radius + 0.014, diameter.symbol or "Dh"),
        caption(of(name, T("断面積", "area", id="area")), [(centre, -radius - 0.025)], [text]),
    ]
