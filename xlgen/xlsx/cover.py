"""The first page of the calculation."""

from collections.abc import Collection

from xlgen.calc.document import Document
from xlgen.calc.expr import Expr
from xlgen.calc.inputs import Input
from xlgen.text import T, slug
from xlgen.xlsx import marks, notices, styles
from xlgen.xlsx.grid import PAGE_COLUMNS, PAGE_ROWS, Sheet, Strip

_TOP_MARGIN = 7
"""In rows. It gives way to a long list of warnings, which must stay on the cover."""


def add_cover(sheet: Sheet, doc: Document, demo: bool, code_values: Collection[Input] | None = None) -> None:
    notice = marks.notice(doc.tally, copy="cover") if doc.tally else None
    verdict = notices.verdict_box(doc, "cover", code_values)
    gap = 1 if notice else 4
    below = gap + (notice.height + notice.spare if notice else 0) + verdict.height
    free = PAGE_ROWS - _titles(doc, demo, margin=0).height - below
    sheet.add(_titles(doc, demo, margin=min(max(free, 0), _TOP_MARGIN)))
    sheet.gap(gap)
    if notice:
        sheet.add(notice, keep_with_next=True)
    sheet.add(verdict)


def _titles(doc: Document, demo: bool, margin: int) -> Strip:
    strip = Strip(height=margin)
    titles = [(T("設計計算書", "Design calculation"), 24), (doc.about.title, 14)]
    for text, size in titles:
        strip.put(0, text, styles.CENTRED._replace(size=size, bold=True), PAGE_COLUMNS, 3)
        strip.next_row(3)
    strip.put(0, notices.DEMO_NOTICE if demo else "", styles.CENTRED, PAGE_COLUMNS)
    strip.next_row(4)
    for label, content in doc.cover:
        strip.put(5, label, styles.FITTED._replace(size=12), 6, 2)
        id = f"cover/{slug(label)}" if isinstance(content, Expr) else ""
        strip.put(11, content, styles.FITTED._replace(size=12), 21, 2, id=id)
        strip.next_row(2)
    return strip
