"""Snapshots of workbooks, and the differences between workbooks and snapshots."""

from pathlib import Path

from xlgen.building import book_bytes
from xlgen.catalogue import parse_name
from xlgen.documents import laid_out
from xlgen.errors import EngineError
from xlgen.inputs.sources import FilePath, is_name, is_workbook
from xlgen.text import Lang
from xlgen.verify.changes import TOLERANCE, Difference, difference
from xlgen.verify.engines import Cells, engine_named
from xlgen.verify.record import Record, is_tagged, record_of
from xlgen.verify.snapshot import read_snapshot, snapshot_text
from xlgen.verify.support import require_support, unusual_functions
from xlgen.xlsx.content import Formula
from xlgen.xlsx.package import unzipped
from xlgen.xlsx.reader import SavedBook

_VOLATILE = frozenset({"NOW", "TODAY", "RAND", "RANDBETWEEN"})


def snapshot(source: FilePath, *, formulas: bool = True, lang: Lang = "ja", engine: str = "ironcalc") -> str:
    """Of any workbook, or of a named book at its defaults in `lang`."""
    book = _open(source, lang) if is_name(source) else SavedBook(Path(source))
    record = _record(book, engine, by_cell=False)
    if not formulas:
        record.formulas = None
    return snapshot_text(record)


def diff(old: FilePath, new: FilePath, *, tolerance: float = TOLERANCE, engine: str = "ironcalc") -> Difference:
    """Each side is a workbook, a snapshot or a book's name. `tolerance` is relative, and for results alone."""
    engine_named(engine)
    opened = {index: _open(side, "ja") for index, side in enumerate((old, new)) if not is_name(side)}
    lang: Lang = next((side.lang for side in opened.values() if isinstance(side, Record)), "ja")
    sides = [opened.get(index) or _open(side, lang) for index, side in enumerate((old, new))]
    by_cell = any(not is_tagged(side) if isinstance(side, SavedBook) else side.book is None for side in sides)
    before, after = (_record(side, engine, by_cell) for side in sides)
    return difference(before, after, tolerance)


def _open(source: FilePath, lang: Lang) -> SavedBook | Record:
    if not is_name(source):
        return SavedBook(Path(source)) if is_workbook(Path(source)) else read_snapshot(Path(source))
    name = parse_name(str(source))
    return SavedBook(Path(name.file_name()), unzipped(book_bytes(laid_out(name), {}, lang)[0]))


def _record(side: SavedBook | Record, engine: str, by_cell: bool) -> Record:
    """Results are recalculated, since a program may have dropped the saved ones or left them stale."""
    if isinstance(side, Record):
        return side
    try:
        if volatile := _VOLATILE & unusual_functions(side).keys():
            raise EngineError(f"{side.path} uses {min(volatile)}, which changes on every calculation.")
        require_support(side, engine)
        (values,) = engine_named(engine).recalculate(side, [{}])
        return record_of(side, values, by_cell)
    except EngineError as error:
        record = record_of(side, _saved_values(side, error), by_cell)
        record.notes.append(f"{error} Its saved values were compared instead.")
        return record


def _saved_values(book: SavedBook, why: EngineError) -> Cells:
    if all(book.cached(address) is None for address, content in book.all_contents() if isinstance(content, Formula)):
        raise EngineError(f"{why} The file holds no saved values to use instead.")
    return {address: book.cached(address) for address, _ in book.all_contents()}
