"""Steps that the page does not show."""

from dataclasses import dataclass
from typing import Protocol, Unpack

from xlgen.calc import Cell, Chapter, Operand, Words, of
from xlgen.calc.graph import StepOptions
from xlgen.calc.units import Unit


class StepWriter(Protocol):
    """A chapter, a row of a table, or the working area."""

    def step(
        self, symbol: str, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]
    ) -> Cell: ...


@dataclass(frozen=True)
class WorkingArea:
    """Takes a calculation that the page shows elsewhere for other values. A step bears its owner and symbol."""

    chapter: Chapter
    owner: Words

    def step(
        self, symbol: str, label: Words, value: Operand, unit: Unit | None = None, **options: Unpack[StepOptions]
    ) -> Cell:
        return self.chapter.work(of(self.owner, symbol), value, unit, **options)
