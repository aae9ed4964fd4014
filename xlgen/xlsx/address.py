"""Cell addresses. Rows and columns count from 0."""

import re
from functools import cache
from typing import NamedTuple


class Address(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def a1(self) -> str:
        return f"{column_letters(self.column)}{self.row + 1}"

    def __str__(self) -> str:
        return f"{self.sheet}!{self.a1}"


class Area(NamedTuple):
    first: Address
    last: Address

    @property
    def rows(self) -> list[list[Address]]:
        columns = range(self.first.column, self.last.column + 1)
        return [[Address(self.first.sheet, r, c) for c in columns] for r in range(self.first.row, self.last.row + 1)]

    @property
    def cells(self) -> list[Address]:
        return [address for row in self.rows for address in row]

    def holds(self, address: Address) -> bool:
        (sheet, top, left), (_, bottom, right) = self
        return address.sheet == sheet and top <= address.row <= bottom and left <= address.column <= right

    @property
    def size(self) -> int:
        return (self.last.row - self.first.row + 1) * (self.last.column - self.first.column + 1)

    @property
    def a1(self) -> str:
        return self.first.a1 if self.first == self.last else f"{self.first.a1}:{self.last.a1}"

    @property
    def absolute(self) -> str:
        return sheet_prefix(self.first.sheet) + re.sub(r"([A-Z]+)(\d+)", r"$\1$\2", self.a1)


@cache
def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@cache
def column_number(letters: str) -> int:
    return (column_number(letters[:-1]) + 1) * 26 + ord(letters[-1]) - ord("A") if letters else -1


def sheet_prefix(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'!"


_CELL = r"\$?([A-Za-z]{1,3})\$?([1-9]\d{0,6})"
_AREA = re.compile(rf"(?:'((?:[^']|'')+)'!|([^'!]+)!)?{_CELL}(?::{_CELL})?")


def parse_area(text: str, sheet: str = "") -> Area | None:
    """Reads A1, A1:B2 or 'Sheet'!$A$1; anything else, such as #REF!, gives None."""
    match = _AREA.fullmatch(text)
    if match is None:
        return None
    sheet = match[1].replace("''", "'") if match[1] else match[2] or sheet
    first = Address(sheet, int(match[4]) - 1, column_number(match[3].upper()))
    return Area(first, Address(sheet, int(match[6]) - 1, column_number(match[5].upper())) if match[5] else first)
