"""One row of a register, and what is found of it."""

from dataclasses import dataclass, field
from typing import Literal

from xlgen.inputs.checking import Inputs
from xlgen.text import Lang, T, Words, say

Basis = Literal["given", "redesigned", "defaults", "unrated"]
"""What a result rests on: the register's main sizes, inferred ones, the book's own, or nothing."""


class NotRated(Exception):
    """The row is sound, but no book can rate its bridge."""

    def __init__(self, cause: T) -> None:
        super().__init__(cause.en)
        self.words = cause


@dataclass(frozen=True, slots=True)
class Rating:
    """A bridge's result under one edition."""

    verdict: str
    max_ratio: float
    governing_check: str
    live_load_factor: float | None
    frequency: float | None
    main_load_factor: float | None = None
    deck_load_factor: float | None = None
    main_load_check: str | None = None
    warning: str = ""
    """What the book would say under its verdict of a force that may be too low."""
    """The label of the check that sets the main structure's factor."""


@dataclass(slots=True)
class Bridge:
    id: str
    place: str
    """Its row or its file, for messages."""
    book: str = ""
    given: Inputs = field(default_factory=dict)
    """Only the inputs that the register fills in."""
    other_columns: dict[str, object] = field(default_factory=dict)
    error: str = ""
    rating: Rating | None = None
    default_count: int | None = None
    input_count: int | None = None
    under: dict[str, Rating | str] = field(default_factory=dict)
    """By edition, its rating there, or why it has none."""
    notes: str = ""
    file: str = ""
    verified: bool | None = None
    basis: Basis = "unrated"
    assumed: Inputs = field(default_factory=dict)
    """Inputs that are neither given nor the book's defaults. A design's are kept only if its book is written."""
    name: str = ""
    type: str = ""
    """What the summary counts it under."""
    edition: str | None = None
    year: int | None = None
    span: float | None = None
    span_count: int | None = None
    width: float | None = None
    """Of the roadway that was rated."""
    grade: int | None = None
    """Of its last inspection, from 1 to 4."""
    skew: float | None = None
    ignores_skew: bool = False

    @property
    def inputs(self) -> Inputs:
        return self.assumed | self.given if self.assumed else self.given

    def note(self, lang: Lang, *notes: Words) -> None:
        if notes:
            self.notes = " ".join(filter(None, [self.notes, *(say(note, lang) for note in notes)]))

    def leave_unrated(self, cause: Words, lang: Lang) -> None:
        """It is no error. The cause comes before its other notes."""
        self.book, self.ignores_skew = "", False
        self.notes = f"{say(T('評価なし: ', 'Not rated: ') + cause, lang)} {self.notes}".strip()

    def refuse(self, cause: str, column: str = "") -> None:
        """The first cause stands."""
        self.error = self.error or f"{self.place}{f', column {column}' if column else ''}: {cause}"
