"""Defaults that give way, so that a bridge is not refused over a value that nobody gave."""

from collections.abc import Sequence
from itertools import islice

import numpy as np

from xlgen.calc.document import Document
from xlgen.design.draft import Draft
from xlgen.design.scheme import scheme_of
from xlgen.design.trials import Book, Trials, book_of
from xlgen.inputs.checking import Inputs, RuleMessage, shown

Adapted = tuple[Inputs, list[str]]
"""The defaults that change, and a note on each. Both are empty if no change makes the bridge acceptable."""
_MOST_OUTLINES = 4


def adapted(doc: Document, given: Inputs) -> Adapted:
    return adapted_many(doc, [given])[0]


def adapted_many(doc: Document, bridges: Sequence[Inputs]) -> list[Adapted]:
    """As few defaults as will do take the proportions of a re-design. No part is sized, and no code value changes."""
    if not doc.name.type.design:
        return [({}, []) for _ in bridges]
    book, outlines = book_of(doc), scheme_of(doc.name).outlines
    found: list[Adapted] = [({}, []) for _ in bridges]
    waiting = {row: islice(outlines(book.draft(given)), _MOST_OUTLINES) for row, given in enumerate(bridges)}
    while proposals := [(row, outline) for row, rest in waiting.items() if (outline := next(rest, None))]:
        for at in range(0, len(proposals), book.most_drafts):
            rows, own = zip(*proposals[at : at + book.most_drafts], strict=True)
            for row, draft in zip(rows, _together(book, own), strict=True):
                if draft is not None:
                    found[row] = _described(draft)
                    del waiting[row]
    return found


def _together(book: Book, outlines: Sequence[Draft]) -> list[Draft | None]:
    """Each bridge with what it must take from its outline, or None if that does not make it acceptable."""
    drafts = [book.draft(outline.given) for outline in outlines]
    trials = Trials(book, drafts)
    adopted = _adopt_until_sound(book, trials, [outline.inferred for outline in outlines])
    sound = _first_broken(book, trials) < 0
    for key in reversed(adopted) if sound.any() else ():
        _restore_where_sound(book, trials, key)
    return [draft if is_sound else None for draft, is_sound in zip(drafts, sound, strict=True)]


def _adopt_until_sound(book: Book, trials: Trials, proposals: Sequence[Inputs]) -> list[str]:
    """Takes the proposals behind each broken rule. Returns their keys, those nearest to a rule first."""
    adopted: dict[str, None] = {}
    while True:
        changed: dict[str, None] = {}
        broken = _first_broken(book, trials)
        for rule in np.unique(broken[broken >= 0]).tolist():
            behind = RuleMessage(book.doc.summary.rules[rule]).keys
            for row in np.flatnonzero(broken == rule).tolist():
                draft, proposal = trials.drafts[row], proposals[row]
                new = {key: proposal[key] for key in behind if key in proposal and proposal[key] != draft.value(key)}
                draft.inferred |= new
                changed |= dict.fromkeys(new)
        if not changed:
            return list(adopted)
        trials.refresh(changed)
        adopted |= changed


def _restore_where_sound(book: Book, trials: Trials, key: str) -> None:
    values = {row: draft.inferred.pop(key) for row, draft in enumerate(trials.drafts) if key in draft.inferred}
    trials.refresh([key])
    broken = _first_broken(book, trials)
    for row, value in values.items():
        if broken[row] >= 0:
            trials.drafts[row].inferred[key] = value
    trials.refresh([key])


def _first_broken(book: Book, trials: Trials) -> np.ndarray:
    """For each draft the number of a rule, or -1."""
    broken = trials.table([rule.condition for rule in book.doc.summary.rules]) != 1
    return np.where(broken.any(axis=0), broken.argmax(axis=0), -1)


def _described(draft: Draft) -> Adapted:
    notes = [
        f"{key} was not given, and its default of {shown(draft.cells[key].default)} does not fit this bridge, so it is "
        f"{shown(value)}."
        for key, value in draft.inferred.items()
    ]
    return draft.inferred, notes
