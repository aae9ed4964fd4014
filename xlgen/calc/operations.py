"""What each operator and function computes, on one bridge or on arrays with an item per bridge.

NaN stands for an error value or a blank, and spreads as an error does. Truth values are 1.0 and 0.0.
"""

import math
import operator
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from xlgen.calc.rounding import formatted, general, round_each, round_half_up

Value = Any
"""A float or a string, or an array of either."""


def is_error(value: Value) -> bool:
    return isinstance(value, float) and not math.isfinite(value)


def _itemwise(function: Callable[..., Value], kind: type = float) -> Callable[..., Value]:
    def apply(*args: Value) -> Value:
        if np.ndarray in map(type, args):
            return np.frompyfunc(function, len(args), 1)(*args).astype(kind)
        return function(*args)

    return apply


def _comparison(test: Callable[[Value, Value], Value]) -> Callable[[Value, Value], Value]:
    return lambda a, b: test(a, b) + 0.0 * a + 0.0 * b


@lru_cache(4096)  # an array of choices holds few different texts
def _equal_items(a: Value, b: Value) -> float:
    if is_error(a) or is_error(b):
        return math.nan
    return float(a.upper() == b.upper() if isinstance(a, str) and isinstance(b, str) else a == b)


_equal_each = _itemwise(_equal_items)


def _equal(a: Value, b: Value) -> Value:
    if isinstance(a, np.ndarray) and a.dtype == float and isinstance(b, float):
        return (a == b) + 0.0 * a + 0.0 * b
    return _equal_each(a, b)


def _divide(a: Value, b: Value) -> Value:
    if isinstance(b, np.ndarray):
        return a / np.where(b == 0, np.nan, b)
    return a / b if b else a * math.nan


def _join(*parts: Value) -> Value:
    if any(map(is_error, parts)):
        return math.nan
    return "".join([part if isinstance(part, str) else general(part) for part in parts])


def _match(wanted: Value, column: list[list[Value]], _exact: float) -> Value:
    hits = np.array(np.broadcast_arrays(*(item == wanted for row in column for item in row)))
    return np.where(hits.any(axis=0), hits.argmax(axis=0) + 1.0, np.nan)[()]


def _index(line: list[list[Value]], position: Value) -> Value:
    column = [[item] for row in line for item in row]

    def pick(at: float, *items: Value) -> Value:
        return math.nan if is_error(at) else items[int(at) - 1]

    if not isinstance(position, np.ndarray):
        return pick(position, *(row[0] for row in column))
    picked = np.full(position.shape, np.nan, dtype=object)
    for at, (item,) in enumerate(column, start=1):
        picked[position == at] = item[position == at] if isinstance(item, np.ndarray) else item
    may_hold_text = any(np.asarray(item).dtype.kind in "OU" for (item,) in column)
    return picked if may_hold_text and str in map(type, picked.flat) else picked.astype(float)


def _sum_by_sign(signs: list[list[Value]], test: str, values: list[list[Value]] | None = None) -> Value:
    sign = 1 if test == ">0" else -1
    terms = ((sign * key > 0) * value + 0.0 * key for key, value in zip(signs[0], (values or signs)[0], strict=True))
    return reduce(operator.add, terms)


def _extreme(pick: np.ufunc, never_picked: float) -> Callable[..., Value]:
    """In a range, text is passed over."""
    number = _itemwise(lambda value: never_picked if isinstance(value, str) else value)

    def apply(*values: Value) -> Value:
        if isinstance(values[0], list):
            values = tuple(number(value) for row in values[0] for value in row)
        return reduce(pick, values)

    return apply


def _matrix(rows: Value) -> Value:
    """The rows of a range as one array, with the matrix in the last two axes."""
    if isinstance(rows, np.ndarray):
        return rows
    items = np.stack(np.broadcast_arrays(*(item for row in rows for item in row)), axis=-1)
    return items.reshape(*items.shape[:-1], len(rows), len(rows[0]))


def _inverse(rows: Value) -> Value:
    matrix = _matrix(rows)
    sign, _ = np.linalg.slogdet(matrix)
    singular = ~(np.abs(sign) == 1)[..., None, None]
    return np.where(singular, np.nan, np.linalg.inv(np.where(singular, np.eye(matrix.shape[-1]), matrix)))


_is_blank = _itemwise(lambda value: float(is_error(value)))
_is_one_number = _itemwise(lambda value: float(not isinstance(value, str) and not is_error(value)))


def _is_number(value: Value) -> Value:
    return np.isfinite(value) + 0.0 if isinstance(value, np.ndarray) and value.dtype == float else _is_one_number(value)


_round_one = _itemwise(lambda value, digits: math.nan if isinstance(value, str) else round_half_up(value, digits))


def _round(value: Value, digits: float) -> Value:
    is_numeric = isinstance(value, np.ndarray) and value.dtype == float and value.ndim > 0
    return round_each(value, digits) if is_numeric else _round_one(value, digits)


OPERATORS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "^": np.float_power,
    "neg": operator.neg,
    "&": _itemwise(_join, object),
    "=": _equal,
    "<": _comparison(operator.lt),
    "<=": _comparison(operator.le),
    ">": _comparison(operator.gt),
    ">=": _comparison(operator.ge),
}

FUNCTIONS: dict[str, Callable[..., Value]] = {
    "ABS": abs,
    "ACOS": np.arccos,
    "AND": lambda *tests: reduce(operator.mul, tests),
    "ATAN": np.arctan,
    "CHOOSE": lambda position, *options: _index([list(options)], position),
    "COS": np.cos,
    "COSH": np.cosh,
    "COUNT": lambda *values: sum(_is_number(value) for value in values),
    "COUNTA": lambda *values: sum(1.0 - _is_blank(value) for value in values),
    "EXP": np.exp,
    "IFERROR": _itemwise(lambda value, fallback: fallback if is_error(value) else value, object),
    "INDEX": _index,
    "INT": np.floor,
    "ISBLANK": _is_blank,
    "ISNUMBER": _is_number,
    "LEN": _itemwise(lambda text: float(len(text)) if isinstance(text, str) else 0.0),
    "LN": np.log,
    "MATCH": _match,
    "MAX": _extreme(np.maximum, -math.inf),
    "MIN": _extreme(np.minimum, math.inf),
    "MINVERSE": _inverse,
    "MMULT": lambda a, b: _matrix(a) @ _matrix(b),
    "NOT": lambda test: 1.0 - test,
    "OR": lambda *tests: reduce(np.maximum, tests),
    "PI": lambda: math.pi,
    "ROUND": _round,
    "SIN": np.sin,
    "SINH": np.sinh,
    "SQRT": np.sqrt,
    "SUM": lambda *values: reduce(operator.add, values),
    "SUMIF": _sum_by_sign,
    "TAN": np.tan,
    "TANH": np.tanh,
    "TEXT": _itemwise(lambda value, pattern: value if is_error(value) else formatted(value, pattern), object),
    "TRANSPOSE": lambda rows: np.swapaxes(_matrix(rows), -1, -2),
    "TRIM": _itemwise(lambda text: " ".join(text.split()) if isinstance(text, str) else "", object),
}

ALLOWED_FUNCTIONS = frozenset({"IF", *FUNCTIONS})
"""All are functions of Excel 2007, and a test probes each in every engine."""
