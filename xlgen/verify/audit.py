"""A saved book beside its layout: what has been overwritten, edited, moved or left stale."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from xlgen.calc.domains import InputValue
from xlgen.inputs.checking import Inputs
from xlgen.inputs.code_values import superseded_notes
from xlgen.inputs.filled_book import FilledBook
from xlgen.release import VERSION
from xlgen.text import Words, say
from xlgen.verify.dependents import dependent_results
from xlgen.verify.engines import Cells
from xlgen.verify.labels import Labels
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.content import CellValue, Content, Formula, same_value, shown
from xlgen.xlsx.grid import PAGE_COLUMNS
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.spelling import reference, respelled
from xlgen.xlsx.tags import fingerprint, is_input, is_tag

Kind = Literal["overwritten", "edited", "deleted", "moved", "broken name", "stale"]
_WITH_EXPONENT = re.compile(r"(\d+\.\d{4}E[-+]\d+)")
_ROUND_OFF = {"relative": 1e-7, "absolute": 1e-6}
"""Engines differ by nearly this much after a large inverse. A value saved before an edit differs by far more."""


@dataclass(frozen=True)
class Finding:
    kind: Kind
    cell: str
    label: str
    found: str
    expected: str
    id: str = ""
    dependents: list[str] = field(default_factory=list)
    """The reported results that depend on the cell. Only the first finding has them."""


@dataclass(frozen=True)
class CodeValueChange:
    key: str
    label: str
    cell: str
    value: InputValue
    default: InputValue


@dataclass(frozen=True)
class Audit:
    current_layout: bool
    """False for a book whose formulas are those of another release."""
    findings: list[Finding]
    """Wrong cells in the order of the calculation, then moved rows, broken names and stale values."""
    code_values: list[CodeValueChange]
    notes: list[str]


def audit_book(book: FilledBook, inputs: Inputs, recalculated: Cells) -> Audit:
    auditor = _Auditor(book)
    findings = [*(auditor.wrong_cells() if book.is_current else auditor.edits_of_other_release()), *auditor.moves()]
    findings += [*auditor.broken_names(), *auditor.stale_values(recalculated)]
    if findings and findings[0].id:
        findings[0] = replace(findings[0], dependents=dependent_results(book.doc, [findings[0].id]))
    notes = [*auditor.notes(), *superseded_notes(book.doc, inputs)]
    return Audit(book.is_current, findings, list(auditor.code_values(inputs)), notes)


def is_as_written(book: FilledBook) -> bool:
    """An older layout is gone, but the fingerprint that the book recorded shows whether a formula has changed."""
    tags = book.saved.tags
    cells = ((id, tags.original(at) or at, as_written(book.saved, at)) for id, at in tags.addresses.items())
    return fingerprint(cells) == book.identity.layout


def is_unedited(book: FilledBook) -> bool:
    """Whether a book of today's layout differs from a new one only in its inputs."""
    saved, lang = book.saved, book.identity.lang
    if saved.tags.addresses != book.plan.live or saved.sheet_names != [sheet.name for sheet in book.plan.sheets]:
        return False
    fixed = {
        Address(sheet.name, item.row, item.column): text
        for sheet in book.plan.sheets
        for item in sheet.items
        if item.column < PAGE_COLUMNS and isinstance(item.content, Words) and (text := say(item.content, lang))
    }
    on_pages = {at: content for at, content in saved.all_contents() if at.column < PAGE_COLUMNS and not is_tag(content)}
    return {at: content for at, content in on_pages.items() if at not in saved.tags.ids} == fixed and is_as_written(
        book
    )


def upgrade_command(book: FilledBook) -> str:
    return f'xlgen build {book.name} -i "{book.saved.path}" -o NEW.xlsx'


def as_written(book: SavedBook, address: Address) -> Content:
    """The cell's content with its references at their original addresses, so that an inserted row changes nothing."""
    content, home = book.contents(address.sheet).get(address), book.tags.original(address)
    if not isinstance(content, Formula) or home is None:
        return content

    def original(area: Area) -> str:
        first, last = map(book.tags.original, area)
        return reference(Area(first, last), home.sheet) if first and last else f"({reference(area, '')})"

    return Formula(respelled(content.text, address.sheet, original))


def _same_content(found: Content, expected: Content) -> bool:
    if isinstance(found, Formula) and isinstance(expected, Formula):
        return found.text == expected.text
    return same_value(found, expected, relative=1e-14, absolute=0)


def _is_fresh(saved: CellValue, recalculated: CellValue) -> bool:
    """In a printed formula, IronCalc may round the last digit before an exponent the other way."""
    if not (isinstance(saved, str) and isinstance(recalculated, str)):
        return same_value(saved, recalculated, **_ROUND_OFF)
    old, new = _WITH_EXPONENT.split(saved), _WITH_EXPONENT.split(recalculated)
    numbers = zip(old[1::2], new[1::2], strict=False)
    return old[::2] == new[::2] and all(math.isclose(float(a), float(b), rel_tol=1.01e-4) for a, b in numbers)


class _Auditor:
    def __init__(self, book: FilledBook) -> None:
        self._book, self._saved, self._plan, self._tags = book, book.saved, book.plan, book.saved.tags
        self._labels = Labels(book.doc, book.identity.lang)
        calculation = [cell.id for cell in book.doc.graph.cells]
        self._order = list(dict.fromkeys([*calculation, *(id for id in self._plan.live if not is_input(id))]))

    def wrong_cells(self) -> Iterator[Finding]:
        if not self._tags.addresses:
            yield Finding(
                "deleted", "", "the hidden tags of every sheet, without which cells cannot be identified", "", ""
            )
            return
        in_place = self._tags.addresses == self._plan.live
        for id in self._order:
            expected, address = self._plan.contents[self._plan.live[id]], self._tags.addresses.get(id)
            if address is None:
                yield Finding("deleted", str(self._plan.live[id]), self._labels[id], "", shown(expected), id)
            elif in_place and _same_content(self._saved.contents(address.sheet).get(address), expected):
                continue  # with nothing moved, the same text needs no respelling
            elif not _same_content(found := as_written(self._saved, address), expected):
                kind: Kind = (
                    "overwritten" if isinstance(expected, Formula) and not isinstance(found, Formula) else "edited"
                )
                yield Finding(kind, str(address), self._labels[id], shown(found), shown(expected), id)

    def edits_of_other_release(self) -> Iterator[Finding]:
        if not is_as_written(self._book):
            label = "a formula, since the book was written. `xlgen diff` with the original shows which"
            yield Finding("edited", "", label, "", "")

    def moves(self) -> Iterator[Finding]:
        for shift in self._tags.shifts():
            yield Finding("moved", str(shift.address), str(shift), "", "")

    def broken_names(self) -> Iterator[Finding]:
        if not self._book.is_current or not self._tags.addresses:
            return
        aliases = self._book.doc.inputs.aliases | self._book.doc.result_aliases
        for name, area in self._plan.names.items():
            found = self._saved.names.get(name)
            key = aliases.get(name, name)
            if name not in self._saved.name_formulas and self._book.has_key(key):
                continue  # renaming a result changes no formula, so such a book may know only one of its keys
            if found is None or tuple(map(self._tags.original, found)) != area:
                yield Finding(
                    "broken name", str(area.first), name, self._saved.name_formulas.get(name, ""), area.absolute
                )

    def stale_values(self, recalculated: Cells) -> Iterator[Finding]:
        """One finding, since a single cause makes hundreds."""
        addresses = [self._tags.addresses[id] for id in self._order if id in self._tags.addresses]
        stale = [
            a for a in addresses if self._has_cache(a) and not _is_fresh(self._saved.cached(a), recalculated.get(a))
        ]
        if stale:
            id, saved, fresh = self._tags.ids[stale[0]], self._saved.cached(stale[0]), recalculated.get(stale[0])
            label = self._labels[id] + (f", and {len(stale) - 1} more cells" if stale[1:] else "")
            yield Finding("stale", str(stale[0]), label, shown(saved, 12), shown(fresh, 12), id)

    def code_values(self, inputs: Inputs) -> Iterator[CodeValueChange]:
        for cell in self._book.doc.inputs:
            if cell.field.citation and inputs[cell.key] != cell.default:
                place = str(self._book.addresses[cell.key])
                yield CodeValueChange(cell.key, self._labels[cell.key], place, inputs[cell.key], cell.default)

    def notes(self) -> Iterator[str]:
        book = self._book
        if not book.is_current:
            yield (
                f"The book has the layout of another release (xlgen {book.identity.version}; this is {VERSION}). "
                f"Upgrade it with: {upgrade_command(book)}"
            )
        elif reworded := list(self._reworded()):
            yield f"Fixed text differs from the layout's in {len(reworded)} cells, first in {reworded[0]}."
        if not any(self._has_cache(address) for address in self._tags.ids):
            yield "The file holds no calculated values, so previews show none. Open it and save it again."

    def _has_cache(self, address: Address) -> bool:
        content = self._saved.contents(address.sheet).get(address)
        if not isinstance(content, Formula):
            return False
        # openpyxl drops the value of an array's first cell only.
        return self._saved.cached(content.array.first if content.array else address) is not None

    def _reworded(self) -> Iterator[Address]:
        lang = self._book.identity.lang
        saved = {self._tags.original(address): content for address, content in self._saved.all_contents()}
        for sheet in self._plan.sheets if self._tags.addresses else []:
            for item in sheet.items:
                address = Address(sheet.name, item.row, item.column)
                if isinstance(item.content, Words) and not same_value(saved.get(address), say(item.content, lang)):
                    yield address
