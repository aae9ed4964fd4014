"""What to call an item of a book in a report."""

import re

from xlgen.calc.document import Document
from xlgen.text import Lang, say


class Labels:
    """By identity or by key. What this release's layout does not know is called by its identity."""

    def __init__(self, doc: Document | None, lang: Lang) -> None:
        self._known: dict[str, str] = {}
        if doc is not None:
            for cell in (*doc.inputs, *doc.graph.cells):
                self._known[cell.id] = f"{say(cell.label, lang)} {cell.symbol}".strip()
            self._known |= {key: self._known[result.span.rows[0][0].id] for key, result in doc.graph.results.items()}

    def __getitem__(self, id: str) -> str:
        names = id, re.sub(r":\w+(#\d+)?$", "", id), id.partition("[")[0]
        return next((self._known[name] for name in names if self._known.get(name)), id)
