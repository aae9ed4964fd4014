"""One row of a register, and what is found of it."""

from dataclasses import dataclass, field

from xlgen.inputs.checking import Inputs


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

    def refuse(self, cause: str, column: str = "") -> None:
        """The first cause stands."""
        self.error = self.error or f"{self.place}{f', column {column}' if column else ''}: {cause}"
