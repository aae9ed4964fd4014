"""The rows of a CSV or .xlsx register, from its header on."""

import csv
import io
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from xlgen.errors import FileError
from xlgen.files import MEGABYTE, read_text
from xlgen.inputs.cleaning import folded
from xlgen.inputs.sources import is_workbook
from xlgen.xlsx.package import opened, require_workbook

MAX_SIZE, MAX_UNPACKED_SIZE = 500 * MEGABYTE, 4000 * MEGABYTE
MAX_ROWS, MAX_COLUMNS, MAX_TITLE_ROWS = 1_000_000, 2_000, 50
ID_NAMES, BOOK_NAMES = ("id", "管理番号"), ("book", "ブック")
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+(\d+))"')
Cells = Sequence[object]


class Uncalculated:
    """Stands for a formula that was saved without its value, which must not pass for a blank."""

    def __str__(self) -> str:
        return "a formula with no saved value"


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: Iterator[tuple[int, Cells]]
    """Each with its number, as Excel shows it."""
    comma_is_doubtful: bool = False
    """Where semicolons part the cells, a comma may be a decimal point."""


def read_table(path: Path) -> Table:
    return _workbook_table(path) if is_workbook(path) else _text_table(path)


def is_header(cells: Cells) -> bool:
    names = {folded(cell) for cell in cells if isinstance(cell, str)}
    return not names.isdisjoint(ID_NAMES) and not names.isdisjoint(BOOK_NAMES)


def _header_in(path: Path, rows: Iterator[tuple[int, Cells]]) -> tuple[int, list[str]] | None:
    for number, cells in islice(rows, MAX_TITLE_ROWS + 1):
        if is_header(cells):
            header = ["" if cell is None else " ".join(str(cell).split()) for cell in cells]
            while not header[-1]:
                header.pop()
            if len(header) > MAX_COLUMNS:
                raise FileError(f"{path} has more than the limit of {MAX_COLUMNS:,} columns.")
            return number, header
    return None


def _no_header(path: Path) -> FileError:
    return FileError(f"{path} has no header row with the columns id and book, within its first {MAX_TITLE_ROWS} rows.")


def _too_long(path: Path) -> FileError:
    return FileError(f"{path} has more than the limit of {MAX_ROWS:,} rows.")


def _text_table(path: Path) -> Table:
    text = read_text(path, MAX_SIZE)
    if text.count("\n") > MAX_ROWS + MAX_TITLE_ROWS + 1:
        raise _too_long(path)
    for delimiter in ",;\t":
        rows = _records(path, text, delimiter)
        if found := _header_in(path, rows):
            return Table(found[1], rows, comma_is_doubtful=delimiter == ";")
    raise _no_header(path)


def _records(path: Path, text: str, delimiter: str) -> Iterator[tuple[int, Cells]]:
    def lines() -> Iterator[str]:
        yield from io.StringIO(text)
        yield "\0"  # a quote that is never closed swallows this, and is found out

    number, reader = 0, csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, start=1):
            if cells == ["\0"]:
                return
            if cells and cells[-1].endswith("\0"):
                raise FileError(f"{path}, row {number}: a quotation mark is never closed.")
            yield number, cells
    except csv.Error:
        raise FileError(f"{path}, row {number + 1}: a cell is too long. A quotation mark may be left open.") from None


def _workbook_table(path: Path) -> Table:
    content = require_workbook(path, MAX_SIZE)
    try:
        opened(content, path, MAX_UNPACKED_SIZE).close()
        return _only_register(path, content)
    except FileError:
        raise
    except Exception as error:  # openpyxl raises whatever a damaged part leads to
        raise FileError(f"{path} is damaged, or is no .xlsx workbook: {error}") from None


def _only_register(path: Path, content: bytes) -> Table:
    found = []
    for sheet in _sheets(content, cached=True):
        rows: Iterator[tuple[int, Cells]] = enumerate(sheet.iter_rows(values_only=True), start=1)
        if header := _header_in(path, rows):
            found.append((sheet, *header, rows))
    if not found:
        raise _no_header(path)
    if len(found) > 1:
        names = ", ".join(sheet.title for sheet, *_ in found)
        raise FileError(f"{path} has a register on several sheets: {names}. Keep one.")
    sheet, start, header_cells, rows = found[0]
    if _scanned_for_formulas(path, sheet, start):
        typed = next(own for own in _sheets(content, cached=False) if own.title == sheet.title)
        rows = _marked(rows, typed.iter_rows(min_row=start + 1, values_only=True), sheet.iter_rows(min_row=start + 1))
    kept = list(islice((row for row in rows if any(cell is not None for cell in row[1])), MAX_ROWS + 1))
    if len(kept) > MAX_ROWS:
        raise _too_long(path)
    return Table(header_cells, iter(kept))


def _sheets(content: bytes, cached: bool) -> list[Any]:
    import openpyxl  # slow to import

    with warnings.catch_warnings(action="ignore"):
        sheets: list[Any] = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=cached).worksheets
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs save a wrong size, which would hide rows
    return sheets


def _scanned_for_formulas(path: Path, sheet: Any, header_row: int) -> bool:
    """Refuses merged cells under the header: all but their first would read as blank."""
    has_formulas, tail = False, b""
    with sheet._get_source() as source:  # a read-only sheet has no other way to its merged cells
        while piece := source.read(MEGABYTE):
            piece = tail + piece
            has_formulas, tail = has_formulas or bool(_FORMULA.search(piece)), piece[-60:]
            for area, last_row in _MERGED.findall(piece):
                if int(last_row) > header_row:
                    raise FileError(f"{path}: the cells {area.decode()} are merged. Unmerge them, and fill in each.")
    return has_formulas


def _marked(
    rows: Iterable[tuple[int, Cells]], typed: Iterable[Cells], saved: Iterable[Sequence[Any]]
) -> Iterator[tuple[int, Cells]]:
    for (number, values), formulas, cells in zip(rows, typed, saved, strict=False):
        # A formula that gave an empty text has the type of a text.
        lost = (
            value is None and formula is not None and cell.data_type == "n"
            for value, formula, cell in zip(values, formulas, cells, strict=False)
        )
        yield number, [Uncalculated() if is_lost else value for value, is_lost in zip(values, lost, strict=False)]
