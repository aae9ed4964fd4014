"""Calculating and writing books."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.catalogue import parse_name
from xlgen.errors import InputError
from xlgen.files import write_whole
from xlgen.inputs.checking import Inputs, nested
from xlgen.inputs.entries import Given
from xlgen.inputs.sources import FilePath, Source, inputs_for, is_name, read_source
from xlgen.inputs.toml_file import template
from xlgen.names import BookName
from xlgen.output import DEFAULT_FOLDER, is_file_name, refuse_to_lose, target_path
from xlgen.text import LANGS, Lang, say
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.plan import Plan
from xlgen.xlsx.writer import write_book


@dataclass(frozen=True)
class Built:
    book: str
    path: Path
    verdict: str
    max_ratio: float
    governing_check: str
    notes: list[str]


def calculate(name: str, inputs: Source = None, *, lang: Lang = "ja") -> dict[str, Any]:
    """Every reported result by key, with no file written."""
    doc = parse_name(name).lay_out()
    values = doc.evaluate(inputs_for(doc, read_source(inputs)), lang)
    return {key: result.shaped(values) for key, result in doc.graph.results.items()}


def read_inputs(path: FilePath, name: str | None = None) -> dict[str, Any]:
    """Every input of a filled-in book or a TOML file, checked. `name` is for a TOML file that names no book."""
    given = read_source(path)
    book = parse_name(name) if name else given.book
    if book is None:
        raise InputError(f"{path} names no book.")
    doc = book.lay_out()
    return nested(doc, inputs_for(doc, given))


def input_template(name: str, *, lang: Lang = "ja") -> str:
    """A commented TOML file of every input at its default."""
    return template(parse_name(name).lay_out(), lang)


def build_book(
    name: str,
    inputs: Source = None,
    *,
    overrides: Mapping[str, object] | None = None,
    lang: Lang | None = None,
    output: FilePath = DEFAULT_FOLDER,
    force: bool = False,
) -> Built:
    """`output` is a folder or an .xlsx file. The language is that of a filled-in book, or else Japanese."""
    return build_books([name], inputs, overrides=overrides, lang=lang, output=output, force=force)[0]


def build_books(
    names: Iterable[str],
    inputs: Source = None,
    *,
    overrides: Mapping[str, object] | None = None,
    lang: Lang | None = None,
    output: FilePath = DEFAULT_FOLDER,
    force: bool = False,
) -> list[Built]:
    """Nothing is written unless all of them can be."""
    given, drafts = read_source(inputs), {}
    for name in map(parse_name, names):
        drafts[name] = _draft(name, given, overrides, lang, Path(output), force)
        if len(drafts) > 1 and is_file_name(Path(output)):
            raise InputError(f"{output} is one file, but there are several books. Give a folder.")
    return [_written(*draft) for draft in drafts.values()]


def demo_book(
    source: FilePath, *, lang: Lang | None = None, output: FilePath = DEFAULT_FOLDER, force: bool = False
) -> Built:
    """The viewing edition of a filled-in book, or of a named book at its defaults."""
    given = read_book_or_name(source)
    assert given.book is not None
    return _written(*_draft(given.book, given, None, lang, Path(output), force, demo=True))


def read_book_or_name(source: FilePath) -> Given:
    if is_name(source):
        return Given([], parse_name(str(source)))
    given = read_source(source)
    if given.book is None:
        raise InputError(f"{source} names no book.")
    return given


def book_bytes(doc: Document, inputs: Inputs, lang: Lang, demo: bool = False) -> tuple[bytes, Values]:
    if lang not in LANGS:
        raise InputError(f"The language is {lang!r}, but must be one of {', '.join(LANGS)}.")
    values = doc.evaluate(inputs, lang)
    title = str(inputs.get("bridge_name") or say(doc.about.title, lang))
    return write_book(Plan(doc, Identity(str(doc.name), lang, demo)), values, title), values


def _draft(
    name: BookName,
    given: Given,
    overrides: Mapping[str, object] | None,
    lang: Lang | None,
    output: Path,
    force: bool,
    demo: bool = False,
) -> tuple[Built, bytes]:
    doc, path = name.lay_out(), target_path(output, name.file_name(demo))
    inputs = inputs_for(doc, given, overrides)
    content, values = book_bytes(doc, inputs, lang or given.lang or "ja", demo)
    if not force:
        refuse_to_lose(path, content, inputs.get("bridge_name"))
    summary = doc.summary
    return Built(
        str(name),
        path,
        values[summary.verdict],
        float(values[summary.max_ratio]),
        values[summary.governing],
        given.notes,
    ), content


def _written(built: Built, content: bytes) -> Built:
    write_whole(built.path, content)
    return built
