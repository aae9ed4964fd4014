"""A CSV or .xlsx register as a header and the rows of its bridges."""

import csv
import io
import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, islice, product, takewhile
from pathlib import Path

from xlgen.batch.reading.body import bridge_rows, listed
from xlgen.batch.reading.cells import MAX_COLUMNS, MAX_ROWS, MAX_TITLE_ROWS, Merge, Row, as_text
from xlgen.batch.reading.header import MOST_ROWS_UNDER, Header, RoleOf, find_header
from xlgen.errors import FileError
from xlgen.files import MEGABYTE, read_text
from xlgen.inputs.sources import is_workbook
from xlgen.text import T
from xlgen.xlsx.package import opened, require_workbook

MAX_SIZE, MAX_UNPACKED_SIZE = 500 * MEGABYTE, 4000 * MEGABYTE
_LAST_OF_HEADER = MAX_TITLE_ROWS + 1 + MOST_ROWS_UNDER


@dataclass
class Table:
    header: Header
    rows: list[Row]
    notes: list[T]
    merges: Sequence[Merge] = field(default_factory=list)
    comma_is_doubtful: bool = False
    """Where semicolons part the cells, a comma may be a decimal point."""


def read_table(path: Path, role_of: RoleOf) -> Table:
    """A header with the columns id and book outranks a publisher's."""
    return _workbook_table(path, role_of) if is_workbook(path) else _text_table(path, role_of)


def _table(path: Path, header: Header, rows: Iterable[Row], merges: Sequence[Merge] = ()) -> Table:
    if len(header.headings) > MAX_COLUMNS:
        raise FileError(f"{path} has more than the limit of {MAX_COLUMNS:,} columns.")
    under = (row for row in rows if row.number > header.rows[-1].number)
    kept, notes = bridge_rows(path, header, under, merges)
    return Table(header, kept, _on_header(header) + notes, merges)


def _on_header(header: Header) -> list[T]:
    notes = []
    if len(header.rows) > 1:
        joined = T("{} 行目を合わせて見出しとした。", "Rows {} are joined as the header.")
        notes.append(joined.format(listed(row.number for row in header.rows)))
    texts = (as_text(cell).strip() for row in header.titles + header.rows[:-1] for cell in row.cells)
    if said := next((text for text in texts if re.search(r"単位|\bunits?\b", text, re.IGNORECASE)), None):
        unit = T(
            "表の上の「{}」は適用していない。単位は各列の見出しに書くこと。",
            "{} above the table is not applied. Put each unit in its column's header.",
        )
        notes.append(unit.format(said[:60]))
    return notes


def _top(rows: Iterable[Row]) -> list[Row]:
    top = takewhile(lambda row: row.number <= _LAST_OF_HEADER, rows)
    return [row for row in top if any(as_text(cell).strip() for cell in row.cells)]


def _no_header(path: Path) -> FileError:
    return FileError(
        f"{path} has no header row within its first {MAX_TITLE_ROWS} rows. It needs the columns id and book, or a "
        "publisher's, such as 橋梁の種類 and 橋長. --columns FILE maps other headers to those."
    )


def _too_long(path: Path) -> FileError:
    return FileError(f"{path} has more than the limit of {MAX_ROWS:,} rows.")


def _text_table(path: Path, role_of: RoleOf) -> Table:
    text = read_text(path, MAX_SIZE)
    if text.count("\n") > MAX_ROWS + MAX_TITLE_ROWS + 1:
        raise _too_long(path)
    for with_book, delimiter in product((True, False), ",;\t"):
        top = _top_of_text(path, text, delimiter)
        if header := find_header(top, (), role_of, with_book):
            table = _table(path, header, _records(path, text, delimiter))
            table.comma_is_doubtful = delimiter == ";"
            return table
    _top(_records(path, text, ","))  # an open quotation mark is the better cause
    raise _no_header(path)


def _top_of_text(path: Path, text: str, delimiter: str) -> list[Row]:
    """Under the wrong delimiter, a quotation mark may seem open."""
    rows: list[Row] = []
    with suppress(FileError):
        rows.extend(islice(_records(path, text, delimiter), _LAST_OF_HEADER))  # what was read before it stays
    return _top(rows)


def _records(path: Path, text: str, delimiter: str) -> Iterator[Row]:
    lines = chain(io.StringIO(text), ["\0"])  # a quote that is never closed swallows this, and is found out
    number, reader = 0, csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, start=1):
            if cells == ["\0"]:
                return
            if cells and cells[-1].endswith("\0"):
                raise FileError(f"{path}, row {number}: a quotation mark is never closed.")
            yield Row(number, [*cells])
    except csv.Error:
        raise FileError(f"{path}, row {number + 1}: a cell is too long. A quotation mark may be left open.") from None


def _workbook_table(path: Path, role_of: RoleOf) -> Table:
    from xlgen.batch.reading.sample import confirm_row_parser  # openpyxl is slow to import

    content = require_workbook(path, MAX_SIZE)
    confirm_row_parser()
    try:
        opened(content, path, MAX_UNPACKED_SIZE).close()
        with warnings.catch_warnings(action="ignore"):
            return _only_register(path, content, role_of)
    except FileError:
        raise
    except Exception as error:  # openpyxl raises whatever a damaged part leads to
        raise FileError(f"{path} is damaged, or is no .xlsx workbook: {error}") from None


def _only_register(path: Path, content: bytes, role_of: RoleOf) -> Table:
    from xlgen.batch.reading.sheets import sheets_of  # openpyxl is slow to import

    tops = {sheet: _top(sheet.rows()) for sheet in sheets_of(content)}
    for with_book in True, False:
        if found := [sheet for sheet, top in tops.items() if find_header(top, (), role_of, with_book)]:
            break
    else:
        raise _no_header(path)
    sheet, *others = [sheet for sheet in found if not sheet.is_hidden] or found
    if others:
        names = ", ".join(own.title for own in (sheet, *others))
        raise FileError(f"{path} has a register on several sheets: {names}. Keep one, or hide the others.")
    rows = list(islice(sheet.rows(), MAX_ROWS + _LAST_OF_HEADER + 1))
    if len(rows) > MAX_ROWS + _LAST_OF_HEADER:
        raise _too_long(path)
    header = find_header(tops[sheet], sheet.merges, role_of, with_book)
    if header is None:
        raise _no_header(path)
    table = _table(path, header, rows, sheet.merges)
    titles = [heading.title for heading in header.headings]
    hidden: dict[T, Sequence[object]] = {
        T("非表示のシート {} は読んでいない。", "Hidden sheets that were not read: {}."): [
            own.title for own in found if own is not sheet
        ],
        T("非表示の行も読んだ: {} 行目。", "Hidden rows are read too: row {}."): [
            row.number for row in table.rows if row.number in sheet.hidden_rows
        ],
        T("非表示の列も読んだ: {}。", "Hidden columns are read too: {}."): [
            title for at, title in enumerate(titles) if any(at in span for span in sheet.hidden_columns)
        ],
    }
    table.notes += [note.format(listed(items)) for note, items in hidden.items() if items]
    return table
