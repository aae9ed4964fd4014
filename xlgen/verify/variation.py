"""Seeded random inputs that a book accepts."""

import random
from collections.abc import Container, Iterator
from itertools import cycle

from xlgen.calc.document import Document
from xlgen.calc.domains import Choice, FreeText, InputValue, Number
from xlgen.calc.expr import cells_in, precedents
from xlgen.calc.inputs import Field, Input, InputTable
from xlgen.errors import InputError
from xlgen.inputs.checking import Inputs, broken_rule

_SPREADS = 1.25, 2.5
"""A number is multiplied or divided by up to this. Near cases alternate with far ones, which reach rare branches."""
_MOST_DRAWS = 2000
_OFTEN = 0.3


def varied_inputs(doc: Document, base: Inputs, seed: int, only: Container[str] | None = None) -> Iterator[Inputs]:
    """Every number and choice changes, code values included."""
    generator = random.Random(seed)
    cells = [cell for cell in doc.inputs if only is None or cell.key in only]
    for spread in cycle(_SPREADS):
        yield _Draw(doc, base, spread, generator).valid(cells)


class _Draw:
    def __init__(self, doc: Document, base: Inputs, spread: float, generator: random.Random) -> None:
        self._doc, self._base, self._spread, self._generator = doc, base, spread, generator
        tests = (condition.expr for condition in doc.graph.conditions if condition.expr is not None)
        self._switches = {cell for test in tests for cell in cells_in(test)}
        self._short_lists = doc.inputs.short_lists

    def valid(self, cells: list[Input]) -> Inputs:
        """Only the inputs behind a broken rule are drawn again: a large book seldom keeps all its rules in one draw."""
        inputs, again = dict(self._base), cells
        for _ in range(_MOST_DRAWS):
            inputs |= {cell.key: self._value(cell) for cell in again}
            for table in self._short_lists:
                own = {cell for _, row in table.rows for cell in row}
                if not own.isdisjoint(again) and own.issubset(cells):
                    inputs |= self._rows(table)
            rule = broken_rule(self._doc, inputs)
            if rule is None:
                return inputs
            behind = set(precedents(rule.condition))
            again = [cell for cell in cells if cell in behind]
        raise InputError(f"No valid variation of these inputs was found in {_MOST_DRAWS} draws.")

    def _value(self, cell: Input) -> InputValue:
        """A number that a condition tests is often 0 or anywhere in its range, so that the condition goes both ways."""
        present, generator = self._base[cell.key], self._generator
        if self._leaves_blank(cell.field):
            return None
        if cell in self._switches and isinstance(cell.field.domain, Number) and not cell.field.citation:
            if cell.allows(0) and generator.random() < _OFTEN:
                return 0
            if generator.random() < _OFTEN:
                present = None
        return _draw(cell, present, self._spread, generator)

    def _rows(self, table: InputTable) -> Inputs:
        """Lists that may stop short take any length. A row that was blank is drawn around the one above it."""
        length = self._generator.randint(table.least or 0, len(table.rows))
        drawn: Inputs = {}
        for column, field in enumerate(table.fields):
            present = None
            for number, (_, row) in enumerate(table.rows, start=1):
                cell = row[column]
                present = present if self._base[cell.key] is None else self._base[cell.key]
                is_blank = number > length or self._leaves_blank(field)
                drawn[cell.key] = None if is_blank else _draw(cell, present, self._spread, self._generator)
        return drawn

    def _leaves_blank(self, field: Field) -> bool:
        return field.optional and not isinstance(field.domain, FreeText) and self._generator.random() < _OFTEN


def _draw(cell: Input, present: InputValue, spread: float, generator: random.Random) -> InputValue:
    domain = cell.field.domain
    if isinstance(domain, Choice):
        return domain.options[generator.randrange(len(domain.options))]
    if not isinstance(domain, Number):
        return present
    if isinstance(present, int | float) and present and not (domain.typical and generator.random() < 0.7):
        spread = _SPREADS[0] if cell.field.citation else spread  # code values far apart make curves go negative
        low, high = sorted((present / spread, present * spread))
    else:
        low, high = domain.typical or (domain.low, domain.high)
    low, high = max(low, domain.low), min(high, domain.high)
    if domain.whole:
        return generator.randint(round(low), round(high))
    return min(max(float(f"{generator.uniform(low, high):.4g}"), low), high)
