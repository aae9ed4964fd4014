"""What an input may hold: the test in the book, the same test in Python, and its wording."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from xlgen.calc.expr import Cell, Const, Expr, Op, is_one_of
from xlgen.calc.functions import all_of, where
from xlgen.calc.rounding import general
from xlgen.text import T

InputValue = float | int | str | None
MAX_TEXT_LENGTH = 100


@dataclass(frozen=True)
class Number:
    low: float
    high: float
    whole: bool = False
    typical: tuple[float, float] | None = None
    """Where random inputs are drawn, if a spread around the present value would miss whole branches."""

    def allows(self, value: InputValue) -> bool:
        return isinstance(value, int | float) and self.low <= value <= self.high and not (self.whole and value % 1)

    def fault(self, cell: Cell) -> Expr:
        tests = [cell >= Const(self.low, cell.unit), cell <= Const(self.high, cell.unit)]
        if self.whole:
            tests.append(cell.equals(Op("INT", (cell,))))
        return where(Op("ISNUMBER", (cell,)), where(all_of(*tests), 0, 1), 1)

    def wording(self, unit: str) -> T:
        kind = T("整数", "a whole number") if self.whole else T("数値", "a number")
        high = f"{general(self.high)} {unit}".strip()
        return T("{1}～{2} の{0}", "{0} from {1} to {2}").format(kind, general(self.low), high)


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...] | tuple[int, ...]
    synonyms: Mapping[str, str | int] = field(default_factory=dict, compare=False)
    """Other names for the options, which the command line takes too."""
    nearest: Mapping[str, str] = field(default_factory=dict, compare=False)
    """What stands in, with a warning, for an option of another edition."""

    def allows(self, value: InputValue) -> bool:
        return (value.upper() if isinstance(value, str) else value) in self.options

    def fault(self, cell: Cell) -> Expr:
        return Op("IFERROR", (where(is_one_of(cell, self.options), 0, 1), Const(1)))

    def wording(self, unit: str) -> T:
        return T("{} のいずれか", "one of {}").format(", ".join(map(str, self.options)))


@dataclass(frozen=True)
class FreeText:
    def allows(self, value: InputValue) -> bool:
        return isinstance(value, str) and bool(value.strip(" ")) and len(value) <= MAX_TEXT_LENGTH

    def fault(self, cell: Cell) -> Expr:
        fits = all_of(Op("LEN", (Op("TRIM", (cell,)),)) > 0, Op("LEN", (cell,)) <= MAX_TEXT_LENGTH)
        return Op("IFERROR", (where(fits, 0, 1), Const(1)))

    def wording(self, unit: str) -> T:
        return T("1～{} 文字の文字列", "text of 1 to {} characters").format(str(MAX_TEXT_LENGTH))


Domain = Number | Choice | FreeText
