"""A record under today's keys, so that a renamed input or result is no difference."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TypeVar

from xlgen.calc.document import Document
from xlgen.verify.record import Record
from xlgen.xlsx.content import Content, Formula

_Item = TypeVar("_Item")
_LAST_WORD = re.compile(r"\b\w+\b(?!/)")
"""A word of an identity or a formula that is no heading."""


def under_current_keys(record: Record, doc: Document) -> Record:
    """Keys stand inside identities, references and messages too. Both sides of a comparison must go through this."""
    inputs, results = doc.inputs.aliases, doc.result_aliases
    keys = doc.check_aliases | results | inputs
    if not keys:
        return record

    def result_key(name: str) -> str:
        key, bracket, item = name.partition("[")
        return results.current(key) + bracket + item

    def respelt(text: str) -> str:
        return _LAST_WORD.sub(lambda word: keys.get(word[0], word[0]), text)

    def content(item: Content) -> Content:
        if isinstance(item, Formula):
            return replace(item, text=respelt(item.text))
        return respelt(item) if isinstance(item, str) else item

    formulas = record.formulas and {id: content(item) for id, item in _renamed(record.formulas, respelt).items()}
    return replace(
        record,
        inputs=_renamed(record.inputs, inputs.current),
        results=_renamed(_without_copies(record.results, result_key), result_key),
        formulas=formulas,
        cells=_renamed(record.cells, respelt),
    )


def _without_copies(results: Mapping[str, Content], rename: Callable[[str], str]) -> dict[str, Content]:
    """A book names a result under each key that it has had. One of them is kept, and any whose value differs."""
    kept = {name: value for name, value in results.items() if rename(name) == name}
    values = dict(kept)
    for name, value in results.items():
        if rename(name) not in values or values[rename(name)] != value:
            kept[name] = value
            values.setdefault(rename(name), value)
    return {name: value for name, value in results.items() if name in kept}


def _renamed(items: Mapping[str, _Item], rename: Callable[[str], str]) -> dict[str, _Item]:
    """No item takes the place of another."""
    renamed: dict[str, _Item] = {}
    for name, item in items.items():
        new = rename(name)
        renamed[name if new in items or new in renamed else new] = item
    return renamed
