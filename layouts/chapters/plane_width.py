"""The width of roadway that one of two main trusses or arches carries, and its figure.

The lever rule (1-0法) shares the roadway between the two. The edition says how its load thins out across the width.
"""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Const, Expr, Point, Series, T, as_text, joined, settled, where
from xlgen.calc.units import M
from xlgen_layouts.chapters.deck import Deck
from xlgen_layouts.chapters.drawing import bearings, dimension, draw, with_gaps
from xlgen_layouts.chapters.views import labelled_at, text_at
from xlgen_layouts.codes import Code
from xlgen_layouts.codes.publications import EXCELSOFT

TRUSS = "truss"
_ROWS = 7
_WIDTH = 0.8
"""These lengths are in the frame's units: the spacing of the trusses, the ordinate 1, and the full load."""
_UNIT_ORDINATE = 0.07
_FULL_LOAD = 0.03


def loaded_width(
    chapter: Chapter, code: Code, deck: Deck, spacing: Cell, plane: str = TRUSS, wheels: Sequence[Expr] = ()
) -> Cell:
    """`plane` is the English word for what carries the load. `wheels` are distances from the roadway's edge."""
    chapter.cite(EXCELSOFT.at("§3.2.2"))
    width = code.traffic.width_on_one_of_two(chapter, deck.roadway, spacing, plane)
    _draw_load_on_line(chapter, code, deck.roadway, spacing, wheels)
    label = T("主構1面が受ける載荷幅", f"Loaded width for one {plane}")
    return chapter.step("We", label, width, M, key="loaded_width")


def _draw_load_on_line(chapter: Chapter, code: Code, roadway: Cell, spacing: Cell, wheels: Sequence[Expr]) -> None:
    """The load stands on the base line, and the influence line of the left truss hangs from it."""
    full_width, side_share = code.traffic.load_across(roadway)
    full = chapter.work(T("主載荷幅", "Width of the full load", id="width_of_the_full_load"), full_width)

    def x(from_edge: Expr) -> Expr:
        return _WIDTH * (from_edge - roadway / 2) / spacing

    def ordinate(name: T, from_edge: Expr) -> Cell:
        return chapter.work(name, 0.5 - (from_edge - roadway / 2) / spacing, decimals=3)

    start, step, end = x(Const(0, M)), x(full), x(roadway)
    at_start = ordinate(T("載荷の始点の縦距", "Ordinate at the start", id="ordinate_at_the_start"), Const(0, M))
    at_step = ordinate(T("主載荷の終点の縦距", "Ordinate at the step", id="ordinate_at_the_step"), full)
    left, right = -_WIDTH / 2, _WIDTH / 2
    reduced = _FULL_LOAD * side_share
    block: list[Point] = [(start, 0), (start, _FULL_LOAD), (step, _FULL_LOAD), (step, 0)]
    beside: list[Point] = [(step, reduced), (end, reduced), (end, 0)]
    line: list[Point] = [(left, 0), (left, -_UNIT_ORDINATE), (right, 0), (left, 0)]
    drops = with_gaps([(at, 0), (at, -_UNIT_ORDINATE * value)] for at, value in ((start, at_start), (step, at_step)))
    name = T("主載荷", "Full load") if code.traffic.has_lane_load else T("群集荷重", "Crowd")
    series = [
        Series(T("影響線", "Influence line", id="line"), line, "bold", ["", "1", "", ""], "left"),
        Series(T("荷重", "Load", id="load"), with_gaps([block, beside])),
        Series(T("縦距", "Ordinates", id="ordinates"), drops, "thin", ["", at_start, "", "", at_step], "below"),
        dimension(roadway, start, end, 0.075),
        dimension(spacing, Const(left), Const(right), -0.122),
    ]
    text = joined(name, T(" 幅 ", ", width "), as_text(full), " m")
    place = ((start + step) / 2, _FULL_LOAD / 2)
    series.append(Series(T("荷重の名称", "Its name", id="name"), [place], "none", [text], "center"))
    series += _trusses_and_offset(chapter, roadway, spacing, start)
    if code.traffic.has_lane_load:
        rest = chapter.work(T("従載荷幅", "Width of the reduced load", id="width_of_the_reduced_load"), roadway - full)
        share = chapter.work(T("従載荷の割合", "Share of the load", id="share_of_the_load"), side_share, decimals=2)
        text = joined(T("従載荷 幅 ", "Reduced load, width "), as_text(rest), T(" m、強度 ×", " m, ×"), as_text(share))
        shown = where(settled(rest) > 0, text, " ")
        series.append(text_at(T("従載荷", "Reduced load", id="reduced"), (right + 0.1, 0.05), shown, "left"))
    if wheels:
        series.append(Series(T("車輪", "Wheels", id="wheels"), with_gaps(_arrow(x(wheel)) for wheel in wheels)))
    title = T(
        "幅員方向の載荷と影響線（1-0 法、e0 は主構から車道端まで）",
        "The load on the transverse influence line (e0: to the roadway)",
        id="transverse_line",
    )
    draw(chapter, title, series, _ROWS, -0.134)


def _trusses_and_offset(chapter: Chapter, roadway: Cell, spacing: Cell, edge: Expr) -> list[Series]:
    left, right = -_WIDTH / 2, _WIDTH / 2
    label = T("主構から車道の端まで", "Truss to the roadway's edge", id="truss_to_the_roadway")
    offset = chapter.work(label, (spacing - roadway) / 2)
    return [
        bearings([left, right]),
        text_at(T("着目側", "Near side", id="near"), (left - 0.01, 0), T("着目する主構", "This side"), "left"),
        text_at(T("反対側", "Far side", id="far"), (right + 0.01, 0), T("反対側の主構", "Far side"), "right"),
        labelled_at(dimension(offset, Const(left), edge, 0.075, "e0"), (left, 0.075), "left"),
    ]


def _arrow(x: Expr) -> list[Point]:
    tip = (x, _FULL_LOAD)
    return [(x, _FULL_LOAD + 0.036), tip, (x - 0.005, _FULL_LOAD + 0.014), (x + 0.005, _FULL_LOAD + 0.014), tip]
