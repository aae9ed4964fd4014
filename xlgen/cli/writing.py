"""The commands that list and write books."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

import xlgen
from xlgen.catalogue import count_range, usual_names
from xlgen.cli import terminal
from xlgen.cli.options import BookLanguage, CodeValueFiles, Force, Json, Output, language
from xlgen.errors import InputError
from xlgen.reports.columns import aligned


def list_books(as_json: Json = False) -> None:
    """Show the catalogue."""
    kinds = xlgen.book_types()
    if as_json:
        fields = "code", "counts", "usual_count", "counted", "editions"
        terminal.print_json(
            [{"title": asdict(kind.title)} | {name: getattr(kind, name) for name in fields} for kind in kinds]
        )
        return
    examples = {name.type: str(name) for name in reversed(usual_names())}
    rows = [[kind.code, examples[kind], count_range(kind), " ".join(kind.editions), kind.title.en] for kind in kinds]
    terminal.print_lines(aligned([["type", "example", "count", "editions", ""], *rows]))


def inputs(name: str, lang: BookLanguage = None) -> None:
    """Print a commented TOML file of every input, ready to edit."""
    terminal.print_file(xlgen.input_template(name, lang=language(lang) or "ja"))


def codes(edition: str, lang: BookLanguage = None) -> None:
    """Print an edition's code values as a file for --code-values."""
    terminal.print_file(xlgen.code_values_template(edition, language(lang) or "ja"))


def build(
    names: Annotated[list[str] | None, typer.Argument(metavar="NAME...", show_default=False)] = None,
    every: Annotated[bool, typer.Option("--all", help="Each type under each edition, at its usual count.")] = False,
    source: Annotated[
        Path | None, typer.Option("-i", "--inputs", metavar="FILE", help="A TOML file or a filled-in book.")
    ] = None,
    settings: Annotated[
        list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="One input; repeat it for more.")
    ] = None,
    code_values: CodeValueFiles = None,
    lang: BookLanguage = None,
    output: Output = Path("output"),
    force: Force = False,
    as_json: Json = False,
) -> None:
    """Write books, such as TRWA5S31."""
    if bool(names) == every:
        raise InputError("Give the names of books, or --all. `xlgen list` shows the catalogue.")
    chosen = names or [str(name) for name in usual_names()]
    with terminal.progress("Building", len(chosen)) as advance:
        counted = (advance() or name for name in chosen)
        built = xlgen.build_books(
            counted,
            source,
            overrides=_overrides(settings or []),
            code_values=code_values or [],
            lang=language(lang),
            output=output,
            force=force,
        )
    _report_built(built, as_json)


def demo(
    source: Annotated[str, typer.Argument(metavar="BOOK|NAME")],
    lang: BookLanguage = None,
    output: Output = Path("output"),
    force: Force = False,
    as_json: Json = False,
) -> None:
    """Write the read-only viewing edition, with values and no formulas."""
    _report_built([xlgen.demo_book(source, lang=language(lang), output=output, force=force)], as_json)


def pdf(
    sources: Annotated[list[str], typer.Argument(metavar="BOOK|NAME...")],
    lang: BookLanguage = None,
    output: Annotated[Path, typer.Option("-o", "--output", metavar="DIR|FILE.pdf")] = Path("output"),
    force: Annotated[bool, typer.Option("--force", help="Replace a PDF that is there.")] = False,
) -> None:
    """Print each book to one PDF, through LibreOffice."""
    if len(sources) > 1 and output.suffix.lower() == ".pdf":
        raise InputError(f"{output} is one file, but there are several books. Give a folder.")
    for source in sources:
        print(xlgen.pdf_book(source, lang=language(lang), output=output, force=force), flush=True)


def compare(
    source: Annotated[str, typer.Argument(metavar="BOOK|NAME")],
    cases: Annotated[
        list[str], typer.Option("--with", metavar="CASE", help="An edition, a name, a file, or H14+file.toml.")
    ],
    code_values: CodeValueFiles = None,
    lang: BookLanguage = None,
    output: Output = Path("output"),
    force: Force = False,
    as_json: Json = False,
) -> None:
    """Set a bridge beside itself under other editions or changes, and write that on one page."""
    from xlgen.reports.compare_report import comparison_lines

    found = xlgen.compare_books(
        source, cases, code_values=code_values or [], lang=language(lang), output=output, force=force
    )
    if as_json:
        terminal.print_json(asdict(found))
    else:
        terminal.print_lines(comparison_lines(found))


def _overrides(settings: Sequence[str]) -> dict[str, str]:
    pairs = [setting.replace("＝", "=", "=" not in setting).partition("=") for setting in settings]
    for key, sign, _ in pairs:
        if not sign:
            raise InputError(f"--set {key}: write it as KEY=VALUE, as in --set span=52.")
    return {key: value for key, _, value in pairs}


def _report_built(books: "Sequence[xlgen.Built]", as_json: bool) -> None:
    if as_json:
        terminal.print_json([asdict(book) for book in books])
        return
    for book in books:
        factor = "" if book.live_load_factor is None else f", live-load factor {book.live_load_factor:.2f}"
        print(f"{book.path}: {book.verdict}, greatest ratio {book.max_ratio:.3f} ({book.governing_check}){factor}")
        terminal.print_notes(book.notes)
