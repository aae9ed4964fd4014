"""A workbook as inputs, formulas and results, each under a name that says what it is rather than where it stands."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby

from xlgen.calc.origin import INFERRED, MARKS
from xlgen.inputs.filled_book import identity_of
from xlgen.inputs.origins import inferred_keys
from xlgen.text import Lang
from xlgen.verify.engines import Cells
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.content import Content, Formula, shown
from xlgen.xlsx.identity import IDENTITY_NAMES
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.spelling import reference, respelled
from xlgen.xlsx.tags import Tags, is_input, is_tag

_ROW = re.compile(r"\[[^\[\]]*\]")


@dataclass
class Record:
    book: str | None
    """None for a workbook that xlgen did not write, whose items go by their addresses."""
    lang: Lang = "ja"
    inputs: dict[str, Content] = field(default_factory=dict)
    formulas: dict[str, Content] | None = None
    """None where they are not known. A constant in a formula's place is here too."""
    results: dict[str, Content] = field(default_factory=dict)
    moves: dict[str, Content] = field(default_factory=dict)
    """Inserted and deleted rows and columns."""
    cells: dict[str, str] = field(default_factory=dict)
    """Where each item stands. A snapshot does not know."""
    notes: list[str] = field(default_factory=list)

    @property
    def is_marked(self) -> bool:
        return any(key.endswith(INFERRED) for key in self.inputs)


def is_tagged(book: SavedBook) -> bool:
    return identity_of(book) is not None and bool(book.tags.addresses)


def record_of(book: SavedBook, values: Cells, by_cell: bool = False) -> Record:
    identity = identity_of(book)
    if identity is None or by_cell or not is_tagged(book):
        return _by_cell(book, values)
    record, tags = Record(identity.book, identity.lang), book.tags
    record.cells = {id: str(address) for id, address in tags.addresses.items()}
    inputs = {id: values.get(address) for id, address in tags.addresses.items() if is_input(id)}
    inferred = inferred_keys(inputs)
    record.inputs = {id: value for id, value in inputs.items() if not id.endswith(INFERRED)}
    record.inputs |= {key + INFERRED: True for key in inputs if key in inferred}  # its value is listed already
    if not identity.demo:
        record.formulas = {id: _in_identities(book, id, at) for id, at in tags.addresses.items() if not is_input(id)}
        if not inferred:
            record.formulas = without_marks(record.formulas)
    for name, area in book.names.items():
        if name not in IDENTITY_NAMES:
            for key, address in _result_cells(tags, name, area).items():
                record.results[key], record.cells[key] = values.get(address), str(address)
    _add_additions(record, book)
    return record


def without_marks(formulas: Mapping[str, Content]) -> dict[str, Content]:
    """Their formulas matter only where something is inferred. A constant in the place of one always does."""
    return {id: item for id, item in formulas.items() if not (id.startswith(MARKS) and isinstance(item, Formula))}


def scope_of(id: str) -> str:
    return id.rpartition("/")[0]


def without_row(text: str) -> str:
    """Equal for the cells of one column of a table, and for all cells of a matrix."""
    return _ROW.sub("", text)


def _by_cell(book: SavedBook, values: Cells) -> Record:
    record = Record(None)
    record.formulas = formulas = {}
    for address, content in book.all_contents():
        key = record.cells[str(address)] = str(address)
        if isinstance(content, Formula):
            text = respelled(content.text, address.sheet, partial(reference, sheet=address.sheet))
            formulas[key], record.results[key] = Formula(f"{{{text}}}" if content.array else text), values.get(address)
    for address, value in values.items():
        if str(address) not in formulas and value is not None and not is_tag(value):
            record.inputs[str(address)] = value
    return record


def _in_identities(book: SavedBook, id: str, address: Address) -> Content:
    """A reference drops the headings and the row that it shares with its cell, so a filled formula is one text."""
    content = book.contents(address.sheet).get(address)
    if not isinstance(content, Formula):
        return content
    scope, row = scope_of(id), _ROW.search(id)

    def named(cell: Address) -> str:
        other = book.tags.ids.get(cell)
        if other is None:
            return str(book.tags.original(cell) or cell)
        other = other.removeprefix(f"{scope}/") if scope_of(other) == scope else other
        return other.replace(row[0], "[]") if row and not content.array else other

    return Formula(
        respelled(content.text, address.sheet, lambda area: "{" + ":".join(map(named, dict.fromkeys(area))) + "}")
    )


def _result_cells(tags: Tags, name: str, area: Area) -> dict[str, Address]:
    """Rows inserted into a list or a matrix are passed over."""
    inside = [
        address
        for address in ([area.first] if area.size == 1 else tags.ids)
        if address in tags.ids and area.holds(address)
    ]
    rows = [list(row) for _, row in groupby(sorted(inside), key=lambda address: address.row)]
    if not rows or is_input(tags.ids[rows[0][0]]):
        return {}
    if len(rows[0]) > 1:
        return {f"{name}[{r},{c}]": address for r, row in enumerate(rows, 1) for c, address in enumerate(row, 1)}
    return {f"{name}[{r}]": row[0] for r, row in enumerate(rows, 1)} if len(rows) > 1 else {name: rows[0][0]}


def _add_additions(record: Record, book: SavedBook) -> None:
    """Numbers and formulas that someone has added. Those in an inserted row are part of that one change."""
    added = {a: c for a, c in book.all_contents() if a not in book.tags.ids and isinstance(c, Formula | float)}
    for shift in book.tags.shifts():
        held = [shown(added.pop(address)) for address in list(added) if shift.covers(address)]
        key = f"before {shift.origin}"
        record.moves[key], record.cells[key] = (
            str(shift) + (f", holding {'; '.join(held)}" if held else ""),
            str(shift.address),
        )
    for address in added if record.formulas is not None else ():
        key = f"added/{book.tags.original(address) or address}"
        assert record.formulas is not None
        record.formulas[key], record.cells[key] = _in_identities(book, key, address), str(address)
