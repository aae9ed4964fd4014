"""A comparison as text."""

from collections.abc import Iterator

from xlgen.compare.comparison import Comparison
from xlgen.compare.table import LETTERS
from xlgen.reports.columns import aligned


def comparison_lines(comparison: Comparison) -> Iterator[str]:
    letters = LETTERS[: len(comparison.cases)]
    head = ["check", *(f"{letter:>6}" for letter in letters), *(f"{letter + '/A':>6}" for letter in letters[1:]), ""]
    rows = [
        [
            row.check,
            *(_number(ratio, ".3f") for ratio in row.ratios),
            *(_number(change, "+z.0%") for change in row.changes),
            row.label,
        ]
        for row in comparison.rows
    ]
    yield from aligned([head, *rows])
    yield ""
    for letter, case in zip(letters, comparison.cases, strict=True):
        factor = _number(case.live_load_factor, ".2f").strip()
        ratio = f"greatest ratio {case.max_ratio:.3f} ({case.governing_check})"
        yield f"{letter}: {case.title}: {case.verdict}, {ratio}, live-load factor {factor}"
        if case.main_load_factor is not None and case.deck_load_factor is not None:
            yield f"  main structure {case.main_load_factor:.2f}, deck slab {case.deck_load_factor:.2f}"
        yield from (f"  {note}" for note in case.notes)
    yield f"Written to {comparison.path}"


def _number(value: float | None, style: str) -> str:
    return ("-" if value is None else format(value, style)).rjust(6)
