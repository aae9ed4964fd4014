"""Rating many bridges of one layout together, with an array in place of each input that differs."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from xlgen.batch.bridge import Rating
from xlgen.calc.document import Document
from xlgen.calc.domains import FreeText
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, gated, precedents
from xlgen.calc.functions import BLANK, all_of
from xlgen.calc.inputs import Input
from xlgen.calc.operations import Value
from xlgen.calc.rounding import round_each
from xlgen.calc.summary import RANKED_DECIMALS
from xlgen.inputs.checking import Inputs, RuleMessage
from xlgen.text import Lang, say

_NUMBERS_AT_ONCE = 15_000_000
"""Cells times bridges. It bounds the memory, whatever the register's length."""
_NEVER_GOVERNS = -1
"""In place of the ratio of a check that does not apply."""


class Screen:
    def __init__(self, doc: Document, lang: Lang) -> None:
        self._doc, self._checks, self._rules = doc, doc.graph.checks, doc.summary.rules
        self._lang = lang
        self._labels = [say(check.label, lang) for check in self._checks]
        self._ratios = [check.ratio_or(_NEVER_GOVERNS) for check in self._checks]
        rated = [
            (check, gated(check.conditions, factor, BLANK))
            for check in self._checks
            if (factor := check.live_load_factor) is not None
        ]
        self._main_factors = [factor for check, factor in rated if not check.in_deck]
        self._main_labels = [say(check.label, lang) for check, _ in rated if not check.in_deck]
        self._deck_factors = [factor for check, factor in rated if check.in_deck]
        frequencies = doc.graph.results["frequency"].span.cells if "frequency" in doc.graph.results else []
        self._frequency = [gated(cell.conditions, cell, BLANK) for cell in frequencies]
        self._inputs = {cell.key: cell for cell in doc.inputs if not isinstance(cell.field.domain, FreeText)}
        results = [*self._main_factors, *self._deck_factors, *self._frequency, *doc.warnings]
        needed = set(precedents(all_of(*(rule.condition for rule in self._rules), *results)))
        self._cells = [cell for cell in doc.graph.cells if cell in needed]
        self._messages: dict[int, RuleMessage] = {}

    def rate(self, bridges: Sequence[Inputs], base: Inputs) -> Iterator[Rating | str]:
        """Each one's rating, or the rule that it breaks. What a bridge leaves out is as in `base`."""
        size = _NUMBERS_AT_ONCE // max(len(self._cells), 1000)
        for start in range(0, len(bridges), size):
            yield from self._together(bridges[start : start + size], base)

    def _together(self, bridges: Sequence[Inputs], base: Inputs) -> Iterator[Rating | str]:
        given: dict[Cell, Value] = {cell: base.get(cell.key, cell.default) for cell in self._doc.inputs}
        for key in set().union(*bridges) & self._inputs.keys():
            cell = self._inputs[key]
            given[cell] = _array(cell, [bridge.get(key, given[cell]) for bridge in bridges])
        values, count = Values(given, self._cells, self._lang), len(bridges)

        def table(items: Sequence[Value]) -> np.ndarray:
            return np.array([np.broadcast_to(_numbers(item), count) for item in items]).reshape(len(items), count)

        broken = table([values[rule.condition] for rule in self._rules]) != 1
        ratios = round_each(table([values[ratio] for ratio in self._ratios]), RANKED_DECIMALS)
        worst, governing = ratios.max(axis=0), ratios.argmax(axis=0)
        main_factors = _ranked(table([values[factor] for factor in self._main_factors]))
        main = main_factors.min(axis=0, initial=math.inf)
        main_check = main_factors.argmin(axis=0) if self._main_factors else np.zeros(count, dtype=int)
        deck = _ranked(table([values[factor] for factor in self._deck_factors])).min(axis=0, initial=math.inf)
        frequencies = table([values[cell] for cell in self._frequency]).min(axis=0, initial=math.inf)
        rules = np.where(broken.any(axis=0), broken.argmax(axis=0), -1)
        optionals = np.minimum(main, deck), frequencies, main, deck
        warnings = _joined([values[line] for line in self._doc.warnings], count)
        columns = rules, round_each(worst, 9) <= 1, worst, governing, main_check, warnings, *optionals
        for bridge, (rule, passes, ratio, check, weakest, warning, *optional) in zip(
            bridges, zip(*(c.tolist() for c in columns), strict=True), strict=True
        ):
            if rule >= 0:
                yield self._message(rule, base, bridge)
            else:
                factor, frequency, of_main, of_deck = (value if math.isfinite(value) else None for value in optional)
                main_label = None if of_main is None else self._main_labels[weakest]
                verdict = "OK" if passes else "NG"
                label = self._labels[check]
                yield Rating(verdict, ratio, label, factor, frequency, of_main, of_deck, main_label, warning)

    def _message(self, rule: int, base: Inputs, bridge: Inputs) -> str:
        if rule not in self._messages:
            self._messages[rule] = RuleMessage(self._rules[rule])
        return self._messages[rule].text(base | bridge, bridge)


def _array(cell: Input, items: list[Value]) -> Value:
    if items.count(items[0]) == len(items):
        return items[0]
    return np.array(items, dtype=object if cell.holds_text else float)  # a blank becomes NaN


def _joined(lines: Sequence[Value], count: int) -> np.ndarray:
    """Each bridge's lines as one text. A bridge that breaks a rule has error values, which are passed over."""
    columns = [np.broadcast_to(np.asarray(line, dtype=object), count) for line in lines]
    texts = np.full(count, "", dtype=object)
    for at, own in enumerate(zip(*columns, strict=True)):
        texts[at] = " ".join(text for text in own if isinstance(text, str) and text)
    return texts


def _ranked(factors: np.ndarray) -> np.ndarray:
    """Rounded as in the book, so that the first of equal checks governs. One that sets no limit stays infinite."""
    return np.where(np.isinf(factors), factors, round_each(factors, RANKED_DECIMALS))


def _numbers(value: Value) -> Value:
    """A blank is a factor that sets no limit."""
    if isinstance(value, np.ndarray) and value.dtype == object:
        return np.where(value == "", math.inf, value).astype(float)
    return math.inf if isinstance(value, str) else value
