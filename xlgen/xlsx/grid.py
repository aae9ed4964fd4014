"""One sheet as a grid: the A4 page on the left, the guide and the working area on the right."""

import math
from bisect import bisect_right
from dataclasses import dataclass, field

from xlgen.calc.blocks import Figure, Matrix, Series
from xlgen.calc.expr import Cell, Expr
from xlgen.calc.functions import SCIENTIFIC, as_text, is_blank, number_format, where
from xlgen.calc.inputs import Input
from xlgen.errors import LayoutError
from xlgen.text import T, Words, line_count
from xlgen.xlsx import styles
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.styles import Style

PAGE_COLUMNS = 33
COLUMN_PIXELS = 18
ROW_PIXELS = 19
_ROW_POINTS, _LEADING = ROW_PIXELS * 0.75, 3
FULL_PAGE_ROWS = 50
"""They fit between the margins."""
PAGE_ROWS = 48  # since printers differ
TAG_COLUMN = 34
GUIDE_COLUMN, GUIDE_WIDTH = 35, 50
WORK_COLUMN, WORK_LABEL_WIDTH, WORK_VALUE_WIDTH = 36, 44, 10


def room(columns: int, size: int = 11) -> int:
    """Half-width characters that fit. A column's stored width counts them at 11 pt."""
    return int(columns * 2.57 * 11 / size - 0.5)


def columns_for(characters: int, size: int = 11) -> int:
    return math.ceil((characters + 0.5) * size / (2.57 * 11))


@dataclass(slots=True)
class Item:
    row: int
    column: int
    content: Expr | Words | None
    style: Style
    columns: int = 1
    rows: int = 1
    home: bool = False
    """The place of the Cell that is its content. Otherwise a Cell is shown by a link."""
    id: str = ""
    """The identity of live content in the calculation."""
    link: Address | None = None
    grows: bool = False
    """Its row is made as tall as its text needs."""
    opens: int = 0
    """It is bare while it has no text. With text it takes its style, and its row is this many rows tall."""
    signed_by: Cell | None = None
    """While that flag is 1, the value is in italics and bears a sign."""


@dataclass
class Strip:
    """Rows that stay together on a page. Its items' rows count from its top."""

    items: list[Item] = field(default_factory=list)
    height: int = 0
    guides: list[tuple[int, Words]] = field(default_factory=list)
    top: int = -1
    """Its row in the sheet, once placed."""
    spare: int = 0
    """Rows' worth of the page to keep free, for a row that may open."""
    ends_in_gap: bool = False
    """Its last row is mostly blank, and counts towards the gap after it."""
    dimmed: list[tuple[Cell, int, int]] = field(default_factory=list)
    """Flags, each with the first of the rows that are grey while it is 0, and their count."""
    displaced: list[Cell] = field(default_factory=list)
    """Cells that it shows as text, so that their place is in the working area."""

    def put(
        self, column: int, content: Expr | Words | None, style: Style, columns: int = 1, rows: int = 1, id: str = ""
    ) -> Item:
        """Into the row that is being filled."""
        self.items.append(Item(self.height, column, content, style, columns, rows, id=id))
        return self.items[-1]

    def value(self, column: int, cell: Cell, style: Style, columns: int = 1, copy: str = "") -> Item:
        """The cell's own place or, given a name or a whole identity for the copy, a link to it."""
        if cell.decimals == SCIENTIFIC and column < PAGE_COLUMNS and style.locked:  # no number format shows ×10⁻⁵
            self.displaced += [] if copy else [cell]
            return self.put(column, as_text(cell), style, columns, id=copy if "/" in copy else f"{cell.id}:{copy}text")
        if style.number_format == "General":
            style = style._replace(number_format=number_format(cell.decimals))
        id = copy if "/" in copy else f"{cell.id}:{copy}" if copy else cell.id
        may_be_blank = copy and isinstance(cell, Input) and cell.field.optional  # a link would show 0
        item = self.put(
            column,
            where(is_blank(cell), "-", cell) if may_be_blank else cell,
            style,
            columns,
            id=id,
        )
        item.home = not copy
        return item

    def paragraph(self, column: int, text: Words, style: Style = styles.PARAGRAPH, columns: int = 0) -> None:
        columns = columns or PAGE_COLUMNS - column
        lines = line_count(text, room(columns, style.size) - 3)
        rows = math.ceil(lines * min((style.size + _LEADING) / _ROW_POINTS, 1))
        self.put(column, text, style, columns, rows)
        self.height += rows

    def guide(self, text: Words) -> None:
        self.guides.append((self.height, text))

    def dim(self, flag: Cell | None, row: int, count: int = 1) -> None:
        if flag is not None:
            self.dimmed.append((flag, row, count))

    def next_row(self, count: int = 1) -> None:
        self.height += count


@dataclass
class LiveLabel:
    """A text of a figure that comes from a cell."""

    series: Series
    text: Address
    x: Address
    y: Address


@dataclass
class Chart:
    figure: Figure
    row: int
    series: list[tuple[Area, Area]]
    labels: list[LiveLabel]
    column: int = 1


class Sheet:
    def __init__(self, name: str, page_rows: int = PAGE_ROWS) -> None:
        self.name, self.page_rows = name, page_rows
        self.items: list[Item] = []
        self.breaks: list[int] = []
        self.charts: list[Chart] = []
        self.arrays: list[Matrix] = []
        self.dimmed: list[tuple[Cell, int, int]] = []
        self.frozen_rows = 0
        self.footer = "&A  - &P -"
        self.height = 0
        self._waiting: list[Strip] = []
        self._spare = self._blank_rows = 0
        self._gap = self._guide_row = self._work_row = 0
        self._guide(0, T("案内欄と作業欄（印刷されません）", "Guide and working area (not printed)"))

    @property
    def rows_left(self) -> int:
        """On this page, after the gap and the strips that wait."""
        return self.page_rows - self._used - self._gap - sum(strip.height + strip.spare for strip in self._waiting)

    @property
    def page_count(self) -> int:
        return len(self.breaks) + 1

    def page_of(self, row: int) -> int:
        """Counted from 0."""
        return bisect_right(self.breaks, row)

    @property
    def _used(self) -> int:
        return self.height - (self.breaks[-1] if self.breaks else 0) + self._spare

    def gap(self, rows: int = 1) -> None:
        """Blank rows before the next strip, unless that starts a page."""
        if not self._waiting:
            self._gap = max(self._gap, rows - self._blank_rows)

    def add(self, strip: Strip, keep_with_next: bool = False) -> None:
        if strip.height > PAGE_ROWS:
            raise LayoutError(f"a block of {strip.height} rows on {self.name} does not fit a page: split it")
        if sum(waiting.height for waiting in self._waiting) + strip.height > PAGE_ROWS:
            self.flush()
        self._waiting.append(strip)
        if not keep_with_next:
            self.flush()

    def flush(self) -> None:
        if not self._waiting:
            return
        if self._used and self.rows_left < 0:
            self.new_page()
        elif self._used:
            self.height += self._gap
        for strip in self._waiting:
            self._place(strip, self.height)
            self.height += strip.height
            self._spare += strip.spare
            self._blank_rows = int(strip.ends_in_gap)
            if strip.displaced:
                self.add_work(in_a_column(strip.displaced), beside=strip.top)
        self._waiting, self._gap = [], 0

    def start_part(self, most_used: int) -> None:
        """On a new page, unless the last has no more than that many rows, which would look lost on it."""
        self.flush()
        if self._used > most_used:
            self.new_page()
        self.gap(2)

    def new_page(self) -> None:
        self.breaks.append(self.height)
        self._spare = 0

    def add_work(self, strip: Strip, beside: int | None = None) -> None:
        """In the working area, level with the page where there is room."""
        self._place(strip, max(self._work_row, self.height if beside is None else beside))
        self._work_row = strip.top + strip.height

    def _place(self, strip: Strip, top: int) -> None:
        strip.top = top
        for item in strip.items:
            item.row += top
        self.items += strip.items
        self.dimmed += [(flag, top + row, count) for flag, row, count in strip.dimmed]
        for row, text in strip.guides:
            self._guide(top + row, text)

    def _guide(self, row: int, text: Words) -> None:
        row = max(row, self._guide_row)
        rows = line_count(text, GUIDE_WIDTH * 11 / styles.GUIDE.size - 3)
        self.items.append(Item(row, GUIDE_COLUMN, text, styles.GUIDE, rows=rows))
        self._guide_row = row + rows


def in_a_column(cells: list[Cell]) -> Strip:
    """For the working area."""
    strip = Strip()
    for cell in cells:
        strip.put(WORK_COLUMN, cell.label, styles.WORK_LABEL)
        strip.value(WORK_COLUMN + 1, cell, styles.WORK_VALUE)
        strip.next_row()
    return strip
