"""What all drawings share: their frame, in which the width of the subject is 1, and dimension lines."""

from collections.abc import Sequence

from xlgen.calc import DRAWING_ASPECT, Cell, Chapter, Expr, Figure, Operand, Point, Series, T, Words

_HALF_WIDTH = 0.55
_TICK = 0.008


def height_of(rows: int) -> float:
    return 2 * _HALF_WIDTH * rows * DRAWING_ASPECT


def draw(doc: Chapter, title: Words, series: Sequence[Series], rows: int, bottom: float) -> None:
    doc.figure(Figure(title, series, rows, (-_HALF_WIDTH, _HALF_WIDTH), bottom))


def bearings(places: Sequence[Operand], level: Operand = 0) -> Series:
    return Series(T("支点", "Bearings"), [(x, level - _TICK) for x in places], "none", marker="triangle")


def dimension(length: Cell, left: Expr, right: Expr, level: Operand, symbol: str = "") -> Series:
    ends: list[Point | None] = [(left, level - _TICK), (left, level + _TICK), (left, level)]
    ends += [((left + right) / 2, level), (right, level), (right, level - _TICK), (right, level + _TICK)]
    symbol = symbol or length.symbol
    return Series(_name(symbol), ends, "thin", ["", "", "", symbol, "", "", ""], measure=(symbol, length))


def height_dimension(
    length: Cell, top: Operand, bottom: Operand, at: Operand, side: int = 1, symbol: str = ""
) -> Series:
    """Its symbol stands to the right, or with `side` -1 to the left."""
    ends: list[Point | None] = [(at - _TICK, top), (at + _TICK, top), (at, top), (at, bottom)]
    ends += [(at - _TICK, bottom), (at + _TICK, bottom), None, (at + side * 3 * _TICK, (top + bottom) / 2)]
    symbol = symbol or length.symbol
    return Series(_name(symbol), ends, "thin", [""] * 7 + [symbol], "center", measure=(symbol, length))


def _name(symbol: str) -> T:
    return T("寸法 ", "Dimension ") + symbol
