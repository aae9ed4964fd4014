"""Inputs as they were given, before they are checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from xlgen.names import BookName
from xlgen.text import Lang


class Entry(NamedTuple):
    key: str
    value: object
    place: str
    """Where it was given, for messages: a file, a cell or an option."""


@dataclass
class Given:
    entries: list[Entry]
    book: BookName | None = None
    lang: Lang | None = None
    notes: list[str] = field(default_factory=list)
    """What the user should know of how they were read."""


def entries_of(values: Mapping[str, object], place: str) -> list[Entry]:
    return [Entry(key, value, place) for key, value in values.items()]
