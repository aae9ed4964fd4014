"""A record as text that reads well in `git diff`. It holds no address, so an inserted row adds one line."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from xlgen.errors import FileError
from xlgen.files import MEGABYTE, read_text
from xlgen.verify.record import Record, scope_of
from xlgen.xlsx.content import CellError, Content, Formula, shown

FORMAT = 1
MAX_SIZE = 50 * MEGABYTE
_DIGITS, _NOISE = 12, 1e-12
"""Of a result, so that the last bits of an engine or a machine do not show."""
_IN_ROWS = re.compile(r"([^\[]*)\[(.*)\](.*)")


def snapshot_text(record: Record) -> str:
    lines = [f"xlgen snapshot {FORMAT}", *([f"book {record.book}", f"lang {record.lang}"] if record.book else [])]
    lines += _section("inputs", {key: _text(value) for key, value in record.inputs.items()})
    results = (
        sorted(record.results.items(), key=lambda item: item[0].partition("[")[0])
        if record.book
        else record.results.items()
    )
    lines += _section("results", {key: _text(_rounded(value)) for key, value in results})
    if record.moves:
        lines += _section("moves", {key: _text(value) for key, value in record.moves.items()})
    if record.formulas is not None and record.book is None:
        lines += _section("formulas", {key: _text(value) for key, value in record.formulas.items()})
    elif record.formulas is not None:
        scopes: dict[str, dict[str, str]] = defaultdict(dict)
        # In each section the calculation comes before the cells that only print it.
        for id, content in sorted(record.formulas.items(), key=lambda item: ":" in item[0]):
            scopes[scope_of(id)][id.rpartition("/")[2]] = _text(content)
        for scope, texts in sorted(scopes.items()):
            lines += _section(f"formulas {scope}".strip(), _filled(texts))
    return "\n".join(lines) + "\n"


def read_snapshot(path: Path) -> Record:
    first, *lines = read_text(path, MAX_SIZE).split("\n")
    head = re.fullmatch(r"xlgen snapshot (\d{1,6})\s*", first)
    if head is None:
        raise FileError(
            f"{path} is neither a workbook nor a snapshot: its first line is not `xlgen snapshot {FORMAT}`."
        )
    if int(head[1]) > FORMAT:
        raise FileError(
            f"{path} is a snapshot of format {head[1]}, and this release reads up to {FORMAT}. Upgrade xlgen."
        )
    reader = _Reader()
    for number, line in enumerate(lines, start=2):
        try:
            reader.read(line.strip())
        except (ValueError, KeyError, RecursionError):
            raise FileError(f"{path}, line {number}, cannot be read: {line[:80]}") from None
    return reader.record


class _Reader:
    def __init__(self) -> None:
        self.record = Record(None)
        self._items: dict[str, Content] | None = None
        self._scope = ""

    def read(self, line: str) -> None:
        record = self.record
        if heading := re.fullmatch(r"\[(\w+) ?(.*)\]", line):
            if heading[1] == "formulas" and record.formulas is None:
                record.formulas = {}
            parts = {
                "inputs": record.inputs,
                "results": record.results,
                "moves": record.moves,
                "formulas": record.formulas,
            }
            self._items, self._scope = parts[heading[1]], heading[2] and f"{heading[2]}/"
        elif line and self._items is None:
            name, value = line.split()
            record.book = value if {"book": True, "lang": False}[name] else record.book
            record.lang = "en" if line == "lang en" else record.lang
        elif line and self._items is not None:
            key, text = line.split(": ", 1)
            filled = _IN_ROWS.fullmatch(key) if record.book and self._items is record.formulas else None
            keys = [f"{filled[1]}[{row}]{filled[3]}" for row in filled[2].split(" ")] if filled else [key]
            self._items |= dict.fromkeys((self._scope + key for key in keys), _content(text))


def _section(name: str, texts: Mapping[str, str]) -> Iterator[str]:
    yield from ("", f"[{name}]", *(f"{key}: {text}" for key, text in texts.items()))


def _filled(texts: Mapping[str, str]) -> dict[str, str]:
    """The rows of a table that share a formula share a line."""
    rows: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    for name, text in texts.items():
        match = _IN_ROWS.fullmatch(name)
        rows[(match[1], match[3], text) if match else (name, "", text)] += [match[2]] if match else []
    return {f"{name}[{' '.join(names)}]{rest}" if names else name: text for (name, rest, text), names in rows.items()}


def _rounded(value: Content) -> Content:
    if value == "":  # engines differ on whether a formula's empty text is a blank
        return None
    return (0.0 if abs(value) < _NOISE else float(f"{value:.{_DIGITS}g}")) if isinstance(value, float) else value


def _text(content: Content) -> str:
    if isinstance(content, Formula):
        return str(content).replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r")
    return shown(content) if isinstance(content, float | CellError) else json.dumps(content, ensure_ascii=False)


def _content(text: str) -> Content:
    if text.startswith("="):
        return Formula(re.sub(r"\\(.)", lambda escape: {"n": "\n", "r": "\r"}.get(escape[1], escape[1]), text[1:]))
    if text.startswith("#"):
        return CellError(text)
    value = json.loads(text, parse_int=float)
    if not isinstance(value, float | str | bool | None):
        raise ValueError(text)
    return value
