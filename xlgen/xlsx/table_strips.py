"""Tables on the page, folded when wider than it."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from xlgen.calc.blocks import Check, Column, Matrix, Table
from xlgen.calc.expr import Cell, Expr, Op, quoted
from xlgen.calc.functions import SCIENTIFIC, applying_as_text, joined
from xlgen.calc.inputs import Input
from xlgen.calc.reading import Reading
from xlgen.text import T, Words, say, width
from xlgen.xlsx import styles
from xlgen.xlsx.column_heads import ColumnHead, add_heads, longest_word
from xlgen.xlsx.grid import PAGE_COLUMNS, PAGE_ROWS, Strip, columns_for, room
from xlgen.xlsx.styles import in_table

_LEFT = 1
_WIDEST = 6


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
        words = re.findall(r"[!-~]+", say(self.head.label, "en"))
        longest = max(map(len, words), default=0)
        return next(
            wide for wide in range(self.value_width, PAGE_COLUMNS) if room(wide, styles.TABLE_HEAD.size) >= longest
        )


def table(reading: Reading, block: Table, number: str) -> tuple[list[Strip], list[Column]]:
    """Returns its strips, and the columns whose cells need a place in the working area."""
    truths = [reading.relevance.of_row(block, row) for row in range(len(block.row_names))]
    rows = [row for row, truth in enumerate(truths) if not reading.leaves_out(truth)]
    printed = [column for column in block.columns.values() if column.printed and _is_wanted(reading, column, rows)]
    # A list with a key must stay one range, so a column that loses rows only shows copies.
    at_home = [column for column in printed if len(rows) == len(truths) and not _is_scientific(column)]
    columns = [_table_column(reading, column, rows, any(column is own for own in at_home)) for column in printed]
    firsts = [next(iter(column.entries.values())) for column in printed]
    for at, check in enumerate(firsts):
        if isinstance(check, Check):  # its ratio, and its limit beside its demand, stay with it
            beside = at > 2 and firsts[at - 2] is check.statement.limit and firsts[at - 3] is check.statement.value
            for column in columns[at - 1 - beside : at]:
                column.stays_with_previous = True
    names = [reading.words(block.row_names[row]) for row in rows]
    flags = [reading.flag(f"{block.id}/row[{row + 1}]", truths[row]) for row in rows]
    strips = folded((number, block.title), reading.words(block.head), names, columns, flags)
    _cite(strips[-1], reading, block, printed, rows)
    return strips, [column for column in block.columns.values() if not any(column is own for own in at_home)]


def matrix_copy(reading: Reading, block: Matrix, number: str) -> list[Strip]:
    def column(index: int, name: Words) -> PageColumn:
        def fill(strip: Strip, row: int, at: int, wide: int) -> None:
            cell = block[row, index]
            strip.value(at, cell, _style(cell), wide, copy="page")

        return PageColumn(ColumnHead(reading.words(name)), _least_width(block[0, index]), fill)

    unit = f" ({block.span.unit.symbol})" if block.span.unit.symbol else ""
    columns = [column(*named) for named in enumerate(block.column_names)]
    return folded(
        (number, block.title + f" {block.symbol}{unit}"), "", list(map(reading.words, block.row_names)), columns
    )


def caption(number: str, title: Words, is_continued: bool = False) -> T:
    return T("表 {} {}", "Table {} {}").format(number, title) + (T("（続き）", " (continued)") if is_continued else "")


def folded(
    named: tuple[str, Words] | None,
    head: Words,
    row_names: Sequence[Words],
    columns: Sequence[PageColumn],
    flags: Sequence[Cell | None] = (),
) -> list[Strip]:
    """One strip for each part. Every part repeats the names of the rows. `named` is its number and its title."""
    longest = max(width(name) for name in row_names)
    name_width = next((wide for wide in range(3, 9) if room(wide, styles.TABLE_TEXT.size) >= longest), 9)
    available = PAGE_COLUMNS - _LEFT - name_width
    strips: list[Strip] = []
    for part in _parts(columns, available):
        widths = _widened(part, available)
        most_rows = math.ceil(len(row_names) / math.ceil(len(row_names) / (PAGE_ROWS - 9)))  # no row is left alone
        for first in range(0, len(row_names), most_rows):
            strip = Strip()
            if named:
                title = caption(*named, is_continued=bool(strips))
                strip.put(_LEFT, title, styles.CAPTION, _caption_width(title, name_width + sum(widths)))
                strip.next_row()
            add_heads(strip, _LEFT, [ColumnHead(head), *(column.head for column in part)], [name_width, *widths])
            for row in range(first, min(first + most_rows, len(row_names))):
                strip.put(_LEFT, row_names[row], styles.TABLE_TEXT, name_width)
                for index, column in enumerate(part):
                    column.fill(strip, row, _LEFT + name_width + sum(widths[:index]), widths[index])
                strip.dim(flags[row] if flags else None, strip.height)
                strip.next_row()
            strips.append(strip)
    return strips


def _is_wanted(reading: Reading, column: Column, rows: Sequence[int]) -> bool:
    entries = (column.entries[row] for row in rows if row in column.entries)
    return any(isinstance(entry, Check) or not reading.leaves_out(reading.relevance.shows(entry)) for entry in entries)


def _is_scientific(column: Column) -> bool:
    return any(cell.decimals == SCIENTIFIC for cell in column.cells.values())


def _cite(strip: Strip, reading: Reading, block: Table, columns: Sequence[Column], rows: Sequence[int]) -> None:
    """Under the table, the source of each column that quotes code values."""
    parts: list[Expr | Words] = []
    for column in columns:
        quotes = dict.fromkeys(quoted(cell) for row, cell in column.cells.items() if row in rows)
        cited = [cell for cell in quotes if isinstance(cell, Input) and cell.field.citation]
        parts += [f"  {column.symbol}:"] if cited else []
        if len({reading.sources.short(cell.field.citation) for cell in cited if cell.field.citation}) == 1:
            parts += [" ", reading.sources.of_values(cited).text]
            continue
        for cell in cited:
            parts += [" ", applying_as_text(cell), " ", reading.sources.of_values([cell]).text]
    if parts:
        style = styles.SMALL._replace(size=8, align="right")
        strip.put(_LEFT, joined(*parts), style, PAGE_COLUMNS - _LEFT, id=f"{block.id}/columns:source")
        strip.next_row()
        strip.ends_in_gap = True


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


def _widened(columns: Sequence[PageColumn], available: int) -> list[int]:
    """The spare room goes first to the heads that would break inside a word."""
    widths = [column.least_width for column in columns]
    for at, column in enumerate(columns):
        wanted = columns_for(longest_word(column.head.label), styles.TABLE_HEAD.size)
        widths[at] += max(min(wanted - widths[at], available - sum(widths)), 0)
    while sum(widths) < available and min(widths) < _WIDEST:
        widths[widths.index(min(widths))] += 1
    return widths


def _table_column(reading: Reading, column: Column, rows: Sequence[int], is_home: bool) -> PageColumn:
    copy = "" if is_home else "page"

    def fill(strip: Strip, row: int, at: int, wide: int) -> None:
        entry = column.entries.get(rows[row])
        if entry is None:
            strip.put(at, "-", styles.TABLE_TEXT, wide)
        elif isinstance(entry, Check):
            strip.value(at, entry.verdict, in_table(styles.VERDICT), wide, copy)
        else:
            strip.value(at, entry, _style(entry), wide, copy)

    first, label = next(iter(column.entries.values())), reading.words(column.label)
    if isinstance(first, Check):
        return PageColumn(ColumnHead(label), 2, fill, stays_with_previous=True)
    return PageColumn(ColumnHead(label, column.symbol, first.unit.symbol or ""), _least_width(first), fill)


def _style(cell: Cell) -> styles.Style:
    style = in_table(styles.RESULT if cell.key else styles.VALUE)
    return style._replace(align="center") if _holds_text(cell) else style


def _holds_text(cell: Cell) -> bool:
    source = quoted(cell)
    if isinstance(source, Input):
        return source.holds_text
    return isinstance(source.formula, Op) and source.formula.name == "&"


def _least_width(cell: Cell) -> int:
    return 4 if cell.decimals == SCIENTIFIC or (cell.decimals == 0 and cell.unit.symbol not in ("", "mm")) else 3
