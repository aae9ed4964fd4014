"""The cells of one book in calculation order, with its reported results, checks and rules."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal, TypedDict, Unpack

from xlgen.calc.blocks import Check
from xlgen.calc.conditions import follow_from, given_by, in_words, optional_inputs_used, together
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import (
    NOT_APPLICABLE,
    Cell,
    Condition,
    Conditions,
    Const,
    Expr,
    Op,
    Operand,
    Span,
    as_expr,
    as_test,
    cells_in,
    common_unit,
    gated,
    is_text,
)
from xlgen.calc.functions import is_given, where
from xlgen.calc.units import ONE, Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, slug

RATIO = T("照査比", "Ratio")
_NOT_IN_AN_IDENTITY = str.maketrans("/|", "÷｜")
"""A slash parts its path, and a bar parts the tags of a row."""
_NEVER_NEGATIVE = frozenset({"ABS", "COSH", "EXP", "SQRT"})


class StepOptions(TypedDict, total=False):
    key: str | None
    """Makes the value a reported result. In a table, the key of the whole column."""
    decimals: int | None
    signed: bool
    absent_at_zero: bool
    """At 0 the bridge does not have it, and the page does without it."""


@dataclass
class Result:
    """What one key names."""

    span: Span
    shape: Literal["value", "list", "matrix"]
    row_names: Sequence[Words] = ()

    def shaped(self, values: Values) -> Any:
        """A plain value, a list, or a list of rows. A blank is None, and so is what does not apply."""
        rows = [[_plain(cell, values[cell]) for cell in row] for row in self.span.rows]
        items = [item for row in rows for item in row]
        return rows if self.shape == "matrix" else items if self.shape == "list" else items[0]


def _plain(cell: Cell, value: float | str) -> float | str | None:
    if not isinstance(value, str):
        return float(value)
    return None if not value or (cell.conditions and value == NOT_APPLICABLE) else value


@dataclass
class Rule:
    """A condition without which the book has no verdict."""

    condition: Expr
    message: T


def identity(scope: str, name: Words) -> str:
    """What a cell is in the calculation: a path of headings, then its symbol, or else its label."""
    return f"{scope}/{name.translate(_NOT_IN_AN_IDENTITY) if isinstance(name, str) else slug(name)}"


def require_snake_case(key: str) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", key):
        raise LayoutError(f"the key {key} is not snake_case ASCII, as beam_moment is")


def sides_of(key: str, condition: Op) -> tuple[Cell, Expr]:
    """A check's demand and its limit."""
    if isinstance(as_test(condition), Op) and condition.name == "<=":
        demand, limit = condition.args
        if isinstance(demand, Cell) and isinstance(limit, Cell | Const):
            return demand, limit
    raise LayoutError(
        f"the check {key} must read `step <= step` or `step <= constant`, both in one unit, so that the page can "
        "show both sides. Give a side such as 1.25 * b, or one in another unit, a step of its own"
    )


class Graph:
    def __init__(self) -> None:
        self.cells: list[Cell] = []
        self.results: dict[str, Result] = {}
        self.checks: list[Check] = []
        self.rules: list[Rule] = []
        self.conditions: list[Condition] = []
        self.held: Conditions = ()
        """The conditions under which cells, checks and rules are being written."""
        self.on_page = True
        """False while cells are being written for the working area."""
        self._id_uses: Counter[str] = Counter()
        self._required: dict[Cell, list[Conditions]] = {}

    @contextmanager
    def under(self, conditions: Conditions) -> Iterator[None]:
        before = self.held
        self.held = together(before, conditions)
        try:
            yield
        finally:
            self.held = before

    @contextmanager
    def off_page(self) -> Iterator[None]:
        before, self.on_page = self.on_page, False
        try:
            yield
        finally:
            self.on_page = before

    def condition(self, id: str, label: Words, test: Expr) -> Condition:
        """A test that gives an error value is a fault of the book, and never a reason to leave a check out."""
        for cell, held in optional_inputs_used(id, as_test(test), self.held):
            if not held:
                raise LayoutError(
                    f"the condition {id} compares {cell.id}, which may be blank. Test is_given({cell.id}) in a "
                    "condition of its own, and state this one under it"
                )
            self._require_given(cell, held)
        flag = gated(self.held, where(test, 1, 0), 0)
        condition = Condition(self._unique(id), label, flag, self.held, frozenset(given_by(test)))
        self.cells.append(condition)
        self.conditions.append(condition)
        message = T(
            "適用条件「{}」を判定できません", "it cannot be told whether {}", id="it cannot be told whether {}"
        ).format(label)
        self.rules.append(Rule(Op("ISNUMBER", (condition,)), message))
        return condition

    def admit(self, user: str, formula: Expr) -> None:
        """Refuses a formula that may use what does not apply. An optional input that it needs becomes required."""
        if self.conditions:
            for cell, held in optional_inputs_used(user, formula, self.held):
                if held:
                    self._require_given(cell, held)

    def require(self, condition: Expr, message: T) -> None:
        if not isinstance(message, T):
            raise LayoutError(f'the message "{message}" must be in both languages: T(japanese, english)')
        self.admit(f'the rule "{message.en}"', as_test(condition))
        self.rules.append(Rule(gated(self.held, condition, 1), message))

    def cell(
        self,
        id: str,
        symbol: str,
        label: Words,
        value: Operand | Words,
        unit: Unit | None = None,
        **options: Unpack[StepOptions],
    ) -> Cell:
        expr = as_expr(value)
        unit = unit or _natural_unit(expr)
        if unit.symbol is None:
            raise LayoutError(
                f"{id} needs a unit, since that of its formula, {unit}, has no name. Give one of xlgen.calc.units, or "
                'name one, as in (KN * M**3).named("kN·m³")'
            )
        if expr.unit.dimension not in (unit.dimension, ONE.dimension):  # a zero or a text fits any unit
            raise LayoutError(
                f"{id} is given in {unit}, but its formula comes out in {expr.unit}: unlike dimensions. "
                f"{expr.unit.cure_for(unit)}"
            )
        self.admit(id, expr)
        formula = expr if is_text(expr) else expr.to(unit)
        cell = Cell(self._unique(id), symbol, label, gated(self.held, formula), unit)
        cell.conditions = self.held
        cell.decimals = options.get("decimals", _natural_decimals(expr, unit))
        cell.signed = options["signed"] if "signed" in options else _may_be_negative(expr)
        cell.key = options.get("key")
        cell.printed = self.on_page
        cell.absent_at_zero = options.get("absent_at_zero", False)
        self.cells.append(cell)
        return cell

    def report(self, key: str, result: Result) -> None:
        require_snake_case(key)
        if key in self.results:
            first, second = self.results[key].span.cells[0].id, result.span.cells[0].id
            raise LayoutError(f"the key {key} is used twice, by {first} and by {second}: rename one")
        self.results[key] = result

    def check(self, id: str, key: str, label: Words, condition: Op) -> Check:
        demand, limit = sides_of(key, condition)
        if any(other.key == key for other in self.checks):
            raise LayoutError(f"two checks have the key {key}, and {key}_ratio can name only one: rename the other")
        if not self.on_page:
            raise LayoutError(f"the check {key} is under chapter.working(), but every check must be on the page")
        require_snake_case(key)
        ratio = self.cell(id, "", RATIO, demand / limit)
        check = Check(key, label, demand, limit, ratio, conditions=self.held)
        check.ratio.decimals = 3
        self.checks.append(check)
        return check

    def _unique(self, id: str) -> str:
        self._id_uses[id] += 1
        uses = self._id_uses[id]
        return id if uses == 1 else f"{id}#{uses}"

    def _require_given(self, cell: Cell, held: Conditions) -> None:
        """A spreadsheet would take the blank for 0."""
        earlier = self._required.setdefault(cell, [])
        if not any(follow_from(conditions, held) for conditions in earlier):
            earlier.append(held)
            message = T("{} ({}) は、{}のとき空欄にできません", "{} ({}) must be given if {}")
            self.rules.append(Rule(gated(held, is_given(cell), 1), message.format(cell.label, cell.id, in_words(held))))


def _natural_decimals(expr: Expr, unit: Unit) -> int | None:
    """A copy prints as its original does, and so does a choice among values that print as they were typed."""
    if isinstance(expr, Cell):
        return expr.decimals if expr.unit == unit else unit.decimals
    if isinstance(expr, Op) and expr.name in ("IF", "MAX", "MIN"):
        options = expr.args[1:] if expr.name == "IF" else expr.args
        return None if all(_natural_decimals(option, unit) is None for option in options) else unit.decimals
    return unit.decimals


def _natural_unit(expr: Expr) -> Unit:
    """The formula's own unit or, if that has no name, the unit of the first like quantity in it."""
    unit = common_unit([expr])
    if unit.symbol is not None:
        return unit
    return next((cell.unit for cell in cells_in(expr) if cell.unit.dimension == unit.dimension), unit)


def _may_be_negative(expr: Expr) -> bool:
    """A plain difference is taken as positive: a layout says `signed` where it may not be."""
    if isinstance(expr, Cell):
        return expr.signed
    if isinstance(expr, Op):
        if expr.name == "MAX":
            return all(_may_be_negative(arg) for arg in expr.args)
        args = expr.args[1:] if expr.name == "IF" else expr.args
        return expr.name == "neg" or (expr.name not in _NEVER_NEGATIVE and any(map(_may_be_negative, args)))
    if isinstance(expr, Const):
        return isinstance(expr.value, int | float) and expr.value < 0
    return any(cell.signed for cell in cells_in(expr))
