"""A chapter laid out on its sheet."""

from collections import Counter
from dataclasses import replace

from xlgen.calc import blocks
from xlgen.calc.chapter import Chapter
from xlgen.calc.interest import in_reading_order
from xlgen.calc.reading import Reading
from xlgen.calc.truth import ALWAYS, NEVER, Truth
from xlgen.text import Words
from xlgen.xlsx import check_list, recalled_values, step_strips, styles, table_strips, work_strips
from xlgen.xlsx.contents import Contents
from xlgen.xlsx.figure_strips import add_chart, figure_strip
from xlgen.xlsx.grid import PAGE_COLUMNS, Sheet, Strip

_UNDER_A_HEADING = 4
"""Rows that stay on its page."""


def lay_out_chapter(sheet: Sheet, chapter: Chapter, reading: Reading) -> Contents:
    """Returns where its headings stand."""
    page = _ChapterPage(sheet, reading, chapter.number)
    interest = in_reading_order(chapter, reading.relevance)
    on_page = [block for block, truth in interest if _is_on_page(block, truth, reading)]
    following = dict(zip(map(id, on_page), [*on_page[1:], None], strict=True))
    for block, truth in interest:
        if id(block) in following:
            page.add(block, truth, following[id(block)])
        else:
            page.add_to_working_area(block)
    sheet.flush()
    work_strips.add_helpers(sheet, reading.end_sheet())
    return page.contents


def _is_on_page(block: blocks.Block, truth: Truth, reading: Reading) -> bool:
    if isinstance(block, blocks.Work) or (isinstance(block, blocks.Table | blocks.Matrix) and not block.number):
        return False
    return truth != NEVER if isinstance(block, blocks.Quote) else not reading.leaves_out(truth)


class _ChapterPage:
    def __init__(self, sheet: Sheet, reading: Reading, number: int) -> None:
        self.contents: Contents = []
        self._sheet, self._reading, self._number = sheet, reading, number
        self._guides: list[Words] = []
        self._quotes: list[tuple[blocks.Quote, Truth]] = []
        """They wait for the line that uses them, so that short ones can share a row."""
        self._counts: Counter[str] = Counter()
        self._rows_to_keep = 0

    def add(self, block: blocks.Block, truth: Truth, following: blocks.Block | None) -> None:
        reading, before_check = self._reading, isinstance(following, blocks.Check)
        match block:
            case blocks.Heading():
                self._heading(block, truth)
            case blocks.Note(text):
                strip = Strip()
                strip.paragraph(1, reading.words(text))
                self._place(strip, truth, keep=not isinstance(following, blocks.Heading))
            case blocks.Remark(name, text):
                strip = Strip()
                strip.put(1, text, styles.FITTED, PAGE_COLUMNS - 1, id=name)
                strip.next_row()
                self._place(strip, truth)
            case blocks.Guide(text):
                self._guides.append(text)
            case blocks.Step(cell):
                self._place(step_strips.step(reading, cell), truth, keep=before_check)
            case blocks.Quote(on_demand=True):
                self._quotes.append((block, truth))
            case blocks.Quote(cell, name):
                self._place(step_strips.quote(reading, cell, copy=name), truth, keep=before_check)
            case blocks.Example():
                for example in reading.examples(block):
                    self._place(step_strips.worked(reading, example), truth)
            case blocks.GoverningCheck():
                self._place(step_strips.governing_check(reading, block), truth)
            case blocks.Check():
                self._place(step_strips.check(block), truth)
            case blocks.CheckSummary():
                self._set_apart(check_list.member_summary(reading, replace(block, number=self._next("table"))), truth)
            case blocks.Table():
                self._table(block, truth)
            case blocks.Matrix():
                self._matrix(block, truth)
            case blocks.Figure():
                self._figure(replace(block, number=self._next("figure")), truth)

    def add_to_working_area(self, block: blocks.Block) -> None:
        """Every value keeps a cell, so that its key still names one."""
        match block:
            case blocks.Work(cell) | blocks.Step(cell):
                self._sheet.add_work(work_strips.work(cell))
            case blocks.Check():
                for cell in (block.ratio, block.verdict):
                    self._sheet.add_work(work_strips.work(cell))
            case blocks.Table():
                self._sheet.add_work(work_strips.table(block, list(block.columns.values())))
            case blocks.Matrix():
                self._matrix_cells(block, None)

    def _next(self, kind: str) -> str:
        """What is left out takes no number."""
        self._counts[kind] += 1
        return f"{self._number}.{self._counts[kind]}"

    def _place_quotes(self, keep: bool) -> None:
        quotes, self._quotes = self._quotes, []
        if self._reading.values is None:  # each needs a row of its own, which may turn grey
            strips = [(step_strips.quote(self._reading, block.cell, block.id), truth) for block, truth in quotes]
        else:
            strips = [(strip, ALWAYS) for strip in recalled_values.rows_of(self._reading, [q for q, _ in quotes])]
        for number, (strip, truth) in enumerate(strips, start=1):
            self._put(strip, truth, keep and number == len(strips))

    def _place(self, strip: Strip, truth: Truth, keep: bool = False) -> None:
        self._place_quotes(keep=True)
        self._put(strip, truth, keep)

    def _put(self, strip: Strip, truth: Truth, keep: bool) -> None:
        strip.guides[:0] = [(0, text) for text in self._guides]
        self._guides = []
        id = next((item.id for item in strip.items if item.id), f"chapter{self._number}/lines")
        strip.dim(self._reading.flag(id, truth), 0, strip.height)
        self._rows_to_keep -= strip.height
        self._sheet.add(strip, keep or self._rows_to_keep > 0)

    def _set_apart(self, strips: list[Strip], truth: Truth) -> None:
        self._place_quotes(keep=False)
        for strip in strips:
            self._rows_to_keep = 0  # what follows a table or a figure needs to know where it stands
            self._sheet.gap()
            self._put(strip, truth, keep=False)
        self._sheet.gap()

    def _heading(self, block: blocks.Heading, truth: Truth) -> None:
        if block.level == 2:
            self._counts["subsection"] = 0
            block = replace(block, number=self._next("section"))
        elif block.level == 3:
            self._counts["subsection"] += 1
            block = replace(block, number=f"{self._number}.{self._counts['section']}.{self._counts['subsection']}")
        strip = step_strips.heading(replace(block, title=self._reading.words(block.title)))
        if self._rows_to_keep < _UNDER_A_HEADING:  # unless a heading comes straight before it
            self._sheet.flush()
        self._sheet.gap()
        self._rows_to_keep = strip.height + _UNDER_A_HEADING
        self._put(strip, truth, keep=True)
        self.contents.append((block, self._sheet, strip))

    def _table(self, block: blocks.Table, truth: Truth) -> None:
        strips, off_page = table_strips.table(self._reading, block, self._next("table"))
        self._set_apart(strips, truth)
        if off_page:
            self._sheet.add_work(work_strips.table(block, off_page))

    def _matrix(self, block: blocks.Matrix, truth: Truth) -> None:
        copies = table_strips.matrix_copy(self._reading, block, self._next("table"))
        self._set_apart(copies, truth)
        self._matrix_cells(block, copies[0].top)

    def _matrix_cells(self, block: blocks.Matrix, beside: int | None) -> None:
        self._sheet.add_work(work_strips.matrix(block), beside)
        if block.array is not None:
            self._sheet.arrays.append(block)

    def _figure(self, figure: blocks.Figure, truth: Truth) -> None:
        strip = figure_strip(figure)
        self._set_apart([strip], truth)
        add_chart(self._sheet, figure, strip.top)
