"""The cells of one book in calculation order, with its reported results, checks and rules."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypedDict, Unpack

from xlgen.calc.blocks import Check
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Const, Expr, Op, Operand, Span, as_expr, cells_in, common_unit, is_text
from xlgen.calc.units import Unit
from xlgen.errors import LayoutError
from xlgen.text import T, Words, slug

_NEVER_NEGATIVE = frozenset({"ABS", "COSH", "EXP", "SQRT"})


class StepOptions(TypedDict, total=False):
    key: str | None
    """Makes the value a reported result. In a table, the key of the whole column."""
    decimals: int | None
    signed: bool


@dataclass
class Result:
    """What one key names."""

    span: Span
    shape: Literal["value", "list", "matrix"]
    row_names: Sequence[Words] = ()

    def shaped(self, values: Values) -> Any:
        """A plain value, a list, or a list of rows. A blank is None."""
        rows = [
            [value or None if isinstance(value, str) else float(value) for value in row] for row in values[self.span]
        ]
        items = [item for row in rows for item in row]
        return rows if self.shape == "matrix" else items if self.shape == "list" else items[0]


@dataclass
class Rule:
    """A condition without which the book has no verdict."""

    condition: Expr
    message: T


def identity(scope: str, name: Words) -> str:
    """What a cell is in the calculation: a path of headings, then its symbol, or else its label."""
    return f"{scope}/{name.replace('/', '÷') if isinstance(name, str) else slug(name)}"


class Graph:
    def __init__(self) -> None:
        self.cells: list[Cell] = []
        self.results: dict[str, Result] = {}
        self.checks: list[Check] = []
        self.rules: list[Rule] = []
        self._id_uses: Counter[str] = Counter()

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
            raise LayoutError(f"{id} needs a unit: its formula gives {unit}")
        self._id_uses[id] += 1
        uses = self._id_uses[id]
        cell = Cell(id if uses == 1 else f"{id}#{uses}", symbol, label, expr if is_text(expr) else expr.to(unit), unit)
        linked = isinstance(expr, Cell) and expr.unit == unit
        cell.decimals = options.get("decimals", expr.decimals if linked and isinstance(expr, Cell) else unit.decimals)
        cell.signed = options["signed"] if "signed" in options else _may_be_negative(expr)
        cell.key = options.get("key")
        self.cells.append(cell)
        return cell

    def report(self, key: str, result: Result) -> None:
        if key in self.results or not re.fullmatch(r"[a-z][a-z0-9_]*", key):
            raise LayoutError(f"the key {key} is used twice, or is not snake_case ASCII")
        self.results[key] = result

    def check(self, id: str, key: str, label: Words, condition: Op) -> Check:
        demand, limit = condition.args
        if condition.name != "<=" or not isinstance(demand, Cell) or not isinstance(limit, Cell | Const):
            raise LayoutError(f"the check {key} must read `step <= step`, both in one unit")
        check = Check(key, label, demand, limit, self.cell(id, "", T("比", "Ratio"), (demand / limit)))
        check.ratio.decimals = 3
        self.checks.append(check)
        return check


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
