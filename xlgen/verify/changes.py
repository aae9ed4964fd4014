"""What differs between two records."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from xlgen.calc.document import Document
from xlgen.catalogue import parse_name
from xlgen.documents import laid_out
from xlgen.errors import InputError
from xlgen.verify.labels import Labels
from xlgen.verify.record import Record, without_marks, without_row
from xlgen.verify.renaming import under_current_keys
from xlgen.xlsx.content import Content, Formula, same_value, shown

TOLERANCE = 1e-9
_TYPED = 1e-14
"""Programs save a typed number with 15 to 17 digits."""
_TEXT = re.compile(r'"(?:[^"]|"")*"')
_WORD = re.compile(r'"(?:[^"]|"")*"|\{[^}]*\}|[\w.]+|.')


@dataclass(frozen=True)
class Change:
    id: str
    label: str
    cell: str
    old: str | None
    """None: the item was added."""
    new: str | None
    """None: the item was removed."""
    count: int = 1
    """How many cells of its table changed in the same way."""


@dataclass(frozen=True)
class Difference:
    inputs: list[Change]
    formulas: list[Change]
    results: list[Change]
    moves: list[Change]
    """Inserted and deleted rows and columns."""
    notes: list[str]

    @property
    def same(self) -> bool:
        return not (self.inputs or self.formulas or self.results or self.moves)


def difference(old: Record, new: Record, tolerance: float = TOLERANCE) -> Difference:
    if not 0 <= tolerance < 1:
        raise InputError(f"The tolerance is {tolerance}, but must be a relative one from 0 to under 1.")
    if (old.book is None) != (new.book is None):
        raise InputError(
            "One side is a snapshot that goes by cells and the other by identities. They cannot be compared."
        )
    doc = _layout_of(new)
    if doc is not None:
        old, new = under_current_keys(old, doc), under_current_keys(new, doc)
    pair, notes = _Pair(old, new, Labels(doc, new.lang)), [*old.notes, *new.notes]
    formulas = []
    if old.formulas is not None and new.formulas is not None:
        formulas = pair.formula_changes(old.formulas, new.formulas)
    elif old.formulas is not new.formulas:
        notes.append("Formulas were not compared: one side has none.")
    if pair.translated:
        notes.append("The languages differ, so texts were not compared.")
    # By cells, a formula that became a constant is one change, not also a new input and a lost result.
    gone = {change.id for change in formulas} if old.book is None else set()
    inputs = [change for change in pair.changes(old.inputs, new.inputs, _TYPED, 0) if change.id not in gone]
    results = pair.changes(pair.neutral(old.results), pair.neutral(new.results), tolerance, 1e-12)
    results = [change for change in results if change.id not in gone or None not in (change.old, change.new)]
    return Difference(inputs, formulas, results, pair.changes(old.moves, new.moves, 0, 0), notes)


def _layout_of(record: Record) -> Document | None:
    try:
        return laid_out(parse_name(record.book)) if record.book else None
    except InputError:  # a type that is not installed here
        return None


class _Pair:
    def __init__(self, old: Record, new: Record, labels: Labels) -> None:
        self._old, self._new, self._labels = old, new, labels
        self.translated = old.lang != new.lang

    def changes(
        self, old: Mapping[str, Content], new: Mapping[str, Content], relative: float, absolute: float
    ) -> list[Change]:
        differing = (
            key
            for key in {**new, **old}
            if (key in old) != (key in new) or not same_value(old[key], new[key], relative, absolute)
        )
        return [
            self._change(
                key, *(shown(side[key], 12 if absolute else 15) if key in side else None for side in (old, new))
            )
            for key in differing
        ]

    def formula_changes(self, old: Mapping[str, Content], new: Mapping[str, Content]) -> list[Change]:
        if self._old.book is None:
            keys = {**new, **old}
            sides = ((old, self._old.inputs), (new, self._new.inputs))
            old, new = ({key: inputs[key] for key in keys if key in inputs} | dict(own) for own, inputs in sides)
            return self.changes(old, new, _TYPED, 0)
        if self._old.is_marked != self._new.is_marked:
            old, new = without_marks(old), without_marks(new)
        groups: dict[object, Change] = {}
        for change in self.changes(self.neutral(old), self.neutral(new), _TYPED, 0):
            kind = without_row(change.id), tuple(_edits(change))
            groups[kind] = replace(groups[kind], count=groups[kind].count + 1) if kind in groups else change
        return list(groups.values())

    def neutral(self, items: Mapping[str, Content]) -> Mapping[str, Content]:
        """Without the wording, if the two books are in different languages."""
        if not self.translated:
            return items
        return {
            key: Formula(_TEXT.sub('""', item.text))
            if isinstance(item, Formula)
            else "text"
            if isinstance(item, str) and item not in ("OK", "NG")
            else item
            for key, item in items.items()
        }

    def _change(self, key: str, old: str | None, new: str | None) -> Change:
        return Change(key, self._labels[key], self._new.cells.get(key) or self._old.cells.get(key, ""), old, new)


def _edits(change: Change) -> Iterator[object]:
    """What was done to a formula, whichever row it is in."""
    if not (change.old or "").startswith("=") or not (change.new or "").startswith("="):
        yield change.old is None, change.new is None, (change.new or "").startswith("=")
        return
    old, new = (_WORD.findall(without_row(text or "")) for text in (change.old, change.new))
    for action, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if action != "equal":
            yield tuple(old[start:end]), tuple(new[new_start:new_end])
