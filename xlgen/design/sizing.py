"""Sizing every part of many drafts of one book, round after round, until the sizes and the forces agree."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlgen.calc.blocks import Check
from xlgen.calc.expr import gated
from xlgen.calc.graph import Rule
from xlgen.calc.inputs import Input
from xlgen.design.draft import Draft
from xlgen.design.menu import Columns, Menu
from xlgen.design.scheme import Estimate, Part, Scheme
from xlgen.design.trials import NUMBERS_AT_ONCE, Book, Reach, Trials, sound_ratios
from xlgen.errors import LayoutError

_FREE_ROUNDS, _MOST_ROUNDS = 4, 16
"""After the free rounds a part may only grow, since two parts can otherwise trade places for ever."""
_PASSING = 1 + 1e-10
_FEWEST_AT_ONCE, _WORTH_A_PASS = 32, 2000
"""Candidates for each draft, and in all: a pass over fewer takes no less time."""


@dataclass(frozen=True)
class Outcome:
    draft: Draft
    broken: Rule | None
    ratio: float
    governing: Check

    @property
    def passes(self) -> bool:
        return self.broken is None and self.ratio <= _PASSING

    @property
    def shortfall(self) -> float:
        """0 if it passes."""
        return float(_shortfall(np.array(self.broken is not None), np.array(self.ratio)))


class Sizer:
    def __init__(self, book: Book, scheme: Scheme) -> None:
        self._book = book
        self._steps = [
            _PartSizer(book, step) if isinstance(step, Part) else _Estimator(book, step) for step in scheme.steps
        ]

    def size(self, drafts: Sequence[Draft]) -> list[Outcome]:
        size = self._book.most_drafts
        return [found for start in range(0, len(drafts), size) for found in self._size(drafts[start : start + size])]

    def _size(self, drafts: Sequence[Draft]) -> list[Outcome]:
        for step in self._steps:
            step.start(drafts)
        trials, count = Trials(self._book, drafts), len(self._steps)
        quiet = np.zeros(len(drafts), dtype=int)  # for how many steps in a row each draft has needed no change
        for turn in range(_MOST_ROUNDS * count):
            rows = np.flatnonzero(quiet < count)
            if not rows.size:
                break
            changed = self._steps[turn % count].improve(trials, rows, may_shrink=turn < _FREE_ROUNDS * count)
            quiet += 1
            quiet[changed] = 1
        return self._outcomes(trials)

    def _outcomes(self, trials: Trials) -> list[Outcome]:
        rules, checks = self._book.doc.summary.rules, self._book.doc.graph.checks
        broken = trials.table([rule.condition for rule in rules]) != 1
        ratios = sound_ratios(trials.table([check.ratio_or(0) for check in checks]))
        return [
            Outcome(draft, rules[faults.argmax()] if faults.any() else None, float(own.max()), checks[own.argmax()])
            for draft, faults, own in zip(trials.drafts, broken.T, ratios.T, strict=True)
        ]


class _Estimator:
    def __init__(self, book: Book, estimate: Estimate) -> None:
        self._estimate = estimate
        if estimate.result not in book.doc.graph.results:
            raise LayoutError(f"the estimate of {estimate.key} needs a step with the key {estimate.result}")
        cell = book.doc.graph.results[estimate.result].span.cells[0]
        self._result = gated(cell.conditions, cell, np.nan)

    def start(self, drafts: Sequence[Draft]) -> None:
        for draft in drafts:
            draft.infer({self._estimate.key: draft.value(self._estimate.key)})

    def improve(self, trials: Trials, rows: np.ndarray, may_shrink: bool) -> list[int]:
        """Returns the drafts that it changed."""
        key, (results,), changed = self._estimate.key, trials.table([self._result]), []
        for row in rows[np.isfinite(results[rows])].tolist():
            draft = trials.drafts[row]
            before, value = draft[key], self._estimate.value(draft, float(results[row]))
            draft.infer({key: value if may_shrink else max(value, before)})
            if draft[key] != before:
                changed.append(row)
        if changed:
            trials.refresh([key])
        return changed


class _PartSizer:
    def __init__(self, book: Book, part: Part) -> None:
        self._book, self._part = book, part
        self._ratios = [check.ratio_or(0) for check in book.doc.graph.checks if re.fullmatch(part.checks, check.key)]
        self._cells: dict[str, Input] = {}
        """By field. Every menu of a part has the same fields."""
        self._reach: Reach | None = None
        self._positions: list[int] = []

    def start(self, drafts: Sequence[Draft]) -> None:
        """From a middling candidate, so that the other parts begin with forces of the right order."""
        self._positions = [0] * len(drafts)
        for draft in drafts:
            if columns := self._candidates(draft):
                self._adopt(draft, columns, _length(columns) // 3)

    def improve(self, trials: Trials, rows: np.ndarray, may_shrink: bool) -> list[int]:
        """Returns the drafts that it changed."""
        menus = {row: columns for row in rows.tolist() if (columns := self._candidates(trials.drafts[row]))}
        starts = {row: 0 if may_shrink else min(self._positions[row], _length(own) - 1) for row, own in menus.items()}
        changed = []
        for row, position in self._search(trials, menus, starts).items():
            self._positions[row] = position
            if self._adopt(trials.drafts[row], menus[row], position):
                changed.append(row)
        if changed:
            trials.refresh(cell.key for cell in self._cells.values())
        return changed

    def _search(self, trials: Trials, menus: dict[int, Columns], starts: dict[int, int]) -> dict[int, int]:
        """The position of the first candidate that passes, or else of the first that comes nearest."""
        best = {row: (np.inf, start) for row, start in starts.items()}
        waiting, done, width = list(menus), 0, _FEWEST_AT_ONCE
        while waiting:
            left = max(_length(menus[row]) - starts[row] - done for row in waiting)
            width = min(max(width, _WORTH_A_PASS // len(waiting)), left)
            together = max(NUMBERS_AT_ONCE // (width * max(len(self._reached().cells), 100)), 1)
            for rows in (waiting[at : at + together] for at in range(0, len(waiting), together)):
                windows = [(row, menus[row], starts[row] + done) for row in rows]
                for (row, _, start), scores in zip(windows, self._scores(trials, windows, width), strict=True):
                    best[row] = min(best[row], (scores.min(), start + int(scores.argmin())))
            done += width
            waiting = [row for row in waiting if best[row][0] > 0 and starts[row] + done < _length(menus[row])]
            width *= 2
        return {row: position for row, (_, position) in best.items()}

    def _scores(self, trials: Trials, windows: list[tuple[int, Columns, int]], width: int) -> list[np.ndarray]:
        """For each draft, the shortfalls of up to `width` of its candidates."""
        counts = [min(width, _length(columns) - start) for _, columns, start in windows]
        sizes = {}
        for name, cell in self._cells.items():
            kind = object if cell.holds_text else float
            sizes[cell] = np.concatenate(
                [
                    columns[name][start : start + count]
                    if name in columns
                    else np.full(count, trials.drafts[row].value(cell.key), dtype=kind)
                    for (row, columns, start), count in zip(windows, counts, strict=True)
                ]
            )
        rows = np.repeat([row for row, _, _ in windows], counts)
        return np.split(_shortfall(*trials.tried(self._reached(), rows, sizes)), np.cumsum(counts)[:-1])

    def _candidates(self, draft: Draft) -> Columns:
        menu = self._part.menu(draft)
        cells = self._cells or self._inputs_of(menu)
        return menu.fitted(cells, {name: draft.given[c.key] for name, c in cells.items() if c.key in draft.given})

    def _inputs_of(self, menu: Menu) -> dict[str, Input]:
        keys = {name: self._part.key.format(name) for name in menu.fields}
        self._cells = {name: self._book.cells[key] for name, key in keys.items() if key in self._book.cells}
        return self._cells

    def _reached(self) -> Reach:
        if self._reach is None:
            self._reach = self._book.reach(self._cells.values(), self._ratios)
        return self._reach

    def _adopt(self, draft: Draft, columns: Columns, position: int) -> bool:
        """Whether it changes the draft."""
        sizes = {self._cells[name].key: column.item(position) for name, column in columns.items()}
        is_new = not sizes.items() <= draft.inferred.items()
        draft.inferred |= sizes
        return is_new


def _length(columns: Columns) -> int:
    return len(next(iter(columns.values())))


def _shortfall(broken: np.ndarray, ratio: np.ndarray) -> np.ndarray:
    """In steps of 1%, so that no candidate is preferred to a lighter one for a gain that does not count."""
    steps = np.ceil(np.log(np.clip(ratio / _PASSING, 1, 1e4)) / np.log(1.01))
    return np.asarray(1000 * broken + steps)
