"""IronCalc: quick enough for wide sweeps."""

import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import ironcalc

from xlgen.errors import EngineError
from xlgen.verify.engines import Cells
from xlgen.xlsx.address import Address
from xlgen.xlsx.content import CellError, CellValue, Content, Formula
from xlgen.xlsx.package import zipped
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.spelling import bare_name

_TYPED_BLANK = re.compile(rb' t="n" ?(/>|></c>)')  # openpyxl's blank cell, which IronCalc takes for 0


def recalculate(book: SavedBook, cases: Sequence[Cells]) -> Iterator[Cells]:
    model, filled = IronModel(book), [address for address, _ in book.all_contents()]
    for changes in cases:
        for address, value in changes.items():
            model.set(address, value)
        yield model.values([*filled, *changes])
        for address in changes:
            model.set(address, book.contents(address.sheet).get(address))


def unsupported(functions: Sequence[str]) -> list[str]:
    model = ironcalc.create("probe", "en", "UTC", "en")
    for row, name in enumerate(functions, start=1):
        model.update_cell_with_formula(0, row, 1, f"={bare_name(name)}()")
    model.evaluate()
    return [
        name for row, name in enumerate(functions, start=1) if model.get_cell_value(0, row, 1) in ("#NAME?", "#N/IMPL!")
    ]


class IronModel:
    def __init__(self, book: SavedBook) -> None:
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, "book.xlsx")
            parts = {name: _TYPED_BLANK.sub(rb"\1", part) for name, part in book.parts.items()}
            copy.write_bytes(zipped(parts, compress=False))
            try:
                self._model = ironcalc.load_from_xlsx(str(copy))
            except ironcalc.WorkbookError as error:
                raise EngineError(f"IronCalc cannot load {book.path}: {error}. Try another engine.") from None
        self._sheets = {sheet["name"]: index for index, sheet in enumerate(self._model.get_worksheets_properties())}

    def set(self, address: Address, content: Content) -> None:
        place = self._place(address)
        if content is None:
            self._model.clear_cell_contents(*place)
        elif isinstance(content, Formula) and content.array:
            first, last = content.array
            size = last.column - first.column + 1, last.row - first.row + 1
            self._model.range_clear_contents(*self._place(first), *self._place(last)[1:])
            self._model.set_user_array_formula(*self._place(first), *size, str(content))
        elif isinstance(content, Formula):
            self._model.update_cell_with_formula(*place, "=" + content.text)
        elif isinstance(content, str):
            self._model.update_cell_with_text(*place, content)
        elif isinstance(content, bool | CellError):
            self._model.set_user_input(*place, str(content).upper())
        else:
            self._model.update_cell_with_number(*place, content)

    def values(self, addresses: Iterable[Address]) -> dict[Address, CellValue]:
        self._model.evaluate()
        return {address: self._value(self._place(address)) for address in addresses}

    def _value(self, place: tuple[int, int, int]) -> CellValue:
        value: CellValue = self._model.get_cell_value(*place)
        if isinstance(value, str) and value[:1] == "#" and self._model.get_cell_type(*place) != ironcalc.CellType.Text:
            return CellError(value)
        return value

    def _place(self, address: Address) -> tuple[int, int, int]:
        return self._sheets[address.sheet], address.row + 1, address.column + 1
