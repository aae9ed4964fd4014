"""The cells of a book in which mistakes are planted."""

from collections.abc import Iterator, Set

from xlgen.calc.document import Document
from xlgen.calc.expr import Cell, Converted, cells_in


def pool(doc: Document, *, steps: bool, guards: bool) -> list[Cell]:
    """In the order of the calculation. `mutation_run` says what the two options mean."""
    left_out = set() if guards else _guards(doc)
    if not steps:
        return _feeding_results(doc, stopping_at=left_out)
    left_out |= _compared(doc)
    feeding = _feeding_results(doc, stopping_at=set())
    return [cell for cell in feeding if cell not in left_out and _linked_to(cell) is None]


def _guards(doc: Document) -> set[Cell]:
    """The flag and the message of each input and of each `require`, and the count of those flags."""
    return {doc.summary.faults, *(cell for guard in doc.summary.guards for cell in (guard.flag, guard.message))}


def _reported(doc: Document) -> set[Cell]:
    return {cell for result in doc.graph.results.values() for cell in result.span.cells}


def _feeding_results(doc: Document, stopping_at: Set[Cell]) -> list[Cell]:
    wanted = _reported(doc)
    for cell in reversed(doc.graph.cells):
        if cell in wanted and cell.expr is not None:
            wanted.update(used for used in cells_in(cell.expr) if used not in stopping_at)
    return [cell for cell in doc.graph.cells if cell in wanted]


def _compared(doc: Document) -> set[Cell]:
    """The reported cells, and those whose value a reported cell merely repeats."""
    # The summary repeats a live-load factor inside a test for bad input, so that copy is no bare link.
    factors = {check.live_load_factor for check in doc.graph.checks if isinstance(check.live_load_factor, Cell)}
    return {source for cell in _reported(doc) | factors for source in _with_sources(cell)}


def _with_sources(cell: Cell) -> Iterator[Cell]:
    yield cell
    if (source := _linked_to(cell)) is not None:
        yield from _with_sources(source)


def _linked_to(cell: Cell) -> Cell | None:
    """The cell that this one repeats, in the same unit or another."""
    formula = cell.expr.args[0] if isinstance(cell.expr, Converted) else cell.expr
    return formula if isinstance(formula, Cell) else None
