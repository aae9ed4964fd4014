"""Curved influence lines, known at equally spaced points."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from xlgen.calc import Cell, Chapter, Expr, Operand, T, Words, item_at, maximum, minimum, position_of, total_where
from xlgen.calc.units import Unit

DIVISIONS = 48
"""Eight misjudge the areas by tens of per cent."""
SECTIONS = 16
PER_SECTION = DIVISIONS // SECTIONS
SECTION = T("着目点 ξ", "Section ξ")
POSITION_AXIS = T("荷重の位置（支間に対する比）", "Load position / span")


def fraction(numerator: int, denominator: int = SECTIONS) -> str:
    return str(Fraction(numerator, denominator))


def working_rows(
    doc: Chapter,
    title: Words,
    names: tuple[Sequence[Words], Sequence[Words]],
    rows: Sequence[Sequence[Operand]],
    unit: Unit | None = None,
    key: str | None = None,
) -> Sequence[Sequence[Cell]]:
    return doc.matrix("", title, names, rows, unit, printed=False, signed=True, key=key).span.rows


def working_row(
    doc: Chapter,
    title: Words,
    names: Sequence[Words],
    values: Sequence[Operand],
    unit: Unit | None = None,
    key: str | None = None,
) -> Sequence[Cell]:
    (row,) = doc.matrix(
        "", title, ([""], names), [values], unit, printed=False, signed=True, key=key, decimals=5
    ).span.rows
    if key:
        doc.graph.results[key] = replace(doc.graph.results[key], shape="list", row_names=names)
    return row


@dataclass(frozen=True)
class Sampling:
    """The runs of equally spaced columns in a row of ordinates, each with its spacing."""

    runs: Sequence[tuple[slice, Expr]]

    def area(self, line: Sequence[Cell], positive: bool, of: Sequence[Cell] | None = None) -> Expr:
        """Of the line's part of one sign, or of another line over that part."""
        parts = [step * total_where(line[run], positive, of and of[run]) for run, step in self.runs]
        return sum(parts[1:], parts[0])


def peak(line: Sequence[Cell], positive: bool) -> Expr:
    return maximum(*line) if positive else minimum(*line)


def at_peak(line: Sequence[Cell], value: Expr, of: Sequence[Cell]) -> Expr:
    """Another line's ordinate where this one first has that value."""
    return item_at(of, position_of(value, line, across=True), across=True)
