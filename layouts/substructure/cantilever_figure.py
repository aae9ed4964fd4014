"""A sketch of a toe or a heel as a cantilever, which shows where its symbols belong. It is not to scale."""

from xlgen.calc import Cell, Chapter, Const, Point, Series, T, of
from xlgen_layouts.chapters.drawing import dimension, draw, with_gaps
from xlgen_layouts.chapters.views import Side, arrow_down, labelled_at, text_at

_TIP = 0.2
_SECTION = -0.08
_ROOT = -0.16
"""These places are a heel's. A toe is its mirror image."""
_TOP = 0.035
_TITLE = T("荷重図（模式図、単位 m）", "loads, not to scale, in m", id="loads")


def draw_cantilever(
    chapter: Chapter, name: T, length: Cell, shear_length: Cell, *, is_toe: bool, has_triangle: bool
) -> None:
    """`has_triangle` adds the earth's vertical thrust, which peaks at the tip."""
    tip, section, root = (-x if is_toe else x for x in (_TIP, _SECTION, _ROOT))
    at_tip, at_root = (-0.04, -0.025) if is_toe else (-0.015, -0.04)
    at_section = at_tip + (at_root - at_tip) * (section - tip) / (root - tip)
    slab: list[Point] = [(root, 0.095), (root, _TOP), (tip, _TOP), (tip, 0), (root, 0)]
    pressure: list[Point] = [(tip, 0), (tip, at_tip), (root, at_root), (root, 0)]
    cuts = with_gaps([[(root, 0), (root, _TOP)], [(section, at_section), (section, _TOP)]])
    outward: Side = "left" if is_toe else "right"
    inward: Side = "right" if is_toe else "left"
    series = [
        Series(name, slab, "bold"),
        Series(
            T("地盤反力度", "Ground pressure", id="ground"),
            pressure,
            "thin",
            ["", "q1" if is_toe else "q2", "qM", ""],
            "below",
        ),
        Series(T("照査断面", "Sections", id="sections"), cuts, "dash"),
        text_at(T("せん断", "Shear", id="shear"), (section, at_section), "qS", "below"),
        text_at(T("付け根", "Root", id="root"), (root, _TOP / 2), T(" 付け根 ", " Root "), inward),
        Series(T("等分布荷重", "Uniform load", id="uniform"), [(root, 0.06), (tip, 0.06), (tip, _TOP)], "thin"),
        text_at(T("荷重強度", "Its size", id="load"), (tip, 0.047), " w ", outward),
        *(arrow_down(T("矢印", "Arrow", id="arrow") + f" {at}", (at / 10 - 0.02, _TOP), 0.025) for at in (-1, 0, 1)),
        labelled_at(dimension(shear_length, Const(tip), Const(section), -0.078), (tip, -0.074), outward),
        labelled_at(dimension(length, Const(tip), Const(root), -0.098), (root, -0.094), inward),
    ]
    if has_triangle:
        triangle: list[Point] = [(root, 0.06), (tip, 0.085), (tip, 0.06)]
        series.append(Series(T("鉛直土圧", "Vertical thrust", id="thrust"), triangle, "thin", ["", " pv", ""], outward))
    draw(chapter, of(name, _TITLE), series, rows=6, bottom=-0.11)
