"""A verification as text or as JSON."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from xlgen.cli.terminal import print_table
from xlgen.verify.comparison import Comparison
from xlgen.verify.cross_check import Verification

_MOST_SHOWN = 15
_HEADLINES = ("max_ratio", "verdict")


def as_json(verification: Verification) -> dict[str, Any]:
    """Every comparison of the book's own inputs; of a variation, the failures and the inputs behind them."""
    own, *variations = verification.cases
    return {
        "path": verification.path,
        "book": verification.book,
        "engine": verification.engine,
        "ok": verification.ok,
        "results": [asdict(comparison) for comparison in own.comparisons],
        "variations": [
            {
                "number": case.number,
                "failures": list(map(asdict, case.failures)),
                "inputs": case.inputs if case.failures else None,
            }
            for case in variations
        ],
    }


def print_verification(verification: Verification, everything: bool) -> None:
    own, cases = verification.cases[0], verification.cases
    counted = f"{len(own.comparisons)} values" + (f" in each of {len(cases)} cases" if len(cases) > 1 else "")
    outcome = "agrees with the solver" if verification.ok else "FAILED"
    print(f"{verification.path}: {outcome} ({verification.book}, {verification.engine}, {counted})")
    if everything:
        _print_comparisons(own.comparisons)
    elif verification.ok:
        closest = max(
            (c for c in own.comparisons if c.tolerance), key=lambda c: abs(c.difference or 0) / (c.tolerance or 1)
        )
        _print_comparisons(dict.fromkeys([*(c for c in own.comparisons if c.result in _HEADLINES), closest]))
    failed = [case for case in cases if case.failures]
    for case in failed if everything else failed[:1]:
        where = f"in variation {case.number}" if case.number else "with the book's own inputs"
        print(f"  {len(case.failures)} wrong {where}, in the order of the calculation:")
        _print_comparisons(case.failures if everything else case.failures[:_MOST_SHOWN])
    if not everything and failed and (len(failed) > 1 or len(failed[0].failures) > _MOST_SHOWN):
        print(f"  {len(failed)} of {len(cases)} cases failed. --all or --json shows everything.")


def _print_comparisons(comparisons: Iterable[Comparison]) -> None:
    rows = [
        [
            c.result,
            c.cell,
            _text(c.book, 12),
            _text(c.solver, 12),
            _text(c.difference, 2),
            _text(c.tolerance, 2),
            "" if c.agrees else "WRONG",
        ]
        for c in comparisons
    ]
    print_table([["result", "cell", "book", "solver", "difference", "tolerance", ""], *rows], indent="  ")


def _text(value: float | str | None, digits: int) -> str:
    return f"{value:.{digits}g}" if isinstance(value, float) else value or "-"
