"""The candidates for one part of a bridge."""

from collections.abc import Iterable, Mapping

import numpy as np

from xlgen.calc.domains import InputValue, Number
from xlgen.calc.inputs import Input
from xlgen.errors import LayoutError

Sizes = Mapping[str, float | str]
"""One candidate, by the names of its fields."""
Columns = dict[str, np.ndarray]
_MOST_KEPT = 200


class Menu:
    """Candidates in the order in which a designer would try them, usually the lightest first.

    Making one takes time, so a family keeps its menus with `functools.cache`.
    """

    def __init__(self, candidates: Iterable[Sizes]) -> None:
        rows = list(candidates)
        self._columns = {name: as_column([row[name] for row in rows]) for name in rows[0]}
        self._fitted: dict[object, Columns] = {}

    @property
    def fields(self) -> Iterable[str]:
        return self._columns.keys()

    def fitted(self, cells: Mapping[str, Input], given: Mapping[str, InputValue]) -> Columns:
        """The fields that are left to choose, in the candidates that the book allows. Both are by field.

        Candidates that are nearest to the given sizes come first, since their other sizes go with those.
        """
        held = tuple((name, given.get(name)) for name in cells)
        if held not in self._fitted:
            if len(self._fitted) > _MOST_KEPT:
                self._fitted.clear()
            self._fitted[held] = self._fit(cells, given)
        return self._fitted[held]

    def _fit(self, cells: Mapping[str, Input], given: Mapping[str, InputValue]) -> Columns:
        free = {name: self._columns[name] for name in cells if name not in given}
        if not free:
            return {}
        count = len(next(iter(free.values())))
        distance, allowed = np.zeros(count), np.ones(count, dtype=bool)
        for name, value in given.items():
            distance += _distance(self._columns[name], value)
        for name, column in free.items():
            if isinstance(domain := cells[name].field.domain, Number):
                allowed &= (domain.low <= column) & (column <= domain.high)

        if not allowed.any():
            raise LayoutError(f"no candidate for {', '.join(cells[name].key for name in free)} is in their ranges")

        order = np.argsort(distance, kind="stable")
        order = order[allowed[order]]
        first_of_each: dict[tuple[object, ...], int] = {}
        for index, row in zip(order, zip(*(c[order].tolist() for c in free.values()), strict=True), strict=True):
            first_of_each.setdefault(row, index)
        kept = list(first_of_each.values())
        return {name: column[kept] for name, column in free.items()}


def as_column(values: list[InputValue]) -> np.ndarray:
    """A blank becomes NaN."""
    return np.array(values, dtype=object if isinstance(values[0], str) else float)


def _distance(column: np.ndarray, value: InputValue) -> np.ndarray:
    if isinstance(value, int | float):
        return np.asarray(np.abs(column - value) / max(abs(value), 1))
    return np.asarray(column != value, dtype=float)
