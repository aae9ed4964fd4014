"""Inputs as a TOML file: reading one, and writing one with comments."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from xlgen.calc.confirmation import BASIS, SOURCE
from xlgen.calc.document import Document
from xlgen.calc.domains import InputValue
from xlgen.calc.inputs import Input, InputGroup, InputTable
from xlgen.calc.rounding import general
from xlgen.catalogue import parse_name
from xlgen.errors import FileError, InputError
from xlgen.files import MEGABYTE, read_text
from xlgen.inputs.entries import Entry, Given, entries_of
from xlgen.inputs.lists import least_length
from xlgen.inputs.origins import inferred_keys
from xlgen.inputs.toml_marks import mark, records_in
from xlgen.text import Lang, T, Words, say

MAX_SIZE = MEGABYTE
_LOOSE_NUMBER = re.compile(r"^[^\S\n]*(\w+)[^\S\n]*[=＝][^\S\n]*([-+－＋−]?\d[^\n#\"'\\]{0,60})(?=#|$)", re.MULTILINE)
_ON_MARKS = T(
    "# 復元設計による。行末に inferred の注記がある値は推定値で、値を書き換えるか注記を消すと入力値になる。\n"
    "# リストの注記の given は入力値の項目を示す。消した行の既定値は推定値として扱う。",
    "# A re-designed bridge. A value is inferred while it equals the one in its trailing comment: edit the value, or\n"
    "# remove the comment, and it is given. The default of a line that is removed counts as inferred.",
)
_ON_SHORT_LISTS = T(
    "#   項目は {}～{} 個。書かなかった残りは空欄になる。", "#   From {} to {} items. The rest are blank."
)


def _quoted(line: re.Match[str]) -> str:
    """TOML has no full-width digits, thousands separators or units, so such a number goes on as text."""
    try:
        tomllib.loads(line[0])
    except ValueError:
        return f'"{line[1]}" = "{line[2].strip()}"'
    return line[0]


def load_toml(path: Path) -> dict[str, Any]:
    return _parsed(read_text(path, MAX_SIZE), path)


def _parsed(text: str, path: Path) -> dict[str, Any]:
    text = _LOOSE_NUMBER.sub(_quoted, text)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        quoted = f": {text.split(chr(10))[int(line[1]) - 1].strip()[:80]}" if line else "."
        raise FileError(f"{path} is not valid TOML. {error}{quoted}") from None


def read_toml(path: Path) -> Given:
    text = read_text(path, MAX_SIZE)
    values = _parsed(text, path)
    name = values.pop("book", None)
    if not values and name is None:
        raise FileError(f"{path} holds no inputs.")
    try:
        book = None if name is None else parse_name(str(name))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    records = [Entry(key, value, str(path)) for key, value in records_in(text)]
    return Given([*entries_of(values, str(path)), *records], book)


def template(doc: Document, lang: Lang) -> str:
    return filled(doc, {}, lang)


def filled(doc: Document, inputs: Mapping[str, InputValue], lang: Lang) -> str:
    """Every input, with its mark or its confirmation. Those left out are at their defaults."""
    head = T(
        "{} の入力。消した行は既定値になる。使い方: xlgen build {} -i このファイル",
        "Inputs of {}. A line that is removed takes its default. Use: xlgen build {} -i THIS_FILE",
    ).format(str(doc.name), str(doc.name))
    writer = _Writer(doc.inputs.defaults | dict(inputs))
    lines: list[Words] = ["# " + head, *([_ON_MARKS] if writer.inferred else []), f'book = "{doc.name}"']
    for group in doc.inputs.groups:
        lines += ["", "# ==== " + group.title, *writer.group(group)]
    for group in doc.inputs.code_groups:
        lines += ["", T("# ==== 示方書の値: ", "# ==== Code values: ") + group.title, *writer.group(group)]
    return "".join(say(line, lang) + "\n" for line in lines)


class _Writer:
    def __init__(self, inputs: Mapping[str, InputValue]) -> None:
        self._inputs, self.inferred = inputs, inferred_keys(inputs)

    def group(self, group: InputGroup) -> Iterator[Words]:
        for item in group.items:
            if isinstance(item, Input):
                yield from self._entry(item.key, item.label, [item])
            elif not isinstance(item, InputTable):
                yield "# " + item
            elif item.list_keys:
                names = ", ".join(say(name, "en") for name, _ in item.rows)
                for index, key in enumerate(item.list_keys):
                    label = item.head + f" ({names}) " + item.fields[index].label
                    yield from self._entry(key, label, [row[index] for _, row in item.rows], as_list=True)
            else:
                for cell in (cell for _, row in item.rows for cell in row):
                    yield from self._entry(cell.key, cell.label, [cell])

    def _entry(self, key: str, label: Words, cells: Sequence[Input], as_list: bool = False) -> Iterator[Words]:
        field = cells[0].field
        remark = T("# {}: {}", "# {}: {}").format(label, cells[0].allowed)
        yield remark + " [" + field.citation.full + "]" if field.citation else remark
        if field.hint:
            yield "#   " + field.hint
        if as_list and (least := least_length(cells)) < len(cells):
            yield _ON_SHORT_LISTS.format(str(least), str(len(cells)))
            given = [number for number, cell in enumerate(cells, start=1) if self._inputs[cell.key] is not None]
            cells = cells[: max([least, *given])]
        literals = {cell.key: _literal(self._inputs[cell.key]) for cell in cells}
        values = ", ".join(literals.values())
        comment = mark([text if own in self.inferred else None for own, text in literals.items()], as_list)
        yield f"{key} = [{values}]{comment}" if as_list else f"{key} = {values}{comment}"
        for record in (key + BASIS, key + SOURCE):
            if self._inputs.get(record) is not None:
                yield f'"{record}" = {_literal(self._inputs[record])}'


def _literal(value: InputValue) -> str:
    if not isinstance(value, int | float):
        return json.dumps(value or "", ensure_ascii=False)
    short = general(value)
    return short if float(short) == value else repr(float(value))
