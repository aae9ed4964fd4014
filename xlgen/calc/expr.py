"""Expressions with units. A layout builds them and never sees their values."""

from collections.abc import Iterator, Mapping, Sequence
from numbers import Real
from typing import NoReturn

from xlgen.calc.mistakes import mistake
from xlgen.calc.units import DEGREE, ONE, Unit
from xlgen.text import T, Words

# Their result is in the unit of their arguments, so a conversion may move inside them.
_UNIT_KEEPING = frozenset({"+", "-", "neg", "ABS", "MAX", "MIN", "SUM"})

_CONSTANT = int, float, str, T, Real
_NOT_LIVE = "the test is Python's own True or False, as from == or !=: write a.equals(b), or negated(a.equals(b))"

NOT_APPLICABLE = "-"
"""What a cell holds while its condition does not."""


class Expr:
    __slots__ = ("unit",)
    unit: Unit

    def to(self, unit: Unit) -> "Expr":
        """The same quantity in another unit, with the factor showing in the formula."""
        factor = 1 if unit is self.unit else self.unit.factor_to(unit)
        return self if factor == 1 else Converted(self, factor, unit)

    def __add__(self, other: "Operand") -> "Expr":
        return in_one_unit("+", self, other)

    def __radd__(self, other: float) -> "Expr":
        return in_one_unit("+", other, self)

    def __sub__(self, other: "Operand") -> "Expr":
        return in_one_unit("-", self, other)

    def __rsub__(self, other: float) -> "Expr":
        return in_one_unit("-", other, self)

    def __mul__(self, other: "Operand") -> "Expr":
        return _product("*", self, as_expr(other))

    def __rmul__(self, other: float) -> "Expr":
        return _product("*", as_expr(other), self)

    def __truediv__(self, other: "Operand") -> "Expr":
        return _product("/", self, as_expr(other))

    def __rtruediv__(self, other: float) -> "Expr":
        return _product("/", as_expr(other), self)

    def __pow__(self, power: int) -> "Expr":
        if isinstance(power, Expr):
            raise mistake("** takes a plain number: for a live exponent use power(base, exponent)")
        return Op("^", (self, Const(power)), self.unit**power)

    def __neg__(self) -> "Expr":
        return Op("neg", (self,), self.unit)

    def __abs__(self) -> "Expr":
        return Op("ABS", (self,), self.unit)

    def __le__(self, other: "Operand") -> "Op":
        return _comparison("<=", self, other)

    def __lt__(self, other: "Operand") -> "Op":
        return _comparison("<", self, other)

    def __ge__(self, other: "Operand") -> "Op":
        # Python turns `cell <= input` round, since Input is a subclass. This turns it back.
        return _comparison("<=", other, self) if isinstance(other, Cell) else _comparison(">=", self, other)

    def __gt__(self, other: "Operand") -> "Op":
        return _comparison("<", other, self) if isinstance(other, Cell) else _comparison(">", self, other)

    def equals(self, other: "Operand | str") -> "Op":
        return _comparison("=", self, as_expr(other))

    def __eq__(self, other: object) -> bool:
        """Identity, for sets and dicts. Against a value it would be quietly false, so it raises."""
        if isinstance(other, int | float | str):
            raise mistake("an expression has no value yet: use .equals() inside where()")
        return self is other

    __hash__ = object.__hash__

    def __bool__(self) -> NoReturn:
        raise mistake("an expression has no value yet: use where(), maximum() or minimum()")


Operand = Expr | float


class Const(Expr):
    __slots__ = ("value",)

    def __init__(self, value: float | Words, unit: Unit = ONE) -> None:
        self.value, self.unit = value, unit

    def to(self, unit: Unit) -> Expr:
        if isinstance(self.value, Words):
            return self
        return Const(0, unit) if self.value == 0 else super().to(unit)


class Cell(Expr):
    """A value with a place in the book. Other formulas refer to it."""

    __slots__ = (
        "absent_at_zero",
        "conditions",
        "decimals",
        "expr",
        "id",
        "key",
        "label",
        "printed",
        "signed",
        "symbol",
    )

    def __init__(self, id: str, symbol: str, label: Words, expr: Expr | None, unit: Unit) -> None:
        self.id = id
        """What the cell is in the calculation, whatever its address or language."""
        self.symbol = symbol
        """Empty for a coefficient that formulas show as its number."""
        self.label, self.expr, self.unit = label, expr, unit
        self.decimals = unit.decimals
        self.key: str | None = None
        self.signed = False
        """It may be negative, and is then bracketed in a substitution."""
        self.conditions: Conditions = ()
        """It has a value only while all of these hold."""
        self.printed = True
        """If not, it stands in the working area, and the page quotes its value where a formula needs it."""
        self.absent_at_zero = False
        """At 0 the bridge does not have it, as with a footway, and the page does without it."""

    @property
    def formula(self) -> Expr | None:
        """What it calculates when it applies. The page prints this, and the book holds `expr`."""
        return self.expr.args[1] if self.conditions and isinstance(self.expr, Gated) else self.expr

    @property
    def may_be_blank(self) -> bool:
        return False


class Condition(Cell):
    """A cell that is 1 while a part of the calculation applies, and otherwise 0."""

    __slots__ = ("given", "outer")

    def __init__(self, id: str, label: Words, expr: Expr, outer: "Conditions", given: frozenset[Cell]) -> None:
        super().__init__(id, "", label, expr, ONE)
        self.decimals = 0
        self.outer = outer
        """The conditions under which it was stated. It holds only where they do."""
        self.given = given
        """The inputs that are not blank while it holds."""

    @property
    def with_outer(self) -> "Conditions":
        return (*self.outer, self)


Conditions = tuple[Condition, ...]


class Picked(Cell):
    """One of some cells that play the same part in different rows of a table: that of the governing row."""

    __slots__ = ("among",)
    among: Sequence[Cell]


class Op(Expr):
    """An operator or a spreadsheet function."""

    __slots__ = ("args", "name")

    def __init__(self, name: str, args: tuple[Expr, ...], unit: Unit = ONE) -> None:
        self.name, self.args, self.unit = name, args, unit

    def to(self, unit: Unit) -> Expr:
        if unit is self.unit or self.unit.factor_to(unit) == 1:
            return self
        if self.name == "IF":
            return Op("IF", (self.args[0], self.args[1].to(unit), self.args[2].to(unit)), unit)
        if self.name in _UNIT_KEEPING and any(isinstance(arg, Converted) for arg in self.args):
            return Op(self.name, tuple(arg.to(unit) for arg in self.args), unit)
        return super().to(unit)


class Converted(Op):
    """A change of unit, written as × 1000 or / 1000, whichever has fewer digits."""

    __slots__ = ()

    def __init__(self, value: Expr, factor: float, unit: Unit) -> None:
        times, over = (float(f"{number:.14g}") for number in (factor, 1 / factor))
        multiply = (_digit_count(times), times < 1) <= (_digit_count(over), over < 1)
        super().__init__("*" if multiply else "/", (value, Const(times if multiply else over)), unit)

    def to(self, unit: Unit) -> Expr:
        return self.args[0].to(unit)


class Settled(Op):
    """Rounded to shed floating-point noise before a decision. The page shows the value itself."""

    __slots__ = ()


class Chosen(Op):
    """One branch for each value of a choice, as nested IFs."""

    __slots__ = ("branches", "selector")

    def __init__(self, selector: Expr, branches: Mapping[tuple[str | int, ...], Expr], unit: Unit) -> None:
        self.selector = selector
        self.branches = {options: branch.to(unit) for options, branch in branches.items()}
        *earlier, (_, nested) = self.branches.items()
        for options, branch in reversed(earlier):
            nested = Op("IF", (is_one_of(selector, options), branch, nested), unit)
        assert isinstance(nested, Op)
        super().__init__("IF", nested.args, unit)

    def to(self, unit: Unit) -> Expr:
        return Chosen(self.selector, self.branches, unit)


class Gated(Op):
    """A value while conditions hold, and something else otherwise."""

    __slots__ = ("conditions",)

    def __init__(self, conditions: Conditions, value: Expr, otherwise: Expr, unit: Unit) -> None:
        super().__init__("IF", (all_hold(conditions), value, otherwise), unit)
        self.conditions = conditions

    def to(self, unit: Unit) -> Expr:
        value, otherwise = (branch if is_text(branch) else branch.to(unit) for branch in self.args[1:])
        return Gated(self.conditions, value, otherwise, unit)


class OverApplying(Op):
    """The SUM or the MAX of those cells that apply. A spreadsheet passes over the dashes of the others."""

    __slots__ = ("cells",)

    def __init__(self, name: str, cells: Sequence[Cell]) -> None:
        super().__init__(name, tuple(cells), cells[0].unit)
        self.cells = cells


class Span(Expr):
    """Cells that stand side by side in the book, as one range."""

    __slots__ = ("rows",)

    def __init__(self, rows: Sequence[Sequence[Cell]]) -> None:
        if not rows or not rows[0]:
            raise mistake("a list or a matrix needs at least one cell")
        self.rows, self.unit = rows, rows[0][0].unit

    @classmethod
    def column(cls, cells: Sequence[Cell]) -> "Span":
        return cls([[cell] for cell in cells])

    @property
    def cells(self) -> list[Cell]:
        return [cell for row in self.rows for cell in row]


class Element(Expr):
    """One cell of an array formula."""

    __slots__ = ("array", "column", "row")

    def __init__(self, array: Op, row: int, column: int) -> None:
        self.array, self.row, self.column, self.unit = array, row, column, array.unit


def as_expr(value: Operand | Words) -> Expr:
    if isinstance(value, Expr):
        return value
    if isinstance(value, bool):
        raise mistake(_NOT_LIVE)
    if not isinstance(value, _CONSTANT):
        raise mistake(
            f"a formula cannot hold a {type(value).__name__}. It takes numbers, the inputs that inputs.add returns, "
            "and steps. Spread a list with *"
        )
    return Const(value)


def as_test(value: Expr) -> Expr:
    if not isinstance(value, Expr):
        raise mistake(_NOT_LIVE)
    return value


def all_hold(conditions: Conditions) -> Expr:
    """The test of one or more conditions."""
    implied = {outer for condition in conditions for outer in condition.outer}
    tests = tuple(condition.equals(1) for condition in conditions if condition not in implied)
    return tests[0] if len(tests) == 1 else Op("AND", tests)


def gated(conditions: Conditions, value: Expr, otherwise: Operand | Words = NOT_APPLICABLE) -> Expr:
    """With no conditions, the value itself."""
    return Gated(conditions, value, as_expr(otherwise), value.unit) if conditions else value


def is_text(expr: Expr) -> bool:
    return isinstance(expr, Const) and isinstance(expr.value, Words)


def common_unit(exprs: Sequence[Expr]) -> Unit:
    """The first unit among them. Zero and text fit any unit."""
    for expr in exprs:
        if not (isinstance(expr, Const) and (isinstance(expr.value, Words) or expr.value == 0)):
            return ONE if expr.unit.dimension == ONE.dimension and expr.unit is not DEGREE else expr.unit
    return ONE


def in_one_unit(name: str, *operands: Operand) -> Op:
    if not operands:
        raise mistake(f"{name} of nothing has no value: give it at least one, such as 0")
    exprs = [as_expr(operand) for operand in operands]
    unit = common_unit(exprs)
    return Op(name, tuple([expr.to(unit) for expr in exprs]), unit)


def is_one_of(selector: Expr, options: Sequence[str | int]) -> Op:
    tests = tuple(selector.equals(option) for option in options)
    return tests[0] if len(tests) == 1 else Op("OR", tests)


def cells_in(expr: Expr) -> Iterator[Cell]:
    """The cells that a formula refers to, in reading order."""
    waiting = [expr]
    while waiting:
        part = waiting.pop()
        if isinstance(part, Cell):
            yield part
        elif isinstance(part, Op):
            waiting += part.args[::-1]
        elif isinstance(part, Span):
            yield from part.cells
        elif isinstance(part, Element):
            waiting.append(part.array)


def original(cell: Cell) -> Cell:
    """The cell of which this is a plain copy, under the same symbol. Otherwise the cell itself."""
    while isinstance(source := cell.formula, Cell) and source.symbol == cell.symbol:
        cell = source
    return cell


def quoted(cell: Cell) -> Cell:
    """The same, through copies under any symbol."""
    while isinstance(cell.formula, Cell):
        cell = cell.formula
    return cell


def precedents(expr: Expr) -> list[Cell]:
    """Every cell that a formula depends on, the nearest first."""
    found = list(dict.fromkeys(cells_in(expr)))
    seen, walked = set(found), set[int]()
    for cell in found:
        formula = cell.formula
        shared = formula.array if isinstance(formula, Element) else cell.expr  # an array's cells share one
        if cell.expr is not None and id(shared) not in walked:
            walked.add(id(shared))
            new = [other for other in dict.fromkeys(cells_in(cell.expr)) if other not in seen]
            seen.update(new)
            found += new
    return found


def _product(name: str, left: Expr, right: Expr) -> Expr:
    if _is_one(right):
        return left
    if name == "*" and _is_one(left):
        return right
    return Op(name, (left, right), left.unit * right.unit if name == "*" else left.unit / right.unit)


def _is_one(expr: Expr) -> bool:
    return isinstance(expr, Const) and expr.value == 1 and expr.unit is ONE


def _comparison(name: str, left: Expr, right: Operand) -> Op:
    return Op(name, in_one_unit(name, left, right).args)


def _digit_count(number: float) -> int:
    return len(f"{number:.13e}".split("e")[0].rstrip("0"))
