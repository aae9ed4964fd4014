"""A firm's own file of code values, each checked once against its printed copy of the code."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from xlgen.calc.confirmation import BASIS, SOURCE
from xlgen.calc.document import Document
from xlgen.calc.inputs import Input
from xlgen.calc.rounding import general
from xlgen.catalogue import parse_edition, usual_names
from xlgen.documents import laid_out
from xlgen.errors import InputError, suggestion
from xlgen.inputs.checking import Inputs, shown
from xlgen.inputs.cleaning import Unfit, cleaned, plain
from xlgen.inputs.entries import Entry
from xlgen.inputs.toml_file import load_toml
from xlgen.text import Lang, T, Words, say

_HEAD = T(
    "# {0} の示方書の値。原本と照合したら source に出典を書き、違っていれば value を直す。\n"
    "# source が空の値は未照合のままになる。使い方: xlgen build 名前 --code-values このファイル",
    "# Code values of {0}. Once you have compared one with the printed code, write its source, and correct its value\n"
    "# if need be. One with no source stays unchecked. Use: xlgen build NAME --code-values THIS_FILE",
)


@dataclass(frozen=True)
class CodeValues:
    path: Path
    edition: str
    items: dict[str, dict[str, object]]

    def entries(self, doc: Document) -> Iterator[Entry]:
        """Values that only other books of the edition use are passed over."""
        own = {cell.key: cell for cell in doc.inputs.confirmations}
        items = [(doc.inputs.aliases.current(key), item) for key, item in self.items.items()]
        known = own if all(key in own for key, _ in items) else own | _edition_values(self.edition)
        for key, item in items:
            if key not in known:
                raise InputError(f"{self.path}: {self.edition} has no code value {shown(key)}.{suggestion(key, known)}")
            value, source = self._checked(known[key], item)
            if source and key in own:
                yield from (
                    Entry(name, given, str(self.path))
                    for name, given in {key: value, key + BASIS: value, key + SOURCE: source}.items()
                )

    def _checked(self, cell: Input, item: dict[str, object]) -> tuple[object, str]:
        given, source = item.get("value", cell.default), str(item.get("source", "")).strip()
        try:
            value = cleaned(cell, given)
        except Unfit:
            raise InputError(f"{self.path}: {cell.key} is {shown(given)}, but must be {cell.allowed.en}.") from None
        assert cell.field.citation is not None
        # An earlier release's template holds that release's value, which the firm has not changed.
        if value not in (cell.default, *cell.field.citation.formerly) and not source:
            raise InputError(
                f"{self.path}: {cell.key} is changed from {shown(cell.default)} to {shown(value)}, so it needs a "
                f"source."
            )
        return value, source


def superseded_notes(doc: Document, inputs: Inputs) -> Iterator[str]:
    """A note for each unconfirmed code value that is still as an earlier release gave it. The value is kept."""
    for cell, confirmation in doc.inputs.confirmations.items():
        value = inputs.get(cell.key)
        if value in confirmation.citation.formerly and not inputs.get(cell.key + SOURCE):
            yield (
                f"{cell.key} is {shown(value)}, as an earlier release gave it. That has been corrected: "
                f"--set {cell.key}={shown(cell.default)} takes today's value."
            )


def read_code_values(path: Path) -> CodeValues:
    values = {plain(key).lower(): value for key, value in load_toml(path).items()}
    if "edition" not in values:
        raise InputError(f"{path} names no edition. `xlgen codes S31` prints a file of code values.")
    edition = parse_edition(str(values.pop("edition")))
    for key, item in values.items():
        if not isinstance(item, dict) or not item.keys() <= {"value", "source"}:
            raise InputError(f'{path}: write {key} as {key} = {{ value = ..., source = "..." }}.')
    return CodeValues(path, edition, values)


def code_values_template(edition: str, lang: Lang = "ja") -> str:
    """Every code value of an edition, ready to be confirmed."""
    edition = parse_edition(edition)
    lines: list[Words] = [_HEAD.format(edition), f'edition = "{edition}"']
    for key, cell in _edition_values(edition).items():
        assert cell.field.citation and isinstance(cell.default, int | float)
        unit = f" ({cell.unit.symbol})" if cell.unit.symbol else ""
        lines += ["", "# " + cell.label + unit + " [" + cell.field.citation.full + "]"]
        lines.append(f'{key} = {{ value = {general(cell.default)}, source = "" }}')
    return "".join(say(line, lang) + "\n" for line in lines)


def _edition_values(edition: str) -> dict[str, Input]:
    usual = [name for name in usual_names() if name.edition == edition]
    # The smallest count may fall under rules of its own, as a slab on two girders does.
    smallest = [replace(name, count=name.type.counts[0]) for name in usual if name.type.counts]
    docs = (laid_out(name) for name in dict.fromkeys(usual + smallest))
    items = (item for doc in docs for group in doc.inputs.code_groups for item in group.items)
    return {item.key: item for item in items if isinstance(item, Input)}
