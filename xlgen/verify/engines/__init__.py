"""Spreadsheet engines. Each recalculates a saved file from its formulas, and never reads their cached values."""

from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

from xlgen.errors import InputError, suggestion

if TYPE_CHECKING:
    from xlgen.xlsx.address import Address
    from xlgen.xlsx.content import CellValue
    from xlgen.xlsx.reader import SavedBook

ENGINES = ("formulas", "ironcalc", "libreoffice")

Cells = Mapping["Address", "CellValue"]


class Engine(Protocol):
    """Each is a module."""

    def recalculate(self, book: "SavedBook", cases: Sequence[Cells]) -> Iterator[Cells]:
        """For each case, a set of cells to change, it gives the value of every cell that is not blank."""

    def unsupported(self, functions: Sequence[str]) -> list[str]: ...


def engine_named(name: str) -> Engine:
    if name not in ENGINES:
        raise InputError(f"The engine is {name!r}, but must be one of {', '.join(ENGINES)}.{suggestion(name, ENGINES)}")
    return cast(Engine, import_module(f"{__name__}.with_{name}"))
