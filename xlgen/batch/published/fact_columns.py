"""Which columns of a register give each fact: the id, the type, the year, the length and so on."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from xlgen.batch.published.glossary import OwnTerms, bare, glossary
from xlgen.batch.reading.headings import Heading, name_and_unit
from xlgen.batch.tables import Table
from xlgen.calc.units import M, Unit
from xlgen.errors import FileError, suggestion
from xlgen.inputs.typed_units import COUNTERS, unit_named
from xlgen.text import T

GRADES = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "1": 1, "2": 2, "3": 3, "4": 4}
LENGTHS = ("length", "span", "roadway", "width", "total_width")
_MARK_COLUMN = re.compile(rf"(.*?)({'|'.join(GRADES)})")


class Match(NamedTuple):
    fact: str
    rank: int
    """Its place among the fact's usual headers."""
    unit: Unit | None = None
    grade: int | None = None
    """What a mark in the column stands for."""


@dataclass(frozen=True)
class FactColumn:
    at: int
    title: str
    unit: Unit | None = None
    grade: int | None = None


FactColumns = dict[str, list[FactColumn]]
"""By fact, the best first."""


class Matcher:
    def __init__(self, own: OwnTerms) -> None:
        self.own = own
        self._mapped = {
            bare(title): (key, rank) for key, titles in own.columns.items() for rank, title in enumerate(titles)
        }

    def role_of(self, heading: Heading) -> str | None:
        found = self.match(heading)
        return found.fact if found else None

    def match(self, heading: Heading) -> Match | None:
        """For a column that --columns maps to an input, the fact is the input's key."""
        name, unit = name_and_unit(heading.label)
        for text in heading.title, *heading.readings, name:
            if bare(text) in self._mapped:
                fact, rank = self._mapped[bare(text)]
                is_marks = fact == "grade" and len(self.own.columns[fact]) == 4
                return Match(fact, rank, unit_named(unit), rank + 1 if is_marks else None)
        is_another_part = heading.group.startswith(tuple(glossary().get("other_parts", ())))
        for reading in heading.readings[: 1 if is_another_part else None]:
            if (found := _usual(reading)) and found.fact not in self.own.columns:
                return found
        return None

    def columns(self, path: Path, table: Table) -> tuple[FactColumns, list[T]]:
        """With a note on each header that is there twice, since neither is used."""
        headings = table.header.headings
        matches = {at: found for at, heading in enumerate(headings) if (found := self.match(heading))}
        self._require_mapped(path, headings, set(matches.values()))
        copies = Counter(found._replace(unit=None) for found in matches.values())
        columns: FactColumns = defaultdict(list)
        notes = []
        for at, found in sorted(matches.items(), key=lambda item: item[1].rank):
            if copies[found._replace(unit=None)] == 1:
                columns[found.fact].append(FactColumn(at, headings[at].title, found.unit, found.grade))
            elif found.fact in ("id", "book") and not columns[found.fact]:
                raise FileError(f"{path} has the column {headings[at].label} twice.")
            else:
                notes.append(_TWICE.format(headings[at].title, found.fact))
        first_is_untitled = not headings[0].label and 0 not in matches
        if not columns["id"] and "id" not in self.own.columns and first_is_untitled:
            columns["id"] = [FactColumn(0, headings[0].title)] * any(row.cells[0] is not None for row in table.rows)
        for fact in "id", "book", "name":
            del columns[fact][1:]
        return {fact: own for fact, own in columns.items() if own}, notes

    def _require_mapped(self, path: Path, headings: list[Heading], matches: set[Match]) -> None:
        found = {(match.fact, match.rank) for match in matches}
        for fact, titles in self.own.columns.items():
            for title in (title for rank, title in enumerate(titles) if (fact, rank) not in found):
                hint = suggestion(title, (heading.title for heading in headings))
                raise FileError(f"{self.own.path}: {fact} is {title!r}, but {path} has no such column.{hint}")


_TWICE = T(
    "列 {} と同じ見出しがほかにもあるので、{} には使っていない。--columns で選ぶこと。",
    "The column {} is not used for the {}, since another has the same header. Choose one with --columns.",
)


def is_fact(key: str) -> bool:
    return key in glossary()["headers"]


@cache
def _usual(label: str) -> Match | None:
    if found := next(_named(label), None):
        return found
    name, remark = name_and_unit(label)
    unit = unit_named(remark)
    for found in _named(name) if remark else ():
        if unit and unit.dimension == M.dimension and found.fact in LENGTHS:
            return found._replace(unit=unit)
        if remark.lower() in {*COUNTERS, *glossary().get("remarks", ())}:
            return found
    if marks := _MARK_COLUMN.fullmatch(bare(label)):
        graded = (found._replace(grade=GRADES[marks[2]]) for found in _named(marks[1]) if found.fact == "grade")
        return next(graded, None)
    return None


def _named(name: str) -> Iterator[Match]:
    whole, endings = _headers()
    word = bare(name)
    if word in whole:
        yield whole[word]
    yield from (found for ending, found in endings.items() if word.endswith(ending))


@cache
def _headers() -> tuple[dict[str, Match], dict[str, Match]]:
    """Those that are matched whole, and those that may follow a prefix."""
    whole, endings = dict[str, Match](), dict[str, Match]()
    for fact, headers in glossary()["headers"].items():
        for rank, header in enumerate(headers):
            (endings if header.startswith("*") else whole).setdefault(bare(header.lstrip("*")), Match(fact, rank))
    return whole, endings
