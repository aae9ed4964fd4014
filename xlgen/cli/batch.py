"""The command that works through a register."""

from collections import Counter
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

import xlgen
from xlgen.cli import terminal
from xlgen.cli.options import BookLanguage, CodeValueFiles, Force, Json, language

_MOST_SHOWN = 20


def batch(
    register: Annotated[Path, typer.Argument(metavar="REGISTER", help="CSV, .xlsx, or a folder of filled-in books.")],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="Where to write.")] = Path("output"),
    no_books: Annotated[bool, typer.Option("--no-books", help="Only screen, and write the ledger.")] = False,
    editions: Annotated[
        list[str] | None, typer.Option("--with", metavar="EDITION", help="Add each result under that edition.")
    ] = None,
    verify: Annotated[bool, typer.Option("--verify", help="Cross-check each book with the solver.")] = False,
    demo: Annotated[bool, typer.Option("--demo", help="Write viewing editions.")] = False,
    workers: Annotated[int | None, typer.Option("--workers", min=1, help="Processes. By default, one a core.")] = None,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Make the books on a Dask cluster.")
    ] = None,
    code_values: CodeValueFiles = None,
    lang: BookLanguage = None,
    force: Force = False,
    as_json: Json = False,
) -> None:
    """Rate every bridge of a register, and write their books and a ranked ledger."""
    with terminal.count("Books") as progress:
        found = xlgen.run_batch(
            register,
            output=output,
            books=not no_books,
            editions=editions or [],
            verify=verify,
            demo=demo,
            code_values=code_values or [],
            lang=language(lang) or "ja",
            force=force,
            workers=workers,
            scheduler=scheduler,
            progress=progress,
        )
    errors = [bridge.error for bridge in found.bridges if bridge.error]
    doubted = [f"{bridge.place}: {bridge.notes}" for bridge in found.bridges if bridge.verified is False]
    if as_json:
        terminal.print_json(asdict(found))
    else:
        _report(found)
    for line in (errors + doubted)[:_MOST_SHOWN]:
        terminal.print_error(line)
    if (more := len(errors + doubted) - _MOST_SHOWN) > 0:
        terminal.print_error(f"The ledger has {more:,} more.")
    if errors or doubted:
        raise typer.Exit(terminal.NOT_CARRIED_OUT if errors else terminal.FOUND_SOMETHING)


def _report(found: "xlgen.Batch") -> None:
    counts = Counter(bridge.rating.verdict if bridge.rating else "bad" for bridge in found.bridges)
    print(f"{found.ledger}: {counts['NG']:,} NG, {counts['OK']:,} OK, {counts['bad']:,} not rated")
    if found.written or found.resumed:
        print(f"  Books: {found.written:,} written, {found.resumed:,} already there")
    if (worst := found.bridges[0]).rating:
        ratio, check = worst.rating.max_ratio, worst.rating.governing_check
        print(
            f"  Worst: {worst.id}, {ratio:.3f} ({check}), with {worst.default_count} of {worst.input_count} inputs "
            "assumed"
        )
    terminal.print_notes(found.notes)
