"""Book types and the names of their books, such as TRWA5S31V00.

Calculations are built on names, so this module imports none of them.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from pkgutil import resolve_name
from typing import Any

from xlgen.corrections import Correction
from xlgen.editions import added_editions
from xlgen.errors import LayoutError
from xlgen.solution import Solution
from xlgen.text import T

FULL_VERSION = "V00"
DEMO_VERSION = "VN0"


@dataclass(frozen=True)
class Count:
    """One of several numbers in a book's name, such as the 3 spans and the 4 girders of CGD34."""

    name: str
    values: range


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
    """What the count counts, in a type that has one."""
    editions: tuple[str, ...] = ()
    other_editions: tuple[tuple[str, str], ...] = ()
    """Names of editions that are built as another, each with that one."""
    former_names: tuple[tuple[str, str], ...] = ()
    """What published workbooks called this type, each with the book to use instead."""
    counts_in_words: str = ""
    """How messages tell the range of the counts, in place of the usual wording."""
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
    several_counts: tuple[Count, ...] = ()
    """Of a type with more than one count, in the order of the name. `with_counts` sets them."""

    def with_counts(self, *counts: Count, usual: Mapping[str, int]) -> "BookType":
        """The type with several counts. Its solver then takes each as a keyword too."""
        kind = replace(self, several_counts=counts)
        spellings = tuple(kind.spelled(named) for named in kind._every_count())
        if len(set(spellings)) < len(spellings):
            raise LayoutError(f"the names of {self.code} would be ambiguous: only its last count may pass 9")
        in_words = ", then ".join(f"{count.values[0]} to {count.values[-1]} {count.name}" for count in counts)
        return replace(kind, counts=spellings, usual_count=kind.spelled(usual), counts_in_words=in_words)

    def spelled(self, counts: Mapping[str, int]) -> int:
        """The figures that stand for several counts in a book's name."""
        return int("".join(str(counts[count.name]) for count in self.several_counts))

    def named_counts(self, figures: int | None) -> dict[str, int]:
        """What the figures of a book's name count."""
        if not self.several_counts:
            return {} if figures is None else {self.counted: figures}
        return next(counts for counts in self._every_count() if self.spelled(counts) == figures)

    def _every_count(self) -> Iterator[dict[str, int]]:
        names = [count.name for count in self.several_counts]
        for values in product(*(count.values for count in self.several_counts)):
            yield dict(zip(names, values, strict=True))


@dataclass(frozen=True)
class BookName:
    type: BookType
    count: int | None
    """The figures of the name. `counts` says what they count."""
    edition: str | None
    notes: tuple[str, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return f"{self.type.code}{self.count or ''}{self.edition or ''}"

    @property
    def counts(self) -> dict[str, int]:
        """Each count by its name, such as {"spans": 3, "girders": 4}."""
        return self.type.named_counts(self.count)

    @property
    def built_like(self) -> "BookName":
        """The book whose default bridge this one takes. That is itself, unless another package added its edition."""
        added = added_editions().get(self.edition or "")
        return replace(self, edition=added.built_like) if added else self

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
        solver = resolve_name(self.type.reference)
        counts = self.counts if self.type.several_counts else {}
        solution: Solution = solver(self.type.code, self.count, self.edition, inputs, **counts)
        return solution

    def corrections(self) -> list[Correction]:
        recorded = resolve_name(self.type.corrections) if self.type.corrections else ()
        return [correction for correction in recorded if correction.concerns(self.type.code, self.edition)]
