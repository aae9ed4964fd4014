"""Spreadsheet engines. Each recalculates a saved file from its formulas, and never reads their cached values."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib import import_module
from typing import TYPE_CHECKING

from xlgen.errors import InputError, suggestion

if TYPE_CHECKING:
    from xlgen.xlsx.address import Address
    from xlgen.xlsx.reader import CellValue, SavedBook

ENGINES = ("formulas", "ironcalc", "libreoffice")

Cells = Mapping["Address", "CellValue"]
Engine = Callable[["SavedBook", Sequence[Cells]], Iterator[Cells]]
"""For each case, a set of cells to change, it gives the value of every cell that is not blank."""


def engine_named(name: str) -> Engine:
    if name not in ENGINES:
        raise InputError(f"The engine is {name!r}, but must be one of {', '.join(ENGINES)}.{suggestion(name, ENGINES)}")
    engine: Engine = import_module(f"{__name__}.with_{name}").recalculate
    return engine
