"""The command that works through a register."""

import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import click

import xlgen
from xlgen.cli import options, terminal
from xlgen.text import Lang

_MOST_SHOWN = 20


@click.command()
@click.argument("register", type=Path)
@options.output("DIR")
@options.flag("--no-books", help="Only screen, and write the ledger.")
@click.option("--with", "editions", multiple=True, metavar="EDITION", help="Add each result under that edition.")
@options.flag("--design", help="Re-design what a register with a book column leaves blank.")
@click.option("--columns", type=Path, metavar="FILE", help="A TOML file of the register's own headers and types.")
@options.flag("--verify", help="Cross-check each book with the solver.")
@options.flag("--demo", help="Write viewing editions.")
@click.option("--workers", type=click.IntRange(1), metavar="N", help="Processes. By default, one a core.")
@click.option("--scheduler", metavar="ADDRESS", help="Make the books on a Dask cluster.")
@options.code_values
@options.lang
@options.force
@options.as_json
def batch(
    register: Path,
    output: Path,
    no_books: bool,
    editions: Sequence[str],
    design: bool,
    columns: Path | None,
    verify: bool,
    demo: bool,
    workers: int | None,
    scheduler: str | None,
    code_values: Sequence[Path],
    lang: Lang | None,
    force: bool,
    as_json: bool,
) -> None:
    """Rate a register's bridges, and write their books and a ledger.

    REGISTER is a CSV file, an .xlsx file, or a folder of filled-in books. With no book column, each bridge is
    re-designed from its type, year, length and width.
    """
    from xlgen.reports.batch_report import batch_lines  # numpy is slow to import

    with terminal.counts("Designs", "Books") as (design_progress, progress):
        found = xlgen.run_batch(
            register,
            output=output,
            books=not no_books,
            editions=editions,
            verify=verify,
            demo=demo,
            code_values=code_values,
            lang=lang or "ja",
            force=force,
            workers=workers,
            scheduler=scheduler,
            progress=progress,
            design=design,
            columns=columns,
            design_progress=design_progress,
        )
    errors = [bridge.error for bridge in found.bridges if bridge.error]
    doubted = [f"{bridge.place}: {bridge.notes}" for bridge in found.bridges if bridge.verified is False]
    if as_json:
        terminal.print_json(asdict(found))
    else:
        terminal.print_lines(batch_lines(found))
    for line in (errors + doubted)[:_MOST_SHOWN]:
        terminal.print_error(line)
    if (more := len(errors + doubted) - _MOST_SHOWN) > 0:
        terminal.print_error(f"The ledger has {more:,} more.")
    if errors or doubted:
        sys.exit(terminal.NOT_CARRIED_OUT if errors else terminal.FOUND_SOMETHING)
