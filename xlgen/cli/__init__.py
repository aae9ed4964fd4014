"""The command line. Each command is one call of the public API."""

import atexit
import gc
import sys
from typing import Annotated

import typer

import xlgen
from xlgen.cli import batch, checking, terminal, writing
from xlgen.errors import XlgenError

app = typer.Typer(
    help="Excel design-calculation workbooks for road bridges. "
    "Exit 0: done; 1: a verification or a diff found something; 2: the command could not be carried out.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
app.command("list")(writing.list_books)
for _command in (
    writing.inputs,
    writing.codes,
    writing.build,
    writing.compare,
    writing.demo,
    writing.pdf,
    batch.batch,
    checking.verify,
    checking.diff,
    checking.snapshot,
    checking.mutate,
):
    app.command()(_command)


def main() -> None:
    terminal.tolerate_any_encoding()
    gc.set_threshold(1_000_000)  # a book is many small objects that all stay, so frequent collection only costs time
    atexit.register(gc.freeze)  # as does a last one on the way out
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
