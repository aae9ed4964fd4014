"""Testing any .xlsx workbook from pytest: set inputs, recalculate, assert on results or on a snapshot."""

import math
from collections.abc import Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import Any

from xlgen.errors import EngineError, InputError, suggestion
from xlgen.files import write_whole
from xlgen.inputs.sources import FilePath
from xlgen.reports.diff_report import difference_lines
from xlgen.verify.changes import TOLERANCE, difference
from xlgen.verify.engines import Cells, engine_named
from xlgen.verify.record import record_of
from xlgen.verify.snapshot import read_snapshot, snapshot_text
from xlgen.verify.support import require_support
from xlgen.xlsx.address import Address, Area, parse_area
from xlgen.xlsx.content import CellError, CellValue, Formula
from xlgen.xlsx.reader import SavedBook

UPDATE_FLAG = "--xlgen-update"


class Workbook:
    """The file itself is never changed. A place is a defined name, an item such as upper_steel_1, or Sheet!A1:B2."""

    def __init__(
        self, path: FilePath, engine: str = "ironcalc", *, folder: FilePath = ".", update: bool = False
    ) -> None:
        """`folder` is where relative paths start. `update` rewrites snapshots instead of comparing with them."""
        self._folder, self._update, self._engine = Path(folder), update, engine_named(engine)
        self._book = SavedBook(self._folder / path)
        require_support(self._book, engine)
        self._changes: dict[Address, CellValue] = {}
        self._values: Cells | None = None

    def set(self, places: Mapping[str, Any] | None = None, /, **names: Any) -> "Workbook":
        for place, value in {**(places or {}), **names}.items():
            self[place] = value
        return self

    def __setitem__(self, place: str, value: Any) -> None:
        cells, values = self._area(place).cells, _flattened(value)
        if len(values) != len(cells):
            raise InputError(f"{place} has {len(cells)} cells, but {len(values)} values were given.")
        for address in cells:
            if isinstance(self._book.contents(address.sheet).get(address), Formula):
                raise InputError(f"{place} ({address}) holds a formula, not an input.")
        self._changes |= {address: _cell_value(place, item) for address, item in zip(cells, values, strict=True)}
        self._values = None

    def __getitem__(self, place: str) -> Any:
        """A value, a list for one row or column, or a list of rows. An error value raises."""
        area, values = self._area(place), self._recalculated()
        for address in area.cells:
            if isinstance(values.get(address), CellError):
                raise EngineError(f"{place} ({address}) is {values[address]}.")
        rows = [[values.get(address) for address in row] for row in area.rows]
        if area.size == 1:
            return rows[0][0]
        return _flattened(rows) if 1 in (len(rows), len(rows[0])) else rows

    def assert_snapshot(self, path: FilePath, *, formulas: bool = True, tolerance: float = TOLERANCE) -> None:
        __tracebackhide__ = True
        stored, record = self._folder / path, record_of(self._book, self._recalculated())
        if not formulas:
            record.formulas = None
        if self._update:
            write_whole(stored, snapshot_text(record).encode())
            return
        if not stored.exists():
            raise AssertionError(f"There is no snapshot {stored}. Run pytest with {UPDATE_FLAG} to write it.")
        before = read_snapshot(stored)
        if formulas and before.formulas is None:
            raise AssertionError(f"{stored} holds no formulas. Pass formulas=False, or run pytest with {UPDATE_FLAG}.")
        found = difference(before, record, tolerance)
        if not found.same:
            report = "\n".join(difference_lines(found))
            raise AssertionError(
                f"The workbook differs from {stored}. If that is meant, run pytest with {UPDATE_FLAG}.\n{report}"
            )

    def _recalculated(self) -> Cells:
        if self._values is None:
            (self._values,) = self._engine.recalculate(self._book, [self._changes])
        return self._values

    def _area(self, place: str) -> Area:
        book = self._book
        if place.lower() in book.names:
            return book.names[place.lower()]
        if address := book.tags.addresses.get(place):
            return Area(address, address)
        area = parse_area(place) if "!" in place else None
        if area and area.first.sheet in book.sheet_names:
            return area
        if area:
            raise InputError(
                f"{book.path} has no sheet {area.first.sheet}.{suggestion(area.first.sheet, book.sheet_names)}"
            )
        hint = suggestion(place.lower(), book.names) or " A cell is given with its sheet, as in Sheet1!B2."
        raise InputError(f"{book.path} has no name {place} that points at cells.{hint}")


def _flattened(value: Any) -> list[Any]:
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [item for part in value for item in _flattened(part)]
    return [value]


def _cell_value(place: str, value: Any) -> CellValue:
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, Real) and math.isfinite(value):
        return float(value)
    raise InputError(f"{place} is given {value!r}, but a cell takes a number, a text, True, False or None.")
