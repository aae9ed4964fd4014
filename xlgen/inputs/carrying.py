"""Carrying a bridge over to another book: another edition, type or count."""

from collections.abc import Iterable, Mapping

from xlgen.calc.document import Document
from xlgen.calc.domains import Choice, InputValue
from xlgen.calc.inputs import Input, InputTable
from xlgen.calc.origin import INFERRED
from xlgen.inputs.checking import Inputs, shown
from xlgen.inputs.entries import Entry, Given
from xlgen.inputs.origins import inferred_keys


def carried(inputs: Inputs, source: Document, target: Document, place: str, whole: bool = True) -> Given:
    """Geometry, sections and materials stay, in the target's units. Code values stay within one edition only.

    What was inferred stays so, and in such a bridge so is whatever falls to the target's default.

    `whole` is false for a few changes, of which the inputs that they leave alone need no mention.
    """
    cells, same_code = {cell.key: cell for cell in target.inputs}, source.name.edition == target.name.edition
    entries, lost, replaced, notes = [], [], [], []
    for cell in (cell for cell in source.inputs if cell.key in inputs):
        value, new = inputs[cell.key], _counterpart(cell.key, source, target, cells)
        if cell.field.citation and not (same_code and new is not None):
            replaced += [cell] * (value != cell.default or not whole)
        elif new is None or new.field.context != cell.field.context:
            lost.append(cell)
        elif not new.allows(converted := _converted(value, cell, new)):
            notes.append(f"Not carried: {cell.key} = {shown(value)}, since here it must be {new.allowed.en}.")
        else:
            entries.append(Entry(new.key, converted, place))
            if isinstance(new.field.domain, Choice) and value in new.field.domain.nearest:
                notes.append(
                    f"{value} is not in {target.name.edition}, and is taken as {converted}: check that this is safe."
                )
    given = {entry.key for entry in entries}
    records = {cell.id for item in target.inputs.confirmations.values() for cell in item.defaults}
    entries += [Entry(key, value, place) for key, value in inputs.items() if same_code and key in records]
    fresh = [cell for cell in target.inputs if whole and not cell.field.citation and cell.key not in given]
    if inferred := inferred_keys(inputs):
        renamed = {new.key for key in inferred if (new := _counterpart(key, source, target, cells)) is not None}
        unknown = {key: value for key, value, _ in entries if key in renamed}
        unknown |= {cell.key: cell.default for cell in fresh}
        entries += [Entry(key + INFERRED, value, place) for key, value in unknown.items()]
    notes += _note(f"Not carried, since {target.name} has no such input or means another thing by it", source, lost)
    notes += _note(f"Not carried, since the code values are those of {target.name.edition}", source, replaced)
    notes += _note(f"At the defaults of {target.name}", target, fresh)
    return Given(entries, target.name, notes=list(dict.fromkeys(notes)))


def _counterpart(key: str, source: Document, target: Document, cells: Mapping[str, Input]) -> Input | None:
    """Either book may have renamed an input that the other has not."""
    keys = (target.inputs.aliases.current(spelling) for spelling in source.inputs.aliases.spellings(key))
    return next((cells[own] for own in keys if own in cells), None)


def _converted(value: InputValue, old: Input, new: Input) -> InputValue:
    domain = new.field.domain
    if isinstance(domain, Choice):
        return {**domain.nearest, **domain.synonyms}.get(value, value) if isinstance(value, str) else value
    factor = old.unit.factor_to(new.unit)
    return float(f"{value * factor:.12g}") if isinstance(value, int | float) and factor != 1 else value


def _note(reason: str, doc: Document, cells: Iterable[Input]) -> list[str]:
    """A list's items go under its one key, and a whole table under the prefixes of its keys."""
    chosen, short = set(cells), dict[Input, str]()
    for table in (item for group in doc.inputs.groups for item in group.items if isinstance(item, InputTable)):
        entries = [cell for _, row in table.rows for cell in row]
        if chosen.issuperset(entries) and not entries[0].key.startswith(entries[0].field.key):
            short |= {cell: cell.key[: cell.key.rindex(cell.field.key)] + "*" for cell in entries}
    keys = [
        short.get(first, key)
        for key, entry in doc.inputs.keyed.items()
        for first in [cell for cell in (entry if isinstance(entry, list) else [entry]) if cell in chosen][:1]
    ]
    return [f"{reason}: {', '.join(dict.fromkeys(keys))}."] if keys else []
