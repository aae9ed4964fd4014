"""A book's main forces beside the finer model's, as text or as JSON."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from xlgen.finer import MOST_OVER, MOST_UNDER
from xlgen.reports.columns import aligned
from xlgen.verify.cross_check import Case, Verification
from xlgen.verify.fine import HeldForce


def fine_json(verification: Verification, number: int = 0) -> dict[str, Any] | None:
    """Of one case. It is None unless the case was held against a finer model."""
    case = verification.cases[number]
    if not case.forces:
        return None
    return {
        "ok": not (case.unwarned or case.overturning),
        "most_under": MOST_UNDER,
        "most_over": MOST_OVER,
        "forces": [
            asdict(force) | {"side": _side(force), "miss": force.miss, "finding": force.is_finding}
            for force in case.forces
        ],
    }


def fine_lines(verification: Verification, everything: bool) -> Iterator[str]:
    own, *variations = verification.cases
    if not own.forces:
        yield f"  NOT held against a finer model: {verification.book} has none yet."
        return
    yield f"  Main forces against the finer model (the standard is {-MOST_UNDER:+.0%} to {MOST_OVER:+.0%}):"
    yield from _table(own.forces)
    yield from _overturned(own, "The book")
    if variations:
        yield from _variations(variations, everything)
    if verification.upgrade and any(case.unwarned for case in verification.cases):
        yield f"  This book has another release's warnings. To get today's, run: {verification.upgrade}"


def _variations(cases: Sequence[Case], everything: bool) -> Iterator[str]:
    outside = [case for case in cases if any(force.miss for force in case.forces)]
    unwarned = [case for case in cases if case.unwarned]
    yield (
        f"  Of {len(cases)} variations, {len(outside)} have a force outside the standard, "
        f"and {len(unwarned)} have one of which sheet 0 does not warn."
    )
    for case in unwarned if everything else unwarned[:1]:
        yield f"  In variation {case.number}, whose inputs --json gives:"
        yield from _table(case.unwarned)
    for case in cases:
        yield from _overturned(case, f"Variation {case.number}")


def _overturned(case: Case, subject: str) -> Iterator[str]:
    if over := [f"{force.subject} {force.finer:.4g} > {force.limit:.4g}" for force in case.overturning]:
        yield f"  {subject} says OK, but is NG in the finer model: {', '.join(over)}"


def _table(forces: Sequence[HeldForce]) -> Iterator[str]:
    rows = [
        [f.subject, f.unit, f"{f.book:.5g}", f"{f.finer:.5g}", percent(f.distance), _side(f), _standing(f)]
        for f in forces
    ]
    return aligned([["force", "unit", "book", "finer model", "distance", "side", "standard"], *rows], "    ")


def percent(share: float) -> str:
    return f"{round(share, 9) or 0.0:+.1%}"  # mere round-off must not show as -0.0%


def _side(force: HeldForce) -> str:
    return "safe" if force.is_safe else "unsafe"


def _standing(force: HeldForce) -> str:
    if not force.governs:
        return "not judged"
    if force.miss is None:
        return "within"
    return f"TOO {force.miss.upper()}, with no warning" if force.is_finding else f"too {force.miss}, as sheet 0 warns"
