"""The spans and widths that a type's books really take."""

from functools import cache

import numpy as np

from xlgen.calc.document import Document
from xlgen.calc.domains import Number
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import precedents
from xlgen.calc.inputs import Input
from xlgen.documents import document_of
from xlgen.names import BookName, BookType

_STEP = 0.05


@cache
def limits_of(kind: BookType, edition: str) -> dict[str, tuple[float, float]]:
    """By key, in m. A rule may narrow an input's own range, as the number of trucks abreast narrows the width."""
    doc = document_of(BookName(kind, kind.usual_count, edition))
    limits = {}
    for key, keys in ("span", ("span", "spans")), ("roadway_width", ("roadway_width",)):
        for entry in (doc.inputs.keyed[own] for own in keys if own in doc.inputs.keyed):
            limits[key] = _allowed(doc, entry if isinstance(entry, list) else [entry])
    return limits


def _allowed(doc: Document, cells: list[Input]) -> tuple[float, float]:
    domain = cells[0].field.domain
    assert isinstance(domain, Number)
    tried = np.arange(domain.low, domain.high + _STEP / 2, _STEP).round(2)
    values = Values({cell: tried if cell in cells else cell.default for cell in doc.inputs})
    allowed = np.ones(len(tried), dtype=bool)
    for rule in doc.graph.rules:
        behind = {cell for cell in precedents(rule.condition) if isinstance(cell, Input) and not cell.field.citation}
        if behind <= set(cells):
            allowed &= values[rule.condition] == 1
    return float(tried[allowed].min()), float(tried[allowed].max())
