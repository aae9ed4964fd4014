"""A difference as text."""

from collections.abc import Iterator, Sequence

from xlgen.reports.columns import aligned
from xlgen.verify.changes import Change, Difference

_MOST_SHOWN = 20
_HEADLINES = ("verdict", "max_ratio", "governing_check")


def difference_lines(found: Difference, everything: bool = False) -> Iterator[str]:
    results = sorted(found.results, key=lambda change: change.id not in _HEADLINES)
    parts = {"Inputs": found.inputs, "Rows and columns": found.moves, "Formulas": found.formulas, "Results": results}
    for title, changes in parts.items():
        if changes:
            yield f"{title}: {len(changes)} changed"
            chosen = changes if everything else changes[:_MOST_SHOWN]
            yield from _formulas(chosen) if changes is found.formulas else _values(chosen)
            if len(chosen) < len(changes):
                yield f"  and {len(changes) - len(chosen)} more: --all shows them"
    if found.same:
        yield "No change."
    yield from found.notes


def _values(changes: Sequence[Change]) -> Iterator[str]:
    rows = [[c.id, c.label if c.label != c.id else "", c.cell, f"{_side(c.old)} -> {_side(c.new)}"] for c in changes]
    return aligned(rows, "  ")


def _formulas(changes: Sequence[Change]) -> Iterator[str]:
    for change in changes:
        names = dict.fromkeys(filter(None, (change.label, change.cell, change.id)))
        yield (
            "  "
            + "  ".join(names)
            + (f"  (and {change.count - 1} more cells of its table)" if change.count > 1 else "")
        )
        yield f"    old: {_side(change.old)}"
        yield f"    new: {_side(change.new)}"


def _side(text: str | None) -> str:
    return "(none)" if text is None else text or "(blank)"
