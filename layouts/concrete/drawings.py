"""The cross-section, a girder's section and the elevation, drawn from the inputs."""

from collections.abc import Sequence
from dataclasses import replace

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, maximum, minimum
from xlgen.calc.units import MM, M
from xlgen_layouts.chapters.deck_drawing import right_curb
from xlgen_layouts.chapters.drawing import (
    bearings,
    dimension,
    draw,
    fitting_scale,
    height_dimension,
    height_of,
    symmetric_outline,
)
from xlgen_layouts.concrete.conditions import Conditions
from xlgen_layouts.concrete.inputs import Bridge
from xlgen_layouts.concrete.prestress.inputs import Prestress
from xlgen_layouts.concrete.shapes import Outline

_ZERO = Const(0, MM)
_Path = list[tuple[Expr, Expr] | None]
"""Distances to the right, and depths."""


def _closed(right: Outline, centre: Expr | None = None) -> _Path:
    return [*((x if centre is None else centre + x, y) for x, y in symmetric_outline(right)), None]


def _scaled(path: Sequence[tuple[Expr, Expr] | None], scale: Cell) -> list[Point | None]:
    points: list[Point | None] = [p and (p[0].to(M) / scale, -p[1].to(M) / scale) for p in path]
    return points[:-1] if points[-1] is None else points


def drawings(doc: Chapter, bridge: Bridge, given: Conditions) -> None:
    doc.section(T("一般図", "General drawings", id="general_drawings"))
    doc.guide(T("図と寸法は入力に連動する。", "The drawings and their dimensions follow the inputs."))
    _elevation(doc, bridge)
    _cross_section(doc, bridge, given)
    if bridge.form.count:
        _girder(doc, bridge, given)


def _elevation(doc: Chapter, bridge: Bridge) -> None:
    span, depth, steel, room = bridge.span, bridge.shape.depth, bridge.steel, height_of(6) - 0.09
    scale = fitting_scale(
        doc, T("側面図の縮尺", "Scale of the elevation", id="scale_of_the_elevation"), span, depth, room
    )
    half, level = span / 2, -depth / scale
    if not isinstance(steel, Prestress):
        low, start = depth - steel.height, half - steel.bend_length
        name, right = (
            T("主鉄筋と最初の折曲げ", "Main bars, and the first bend", id="main_bars_and_the_first_bend"),
            [(start + low - steel.height, steel.height), (start, low)],
        )
        path: _Path = [(-half, low), (half, low), None, right[0], right[1], None, *((-x, y) for x, y in right)]
    elif steel.debonding:
        start, end, middle = half - steel.debonding.length, depth - steel.end_height, depth - steel.height
        right = [(start, middle), (start, end), (half, end)]
        name, path = (
            T("PC鋼材の図心", "Centroid of the tendons", id="centroid_of_the_tendons"),
            [*((-x, y) for x, y in reversed(right)), *right],
        )
    else:
        sag, name = (
            steel.end_height - steel.height,
            T("PC鋼材の図心", "Centroid of the tendons", id="centroid_of_the_tendons"),
        )
        path = [(at / 5 * half, depth - steel.height - (at / 5) ** 2 * sag) for at in range(-5, 6)]
    series = [
        Series(T("主桁", "Girder", id="girder"), _scaled(_closed([(half, _ZERO), (half, depth)]), scale)),
        Series(name, _scaled(path, scale), "dash"),
        bearings([-half / scale, half / scale], level),
        dimension(span, -half / scale, half / scale, level - 0.055),
    ]
    if beams := bridge.cross_beams:
        places = [minimum(at, beams.count + 1) * span / (beams.count + 1) - half for at in range(1, 9)]
        marks: _Path = [point for x in places for point in ((x, _ZERO), (x, beams.depth), None)]
        series.append(Series(T("横桁", "Cross beams", id="cross_beams"), _scaled(marks, scale), "thin"))
    draw(
        doc,
        T("側面図（破線は{}）", "Elevation. Dashed: {}", id="elevation_dashed {}").format(name),
        series,
        6,
        -room - 0.07,
    )


def _cross_section(doc: Chapter, bridge: Bridge, given: Conditions) -> None:
    deck, shape, form, rows = bridge.surface, bridge.shape, bridge.form, 10 if bridge.form.has_deck_slab else 8
    room, edge, road = height_of(rows) - 0.15, given.deck_width / 2, deck.roadway / 2
    widest = maximum(given.deck_width, given.plate_width, (shape.depth + deck.curb_height) / room)
    scale = doc.work(T("断面の図の縮尺", "Scale of the deck drawing", id="scale_of_the_deck_drawing"), widest)
    under = bridge.deck.slab if given.slab else _ZERO if form.count else shape.depth
    top = [*((x, -y) for x, y in right_curb(deck, given.deck_width)), (edge, under)]
    series = [
        Series(T("床版", "Deck", id="deck"), _scaled(_closed(top), scale)),
        Series(
            T("舗装", "Pavement", id="pavement"),
            _scaled([(-road, -deck.pavement), (road, -deck.pavement)], scale),
            "thin",
        ),
        dimension(deck.roadway, -road / scale, road / scale, deck.curb_height / scale + 0.02),
    ]
    centres = [(at - (form.count - 1) / 2) * given.spacing for at in range(form.count)]
    if centres:
        path = [p for x in centres for part in (shape.outline, shape.void) if part for p in _closed(part, x)]
        series.append(
            Series(T("主桁", "Girders", id="girders"), _scaled(path, scale), "thin" if form.pretensioned else "solid")
        )
        if form.pretensioned:
            series.append(
                Series(
                    T("中詰め", "Fill", id="fill"),
                    _scaled(_closed([(given.plate_width / 2, _ZERO), (given.plate_width / 2, shape.depth)]), scale),
                )
            )
        else:
            names = [f"G{at + 1}" for at in range(form.count)]
            series.append(
                Series(
                    T("桁の番号", "Girder numbers", id="girder_numbers"),
                    _scaled([(x, shape.depth) for x in centres], scale),
                    "none",
                    names,
                    "below",
                )
            )
        series.append(dimension(given.spacing, centres[0] / scale, centres[1] / scale, -shape.depth / scale - 0.075))
    else:
        series.append(height_dimension(shape.depth, 0, -shape.depth / scale, edge / scale + 0.012))
    draw(doc, T("断面図", "Cross-section", id="cross_section"), series, rows, -room * 0.8 - 0.11)


def _labelled_at_left(line: Series) -> Series:
    """A web is too thin to hold its own number."""
    labels = [label for label in line.labels if label != ""] + [""] * (len(line.labels) - 1)
    return replace(line, labels=labels, label_side="left")


def _girder(doc: Chapter, bridge: Bridge, given: Conditions) -> None:
    shape, rows = bridge.shape, 14
    room, outline = height_of(rows) - 0.14, shape.outline
    scale = fitting_scale(
        doc,
        T("桁の図の縮尺", "Scale of the girder drawing", id="scale_of_the_girder_drawing"),
        given.spacing / 0.7,
        shape.depth,
        room,
    )
    if shape.kind == "RCTGD":
        outline = [(given.spacing / 2, _ZERO), (given.spacing / 2, shape["top_thickness"]), *outline]
    path = [point for part in (outline, shape.void) if part for point in _closed(part)]
    side, depth = given.spacing / 2 / scale, shape.depth / scale

    def across(key: str, level: Expr | float) -> list[Series]:
        half = shape[key] / 2 / scale if key in shape.sizes else None
        return [] if half is None else [dimension(shape[key], -half, half, level)]

    if shape.void:
        middle = across("void_width", -depth / 2)
    elif "bottom_width" in shape.sizes:
        middle = [_labelled_at_left(line) for line in across("web_thickness", -depth / 2)]
    else:
        middle = across("web_thickness", -depth - 0.045)
    series = [
        Series(T("主桁", "Girder", id="girder"), _scaled(path, scale)),
        height_dimension(shape.depth, 0, -depth, -side - 0.07),
        *across("top_width", 0.02),
        *middle,
        *across("bottom_width", -depth - 0.045),
    ]
    for first, second, start, way in (
        ("top_thickness", "top_taper", 0, -1),
        ("bottom_thickness", "bottom_taper", -depth, 1),
    ):
        level: Expr | float = start
        for offset, key in (0.03, first), (0.09, second):
            if key in shape.sizes:
                end = level + way * shape[key] / scale
                series.append(height_dimension(shape[key], level, end, side + offset))
                level = end
    draw(doc, T("主桁の断面", "Section of a girder", id="section_of_a_girder"), series, rows, -room - 0.07)
