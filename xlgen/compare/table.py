"""Each check across the cases."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from xlgen.compare.cases import ComparedCase

LETTERS = ascii_uppercase
"""What the cases are called in a table's head."""
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class ComparisonRow:
    check: str
    label: str
    ratios: list[float | None]
    """None where a case has no such check, or where it does not apply."""
    changes: list[float | None]
    """Of each further case's ratio against the first case's, as a share of it."""


def comparison_rows(cases: Sequence[ComparedCase]) -> list[ComparisonRow]:
    rows = []
    for key in _merged([list(case.checks) for case in cases]):
        results = [case.checks.get(key) for case in cases]
        first, *others = ratios = [None if result is None else result.ratio for result in results]
        changes = [
            None if first is None or first < _NEGLIGIBLE or ratio is None else ratio / first - 1 for ratio in others
        ]
        rows.append(ComparisonRow(key, next(result.label for result in results if result), ratios, changes))
    return rows


def _merged(orders: Sequence[Sequence[str]]) -> list[str]:
    """A check that only a later case has goes after its neighbour there."""
    keys: list[str] = []
    for order in orders:
        at = 0
        for key in order:
            if key not in keys:
                keys.insert(at, key)
            at = keys.index(key) + 1
    return keys
