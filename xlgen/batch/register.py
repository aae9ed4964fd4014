"""A register as bridges with checked inputs: each has its book, or is ready to be designed, or says why not."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from xlgen.batch.bridge import Bridge, NotRated
from xlgen.batch.column_notes import on_facts, on_unread, on_unused
from xlgen.batch.contents import Order, Register
from xlgen.batch.folder_register import read_folder
from xlgen.batch.ids import mend_ids, refuse_unfit_ids
from xlgen.batch.input_columns import InputColumns
from xlgen.batch.published import outline
from xlgen.batch.published.bridge_types import require_known, served_by, type_spelt
from xlgen.batch.published.choosing import Choice, choose
from xlgen.batch.published.fact_columns import Matcher, is_fact
from xlgen.batch.published.facts import FactReader, Facts
from xlgen.batch.published.glossary import OwnTerms
from xlgen.batch.published.spans import NoSpan
from xlgen.batch.reading.body import fill_merged
from xlgen.batch.reading.cells import Cells, as_passed_on, as_text, is_unknown
from xlgen.batch.tables import read_table
from xlgen.calc.domains import MAX_TEXT_LENGTH
from xlgen.catalogue import name_parts, parse_name
from xlgen.errors import FileError, InputError
from xlgen.names import BookName
from xlgen.text import Lang, T, say

_ALWAYS_READ = ("id", "book", "span", "skew", "grade")
"""The facts that serve a row whose book is named, even without --design."""
_NOT_DESIGNED = T("寸法がないので、復元設計していない。", "It is not re-designed, since no span or size is given.")


def read_register(path: Path, design: bool = False, own: OwnTerms | None = None, lang: Lang = "ja") -> Register:
    own = own or OwnTerms()
    if path.is_dir() and (design or own.path):
        raise InputError(f"--design and --columns are for a table, and {path} is a folder of books.")
    require_known(own)
    register = read_folder(path) if path.is_dir() else _TableReader(path, design, own, lang).read()
    if not register.bridges:
        raise FileError(f"{path} holds no bridges.")
    refuse_unfit_ids(register.bridges)
    return register


@dataclass(slots=True)
class _Row:
    bridge: Bridge
    cells: Cells
    facts: Facts
    choice: Choice | None = None
    """If it is to be designed."""


class _TableReader:
    def __init__(self, path: Path, design: bool, own: OwnTerms, lang: Lang) -> None:
        self._path, self._own, self._lang, matcher = path, own, lang, Matcher(own)
        self._table = read_table(path, matcher.role_of)
        self._headings = self._table.header.headings
        columns, on_copies = matcher.columns(path, self._table)
        self._keys = {column.at: key for key, found in columns.items() if not is_fact(key) for column in found}
        self._has_book = "book" in columns
        self._designs = design or not self._has_book
        self._facts = {f: own for f, own in columns.items() if (is_fact(f) if self._designs else f in _ALWAYS_READ)}
        self._idle = {column.at for fact, found in columns.items() if fact not in self._facts for column in found}
        self._register = Register(notes=[*self._table.notes, *on_copies], is_designed=self._designs)

    def read(self) -> Register:
        register, reader = self._register, FactReader(self._facts, self._table.comma_is_doubtful)
        rows: list[_Row] = []
        by_book: dict[tuple[BookName, bool], list[_Row]] = defaultdict(list)
        for number, cells in self._table.rows:
            bridge = Bridge(self._text("id", cells), f"row {number}", self._text("book", cells))
            rows.append(row := _Row(bridge, cells, reader.read(cells)))
            if name := self._book_of(row):
                by_book[name, row.choice is not None and row.choice.has_spans].append(row)

        named = self._places("id", "book") if self._has_book else self._places(*self._facts)
        free = [at for at in range(len(self._headings)) if at not in named]
        inputs = InputColumns(self._table, dict.fromkeys(name for name, _ in by_book), free, self._keys)
        if twice := inputs.repeated():
            raise FileError(f"{self._path} has the column {twice[-1]} twice.")
        fill_merged(self._path, self._table.rows, self._table.merges, {*inputs.columns, *self._places(*self._facts)})
        for (name, is_outlined), own in by_book.items():
            taken = self._places(*self._facts) if is_outlined else ()
            inputs.read(name, [(row.bridge, row.cells) for row in own], taken, self._has_book, self._lang)
            for row in own:
                self._complete(name, row)
            register.notes += name.notes

        register.bridges = [row.bridge for row in rows]
        if not self._has_book or "id" not in self._facts:
            register.notes += mend_ids(register.bridges, self._lang)
        self._pass_through(rows, inputs)
        register.notes += [*inputs.notes, *on_unread((row.bridge, row.facts) for row in rows)]
        return register

    def _places(self, *facts: str) -> set[int]:
        return {column.at for fact in facts for column in self._facts.get(fact, ())}

    def _text(self, fact: str, cells: Cells) -> str:
        cell = cells[self._facts[fact][0].at] if fact in self._facts else None
        return "" if not self._has_book and is_unknown(cell) else as_text(cell)

    def _book_of(self, row: _Row) -> BookName | None:
        """That by which its inputs are read. None if the row is bad, or cannot be rated."""
        bridge, facts = row.bridge, row.facts
        bridge.year, bridge.grade, bridge.skew = facts.year, facts.grade, facts.skew
        bridge.name = " ".join(self._text("name", row.cells).split())
        bridge.note(self._lang, *facts.notes)
        if stray := [at for at in range(len(self._headings), len(row.cells)) if row.cells[at] is not None]:
            cause = "it has a value but no header. A comma in a cell needs quotation marks round it."
            bridge.refuse(cause, str(stray[0] + 1))
        try:
            name = self._chosen(row) if self._designs else _book_named(bridge.book[:MAX_TEXT_LENGTH])
        except InputError as error:
            bridge.refuse(str(error), "book")
            return None
        except NotRated as cause:
            self._refuse_faults(row, only_note=not isinstance(cause, NoSpan))
            bridge.leave_unrated(cause.words, self._lang)
            return None
        bridge.book = str(name)
        return name

    def _chosen(self, row: _Row) -> BookName:
        text = row.bridge.book[:MAX_TEXT_LENGTH]
        if self._has_book and (text or not row.facts.type):
            kind, count, edition, _ = name_parts(_required(text))
            if not (kind.design and kind.editions):
                return parse_name(text)
            self._register.notes += parse_name(text).notes if edition else ()
            row.bridge.type = kind.code
            row.choice = choose(served_by(kind), row.facts, count, edition)
        else:
            bridge_type = type_spelt(row.facts.type, self._own)
            row.bridge.type = say(bridge_type.title, self._lang)
            row.choice = choose(bridge_type, row.facts)
        return row.choice.name

    def _refuse_faults(self, row: _Row, only_note: bool = False) -> None:
        for cause, column in row.facts.faults:
            if only_note:
                row.bridge.note(self._lang, f"{column}: {cause}")
            else:
                row.bridge.refuse(cause, column)

    def _complete(self, name: BookName, row: _Row) -> None:
        """Adds the row's facts to its inputs, and files it under its book or its order."""
        bridge, choice = row.bridge, row.choice
        if choice is None:
            outline.give_greatest_span(bridge, name, row.facts)
            outline.flag_skew(bridge, self._lang)
            self._register.books[name].append(bridge)
            return
        try:
            has_sizes = self._outlined(row, choice)
        except NotRated as cause:
            bridge.leave_unrated(cause.words, self._lang)
            return
        if has_sizes:
            self._register.orders[Order(name.type, choice.edition, choice.count)].append(bridge)
        else:
            bridge.note(self._lang, _NOT_DESIGNED)
            self._register.books[name].append(bridge)

    def _outlined(self, row: _Row, choice: Choice) -> bool:
        """False if a named book has too little to design from, and so stays on its defaults."""
        bridge, facts, lang = row.bridge, row.facts, self._lang
        if not choice.has_spans:
            bridge.note(lang, *choice.notes)
            return any(isinstance(value, int | float) for value in bridge.given.values())
        self._refuse_faults(row)
        outline.give_name(bridge, choice)
        outline.give_skew(bridge, choice)
        outline.flag_skew(bridge, lang)
        bridge.note(lang, *choice.notes)
        outline.give_class(bridge, choice, facts, lang)
        outline.give_width(bridge, choice, facts, lang)
        try:
            outline.give_spans(bridge, choice, facts, lang)
        except NoSpan:
            if not self._text("book", row.cells):
                raise
            return False
        return True

    def _pass_through(self, rows: list[_Row], inputs: InputColumns) -> None:
        """Every column that the ledger does not otherwise show, with a note on each that was not used."""
        headings, facts = self._headings, self._places(*self._facts)
        shown = {*inputs.columns, *self._places("id", "book", *["name"] * (not self._has_book))}
        others = [
            at
            for at, heading in enumerate(headings)
            if at not in shown and (heading.label or any(row.cells[at] is not None for row in rows))
        ]
        for row in rows:
            filled = (at for at in others if row.cells[at] is not None)
            row.bridge.other_columns = {headings[at].title: as_passed_on(row.cells[at]) for at in filled}
        self._register.other_columns = [headings[at].title for at in others]
        told = {fact: [c for c in own if c.at not in inputs.columns] for fact, own in self._facts.items()}
        keys = {headings[at].title: next(iter(found.values())).key for at, found in inputs.columns.items()}
        unused = [at for at in others if at not in facts]
        self._register.notes += on_facts(told, keys, self._designs)
        self._register.notes += on_unused(
            [headings[at].title for at in unused],
            for_design=[headings[at].title for at in unused if at in self._idle],
            near={headings[at].title: key for at in unused if at not in self._idle and (key := inputs.near(at))},
        )


def _required(text: str) -> str:
    if not text:
        raise InputError("a book is needed, such as TRWA5S31.")
    return text


@cache
def _book_named(text: str) -> BookName:
    return parse_name(_required(text))
