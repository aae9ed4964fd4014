"""The girder's elevation."""

from itertools import accumulate, pairwise

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, maximum
from xlgen.calc.units import M
from xlgen_layouts.chapters.drawing import bearings, dimension, draw, height_dimension, height_of
from xlgen_layouts.girder.form import SUPPORT_TENTHS
from xlgen_layouts.girder.inputs import Bridge

_ROWS = 7


def elevation(doc: Chapter, bridge: Bridge, whole: Cell, depth: Cell) -> None:
    spans, change, room = bridge.geometry.spans, bridge.geometry.section_change, height_of(_ROWS) - 0.125
    scale = doc.work(
        T("側面図の縮尺", "Scale of the elevation", id="scale_of_the_elevation"),
        maximum(whole, (depth + bridge.deck.slab) / room),
    )
    supports: list[Expr] = list(accumulate(spans, initial=Const(0, M) - whole / 2))
    if change is not None:
        changes = [supports[0] + change, supports[1] - change]
    else:
        reach = SUPPORT_TENTHS / 10
        changes = [
            x
            for at, (a, b) in zip(supports[1:], pairwise(spans), strict=False)
            for x in (at - reach * a, at + reach * b)
        ]
    left, right, top = supports[0] / scale, supports[-1] / scale, depth / scale
    deck = top + bridge.deck.slab / scale
    marks: list[Point | None] = [point for x in changes for point in ((x / scale, 0), (x / scale, top), None)]
    symbols = ["L"] if change is not None else [f"l{number}" for number in range(1, len(spans) + 1)]
    series = [
        Series(T("主桁", "Girder", id="girder"), [(left, 0), (right, 0), (right, top), (left, top), (left, 0)]),
        Series(T("床版", "Slab", id="slab"), [(left, deck), (right, deck)], "bold"),
        Series(T("断面変化位置", "Changes of section", id="changes_of_section"), marks[:-1], "dot"),
        bearings([x / scale for x in supports]),
        *(
            dimension(span, a / scale, b / scale, -0.055, symbol)
            for symbol, span, (a, b) in zip(symbols, spans, pairwise(supports), strict=True)
        ),
    ]
    series.append(height_dimension(depth, top, 0, right + 0.012, symbol="h0"))
    if change is not None:
        series.append(dimension(change, left, changes[0] / scale, deck + 0.014))
    draw(
        doc,
        T(
            "側面図（点線は断面変化位置）",
            "Elevation, with the changes of section dotted",
            id="elevation_with_the_changes_of_section_dotted",
        ),
        series,
        _ROWS,
        -0.07,
    )
