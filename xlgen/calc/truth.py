"""When something holds: always, never, or while some live tests come out in a certain way."""

from collections.abc import Iterable

from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Const, Expr, Op, Span
from xlgen.calc.functions import where

Outcome = int
"""The number of a test, counted from 1, and negative where the test must be false."""
Case = tuple[Outcome, ...]
"""All of these, in an order in which each test can be calculated once those before it hold."""
Truth = tuple[Case, ...]
"""Any of these."""

ALWAYS: Truth = ((),)
NEVER: Truth = ()
_MOST_CASES, _MOST_OUTCOMES = 4, 4
"""Past these a truth errs towards holding, so that its formula stays short."""


class Tests:
    """With values, each test is decided at once, and every truth is ALWAYS or NEVER."""

    def __init__(self, values: Values | None) -> None:
        self._values = values
        self._numbers: dict[object, int] = {}
        self._tests: list[Expr] = []

    def passes(self, test: Expr, outcome: bool = True) -> Truth:
        if self._values is not None:
            return NEVER if self._values[test] == (not outcome) else ALWAYS
        number = self._numbers.setdefault(structure(test), len(self._tests) + 1)
        if number > len(self._tests):
            self._tests.append(test)
        return ((number if outcome else -number,),)

    def within(self, outer: Truth, test: Expr, outcome: bool = True) -> Truth:
        """The test is not looked at unless `outer` may hold, since it may have no value."""
        return both(outer, self.passes(test, outcome)) if outer else NEVER

    def flag(self, truth: Truth) -> Expr:
        """A formula that is 0 while it does not hold."""
        cases = [self._case_flag(case) for case in truth]
        return Op("IFERROR", (cases[0] if len(cases) == 1 else Op("MAX", (*cases, Const(0))), Const(1)))

    def _case_flag(self, case: Case) -> Expr:
        flag: Expr = Const(1)
        for outcome in reversed(case):
            test = self._tests[abs(outcome) - 1]
            flag = where(test, flag, 0) if outcome > 0 else where(test, 0, flag)
        return flag


def both(first: Truth, second: Truth) -> Truth:
    if first == ALWAYS or not second:
        return second
    if second == ALWAYS:
        return first
    joined = (tuple(dict.fromkeys(one + other)) for one in first for other in second)
    return _reduced(case[:_MOST_OUTCOMES] for case in joined if not any(-outcome in case for outcome in case))


def either(first: Truth, second: Truth) -> Truth:
    if first == ALWAYS or not second:
        return first
    return second if second == ALWAYS or not first else _reduced(first + second)


def any_holds(truths: Iterable[Truth]) -> Truth:
    found = NEVER
    for truth in truths:
        if (found := either(found, truth)) == ALWAYS:
            break
    return found


def _reduced(cases: Iterable[Case]) -> Truth:
    kept: list[Case] = []
    for case in cases:
        while case and (opposite := (*case[:-1], -case[-1])) in kept:
            kept.remove(opposite)
            case = case[:-1]
        if not any(set(other) <= set(case) for other in kept):
            kept = [*(other for other in kept if not set(case) <= set(other)), case]
    return ALWAYS if len(kept) > _MOST_CASES else tuple(kept)


def structure(expr: Expr) -> object:
    """Equal for two formulas that are written alike."""
    if isinstance(expr, Op):
        return expr.name, *map(structure, expr.args)
    if isinstance(expr, Const):
        return repr(expr.value)
    assert isinstance(expr, Cell | Span)
    return id(expr)
