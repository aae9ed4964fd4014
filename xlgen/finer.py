"""What a family's finer model returns, the standard that it holds a book to, and how a book warns that it may miss it.

Layouts and their solvers both import this module, so it knows neither.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, Protocol

from xlgen.text import T

MOST_UNDER = 0.03
MOST_OVER = 0.15
"""The standard: no governing force of a book is further under or over the finer model's than these shares."""

Miss = Literal["low", "high"]
"""The way in which a force lies outside the standard."""

WARNING_OPENS: dict[Miss, T] = {
    "low": T("断面力が過小（危険側）のおそれ: ", "May be too low (unsafe): "),
    "high": T("断面力が過大（安全側）のおそれ: ", "May be too high (safe): "),
}
NAMED = T("「{}」", "{}; ")
"""How a warning lists each force."""
WARNING_CLOSES = T(
    "。骨組み解析（xlgen verify --fine）で確認すること。", "check by frame analysis (xlgen verify --fine)."
)


class Results(Protocol):
    def __getitem__(self, key: str, /) -> Any:
        """A book's reported result: a number, a list, or a list of rows."""


@dataclass(frozen=True)
class MainForce:
    """One force as the finer model finds it, in the book's unit. More of it is worse."""

    name: T
    """A warning on sheet 0 covers the force if it lists these very words."""

    unit: str
    finer: float
    in_book: Callable[[Results], float]
    """Finds the same force among the book's reported results."""

    governs: bool = True
    """A check or a support rests on it, so it is held to the standard. The others are shown to explain it."""

    scale: float | None = None
    """What the distance is a share of, for a force that may pass through zero. It is otherwise `finer`."""

    limit: Callable[[Results], float] | None = None
    """Finds what the book's check allows of this force. None for a force that only a support takes."""
