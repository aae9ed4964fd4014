"""Seeded random inputs that a book accepts."""

import random
from collections.abc import Container, Iterator
from itertools import cycle

from xlgen.calc.document import Document
from xlgen.calc.domains import Choice, InputValue, Number
from xlgen.calc.expr import precedents
from xlgen.calc.inputs import Input
from xlgen.errors import InputError
from xlgen.inputs.checking import Inputs, broken_rule

_SPREADS = 1.25, 2.5
"""A number is multiplied or divided by up to this. Near cases alternate with far ones, which reach rare branches."""
_MOST_DRAWS = 2000


def varied_inputs(doc: Document, base: Inputs, seed: int, only: Container[str] | None = None) -> Iterator[Inputs]:
    """Every number and choice changes, code values included."""
    generator = random.Random(seed)
    cells = [cell for cell in doc.inputs if only is None or cell.key in only]
    for spread in cycle(_SPREADS):
        yield _valid_draw(doc, base, cells, spread, generator)


def _valid_draw(doc: Document, base: Inputs, cells: list[Input], spread: float, generator: random.Random) -> Inputs:
    """Only the inputs behind a broken rule are drawn again: a large book seldom keeps all its rules in one draw."""
    inputs, again = dict(base), cells
    for _ in range(_MOST_DRAWS):
        inputs |= {cell.key: _draw(cell, base[cell.key], spread, generator) for cell in again}
        rule = broken_rule(doc, inputs)
        if rule is None:
            return inputs
        behind = set(precedents(rule.condition))
        again = [cell for cell in cells if cell in behind]
    raise InputError(f"No valid variation of these inputs was found in {_MOST_DRAWS} draws.")


def _draw(cell: Input, present: InputValue, spread: float, generator: random.Random) -> InputValue:
    domain = cell.field.domain
    if isinstance(domain, Choice):
        return domain.options[generator.randrange(len(domain.options))]
    if not isinstance(domain, Number):
        return present
    if cell.field.optional and generator.random() < 0.3:
        return None
    if isinstance(present, int | float) and present and not (domain.typical and generator.random() < 0.7):
        spread = _SPREADS[0] if cell.field.citation else spread  # code values far apart make curves go negative
        low, high = sorted((present / spread, present * spread))
    else:
        low, high = domain.typical or (domain.low, domain.high)
    low, high = max(low, domain.low), min(high, domain.high)
    if domain.whole:
        return generator.randint(round(low), round(high))
    return min(max(float(f"{generator.uniform(low, high):.4g}"), low), high)
