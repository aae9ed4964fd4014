"""The calculation of one bridge in the order in which it is handed over. It is written only to be printed."""

from dataclasses import replace

from xlgen.calc.blocks import Check, Heading
from xlgen.calc.document import Document
from xlgen.calc.evaluate import Values
from xlgen.calc.expr import Cell, Expr
from xlgen.calc.inputs import Input
from xlgen.calc.reading import Reading
from xlgen.text import T, Words
from xlgen.xlsx import appendices, input_sheet, marks, notices, step_strips, styles
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.chapter_sheet import lay_out_chapter
from xlgen.xlsx.check_list import CheckTable, Entry, governing_entries
from xlgen.xlsx.content import Content
from xlgen.xlsx.contents import CONTENTS, Contents, PageNumbers, add_contents, fill_in, first_pages
from xlgen.xlsx.cover import add_cover
from xlgen.xlsx.grid import FULL_PAGE_ROWS, Sheet, Strip
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.overview_sheet import add_premises
from xlgen.xlsx.references import add_references

COVER = T("表紙", "Cover")
_SUMMARY = T("計算結果の概要", "Summary")
_WHAT_IS_LISTED = T(
    "照査項目ごとの決定ケースと、NG となるすべての照査を示す。"
    "照査比は 計算値/許容値（≧ の照査では 許容値/計算値）で、1 以下を OK とする。"
    "数値は丸めて表示し、計算は丸めずに行うため、末位が手計算と一致しないことがある。",
    "The governing case of each kind of check is listed, and every check that fails. A ratio is value/limit, or "
    "limit/value for a check with ≧, and is OK up to 1. Numbers are shown rounded but calculated in full, so a hand "
    "calculation may differ in the last digit.",
)
_PAGE = T("頁", "page")
"""It holds the place of a page number until the pages are known."""
_FEW_ROWS = 16
"""After no more than these on a page, the next chapter starts on it."""
_INKLESS = frozenset({styles.YELLOW, styles.BLUE, styles.GREEN})
"""They tell cells apart on the screen, and mean nothing to a reader."""


class Report:
    """It stands in for a `Plan` before the writer."""

    def __init__(self, doc: Document, identity: Identity, values: Values) -> None:
        self.doc, self.identity = doc, identity
        self.contents: dict[Address, Content] = {}
        self.addresses: dict[Cell, Address] = {}
        self.names: dict[str, Area] = {}
        self._reading, self._values = Reading(doc, values), values
        self.sheets = [Sheet(name, FULL_PAGE_ROWS) for name in ("cover", "summary", "calculation")]
        cover, front, self._pages = self.sheets

        code_values = self._reading.code_values()
        add_cover(cover, doc, demo=False, code_values=code_values)
        cover.add(notices.defaults_notice(doc, values))
        body: Contents = []
        for chapter in doc.chapters:
            self._pages.start_part(_FEW_ROWS)
            body += lay_out_chapter(self._pages, chapter, self._reading)
        last = self._add_back_matter(body, code_values)
        contents, summary = _title(front, CONTENTS), _title(front, _SUMMARY)
        front.add(contents[2])
        page_numbers = add_contents(front, [summary, *body, *last], linked=False)
        front.start_part(_FEW_ROWS)
        front.add(summary[2], keep_with_next=True)
        fill_in([*page_numbers, *self._add_summary(front)], self.sheets)
        self.headings = [(Heading("", COVER, 1), cover, Strip(top=0)), contents, summary, *body, *last]
        for sheet in self.sheets:
            sheet.footer = "" if sheet is cover else "- &P -"
            for item in sheet.items:
                item.style = item.style._replace(fill=None) if item.style.fill in _INKLESS else item.style

    @property
    def page_count(self) -> int:
        return sum(sheet.page_count for sheet in self.sheets)

    def outline(self) -> list[tuple[Heading, int]]:
        """Each heading with its page, counted from 1."""
        firsts = first_pages(self.sheets)
        return [(heading, firsts[sheet.name] + sheet.page_of(strip.top)) for heading, sheet, strip in self.headings]

    def _add_back_matter(self, body: Contents, code_values: list[Input]) -> Contents:
        if code_values:
            self._pages.start_part(_FEW_ROWS)
        return [
            *appendices.add_inputs(self._pages, self._reading, [self.sheets[0], self._pages]),
            *appendices.add_code_values(self._pages, self._reading, code_values),
            *add_references(self._pages, self._reading, body, code_values),
        ]

    def _add_summary(self, sheet: Sheet) -> PageNumbers:
        reading, note, page_numbers = self._reading, Strip(), PageNumbers()
        note.paragraph(1, reading.words(self.doc.about.purpose + T("", " ") + _WHAT_IS_LISTED), styles.SMALL_PARAGRAPH)
        sheet.add(note, keep_with_next=True)
        if self.doc.tally and self._values[self.doc.tally.recorded]:
            sheet.add(marks.notice(self.doc.tally, copy="report"), keep_with_next=True)
        sheet.add(notices.headline(self.doc, copy="report"))
        sheet.gap()
        table = CheckTable(reading, [(T("頁", "Page"), 2)])
        for chapter in self.doc.chapters:
            kinds = [own for kind in chapter.kinds for own in self._with_failures_apart(kind)]
            entries = [replace(entry, beside=[_PAGE]) for entry in governing_entries(reading, kinds, "summary")]
            before = len(sheet.items)
            table.add_to(sheet, f"{chapter.number}. " + chapter.title, entries, gap=0)
            waiting = (item for item in sheet.items[before:] if item.content is _PAGE)
            for item, entry in zip(waiting, entries, strict=True):
                page_numbers.append((item, self._pages, _place_of(entry, self._pages)))
        if results := [line for line in self.doc.summary.results if self._values[line.value] not in ("", "-")]:
            sheet.gap()
            sheet.add(step_strips.heading(Heading("", input_sheet.MAIN_RESULTS, 2)), keep_with_next=True)
        for line in results:
            sheet.add(input_sheet.result_line(line.value, line.si), keep_with_next=line is not results[-1])
        about = self.doc.about
        add_premises(sheet, list(map(reading.words, about.assumptions)), list(map(reading.words, about.limits)), size=9)
        return page_numbers

    def _with_failures_apart(self, kind: list[Check]) -> list[list[Check]]:
        return [[check] for check in kind if self._values[check.verdict] == "NG"] or [kind]


def _title(sheet: Sheet, title: Words) -> tuple[Heading, Sheet, Strip]:
    heading = Heading("", title, 1)
    return heading, sheet, step_strips.heading(heading)


def _place_of(entry: Entry, sheet: Sheet) -> Strip:
    """Where the calculation first gives the check's verdict."""
    verdict: Expr | None = entry.case.verdict.formula
    return Strip(top=min(item.row for item in sheet.items if item.content is verdict and item.style.verdict))
