"""What a cell of a register may hold, besides a text, a number or a date."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from xlgen.inputs.cleaning import folded, plain
from xlgen.inputs.typed_units import COUNTERS, unit_named

MAX_ROWS, MAX_COLUMNS, MAX_TITLE_ROWS = 1_000_000, 2_000, 50
_UNKNOWN = frozenset(["不明", "不詳", "未詳", "未確認", "未調査", "未記入", "n/a", "unknown", "null"])

Cells = list[object]


class Row(NamedTuple):
    number: int
    """As Excel shows it."""
    cells: Cells


class Merge(NamedTuple):
    name: str
    rows: range
    """By their numbers."""
    columns: range
    """From 0."""


class Uncalculated:
    """Stands for a formula that was saved without its value, which must not pass for a blank."""

    def __str__(self) -> str:
        return "a formula with no saved value"


@dataclass(frozen=True)
class Formatted:
    """A number whose format says more than its value does: 7 shown as 0007, or 15 as 15cm."""

    number: float
    prefix: str
    figures: str
    """Scaled and padded as they are shown, but not rounded."""
    suffix: str

    def __str__(self) -> str:
        return self.prefix + self.figures + self.suffix

    @property
    def has_unit(self) -> bool:
        return unit_named(plain(self.suffix)) is not None

    @property
    def has_strange_suffix(self) -> bool:
        return not (self.has_unit or plain(self.suffix) in {"", ")", *COUNTERS})


def as_text(cell: object) -> str:
    return "" if cell is None else str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def as_quantity(cell: object) -> object:
    """With the unit that its format shows, if any."""
    if not isinstance(cell, Formatted):
        return cell
    return cell.figures + cell.suffix if cell.has_unit else cell.number


def as_passed_on(cell: object) -> object:
    """A code or an era's year stays as it is shown. An amount stays a number."""
    if not isinstance(cell, Formatted):
        return cell
    is_code = cell.prefix.strip(". ").isalpha() or (cell.figures.startswith("0") and cell.number >= 1)
    return str(cell) if is_code else cell.number


@lru_cache(maxsize=10_000)
def is_unknown(cell: object) -> bool:
    """A dash, a question mark or a word such as 不明."""
    return isinstance(cell, str) and (not plain(cell).strip("-ー―—─?") or folded(cell).strip("()") in _UNKNOWN)
