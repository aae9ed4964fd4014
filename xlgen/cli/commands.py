"""The commands and their options."""

import gc
import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import xlgen
from xlgen.catalogue import count_range, usual_names
from xlgen.cli import terminal
from xlgen.errors import InputError, XlgenError
from xlgen.text import Lang

if TYPE_CHECKING:
    from collections.abc import Sequence

app = typer.Typer(
    help="Excel design-calculation workbooks for road bridges. "
    "Exit 0: done; 1: a verification found something; 2: the command could not be carried out.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


class Language(StrEnum):
    ja = "ja"
    en = "en"


Json = Annotated[bool, typer.Option("--json", help="Report as JSON.")]
Output = Annotated[Path, typer.Option("-o", "--output", metavar="DIR|FILE.xlsx", help="Where to write.")]
Force = Annotated[bool, typer.Option("--force", help="Replace a book that was edited, or is another bridge's.")]
BookLanguage = Annotated[
    Language | None, typer.Option("--lang", case_sensitive=False, help="By default that of a filled-in book, or ja.")
]


def main() -> None:
    terminal.tolerate_any_encoding()
    gc.set_threshold(200_000)  # a book is many small objects that all stay, so frequent collection only costs time
    try:
        app(prog_name="xlgen")
    except XlgenError as error:
        terminal.print_error(error)
        sys.exit(terminal.NOT_CARRIED_OUT)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"xlgen {xlgen.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the release.")] = False,
) -> None:
    pass


@app.command("list")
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
    terminal.print_table([["type", "example", "count", "editions", ""], *rows])


@app.command()
def inputs(name: str, lang: BookLanguage = None) -> None:
    """Print a commented TOML file of every input, ready to edit."""
    terminal.print_file(xlgen.input_template(name, lang=_lang(lang) or "ja"))


@app.command()
def build(
    names: Annotated[list[str] | None, typer.Argument(metavar="NAME...", show_default=False)] = None,
    every: Annotated[bool, typer.Option("--all", help="Each type under each edition, at its usual count.")] = False,
    source: Annotated[
        Path | None, typer.Option("-i", "--inputs", metavar="FILE", help="A TOML file or a filled-in book.")
    ] = None,
    settings: Annotated[
        list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="One input; repeat it for more.")
    ] = None,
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
            counted, source, overrides=_overrides(settings or []), lang=_lang(lang), output=output, force=force
        )
    _report_built(built, as_json)


@app.command()
def demo(
    source: Annotated[str, typer.Argument(metavar="BOOK|NAME")],
    lang: BookLanguage = None,
    output: Output = Path("output"),
    force: Force = False,
    as_json: Json = False,
) -> None:
    """Write the read-only viewing edition, with values and no formulas."""
    _report_built([xlgen.demo_book(source, lang=_lang(lang), output=output, force=force)], as_json)


@app.command()
def verify(
    books: Annotated[list[Path], typer.Argument(metavar="BOOK...")],
    engine: Annotated[
        str, typer.Option(metavar="formulas|ironcalc|libreoffice", help="What recalculates.")
    ] = "formulas",
    vary: Annotated[int, typer.Option(metavar="N", help="Repeat on N sets of random valid inputs.")] = 0,
    seed: Annotated[int, typer.Option(help="Of those inputs.")] = 0,
    everything: Annotated[bool, typer.Option("--all", help="List every result.")] = False,
    as_json: Json = False,
) -> None:
    """Recalculate saved books and compare every reported result with the independent solver."""
    from xlgen.cli import verify_report

    status, reports = 0, []
    for path in books:
        try:
            with terminal.progress(path.name, vary + 1) as advance:
                verification = xlgen.verify_book(path, engine=engine.lower(), vary=vary, seed=seed, progress=advance)
        except XlgenError as error:
            terminal.print_error(error)
            reports.append({"path": path, "ok": False, "error": str(error)})
            status = terminal.NOT_CARRIED_OUT
            continue
        status = max(status, 0 if verification.ok else terminal.FOUND_SOMETHING)
        reports.append(verify_report.as_json(verification))
        if not as_json:
            verify_report.print_verification(verification, everything)
    if as_json:
        terminal.print_json(reports)
    raise typer.Exit(status)


def _lang(choice: Language | None) -> Lang | None:
    return None if choice is None else "ja" if choice is Language.ja else "en"


def _overrides(settings: "Sequence[str]") -> dict[str, str]:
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
        print(f"{book.path}: {book.verdict}, greatest ratio {book.max_ratio:.3f} ({book.governing_check})")
