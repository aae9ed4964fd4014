"""A saved workbook, whichever program saved it."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import openpyxl

from xlgen.errors import FileError
from xlgen.xlsx.address import Address, Area, parse_area
from xlgen.xlsx.content import CellError, CellValue, Content, Formula
from xlgen.xlsx.package import Parts, read_parts, sheet_parts, zipped
from xlgen.xlsx.tags import Tags


class SavedBook:
    """Sheets are read when first asked for."""

    def __init__(self, path: Path, parts: Parts | None = None) -> None:
        self.path = path
        self.parts = parts or read_parts(path)
        self._sheets: dict[tuple[str, bool], dict[Address, Any]] = {}

    @property
    def sheet_names(self) -> list[str]:
        return [sheet.title for sheet in self._with_values.worksheets]

    def part_of(self, sheet: str) -> str:
        return self._sheet_parts[sheet]

    @cached_property
    def name_formulas(self) -> dict[str, str]:
        """The workbook-level names. Excel ignores their case, so they are in lower case."""
        return {name.lower(): entry.attr_text for name, entry in self._with_values.defined_names.items()}

    @cached_property
    def names(self) -> dict[str, Area]:
        """Those that still point at cells."""
        areas = {name: parse_area(text) for name, text in self.name_formulas.items()}
        sheets = self.sheet_names
        return {name: area for name, area in areas.items() if area and area.first.sheet in sheets}

    @cached_property
    def tags(self) -> Tags:
        return Tags(self.all_contents())

    def cached(self, address: Address) -> CellValue:
        """A constant, or the value that was saved with a formula."""
        return self.cached_values(address.sheet).get(address)

    def cached_values(self, sheet: str) -> dict[Address, CellValue]:
        return self._read(sheet, cached=True)

    def contents(self, sheet: str) -> dict[Address, Content]:
        """Every cell of an array formula holds that formula."""
        return self._read(sheet, cached=False)

    def all_contents(self) -> Iterator[tuple[Address, Content]]:
        for sheet in self.sheet_names:
            yield from self.contents(sheet).items()

    @cached_property
    def _sheet_parts(self) -> dict[str, str]:
        with self._reading():
            return sheet_parts(self.parts)

    @cached_property
    def _with_values(self) -> Any:
        return self._load(data_only=True)

    @cached_property
    def _with_formulas(self) -> Any:
        return self._load(data_only=False)

    def _load(self, data_only: bool) -> Any:
        """One load by openpyxl gives either the formulas or their saved values."""
        parts = {name: _without_merges(part) for name, part in self.parts.items()}
        archive = io.BytesIO(zipped(parts, compress=False))
        with self._reading():
            return openpyxl.load_workbook(archive, read_only=True, data_only=data_only, keep_links=False)

    def _read(self, sheet: str, cached: bool) -> dict[Address, Any]:
        if (sheet, cached) not in self._sheets:
            workbook = self._with_values if cached else self._with_formulas
            self._sheets[sheet, cached] = self._cells(workbook[sheet], sheet)
        return self._sheets[sheet, cached]

    def _cells(self, worksheet: Any, sheet: str) -> dict[Address, Any]:
        worksheet.reset_dimensions()  # some programs record them wrongly
        with self._reading():
            filled = (cell for row in worksheet.iter_rows() for cell in row if cell.value is not None)
            cells = {Address(sheet, cell.row - 1, cell.column - 1): _content(cell, sheet) for cell in filled}
        formulas = [content for content in cells.values() if isinstance(content, Formula)]
        return cells | {address: formula for formula in formulas if formula.array for address in formula.array.cells}

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except Exception as error:  # openpyxl lets every kind through
            raise FileError(f"{self.path} is damaged: {' '.join(str(error).split())[:200]}") from None


def _without_merges(part: bytes) -> bytes:
    """openpyxl is slow over merged cells, and nothing here asks for them. A part that keeps them reads the same."""
    before, _, rest = part.partition(b"<mergeCells")
    _, end, after = rest.partition(b"</mergeCells>")
    return before + after if end else part


def _content(cell: Any, sheet: str) -> Content:
    value = cell.value
    if cell.data_type == "f":
        if isinstance(value, str):
            return Formula(value[1:])
        return Formula(getattr(value, "text", "=TABLE()")[1:], parse_area(value.ref, sheet))
    if cell.data_type == "e":
        return CellError(value)
    if isinstance(value, bool | str):
        return value
    return float(value) if isinstance(value, int | float) else str(value).removesuffix(" 00:00:00")
