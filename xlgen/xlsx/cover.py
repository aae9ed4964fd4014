"""The first page of the calculation."""

from xlgen.calc.document import Document
from xlgen.calc.expr import Expr
from xlgen.text import T, slug
from xlgen.xlsx import marks, notices, styles
from xlgen.xlsx.grid import PAGE_COLUMNS, Sheet, Strip


def add_cover(sheet: Sheet, doc: Document, demo: bool) -> None:
    strip = Strip(height=7)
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
    sheet.add(strip)
    if doc.tally:
        sheet.gap()
        sheet.add(marks.notice(doc.tally, copy="cover"), keep_with_next=True)
    else:
        sheet.gap(4)
    sheet.add(notices.verdict_box(doc, copy="cover"))
    sheet.new_page()
