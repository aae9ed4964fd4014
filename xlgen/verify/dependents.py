"""Which reported results a change to some cells can reach."""

from collections.abc import Iterable

from xlgen.calc.document import Document
from xlgen.calc.expr import cells_in


def dependent_results(doc: Document, ids: Iterable[str]) -> list[str]:
    """The keys of those cells, and of all that is calculated from them."""
    flags = {guard.flag for guard in doc.summary.guards}
    through = set(doc.graph.cells) - flags  # by way of the guards, every verdict depends on every cell
    reached = set(ids)
    for cell in doc.graph.cells:
        if cell in through and cell.expr is not None and any(used.id in reached for used in cells_in(cell.expr)):
            reached.add(cell.id)
    return [key for key, result in doc.graph.results.items() if any(cell.id in reached for cell in result.span.cells)]
