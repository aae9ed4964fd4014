"""The command line. Each command is one call of the public API."""

import atexit
import gc
import sys

import click

import xlgen
from xlgen.cli import batch, checking, mutating, terminal, writing
from xlgen.errors import LayoutError, XlgenError


@click.group(
    commands=[
        *(writing.list_books, writing.inputs, writing.codes, writing.build, writing.design),
        *(writing.compare, writing.demo, writing.pdf, batch.batch),
        *(checking.verify, checking.diff, checking.snapshot, mutating.mutate),
    ],
    context_settings={"show_default": True, "max_content_width": 120},
)
@click.version_option(xlgen.__version__, message="xlgen %(version)s", help="Show the release.")
def app() -> None:
    """Excel design-calculation workbooks for road bridges.

    Exit 0: done; 1: a verification or a diff found something; 2: the command could not be carried out.
    """


def main() -> None:
    terminal.tolerate_any_encoding()
    gc.set_threshold(1_000_000)  # a book is many small objects that all stay, so frequent collection only costs time
    atexit.register(gc.freeze)  # as does a last one on the way out
    try:
        app(prog_name="xlgen")
    except XlgenError as error:
        terminal.print_error(error)
        sys.exit(terminal.NOT_CARRIED_OUT)
    except LayoutError as error:
        from xlgen.calc.mistakes import with_its_place  # xlgen.calc loads numpy

        terminal.print_error(with_its_place(error))
        sys.exit(terminal.NOT_CARRIED_OUT)
