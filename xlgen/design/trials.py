"""Many drafts of one book evaluated together, and candidates tried in them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Expr
from xlgen.calc.inputs import Input
from xlgen.calc.operations import Value
from xlgen.design.dependence import Dependence
from xlgen.design.draft import Draft

NUMBERS_AT_ONCE = 15_000_000
"""Cells times drafts or candidates. It bounds the memory."""


@dataclass(frozen=True)
class Reach:
    """The part of a book that lies between some inputs and the checks and rules that answer for them."""

    ratios: list[Expr]
    conditions: list[Expr]
    sources: list[Cell]
    cells: list[Cell]


class Book:
    """A document, with what the search needs to know of it."""

    def __init__(self, doc: Document) -> None:
        self.doc = doc
        self.cells = {cell.key: cell for cell in doc.inputs}

    @cached_property
    def dependence(self) -> Dependence:
        return Dependence(self.doc)

    @property
    def most_drafts(self) -> int:
        return NUMBERS_AT_ONCE // max(len(self.doc.graph.cells), 1000)

    def draft(self, given: Mapping[str, Value]) -> Draft:
        return Draft(self.doc.name, self.cells, given)

    def reach(self, inputs: Iterable[Input], ratios: list[Expr]) -> Reach:
        mask, changed = self.dependence.mask, self.dependence.mask_of_all(inputs)
        rules = [*self.doc.inputs.rules, *self.doc.graph.rules]
        conditions = [rule.condition for rule in rules if mask(rule.condition) & changed]
        sources, cells = self.dependence.between([*ratios, *conditions], lambda cell: not mask(cell) & changed)
        return Reach(ratios, conditions, sources, cells)


book_of = lru_cache(maxsize=4)(Book)


class Trials:
    """An input or a result is an array with an item for each draft, or one value where they all agree."""

    def __init__(self, book: Book, drafts: Sequence[Draft]) -> None:
        self._book, self.drafts = book, drafts
        varied = set[str]().union(*(draft.inferred for draft in drafts), *(draft.given for draft in drafts))
        self._values = Values(
            {cell: self._column(cell) if key in varied else cell.default for key, cell in book.cells.items()}
        )

    def refresh(self, keys: Iterable[str]) -> None:
        """After these inputs have changed in some drafts."""
        cells, dependence = [self._book.cells[key] for key in keys], self._book.dependence
        changed = dependence.mask_of_all(cells)
        self._values.revise({cell: self._column(cell) for cell in cells}, lambda e: bool(dependence.mask(e) & changed))

    def table(self, exprs: Sequence[Expr]) -> np.ndarray:
        """A row for each expression, and a column for each draft."""
        self._calculate(exprs)
        return _table(self._values, exprs, len(self.drafts))

    def tried(self, reach: Reach, rows: np.ndarray, sizes: Mapping[Input, np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """With `sizes` put into the drafts numbered `rows`: how many rules each breaks, and its greatest ratio."""
        self._calculate(reach.sources)
        known = {cell: _picked(self._values[cell], rows) for cell in reach.sources}
        values = Values(known | dict(sizes.items()), reach.cells)
        broken = (_table(values, reach.conditions, len(rows)) != 1).sum(axis=0)
        return broken, sound_ratios(_table(values, reach.ratios, len(rows))).max(axis=0, initial=0)

    def _calculate(self, exprs: Sequence[Expr]) -> None:
        self._values.calculate(self._book.dependence.between(exprs, self._values.knows)[1])

    def _column(self, cell: Input) -> Value:
        items = [draft.value(cell.key) for draft in self.drafts]
        if items.count(items[0]) == len(items):
            return items[0]
        return np.array(items, dtype=object if cell.holds_text else float)


def sound_ratios(ratios: np.ndarray) -> np.ndarray:
    """A ratio that is negative or cannot be calculated fails."""
    return np.where(ratios >= 0, ratios, np.inf)


def _picked(value: Value, rows: np.ndarray) -> Value:
    return value[rows] if isinstance(value, np.ndarray) and value.ndim else value


def _table(values: Values, exprs: Sequence[Expr], count: int) -> np.ndarray:
    table = np.empty((len(exprs), count))
    for row, expr in zip(table, exprs, strict=True):
        row[:] = values[expr]
    return table
