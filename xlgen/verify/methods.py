"""Tags each compared result as checked by another method, or by the same formula twice.

Agreement of two methods can show a misunderstanding. Agreement of one formula written twice shows only a slip.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pkgutil import resolve_name

from xlgen.calc.document import Document
from xlgen.methods import OtherMethod
from xlgen.names import BookType
from xlgen.verify.comparison import CheckedBy, Comparison


@dataclass(frozen=True)
class Count:
    results: int
    """A list or a matrix is one result, however long."""
    values: int


@dataclass(frozen=True)
class Counts:
    another_method: Count
    same_formula: Count


def claims_of(kind: BookType) -> list[OtherMethod]:
    listed = resolve_name(kind.methods) if kind.methods else ()
    return [claim for claim in listed if claim.concerns(kind.code)]


def other_methods(doc: Document) -> dict[str, OtherMethod]:
    """By key, the first claim that names a result. No claim reaches what the summary derives from other results."""
    claims = claims_of(doc.name.type)
    derived = _derived_by_summary(doc)
    found = {}
    for key in doc.graph.results:
        if key not in derived and (claim := next((claim for claim in claims if claim.names(key)), None)):
            found[key] = claim
    return found


def tagged(doc: Document, comparisons: Iterable[Comparison]) -> Iterator[Comparison]:
    claimed = other_methods(doc)
    for comparison in comparisons:
        if claim := claimed.get(comparison.key):
            yield replace(comparison, checked_by="another method", book_method=claim.book, solver_method=claim.solver)
        else:
            yield replace(comparison, checked_by="same formula")


def counted(comparisons: list[Comparison]) -> Counts:
    def count(tag: CheckedBy) -> Count:
        keys = [comparison.key for comparison in comparisons if comparison.checked_by == tag]
        return Count(results=len(set(keys)), values=len(keys))

    return Counts(another_method=count("another method"), same_formula=count("same formula"))


def _derived_by_summary(doc: Document) -> set[str]:
    """Ratios, verdicts, SI copies and live-load factors: all of the summary's keys but those that repeat a step."""
    repeated = {f"{check}_{side}" for check in doc.summary.lines for side in ("demand", "limit")}
    repeated |= {str(line.value.key) for line in doc.summary.results}
    in_summary = {key for key, result in doc.graph.results.items() if result.span.cells[0].id.startswith("summary/")}
    return in_summary - repeated
