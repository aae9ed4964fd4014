"""Sheet 0: the verdict, a line for each check, the inputs and the code values."""

from collections.abc import Sequence
from itertools import count

from xlgen.calc.blocks import Heading
from xlgen.calc.document import Document
from xlgen.calc.domains import FreeText
from xlgen.calc.expr import Cell, Expr
from xlgen.calc.functions import BLANK, is_blank, number_format, where
from xlgen.calc.inputs import Input, InputGroup, InputTable
from xlgen.text import T, Words
from xlgen.xlsx import marks, notices, step_strips, styles, summary_work, table_strips
from xlgen.xlsx.check_list import add_checks
from xlgen.xlsx.grid import PAGE_COLUMNS, Sheet, Strip
from xlgen.xlsx.styles import in_table

TITLE = T("入力と照査結果の一覧", "Inputs and summary")
_LABEL, _SYMBOL, _VALUE, _UNIT, _SI, _SI_UNIT, _TAG = 1, 13, 15, 19, 22, 25, 27
_LINE_TEXT = styles.FITTED._replace(size=10)
_TAG_TEXT = styles.SMALL_PARAGRAPH._replace(size=7, middle=True)
_SMALL_VALUE = styles.VALUE._replace(size=9)


def lay_out_inputs(sheet: Sheet, doc: Document, demo: bool) -> None:
    sheet.add(step_strips.heading(Heading("0.", TITLE + f"  {doc.name}", 1)))
    if demo:
        strip = Strip()
        strip.paragraph(1, notices.DEMO_NOTICE)
        sheet.add(strip)
    if doc.tally:
        sheet.add(marks.notice(doc.tally))
    sheet.add(notices.verdict_box(doc))
    _heading(sheet, "0.1", T("照査結果", "Checks"), 2)
    for chapter in doc.chapters:
        add_checks(sheet, f"{chapter.number}. " + chapter.title, [doc.summary.lines[c.key] for c in chapter.checks])
    numbers = (f"0.{number}" for number in count(2))
    if doc.summary.results:
        _heading(sheet, next(numbers), T("主な結果", "Main results"), 2)
    for index, result in enumerate(doc.summary.results, start=1):
        sheet.add(_result_line(result.value, result.si), keep_with_next=index < len(doc.summary.results))
    _inputs_heading(sheet, number := next(numbers), doc)
    _groups(sheet, number, doc.inputs.groups, doc)
    if doc.inputs.code_groups:
        title = T("示方書の値（右端は区分または出典）", "Code values, each with its tag or source")
        _heading(sheet, number := next(numbers), title, 2)
        _groups(sheet, number, doc.inputs.code_groups, doc)
    sheet.flush()
    for strip in summary_work.strips(doc):
        sheet.add_work(strip, beside=0)


def _heading(sheet: Sheet, number: str, title: Words, level: int) -> None:
    sheet.gap()
    sheet.add(step_strips.heading(Heading(number, title, level)), keep_with_next=True)


def _inputs_heading(sheet: Sheet, number: str, doc: Document) -> None:
    strip = step_strips.heading(Heading(number, T("入力（青いセル）", "Inputs (blue cells)"), 2))
    if doc.tally:
        marks.add_legend(strip, doc.tally)
    sheet.gap()
    sheet.add(strip, keep_with_next=True)


def _labelled(cell: Cell, label: Words) -> Strip:
    strip = Strip()
    strip.put(_LABEL, label, _LINE_TEXT, _SYMBOL - _LABEL)
    strip.put(_SYMBOL, cell.symbol, _LINE_TEXT._replace(align="center"), _VALUE - _SYMBOL)
    if cell.unit.symbol:
        strip.put(_UNIT, " " + cell.unit.symbol, styles.SMALL, _SI - _UNIT)
    if cell.unit.si:
        strip.put(_SI_UNIT, f" {cell.unit.si.symbol}", styles.SMALL, _TAG - _SI_UNIT)
    return strip


def _result_line(value: Cell, si: Cell | None) -> Strip:
    strip = _labelled(value, value.label)
    strip.value(_VALUE, value, styles.RESULT._replace(size=10), _UNIT - _VALUE)
    if si is not None:
        strip.value(_SI, si, _SMALL_VALUE, _SI_UNIT - _SI)
    strip.next_row()
    return strip


def _groups(sheet: Sheet, number: str, groups: Sequence[InputGroup], doc: Document) -> None:
    edition = doc.name.edition if groups is doc.inputs.code_groups else None
    for index, group in enumerate(groups, start=1):
        _heading(sheet, f"{number}.{index}", f"{edition} " + group.title if edition else group.title, 3)
        for item in group.items:
            if isinstance(item, Input):
                sheet.add(_input_line(item, doc))
            elif isinstance(item, InputTable):
                for strip in _input_table(item):
                    if doc.tally:
                        marks.mark_table(strip, doc.inputs.origins)
                    sheet.gap()
                    sheet.add(strip)
                sheet.gap()
            else:
                strip = Strip()
                strip.paragraph(1, item, styles.SMALL_PARAGRAPH)
                sheet.add(strip, keep_with_next=True)


def _input_style(cell: Input) -> styles.Style:
    if not cell.holds_text:
        return styles.INPUT._replace(size=10)
    free = isinstance(cell.field.domain, FreeText)
    return styles.INPUT._replace(size=10, number_format="@", align="left" if free else "center")


def _input_line(cell: Input, doc: Document) -> Strip:
    strip, citation = _labelled(cell, cell.label), cell.field.citation
    end = PAGE_COLUMNS if isinstance(cell.field.domain, FreeText) else _UNIT
    blue = strip.value(_VALUE, cell, _input_style(cell), end - _VALUE)
    if cell.unit.si:
        converted: Expr = cell.to(cell.unit.si)
        if cell.field.optional:
            converted = where(is_blank(cell), BLANK, converted)
        small = isinstance(cell.default, int | float) and cell.default < 2 and cell.unit.si.decimals == 1
        style = _SMALL_VALUE._replace(number_format=number_format(4 if small else cell.unit.si.decimals))
        strip.put(_SI, converted, style, _SI_UNIT - _SI, id=f"{cell.id}:si")
    if doc.tally and (origin := doc.inputs.origins.get(cell)):
        blue.signed_by = origin.flag
        marks.mark_line(strip, _TAG, origin, doc.tally)
    if confirmation := doc.inputs.confirmations.get(cell):
        strip.put(_TAG, confirmation.tag, _TAG_TEXT, PAGE_COLUMNS - _TAG, id=f"{cell.id}:tag").grows = True
    strip.guide(cell.key + ": " + citation.reference if citation and citation.reference else cell.key)
    strip.next_row()
    if cell.field.hint:
        strip.paragraph(_LABEL + 1, cell.field.hint, styles.SMALL_PARAGRAPH._replace(size=8))
    return strip


def _input_table(table: InputTable) -> list[Strip]:
    def column(index: int) -> table_strips.PageColumn:
        def fill(strip: Strip, row: int, at: int, wide: int) -> None:
            cell = table.rows[row][1][index]
            strip.value(at, cell, in_table(_input_style(cell)), wide)
            if index == 0:
                strip.guide(table.keys[row])

        field = table.fields[index]
        return table_strips.PageColumn(
            table_strips.ColumnHead(field.label, field.symbol, field.unit.symbol or ""), 3, fill
        )

    names = [name for name, _ in table.rows]
    return table_strips.folded("", table.head, names, [column(index) for index in range(len(table.fields))])
