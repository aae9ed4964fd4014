"""Hidden tags that say what each cell is in the calculation, and where it stood when the book was written.

Each row with content has a tag in a hidden column, and each column has one in a hidden row. They move with inserted
rows and columns, and survive saving in any program. So a book can be read without the layout that wrote it.
"""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from xlgen.calc.confirmation import BASIS, SOURCE
from xlgen.calc.origin import INFERRED
from xlgen.xlsx.address import Address, column_letters, column_number
from xlgen.xlsx.content import Content, shown
from xlgen.xlsx.grid import TAG_COLUMN, Sheet

_ROW = re.compile(r"xlgen row (\d{1,7})((?:\|[A-Z]{1,3}=[^|]+)*)")
_INPUT = re.compile(rf"\w+({SOURCE}|{BASIS}|{INFERRED})?")
_COLUMN = re.compile(r"xlgen column ([A-Z]{1,3}) of (.+)")


def tag_cells(sheet: Sheet) -> dict[tuple[int, int], str]:
    """By row and column. The last row is that of the column tags."""
    entries = defaultdict(list)
    for item in sheet.items:
        entries[item.row].append(f"|{column_letters(item.column)}={item.id}" if item.id else "")
    tags = {(row, TAG_COLUMN): f"xlgen row {row + 1}{''.join(texts)}" for row, texts in entries.items()}
    below = max(sheet.height, *(item.row + item.rows for item in sheet.items))
    columns = range(max(item.column for item in sheet.items) + 1)
    return tags | {(below, column): f"xlgen column {column_letters(column)} of {sheet.name}" for column in columns}


def is_tag(content: Content) -> bool:
    return isinstance(content, str) and bool(_ROW.fullmatch(content) or _COLUMN.fullmatch(content))


def is_input(id: str) -> bool:
    """An input's identity is its key. The record of a confirmation, or of an inferred value, counts as one."""
    return _INPUT.fullmatch(id) is not None


def fingerprint(cells: Iterable[tuple[str, Address, Content]]) -> str:
    """Of every live cell but the inputs: its identity, its place and its formula."""
    lines = sorted(f"{id}\t{address}\t{shown(content)}" for id, address, content in cells if not is_input(id))
    return "x" + hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Shift:
    """Rows or columns that were inserted, or deleted if the count is negative."""

    axis: Literal["row", "column"]
    address: Address
    count: int
    origin: str
    """The first row or column after it, as the book was written."""

    def __str__(self) -> str:
        return (
            f"{abs(self.count)} {self.axis}{'s' * (abs(self.count) > 1)} {'inserted' if self.count > 0 else 'deleted'}"
        )

    def covers(self, address: Address) -> bool:
        at, start = (place.row if self.axis == "row" else place.column for place in (address, self.address))
        return address.sheet == self.address.sheet and start <= at < start + self.count


class Tags:
    def __init__(self, cells: Iterable[tuple[Address, Content]]) -> None:
        self._sheets: dict[str, str] = {}
        self._rows: dict[str, dict[int, int]] = defaultdict(dict)
        self._columns: dict[str, dict[int, int]] = defaultdict(dict)
        self.addresses: dict[str, Address] = {}
        texts = [(address, text) for address, text in cells if isinstance(text, str) and text.startswith("xlgen ")]
        for address, text in texts:
            if (match := _COLUMN.fullmatch(text)) and self._claims(address.sheet, match[2]):
                self._columns[address.sheet].setdefault(column_number(match[1]), address.column)
        for address, text in texts:
            if (match := _ROW.fullmatch(text)) and address.sheet in self._sheets:
                self._read_row(address, int(match[1]) - 1, match[2])
        self.ids = {address: id for id, address in self.addresses.items()}
        self._rows_back, self._columns_back = _inverted(self._rows), _inverted(self._columns)

    def _claims(self, sheet: str, original: str) -> bool:
        """A copy of a sheet does not take the place of the first."""
        if original not in self._sheets.values():
            self._sheets.setdefault(sheet, original)
        return sheet in self._sheets

    def _read_row(self, address: Address, original: int, entries: str) -> None:
        if self._rows[address.sheet].setdefault(original, address.row) != address.row:
            return  # a copied row counts as inserted
        for entry in entries.split("|")[1:]:
            letters, _, id = entry.partition("=")
            if (column := self._columns[address.sheet].get(column_number(letters))) is not None:
                self.addresses[id] = Address(address.sheet, address.row, column)

    def original(self, address: Address) -> Address | None:
        row = self._rows_back.get(address.sheet, {}).get(address.row)
        column = self._columns_back.get(address.sheet, {}).get(address.column)
        return None if row is None or column is None else Address(self._sheets[address.sheet], row, column)

    def shifts(self) -> Iterator[Shift]:
        for sheet, name in self._sheets.items():
            for at, count, original in _offsets(self._rows[sheet]):
                yield Shift("row", Address(sheet, at, 0), count, f"{name} row {original + 1}")
            for at, count, original in _offsets(self._columns[sheet]):
                yield Shift("column", Address(sheet, 0, at), count, f"{name} column {column_letters(original)}")


def _inverted(maps: Mapping[str, Mapping[int, int]]) -> dict[str, dict[int, int]]:
    return {sheet: {now: original for original, now in places.items()} for sheet, places in maps.items()}


def _offsets(places: Mapping[int, int]) -> Iterator[tuple[int, int, int]]:
    """Where the distance from the original place changes, by how much, and the original place."""
    offset = 0
    for original, now in sorted(places.items()):
        if count := now - original - offset:
            yield now - max(count, 0), count, original
        offset = now - original
