"""The worksheets of an .xlsx register, read a row at a time."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from xlgen.batch.reading.cells import MAX_COLUMNS, Cells, Merge, Row, Uncalculated
from xlgen.batch.reading.number_formats import JAPANESE_DATES, as_shown, shows_a_date
from xlgen.xlsx.package import zipped

_STRICT = b"http://purl.oclc.org/ooxml/"
_AS_TRANSITIONAL = {
    _STRICT + b"spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    _STRICT + b"officeDocument/relationships": b"http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    b' conformance="strict"': b"",
}
_TRUE = ("1", "true")


class Sheet:
    """Its merged cells and hidden lines are known once all its rows have been read."""

    def __init__(self, worksheet: Any) -> None:
        self._worksheet = worksheet
        self.title: str = worksheet.title
        self.is_hidden: bool = worksheet.sheet_state != "visible"
        self.merges: list[Merge] = []
        self.hidden_rows: set[int] = set()
        self.hidden_columns: list[range] = []

    def rows(self) -> Iterator[Row]:
        """Those that hold something. openpyxl's own rows are as wide as their borders, and lose the merged cells."""
        book = self._worksheet.parent
        styles = [(style.numFmtId, _format_code(book, style.numFmtId)) for style in book._cell_styles]
        dates = {at for at, (number, code) in enumerate(styles) if number in JAPANESE_DATES or shows_a_date(code)}
        codes = {at: code for at, (_, code) in enumerate(styles)}
        with self._worksheet._get_source() as source:
            parser = _Parser(source, self._worksheet._shared_strings, True, book.epoch, dates)
            for number, parsed in parser.parse():
                if parser.row_dimensions.pop(str(number), {}).get("hidden") in _TRUE:
                    self.hidden_rows.add(number)
                if cells := _cells(parsed, codes):
                    yield Row(number, cells)
        self.merges = [_merge(area) for area in parser.merged_cells.mergeCell] if parser.merged_cells else []
        hidden = (own for own in parser.column_dimensions.values() if own.get("hidden") in _TRUE)
        self.hidden_columns = [range(int(own["min"]) - 1, int(own["max"])) for own in hidden]


def sheets_of(content: bytes) -> list[Sheet]:
    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(_transitional(content)), read_only=True, keep_links=False)
    return [Sheet(worksheet) for worksheet in book.worksheets]


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> dict[str, Any]:
        cell: dict[str, Any] = super().parse_cell(element)
        # A formula that gave an empty text has the type of a text.
        if cell["value"] is None and cell["data_type"] == "n" and element.find(FORMULA_TAG) is not None:
            cell["value"] = Uncalculated()
        return cell


def _transitional(content: bytes) -> bytes:
    """For a table of values, Strict Open XML differs only in its namespaces."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if _STRICT not in archive.read("_rels/.rels"):
            return content
        parts = {name: archive.read(name) for name in archive.namelist()}
    for strict, usual in _AS_TRANSITIONAL.items():
        parts = {name: part.replace(strict, usual) for name, part in parts.items()}
    return zipped(parts, compress=False)


def _format_code(book: Any, number: int) -> str:
    if number < BUILTIN_FORMATS_MAX_SIZE:
        return BUILTIN_FORMATS.get(number, "General")
    return str(book._number_formats[number - BUILTIN_FORMATS_MAX_SIZE])


def _cells(parsed: list[dict[str, Any]], codes: dict[int, str]) -> Cells:
    cells: Cells = []
    for cell in (cell for cell in parsed if cell["value"] is not None):
        value, at = cell["value"], min(cell["column"] - 1, MAX_COLUMNS)  # one past the limit is enough to refuse
        cells += [None] * (at + 1 - len(cells))
        cells[at] = as_shown(value, codes.get(cell["style_id"], "")) if type(value) in (int, float) else value
    return cells


def _merge(area: Any) -> Merge:
    return Merge(area.coord, range(area.min_row, area.max_row + 1), range(area.min_col - 1, area.max_col))
