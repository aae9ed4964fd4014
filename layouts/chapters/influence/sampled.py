"""Curved influence lines, known at equally spaced points.

A line is a row of ordinates in the working area. Its peak is the extreme ordinate, and its area of one sign is the sum
of the ordinates of that sign times their spacing. This is plain numerical integration, and follows no publication.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from xlgen.calc import Cell, Chapter, Expr, Operand, T, Words, item_at, maximum, minimum, position_of, total_where
from xlgen.calc.units import Unit

DIVISIONS = 48
"""The load stands at this many divisions of the span. Eight would misjudge the areas by tens of per cent."""
SECTIONS = 16
"""The lines are found for sections at this many divisions of the span."""
PER_SECTION = DIVISIONS // SECTIONS
SECTION = T("着目点 ξ", "Section ξ")
POSITION_AXIS = T("荷重の位置（支間に対する比）", "Load position / span")


def fraction(numerator: int, denominator: int = SECTIONS) -> str:
    """Names a position along the span in lowest terms, such as 3/8."""
    return str(Fraction(numerator, denominator))


def working_rows(
    chapter: Chapter,
    title: Words,
    names: tuple[Sequence[Words], Sequence[Words]],
    rows: Sequence[Sequence[Operand]],
    unit: Unit | None = None,
    key: str | None = None,
) -> Sequence[Sequence[Cell]]:
    """Puts rows of signed values in the working area, and returns their cells."""
    return chapter.matrix("", title, names, rows, unit, printed=False, signed=True, key=key).span.rows


def working_row(
    chapter: Chapter,
    title: Words,
    names: Sequence[Words],
    values: Sequence[Operand],
    unit: Unit | None = None,
    key: str | None = None,
) -> Sequence[Cell]:
    """Puts one row of signed values in the working area. With a key, it is reported as a list."""
    row = chapter.matrix("", title, ([""], names), [values], unit, printed=False, signed=True, key=key, decimals=5)
    if key:
        results = chapter.graph.results
        results[key] = replace(results[key], shape="list", row_names=names)
    return row.span.rows[0]


@dataclass(frozen=True)
class Sampling:
    """Where the ordinates of a row stand."""

    runs: Sequence[tuple[slice, Expr]]
    """Each is a run of equally spaced columns, with their spacing."""

    def area(self, line: Sequence[Cell], positive: bool, of: Sequence[Cell] | None = None) -> Expr:
        """Returns the area of the line where it has that sign, or the area `of` another line over the same length."""
        first, *others = (spacing * total_where(line[run], positive, of and of[run]) for run, spacing in self.runs)
        return sum(others, first)


def peak(line: Sequence[Cell], positive: bool) -> Expr:
    """Returns the greatest ordinate, or the least."""
    return maximum(*line) if positive else minimum(*line)


def at_peak(line: Sequence[Cell], value: Expr, of: Sequence[Cell]) -> Expr:
    """Returns the ordinate `of` another line at the load position where this line first has that value."""
    return item_at(of, position_of(value, line, across=True), across=True)
