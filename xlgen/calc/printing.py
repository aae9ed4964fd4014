"""An expression as lines of the page: in symbols, and with the numbers put in.

In a live book the lines are text formulas that follow the branch that applies. For a known bridge they are fixed text.
"""

from collections.abc import Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from xlgen.calc.branches import Branch, alternatives, every_branch, is_conditional
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Const, Expr, Gated, Op, cells_in
from xlgen.calc.functions import joined, where
from xlgen.calc.notation import UNBREAKABLE, Notation, Piece
from xlgen.text import slug


class Line(NamedTuple):
    text: Expr
    width: int
    """An estimate, unless the numbers are known."""


def symbolic(expr: Expr, room: int) -> list[Line]:
    """Of a conditional formula, the branch that applies, with its condition."""
    return _live_lines(expr, Notation(numbers=False), room, [])


def substituted(expr: Expr, room: int) -> list[Line]:
    return _live_lines(expr, Notation(numbers=True), room, [])


class FixedLines:
    """The branch that a known bridge takes."""

    def __init__(self, branch: Branch, values: Values) -> None:
        self._symbols, self._condition = Notation(False, values).pieces(*branch)
        self._numbers, _ = Notation(True, values).pieces(*branch)
        self.condition = Line(_text(self._condition, 0), sum(piece.width for piece in self._condition))
        self.in_brief = "".join(str(p.content) if p.cell is None else shape(p.cell) for p in self._symbols)
        """Equal for two rows that take the same branch, whatever their numbers."""
        has_symbol = any(piece.cell is not None and piece.cell.symbol for piece in self._symbols)
        self.says_more_than_a_number = has_symbol or len(self._symbols) > 1
        self.has_numbers_to_put_in = has_symbol and len(self._symbols) > 1

    def symbols(self, room: int, with_condition: bool = False) -> list[Line]:
        return _wrapped(self._symbols + self._condition * with_condition, room)

    def numbers(self, room: int) -> list[Line]:
        return _wrapped(self._numbers, room)


def has_symbols(expr: Expr) -> bool:
    """Whether putting the numbers in would say more than the result does."""
    return any(cell.symbol for branch in every_branch(expr) if isinstance(branch, Op) for cell in cells_in(branch))


def shape(expr: Expr) -> str:
    """Equal for two formulas that print the same symbols."""
    if isinstance(expr, Gated):
        return f"IF({shape(expr.args[1])},{shape(expr.args[2])})"
    if isinstance(expr, Op):
        return f"{expr.name}({','.join(shape(arg) for arg in expr.args)})"
    if isinstance(expr, Cell):
        return expr.symbol or slug(expr.label)
    return str(expr.value) if isinstance(expr, Const) else ""


def _live_lines(expr: Expr, notation: Notation, room: int, conditions: list[Expr]) -> list[Line]:
    if not is_conditional(expr):
        formula, clauses = notation.pieces(expr, conditions)
        return _wrapped(formula + clauses, room)
    options = alternatives(expr)
    variants = [_live_lines(formula, notation, room, [*conditions, *worded]) for _, formula, worded in options]
    lines = []
    for candidates in zip_longest(*variants, fillvalue=Line(Const(" "), 0)):
        text = candidates[-1].text
        for option, line in reversed(list(zip(options, candidates, strict=True))[:-1]):
            text = where(option.test, line.text, text)
        lines.append(Line(text, max(line.width for line in candidates)))
    return lines


def _wrapped(pieces: list[Piece], room: int) -> list[Line]:
    lines = []
    while pieces:
        used, breaks = 0, []
        for index, piece in enumerate(pieces):
            if index and piece.break_cost < UNBREAKABLE:
                breaks.append((piece.break_cost + (UNBREAKABLE if used < room / 3 else 0), -index))
            used += piece.width
            if used > room and breaks:
                break
        end = -min(breaks)[1] if used > room and breaks else len(pieces)
        lines.append(Line(_text(pieces[:end], 0), sum(piece.width for piece in pieces[:end])))
        pieces = pieces[end:]
    return lines


def _text(pieces: Sequence[Piece], level: int) -> Expr:
    """Neighbours that hang on the same test share one IF."""
    parts = []
    for test, run in groupby(pieces, key=lambda piece: piece.gate[level][0] if len(piece.gate) > level else None):
        own = list(run)
        if test is None:
            parts += [piece.content for piece in own]
        else:
            sides = ([piece for piece in own if piece.gate[level][1] is outcome] for outcome in (True, False))
            parts.append(where(test, *(_text(side, level + 1) for side in sides)))
    return joined(*parts or [""])
