"""A chapter laid out on its sheet."""

from xlgen.calc import blocks
from xlgen.calc.chapter import Chapter
from xlgen.text import Words
from xlgen.xlsx import step_strips, styles, table_strips, work_strips
from xlgen.xlsx.figure_strips import add_chart, figure_strip
from xlgen.xlsx.grid import PAGE_COLUMNS, Sheet, Strip

Contents = list[tuple[blocks.Heading, Sheet, Strip]]


def lay_out_chapter(sheet: Sheet, chapter: Chapter) -> Contents:
    """Returns where its headings stand."""
    page = _ChapterPage(sheet)
    for block, following in zip(chapter.blocks, [*chapter.blocks[1:], None], strict=True):
        page.add(block, following)
    sheet.flush()
    return page.contents


class _ChapterPage:
    def __init__(self, sheet: Sheet) -> None:
        self.contents: Contents = []
        self._sheet = sheet
        self._guides: list[Words] = []

    def add(self, block: blocks.Block, following: blocks.Block | None) -> None:
        before_check = isinstance(following, blocks.Check)
        match block:
            case blocks.Heading():
                self._heading(block)
            case blocks.Note(text):
                strip = Strip()
                strip.paragraph(1, text)
                self._place(strip, keep=not isinstance(following, blocks.Heading))
            case blocks.Remark(name, text):
                strip = Strip()
                strip.put(1, text, styles.FITTED, PAGE_COLUMNS - 1, id=name)
                strip.next_row()
                self._place(strip)
            case blocks.Guide(text):
                self._guides.append(text)
            case blocks.Step(cell):
                self._place(step_strips.step(cell), keep=before_check)
            case blocks.Quote(cell, name):
                self._place(step_strips.quote(cell, copy=name), keep=before_check)
            case blocks.Example():
                self._place(step_strips.example(block))
            case blocks.Check():
                self._place(step_strips.check(block))
            case blocks.Table():
                if block.number:
                    self._set_apart(table_strips.table(block))
                if hidden := [column for column in block.columns.values() if not column.printed]:
                    self._sheet.add_work(work_strips.table(block, hidden))
            case blocks.Matrix():
                self._matrix(block)
            case blocks.Work(cell):
                self._sheet.add_work(work_strips.work(cell))
            case blocks.Figure():
                self._figure(block)

    def _place(self, strip: Strip, keep: bool = False) -> None:
        strip.guides[:0] = [(0, text) for text in self._guides]
        self._guides = []
        self._sheet.add(strip, keep)

    def _set_apart(self, strips: list[Strip]) -> None:
        for strip in strips:
            self._sheet.gap()
            self._place(strip)
        self._sheet.gap()

    def _heading(self, block: blocks.Heading) -> None:
        strip = step_strips.heading(block)
        self._sheet.gap()
        self._place(strip, keep=True)
        self.contents.append((block, self._sheet, strip))

    def _matrix(self, block: blocks.Matrix) -> None:
        copies = table_strips.matrix_copy(block) if block.number else []
        if copies:
            self._set_apart(copies)
        self._sheet.add_work(work_strips.matrix(block), beside=copies[0].top if copies else None)
        if block.array is not None:
            self._sheet.arrays.append(block)

    def _figure(self, figure: blocks.Figure) -> None:
        strip = figure_strip(figure)
        self._set_apart([strip])
        add_chart(self._sheet, figure, strip.top)
