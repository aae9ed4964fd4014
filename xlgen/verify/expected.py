"""What each reported result should be, from the solver alone."""

from collections.abc import Iterator, Set
from dataclasses import dataclass
from typing import Any

import numpy as np

from xlgen.calc.conditions import NOT_CHECKED
from xlgen.calc.document import Document
from xlgen.calc.functions import BLANK
from xlgen.solution import NOT_APPLICABLE, Solution
from xlgen.text import Lang, say

TOLERANCE = 1e-9
_NOISE_FLOOR = 1e-3
"""A value under this share of its neighbours is held to their precision: a zero on paper is seldom one in a solver."""

# Written out here, so that the units of the layout are checked too.
_TO_SI = {"kgf/cm²": 0.0980665}
_TONNE_FORCE = 9.80665


@dataclass(frozen=True)
class Number:
    value: float
    tolerance: float


Expected = Number | tuple[str, ...]
"""A number, or the texts that are right."""


def expected_results(doc: Document, solution: Solution, lang: Lang) -> dict[str, list[Expected]]:
    """By key, an item for each cell, row by row."""
    expected = {
        key: list(_items(value, _relative(solution, key), key in solution.held_to_peak))
        for key, value in solution.results.items()
    }
    for key, value in solution.results.items():
        if _does_not_apply(value) and key in doc.graph.results:  # one word serves for a whole list or matrix
            expected[key] *= len(doc.graph.results[key].span.cells)
    for line in doc.summary.results:
        if line.si is not None and line.value.key in solution.results:
            key = str(line.value.key)
            value = solution.results[key]
            converted = value if _does_not_apply(value) else value * _TO_SI.get(str(line.value.unit), _TONNE_FORCE)
            expected[f"{key}_si"] = list(_items(converted, _relative(solution, key)))
    ratios = [solution.checks.get(key, (np.nan, 1)) for key in doc.summary.lines]
    expected["check_ratios"] = [
        (BLANK,) if key in solution.inapplicable_checks else _number(demand / limit, _relative(solution, key), 1)
        for key, (demand, limit) in zip(doc.summary.lines, ratios, strict=True)
    ]
    if doc.summary.factors:
        expected |= _live_load_factors(doc, solution, lang)
    summary = [*_summary(doc, solution, lang), *_inapplicable_checks(doc, solution, lang)]
    return expected | {key: [item] for key, item in summary}


def _does_not_apply(value: Any) -> bool:
    return isinstance(value, str) and value == NOT_APPLICABLE


def _inapplicable_checks(doc: Document, solution: Solution, lang: Lang) -> Iterator[tuple[str, Expected]]:
    for key in sorted(solution.inapplicable_checks):
        if key in solution.checks or key in solution.live_load_factors:
            yield f"{key}_verdict", ("none: the solver both makes this check and says that it does not apply",)
            continue
        yield f"{key}_verdict", (say(NOT_CHECKED, lang),)
        if line := doc.summary.lines.get(key):
            yield from ((str(cell.key), (NOT_APPLICABLE,)) for cell in line.cells if cell is not line.verdict)


def _summary(doc: Document, solution: Solution, lang: Lang) -> Iterator[tuple[str, Expected]]:
    ratios = {key: demand / limit for key, (demand, limit) in solution.checks.items()}
    for key, (demand, limit) in solution.checks.items():
        relative, line = _relative(solution, key), doc.summary.lines.get(key)
        factors = {"": 1.0, "_si": _TO_SI.get(str(line.demand.unit), _TONNE_FORCE)} if line and line.si else {"": 1.0}
        for suffix, factor in factors.items():
            yield f"{key}_demand{suffix}", _number(demand * factor, relative, limit * factor)
            yield f"{key}_limit{suffix}", _number(limit * factor, relative, limit * factor)
        yield f"{key}_ratio", _number(ratios[key], relative, 1)
        yield f"{key}_verdict", _verdicts(ratios[key], relative)
    if not ratios:
        return
    worst = max(ratios, key=lambda key: ratios[key])
    relative = _relative(solution, worst)
    yield "max_ratio", _number(ratios[worst], relative, 1)
    yield "verdict", _verdicts(ratios[worst], relative)
    ties = [key for key in doc.summary.lines if key in ratios and ratios[key] >= ratios[worst] * (1 - 2 * relative)]
    yield "governing_check", tuple(say(doc.summary.lines[key].label, lang) for key in ties)


def _live_load_factors(doc: Document, solution: Solution, lang: Lang) -> dict[str, list[Expected]]:
    factors = solution.live_load_factors

    def item(key: str) -> Expected:
        """A factor comes from the difference of two forces, so a small one is held to the precision of 1."""
        return Number(factors[key], _relative(solution, key) * max(factors[key], 1)) if key in factors else (BLANK,)

    def least_of(part: str, keys: Set[str]) -> dict[str, list[Expected]]:
        if not keys:
            return {f"{part}_load_factor": [(BLANK,)], f"{part}_load_check": [(BLANK,)]}
        least = min(sorted(keys), key=lambda key: factors[key])
        reach = factors[least] + 2 * _relative(solution, least) * max(factors[least], 1)
        ties = [
            say(line.label, lang) for key, line in doc.summary.lines.items() if key in keys and factors[key] <= reach
        ]
        return {f"{part}_load_factor": [item(least)], f"{part}_load_check": [tuple(ties)]}

    return {
        **{f"{key}_live_load_factor": [item(key)] for key in solution.checks},
        "check_live_load_factors": [item(key) for key in doc.summary.lines],
        **least_of("live", factors.keys()),
        **least_of("main", factors.keys() - solution.deck_checks),
        **least_of("deck", factors.keys() & solution.deck_checks),
    }


def _relative(solution: Solution, key: str) -> float:
    return solution.tolerances.get(key, (TOLERANCE, ""))[0]


def _items(value: Any, relative: float, to_peak: bool = False) -> Iterator[Expected]:
    items = np.array(value, dtype=object).ravel()
    scale = max((abs(item) for item in items if not isinstance(item, str)), default=0) if items.size > 1 else 1
    if to_peak:
        scale /= _NOISE_FLOOR
    for item in items:
        yield (item,) if isinstance(item, str) else _number(float(item), relative, scale or 1)


def _number(value: float, relative: float, scale: float) -> Number:
    return Number(value, relative * max(abs(value), _NOISE_FLOOR * abs(scale)))


def _verdicts(ratio: float, relative: float) -> tuple[str, ...]:
    """Just over the limit, within the tolerance, the solver cannot tell."""
    return ("OK",) if ratio <= 1 else ("OK", "NG") if ratio <= 1 + relative else ("NG",)
