"""The commands that list and write books."""

import sys
from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path

import click

import xlgen
from xlgen.catalogue import count_range, usual_names
from xlgen.cli import options, terminal
from xlgen.errors import InputError
from xlgen.reports.columns import aligned
from xlgen.text import Lang


@click.command("list")
@options.as_json
def list_books(as_json: bool) -> None:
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


@click.command()
@click.argument("name")
@options.lang
def inputs(name: str, lang: Lang | None) -> None:
    """Print a commented TOML file of every input, ready to edit."""
    terminal.print_file(xlgen.input_template(name, lang=lang or "ja"))


@click.command()
@click.argument("edition")
@options.lang
def codes(edition: str, lang: Lang | None) -> None:
    """Print an edition's code values as a file for --code-values."""
    terminal.print_file(xlgen.code_values_template(edition, lang or "ja"))


@click.command()
@click.argument("names", nargs=-1, metavar="NAME...")
@options.flag("--all", "every", help="Each type under each edition, at its usual count.")
@options.inputs
@options.settings
@options.code_values
@options.lang
@options.output()
@options.force
@options.as_json
def build(
    names: Sequence[str],
    every: bool,
    source: Path | None,
    settings: Sequence[str],
    code_values: Sequence[Path],
    lang: Lang | None,
    output: Path,
    force: bool,
    as_json: bool,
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
            overrides=_overrides(settings),
            code_values=code_values,
            lang=lang,
            output=output,
            force=force,
        )
    _report_built(built, as_json)


@click.command()
@click.argument("name", metavar="TYPE|NAME")
@click.option("--year", metavar="YEAR", help="When it was built, as 1961 or S36. It picks the edition.")
@options.inputs
@options.settings
@options.code_values
@options.lang
@options.output()
@options.force
@options.as_json
def design(
    name: str,
    year: str | None,
    source: Path | None,
    settings: Sequence[str],
    code_values: Sequence[Path],
    lang: Lang | None,
    output: Path,
    force: bool,
    as_json: bool,
) -> None:
    """Re-design a bridge whose drawings are lost: hold what is given, and infer the rest.

    It writes the book, and beside it a TOML file of all the inputs.
    """
    built = xlgen.design_book(
        name,
        source,
        year=year,
        overrides=_overrides(settings),
        code_values=code_values,
        lang=lang,
        output=output,
        force=force,
    )
    _report_built([built], as_json)
    if not as_json:
        terminal.print_notes([f"All the inputs are in {built.path.with_suffix('.toml')}."])


@click.command()
@click.argument("source", metavar="BOOK|NAME")
@options.lang
@options.output()
@options.force
@options.as_json
def demo(source: str, lang: Lang | None, output: Path, force: bool, as_json: bool) -> None:
    """Write the read-only edition, with values and no formulas."""
    _report_built([xlgen.demo_book(source, lang=lang, output=output, force=force)], as_json)


@click.command()
@click.argument("sources", nargs=-1, required=True, metavar="BOOK|NAME...")
@options.lang
@options.output("DIR|FILE.pdf")
@options.flag("--force", help="Replace a PDF that is there.")
@options.flag("--as-saved", help="Print every sheet as it stands, and do not set the pages anew.")
def pdf(sources: Sequence[str], lang: Lang | None, output: Path, force: bool, as_saved: bool) -> None:
    """Print each book to one PDF, through LibreOffice."""
    if len(sources) > 1 and output.suffix.lower() == ".pdf":
        raise InputError(f"{output} is one file, but there are several books. Give a folder.")
    for source in sources:
        path = xlgen.pdf_book(
            source, lang=lang, output=output, force=force, as_saved=as_saved, on_note=partial(print, file=sys.stderr)
        )
        print(path, flush=True)


@click.command()
@click.argument("source", metavar="BOOK|NAME")
@click.option(
    "--with",
    "cases",
    multiple=True,
    required=True,
    metavar="CASE",
    help="An edition, a name, a file, or H14+file.toml.",
)
@options.code_values
@options.lang
@options.output()
@options.force
@options.as_json
def compare(
    source: str,
    cases: Sequence[str],
    code_values: Sequence[Path],
    lang: Lang | None,
    output: Path,
    force: bool,
    as_json: bool,
) -> None:
    """Compare a bridge under other editions or changes, on one page."""
    from xlgen.reports.compare_report import comparison_lines

    found = xlgen.compare_books(source, cases, code_values=code_values, lang=lang, output=output, force=force)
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
