"""Calculating and writing books."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from xlgen.calc.aliases import ByKey
from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.summary import factor_in
from xlgen.catalogue import parse_name
from xlgen.documents import laid_out
from xlgen.errors import InputError
from xlgen.files import write_whole
from xlgen.inputs.checking import Inputs, nested
from xlgen.inputs.code_values import CodeValues, read_code_values, superseded_notes
from xlgen.inputs.entries import Given
from xlgen.inputs.origins import redesign_notes
from xlgen.inputs.sources import (
    FilePath,
    Source,
    all_entries,
    completed,
    inputs_for,
    is_name,
    read_source,
    require_use,
    suited,
)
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
    live_load_factor: float | None
    notes: list[str]
    main_load_factor: float | None = None
    deck_load_factor: float | None = None


def calculate(name: str, inputs: Source = None, *, lang: Lang = "ja") -> dict[str, Any]:
    """Every reported result by key, former keys included, with no file written. What does not apply is None."""
    doc = laid_out(parse_name(name))
    values = doc.evaluate(inputs_for(doc, read_source(inputs)), lang)
    results = {key: result.shaped(values) for key, result in doc.graph.results.items()}
    return results | {former: results[key] for former, key in doc.result_aliases.items()}


def read_inputs(path: FilePath, name: str | None = None) -> dict[str, Any]:
    """Every input of a filled-in book or a TOML file, checked. `name` is for a TOML file that names no book."""
    given = read_source(path)
    book = parse_name(name) if name else given.book
    if book is None:
        raise InputError(f"{path} names no book.")
    doc = laid_out(book)
    return ByKey.of(nested(doc, inputs_for(doc, given)), doc.inputs.aliases)


def input_template(name: str, *, lang: Lang = "ja") -> str:
    """A commented TOML file of every input at its default."""
    return template(laid_out(parse_name(name)), lang)


def build_book(
    name: str,
    inputs: Source = None,
    *,
    overrides: Mapping[str, object] | None = None,
    code_values: Iterable[FilePath] = (),
    lang: Lang | None = None,
    output: FilePath = DEFAULT_FOLDER,
    force: bool = False,
) -> Built:
    """`output` is a folder or an .xlsx file. The language is that of a filled-in book, or else Japanese."""
    return build_books(
        [name], inputs, overrides=overrides, code_values=code_values, lang=lang, output=output, force=force
    )[0]


def build_books(
    names: Iterable[str],
    inputs: Source = None,
    *,
    overrides: Mapping[str, object] | None = None,
    code_values: Iterable[FilePath] = (),
    lang: Lang | None = None,
    output: FilePath = DEFAULT_FOLDER,
    force: bool = False,
) -> list[Built]:
    """Nothing is written unless all of them can be."""
    codes = [read_code_values(Path(path)) for path in code_values]
    request, drafts = _Request(read_source(inputs), lang, Path(output), force, overrides, codes), {}
    for name in map(parse_name, names):
        drafts[name] = request.draft(name)
        if len(drafts) > 1 and is_file_name(Path(output)):
            raise InputError(f"{output} is one file, but there are several books. Give a folder.")
    require_use(codes, drafts)
    return [_written(*draft) for draft in drafts.values()]


def demo_book(
    source: FilePath, *, lang: Lang | None = None, output: FilePath = DEFAULT_FOLDER, force: bool = False
) -> Built:
    """The viewing edition of a filled-in book, or of a named book at its defaults."""
    given = read_book_or_name(source)
    assert given.book is not None
    return _written(*_Request(given, lang, Path(output), force, demo=True).draft(given.book))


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
    plan = Plan(doc, Identity(str(doc.name), lang, demo), values if demo else None)
    return write_book(plan, values, book_title(doc, inputs, lang)), values


def book_title(doc: Document, inputs: Inputs, lang: Lang) -> str:
    return str(inputs.get("bridge_name") or say(doc.about.title, lang))


def drafted_book(
    doc: Document, inputs: Inputs, lang: Lang, path: Path, notes: list[str], *, demo: bool = False, force: bool = False
) -> tuple[Built, bytes]:
    """A book that is ready to be written to `path`."""
    content, values = book_bytes(doc, inputs, lang, demo)
    if not force:
        refuse_to_lose(path, content, inputs.get("bridge_name"))
    summary = doc.summary
    headline = values[summary.verdict], float(values[summary.max_ratio]), values[summary.governing]
    factor = factor_in(values, summary.live_load_factor)
    parts = factor_in(values, summary.main_load_factor), factor_in(values, summary.deck_load_factor)
    warnings = filter(None, (values[warning] for warning in doc.warnings))
    notes = [*notes, *warnings, *superseded_notes(doc, inputs), *redesign_notes(inputs)]
    return Built(str(doc.name), path, *headline, factor, notes, *parts), content


@dataclass(frozen=True)
class _Request:
    given: Given
    lang: Lang | None
    output: Path
    force: bool
    overrides: Mapping[str, object] | None = None
    codes: Sequence[CodeValues] = ()
    demo: bool = False

    def draft(self, name: BookName) -> tuple[Built, bytes]:
        doc, path = laid_out(name), target_path(self.output, name.file_name(self.demo))
        given = suited(doc, self.given)
        inputs, adaptations = completed(doc, all_entries(doc, given, self.overrides, self.codes))
        lang, notes = self.lang or given.lang or "ja", [*name.notes, *given.notes, *adaptations]
        return drafted_book(doc, inputs, lang, path, notes, demo=self.demo, force=self.force)


def _written(built: Built, content: bytes) -> Built:
    write_whole(built.path, content)
    return built
