"""Tables on the page, folded when wider than it."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from xlgen.calc.blocks import Check, Column, Matrix, Table
from xlgen.calc.expr import Cell
from xlgen.calc.functions import SCIENTIFIC
from xlgen.calc.inputs import Input
from xlgen.text import T, Words, line_count, say, width
from xlgen.xlsx import styles
from xlgen.xlsx.grid import PAGE_COLUMNS, PAGE_ROWS, Strip, room
from xlgen.xlsx.styles import in_table

_LEFT = 1
_WIDEST = 6
_HEAD_LINES_PER_ROW = 1.3
_ENDS_IN_KATAKANA = re.compile(r"(.*[^ァ-ー])([ァ-ー]{3,})")


@dataclass
class ColumnHead:
    label: Words
    symbol: str = ""
    unit: str = ""


@dataclass
class PageColumn:
    head: ColumnHead
    value_width: int
    fill: Callable[[Strip, int, int, int], object]
    """Puts the entry of a row at a column, that many columns wide."""
    stays_with_previous: bool = False
    """No fold comes before it."""

    @property
    def least_width(self) -> int:
        """No English word of the head is broken."""
        longest = max(map(len, say(self.head.label, "en").split()), default=0)
        return next(
            wide for wide in range(self.value_width, PAGE_COLUMNS) if room(wide, styles.TABLE_HEAD.size) >= longest
        )


def table(block: Table) -> list[Strip]:
    printed = [column for column in block.columns.values() if column.printed]
    columns = [_table_column(column) for column in printed]
    firsts = [next(iter(column.entries.values())) for column in printed]
    for at, check in enumerate(firsts):
        if isinstance(check, Check):  # its ratio, and its limit beside its demand, stay with it
            beside = at > 2 and firsts[at - 2] is check.limit and firsts[at - 3] is check.demand
            for column in columns[at - 1 - beside : at]:
                column.stays_with_previous = True
    return folded(_caption(block.number, block.title), block.head, block.row_names, columns)


def matrix_copy(block: Matrix) -> list[Strip]:
    def column(index: int, name: Words) -> PageColumn:
        def fill(strip: Strip, row: int, at: int, wide: int) -> None:
            cell = block[row, index]
            strip.value(at, cell, _style(cell), wide, copy="page")

        return PageColumn(ColumnHead(name), _least_width(block[0, index]), fill)

    unit = f" ({block.span.unit.symbol})" if block.span.unit.symbol else ""
    caption = _caption(str(block.number), block.title + f" {block.symbol}{unit}")
    return folded(caption, "", block.row_names, [column(*named) for named in enumerate(block.column_names)])


def folded(caption: Words, head: Words, row_names: Sequence[Words], columns: Sequence[PageColumn]) -> list[Strip]:
    """One strip for each part. Every part repeats the names of the rows."""
    longest = max(width(name) for name in row_names)
    name_width = next((wide for wide in range(3, 9) if room(wide, styles.TABLE_TEXT.size) >= longest), 9)
    available = PAGE_COLUMNS - _LEFT - name_width
    strips: list[Strip] = []
    for part in _parts(columns, available):
        widths = _widened([column.least_width for column in part], available)
        most_rows = math.ceil(len(row_names) / math.ceil(len(row_names) / (PAGE_ROWS - 8)))  # no row is left alone
        for first in range(0, len(row_names), most_rows):
            strip = Strip()
            if caption:
                title = caption + T("（続き）", " (continued)") if strips else caption
                strip.put(_LEFT, title, styles.CAPTION, _caption_width(title, name_width + sum(widths)))
                strip.next_row()
            _head(strip, [ColumnHead(head), *(column.head for column in part)], [name_width, *widths])
            for row in range(first, min(first + most_rows, len(row_names))):
                strip.put(_LEFT, row_names[row], styles.TABLE_TEXT, name_width)
                for index, column in enumerate(part):
                    column.fill(strip, row, _LEFT + name_width + sum(widths[:index]), widths[index])
                strip.next_row()
            strips.append(strip)
    return strips


def _caption(number: str, title: Words) -> T:
    return T("表 {} {}", "Table {} {}").format(number, title)


def _caption_width(title: Words, table_width: int) -> int:
    """Over a narrow table it runs on, since it would shrink past reading."""
    widths = range(table_width, PAGE_COLUMNS - _LEFT)
    return next((wide for wide in widths if room(wide, styles.CAPTION.size) >= width(title)), PAGE_COLUMNS - _LEFT)


def _parts(columns: Sequence[PageColumn], available: int) -> list[Sequence[PageColumn]]:
    """The fewest parts of about equal length that fit."""
    folds = [at for at, column in enumerate(columns) if not (at and column.stays_with_previous)]
    for count in range(1, len(columns) + 1):
        size = math.ceil(len(columns) / count)
        starts = sorted({max(fold for fold in folds if fold <= at) for at in range(0, len(columns), size)})
        parts = [columns[start:stop] for start, stop in pairwise([*starts, len(columns)])]
        if all(sum(column.least_width for column in part) <= available for part in parts):
            break
    return parts


def _widened(widths: list[int], available: int) -> list[int]:
    while sum(widths) < available and min(widths) < _WIDEST:
        widths[widths.index(min(widths))] += 1
    return widths


def _head(strip: Strip, columns: Sequence[ColumnHead], widths: Sequence[int]) -> None:
    lines = max(
        line_count(c.label, room(wide, styles.TABLE_HEAD.size) - 1) for c, wide in zip(columns, widths, strict=True)
    )
    label_rows = max(1, math.ceil(lines / _HEAD_LINES_PER_ROW))
    below = [texts for texts in ([c.symbol for c in columns], [c.unit for c in columns]) if any(texts)]
    starts = [_LEFT + sum(widths[:index]) for index in range(len(widths))]
    alone = [not (column.symbol or column.unit) for column in columns]
    for column, at, wide, tall in zip(columns, starts, widths, alone, strict=True):
        strip.put(at, _broken(column.label, wide), styles.TABLE_HEAD, wide, label_rows + len(below) * tall)
    strip.next_row(label_rows)
    for texts in below:
        for text, at, wide, tall in zip(texts, starts, widths, alone, strict=True):
            if not tall:
                strip.put(at, text, styles.TABLE_TEXT, wide)
        strip.next_row()


def _broken(label: Words, wide: int) -> Words:
    """A Japanese head that needs two lines breaks before a word in katakana, not inside it."""
    if not isinstance(label, T) or width(label.ja) < (space := room(wide, styles.TABLE_HEAD.size)):
        return label
    match = _ENDS_IN_KATAKANA.fullmatch(label.ja)
    return (
        T(f"{match[1].strip()}\n{match[2]}", label.en) if match and max(map(width, match.groups())) < space else label
    )


def _table_column(column: Column) -> PageColumn:
    def fill(strip: Strip, row: int, at: int, wide: int) -> None:
        entry = column.entries.get(row)
        if entry is None:
            strip.put(at, "-", styles.TABLE_TEXT, wide)
        elif isinstance(entry, Check):
            strip.value(at, entry.verdict, in_table(styles.VERDICT), wide)
        else:
            strip.value(at, entry, _style(entry), wide)

    first = next(iter(column.entries.values()))
    if isinstance(first, Check):
        return PageColumn(ColumnHead(column.label), 3, fill, stays_with_previous=True)
    return PageColumn(ColumnHead(column.label, column.symbol, first.unit.symbol or ""), _least_width(first), fill)


def _style(cell: Cell) -> styles.Style:
    style = in_table(styles.RESULT if cell.key else styles.VALUE)
    return style._replace(align="center") if _holds_text(cell) else style


def _holds_text(cell: Cell) -> bool:
    return cell.holds_text if isinstance(cell, Input) else isinstance(cell.formula, Cell) and _holds_text(cell.formula)


def _least_width(cell: Cell) -> int:
    return 4 if cell.decimals in (0, SCIENTIFIC) and cell.unit.symbol else 3
