"""What a family's reference returns."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

NOT_APPLICABLE = "-"
"""The value of a result, or of an item of one, whose condition does not hold."""


@dataclass
class Solution:
    """Every reported result of one book, in the book's units, found without the book's formulas."""

    results: dict[str, Any] = field(default_factory=dict)
    """By key: a number, a list, a list of rows, text, or NOT_APPLICABLE."""

    checks: dict[str, tuple[float, float]] = field(default_factory=dict)
    """By check key: the demand and its limit."""

    live_load_factors: dict[str, float] = field(default_factory=dict)
    """By check key: the multiple of the live load at which it first fails. A check with no live load has none."""

    tolerances: dict[str, tuple[float, str]] = field(default_factory=dict)
    """By key, where the model differs from the book's: the relative tolerance and the reason for it."""

    held_to_peak: set[str] = field(default_factory=set)
    """Keys of lines and modes from a mesh, whose tolerance is relative to their greatest item."""

    distances: Callable[[], dict[str, float]] | None = None
    """Finds how far the book's model lies from a finer one: by subject, a relative difference. It is not judged."""

    deck_checks: set[str] = field(default_factory=set)
    """Keys of the deck slab's checks. All others are the main structure's."""

    inapplicable_checks: set[str] = field(default_factory=set)
    """Keys of the checks whose condition does not hold. One that is neither here nor in `checks` fails verification."""
