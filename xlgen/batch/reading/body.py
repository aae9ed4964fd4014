"""The rows under a header: which of them are bridges, and what a ditto mark or a merged cell stands for."""

import re
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from pathlib import Path

from xlgen.batch.reading.cells import Cells, Merge, Row, as_text
from xlgen.batch.reading.header import Header
from xlgen.errors import FileError
from xlgen.inputs.cleaning import folded, plain
from xlgen.text import T

_DITTO = frozenset(["〃", "同上", "″", "”", "々", "仝", "ditto"])
_TOTAL = re.compile(r"(.*(合計|小計|総計|累計)|(.*[\s(])?計|平均|(sub|grand )?total|sum|average)\W*([\s(:\d].*)?", re.I)
_FOOTNOTE = re.compile(r"[(【]?([※*#]|(注|注記|注意|備考|出典|資料|凡例|notes?|source)(\W|\d|$)|以上|以下余白)", re.I)
_MOST_LISTED = 10


def bridge_rows(path: Path, header: Header, rows: Iterable[Row], merges: Sequence[Merge]) -> tuple[list[Row], list[T]]:
    """With notes on what was left out. Each row is at least as wide as the header, and a blank cell is None."""
    width, kept, skipped, lengths = len(header.headings), list[Row](), list[str](), dict[int, int]()
    kinds = [at for at, role in enumerate(header.roles) if role in ("book", "type")]
    merged_across = {(merge.rows[0], merge.columns[0]) for merge in merges if len(merge.columns) > 2}
    repeats = _Repeats(path, header)
    for number, raw in rows:
        cells = [(cell.strip() or None) if isinstance(cell, str) else cell for cell in raw]
        filled = [at for at, cell in enumerate(cells) if cell is not None]
        cells += [None] * (width - len(cells))
        if not filled or repeats.holds(number, cells):
            continue
        is_banner = len(filled) == 1 and (number, filled[0]) in merged_across
        if is_banner or _is_aside(cells, filled, kinds):
            skipped.append(f"{number} ({as_text(cells[filled[0]])[:30]})")
            continue
        if kept and not _DITTO.isdisjoint(cells):
            above = kept[-1].cells
            cells = [above[at] if cell in _DITTO and at < width else cell for at, cell in enumerate(cells)]
        kept.append(Row(number, cells))
        lengths[number] = len(raw)
    aside = T("合計や注記の行として読み飛ばした: {} 行目。", "Skipped as totals or footnotes: row {}.")
    return kept, [aside.format(listed(skipped))] * bool(skipped) + _on_longer_rows(lengths, header)


def fill_merged(path: Path, rows: Sequence[Row], merges: Iterable[Merge], used: Container[int]) -> None:
    """Cells that are merged down a column share a value. In a column that is used, that would be a guess."""
    by_number = dict(rows)
    for merge in merges:
        covered = [by_number[number] for number in merge.rows if number in by_number]
        first, is_tall = merge.columns[0], len(covered) > 1
        if covered and any(at in used for at in merge.columns[0 if is_tall else 1 :]):
            raise FileError(f"{path}: the cells {merge.name} are merged. Unmerge them, and fill in each.")
        for cells in (cells for cells in covered[1:] if first < min(len(cells), len(covered[0]))):
            cells[first] = covered[0][first]


def listed(items: Iterable[object]) -> str:
    texts = [str(item) for item in items]
    return ", ".join(texts[:_MOST_LISTED]) + (f", ... ({len(texts):,})" if len(texts) > _MOST_LISTED else "")


def _is_aside(cells: Cells, filled: Sequence[int], kinds: Sequence[int]) -> bool:
    """A total or a footnote. A row that names a book or a type is neither, whatever its id."""
    if any(cells[at] is not None and not _says_aside(cells[at], True) and not _is_count(cells[at]) for at in kinds):
        return False
    return any(_says_aside(cells[at], at == filled[0]) for at in filled[:3]) or _is_sentence(cells, filled)


def _says_aside(cell: object, is_first: bool) -> bool:
    text = plain(as_text(cell))
    is_total = _TOTAL.fullmatch(text) or _TOTAL.fullmatch(text.replace(" ", ""))
    return bool(is_total or (is_first and _FOOTNOTE.match(text)))


def _is_count(cell: object) -> bool:
    """Such as 25橋 in a total."""
    return re.fullmatch(r"[\d,]+ ?(橋|件|箇所|bridges)", plain(as_text(cell))) is not None


def _is_sentence(cells: Cells, filled: Sequence[int]) -> bool:
    return len(filled) == 1 and re.search(r"。|\S+ \S+ \S+|(現在|時点)\W*$", as_text(cells[filled[0]])) is not None


def _on_longer_rows(lengths: dict[int, int], header: Header) -> list[T]:
    """A stray comma moves the cells after it, and shows in no other way if the last cell is blank."""
    usual = max([*(length for length, _ in Counter(lengths.values()).most_common(1)), len(header.rows[-1].cells)])
    longer = [number for number, length in lengths.items() if length > max(usual, len(header.headings))]
    note = T(
        "見出しよりセルの多い行がある。列がずれていないか確かめること: {} 行目。",
        "Some rows have more cells than the header. Check that a comma has not moved them: row {}.",
    )
    return [note.format(listed(longer))] * bool(longer)


class _Repeats:
    """The header as it comes again at the top of each page."""

    def __init__(self, path: Path, header: Header) -> None:
        self._path = path
        self._lines = [self._words(row.cells) for row in header.rows + header.titles]
        self._starts = {next(filter(None, map(self._raw, row.cells)), "") for row in header.rows + header.titles}
        known = (heading for heading, role in zip(header.headings, header.roles, strict=True) if role)
        self._labels = {heading.label for heading in known if heading.label}

    def holds(self, number: int, cells: Cells) -> bool:
        first = next(cell for cell in cells if cell is not None)
        if self._raw(first) in self._starts and self._words(cells) in self._lines:
            return True
        if len(self._labels.intersection(cells)) > 1:
            if self._words(cells) in self._lines:
                return True
            raise FileError(f"{self._path}, row {number}: a second header, unlike the first. Keep one table a file.")
        return False

    @staticmethod
    def _raw(cell: object) -> str:
        return as_text(cell).strip()

    @staticmethod
    def _words(cells: Cells) -> dict[int, str]:
        return {at: word for at, cell in enumerate(cells) if (word := folded(as_text(cell)))}
