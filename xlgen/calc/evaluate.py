"""Giving values to a graph of expressions."""

import math
from collections.abc import Callable, Iterable, Mapping

import numpy as np

from xlgen.calc.expr import NOT_APPLICABLE, Cell, Const, Element, Expr, Gated, Op, OverApplying, Span, gated
from xlgen.calc.operations import FUNCTIONS, OPERATORS, Value, is_error
from xlgen.text import Lang, Words, say

_OPERATIONS = OPERATORS | FUNCTIONS
_WITHOUT_EFFECT = {"SUM": 0.0, "MAX": -math.inf}


class Values:
    """The value of any expression for one set of inputs, or for arrays of them.

    A cell that does not apply is a dash. In an array it is NaN, so that the other bridges' items stay numbers.
    """

    def __init__(self, inputs: Mapping[Cell, Value], cells: Iterable[Cell] = (), lang: Lang = "ja") -> None:
        """`cells` are evaluated now. Given in calculation order, they keep the recursion shallow."""
        self._known: dict[Expr, Value] = {cell: _as_value(value) for cell, value in inputs.items()}
        self._lang = lang
        self.calculate(cells)

    def calculate(self, cells: Iterable[Cell]) -> None:
        with np.errstate(all="ignore"):
            for cell in cells:
                self._evaluate(cell)

    def knows(self, cell: Cell) -> bool:
        return cell in self._known

    def revise(self, inputs: Mapping[Cell, Value], is_stale: Callable[[Expr], bool]) -> None:
        """Gives inputs new values, and forgets what depends on them."""
        self._known = {expr: value for expr, value in self._known.items() if not is_stale(expr)}
        self._known |= {cell: _as_value(value) for cell, value in inputs.items()}

    def __getitem__(self, expr: Expr) -> Value:
        if expr in self._known:
            return self._known[expr]
        with np.errstate(all="ignore"):
            return self._evaluate(expr)

    def _evaluate(self, expr: Expr) -> Value:
        if isinstance(expr, Op):
            if expr.name == "IF":
                return self._gate(*expr.args) if isinstance(expr, Gated) else self._branch(*expr.args)
            if isinstance(expr, OverApplying):
                terms = (gated(cell.conditions, cell, _WITHOUT_EFFECT[expr.name]) for cell in expr.cells)
                return _OPERATIONS[expr.name](*map(self._evaluate, terms))
            return _OPERATIONS[expr.name](*map(self._evaluate, expr.args))
        if isinstance(expr, Cell):
            return self._known[expr] if expr in self._known else self._remembered(expr, expr.expr)
        if isinstance(expr, Const):
            return say(expr.value, self._lang) if isinstance(expr.value, Words) else float(expr.value)
        if isinstance(expr, Element):
            return self._remembered(expr.array, expr.array)[..., expr.row, expr.column][()]
        assert isinstance(expr, Span)
        return [[self._evaluate(cell) for cell in row] for row in expr.rows]

    def _remembered(self, name: Expr, formula: Expr | None) -> Value:
        if name not in self._known:
            assert formula is not None, "an input was given no value"
            self._known[name] = self._evaluate(formula)
        return self._known[name]

    def _branch(self, condition: Expr, then: Expr, otherwise: Expr) -> Value:
        test = self._evaluate(condition)
        if not isinstance(test, np.ndarray):
            return math.nan if is_error(test) else self._evaluate(then if test else otherwise)
        for outcome, only in (1, then), (0, otherwise):
            if (test == outcome).all():
                return self._evaluate(only)
        a, b = (_as_array(self._evaluate(branch)) for branch in (then, otherwise))
        picked = np.where(test == 1, a, np.where(test == 0, b, np.nan))
        # A branch may hold text only for the bridges that do not take it.
        return picked.astype(float) if picked.dtype == object and str not in map(type, picked.flat) else picked

    def _gate(self, condition: Expr, value: Expr, otherwise: Expr) -> Value:
        test = self._evaluate(condition)
        if not isinstance(test, np.ndarray):
            return self._branch(condition, value, otherwise)
        if isinstance(otherwise, Const) and otherwise.value == NOT_APPLICABLE:
            otherwise = Const(math.nan)
        # Where no bridge needs the value, the cells that it uses may be dashes.
        return self._branch(condition, value if (test == 1).any() else Const(math.nan), otherwise)


def _as_value(value: Value) -> Value:
    if value is None:
        return math.nan
    if isinstance(value, np.ndarray) and value.dtype == object:
        return np.array([math.nan if item is None else item for item in value], dtype=object)
    return float(value) if isinstance(value, int) else value


def _as_array(value: Value) -> Value:
    return np.array(value, dtype=object) if isinstance(value, str) else value
