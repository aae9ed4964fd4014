"""From a book's name to its document."""

from functools import lru_cache

from xlgen.calc.document import Document
from xlgen.names import BookName


def laid_out(name: BookName) -> Document:
    document: Document = name.lay_out()
    return document


@lru_cache(maxsize=12)
def document_of(name: BookName) -> Document:
    """A document that is kept, for work that comes back to the same book."""
    return laid_out(name)
