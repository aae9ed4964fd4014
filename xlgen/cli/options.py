"""Options that several commands take."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

Command = Callable[..., Any]
Option = Callable[[Command], Command]


def flag(*names: str, help: str) -> Option:
    return click.option(*names, is_flag=True, help=help)


def number(name: str, default: int, help: str) -> Option:
    return click.option(name, default=default, metavar="N", help=help)


def output(metavar: str = "DIR|FILE.xlsx") -> Option:
    return click.option("-o", "--output", type=Path, default="output", metavar=metavar, help="Where to write.")


def engine(default: str) -> Option:
    return click.option("--engine", default=default, metavar="formulas|ironcalc|libreoffice", help="What recalculates.")


as_json = flag("--json", "as_json", help="Report as JSON.")
force = flag("--force", help="Replace a book that was edited, or is another bridge's.")
everything = flag("--all", "everything", help="Leave nothing out of the report.")
seed = number("--seed", 0, "Of the random choices.")
lang = click.option(
    "--lang", type=click.Choice(["ja", "en"], case_sensitive=False), help="By default that of a filled-in book, or ja."
)
code_values = click.option(
    "--code-values", type=Path, multiple=True, metavar="FILE", help="A firm's code values; one file for each edition."
)
inputs = click.option("-i", "--inputs", "source", type=Path, metavar="FILE", help="A TOML file or a filled-in book.")
settings = click.option("--set", "settings", multiple=True, metavar="KEY=VALUE", help="One input; repeat it for more.")
