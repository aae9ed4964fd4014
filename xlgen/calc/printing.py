"""An expression as the page shows it: in symbols, and with the numbers put in. Both are live text."""

import math
import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from xlgen.calc.conditions import in_words
from xlgen.calc.expr import Cell, Chosen, Const, Expr, Gated, Op, Settled, cells_in, is_one_of
from xlgen.calc.functions import SCIENTIFIC, applying_as_text, joined, where
from xlgen.calc.rounding import general
from xlgen.errors import LayoutError
from xlgen.text import T, Words, slug, width

_SIGNS = {"+": "+", "-": "-", "*": "×", "/": "/", "<": "<", "<=": "≦", ">": ">", ">=": "≧", "=": "=", "<>": "≠"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "<>"}
_POWERS: dict[object, str] = {2: "²", 3: "³", 4: "⁴"}
_RANKS = {"+": 1, "-": 1, "SUM": 1, "neg": 1, "*": 2, "/": 2, "^": 3} | dict.fromkeys(_OPPOSITES, 0) | {"<>": 0}
_FUNCTIONS = "sin", "cos", "tan", "sec"
"""A symbol that starts so is bracketed under a power."""
_ATOM = 4
_NEVER = 1000


class Piece(NamedTuple):
    content: Expr | Words
    width: int
    break_cost: int = _NEVER
    """How bad a line break before this piece would be."""


class Line(NamedTuple):
    text: Expr
    width: int
    """An estimate, since the numbers are not known."""


def symbolic(expr: Expr, room: int) -> list[Line]:
    """Of a conditional formula, the branch that applies, with its condition."""
    return _live_lines(expr, _Printer(numbers=False), room, [])


def substituted(expr: Expr, room: int) -> list[Line]:
    return _live_lines(expr, _Printer(numbers=True), room, [])


def every_branch(expr: Expr, room: int) -> list[list[Line]]:
    """All branches in symbols, for a formula that serves every row of a table."""
    printer = _Printer(numbers=False)
    return [_wrapped(printer.with_conditions(branch, conditions), room) for branch, conditions in _branches(expr, [])]


def has_symbols(expr: Expr) -> bool:
    """Whether putting the numbers in would change what is printed."""
    return any(cell.symbol for branch, _ in _branches(expr, []) for cell in cells_in(branch))


def shape(expr: Expr) -> str:
    """Equal for two formulas that print the same symbols."""
    if isinstance(expr, Gated):
        return f"IF({shape(expr.args[1])},{shape(expr.args[2])})"
    if isinstance(expr, Op):
        return f"{expr.name}({','.join(shape(arg) for arg in expr.args)})"
    if isinstance(expr, Cell):
        return expr.symbol or slug(expr.label)
    return str(expr.value) if isinstance(expr, Const) else ""


def is_conditional(expr: Expr) -> bool:
    return isinstance(expr, Op) and expr.name == "IF"


def _alternatives(expr: Expr) -> list[tuple[Expr, Expr, Expr]]:
    """For each branch: its test, its formula, and how the page words the test."""
    if isinstance(expr, Chosen):
        return [
            (is_one_of(expr.selector, options), branch, _worded(expr.selector, options))
            for options, branch in expr.branches.items()
        ]
    assert isinstance(expr, Op)
    test, then, otherwise = expr.args
    if isinstance(expr, Gated):
        words = in_words(expr.conditions)
        return [(test, then, Const(words)), (test, otherwise, Const(T("{} 以外", "not: {}").format(words)))]
    if isinstance(test, Op) and test.name == "NOT":
        return _alternatives(Op("IF", (test.args[0], otherwise, then)))
    if isinstance(test, Op) and test.name in _OPPOSITES:
        return [(test, then, test), (test, otherwise, Op(_OPPOSITES[test.name], test.args))]
    if isinstance(test, Op) and test.name == "ISBLANK":
        blank, given = (
            Const(shape(test.args[0]) + words) for words in (T(" なし", " not given"), T(" あり", " given"))
        )
        return [(test, then, blank), (test, otherwise, given)]
    raise LayoutError("a printed condition must be one comparison: nest two where(), or use chapter.condition")


def _worded(selector: Expr, options: tuple[str | int, ...]) -> Expr:
    listed = Const(", ".join(map(str, options)))
    if not isinstance(options[0], str):
        return Op("=", (selector, listed))
    is_letter = len(options) == len(options[0]) == 1  # alone, it would read as a symbol
    return Const(f'"{options[0]}"') if is_letter else listed


def _branches(expr: Expr, conditions: list[Expr]) -> Iterator[tuple[Expr, list[Expr]]]:
    if not is_conditional(expr):
        yield expr, conditions
        return
    for _, branch, worded in _alternatives(expr):
        yield from _branches(branch, [*conditions, worded])


def _live_lines(expr: Expr, printer: "_Printer", room: int, conditions: list[Expr]) -> list[Line]:
    if not is_conditional(expr):
        return _wrapped(printer.with_conditions(expr, conditions), room)
    alternatives = _alternatives(expr)
    variants = [_live_lines(branch, printer, room, [*conditions, worded]) for _, branch, worded in alternatives]
    lines = []
    for candidates in zip_longest(*variants, fillvalue=Line(Const(" "), 0)):
        text = candidates[-1].text
        for (test, _, _), line in reversed(list(zip(alternatives, candidates, strict=True))[:-1]):
            text = where(test, line.text, text)
        lines.append(Line(text, max(line.width for line in candidates)))
    return lines


def _wrapped(pieces: list[Piece], room: int) -> list[Line]:
    lines = []
    while pieces:
        used, breaks = 0, []
        for index, piece in enumerate(pieces):
            if index and piece.break_cost < _NEVER:
                breaks.append((piece.break_cost + (_NEVER if used < room / 3 else 0), -index))
            used += piece.width
            if used > room and breaks:
                break
        end = -min(breaks)[1] if used > room and breaks else len(pieces)
        lines.append(Line(joined(*(p.content for p in pieces[:end])), sum(p.width for p in pieces[:end])))
        pieces = pieces[end:]
    return lines


def _fixed(words: Words, break_cost: int = _NEVER) -> Piece:
    return Piece(words, width(words), break_cost)


def _number(value: float) -> str:
    text = general(value)
    return f"10^{round(math.log10(value))}" if re.fullmatch(r"10{4,}|0\.0{4,}1", text) else text


def _rank(expr: Expr) -> int:
    if isinstance(expr, Settled):
        return _rank(expr.args[0])
    if isinstance(expr, Const) and not isinstance(expr.value, Words) and expr.value < 0:
        return _RANKS["neg"]
    return _RANKS.get(expr.name, _ATOM) if isinstance(expr, Op) else _ATOM


def _starts_with_minus(expr: Expr) -> bool:
    if isinstance(expr, Op):
        return expr.name == "neg" or (expr.name in _SIGNS and _starts_with_minus(expr.args[0]))
    return _rank(expr) < _ATOM


def _implied(condition: Expr, later: Expr | None) -> bool:
    """x > 1 says nothing before x > 2. Bounds that are code values are taken to rise."""
    if not (isinstance(condition, Op) and isinstance(later, Op) and condition.name == later.name == ">"):
        return False
    (value, low), (same, high) = condition.args, later.args
    if isinstance(low, Const) and isinstance(high, Const):
        return value is same and float(shape(low)) <= float(shape(high))
    return value is same and all(isinstance(bound, Cell) and not bound.symbol for bound in (low, high))


def _simplified(conditions: list[Expr]) -> list[Expr]:
    """x > 1 and x ≦ 2 become 1 < x ≦ 2."""
    kept: list[Expr] = []
    for one in (one for one, later in zip_longest(conditions, conditions[1:]) if not _implied(one, later)):
        last = kept[-1] if kept else None
        if (
            isinstance(last, Op)
            and isinstance(one, Op)
            and (last.name, one.name) == (">", "<=")
            and last.args[0] is one.args[0]
        ):
            kept[-1] = Op("<=", (Op("<", last.args[::-1]), one.args[1]))
        else:
            kept.append(one)
    return kept


class _Printer:
    def __init__(self, numbers: bool) -> None:
        self._numbers = numbers

    def with_conditions(self, expr: Expr, conditions: list[Expr]) -> list[Piece]:
        pieces = self._pieces(expr, 0, first=True)
        if conditions and not self._numbers:
            # No square brackets: between two sheet names, `formulas` reads them as a file name.
            pieces += [
                _fixed(T("  （", "  (if "), 0),
                *self._listed(_simplified(conditions), ", ", 1),
                _fixed(T(" のとき）", ")")),
            ]
        return pieces

    def _pieces(self, expr: Expr, depth: int, first: bool) -> list[Piece]:
        """`first`: nothing stands before it, so a minus sign needs no brackets."""
        if isinstance(expr, Cell):
            return [self._cell(expr, first)]
        if isinstance(expr, Const):
            return [_fixed(expr.value or T("なし", "none") if isinstance(expr.value, Words) else _number(expr.value))]
        if isinstance(expr, Gated) and isinstance(expr.args[1], Cell) and isinstance(expr.args[2], Const):
            return [self._cell_or_constant(expr.args[0], expr.args[1], expr.args[2], first)]
        if not isinstance(expr, Op) or is_conditional(expr):
            raise LayoutError(
                "a range, or a condition inside a formula, cannot be printed: give where() a step of its own, and "
                "put item_at() or position_of() in chapter.work"
            )
        if isinstance(expr, Settled):
            return self._pieces(expr.args[0], depth, first)
        if expr.name in _SIGNS or expr.name == "SUM":
            return self._chain(expr, depth, first)
        return self._function(expr, depth)

    def _cell(self, cell: Cell, first: bool) -> Piece:
        if cell.symbol and not self._numbers:
            return _fixed(f"({cell.symbol})" if "/" in cell.symbol else cell.symbol)
        text = applying_as_text(cell)
        size = 4 if cell.decimals is None else 10 if cell.decimals == SCIENTIFIC else 7 if cell.decimals else 8
        if cell.signed and not first:
            return Piece(where(cell < 0, joined("(", text, ")"), text), size + 2)
        return Piece(text, size)

    def _cell_or_constant(self, test: Expr, cell: Cell, otherwise: Const, first: bool) -> Piece:
        piece = self._cell(cell, first)
        if not isinstance(piece.content, Expr):
            return piece
        constant = self._operand(otherwise, _starts_with_minus(otherwise) and not first, 0, first)
        return Piece(where(test, piece.content, joined(*(part.content for part in constant))), piece.width)

    def _chain(self, expr: Op, depth: int, first: bool) -> list[Piece]:
        rank, sign = _RANKS[expr.name], _SIGNS.get(expr.name, "+")
        head, *rest = expr.args
        leading_minus = first and isinstance(head, Op) and head.name == "neg"
        pieces = self._operand(head, _rank(head) < rank and not leading_minus, depth, first)
        for arg in rest:
            bracket = _rank(arg) < rank + (expr.name in "-/") or (rank > 0 and _starts_with_minus(arg))
            pieces += [_fixed(f" {sign} ", 3 * depth + rank), *self._operand(arg, bracket, depth, rank == 0)]
        return pieces

    def _operand(self, expr: Expr, bracket: bool, depth: int, first: bool) -> list[Piece]:
        if bracket:
            return [_fixed("("), *self._pieces(expr, depth + 1, first=True), _fixed(")")]
        return self._pieces(expr, depth, first)

    def _function(self, expr: Op, depth: int) -> list[Piece]:
        if expr.name == "PI":
            return [_fixed("π")]
        inner = expr.args[0]
        if expr.name == "neg":
            return [_fixed("-"), *self._operand(inner, _rank(inner) < 2 or _starts_with_minus(inner), depth, False)]
        if expr.name == "^":
            power = expr.args[1]
            named_function = isinstance(inner, Cell) and not self._numbers and inner.symbol.startswith(_FUNCTIONS)
            base = self._operand(inner, _rank(inner) < _ATOM or named_function, depth, False)
            if isinstance(power, Const) and power.value in _POWERS:
                return [*base, _fixed(_POWERS[power.value])]
            return [*base, _fixed("^"), *self._operand(power, _rank(power) < _ATOM, depth, False)]
        opening, closing = {"ABS": ("|", "|"), "SQRT": ("√(", ")")}.get(expr.name, (f"{expr.name}(", ")"))
        return [_fixed(opening), *self._listed(list(expr.args), ", ", depth + 1), _fixed(closing)]

    def _listed(self, exprs: list[Expr], separator: str, depth: int) -> list[Piece]:
        pieces = self._pieces(exprs[0], depth, first=True)
        for expr in exprs[1:]:
            pieces += [_fixed(separator), _fixed("", 3 * depth), *self._pieces(expr, depth, first=True)]
        return pieces
