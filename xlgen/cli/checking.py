"""The commands that check books."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

import xlgen
from xlgen.cli import terminal
from xlgen.cli.options import BookLanguage, Engine, Everything, Json, Seed, language
from xlgen.errors import XlgenError

MUTATION_TARGET = 0.95


def verify(
    books: Annotated[list[Path], typer.Argument(metavar="BOOK...")],
    engine: Engine = "formulas",
    vary: Annotated[int, typer.Option(metavar="N", help="Repeat on N sets of random valid inputs.")] = 0,
    seed: Seed = 0,
    audit: Annotated[bool, typer.Option(help="Compare each cell with the layout too.")] = True,
    everything: Everything = False,
    as_json: Json = False,
) -> None:
    """Recalculate saved books, compare them with the independent solver, and audit their cells."""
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
    raise typer.Exit(status)


def diff(
    old: Annotated[str, typer.Argument(metavar="A")],
    new: Annotated[str, typer.Argument(metavar="B")],
    tolerance: Annotated[float, typer.Option(help="Relative, for results.")] = 1e-9,
    engine: Engine = "ironcalc",
    everything: Everything = False,
    as_json: Json = False,
) -> None:
    """Show changed inputs, formulas and results. A side is a workbook, a snapshot or a book's name."""
    from xlgen.reports.diff_report import difference_lines

    found = xlgen.diff(old, new, tolerance=tolerance, engine=engine.lower())
    if as_json:
        terminal.print_json({"same": found.same} | asdict(found))
    else:
        terminal.print_lines(difference_lines(found, everything))
    raise typer.Exit(0 if found.same else terminal.FOUND_SOMETHING)


def snapshot(
    source: Annotated[str, typer.Argument(metavar="BOOK|NAME")],
    formulas: Annotated[bool, typer.Option(help="Without them it holds inputs and results.")] = True,
    lang: BookLanguage = None,
    engine: Engine = "ironcalc",
) -> None:
    """Print inputs, formulas and results as stable text."""
    terminal.print_file(xlgen.snapshot(source, formulas=formulas, lang=language(lang) or "ja", engine=engine.lower()))


def mutate(
    name: str,
    mutants: Annotated[int, typer.Option(metavar="N", help="How many mistakes to plant, one at a time.")] = 300,
    vary: Annotated[int, typer.Option(metavar="N", help="Sets of random inputs, besides the defaults.")] = 60,
    seed: Seed = 0,
    guards: Annotated[bool, typer.Option("--guards", help="Also mutate the cells that only test the inputs.")] = False,
    as_json: Json = False,
) -> None:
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
    raise typer.Exit(0 if run.caught >= MUTATION_TARGET else terminal.FOUND_SOMETHING)
