"""Cells that serve only the page of a live book. No result depends on them, so they stay out of the graph."""

from typing import TypeVar

from xlgen.calc.expr import Cell, Expr
from xlgen.calc.units import ONE
from xlgen.text import Words

SomeCell = TypeVar("SomeCell", bound=Cell)


class Helpers:
    def __init__(self) -> None:
        self._waiting: list[Cell] = []

    def add(self, id: str, label: Words, value: Expr, decimals: int | None = None) -> Cell:
        cell = Cell(id, "", label, value, ONE)
        cell.decimals = decimals
        return self.keep(cell)

    def keep(self, cell: SomeCell) -> SomeCell:
        self._waiting.append(cell)
        return cell

    def take(self) -> list[Cell]:
        """Those that have no place in the book yet. They must be placed one below another, in this order."""
        cells, self._waiting = self._waiting, []
        return cells
