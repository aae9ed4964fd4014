"""A saved book that xlgen wrote: what it is, and what its blue cells hold."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from xlgen.calc.aliases import Aliases
from xlgen.calc.document import Document
from xlgen.catalogue import parse_name
from xlgen.documents import laid_out
from xlgen.errors import FileError, InputError
from xlgen.inputs.entries import Entry, Given
from xlgen.release import BOOK_FORMAT
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.content import Formula
from xlgen.xlsx.identity import IDENTITY_NAMES, Identity
from xlgen.xlsx.plan import Plan
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.tags import is_input


def identity_of(book: SavedBook) -> Identity | None:
    return Identity.parse({name: book.cached(book.names[name].first) for name in IDENTITY_NAMES if name in book.names})


class FilledBook:
    def __init__(self, path: Path) -> None:
        self.saved = SavedBook(path)
        identity = identity_of(self.saved)
        if identity is None:
            raise FileError(f"{path} is not a book that xlgen wrote, or its overview sheet has been removed.")
        if identity.format > BOOK_FORMAT:
            raise FileError(f"{path} was written by xlgen {identity.version}, in a newer format. Upgrade xlgen.")
        self.identity = identity
        try:
            self.name = parse_name(identity.book)
        except InputError as error:
            raise FileError(f"{path}: {error}") from None

    @cached_property
    def doc(self) -> Document:
        return laid_out(self.name)

    @cached_property
    def plan(self) -> Plan:
        """The book as this release would write it."""
        return Plan(self.doc, self.identity)

    @property
    def is_current(self) -> bool:
        return self.identity.layout == self.plan.fingerprint

    @cached_property
    def names(self) -> dict[str, Area]:
        """The book's defined names. One that bears a former key stands in for today's, if the book lacks that."""
        saved = self.saved.names
        return {key: saved[former] for former, key in self._aliases.items() if former in saved} | saved

    def has_key(self, key: str) -> bool:
        """Under today's name or a former one, even if that name no longer points at cells."""
        return any(name in self.saved.name_formulas for name in self._aliases.spellings(key))

    @cached_property
    def _aliases(self) -> Aliases:
        return Aliases(self.doc.inputs.aliases | self.doc.result_aliases)

    @cached_property
    def _tagged(self) -> dict[str, Address]:
        """The inputs and their records, under today's keys."""
        tagged = self.saved.tags.addresses.items()
        return {self.doc.inputs.aliases.current(id): address for id, address in tagged if is_input(id)}

    @cached_property
    def addresses(self) -> dict[str, Address]:
        """Of each input. A book of another release may lack some."""
        found: dict[str, Address] = {}
        for key, entry in self.doc.inputs.keyed.items():
            cells, area = entry if isinstance(entry, list) else [entry], self.names.get(key)
            named = area.cells if area and area.size == len(cells) else [None] * len(cells)
            for cell, by_name in zip(cells, named, strict=True):
                if address := self._place(cell.key, by_name):
                    found[cell.key] = address
                elif self.is_current:
                    raise FileError(f"{self.saved.path}: the cell of the input {cell.key} has been deleted.")
        return found

    def given(self) -> Given:
        entries = [self._entry(*item) for item in self.addresses.items()]
        entries += self._confirmations()
        entries += self._origins()
        known = {cell.id for cell in (*self.doc.inputs, *self.doc.inputs.records)}
        if unknown := [id for id in self._tagged if id not in known]:
            raise FileError(f"{self.saved.path} has an input {unknown[0]} from a later release. Upgrade xlgen.")
        added = [cell.key for cell in self.doc.inputs if cell.key not in self.addresses]
        notes = (
            [f"Not in the book of xlgen {self.identity.version}, so at their defaults: {', '.join(added)}"]
            if added
            else []
        )
        return Given(entries, self.name, self.identity.lang, notes)

    def _confirmations(self) -> Iterator[Entry]:
        places = self._tagged
        for item in self.doc.inputs.confirmations.values():
            if item.source.id in places and item.basis.id in places and self.saved.cached(places[item.source.id]):
                yield from (self._entry(cell.id, places[cell.id]) for cell in (item.source, item.basis))

    def _origins(self) -> Iterator[Entry]:
        places = self._tagged
        for record in (origin.record for origin in self.doc.inputs.origins.values()):
            if record.id in places and self.saved.cached(places[record.id]) is not None:
                yield self._entry(record.id, places[record.id])

    def _place(self, key: str, by_name: Address | None) -> Address | None:
        """A tag outlives a broken name. Only a name follows a cell that was cut and pasted."""
        by_tag = self._tagged.get(key)
        moved = by_name is not None and by_name not in self.saved.tags.ids
        if by_tag is None or (moved and self.saved.contents(by_tag.sheet).get(by_tag) is None):
            return by_name
        return by_tag

    def _entry(self, key: str, address: Address) -> Entry:
        value, place = self.saved.cached(address), f"{self.saved.path} {address}"
        if value is None and isinstance(self.saved.contents(address.sheet).get(address), Formula):
            raise InputError(
                f"{place}: {key} is a formula with no saved value. Type the value, or save the book in Excel."
            )
        return Entry(key, value, place)
