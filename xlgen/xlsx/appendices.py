"""What follows the chapters of a printed calculation: its inputs, and the code values that it uses."""

from collections.abc import Sequence

from xlgen.calc.blocks import Heading
from xlgen.calc.citation import TAGS
from xlgen.calc.confirmation import CHANGED
from xlgen.calc.expr import Cell, Converted, Expr, Op, cells_in, quoted
from xlgen.calc.inputs import Input, InputTable
from xlgen.calc.operations import is_error
from xlgen.calc.reading import Reading
from xlgen.calc.sourcing import CONFIRMED
from xlgen.calc.units import DEGREE
from xlgen.text import T, Words, line_count
from xlgen.xlsx import input_sheet, marks, step_strips, styles
from xlgen.xlsx.contents import Contents
from xlgen.xlsx.grid import PAGE_COLUMNS, Sheet, Strip, room
from xlgen.xlsx.overview_sheet import TAG_MEANINGS

_TEXT = styles.TABLE_TEXT._replace(align="left")
_NUMBER = styles.in_table(styles.VALUE)
_BASIS = _TEXT._replace(size=7, wrap=True, shrink=False)
_BASIS_LINES_PER_ROW = 1.5
_HALF = 16
_CODE_HEADS = [
    (T("値", "Value"), 3),
    (T("単位", "Unit"), 2),
    (T("区分", "Tag"), 4),
    (T("出典・根拠", "Source or basis"), 11),
]


def add_inputs(sheet: Sheet, reading: Reading, pages: Sequence[Sheet]) -> Contents:
    """Those that the pages have not shown. A re-designed bridge has all of them, each marked if it was inferred."""
    doc, values = reading.doc, reading.values
    assert values is not None
    is_redesigned = doc.tally is not None and values[doc.tally.inferred] > 0
    shown = _shown_on(pages[:1] if is_redesigned else pages)

    def is_wanted(cell: Input) -> bool:
        is_worded = bool(cell.field.meanings)  # the conditions of the steps name its option
        is_needed = is_redesigned or not (is_worded or reading.leaves_out(reading.relevance.needs(cell)))
        return is_needed and cell not in shown and not is_error(values[cell])  # a blank

    items = [item for group in doc.inputs.groups for item in group.items]
    singles = [item for item in items if isinstance(item, Input) and is_wanted(item)]
    tables = [item for item in items if isinstance(item, InputTable)]
    tables = [table for table in tables if any(is_wanted(cell) for _, row in table.rows for cell in row)]
    if not singles and not tables:
        return []
    title = _add_title(
        sheet,
        T("付録 入力値", "Appendix: inputs") if is_redesigned else T("付録 その他の入力値", "Appendix: other inputs"),
    )
    if is_redesigned and doc.tally:
        marks.add_legend(title[0][2], doc.tally)
    sheet.add(title[0][2], keep_with_next=True)
    for first in range(0, len(singles), 2):
        sheet.add(_input_pair(reading, singles[first : first + 2]))
    for strip in (strip for table in tables for strip in input_sheet.input_table(table, doc)):
        sheet.gap()
        sheet.add(strip)
    return title


def add_code_values(sheet: Sheet, reading: Reading, used: Sequence[Input]) -> Contents:
    if not used:
        return []
    title = _add_title(sheet, T("付録 計算に用いた示方書の値", "Appendix: the code values that are used"))
    sheet.add(title[0][2], keep_with_next=True)
    standings = {cell.field.citation.standing for cell in used if cell.field.citation}
    legend, strip = T("", ""), Strip()
    for standing in (standing for standing in TAGS if standing in standings):
        legend += T("{}: {}。", "{}: {}. ").format(TAGS[standing], TAG_MEANINGS[standing])
    strip.paragraph(1, reading.words(legend), styles.SMALL_PARAGRAPH._replace(size=8))
    sheet.add(strip, keep_with_next=True)
    for group in reading.doc.inputs.code_groups:
        cells = [cell for cell in group.items if isinstance(cell, Input) and cell in set(used)]
        for index, cell in enumerate(cells):
            line = _code_line(reading, cell)
            if index == 0 or sheet.rows_left < line.height:
                sheet.add(_code_head(group.title), keep_with_next=True)
            sheet.add(line)
    return title


def _add_title(sheet: Sheet, title: T) -> Contents:
    sheet.gap()
    return [(Heading("", title, 1), sheet, step_strips.heading(Heading("", title, 2)))]


def _shown_on(pages: Sequence[Sheet]) -> set[Cell]:
    """As a value of its own, in another unit, or as a part of a live text."""
    items = (item for sheet in pages for item in sheet.items if item.column < PAGE_COLUMNS)
    cells = {quoted(cell) for item in items if isinstance(item.content, Expr) for cell in cells_in(item.content)}
    texts = (cell.formula for cell in cells if isinstance(cell.formula, Op) and _only_restates(cell, cell.formula))
    return cells | {quoted(given) for formula in texts for given in cells_in(formula)}


def _only_restates(cell: Cell, formula: Op) -> bool:
    return formula.name == "&" or isinstance(formula, Converted) or cell.unit is DEGREE


def _input_pair(reading: Reading, cells: Sequence[Input]) -> Strip:
    strip = Strip()
    for at, cell in zip((1, 1 + _HALF), cells, strict=False):
        assert reading.values is not None
        meaning = cell.field.meanings.get(reading.values[cell])
        strip.put(at, cell.label + (": " + meaning if meaning else f" {cell.symbol}"), _TEXT, _HALF - 5)
        origin = reading.doc.inputs.origins.get(cell)
        strip.value(at + _HALF - 5, cell, _NUMBER, 3).signed_by = origin.flag if origin else None
        strip.put(at + _HALF - 2, cell.unit.symbol, styles.TABLE_TEXT, 2)
    strip.next_row()
    return strip


def _code_head(subject: Words) -> Strip:
    strip, at = Strip(), 1
    for head, wide in [(subject, PAGE_COLUMNS - 1 - sum(wide for _, wide in _CODE_HEADS)), *_CODE_HEADS]:
        strip.put(at, head, styles.TABLE_TEXT._replace(bold=True), wide)
        at += wide
    strip.next_row()
    return strip


def _code_line(reading: Reading, cell: Input) -> Strip:
    tag, basis = map(reading.words, _tag_and_basis(reading, cell))
    widths = [wide for _, wide in _CODE_HEADS]
    rows = -int(-line_count(basis, room(widths[-1], _BASIS.size) - 1) // _BASIS_LINES_PER_ROW)
    strip, at = Strip(), PAGE_COLUMNS - sum(widths)
    strip.put(1, cell.label + f" {cell.symbol}", _TEXT, at - 1, rows)
    strip.value(at, cell, _NUMBER, widths[0]).rows = rows
    texts = (cell.unit.symbol or "", styles.TABLE_TEXT), (tag, styles.TABLE_TEXT), (basis, _BASIS)
    for index, (text, style) in enumerate(texts, start=1):
        strip.put(at + sum(widths[:index]), text, style, widths[index], rows)
    strip.next_row(rows)
    return strip


def _tag_and_basis(reading: Reading, cell: Input) -> tuple[Words, Words]:
    values, confirmation = reading.values, reading.doc.inputs.confirmations[cell]
    assert values is not None
    if values[confirmation.is_open] == 0:
        return CONFIRMED, values[confirmation.source]
    if values[cell] != values[confirmation.basis]:
        return CHANGED, ""
    return confirmation.citation.tag, confirmation.citation.reference or T("出典未確認", "no source confirmed")
