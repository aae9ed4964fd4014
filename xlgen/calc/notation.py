"""A formula without branches in an engineer's notation, as pieces between which a line may break."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from xlgen.calc.branches import OPPOSITES, is_conditional, simplified
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Const, Converted, Expr, Gated, Op, Settled, cells_in, is_text
from xlgen.calc.functions import PI, SCIENTIFIC, applying_as_text, joined, raised, settled, where
from xlgen.calc.inputs import Input
from xlgen.calc.rounding import general
from xlgen.calc.units import DEGREE
from xlgen.errors import LayoutError
from xlgen.text import T, Words, width

UNBREAKABLE = 1000
_SIGNS = {"+": " + ", "SUM": " + ", "-": " - ", "*": "×", "/": "/"}
_SIGNS |= {"<": " < ", "<=": " ≦ ", ">": " > ", ">=": " ≧ ", "=": " = ", "<>": " ≠ "}
_RANKS = {"+": 1, "-": 1, "SUM": 1, "neg": 1, "*": 2, "/": 2, "^": 3} | dict.fromkeys(OPPOSITES, 0) | {"<>": 0}
_ATOM = 4
_CIRCULAR = frozenset({"SIN", "COS", "TAN"})
_SQUARED_IN_FRONT = _CIRCULAR | {"SINH", "COSH", "TANH"}
_INVERSE = {"ATAN": "tan⁻¹(", "ACOS": "cos⁻¹("}
_OPENINGS = {"ABS": "|", "SQRT": "√(", "MAX": "max{", "MIN": "min{", "INT": "〔"} | _INVERSE
_CLOSINGS = {"ABS": "|", "MAX": "}", "MIN": "}", "INT": "〕"}
_FUNCTION_SYMBOLS = "sin", "cos", "tan", "sec"
"""A symbol that starts so is bracketed under a power."""
_NO_VALUE = T("対象外", "n/a")
_ROUNDED_DOWN = T("  （〔 〕は切捨て）", "  (〔 〕: rounded down)")

Gate = tuple[tuple[Expr, bool], ...]


class Piece(NamedTuple):
    content: Expr | Words
    width: int
    break_cost: int = UNBREAKABLE
    """How bad a line break before this piece would be."""
    gate: Gate = ()
    """It is printed only while each of these tests has that outcome."""
    cell: Cell | None = None
    """The cell whose symbol or number it is."""


class _Bounded(NamedTuple):
    """A MAX or a MIN that only keeps a value within a fixed limit."""

    value: Expr
    bound: Expr
    within: Op


class Notation:
    """With values, every piece is fixed text. Without, a number is live text of an estimated width."""

    def __init__(self, numbers: bool, values: Values | None = None) -> None:
        self._numbers, self._values = numbers, values
        self._gate: Gate = ()
        self._bounds: list[tuple[Gate, Expr]] = []
        self._rounds_down = False

    def pieces(self, expr: Expr, conditions: Sequence[Expr] = ()) -> tuple[list[Piece], list[Piece]]:
        """Those of the formula, and those of its conditions and of the limits that it meets."""
        self._bounds, self._rounds_down = [], False
        formula = self._operand(expr, _never, 0, first=True)
        if self._numbers:
            return formula, []
        bounds, rounds_down = list(self._bounds), self._rounds_down
        always = [*simplified(list(conditions)), *(condition for gate, condition in bounds if not gate)]
        clauses = self._clause(always, ()) if always else []
        for gate, condition in bounds:
            if gate:
                clause = self._clause([condition], gate)
                clauses += clause if gate[-1][1] else _taking_no_room(clause)
        return formula, [*clauses, self._fixed(_ROUNDED_DOWN, 0)] if rounds_down else clauses

    def _clause(self, conditions: Sequence[Expr], gate: Gate) -> list[Piece]:
        """No square brackets: between two sheet names, `formulas` reads them as a file name."""
        self._gate = gate
        closing = T("）" if all(map(_is_in_japanese, conditions)) else " のとき）", ")")
        pieces = [self._fixed(T(" （", "  (if "), 0), *self._listed(conditions, 1), self._fixed(closing)]
        self._gate = ()
        return pieces

    def _fixed(self, words: Words, break_cost: int = UNBREAKABLE) -> Piece:
        text = words if self._values is None else self._values[Const(words)]
        return Piece(text, width(text), break_cost, self._gate)

    def _operand(self, expr: Expr, is_bracketed: Callable[[Expr], bool], depth: int, first: bool) -> list[Piece]:
        """`first`: nothing stands before it, so a minus sign needs no brackets."""
        expr = _plain(expr)
        if bounded := _as_bounded(expr):
            return self._side_that_applies(bounded, is_bracketed, depth, first)
        if is_bracketed(expr):
            return [self._fixed("("), *self._bare(expr, depth + 1, first=True), self._fixed(")")]
        return self._bare(expr, depth, first)

    def _side_that_applies(
        self, bounded: _Bounded, is_bracketed: Callable[[Expr], bool], depth: int, first: bool
    ) -> list[Piece]:
        value, bound, within = bounded
        test = Op(within.name, (settled(Op("-", (value, bound))), Const(0)))
        outer, pieces = self._gate, []
        for is_within in (True, False) if self._values is None else (bool(self._values[test]),):
            self._gate = (*outer, (test, is_within)) if self._values is None else outer
            if not is_within:
                self._bounds.append((self._gate, Op(OPPOSITES[within.name], within.args)))
            elif list(cells_in(bound)):  # a limit of the code is named even so
                self._bounds.append((self._gate, within))
            side = self._operand(value if is_within else bound, is_bracketed, depth, first)
            pieces += side if is_within or self._values is not None else _taking_no_room(side)
        self._gate = outer
        return pieces

    def _bare(self, expr: Expr, depth: int, first: bool) -> list[Piece]:
        if isinstance(expr, Cell):
            return [self._cell(expr, first)._replace(cell=expr)]
        if isinstance(expr, Const):
            return [self._fixed(expr.value or _NO_VALUE if isinstance(expr.value, Words) else _constant(expr))]
        if isinstance(expr, Gated) and isinstance(expr.args[1], Cell) and isinstance(expr.args[2], Const):
            return self._cell_or_constant(expr.args[0], expr.args[1], expr.args[2], first)
        if not isinstance(expr, Op) or is_conditional(expr):
            raise LayoutError(
                "a range, or a condition inside a formula, cannot be printed: give where() a step of its own, and "
                "put item_at() or position_of() in chapter.work"
            )
        if expr.name in _SIGNS:
            return self._chain(expr, depth, first)
        return self._power(expr.args[0], expr.args[1], depth) if expr.name == "^" else self._function(expr, depth)

    def _cell(self, cell: Cell, first: bool) -> Piece:
        if self._is_symbol(cell):
            return self._fixed(f"({cell.symbol})" if "/" in cell.symbol else cell.symbol)
        text = joined(applying_as_text(cell), "°") if cell.unit is DEGREE else applying_as_text(cell)
        if self._values is not None:
            number = self._values[joined(text)]
            number = number if isinstance(number, str) else str(self._values[cell])  # a grade of steel, say
            return self._fixed(f"({number})" if number[:1] == "-" and not first else number)
        size = 4 if cell.decimals is None else 12 if cell.decimals == SCIENTIFIC else 7 if cell.decimals else 8
        if cell.signed and not first:
            return Piece(where(cell < 0, joined("(", text, ")"), text), size + 2, gate=self._gate)
        return Piece(text, size, gate=self._gate)

    def _cell_or_constant(self, test: Expr, cell: Cell, otherwise: Const, first: bool) -> list[Piece]:
        if self._values is None and self._is_symbol(cell):
            return [self._cell(cell, first)]
        outer, pieces = self._gate, []
        for applies in (True, False) if self._values is None else (bool(self._values[test]),):
            self._gate = (*outer, (test, applies)) if self._values is None else outer
            pieces += self._operand(cell if applies else otherwise, lambda e: _is_negative(e) and not first, 0, first)
        self._gate = outer
        return pieces

    def _chain(self, expr: Op, depth: int, first: bool) -> list[Piece]:
        rank = _RANKS[expr.name]

        def is_head_bracketed(head: Expr) -> bool:
            return self._rank(head) < rank and not (first and isinstance(head, Op) and head.name == "neg")

        def is_bracketed(arg: Expr) -> bool:
            return self._rank(arg) < rank + (expr.name in "-/") or (rank > 0 and _is_negative(arg))

        pieces = self._operand(expr.args[0], is_head_bracketed, depth, first)
        for arg in expr.args[1:]:
            sign = "·" if expr.name == "*" and self._takes_a_dot(expr.args[0], arg) else _SIGNS[expr.name]
            pieces += [self._fixed(sign, 3 * depth + rank), *self._operand(arg, is_bracketed, depth, rank == 0)]
        return pieces

    def _takes_a_dot(self, left: Expr, right: Expr) -> bool:
        """Before a number a dot reads as a decimal point, and after a divisor as a part of it."""
        left, right = _plain(left), _plain(right)
        if self._numbers or _as_bounded(left) or _as_bounded(right) or (isinstance(left, Op) and left.name == "/"):
            return False
        while isinstance(right, Op) and right.name in "*/^":
            right = right.args[0]
        return self._is_symbol(right) or (isinstance(right, Op) and not _as_bounded(right))

    def _power(self, base: Expr, exponent: Expr, depth: int) -> list[Piece]:
        is_whole = isinstance(exponent, Const) and isinstance(exponent.value, int)
        above = raised(int(str(exponent.value))) if isinstance(exponent, Const) and is_whole else ""
        if above and isinstance(base, Op) and base.name in _SQUARED_IN_FRONT:
            return self._function(base, depth, above)

        def is_bracketed(part: Expr) -> bool:
            is_function = isinstance(part, Cell) and self._is_symbol(part) and part.symbol.startswith(_FUNCTION_SYMBOLS)
            return self._rank(part) < _ATOM or is_function

        pieces = self._operand(base, is_bracketed, depth, False)
        if above:
            return [*pieces, self._fixed(above)]
        return [*pieces, self._fixed("^"), *self._operand(exponent, is_bracketed, depth, False)]

    def _function(self, expr: Op, depth: int, above: str = "") -> list[Piece]:
        if expr.name == "PI":
            return [self._fixed("π")]
        args = list(expr.args)
        if expr.name == "neg":
            operand = self._operand(args[0], lambda part: self._rank(part) < 2 or _is_negative(part), depth, False)
            return [self._fixed("-"), *operand]
        if expr.name in _CIRCULAR and isinstance(args[0], Converted) and args[0].args[0].unit is DEGREE:
            args = [args[0].args[0]]
        self._rounds_down |= expr.name == "INT"
        opening = _OPENINGS.get(expr.name, f"{expr.name.lower()}{above}(")
        return [self._fixed(opening), *self._listed(args, depth + 1), self._fixed(_CLOSINGS.get(expr.name, ")"))]

    def _listed(self, exprs: Sequence[Expr], depth: int) -> list[Piece]:
        pieces = self._operand(exprs[0], _never, depth, first=True)
        for expr in exprs[1:]:
            pieces += [self._fixed(", "), self._fixed("", 3 * depth), *self._operand(expr, _never, depth, first=True)]
        return pieces

    def _is_symbol(self, expr: Expr) -> bool:
        return isinstance(expr, Cell) and bool(expr.symbol) and not self._numbers

    def _rank(self, expr: Expr) -> int:
        if isinstance(expr, Cell):
            is_product = expr.decimals == SCIENTIFIC and not self._is_symbol(expr)
            if is_product and self._values is not None:
                is_product = "×" in self._values[applying_as_text(expr)]
            return _RANKS["*"] if is_product else _ATOM
        if isinstance(expr, Const) and not isinstance(expr.value, Words):
            return _RANKS["neg"] if expr.value < 0 else _RANKS["*"] if "×" in _constant(expr) else _ATOM
        return _RANKS.get(expr.name, _ATOM) if isinstance(expr, Op) else _ATOM


def number_text(value: float) -> str:
    """Round powers of ten, and numbers that would be a row of zeros, take an exponent."""
    if not value or 1e-4 <= abs(value) < 1e4:
        return general(value)
    mantissa, _, exponent = f"{value:.14e}".partition("e")
    if float(mantissa) == 1:
        return f"10{raised(int(exponent))}"
    return general(value) if 1 < abs(value) < 1e9 else f"{general(float(mantissa))}×10{raised(int(exponent))}"


def _constant(constant: Const) -> str:
    return number_text(float(str(constant.value))) + ("°" if constant.unit is DEGREE else "")


def _taking_no_room(pieces: list[Piece]) -> list[Piece]:
    """A bound and its condition take the place of the value that they replace, so no empty line waits for them."""
    return [piece._replace(width=0, break_cost=UNBREAKABLE) for piece in pieces]


def _is_in_japanese(condition: Expr) -> bool:
    """Words such as 歩道あり need no のとき after them."""
    return isinstance(condition, Const) and isinstance(condition.value, T) and not condition.value.ja[-1:].isascii()


def _never(_: Expr) -> bool:
    return False


def _plain(expr: Expr) -> Expr:
    """Without what only a spreadsheet needs: rounding before a decision, and angles in radians.

    The factor of a change of unit joins the numerator or the denominator.
    """
    if isinstance(expr, Settled):
        return _plain(expr.args[0])
    if isinstance(expr, Converted) and DEGREE in (expr.unit, (inner := expr.args[0]).unit):
        if isinstance(inner, Op) and inner.name in _INVERSE:
            return inner
        times, over = (Const(180), PI) if expr.unit is DEGREE else (PI, Const(180))
        return Op("/", (Op("*", (inner, times)), over))
    if isinstance(expr, Converted) and isinstance(quotient := expr.args[0], Op) and quotient.name == "/":
        (above, below), factor = quotient.args, expr.args[1]  # N×1000/A, and a/(12×10⁴)
        return Op("/", (Op("*", (above, factor)), below) if expr.name == "*" else (above, Op("*", (below, factor))))
    if isinstance(expr, Op) and expr.name == "*" and isinstance(unit := expr.args[1], Const) and unit.unit is DEGREE:
        return _plain(expr.args[0]) if math.isclose(float(str(unit.value)), 1) else expr
    return expr


def _as_bounded(expr: Expr) -> _Bounded | None:
    if not isinstance(expr, Op) or expr.name not in ("MAX", "MIN"):
        return None
    bounds, values = [arg for arg in expr.args if _is_fixed(arg)], [arg for arg in expr.args if not _is_fixed(arg)]
    if not bounds or not values:
        return None
    value, bound = (args[0] if len(args) == 1 else Op(expr.name, tuple(args), expr.unit) for args in (values, bounds))
    return _Bounded(value, bound, Op(">=" if expr.name == "MAX" else "<=", (value, bound)))


def _is_fixed(expr: Expr) -> bool:
    """It is made of constants, and of code values that print as numbers."""
    return not is_text(expr) and all(
        isinstance(cell, Input) and cell.field.citation is not None and not cell.symbol for cell in cells_in(expr)
    )


def _is_negative(expr: Expr) -> bool:
    """Whether it may start with a minus sign of its own."""
    expr = _plain(expr)
    if bounded := _as_bounded(expr):
        return _is_negative(bounded.value) or _is_negative(bounded.bound)
    if isinstance(expr, Op):
        return expr.name == "neg" or (expr.name in _SIGNS and _is_negative(expr.args[0]))
    return isinstance(expr, Const) and not isinstance(expr.value, Words) and expr.value < 0
