"""LibreOffice: the closest stand-in for Excel."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import xlsxwriter

from xlgen.libreoffice import convert
from xlgen.verify.engines import Cells
from xlgen.xlsx.address import Address
from xlgen.xlsx.content import CellError
from xlgen.xlsx.package import zipped
from xlgen.xlsx.patch import patched
from xlgen.xlsx.reader import SavedBook

_BATCH = 10


def recalculate(book: SavedBook, cases: Sequence[Cells]) -> Iterator[Cells]:
    for first in range(0, len(cases), _BATCH):
        with tempfile.TemporaryDirectory() as folder:
            copies = {Path(folder, f"case{n}.xlsx"): changes for n, changes in enumerate(cases[first : first + _BATCH])}
            for copy, changes in copies.items():
                copy.write_bytes(zipped(patched(book, changes), compress=False))
            for saved in map(SavedBook, convert(list(copies), "xlsx", Path(folder, "saved"))):
                yield {a: value for sheet in saved.sheet_names for a, value in saved.cached_values(sheet).items()}


def unsupported(functions: Sequence[str]) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        probe = Path(folder, "probe.xlsx")
        with xlsxwriter.Workbook(str(probe)) as workbook:
            workbook.add_worksheet("probe").write_column(0, 0, [f"={name}(1)" for name in functions])
        (cells,) = recalculate(SavedBook(probe), [{}])
    return [name for row, name in enumerate(functions) if cells.get(Address("probe", row, 0)) == CellError("#NAME?")]
