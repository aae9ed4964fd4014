"""The commands that check books."""

import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import click

import xlgen
from xlgen.cli import options, terminal
from xlgen.errors import XlgenError
from xlgen.text import Lang


@click.command()
@click.argument("books", nargs=-1, required=True, type=Path, metavar="BOOK...")
@options.engine("formulas")
@options.number("--vary", 0, "Repeat on N sets of random valid inputs.")
@options.seed
@click.option("--audit/--no-audit", default=True, help="Compare each cell with the layout too.")
@options.flag("--fine", help="Also hold the main forces against a finer model.")
@options.everything
@options.as_json
def verify(
    books: Sequence[Path], engine: str, vary: int, seed: int, audit: bool, fine: bool, everything: bool, as_json: bool
) -> None:
    """Check saved books against the solver, and audit their cells."""
    from xlgen.reports import verify_report

    status, reports = 0, []
    for path in books:
        try:
            with terminal.progress(path.name, vary + 1) as advance:
                found = xlgen.verify_book(
                    path, engine=engine.lower(), vary=vary, seed=seed, audit=audit, fine=fine, progress=advance
                )
        except XlgenError as error:
            terminal.print_error(error)
            reports.append({"path": path, "ok": False, "error": str(error)})
            status = terminal.NOT_CARRIED_OUT
            continue
        status = max(status, 0 if found.ok else terminal.FOUND_SOMETHING)
        if as_json:
            reports.append(verify_report.as_json(found))
        else:
            terminal.print_lines(verify_report.verification_lines(found, everything))
    if as_json:
        terminal.print_json(reports)
    sys.exit(status)


@click.command()
@click.argument("old", metavar="A")
@click.argument("new", metavar="B")
@click.option("--tolerance", default=1e-9, help="Relative, for results.")
@options.engine("ironcalc")
@options.everything
@options.as_json
def diff(old: str, new: str, tolerance: float, engine: str, everything: bool, as_json: bool) -> None:
    """Show changed inputs, formulas and results. A side is a workbook, a snapshot or a book's name."""
    from xlgen.reports.diff_report import difference_lines

    found = xlgen.diff(old, new, tolerance=tolerance, engine=engine.lower())
    if as_json:
        terminal.print_json({"same": found.same} | asdict(found))
    else:
        terminal.print_lines(difference_lines(found, everything))
    sys.exit(0 if found.same else terminal.FOUND_SOMETHING)


@click.command()
@click.argument("source", metavar="BOOK|NAME")
@click.option("--formulas/--no-formulas", default=True, help="Without them it holds inputs and results.")
@options.lang
@options.engine("ironcalc")
def snapshot(source: str, formulas: bool, lang: Lang | None, engine: str) -> None:
    """Print inputs, formulas and results as stable text."""
    terminal.print_file(xlgen.snapshot(source, formulas=formulas, lang=lang or "ja", engine=engine.lower()))
