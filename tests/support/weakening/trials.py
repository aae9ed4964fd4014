"""Many variants of one bridge, evaluated together as arrays."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlgen.calc import BLANK, all_of
from xlgen.calc.domains import Choice
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import gated, precedents

NOISE = 1e-9


@dataclass(frozen=True)
class Outcome:
    """What a book says of one bridge."""

    accepted: bool
    ratios: np.ndarray
    """One for each check."""
    factors: np.ndarray
    """The live-load factors, infinite where a check sets no limit."""

    @property
    def failed(self):
        return self.ratios > 1 + NOISE / 2

    @property
    def verdict(self):
        return "refused" if not self.accepted else "NG" if self.failed.any() else "OK"


def outcomes(doc, bridges):
    """Each bridge is a dict of the inputs that differ from the defaults. They must lie within their ranges."""
    if not bridges:
        return []
    changed = set().union(*bridges)
    given = {cell: cell.default for cell in doc.inputs}
    for cell in doc.inputs:
        if cell.key in changed:
            items = [bridge.get(cell.key, cell.default) for bridge in bridges]
            given[cell] = np.array(items, dtype=object if cell.holds_text else float)
    values = Values(given, _needed(doc))

    def table(cells, blank):
        columns = [np.broadcast_to(_number(values, cell, blank), len(bridges)) for cell in cells]
        return np.array(columns, dtype=float).T

    accepted = (table([rule.condition for rule in doc.summary.rules], blank=0) == 1).all(axis=1)
    ratios = table([check.ratio_or(0) for check in doc.graph.checks], blank=0)
    factors = table([_factor(check) for check in doc.graph.checks], blank=np.inf)
    return [Outcome(*row) for row in zip(accepted, ratios, factors, strict=True)]


def _factor(check):
    factor = check.live_load_factor
    return None if factor is None else gated(check.conditions, factor, BLANK)


@lru_cache(maxsize=1)
def _needed(doc):
    """The cells behind the rules and checks, in the order of calculation."""
    factors = [check.live_load_factor for check in doc.graph.checks if check.live_load_factor is not None]
    behind = set(precedents(all_of(*(rule.condition for rule in doc.summary.rules), *factors)))
    return [cell for cell in doc.graph.cells if cell in behind]


def _number(values, cell, blank):
    value = "" if cell is None else values[cell]
    if isinstance(value, np.ndarray) and value.dtype == object:
        return np.where(value == "", blank, value)
    return blank if isinstance(value, str) else value


def between(cell, start, end, share):
    """The value of an input that lies this share of the way from one value to another."""
    domain = cell.field.domain
    if share == 1 or isinstance(domain, Choice):
        return end if share == 1 else start
    if start is None:
        start = domain.high if end == domain.low else domain.low
    value = start + (end - start) * share
    return round(value) if domain.whole else value
