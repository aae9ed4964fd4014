"""Which corrections account for an older book's disagreement with the solver."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from xlgen.calc.document import Document
from xlgen.calc.expr import Cell
from xlgen.corrections import Correction, release_order
from xlgen.inputs.filled_book import FilledBook
from xlgen.verify.audit import is_as_written
from xlgen.verify.comparison import Comparison
from xlgen.verify.dependents import dependent_results


@dataclass(frozen=True)
class MissedCorrection:
    """A correction that a book lacks, and that changes its results."""

    correction: Correction
    case: int
    """The first case in which it shows: 0 for the book's own inputs, then each variation."""
    moved: list[Comparison]
    """The wrong results of that case which it reaches."""


def missed_corrections(book: FilledBook, failures: Sequence[Sequence[Comparison]]) -> Iterator[MissedCorrection]:
    """`failures` are by case. A correction that leaves this bridge's results alone is not named."""
    if not any(failures):
        return
    for correction in book.name.corrections():
        if not _predates(book, correction):
            continue
        named = set(filter(correction.names, book.doc.graph.results))
        reach = reach_of(correction, book.doc)
        # A check that the book lacks cannot disagree itself. It shows only in what follows from it.
        signs = named if all(map(book.has_key, named)) else reach
        for case, wrong in enumerate(failures):
            if any(item.key in signs for item in wrong):
                yield MissedCorrection(correction, case, [item for item in wrong if item.key in reach])
                break


def reach_of(correction: Correction, doc: Document) -> set[str]:
    """The keys that it names, and those of all that is calculated from them."""
    cells = [cell for key, result in doc.graph.results.items() if correction.names(key) for cell in result.span.cells]
    # The summary's keys are on copies, while the calculation goes on from the originals.
    originals = [cell.expr for cell in cells if cell.id.startswith("summary/") and isinstance(cell.expr, Cell)]
    return set(dependent_results(doc, (cell.id for cell in (*cells, *originals))))


def _predates(book: FilledBook, correction: Correction) -> bool:
    if book.is_current:
        return False
    written, corrected = release_order(book.identity.version), release_order(correction.release)
    # One number covers many commits. A book that bears it may have the correction, and be wrong by an edit.
    return written < corrected or (written == corrected and is_as_written(book))
