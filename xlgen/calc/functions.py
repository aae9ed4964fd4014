"""The functions that a layout may use in an expression."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from xlgen.calc.expr import (
    NOT_APPLICABLE,
    Cell,
    Chosen,
    Condition,
    Conditions,
    Const,
    Expr,
    Gated,
    Op,
    Operand,
    Settled,
    Span,
    as_expr,
    as_test,
    common_unit,
    gated,
    in_one_unit,
    is_text,
)
from xlgen.calc.mistakes import mistake
from xlgen.calc.units import ONE, Unit
from xlgen.text import Words

_Options = TypeVar("_Options", bound=tuple[str | int, ...])

BLANK = ""
PI = Op("PI", ())
SCIENTIFIC = -1
"""In place of a count of decimals: five significant digits, with a power of ten if it is very small or large."""
_EXPONENTS = range(-12, 16)
"""Of a number that is printed so. A smaller one is rounding noise, and prints as 0."""
_PLAIN = range(-2, 5)
"""With these it needs no power of ten."""
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def sqrt(value: Expr) -> Expr:
    return Op("SQRT", (value,), value.unit**0.5)


def sine(angle: Expr) -> Expr:
    return Op("SIN", (angle.to(ONE),))


def cosine(angle: Expr) -> Expr:
    return Op("COS", (angle.to(ONE),))


def exp(value: Expr) -> Expr:
    return Op("EXP", (value.to(ONE),))


def tangent(angle: Expr) -> Expr:
    return Op("TAN", (angle.to(ONE),))


def arctangent(value: Expr) -> Expr:
    return Op("ATAN", (value.to(ONE),))


def arccosine(value: Expr) -> Expr:
    return Op("ACOS", (value.to(ONE),))


def logarithm(value: Expr) -> Expr:
    """The natural one."""
    return Op("LN", (value.to(ONE),))


def sinh(value: Expr) -> Expr:
    return Op("SINH", (value.to(ONE),))


def cosh(value: Expr) -> Expr:
    return Op("COSH", (value.to(ONE),))


def tanh(value: Expr) -> Expr:
    return Op("TANH", (value.to(ONE),))


def power(base: Expr, exponent: Expr) -> Expr:
    """Of a pure number."""
    return Op("^", (base.to(ONE), exponent.to(ONE)))


def item_at(items: Sequence[Cell], position: Expr, across: bool = False) -> Expr:
    """The items stand one below another, or else `across`, and count from 1."""
    return items[0] if len(items) == 1 else Op("INDEX", (_line_of(items, across), position), items[0].unit)


def position_of(wanted: Expr, items: Sequence[Cell], across: bool = False) -> Expr:
    if len(items) == 1:  # IronCalc's MATCH refuses a single cell
        return Const(1)
    return Op("MATCH", (wanted, _line_of(items, across), Const(0)))


def total_where(signs: Sequence[Cell], positive: bool, values: Sequence[Cell] | None = None) -> Expr:
    """Of the values that stand under cells of that sign, or else of those cells. Each sequence is a row."""
    ranges = (Span([signs]), Const(">0" if positive else "<0"), *([] if values is None else [Span([values])]))
    return Op("SUMIF", ranges, (values or signs)[0].unit)


def _line_of(items: Sequence[Cell], across: bool) -> Span:
    return Span([items]) if across else Span.column(items)


def maximum(*values: Operand) -> Expr:
    return in_one_unit("MAX", *values)


def minimum(*values: Operand) -> Expr:
    return in_one_unit("MIN", *values)


def total(*values: Operand) -> Expr:
    return in_one_unit("SUM", *values)


def settled(value: Expr, decimals: int = 9) -> Expr:
    """Engines disagree on 0.1 + 0.2 <= 0.3, so a decision at an exact limit is taken on a rounded value."""
    return Settled("ROUND", (value, Const(decimals)), value.unit)


def whole_part(value: Expr) -> Expr:
    return Op("INT", (settled(value.to(ONE)),))


def where(condition: Expr, then: Operand | Words, otherwise: Operand | Words) -> Expr:
    """If `condition` comes from `chapter.condition`, `then` may use the steps that apply only under it."""
    if isinstance(condition, Condition):
        return _either(condition.with_outer, then, otherwise)
    first, second, unit = _branches(then, otherwise)
    return Op("IF", (as_test(condition), first, second), unit)


def value_or(step: Cell, otherwise: Operand | Words) -> Expr:
    """The step where it applies, and `otherwise` where it does not."""
    return _either(step.conditions, step, otherwise) if step.conditions else step


def _either(conditions: Conditions, then: Operand | Words, otherwise: Operand | Words) -> Expr:
    return Gated(conditions, *_branches(then, otherwise))


def _branches(then: Operand | Words, otherwise: Operand | Words) -> tuple[Expr, Expr, Unit]:
    branches = [as_expr(then), as_expr(otherwise)]
    unit = common_unit(branches)
    first, second = (branch if is_text(branch) else branch.to(unit) for branch in branches)
    return first, second, unit


def choose(selector: Expr, branches: Mapping[_Options, Operand | Words]) -> Expr:
    """The branch that lists the selector's value."""
    exprs: dict[tuple[str | int, ...], Expr] = {options: as_expr(branch) for options, branch in branches.items()}
    if not exprs or not all(isinstance(options, tuple) and options for options in exprs):
        raise mistake('choose takes a tuple of options for each branch, as in {("A",): 1, ("B", "C"): 2}')
    if len(exprs) == 1:
        return next(iter(exprs.values()))
    return Chosen(selector, exprs, common_unit(list(exprs.values())))


def all_of(*conditions: Expr) -> Expr:
    return Op("AND", _tests(conditions))


def any_of(*conditions: Expr) -> Expr:
    return Op("OR", _tests(conditions))


def _tests(conditions: Sequence[Expr]) -> tuple[Expr, ...]:
    if not conditions:
        raise mistake("all_of and any_of need at least one test")
    return tuple(map(as_test, conditions))


def negated(condition: Expr) -> Expr:
    return Op("NOT", (as_test(condition),))


def is_blank(cell: Cell) -> Expr:
    return Op("ISBLANK", (cell,))


def is_given(cell: Cell) -> Expr:
    return negated(is_blank(cell))


def joined(*parts: Expr | Words) -> Expr:
    """Live text. Neighbouring fixed parts become one."""
    merged: list[Expr | Words] = []
    for part in parts:
        if isinstance(part, Const) and isinstance(part.value, Words):
            part = part.value
        if isinstance(part, Words) and merged and isinstance(merged[-1], Words):
            merged[-1] = merged[-1] + part
        else:
            merged.append(part)
    if len(merged) == 1 and isinstance(merged[0], Words):
        return Const(merged[0])
    return Op("&", tuple(as_expr(part) for part in (merged if len(merged) > 1 else [*merged, ""])))


def number_format(decimals: int | None) -> str:
    """It has no thousands separators, so that a number reads the same in a cell and in a formula."""
    if decimals is None:
        return "General"
    if decimals == SCIENTIFIC:
        return "0.0000E+00"
    return "0." + "0" * decimals if decimals else "0"


def raised(exponent: int) -> str:
    return str(exponent).translate(_SUPERSCRIPTS)


def as_text(cell: Cell) -> Expr:
    """The cell as the page shows it, for live text."""
    return gated(cell.conditions, applying_as_text(cell))


def applying_as_text(cell: Cell) -> Expr:
    """The same, for text that is shown only while the cell applies."""
    if cell.decimals is None:
        return Op("ROUND", (cell, Const(9)))
    text = _with_power_of_ten(cell) if cell.decimals == SCIENTIFIC else _with_decimals(cell, cell.decimals)
    return where(Op("ISNUMBER", (cell,)), text, NOT_APPLICABLE) if may_be_text(cell) else text


def _with_decimals(value: Expr, decimals: int) -> Expr:
    """TEXT alone rounds ties differently from engine to engine."""
    return Op("TEXT", (Op("ROUND", (value, Const(decimals))), Const(number_format(decimals))))


def _with_power_of_ten(cell: Cell) -> Expr:
    """As 1.2000×10⁻⁵, which no number format can show."""
    digits = Op("LN", (Op("ABS", (cell,)),)) / Op("LN", (Const(10),))
    exponent = minimum(Op("INT", (settled(digits),)), _EXPONENTS[-1])
    powers = (Const(f"×10{raised(power)}" if power else "") for power in _EXPONENTS)
    mantissa = _with_decimals(Op("/", (cell, Op("^", (Const(10), exponent)))), 4)
    text = Op("&", (mantissa, Op("CHOOSE", (exponent + (1 - _EXPONENTS[0]), *powers))))
    patterns = (Const(number_format(4 - power)) for power in _PLAIN)
    plain = Op("TEXT", (Op("ROUND", (cell, 4 - exponent)), Op("CHOOSE", (exponent + (1 - _PLAIN[0]), *patterns))))
    is_plain = all_of(exponent >= _PLAIN[0], exponent <= _PLAIN[-1])
    return where(Op("<", (Op("ABS", (cell,)), Const(10.0 ** _EXPONENTS[0]))), "0", where(is_plain, plain, text))


def may_be_text(expr: Expr | None) -> bool:
    if isinstance(expr, Cell):
        return may_be_text(expr.formula)
    if isinstance(expr, Op):
        return expr.name in ("IF", "CHOOSE") and any(map(may_be_text, expr.args[1:]))
    return expr is not None and is_text(expr)
