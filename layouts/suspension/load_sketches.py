"""Sketches, not to scale, of what the wind strikes and of where the reactions act."""

import math
from collections.abc import Mapping

from xlgen.calc import Cell, Chapter, Expr, Point, Series, T, as_text, joined
from xlgen_layouts.chapters.drawing import bearings, caption, draw, with_gaps

_WIND_ROWS = 6
_REACTION_ROWS = 8
_Place = tuple[float, float]


def _value(cell: Cell) -> Expr:
    return joined(f"{cell.symbol} = ", as_text(cell), f" {cell.unit}")


def _arrow(tail: _Place, tip: _Place) -> list[Point]:
    back = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    left, right = (
        (round(tip[0] + 0.014 * math.cos(back + turn), 4), round(tip[1] + 0.014 * math.sin(back + turn), 4))
        for turn in (-0.4, 0.4)
    )
    return [tail, tip, left, tip, right]


def _band(bottom: float, top: float) -> list[Point]:
    return [(-0.4, bottom), (0.1, bottom), (0.1, top), (-0.4, top), (-0.4, bottom)]


def exposed_sketch(chapter: Chapter, floor: Cell, chord: Cell, diagonal: Cell | None) -> None:
    """An edition that takes no account of the diagonals gives no width for them."""
    zigzag: list[Point] = [(-0.4 + 0.125 * node, 0.02 if node % 2 else 0.1) for node in range(5)]
    sizes = [(T("床組 ", "Floor "), floor, 0.145), (T("弦材 ", "Chord "), chord, 0.108)]
    if diagonal is not None:
        sizes.append((T("斜材 ", "Diagonal "), diagonal, 0.06))
    sizes.append((T("弦材 ", "Chord "), chord, 0.01))
    places = [(0.11, level) for _, _, level in sizes]
    series = [
        Series(T("床組", "Floor", id="floor"), _band(0.12, 0.165), "bold"),
        Series(T("弦材", "Chords", id="chords"), with_gaps([_band(0, 0.02), _band(0.1, 0.12)])),
        Series(T("斜材", "Diagonals", id="diagonals"), zigzag),
        Series(
            T("寸法", "Sizes", id="sizes"),
            places,
            "none",
            [joined(name, _value(size)) for name, size, _ in sizes],
            "right",
        ),
    ]
    draw(
        chapter,
        T(
            "風を受ける側面（模式図。床組と上弦材の重なりは、安全側に二重に数える）",
            "The windward side, not to scale. To be safe, floor and chord count in full where they overlap",
            id="exposed",
        ),
        series,
        _WIND_ROWS,
        -0.015,
    )


def reaction_sketch(chapter: Chapter, forces: Mapping[str, Cell]) -> None:
    """The forces are given by their symbols. The cable's act on the anchorage and the tower, and R on the truss."""
    anchor = -0.4, 0.03
    top = -0.08, 0.17
    cable: list[Point] = [
        anchor,
        *((round(top[0] + 0.1 * at, 3), round(0.08 + 0.0036 * (5 - at) ** 2, 4)) for at in range(6)),
    ]
    arrows = {
        "H": (anchor, (-0.32, 0.03), (-0.3, 0.008)),
        "Va": (anchor, (-0.4, 0.11), (-0.42, 0.128)),
        "Vt": ((-0.08, 0.225), top, (0.04, 0.21)),
        "R": ((-0.06, -0.025), (-0.06, 0.025), (0.05, -0.005)),
    }
    series = [
        Series(T("ケーブル", "Cable", id="cable"), cable, "thin"),
        Series(T("塔", "Tower", id="tower"), [(top[0], 0), top], "bold"),
        Series(
            T("補剛トラス", "Truss", id="truss"), [(0.42, 0.06), (-0.06, 0.06), (-0.06, 0.04), (0.42, 0.04)], "thin"
        ),
        bearings([anchor[0], -0.06], 0.038),
        Series(T("力", "Forces", id="forces"), with_gaps(_arrow(tail, tip) for tail, tip, _ in arrows.values())),
        caption(
            T("値", "Values", id="values"),
            [place for _, _, place in arrows.values()],
            [_value(forces[symbol]) for symbol in arrows],
        ),
    ]
    title = T("最大反力の位置と向き（模式図）", "Where the greatest reactions act, not to scale", id="reactions")
    draw(chapter, title, series, _REACTION_ROWS, -0.03)
