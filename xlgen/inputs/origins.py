"""Which of a bridge's inputs are inferred. Each of those has a record beside it, under its key and `:inferred`."""

from collections.abc import Iterable, Mapping

from xlgen.calc.domains import InputValue
from xlgen.calc.origin import INFERRED
from xlgen.calc.rounding import general


def marked(inputs: Mapping[str, InputValue], inferred: Iterable[str]) -> dict[str, InputValue]:
    """The inputs, with a record for each of those keys. A blank is never marked."""
    return {**inputs, **{key + INFERRED: inputs[key] for key in inferred if inputs[key] not in (None, "")}}


def inferred_keys(inputs: Mapping[str, object]) -> set[str]:
    """Of the inputs that still equal their records."""
    records = {key.removesuffix(INFERRED): value for key, value in inputs.items() if key.endswith(INFERRED)}
    return {key for key, record in records.items() if is_as_recorded(inputs.get(key), record)}


def redesign_notes(inputs: Mapping[str, object]) -> list[str]:
    """One note if anything is inferred, and otherwise none."""
    count = len(inferred_keys(inputs))
    note = (
        f"Re-designed: {count} {'input is' if count == 1 else 'inputs are'} inferred. The result is an estimate of the "
        "least that was built, if the bridge met its code and has not decayed."
    )
    return [note] if count else []


def is_as_recorded(value: object, record: object) -> bool:
    """As a spreadsheet compares them: numbers to 15 digits, and text in any letter case."""
    if isinstance(value, str) and isinstance(record, str):
        return bool(record) and value.upper() == record.upper()
    if isinstance(value, int | float) and isinstance(record, int | float):
        return value == record or general(value) == general(record)
    return False
