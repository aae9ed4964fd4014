"""The greatest and the least value of a graph, marked with their numbers.

A line is a row of the working area, whose values stand `step` apart from 0 on. The graph has its positive side down.
"""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Expr, Series, T, Words, as_text, joined, maximum, minimum, of, position_of

_GREATEST = T("最大値", "Greatest", id="greatest")
_LEAST = T("最小値", "Least", id="least")


def greatest_mark(
    chapter: Chapter, title: Words, line: Sequence[Cell], step: float, decimals: int, *, is_sharp: bool = False
) -> Series:
    """The number stands inside the curve, or beside a sharp peak, which has no room for it."""
    value = chapter.work(of(title, _GREATEST), maximum(*line), decimals=decimals, signed=True)
    label = joined("   ", as_text(value)) if is_sharp else value  # The spaces clear the marker.
    return Series(_GREATEST, [_point(line, step, value)], "none", [label], "right" if is_sharp else "above", "circle")


def least_mark(
    chapter: Chapter, title: Words, line: Sequence[Cell], step: float, decimals: int, *, is_sharp: bool = False
) -> Series:
    value = chapter.work(of(title, _LEAST), minimum(*line), decimals=decimals, signed=True)
    label = joined(as_text(value), "   ") if is_sharp else value
    return Series(_LEAST, [_point(line, step, value)], "none", [label], "left" if is_sharp else "below", "square")


def _point(line: Sequence[Cell], step: float, value: Cell) -> tuple[Expr, Cell]:
    return (position_of(value, line, across=True) - 1) * step, value
