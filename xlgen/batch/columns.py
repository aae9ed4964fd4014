"""Which input of a book each column of a register gives."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from xlgen.batch.reading.cells import Formatted, as_quantity
from xlgen.batch.reading.headings import name_and_unit
from xlgen.calc.domains import FreeText, InputValue, Number
from xlgen.calc.inputs import Input, InputSheet
from xlgen.calc.units import Unit
from xlgen.documents import document_of
from xlgen.inputs.checking import shown
from xlgen.inputs.cleaning import Unfit, cleaned, folded, plain
from xlgen.inputs.lists import items_of, length_in_words
from xlgen.inputs.typed_units import COUNTERS, unit_named
from xlgen.names import BookName
from xlgen.text import LANGS, say

_NEAR = 0.8


@dataclass(frozen=True)
class Column:
    cells: Sequence[Input]
    """Several for a list."""
    unit: Unit | None = None
    fault: str = ""
    """Why no value in it can be used."""

    @property
    def key(self) -> str:
        return self.cells[0].key if len(self.cells) == 1 else self.cells[0].key.rpartition("_")[0]

    @property
    def holds_free_text(self) -> bool:
        return isinstance(self.cells[0].field.domain, FreeText)

    @property
    def holds_a_number(self) -> bool:
        return len(self.cells) == 1 and isinstance(self.cells[0].field.domain, Number)

    def read(self, value: object) -> dict[str, InputValue]:
        if self.fault:
            raise Unfit(self.fault)
        if isinstance(value, Formatted):
            value = str(value) if self.cells[0].holds_text else as_quantity(value)
        items = [value]
        if len(self.cells) > 1:
            try:
                items = items_of(self.cells, str(value), separators=",、;")
            except Unfit as error:
                length = length_in_words(self.cells)
                raise Unfit(f"{shown(value)} must be a list of {length}, parted by commas{error.reason}") from None
        found = {}
        for cell, item in zip(self.cells, items, strict=True):
            try:
                found[cell.key] = cleaned(cell, item, unit=self.unit)
            except Unfit as error:
                raise Unfit(f"{cell.key} is {shown(item)}, but must be {cell.allowed.en}{error.reason}") from None
        return found


@lru_cache(maxsize=500)
def inputs_of(name: BookName) -> InputSheet:
    """It is a small part of a layout, so that of every book in a register can be kept."""
    return document_of(name).inputs


class Vocabulary:
    """A book's keys, and its labels in both languages."""

    def __init__(self, inputs: InputSheet) -> None:
        self._labelled: dict[str, set[str]] = defaultdict(set)
        self._cells = {cell.key: [cell] for cell in inputs}
        self._cells |= {key: entry for key, entry in inputs.keyed.items() if isinstance(entry, list)}
        for cell in inputs:
            for lang in LANGS:
                self._labelled[folded(say(cell.label, lang))].add(cell.key)
        self._labelled |= {folded(former): {key} for former, key in inputs.aliases.items()}
        self._labelled |= {folded(key): {key} for key in self._cells}

    def meaning(self, header: str) -> tuple[list[str], str]:
        """The keys that it fits, and any unit after it."""
        name, unit = (header, "") if folded(header) in self._labelled else name_and_unit(header)
        return sorted(self._labelled.get(folded(name), ())), unit

    def column(self, keys: Sequence[str], unit: str) -> Column | None:
        if not keys or keys[0] not in self._cells:
            return None
        cells = self._cells[keys[0]]
        if len(keys) > 1:
            return Column(cells, fault=f"the label fits several inputs: head the column {' or '.join(keys[:4])}")
        if not unit or unit in COUNTERS:
            return Column(cells)
        if (known := unit_named(unit)) is None:
            is_text = isinstance(cells[0].field.domain, FreeText)  # such as 橋名(ふりがな), which is another column
            return None if is_text else Column(cells, fault=f"{unit!r} in the header is no unit that xlgen knows")
        return Column(cells, known)

    def near(self, header: str) -> str | None:
        """The key that a column was perhaps meant for."""
        word = folded(name_and_unit(header)[0])
        cutoff = _NEAR if len(word) > 4 else 0.75  # one slip in a short word is a large share of it
        close = get_close_matches(word, self._labelled, n=1, cutoff=cutoff)
        if not close and len(word) > 1 and not word.isascii():  # 幅員 for 車道の幅員
            close = sorted(
                (label for label in self._labelled if label.endswith(word) and len(label) < 3 * len(word) + 2), key=len
            )
        return min(self._labelled[close[0]]) if close else None


def require_clear_comma(value: object) -> None:
    """For a file that is parted by semicolons."""
    if "," in plain(str(value)):
        raise Unfit(f"the comma in {value} may be a decimal point or a thousands separator. Use a point, or no comma")


def columns_for(header: str, books: Mapping[BookName, Vocabulary]) -> dict[BookName, Column]:
    """Books word one key differently, so a label of one serves for them all, if it stands for one key only."""
    meanings = {name: words.meaning(header) for name, words in books.items()}
    shared = {(keys[0], unit) for keys, unit in meanings.values() if len(keys) == 1}
    if len(shared) == 1:
        ((key, unit),) = shared
        meanings = {name: own if own[0] else ([key], unit) for name, own in meanings.items()}
    return {name: column for name, own in meanings.items() if (column := books[name].column(*own))}
