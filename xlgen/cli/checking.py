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

MUTATION_TARGET = 0.95


@click.command()
@click.argument("books", nargs=-1, required=True, type=Path, metavar="BOOK...")
@options.engine("formulas")
@options.number("--vary", 0, "Repeat on N sets of random valid inputs.")
@options.seed
@click.option("--audit/--no-audit", default=True, help="Compare each cell with the layout too.")
@options.everything
@options.as_json
def verify(
    books: Sequence[Path], engine: str, vary: int, seed: int, audit: bool, everything: bool, as_json: bool
) -> None:
    """Check saved books against the solver, and audit their cells."""
    from xlgen.reports import verify_report

    status, reports = 0, []
    for path in books:
        try:
            with terminal.progress(path.name, vary + 1) as advance:
                found = xlgen.verify_book(
                    path, engine=engine.lower(), vary=vary, seed=seed, audit=audit, progress=advance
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


@click.command()
@click.argument("name")
@options.number("--mutants", 300, "How many mistakes to plant, one at a time.")
@options.number("--vary", 60, "Sets of random inputs, besides the defaults.")
@options.seed
@options.flag("--guards", help="Also mutate the cells that only test the inputs.")
@options.as_json
def mutate(name: str, mutants: int, vary: int, seed: int, guards: bool, as_json: bool) -> None:
    """Measure how many planted mistakes the solver catches. Exit 1 under 95%."""
    with terminal.progress(name, vary + 1) as advance:
        run = xlgen.mutation_run(name, mutants=mutants, vary=vary, seed=seed, guards=guards, progress=advance)
    survivors = [
        {key: value if isinstance(value, bool) else str(value) for key, value in vars(mutant).items()}
        for mutant in run.survivors
    ]
    if as_json:
        terminal.print_json(vars(run) | {"caught": run.caught, "survivors": survivors})
    else:
        caught = run.mutants - len(survivors)
        print(
            f"{run.book}: {caught} of {run.mutants} mutants caught ({run.caught:.1%}), "
            f"from {run.cells} formulas, in {run.cases} cases"
        )
        for mutant in run.survivors:
            effect = "changes its cell, but no result" if mutant.changed_its_cell else "never changes its cell"
            print(f"  survived: {mutant.address}  {mutant.id}  ({mutant.kind}; {effect})")
            print(f"    old: {mutant.old}\n    new: {mutant.new}")
    sys.exit(0 if run.caught >= MUTATION_TARGET else terminal.FOUND_SOMETHING)
