"""A saved book that xlgen wrote: what it is, and what its blue cells hold."""

from functools import cached_property
from pathlib import Path

from xlgen.calc.document import Document
from xlgen.catalogue import parse_name
from xlgen.errors import FileError, InputError
from xlgen.inputs.entries import Entry, Given
from xlgen.release import BOOK_FORMAT
from xlgen.xlsx.address import Address
from xlgen.xlsx.identity import IDENTITY_NAMES, Identity
from xlgen.xlsx.reader import Formula, SavedBook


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
        return self.name.lay_out()

    @cached_property
    def addresses(self) -> dict[str, Address]:
        """Of each input, found by its defined name."""
        found: dict[str, Address] = {}
        for key, entry in self.doc.inputs.keyed.items():
            cells, area = entry if isinstance(entry, list) else [entry], self.saved.names.get(key)
            if area is None or area.size != len(cells):
                raise FileError(f"{self.saved.path}: the name {key} is missing, or no longer covers its input cells.")
            found |= {cell.key: address for cell, address in zip(cells, area.cells, strict=True)}
        return found

    def given(self) -> Given:
        return Given([self._entry(*item) for item in self.addresses.items()], self.name, self.identity.lang)

    def _entry(self, key: str, address: Address) -> Entry:
        value, place = self.saved.cached(address), f"{self.saved.path} {address}"
        if value is None and isinstance(self.saved.contents(address.sheet).get(address), Formula):
            raise InputError(
                f"{place}: {key} is a formula with no saved value. Type the value, or save the book in Excel."
            )
        return Entry(key, value, place)
