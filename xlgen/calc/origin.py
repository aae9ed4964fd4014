"""Whether an input was given or inferred. It is inferred while it equals its record, so typing over it undoes that."""

from collections.abc import Mapping
from functools import cached_property

from xlgen.calc.expr import Cell, Const, Expr, Op
from xlgen.calc.functions import is_blank, total, where
from xlgen.calc.units import ONE
from xlgen.text import T

INFERRED = ":inferred"
"""After an input's key, it names the cell that records the value as it was inferred."""
MARKS = "marks/"
"""It starts the identity of each cell that only counts or shows what is inferred."""


class Origin:
    def __init__(self, value: Cell) -> None:
        self.value = value
        self.record = Cell(value.id + INFERRED, "", value.label, None, value.unit)
        self.record.decimals = None

    @cached_property
    def flag(self) -> Cell:
        """1 while it is inferred. A blank equals 0 in a spreadsheet, and a pasted error value equals nothing."""
        either_blank = Op("OR", (is_blank(self.record), is_blank(self.value)))
        unchanged = Op("IFERROR", (where(self.value.equals(self.record), 1, 0), Const(0)))
        return _count(self.value.id, "", where(either_blank, 0, unchanged))


class Tally:
    """Its cells stay out of the graph, since no result depends on them."""

    def __init__(self, origins: Mapping[Cell, Origin]) -> None:
        self.input_count = len(origins)
        records = Op("COUNTA", tuple(origin.record for origin in origins.values()))
        flags = total(*(origin.flag for origin in origins.values()))
        self.recorded = _count("all:recorded", T("推定した入力の数", "Inputs that were inferred"), records)
        self.inferred = _count("all:inferred", T("推定値のままの数", "Those that still are"), flags)


def _count(name: str, label: T | str, value: Expr) -> Cell:
    cell = Cell(MARKS + name, "", label, value, ONE)
    cell.decimals = 0
    return cell
