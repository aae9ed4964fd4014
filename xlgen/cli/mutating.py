"""The command that measures the cross-check."""

import sys
from collections.abc import Iterator
from dataclasses import fields
from typing import TYPE_CHECKING, Any

import click

import xlgen
from xlgen.cli import options, terminal

if TYPE_CHECKING:
    from xlgen.verify.mutation import Mutant, MutationRun

MUTATION_TARGET = 0.95


@click.command()
@click.argument("name")
@options.number("--mutants", 300, "How many mistakes to plant, one at a time.")
@options.number("--vary", 60, "Sets of random inputs, besides the defaults.")
@options.seed
@options.flag("--steps", help="Mutate intermediate steps only: no links, and no cells that are themselves compared.")
@options.flag("--guards", help="Also mutate the tests of inputs and conditions, and the steps that feed only those.")
@options.as_json
def mutate(name: str, mutants: int, vary: int, seed: int, steps: bool, guards: bool, as_json: bool) -> None:
    """Measure how many planted mistakes the solver catches. Exit 1 under 95%."""
    with terminal.progress(name, vary + 1) as advance:
        run = xlgen.mutation_run(
            name, mutants=mutants, vary=vary, seed=seed, guards=guards, steps=steps, progress=advance
        )
    if as_json:
        terminal.print_json(_run_json(run))
    else:
        terminal.print_lines(_run_lines(run))
    sys.exit(0 if run.caught >= MUTATION_TARGET else terminal.FOUND_SOMETHING)


def _run_json(run: "MutationRun") -> dict[str, Any]:
    return {field.name: getattr(run, field.name) for field in fields(run)} | {
        "caught": run.caught,
        "standard_error": run.standard_error,
        "survivors": list(map(_mutant_json, run.survivors)),
    }


def _mutant_json(mutant: "Mutant") -> dict[str, str | bool]:
    values = {field.name: getattr(mutant, field.name) for field in fields(mutant)}
    return {name: value if isinstance(value, bool) else str(value) for name, value in values.items()}


def _run_lines(run: "MutationRun") -> Iterator[str]:
    pool = "intermediate steps" if run.steps else "formulas"
    yield (
        f"{run.book}: {run.mutants - len(run.survivors)} of {run.mutants} mutants caught "
        f"({run.caught:.1%}, standard error {run.standard_error:.1%}), from {run.cells} {pool}, in {run.cases} cases"
    )
    for mutant in run.survivors:
        effect = "changes its cell, but no result" if mutant.changed_its_cell else "never changes its cell"
        yield f"  survived: {mutant.address}  {mutant.id}  ({mutant.kind}; {effect})"
        yield f"    old: {mutant.old}"
        yield f"    new: {mutant.new}"
