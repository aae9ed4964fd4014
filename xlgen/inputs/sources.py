"""Inputs from wherever a caller has them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from xlgen.calc.document import Document
from xlgen.documents import laid_out
from xlgen.errors import InputError
from xlgen.inputs.carrying import carried
from xlgen.inputs.checking import Inputs, checked, typed
from xlgen.inputs.code_values import CodeValues
from xlgen.inputs.entries import Entry, Given, entries_of
from xlgen.inputs.handing_over import handed_over, is_handed_over
from xlgen.inputs.origins import inferred_keys, marked
from xlgen.inputs.toml_file import read_toml
from xlgen.names import BookName

FilePath = str | PathLike[str]
Source = Mapping[str, object] | FilePath | None
"""Values by key, or the path of a TOML file or of a filled-in book."""


def read_source(source: Source) -> Given:
    if source is None or isinstance(source, Mapping):
        return Given(entries_of(source or {}, "inputs"))
    path = Path(source)
    if not is_workbook(path):
        return read_toml(path)
    from xlgen.inputs.filled_book import FilledBook  # openpyxl is slow to import

    return FilledBook(path).given()


def suited(doc: Document, given: Given) -> Given:
    """The inputs as they are, or carried over from the book that they were given for."""
    if given.book is None or given.book == doc.name:
        return given
    source, place = laid_out(given.book), f"Carried over from {given.book}"
    inputs, adaptations = completed(source, given.entries)
    if is_handed_over(source, doc):
        result = handed_over(inputs, source, doc)
        return replace(result, lang=given.lang, notes=[*given.notes, *adaptations, *result.notes])
    result = carried(inputs, source, doc, place)
    return replace(result, lang=given.lang, notes=[*given.notes, *adaptations, f"{place}.", *result.notes])


def inputs_for(
    doc: Document, given: Given, overrides: Mapping[str, object] | None = None, codes: Sequence[CodeValues] = ()
) -> Inputs:
    return completed(doc, all_entries(doc, given, overrides, codes))[0]


def all_entries(
    doc: Document, given: Given, overrides: Mapping[str, object] | None, codes: Sequence[CodeValues]
) -> list[Entry]:
    return [*suited(doc, given).entries, *code_entries(doc, codes), *entries_of(overrides or {}, "--set")]


def completed(doc: Document, entries: Sequence[Entry]) -> tuple[Inputs, list[str]]:
    """Every input, checked. A default that does not fit the given inputs adapts, and has a note."""
    try:
        return checked(doc, entries), []
    except InputError:
        from xlgen.design.adapting import adapted  # most bridges never need the design's code

        given = typed(doc, entries)
        changes, notes = adapted(doc, given)
        if not changes:
            raise
    changes = marked(changes, changes) if inferred_keys(given) else changes
    return checked(doc, [*entries, *entries_of(changes, "an adapted default")]), notes


def code_entries(doc: Document, codes: Sequence[CodeValues]) -> list[Entry]:
    return [entry for file in codes if file.edition == doc.name.edition for entry in file.entries(doc)]


def require_use(codes: Sequence[CodeValues], names: Iterable[BookName]) -> None:
    editions = {name.edition for name in names}
    for file in codes:
        if file.edition not in editions:
            raise InputError(f"{file.path} holds code values of {file.edition}, and no book here is of that edition.")


def is_workbook(path: Path) -> bool:
    return path.suffix.lower().startswith((".xl", ".ods"))


def is_name(source: FilePath) -> bool:
    """Whatever looks like a file is one: a mistyped path must not pass for the default bridge."""
    path = Path(source)
    return not (path.suffix or path.is_file() or len(path.parts) > 1)
