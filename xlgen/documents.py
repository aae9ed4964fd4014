"""Layouts that are kept, for work that comes back to the same book."""

from functools import lru_cache

from xlgen.calc.document import Document
from xlgen.names import BookName


@lru_cache(maxsize=12)
def document_of(name: BookName) -> Document:
    return name.lay_out()
