"""The branches of a formula, and how the page words the condition of each."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from xlgen.calc.conditions import in_words
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Chosen, Const, Expr, Gated, Op, Picked, is_one_of, is_text
from xlgen.calc.inputs import Input, meanings_of
from xlgen.errors import LayoutError
from xlgen.text import T, Words, say

OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "<>"}


class Alternative(NamedTuple):
    test: Expr
    """It is taken if this is true and no earlier one is. The last is taken otherwise."""
    formula: Expr
    worded: list[Expr]


class Branch(NamedTuple):
    formula: Expr
    conditions: list[Expr]


def is_conditional(expr: Expr) -> bool:
    return isinstance(expr, Op) and expr.name == "IF"


def alternatives(expr: Expr) -> list[Alternative]:
    if isinstance(expr, Chosen):
        return [
            Alternative(is_one_of(expr.selector, options), branch, [_choice(expr.selector, options)])
            for options, branch in expr.branches.items()
        ]
    assert isinstance(expr, Op)
    test, then, otherwise = expr.args
    if isinstance(test, Op) and test.name == "NOT":
        return alternatives(Op("IF", (test.args[0], otherwise, then)))
    test, true, false = _wordings(expr, test)
    # Beside a branch that gives no value, the other's condition says nothing.
    return [
        Alternative(test, then, [] if is_text(otherwise) else [true]),
        Alternative(test, otherwise, [] if is_text(then) else [false]),
    ]


def every_branch(expr: Expr) -> Iterator[Expr]:
    if not is_conditional(expr):
        yield expr
        return
    for alternative in alternatives(expr):
        yield from every_branch(alternative.formula)


def branch_taken(expr: Expr, values: Values) -> Branch:
    conditions = []
    while is_conditional(expr):
        *earlier, last = alternatives(expr)
        _, expr, worded = next((one for one in earlier if values[one.test]), last)
        conditions += worded
    return Branch(expr, conditions)


def simplified(conditions: list[Expr]) -> list[Expr]:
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


def _wordings(expr: Op, test: Expr) -> tuple[Expr, Expr, Expr]:
    """The test, and how the page says that it is true and that it is false."""
    if isinstance(expr, Gated):
        words = in_words(expr.conditions)
        return test, Const(words), Const(T("{} 以外", "not: {}").format(words))
    if isinstance(test, Op) and test.name == "=" and isinstance(option := test.args[1], Const):
        selector, meanings = test.args[0], meanings_of(test.args[0])
        if meanings:
            chosen = tuple(key for key in meanings if key == option.value)
            return (
                test,
                _choice(selector, chosen),
                _choice(selector, tuple(key for key in meanings if key not in chosen)),
            )
        if is_text(option):
            named = _choice(selector, (str(option.value),))
            assert isinstance(named, Const) and isinstance(named.value, Words)
            return test, named, Const(T("{} 以外", "not {}").format(named.value))
    if isinstance(test, Op) and test.name in OPPOSITES:
        return test, test, Op(OPPOSITES[test.name], test.args)
    if isinstance(test, Op) and test.name == "ISBLANK" and isinstance(cell := test.args[0], Cell):
        name = cell.symbol or cell.label
        is_blank = cell.equals("") if isinstance(cell, Picked) else test
        return is_blank, Const(name + T(" なし", " is not given")), Const(name + T(" あり", " is given"))
    raise LayoutError("a printed condition must be one comparison: nest two where(), or use chapter.condition")


def _choice(selector: Expr, options: tuple[str | int, ...]) -> Expr:
    names = [meanings_of(selector).get(option, str(option)) for option in options]
    listed = T(
        ("・" if isinstance(options[0], str) else " または ").join(say(name, "ja") for name in names),
        " or ".join(say(name, "en") for name in names),
    )
    if meanings_of(selector):
        return Const(listed)
    if not isinstance(options[0], str):
        return Op("=", (selector, Const(listed)))
    if len(options[0]) > 1 or not isinstance(selector, Cell):
        return Const(listed)
    label = selector.field.label if isinstance(selector, Input) else selector.label
    return Const(label + " " + listed)  # alone, a letter would read as a symbol


def _implied(condition: Expr, later: Expr | None) -> bool:
    """x > 1 says nothing before x > 2. Bounds that are code values are taken to rise."""
    if not (isinstance(condition, Op) and isinstance(later, Op) and condition.name == later.name == ">"):
        return False
    (value, low), (same, high) = condition.args, later.args
    if isinstance(low, Const) and isinstance(high, Const):
        return value is same and float(str(low.value)) <= float(str(high.value))
    return value is same and all(isinstance(bound, Cell) and not bound.symbol for bound in (low, high))
