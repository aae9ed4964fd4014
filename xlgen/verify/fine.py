"""A book's main forces beside those of a finer model, and whether sheet 0 warns of those that miss the standard."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import Any

import numpy as np

from xlgen.errors import FileError
from xlgen.finer import MOST_OVER, MOST_UNDER, NAMED, WARNING_OPENS, MainForce, Miss, Results
from xlgen.inputs.checking import Inputs, nested
from xlgen.inputs.filled_book import FilledBook
from xlgen.names import BookName
from xlgen.text import Lang, T, say
from xlgen.verify.engines import Cells

_ROUND_OFF = 1e-9


@dataclass(frozen=True)
class HeldForce:
    subject: str
    unit: str
    book: float
    finer: float
    distance: float
    """Relative. It is negative where the book has less than the finer model, which is the unsafe side."""
    governs: bool
    warnings: tuple[Miss, ...]
    """The ways in which sheet 0 says that this force may be off."""
    limit: float | None = None
    overturns_ok: bool = False
    """The book's verdict is OK, but the finer model's force is over the limit."""

    @property
    def is_safe(self) -> bool:
        return self.distance > -_ROUND_OFF

    @property
    def miss(self) -> Miss | None:
        """None within the standard, and for a force that is not held to it."""
        if not self.governs or -MOST_UNDER <= self.distance <= MOST_OVER:
            return None
        return "high" if self.distance > 0 else "low"

    @property
    def is_finding(self) -> bool:
        """A warning that a force may be too high does not excuse one that is too low."""
        return self.miss is not None and self.miss not in self.warnings


def held_in_book(book: FilledBook, inputs: Inputs, cells: Cells) -> list[HeldForce]:
    """`cells` are those of the saved book, recalculated with these inputs."""
    typed = set(book.addresses.values())
    input_sheets = {address.sheet for address in typed}
    notices = [
        value
        for address, value in cells.items()
        if isinstance(value, str) and address.sheet in input_sheets and address not in typed
    ]
    return held_forces(book.name, nested(book.doc, inputs), _SavedResults(book, cells), notices, book.identity.lang)


@dataclass(frozen=True)
class _SavedResults:
    book: FilledBook
    cells: Cells

    def __getitem__(self, key: str) -> Any:
        area = self.book.saved.names.get(key)
        result = self.book.doc.graph.results[key]
        items = [self.cells.get(address) for address in area.cells] if area else []
        if len(items) != len(result.span.cells) or not all(isinstance(item, float) for item in items):
            raise FileError(
                f"{self.book.saved.path} cannot be held against the finer model, since its result {key} is missing "
                "or is no number. Verify it without --fine to see why."
            )
        if result.shape == "matrix":
            return np.reshape(np.array(items), (len(result.span.rows), -1)).tolist()
        return items if result.shape == "list" else items[0]


def held_forces(
    name: BookName, inputs: Mapping[str, Any], results: Results, notices: Iterable[str], lang: Lang
) -> list[HeldForce]:
    """`inputs` are nested as for the solver. `notices` are the texts that sheet 0 shows, in the language `lang`."""
    forces: list[MainForce] = resolve_name(name.type.finer_model)(name.type.code, name.count, name.edition, inputs)
    shown = list(notices)
    return [_held(force, results, tuple(_warnings(force.name, shown, lang))) for force in forces]


def _held(force: MainForce, results: Results, warnings: tuple[Miss, ...]) -> HeldForce:
    book = float(force.in_book(results))
    distance = (book - force.finer) / abs(force.scale or force.finer)
    subject = force.name.en[0].upper() + force.name.en[1:]
    limit = None if force.limit is None else float(force.limit(results))
    is_over = limit is not None and force.finer > limit * (1 + _ROUND_OFF)
    overturns_ok = is_over and bool(results["max_ratio"] <= 1 + _ROUND_OFF)
    return HeldForce(subject, force.unit, book, force.finer, distance, force.governs, warnings, limit, overturns_ok)


def _warnings(name: T, notices: list[str], lang: Lang) -> Iterator[Miss]:
    """They are read from the words on the sheet, so a book that has lost its warning, or never had it, has none."""
    for miss, opens in WARNING_OPENS.items():
        opening = say(opens, lang)
        before, after = say(NAMED, lang).split("{}")
        lists = (text.removeprefix(opening) for text in notices if text.startswith(opening))
        if any(before + say(name, lang) in names.split(after) for names in lists):
            yield miss
