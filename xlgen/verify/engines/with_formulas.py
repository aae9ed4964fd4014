"""The `formulas` package, loaded from the cells rather than the file, with its known faults patched."""

import gc
import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import formulas
import numpy as np
import schedula
from formulas.functions import Array, Error, not_implemented, wrap_func, wrap_ufunc
from formulas.tokens.operand import XlError
from openpyxl.formula.tokenizer import Token

from xlgen.calc.rounding import round_half_up
from xlgen.errors import EngineError
from xlgen.verify.engines import Cells
from xlgen.xlsx.address import Address, Area, parse_area
from xlgen.xlsx.content import CellError, CellValue, Content, Formula
from xlgen.xlsx.libraries import changed_library
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.spelling import tokens_of

_FILE = "book.xlsx"
_ONE_AT_A_TIME = threading.Lock()  # the function table and the garbage collector belong to the whole process


def recalculate(book: SavedBook, cases: Sequence[Cells]) -> Iterator[Cells]:
    contents: dict[Address, Content] = {address: None for changes in cases for address in changes}
    contents |= book.all_contents()
    idle = _unread_constants(book, contents, cases)
    areas = {address: _area(address, content) for address, content in contents.items() if address not in idle}
    with _borrowed_process():
        _confirm_patches()
        model = _load(book, {area: contents[address] for address, area in areas.items() if address == area.first})
    for changes in cases:
        inputs = {_key(areas[address]): _input(value) for address, value in changes.items()}
        if unknown := [key for key in inputs if key not in model.dsp.data_nodes]:  # it would ignore them
            raise EngineError(f"`formulas` has no cell {unknown[0]}.")
        with _borrowed_process():
            solution = model.calculate(inputs=inputs)
        yield idle | {address: _value(solution, area, address) for address, area in areas.items()}


def unsupported(functions: Sequence[str]) -> list[str]:
    known = formulas.get_functions()
    return [name for name in functions if known.get(name.upper(), not_implemented) is not_implemented]


def _unread_constants(
    book: SavedBook, contents: dict[Address, Content], cases: Sequence[Cells]
) -> dict[Address, CellValue]:
    """Two cells in three are labels that no formula reads, and each would take time to load."""
    read = {address for changes in cases for address in changes}
    for sheet, text in {(at.sheet, content.text) for at, content in contents.items() if isinstance(content, Formula)}:
        for token in tokens_of(text):
            if token.subtype == Token.RANGE:
                area = parse_area(token.value, sheet) or book.names.get(token.value.lower())
                if area is None or area.first.sheet not in book.sheet_names or not 0 < area.size <= len(contents):
                    return {}  # such as a whole column: any cell may be read
                read.update(area.cells)
    return {at: content for at, content in contents.items() if at not in read and isinstance(content, str)}


@contextmanager
def _borrowed_process() -> Iterator[None]:
    """Sets the process up for `formulas`, and then leaves it as it was. No `yield` to a caller may stand inside."""
    with _ONE_AT_A_TIME, _no_collection(), _patched_functions():
        yield


@contextmanager
def _no_collection() -> Iterator[None]:
    """`formulas` makes millions of objects that all stay, so a collection would only cost time."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # or else unfreezing would release what the caller froze
            gc.freeze()  # and back, which files the new objects as old without a scan
            gc.unfreeze()
        gc.enable()


@contextmanager
def _patched_functions() -> Iterator[None]:
    """Its own MINVERSE keeps 15 decimal places, and its ROUND misjudges ties."""
    functions = formulas.get_functions()
    stock = dict(functions)
    functions["MINVERSE"] = wrap_func(_inverse)
    functions["ROUND"] = wrap_ufunc(round_half_up)
    try:
        yield
    finally:
        for unknown in functions.keys() - stock.keys():  # the table adds each name that is looked up
            del functions[unknown]
        functions.update(stock)


def _confirm_patches() -> None:
    """Each sample is a formula that `formulas` gets wrong without the patches."""
    for formula, right in ("=ROUND(1.005,2)", 1.01), ("=MINVERSE({4E+20})", 2.5e-21):
        calculate = formulas.Parser().ast(formula)[1].compile()
        if not np.allclose(np.asarray(calculate(), dtype=float), right, rtol=1e-12, atol=0):
            raise changed_library("formulas", "correct that engine's ROUND and MINVERSE")


def _load(book: SavedBook, contents: dict[Area, Content]) -> Any:
    cells = {_key(area): _definition(content) for area, content in contents.items()}
    words = {
        word for c in contents.values() if isinstance(c, Formula) for word in re.findall(r"[\w.]+", c.text.lower())
    }
    cells |= {f"'[{_FILE}]'!{name}": "=" + text for name, text in book.name_formulas.items() if name in words}
    try:
        return formulas.ExcelModel().from_dict(cells, context={"filename": _FILE, "directory": ""})
    except Exception as error:  # it has no error class of its own for this
        reason = " ".join(str(error).split())[:200]
        raise EngineError(f"`formulas` cannot load {book.path}: {reason}. Try another engine.") from None


def _inverse(matrix: Any) -> Any:
    try:
        return np.linalg.inv(np.atleast_2d(matrix).astype(float)).view(Array)
    except np.linalg.LinAlgError:
        return Error.errors["#NUM!"]


def _area(address: Address, content: Content) -> Area:
    return content.array if isinstance(content, Formula) and content.array else Area(address, address)


def _key(area: Area) -> str:
    return f"'[{_FILE}]{area.first.sheet.upper()}'!{area.a1}"


def _definition(content: Content) -> Any:
    if isinstance(content, Formula):
        return "=" + content.text
    if isinstance(content, CellError):
        return "=" + content.code
    if isinstance(content, str) and content.lstrip().startswith(("=", "{", "#")):
        return '="' + content.replace('"', '""') + '"'
    return "#EMPTY" if content is None else content


def _input(value: CellValue) -> Any:
    return [[schedula.EMPTY]] if value is None else value


def _value(solution: Any, area: Area, address: Address) -> CellValue:
    if _key(area) not in solution:
        return CellError("#UNCALCULATED")
    value = solution[_key(area)].value[address.row - area.first.row, address.column - area.first.column]
    if isinstance(value, XlError):
        return CellError(str(value))
    if value is schedula.EMPTY:
        return None
    if isinstance(value, bool | np.bool_):
        return bool(value)
    return str(value) if isinstance(value, str) else float(value)
