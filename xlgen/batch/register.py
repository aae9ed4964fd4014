"""A register, or a folder of filled-in books, as bridges with checked inputs."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from xlgen.batch.bridge import Bridge
from xlgen.batch.columns import Column, Vocabulary, columns_for
from xlgen.batch.tables import BOOK_NAMES, ID_NAMES, Cells, Table, is_header, read_table
from xlgen.calc.domains import MAX_TEXT_LENGTH, InputValue, Number
from xlgen.catalogue import parse_name
from xlgen.documents import document_of
from xlgen.errors import FileError, InputError, XlgenError
from xlgen.inputs.checking import typed
from xlgen.inputs.cleaning import Unfit, folded, plain
from xlgen.inputs.origins import inferred_keys, redesign_notes
from xlgen.names import BookName

LEDGER = "ledger"
Rows = list[tuple[Bridge, Cells]]


@dataclass
class Register:
    bridges: list[Bridge] = field(default_factory=list)
    books: dict[BookName, list[Bridge]] = field(default_factory=lambda: defaultdict(list))
    other_columns: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_register(path: Path) -> Register:
    register = _from_folder(path) if path.is_dir() else _from_table(path, read_table(path))
    if not register.bridges:
        raise FileError(f"{path} holds no bridges.")
    _refuse_duplicates(register.bridges)
    return register


def _from_folder(folder: Path) -> Register:
    from xlgen.inputs.filled_book import FilledBook  # openpyxl is slow to import

    register = Register()
    for path in sorted(folder.iterdir()):
        if not path.suffix.lower().startswith(".xl") or path.name.startswith(("~$", ".")) or path.stem == LEDGER:
            continue
        register.bridges.append(bridge := Bridge(path.stem, path.name))
        try:
            book = FilledBook(path)
            bridge.book, book.doc = str(book.name), document_of(book.name)
            given, defaults = book.given(), book.doc.inputs.defaults
            inputs = typed(book.doc, given.entries)
            changed = {k: v for k, v in inputs.items() if k not in defaults or v != defaults[k]}
            bridge.given = inputs if inferred_keys(inputs) else changed  # a re-designed book says which were given
            bridge.notes = " ".join([*given.notes, *redesign_notes(inputs)])
            register.books[book.name].append(bridge)
        except XlgenError as error:
            bridge.error = str(error)
    return register


def _from_table(path: Path, table: Table) -> Register:
    register, header = Register(), table.header
    names = [folded(name) for name in header]
    names = ["id" if name in ID_NAMES else "book" if name in BOOK_NAMES else name for name in names]
    if twice := [header[at] for at, name in enumerate(names) if name and name in names[:at]]:
        raise FileError(f"{path} has the column {twice[0]} twice.")
    at_id, at_book = names.index("id"), names.index("book")
    rows: Rows = []
    by_book: dict[BookName, Rows] = defaultdict(list)
    for number, raw in table.rows:
        cells = [(cell.strip() or None) if isinstance(cell, str) else cell for cell in raw]
        cells += [None] * (len(header) - len(cells))
        if all(cell is None for cell in cells) or (cells[at_id] == header[at_id] and is_header(cells)):
            continue
        bridge = Bridge(_text(cells[at_id]), f"row {number}", _text(cells[at_book]))
        rows.append((bridge, cells))
        if name := _identified(bridge, cells, header):
            by_book[name].append(rows[-1])
    words = {name: Vocabulary(document_of(name)) for name in by_book}
    titles = {at: title for at, title in enumerate(header) if title and at not in (at_id, at_book)}
    columns = {at: found for at, title in titles.items() if (found := columns_for(title, words))}
    others = [at for at in titles if at not in columns]
    for name, own_rows in by_book.items():
        _read_inputs(name, own_rows, table, {at: found.get(name) for at, found in columns.items()})
        register.books[name] = [bridge for bridge, _ in own_rows]
        register.notes += name.notes
    for bridge, row in rows:
        bridge.other_columns = {header[at]: row[at] for at in others if row[at] is not None}
        register.bridges.append(bridge)
    register.other_columns = [header[at] for at in others]
    for at in others:
        if key := next(filter(None, (own.near(header[at]) for own in words.values())), None):
            register.notes.append(f"The column {header[at]} is no input, and only passes through. Did you mean {key}?")
    return register


def _text(cell: object) -> str:
    return "" if cell is None else str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


@cache
def _book_named(text: str) -> BookName | str:
    try:
        return parse_name(text)
    except InputError as error:
        return str(error)


def _identified(bridge: Bridge, cells: Cells, header: list[str]) -> BookName | None:
    if not bridge.id or len(bridge.id) > MAX_TEXT_LENGTH:
        bridge.refuse(f"an id is needed, of up to {MAX_TEXT_LENGTH} characters.", "id")
    if stray := [at for at, cell in enumerate(cells) if cell is not None and not (at < len(header) and header[at])]:
        bridge.refuse(
            "it has a value but no header. A comma in a cell needs quotation marks round it.", str(stray[0] + 1)
        )
    name = _book_named(bridge.book[:MAX_TEXT_LENGTH]) if bridge.book else "a book is needed, such as TRWA5S31."
    if isinstance(name, str):
        bridge.refuse(name, "book")
        return None
    bridge.book = str(name)
    return name


def _read_inputs(name: BookName, rows: Rows, table: Table, columns: dict[int, Column | None]) -> None:
    for at, column in columns.items():
        known: dict[object, dict[str, InputValue] | str] = {}  # registers repeat their values
        for bridge, cells in rows:
            if (value := cells[at]) is None:
                continue
            if (mark := (value, type(value))) not in known:
                known[mark] = _read(name, column, value, table.comma_is_doubtful)
            if isinstance(found := known[mark], str):
                bridge.refuse(found, table.header[at])
            elif not bridge.given.keys().isdisjoint(found):
                bridge.refuse(f"{next(iter(found))} is given in another column too.", table.header[at])
            else:
                bridge.given |= found


def _read(name: BookName, column: Column | None, value: object, comma_is_doubtful: bool) -> dict[str, InputValue] | str:
    """The inputs, or why there are none."""
    if column is None:
        return f"{name} has no such input, though another book here has. Leave it blank."
    is_number = len(column.cells) == 1 and isinstance(column.cells[0].field.domain, Number)
    if comma_is_doubtful and is_number and "," in plain(str(value)):
        return f"the comma in {value} may be a decimal point or a thousands separator. Use a point, or no comma."
    try:
        return column.read(value)
    except Unfit as error:
        return f"{error}."


def _refuse_duplicates(bridges: list[Bridge]) -> None:
    """Ids that differ only in case or width would share a file on Windows, and confuse a reader anywhere."""
    by_id: dict[str, list[Bridge]] = defaultdict(list)
    for bridge in bridges:
        by_id[plain(bridge.id).casefold()].append(bridge)
    for sharing in (sharing for id, sharing in by_id.items() if id and len(sharing) > 1):
        for bridge in sharing:
            other = sharing[1] if bridge is sharing[0] else sharing[0]
            bridge.refuse(f"{bridge.id} is a duplicate: it is also the id of {other.place}.", "id")
