"""What registers call their columns and their types. It is data, which layouts offer through an entry point."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

from xlgen.errors import FileError
from xlgen.inputs.cleaning import folded, plain
from xlgen.inputs.toml_file import load_toml

ENTRY_POINT_GROUP = "xlgen.registers"
_OWN = {"headers": {"id": ["id", "管理番号"], "book": ["book", "ブック"]}}


@cache
def glossary() -> Mapping[str, Any]:
    """Every installed file as one. Their tables are merged, and their lists joined."""
    merged: dict[str, Any] = _OWN
    for point in sorted(entry_points(group=ENTRY_POINT_GROUP), key=lambda point: point.name):
        for file in point.load():
            merged = _merged(merged, tomllib.loads(file.read_text(encoding="utf-8")))
    return merged


def _merged(old: Any, new: Any) -> Any:
    if isinstance(old, dict):
        return old | {key: _merged(old.get(key), value) for key, value in new.items()}
    return old + new if isinstance(old, list) else new


def input_for(fact: str) -> str:
    """The key of the input that takes it."""
    return str(glossary().get("inputs", {}).get(fact, fact))


def is_span(key: str) -> bool:
    return key == input_for("span") or key.rpartition("_")[0] == input_for("spans")


def bare(text: str) -> str:
    """For matching headers and spellings."""
    return re.sub(r"[()\[\]【】〔〕・.:/、,]", "", folded(text))


@dataclass(frozen=True)
class OwnTerms:
    """The file of --columns: one register's own headers and spellings."""

    path: Path | None = None
    columns: dict[str, list[str]] = field(default_factory=dict)
    """Headers, by what they hold: a fact such as length, or an input's key. With none, no column gives it."""
    types: dict[str, str] = field(default_factory=dict)
    """By its bare spelling, a usual spelling, a national code or a book's type."""


def read_own_terms(path: Path) -> OwnTerms:
    values = load_toml(path)
    types, columns = values.pop("types", {}), values.pop("columns", {})
    if not (isinstance(types, dict) and isinstance(columns, dict)) or not (types or columns or values):
        raise FileError(
            f'{path} needs the table [columns], as in length = "長さ", or [types], as in "床版" = "RC床版".'
        )
    headers = {}
    for key, given in (values | columns).items():
        titles = given if isinstance(given, list) else [given]
        if not all(isinstance(title, str) for title in titles):
            raise FileError(
                f'{path}: {key} must be a header in quotation marks, as in {key} = "長さ", or a list of them.'
            )
        headers[plain(key).lower()] = [title for title in titles if title.strip()]
    if unfit := [key for key, value in types.items() if type(value) not in (str, int)]:
        raise FileError(f'{path}: the type {unfit[0]} must be a spelling, a code or a book, as in "RC床版" or "RCBAN".')
    return OwnTerms(path, headers, {bare(key): str(value) for key, value in types.items()})
