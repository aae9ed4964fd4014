"""The making of one book. It needs no file of the caller's, so any process or machine can do it."""

import json
import tempfile
import threading
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from xlgen.batch.folder import digest
from xlgen.building import book_bytes
from xlgen.catalogue import parse_name
from xlgen.documents import document_of
from xlgen.errors import EngineError
from xlgen.inputs.checking import Inputs
from xlgen.release import VERSION
from xlgen.text import Lang
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.plan import Plan

_ONE_AT_A_TIME = threading.Lock()  # a Dask worker has threads, and XlsxWriter's warnings are caught process-wide


class Job(NamedTuple):
    book: str
    layout: str
    given: Inputs
    lang: Lang
    demo: bool
    verify: bool

    @property
    def request(self) -> str:
        """What settles the book's bytes."""
        return digest(json.dumps([self.book, self.layout, self.given, self.lang, self.demo], sort_keys=True).encode())


class Made(NamedTuple):
    content: bytes
    disagreement: str | None
    """Empty if the solver agrees, and None if it was not asked."""


@lru_cache(maxsize=1000)
def layout_of(book: str) -> str:
    return f"{VERSION} {Plan(document_of(parse_name(book)), Identity(book, 'en')).fingerprint}"


def make(job: Job) -> Made:
    with _ONE_AT_A_TIME:
        if layout_of(job.book) != job.layout:
            raise EngineError(f"A worker has another release of xlgen, {VERSION}. Install the same one everywhere.")
        doc = document_of(parse_name(job.book))
        inputs = doc.inputs.defaults | job.given
        content, _ = book_bytes(doc, inputs, job.lang, job.demo)
        if not job.verify:
            return Made(content, None)
        return Made(content, _disagreement(book_bytes(doc, inputs, job.lang)[0] if job.demo else content))


def _disagreement(content: bytes) -> str:
    from xlgen.verify.cross_check import verify_book

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "book.xlsx")
        path.write_bytes(content)
        failures = verify_book(path, engine="ironcalc", audit=False).cases[0].failures
    return "".join(f"The solver has {item.result} = {item.solver}, and the book {item.book}." for item in failures[:1])
