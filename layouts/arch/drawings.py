"""The elevation of an arch."""

from xlgen.calc import Chapter, Const, Expr, Point, Series, T, maximum, minimum
from xlgen.calc.units import M
from xlgen_layouts.arch.form import NAMES
from xlgen_layouts.arch.inputs import MOST_PANELS, Bridge
from xlgen_layouts.chapters.drawing import dimension, draw, height_dimension, height_of

_ROWS = 9
_HELD = T("アーチの両支点は水平に固定）", "Both springings hold the thrust", id="both_springings_hold_the_thrust")
_SLIDING = T("丸印の支点は可動）", "The round bearing slides", id="the_round_bearing_slides")


def elevation(doc: Chapter, bridge: Bridge) -> None:
    shape, form, room = bridge.geometry, bridge.form, height_of(_ROWS) - 0.09
    top = shape.rise if shape.clearance is None else shape.rise + shape.clearance
    whole = shape.span if shape.side_span is None else shape.span + 2 * shape.side_span
    scale = doc.work(
        T("側面図の縮尺", "Scale of the elevation", id="scale_of_the_elevation"), maximum(1.08 * whole, top / room)
    )
    deck = (Const(0, M) if shape.clearance is None else top) / scale
    # Nodes beyond the count fall on the last one.
    shares = [minimum(at / shape.panels, 1) for at in range(MOST_PANELS + 1)]
    rib: list[tuple[Expr, Expr]] = [
        ((at - 0.5) * shape.span / scale, 4 * at * (1 - at) * shape.rise / scale) for at in shares
    ]
    verticals: list[Point | None] = [point for x, y in rib for point in ((x, y), (x, deck), None)]
    half, end = shape.span / 2 / scale, whole / 2 / scale
    supports = [-half, half] if shape.side_span is None else [-end, -half, half, end]
    series = [
        Series(NAMES["rib"], rib, "bold" if form.rib_bends else "solid"),
        Series(NAMES[form.vertical], verticals[:-1], "thin"),
        Series(T("床組", "Deck", id="deck"), [(-end, deck), (end, deck)], "bold" if form.has_girder else "solid"),
        Series(
            T("支点", "Bearings", id="bearings"),
            [(x, -0.008) for x in supports if x is not half or form.thrust_into == "abutments"],
            "none",
            marker="square" if form.ends == "fixed" else "triangle",
        ),
        dimension(shape.span, -half, half, -0.055),
        height_dimension(shape.rise, shape.rise / scale, 0, -end - 0.05),
    ]
    if form.thrust_into != "abutments":
        series.append(
            Series(T("可動支点", "Sliding bearing", id="sliding_bearing"), [(half, -0.008)], "none", marker="circle")
        )
    if shape.side_span is not None:
        series.append(
            Series(
                T("側径間", "Side spans", id="side_spans"),
                [(-end, deck), (-half, deck), None, (half, deck), (end, deck)],
                "bold",
            )
        )
        series.append(dimension(shape.side_span, half, end, -0.055))
    draw(
        doc,
        T("側面図（太線は曲げ部材。", "Elevation. Bold members bend. ", id="elevation_bold_members_bend ")
        + (_HELD if form.thrust_into == "abutments" else _SLIDING),
        series,
        _ROWS,
        -0.07,
    )
