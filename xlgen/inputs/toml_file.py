"""Inputs as a TOML file: reading one, and the commented template."""

import json
import re
import tomllib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from xlgen.calc.document import Document
from xlgen.calc.domains import InputValue
from xlgen.calc.inputs import Input, InputGroup, InputTable
from xlgen.calc.rounding import general
from xlgen.catalogue import parse_name
from xlgen.errors import FileError, InputError
from xlgen.files import MEGABYTE, read_text
from xlgen.inputs.entries import Given, entries_of
from xlgen.text import Lang, T, Words, say

MAX_SIZE = MEGABYTE
_LOOSE_NUMBER = re.compile(r"^[^\S\n]*(\w+)[^\S\n]*[=＝][^\S\n]*([-+－＋−]?\d[^\n#\"'\\]{0,60})(?=#|$)", re.MULTILINE)


def _quoted(line: re.Match[str]) -> str:
    """TOML has no full-width digits, thousands separators or units, so such a number goes on as text."""
    try:
        tomllib.loads(line[0])
    except ValueError:
        return f'"{line[1]}" = "{line[2].strip()}"'
    return line[0]


def load_toml(path: Path) -> dict[str, Any]:
    text = _LOOSE_NUMBER.sub(_quoted, read_text(path, MAX_SIZE))
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        quoted = f": {text.split(chr(10))[int(line[1]) - 1].strip()[:80]}" if line else "."
        raise FileError(f"{path} is not valid TOML. {error}{quoted}") from None


def read_toml(path: Path) -> Given:
    values = load_toml(path)
    name = values.pop("book", None)
    if not values and name is None:
        raise FileError(f"{path} holds no inputs.")
    try:
        book = None if name is None else parse_name(str(name))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return Given(entries_of(values, str(path)), book)


def template(doc: Document, lang: Lang) -> str:
    head = T(
        "{} の入力。消した行は既定値になる。使い方: xlgen build {} -i このファイル",
        "Inputs of {}. A line that is removed takes its default. Use: xlgen build {} -i THIS_FILE",
    ).format(str(doc.name), str(doc.name))
    lines: list[Words] = ["# " + head, f'book = "{doc.name}"']
    for group in doc.inputs.groups:
        lines += ["", "# ==== " + group.title, *_group(group)]
    for group in doc.inputs.code_groups:
        lines += ["", T("# ==== 示方書の値: ", "# ==== Code values: ") + group.title, *_group(group)]
    return "".join(say(line, lang) + "\n" for line in lines)


def _group(group: InputGroup) -> Iterator[Words]:
    for item in group.items:
        if isinstance(item, Input):
            yield from _entry(item.key, item.label, [item])
        elif not isinstance(item, InputTable):
            yield "# " + item
        elif item.list_keys:
            names = ", ".join(say(name, "en") for name, _ in item.rows)
            for index, key in enumerate(item.list_keys):
                yield from _entry(
                    key,
                    item.head + f" ({names}) " + item.fields[index].label,
                    [row[index] for _, row in item.rows],
                    True,
                )
        else:
            for cell in (cell for _, row in item.rows for cell in row):
                yield from _entry(cell.key, cell.label, [cell])


def _entry(key: str, label: Words, cells: Sequence[Input], as_list: bool = False) -> Iterator[Words]:
    field = cells[0].field
    remark = T("# {}: {}", "# {}: {}").format(label, cells[0].allowed)
    yield remark + " [" + field.citation.full + "]" if field.citation else remark
    if field.hint:
        yield "#   " + field.hint
    values = ", ".join(_literal(cell.default) for cell in cells)
    yield f"{key} = [{values}]" if as_list else f"{key} = {values}"


def _literal(value: InputValue) -> str:
    return general(value) if isinstance(value, int | float) else json.dumps(value or "", ensure_ascii=False)
