"""The terms of glossary.toml, which the books and the manual share."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.resources import files

from xlgen.calc import T
from xlgen.errors import LayoutError, suggestion


@dataclass(frozen=True)
class Entry:
    topic: str
    ja: str
    en: str
    meaning: str
    symbol: str = ""
    replaces: Sequence[str] = ()


_FILE = tomllib.loads(files("xlgen_layouts").joinpath("glossary.toml").read_text(encoding="utf-8"))
VAGUE: list[str] = _FILE.pop("vague")
ENTRIES = {key: Entry(topic, **fields) for topic, terms in _FILE.items() for key, fields in terms.items()}


def term(key: str) -> T:
    """A term as a label or a title. Its key is its id."""
    if key not in ENTRIES:
        raise LayoutError(f"the glossary has no term {key}.{suggestion(key, ENTRIES)}")
    return T(ENTRIES[key].ja, ENTRIES[key].en, id=key)


def part_term(key: str) -> T:
    """A term as the second part of a label, as in "Edge girder: dead load"."""
    whole = term(key)
    return T(whole.ja, whole.en[0].lower() + whole.en[1:], id=key)
