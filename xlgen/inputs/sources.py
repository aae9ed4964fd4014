"""Inputs from wherever a caller has them."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path

from xlgen.calc.document import Document
from xlgen.errors import InputError
from xlgen.inputs.checking import Inputs, checked
from xlgen.inputs.entries import Given, entries_of
from xlgen.inputs.toml_file import read_toml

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


def inputs_for(doc: Document, given: Given, overrides: Mapping[str, object] | None = None) -> Inputs:
    if given.book not in (None, doc.name):
        raise InputError(f"The inputs are for {given.book}, not {doc.name}.")
    return checked(doc, [*given.entries, *entries_of(overrides or {}, "--set")])


def is_workbook(path: Path) -> bool:
    return path.suffix.lower().startswith((".xl", ".ods"))


def is_name(source: FilePath) -> bool:
    """Whatever looks like a file is one: a mistyped path must not pass for the default bridge."""
    path = Path(source)
    return not (path.suffix or path.is_file() or len(path.parts) > 1)
