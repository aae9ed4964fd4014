"""A verification as text or as JSON."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

from xlgen.reports.columns import aligned, listed
from xlgen.reports.fine_report import fine_json, fine_lines
from xlgen.verify.audit import Audit
from xlgen.verify.comparison import Comparison
from xlgen.verify.cross_check import Verification
from xlgen.verify.methods import Count
from xlgen.verify.outdated import MissedCorrection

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
        "counts": asdict(verification.counts),
        "audit": verification.audit and asdict(verification.audit),
        "distances": verification.distances,
        "fine": fine_json(verification),
        "corrections": list(map(_correction_json, verification.corrections)),
        "upgrade": verification.upgrade,
        "results": [asdict(comparison) for comparison in own.comparisons],
        "variations": [
            {
                "number": case.number,
                "failures": list(map(asdict, case.failures)),
                "inputs": case.inputs if case.failures or case.unwarned else None,
                "fine": fine_json(verification, case.number),
            }
            for case in variations
        ],
    }


def verification_lines(verification: Verification, everything: bool) -> Iterator[str]:
    own, cases = verification.cases[0], verification.cases
    failed = [case for case in cases if case.failures]
    counted = f"{len(own.comparisons)} values" + (f" in each of {len(cases)} cases" if len(cases) > 1 else "")
    yield f"{verification.path}: {_outcome(verification)} ({verification.book}, {verification.engine}, {counted})"
    yield from _counts(verification, everything)
    if verification.corrections:
        yield from _corrections(verification)
    if verification.audit:
        yield from _audit(verification.audit, everything)
    if everything:
        yield from _comparisons(own.comparisons)
    elif not failed:
        numbers = [c for c in own.comparisons if c.tolerance]
        closest = max(numbers, key=lambda c: abs(c.difference or 0) / (c.tolerance or 1))
        yield from _comparisons(dict.fromkeys([*(c for c in own.comparisons if c.result in _HEADLINES), closest]))
    forces = {force.subject for force in own.forces}
    distances = [
        [subject, f"{share:+.1%}"] for subject, share in verification.distances.items() if subject not in forces
    ]
    if distances:
        yield "  The book's model against the true frame (no failure):"
        yield from aligned(distances, "    ")
    if verification.fine:
        yield from fine_lines(verification, everything)
    for case in failed if everything else failed[:1]:
        where = f"in variation {case.number}" if case.number else "with the book's own inputs"
        yield f"  {len(case.failures)} wrong {where}, in the order of the calculation:"
        yield from _comparisons(case.failures if everything else case.failures[:_MOST_SHOWN])
    if not everything and failed and (len(failed) > 1 or len(failed[0].failures) > _MOST_SHOWN):
        yield f"  {len(failed)} of {len(cases)} cases failed. --all or --json shows everything."


def _outcome(verification: Verification) -> str:
    if any(case.failures for case in verification.cases):
        return "FAILED"
    if verification.audit and verification.audit.findings:
        return "FAILED the audit, but agrees with the solver"
    return "agrees with the solver" if verification.ok else "FAILED against the finer model, but agrees with the solver"


def _counts(verification: Verification, everything: bool) -> Iterator[str]:
    def told(count: Count) -> str:
        return f"{count.results} result{'' if count.results == 1 else 's'} ({count.values} values)"

    counts = verification.counts
    yield f"  Checked by another method: {told(counts.another_method)}"
    if everything:
        keys: dict[str, set[str]] = {}
        for c in verification.cases[0].comparisons:
            if c.checked_by == "another method":
                keys.setdefault(f"book: {c.book_method}; solver: {c.solver_method}", set()).add(c.key)
        yield from aligned([[str(len(named)), methods] for methods, named in keys.items()], "    ")
    yield f"  Checked by the same formula twice: {told(counts.same_formula)}"


def _correction_json(missed: MissedCorrection) -> dict[str, Any]:
    moved = [{"result": c.result, "book": c.book, "solver": c.solver, "direction": _direction(c)} for c in missed.moved]
    return asdict(missed.correction) | {"case": missed.case, "moved": moved}


def _corrections(verification: Verification) -> Iterator[str]:
    for missed in verification.corrections:
        correction = missed.correction
        yield f"  The book lacks a correction of xlgen {correction.release}. {correction.fault} {correction.effect}"
        if missed.case:
            yield f"    It moves no result of the book's own inputs, but shows in variation {missed.case}:"
        headlines = [c for c in missed.moved if c.result in _HEADLINES]
        named = [c for c in missed.moved if correction.names(c.key)]
        shown = list(dict.fromkeys([*headlines, *named]))[:_MOST_SHOWN] or missed.moved[:_MOST_SHOWN]
        rows = [[c.result, f"{_text(c.book, 6)} -> {_text(c.solver, 6)}", _direction(c) or ""] for c in shown]
        yield from aligned(rows, "    ")
        if len(missed.moved) > len(shown):
            yield f"    and {len(missed.moved) - len(shown)} more"
    if others := [c.result for c in verification.unexplained]:
        yield f"  No correction accounts for: {listed(others, 12)}"
    yield f"  To get the corrected results from the same inputs, run: {verification.upgrade}"


def _direction(comparison: Comparison) -> str | None:
    """From the book's value to the right one. A text has none."""
    if comparison.difference is None:
        return None
    return "down" if comparison.difference > 0 else "up"


def _audit(audit: Audit, everything: bool) -> Iterator[str]:
    for finding in audit.findings if everything else audit.findings[:_MOST_SHOWN]:
        yield f"  {finding.kind}: " + "  ".join(filter(None, (finding.cell, finding.label)))
        if finding.found or finding.expected:
            yield f"    found:    {finding.found or '(blank)'}"
            yield f"    expected: {finding.expected}"
        if finding.dependents:
            yield "    results that depend on it: " + listed(
                finding.dependents, len(finding.dependents) if everything else 12
            )
    if not everything and len(audit.findings) > _MOST_SHOWN:
        yield f"  and {len(audit.findings) - _MOST_SHOWN} more findings: --all shows them"
    if audit.code_values:
        yield "  Code values that differ from the edition's (no failure):"
        yield from aligned(
            [[c.key, c.label, c.cell, f"{c.default:g} -> {c.value:g}"] for c in audit.code_values], "    "
        )
    yield from (f"  {note}" for note in audit.notes)


def _comparisons(comparisons: Iterable[Comparison]) -> Iterator[str]:
    rows = [
        [
            c.result,
            c.cell,
            _text(c.book, 12),
            _text(c.solver, 12),
            _text(c.difference, 2),
            _text(c.tolerance, 2),
            c.checked_by or "-",
            "" if c.agrees else "WRONG",
        ]
        for c in comparisons
    ]
    return aligned([["result", "cell", "book", "solver", "difference", "tolerance", "checked by", ""], *rows], "  ")


def _text(value: float | str | None, digits: int) -> str:
    return f"{value:.{digits}g}" if isinstance(value, float) else value or "-"
