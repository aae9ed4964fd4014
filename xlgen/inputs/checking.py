"""Given inputs checked against a document: keys, values, and the rules between them."""

from collections.abc import Collection, Container, Iterator, Mapping, Sequence

from xlgen.calc.confirmation import BASIS, SOURCE
from xlgen.calc.document import Document
from xlgen.calc.domains import FreeText, InputValue
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import precedents
from xlgen.calc.graph import Rule
from xlgen.calc.inputs import Field, Input
from xlgen.calc.origin import INFERRED
from xlgen.calc.rounding import general
from xlgen.errors import InputError, suggestion
from xlgen.inputs.cleaning import Unfit, cleaned, plain
from xlgen.inputs.entries import Entry
from xlgen.inputs.lists import items_of, length_in_words
from xlgen.inputs.origins import is_as_recorded, marked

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
    return _with_defaults_marked(doc, inputs, given)


def _with_defaults_marked(doc: Document, inputs: Inputs, given: Collection[str]) -> Inputs:
    """In a re-designed bridge, what was left out must not pass for given."""
    if not any(key.endswith(INFERRED) for key in given):
        return inputs
    return marked(inputs, (cell.id for cell in doc.inputs.origins if cell.id not in given))


def typed(doc: Document, entries: Sequence[Entry]) -> Inputs:
    """Only the inputs that are given, each checked on its own."""
    return {key: value for key, (value, _) in _typed(doc, entries, as_typed=False)}


def _typed(doc: Document, entries: Sequence[Entry], as_typed: bool) -> Iterator[tuple[str, tuple[InputValue, str]]]:
    cells, values = {cell.key: cell for cell in doc.inputs}, Inputs()
    latest = _latest(doc, cells, entries)
    for key, value, place in (entry for entry in latest if not entry.key.endswith(INFERRED)):
        cell = _SOURCE_TEXT if key.endswith(SOURCE) else cells[key.removesuffix(BASIS)]
        try:
            values[key] = cleaned(cell, value, as_typed)
        except Unfit as error:
            raise InputError(
                f"{place}: {key} is {shown(value)}, but must be {cell.allowed.en}{error.reason}."
            ) from None
        yield key, (values[key], place)
    for key, value, place in (entry for entry in latest if entry.key.endswith(INFERRED)):
        cell = cells[key.removesuffix(INFERRED)]
        record = _record(cell, value, as_typed)
        present = values.get(cell.key, record)
        if is_as_recorded(present, record):  # a record that was typed over is dropped
            yield key, (present, place)


def _latest(doc: Document, cells: Mapping[str, Input], entries: Sequence[Entry]) -> list[Entry]:
    """The last entry of each key. A value from a later place is given, even if it is the one that was inferred."""
    records, latest = {cell.id for cell in doc.inputs.records}, dict[str, Entry]()
    spelt: dict[str, str] = {}
    for given in entries:
        entry = under_current_key(doc, given)
        if entry.key.endswith(INFERRED) and entry.key not in records:
            continue  # only a comment, on an input that is never inferred
        for item in [entry] if entry.key in records else _items(doc, cells, entry):
            earlier, spelling = latest.get(item.key), given.key
            if earlier and item.key in cells and _are_two_spellings(doc, spelt[item.key], spelling):
                _require_agreement(cells[item.key], earlier._replace(key=spelt[item.key]), item._replace(key=spelling))
            latest[item.key], spelt[item.key] = item, spelling
            if latest.get(item.key + INFERRED, item).place != item.place:
                del latest[item.key + INFERRED]
    return list(latest.values())


def under_current_key(doc: Document, entry: Entry) -> Entry:
    key = plain(entry.key).lower()
    current = doc.inputs.aliases.current(key)
    return entry if current == key else entry._replace(key=current)


def _are_two_spellings(doc: Document, *keys: str) -> bool:
    """An item may follow its own list, under a former key as under today's."""
    shorter, longer = sorted((plain(key).lower() for key in keys), key=len)
    is_item = longer.removeprefix(f"{shorter}_").isdecimal()
    return shorter != longer and not is_item and (shorter in doc.inputs.aliases or longer in doc.inputs.aliases)


def _require_agreement(cell: Input, first: Entry, second: Entry) -> None:
    """A later place may replace a value under either key, as --set does that of a file."""
    if first.place == second.place and _record(cell, first.value, False) != _record(cell, second.value, False):
        raise InputError(
            f"{first.place}: {first.key} and {second.key} name one input, {cell.key}, but give it "
            f"{shown(first.value)} and {shown(second.value)}. Give only one of them."
        )


def _record(cell: Input, value: object, as_typed: bool) -> InputValue:
    try:
        return cleaned(cell, value, as_typed)
    except Unfit:
        return None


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
        try:
            items = items_of(target, entry.value)
        except Unfit as error:
            raise InputError(
                f"{entry.place}: {key} is {shown(entry.value)}, but must be a list of {length_in_words(target)} for "
                f"{doc.name}{error.reason}. Its items are {key}_1 and so on."
            ) from None
        yield from (Entry(cell.key, item, entry.place) for cell, item in zip(target, items, strict=True))
    elif key in doc.graph.results or key in doc.result_aliases:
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
