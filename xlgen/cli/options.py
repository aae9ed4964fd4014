"""Options that several commands take."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from xlgen.text import Lang


class Language(StrEnum):
    ja = "ja"
    en = "en"


Json = Annotated[bool, typer.Option("--json", help="Report as JSON.")]
Output = Annotated[Path, typer.Option("-o", "--output", metavar="DIR|FILE.xlsx", help="Where to write.")]
Force = Annotated[bool, typer.Option("--force", help="Replace a book that was edited, or is another bridge's.")]
BookLanguage = Annotated[
    Language | None, typer.Option("--lang", case_sensitive=False, help="By default that of a filled-in book, or ja.")
]
CodeValueFiles = Annotated[
    list[Path] | None,
    typer.Option("--code-values", metavar="FILE", help="A firm's code values; one file for each edition."),
]
Engine = Annotated[str, typer.Option("--engine", metavar="formulas|ironcalc|libreoffice", help="What recalculates.")]
Seed = Annotated[int, typer.Option("--seed", help="Of the random choices.")]
Everything = Annotated[bool, typer.Option("--all", help="Leave nothing out of the report.")]


def language(choice: Language | None) -> Lang | None:
    return None if choice is None else "ja" if choice is Language.ja else "en"
