"""Given inputs checked against a document: keys, values, and the rules between them."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence

from xlgen.calc.confirmation import BASIS, SOURCE
from xlgen.calc.document import Document
from xlgen.calc.domains import FreeText, InputValue
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import precedents
from xlgen.calc.graph import Rule
from xlgen.calc.inputs import Field, Input
from xlgen.calc.rounding import general
from xlgen.errors import InputError, suggestion
from xlgen.inputs.cleaning import Unfit, cleaned, plain
from xlgen.inputs.entries import Entry

Inputs = dict[str, InputValue]
"""By key. The items of a list have their own keys, such as upper_steel_1."""

_MOST_NAMED = 6
_SOURCE_TEXT = Input(Field("source", "", "", FreeText(), optional=True), "source", "", None)


def checked(doc: Document, entries: Sequence[Entry], as_typed: bool = False) -> Inputs:
    """Every input of the document. A later entry replaces an earlier one, and what is left out takes its default."""
    defaults: Inputs = doc.inputs.defaults
    given = dict(_typed(doc, entries, as_typed))
    inputs = defaults | {key: value for key, (value, _) in given.items()}
    if rule := broken_rule(doc, inputs):
        changed = {key: place for key, (value, place) in given.items() if value != defaults.get(key)}
        message = RuleMessage(rule)
        place = next((f"{changed[key]}: " for key in message.keys if key in changed), "")
        raise InputError(place + message.text(inputs, changed))
    return inputs


def typed(doc: Document, entries: Sequence[Entry]) -> Inputs:
    """Only the inputs that are given, each checked on its own."""
    return {key: value for key, (value, _) in _typed(doc, entries, as_typed=False)}


def _typed(doc: Document, entries: Sequence[Entry], as_typed: bool) -> Iterator[tuple[str, tuple[InputValue, str]]]:
    cells, records = {cell.key: cell for cell in doc.inputs}, {cell.id for cell in doc.inputs.records}
    items = (item for entry in entries for item in ([entry] if entry.key in records else _items(doc, cells, entry)))
    for key, value, place in {item.key: item for item in items}.values():
        cell = _SOURCE_TEXT if key.endswith(SOURCE) else cells[key.removesuffix(BASIS)]
        try:
            yield key, (cleaned(cell, value, as_typed), place)
        except Unfit as error:
            raise InputError(
                f"{place}: {key} is {shown(value)}, but must be {cell.allowed.en}{error.reason}."
            ) from None


def broken_rule(doc: Document, inputs: Inputs) -> Rule | None:
    values = Values({cell: inputs[cell.key] for cell in doc.inputs})
    return next((rule for rule in doc.summary.rules if values[rule.condition] != 1), None)


def nested(doc: Document, inputs: Inputs) -> dict[str, InputValue | list[InputValue]]:
    """Each list under its one key."""
    keyed = doc.inputs.keyed.items()
    return {key: [inputs[c.key] for c in entry] if isinstance(entry, list) else inputs[key] for key, entry in keyed}


def shown(value: object) -> str:
    if value is None or value == "":
        return "blank"
    text = general(value) if isinstance(value, float) else repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= 60 else text[:57] + "..."


def _items(doc: Document, cells: Mapping[str, Input], entry: Entry) -> Iterator[Entry]:
    key = plain(entry.key).lower()
    target = doc.inputs.keyed.get(key)
    if key in cells:
        yield entry._replace(key=key)
    elif isinstance(target, list):
        items = re.split("[,、]", plain(entry.value).strip("[]")) if isinstance(entry.value, str) else entry.value
        if not isinstance(items, list | tuple) or len(items) != len(target):
            raise InputError(
                f"{entry.place}: {key} is {shown(entry.value)}, but must be a list of {len(target)} for {doc.name}. "
                f"Its items are {key}_1 and so on."
            )
        yield from (Entry(cell.key, item, entry.place) for cell, item in zip(target, items, strict=True))
    elif key in doc.graph.results:
        raise InputError(f"{entry.place}: {key} is a result of {doc.name}, not an input.")
    else:
        hint = suggestion(key, [*doc.inputs.keyed, *cells]) or f" `xlgen inputs {doc.name}` lists the keys."
        raise InputError(f"{entry.place}: {doc.name} has no input {shown(entry.key)}.{hint}")


class RuleMessage:
    def __init__(self, rule: Rule) -> None:
        self._rule, self.keys = rule, [cell.key for cell in precedents(rule.condition) if isinstance(cell, Input)]

    def text(self, inputs: Inputs, changed: Container[str]) -> str:
        """Names the inputs behind the rule, those that were changed first."""
        keys = sorted(self.keys, key=lambda key: key not in changed)[:_MOST_NAMED]
        return f"{self._rule.message.en} ({', '.join(f'{key} = {shown(inputs[key])}' for key in keys)})."
