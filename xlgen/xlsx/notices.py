"""What the verdict never stands without, on sheet 0 and on the cover."""

from collections import Counter

from xlgen.calc.document import Document
from xlgen.text import T
from xlgen.xlsx import styles
from xlgen.xlsx.grid import PAGE_COLUMNS, Strip

DEMO_NOTICE = T("閲覧用（値のみ。再計算と変更はできません）", "Viewing edition: values only, no recalculation")
_VALUE = 7
_BOXED = styles.FITTED._replace(boxed=True)


def verdict_box(doc: Document, copy: str = "") -> Strip:
    strip, summary = Strip(), doc.summary
    wide = PAGE_COLUMNS - _VALUE
    strip.put(1, summary.verdict.label, _BOXED._replace(bold=True), _VALUE - 1, 2)
    strip.value(_VALUE, summary.verdict, styles.VERDICT._replace(size=12, wrap=True, shrink=False), wide, copy).rows = 2
    strip.next_row(2)
    for cell in (summary.max_ratio, summary.governing):
        strip.put(1, cell.label, _BOXED, _VALUE - 1)
        strip.value(_VALUE, cell, styles.RESULT._replace(boxed=True, align="center"), wide, copy)
        strip.next_row()
    for number, advice in enumerate(doc.advice, start=1):
        strip.put(
            1, advice, styles.SMALL._replace(bold=True), PAGE_COLUMNS - 1, id=f"{copy or 'summary'}/advice{number}"
        )
        strip.next_row()
    strip.paragraph(1, T("照査していないもの: ", "Not checked: ") + doc.about.not_checked, styles.SMALL_PARAGRAPH)
    if doc.inputs.code_groups:
        strip.paragraph(1, _code_notice(doc), styles.SMALL_PARAGRAPH)
    return strip


def _code_notice(doc: Document) -> T:
    counts = Counter(cell.field.citation.standing for cell in doc.inputs if cell.field.citation)
    numbers = (
        counts.total(),
        counts["secondary"],
        counts["sure"] + counts["unsure"],
        counts["stand-in"],
        counts["assumption"],
    )
    return T(
        "示方書の値 {} 個は原本と照合していない（二次資料 {}、未照合 {}、代用 {}、仮定 {}）。"
        "使用前に原本で確認すること。",
        "The {} code values have not been compared with the printed code ({} secondary, {} unchecked, {} stand-ins, "
        "{} assumptions). Confirm them before use.",
    ).format(*map(str, numbers))
