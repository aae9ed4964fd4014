"""Given inputs checked against a document: keys, values, and the rules between them."""

from collections.abc import Iterable, Iterator, Mapping

from xlgen.calc.document import Document
from xlgen.calc.domains import InputValue
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import precedents
from xlgen.calc.graph import Rule
from xlgen.calc.inputs import Input
from xlgen.calc.rounding import general
from xlgen.errors import InputError, suggestion
from xlgen.inputs.cleaning import Unfit, cleaned, plain
from xlgen.inputs.entries import Entry

Inputs = dict[str, InputValue]
"""By key. The items of a list have their own keys, such as upper_steel_1."""

_MOST_NAMED = 6


def checked(doc: Document, entries: Iterable[Entry], as_typed: bool = False) -> Inputs:
    """Every input of the document. A later entry replaces an earlier one, and what is left out takes its default."""
    cells = {cell.key: cell for cell in doc.inputs}
    given = {item.key: item for entry in entries for item in _items(doc, cells, entry)}
    inputs: Inputs = {key: cell.default for key, cell in cells.items()}
    for key, value, place in given.values():
        try:
            inputs[key] = cleaned(cells[key], value, as_typed)
        except Unfit:
            raise InputError(f"{place}: {key} is {shown(value)}, but must be {cells[key].allowed.en}.") from None
    if rule := broken_rule(doc, inputs):
        raise InputError(
            _rule_message(rule, inputs, {key: given[key].place for key in given if inputs[key] != cells[key].default})
        )
    return inputs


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
        items = plain(entry.value).strip("[]").split(",") if isinstance(entry.value, str) else entry.value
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


def _rule_message(rule: Rule, inputs: Inputs, changed: Mapping[str, str]) -> str:
    """Names the inputs behind the rule, those that were changed first."""
    keys = [cell.key for cell in precedents(rule.condition) if isinstance(cell, Input)]
    keys = sorted(keys, key=lambda key: key not in changed)[:_MOST_NAMED]
    place = f"{changed[keys[0]]}: " if keys and keys[0] in changed else ""
    return f"{place}{rule.message.en} ({', '.join(f'{key} = {shown(inputs[key])}' for key in keys)})."
