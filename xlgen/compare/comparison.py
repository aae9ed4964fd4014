"""Comparing a bridge with its cases, and writing the page."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from xlgen.building import read_book_or_name
from xlgen.compare.cases import ComparedCase, bridge_of, varied
from xlgen.compare.page import comparison_page
from xlgen.compare.table import ComparisonRow, comparison_rows
from xlgen.errors import InputError
from xlgen.files import write_whole
from xlgen.inputs.code_values import read_code_values
from xlgen.inputs.origins import redesign_notes
from xlgen.inputs.sources import FilePath, require_use
from xlgen.output import DEFAULT_FOLDER, refuse_to_lose, target_path
from xlgen.text import Lang

MOST_CASES = 5


@dataclass(frozen=True)
class Comparison:
    path: Path | None
    cases: list[ComparedCase]
    """The first is the bridge as it was given."""
    rows: list[ComparisonRow]


def compare_books(
    source: FilePath,
    cases: Sequence[str],
    *,
    code_values: Iterable[FilePath] = (),
    lang: Lang | None = None,
    output: FilePath | None = DEFAULT_FOLDER,
    force: bool = False,
) -> Comparison:
    """`source` is a filled-in book, a TOML file or a book's name. With no `output`, nothing is written."""
    if isinstance(cases, str) or not 1 <= len(cases) <= MOST_CASES:
        raise InputError(f"Give from 1 to {MOST_CASES} cases, each with its own --with, as in --with H14.")
    given, codes = read_book_or_name(source), [read_code_values(Path(path)) for path in code_values]
    assert given.book is not None
    base, lang = bridge_of(given.book, given, codes), lang or given.lang or "ja"
    bridges = [varied(base, case, codes) for case in cases]
    require_use(codes, [bridge.doc.name for bridge in (base, *bridges)])
    results = [
        base.results(str(given.book), lang),
        *(bridge.results(case, lang) for case, bridge in zip(cases, bridges, strict=True)),
    ]
    for result, bridge in zip(results, (base, *bridges), strict=True):
        if result.inferred_inputs:  # the first such case says it for them all
            result.notes.extend(redesign_notes(bridge.inputs))
            break
    rows = comparison_rows(results)
    if output is None:
        return Comparison(None, results, rows)
    path, bridge_name = target_path(Path(output), f"{given.book}-compare.xlsx"), base.inputs.get("bridge_name")
    content = comparison_page(base.doc.about, bridge_name, results, rows, lang)
    if not force:
        refuse_to_lose(path, content, bridge_name)
    write_whole(path, content)
    return Comparison(path, results, rows)
