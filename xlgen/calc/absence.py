"""Parts of a formula that vanish because the bridge lacks something, such as a footway."""

from copy import copy

from xlgen.calc.expr import Cell, Const, Expr, Op
from xlgen.calc.functions import is_blank, settled, where
from xlgen.calc.truth import ALWAYS, NEVER, Tests, Truth, any_holds, both, either

SUMS = frozenset({"+", "-", "SUM"})
_AS_ITS_FIRST_ARGUMENT = frozenset({"/", "neg", "ABS", "ROUND", "SQRT"})


class Presence:
    def __init__(self, tests: Tests) -> None:
        self._tests = tests
        self._known: dict[Expr, Truth] = {}

    def __call__(self, expr: Expr) -> Truth:
        """Where this does not hold, the value is 0."""
        if isinstance(expr, Op):
            return self._of_operation(expr)
        if not isinstance(expr, Cell):
            return ALWAYS
        if expr not in self._known:
            self._known[expr] = self._of_cell(expr)
        return self._known[expr]

    def pruned(self, expr: Expr) -> Expr:
        """The formula without the terms that this bridge lacks. It is for a formula that has no branches left."""
        if self(expr) == NEVER:
            return Const(0, expr.unit)
        if not isinstance(expr, Op) or expr.name == "IF":
            return expr
        kept = [arg for arg in expr.args if expr.name not in SUMS or self(arg) != NEVER]
        if expr.name in SUMS and len(kept) == 1:
            is_subtracted = expr.name == "-" and kept[0] is not expr.args[0]
            return -self.pruned(kept[0]) if is_subtracted else self.pruned(kept[0])
        shorter = copy(expr)
        shorter.args = tuple(map(self.pruned, kept))
        if expr.name == "*":  # (1 - ρ)·A would be left as 1·A
            for at, factor in enumerate(shorter.args):
                if isinstance(factor, Const) and factor.value == 1 and factor is not expr.args[at]:
                    return shorter.args[1 - at]
        return shorter

    def _of_cell(self, cell: Cell) -> Truth:
        formula = cell.formula
        if cell.absent_at_zero:
            return self._is_not_zero(cell)
        if isinstance(formula, Op) and formula.name == "MIN":  # another of its values may be negative
            all_present = ALWAYS
            for arg in formula.args:
                all_present = both(all_present, self(arg))
            return ALWAYS if all_present == ALWAYS else either(all_present, self._is_not_zero(cell))
        return ALWAYS if formula is None else self(formula)

    def _of_operation(self, op: Op) -> Truth:
        if op.name == "*":
            return both(self(op.args[0]), self(op.args[1]))
        if op.name in _AS_ITS_FIRST_ARGUMENT or (op.name == "^" and isinstance(op.args[1], Const)):
            return self(op.args[0])
        if op.name in SUMS or op.name in ("MAX", "IF"):
            values = [arg for arg in op.args[op.name == "IF" :] if not (isinstance(arg, Const) and arg.value == 0)]
            return any_holds(map(self, values)) if values else ALWAYS
        return ALWAYS

    def _is_not_zero(self, cell: Cell) -> Truth:
        is_zero: Expr = (cell if cell.expr is None else settled(cell)).equals(0)
        return self._tests.passes(where(is_blank(cell), 1, is_zero) if cell.may_be_blank else is_zero, False)
