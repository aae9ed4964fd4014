"""The first sheet: purpose, colours, assumptions, limits, contents, and what the book is."""

from collections.abc import Sequence

from xlgen.calc.blocks import Heading
from xlgen.calc.citation import TAGS
from xlgen.calc.document import Document
from xlgen.text import T, Words
from xlgen.xlsx import notices, step_strips, styles, work_strips
from xlgen.xlsx.contents import CONTENTS, Contents, PageNumbers, add_contents
from xlgen.xlsx.grid import PAGE_COLUMNS, WORK_COLUMN, Item, Sheet, Strip
from xlgen.xlsx.identity import Identity

NAME = T("概要説明", "Overview")

_COLOURS = [
    (styles.BLUE, T("入力。シート0だけにある", "Input, on sheet 0 only")),
    (styles.YELLOW, T("他の箇所からの引用、途中の値", "Quoted from elsewhere, or intermediate")),
    (styles.GREEN, T("重要な結果", "Key result")),
    (styles.GREY, T("印刷範囲の右の案内欄と作業欄", "Guide and working area, right of the print area")),
]
TAG_MEANINGS = {
    "secondary": T(
        "解説書や設計例など、示方書以外の資料で見た値。他の版の資料で見たものを含む",
        "Seen in a source other than the code itself, which may be of another edition",
    ),
    "sure": T(
        "言語モデルの記憶による値。信頼できる資料では確かめていない",
        "Recalled by a language model; borne out by no reliable source",
    ),
    "unsure": T("同上。記憶の確度が低い", "The same, recalled with low confidence"),
    "stand-in": T(
        "示方書の規定が不明なため、別の規定や推定式で代えたもの", "Stands in for a rule of the code that is not known"
    ),
    "assumption": T("資料がなく、本書で仮定した値", "No source was found; assumed by this book"),
}
_USE = T(
    "シート0の青いセルに入力すると、全シートが再計算される。シートの保護は誤操作を防ぐためのもので、パスワードはない。"
    "灰色の文字の行は今の入力では使われない行で、xlgen pdf と xlgen demo では省かれる。"
    "本書は技術者の判断に代わるものではない。",
    "Type into the blue cells of sheet 0 and every sheet follows. Sheet protection only guards against slips, and has "
    "no password. A line in grey type does not apply to the present inputs, and xlgen pdf and xlgen demo "
    "leave it out. This book is no substitute for an engineer's judgement.",
)


def lay_out_overview(
    sheet: Sheet, doc: Document, contents: Contents, identity: Identity
) -> tuple[PageNumbers, dict[str, Item]]:
    """Returns the cells that wait for page numbers, and by their names those that record the book's identity."""
    sheet.add(step_strips.heading(Heading("", NAME + "  " + doc.about.title, 1)))
    _heading(sheet, T("目的", "Purpose"))
    for text in (doc.about.purpose, notices.DEMO_NOTICE if identity.demo else _USE, *doc.about.usage):
        strip = Strip()
        strip.paragraph(1, text)
        sheet.add(strip)
    _heading(sheet, T("セルの色", "Colours"))
    sheet.add(_legend([("", styles.TABLE_TEXT._replace(fill=fill), text) for fill, text in _COLOURS]))
    if doc.inputs.code_groups:
        _heading(sheet, T("示方書の値の区分", "Tags of the code values"))
        sheet.add(_legend([(tag, styles.TABLE_TEXT, TAG_MEANINGS[standing]) for standing, tag in TAGS.items()]))
    add_premises(sheet, doc.about.assumptions, [*doc.about.limits, notices.not_checked(doc.about)])
    _heading(sheet, CONTENTS)
    return add_contents(sheet, contents), _identity(sheet, identity)


def add_premises(sheet: Sheet, assumptions: Sequence[Words], limits: Sequence[Words], size: int = 11) -> None:
    for title, texts in (T("計算の仮定", "Assumptions"), assumptions), (T("適用範囲", "Limits of validity"), limits):
        if texts:
            _heading(sheet, title)
        for text in texts:
            strip = Strip()
            strip.put(1, T("・", "-"), styles.CENTRED)
            strip.paragraph(2, text, styles.PARAGRAPH._replace(size=size))
            sheet.add(strip)


def _heading(sheet: Sheet, title: Words) -> None:
    sheet.gap()
    sheet.add(step_strips.heading(Heading("", title, 2)), keep_with_next=True)


def _legend(entries: Sequence[tuple[Words, styles.Style, Words]]) -> Strip:
    strip = Strip()
    for sample, style, meaning in entries:
        strip.put(1, sample, style, 7)
        strip.put(9, meaning, styles.FITTED, PAGE_COLUMNS - 9)
        strip.next_row()
    return strip


def _identity(sheet: Sheet, identity: Identity) -> dict[str, Item]:
    strip, named = work_strips.titled(T("このブック（xlgen が読み取る）", "This book, as xlgen reads it")), {}
    for name, label, text in identity.entries():
        strip.put(WORK_COLUMN, label, styles.WORK_LABEL)
        named[name] = strip.put(WORK_COLUMN + 1, text, styles.WORK_TEXT)
        strip.next_row()
    sheet.add_work(strip, beside=0)
    return named
