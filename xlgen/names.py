"""Book types and the names of their books, such as TRWA5S31V00.

Calculations are built on names, so this module imports none of them.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pkgutil import resolve_name
from typing import Any

from xlgen.corrections import Correction
from xlgen.solution import Solution
from xlgen.text import T

FULL_VERSION = "V00"
DEMO_VERSION = "VN0"


@dataclass(frozen=True)
class BookType:
    """A catalogue entry. Its code is named by import path, so that listing the catalogue stays quick."""

    code: str
    title: T
    layout: str
    """`module:function`, taking a BookName and returning a Document."""
    reference: str
    """`module:function`, from the type's code, the count, the edition and the plain inputs to a Solution."""
    counts: tuple[int, ...] = ()
    usual_count: int | None = None
    counted: str = ""
    """What the count counts."""
    editions: tuple[str, ...] = ()
    other_editions: tuple[tuple[str, str], ...] = ()
    """Names of editions that are built as another, each with that one."""
    former_names: tuple[tuple[str, str], ...] = ()
    """What published workbooks called this type, each with the book to use instead."""
    counts_in_words: str = ""
    """For a count that joins two numbers."""
    design: str = ""
    """`module:function`, taking a BookName and returning the Scheme by which a bridge is re-designed."""
    first_years: tuple[tuple[str, int], ...] = ()
    """Editions, each with the year from which bridges were built to it."""
    corrections: str = ""
    """`module:name` of a tuple of Corrections, which several types may share."""
    methods: str = ""
    """`module:name` of the list of results that the solver finds by another method than the book's."""
    finer_model: str = ""
    """`module:function`, called like `reference`. It gives the main forces without the book's idealisations."""


@dataclass(frozen=True)
class BookName:
    type: BookType
    count: int | None
    edition: str | None
    notes: tuple[str, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return f"{self.type.code}{self.count or ''}{self.edition or ''}"

    @property
    def sheet_prefix(self) -> str:
        return self.edition or self.type.code

    def file_name(self, demo: bool = False) -> str:
        return f"{self}{DEMO_VERSION if demo else FULL_VERSION}.xlsx"

    def lay_out(self) -> Any:
        """The book's Document. `xlgen.documents.laid_out` returns the same with its type."""
        document = resolve_name(self.type.layout)(self)
        _ = document.summary
        return document

    def solve(self, inputs: Mapping[str, Any]) -> Solution:
        solution: Solution = resolve_name(self.type.reference)(self.type.code, self.count, self.edition, inputs)
        return solution

    def corrections(self) -> list[Correction]:
        recorded = resolve_name(self.type.corrections) if self.type.corrections else ()
        return [correction for correction in recorded if correction.concerns(self.type.code, self.edition)]
