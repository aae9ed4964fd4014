"""Sheet 0: the verdict, the inputs with the main dimensions first, a line for each check, and the code values."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count

from xlgen.calc.blocks import Heading
from xlgen.calc.document import Document
from xlgen.calc.domains import FreeText
from xlgen.calc.expr import Cell, Expr
from xlgen.calc.functions import BLANK, is_blank, number_format, where
from xlgen.calc.inputs import Input, InputGroup, InputTable
from xlgen.calc.main_inputs import main_figure, main_inputs, without
from xlgen.calc.reading import Reading
from xlgen.text import T, Words
from xlgen.xlsx import marks, notices, step_strips, styles, summary_work, table_strips, work_strips
from xlgen.xlsx.check_list import add_checks
from xlgen.xlsx.column_heads import ColumnHead
from xlgen.xlsx.grid import GUIDE_COLUMN, PAGE_COLUMNS, Sheet, Strip, in_a_column
from xlgen.xlsx.styles import in_table

TITLE = T("入力と照査結果の一覧", "Inputs and summary")
MAIN_RESULTS = T("主な結果", "Main results")
_BELOW_THE_DRAWING = 34
_LABEL, _SYMBOL, _VALUE, _UNIT, _SI, _SI_UNIT, _TAG = 1, 13, 15, 19, 22, 25, 27
_LINE_TEXT = styles.FITTED._replace(size=10)
_TAG_TEXT = styles.SMALL_PARAGRAPH._replace(size=7, middle=True)
_SMALL_VALUE = styles.VALUE._replace(size=9)


def lay_out_inputs(sheet: Sheet, reading: Reading, demo: bool) -> range:
    """Returns the rows beside which the drawing may stand."""
    doc, numbers = reading.doc, (f"0.{number}" for number in count(1))
    sheet.add(step_strips.heading(Heading("0.", TITLE + f"  {doc.name}", 2)))
    if demo:
        strip = Strip()
        strip.paragraph(1, notices.DEMO_NOTICE)
        sheet.add(strip)
    if doc.tally:
        sheet.add(marks.notice(doc.tally))
    sheet.frozen_rows = sheet.height + notices.HEADLINE_ROWS
    sheet.add(notices.verdict_box(doc))
    _inputs_heading(sheet, number := next(numbers), doc)
    main = main_inputs(doc)
    for item in main:
        _add_input(sheet, item, doc, is_main=True)
    sheet.flush()
    beside = range(sheet.frozen_rows, sheet.height)
    _groups(sheet, number, without(doc.inputs.groups, main), doc)
    _heading(sheet, next(numbers), T("照査結果", "Checks"), 2)
    unshown = []
    for chapter in doc.chapters:
        unshown += add_checks(sheet, reading, f"{chapter.number}. " + chapter.title, chapter.checks)
    if doc.summary.results:
        _heading(sheet, next(numbers), MAIN_RESULTS, 2)
    for index, result in enumerate(doc.summary.results, start=1):
        sheet.add(result_line(result.value, result.si), keep_with_next=index < len(doc.summary.results))
    if doc.inputs.code_groups:
        title = T("示方書の値（右端は区分または出典）", "Code values, each with its tag or source")
        _heading(sheet, number := next(numbers), title, 2)
        _groups(sheet, number, doc.inputs.code_groups, doc)
    sheet.flush()
    for strip in (*summary_work.strips(doc), in_a_column(unshown)):
        sheet.add_work(strip, beside=_BELOW_THE_DRAWING)
    work_strips.add_helpers(sheet, reading.end_sheet())
    return beside


def add_drawing(sheet: Sheet, doc: Document, chapters: Sequence[Sheet], rows: range) -> None:
    """To the right of the page, ending level with the main dimensions. It plots the cells of the chapter's own."""
    figure = main_figure(doc)
    for chart in (chart for chapter in chapters for chart in chapter.charts):
        if figure is not None and chart.figure.series is figure.series:
            sheet.charts.append(replace(chart, row=max(rows.start, rows.stop - figure.rows), column=GUIDE_COLUMN))
            return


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


def result_line(value: Cell, si: Cell | None) -> Strip:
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
            _add_input(sheet, item, doc)


def _add_input(sheet: Sheet, item: Input | InputTable | T, doc: Document, is_main: bool = False) -> None:
    """The drawing stands over the guide of the main dimensions, so they have only their prompts."""
    if isinstance(item, Input):
        strips = [_input_line(item, doc, with_hint=not is_main)]
    elif isinstance(item, InputTable):
        strips = input_table(item, doc)
    else:
        strips = [Strip()]
        strips[0].paragraph(1, item, styles.SMALL_PARAGRAPH)
    for strip in strips:
        strip.guides = [] if is_main else strip.guides
        sheet.gap(int(isinstance(item, InputTable) and not is_main))
        sheet.add(strip, keep_with_next=isinstance(item, T))
    sheet.gap(int(isinstance(item, InputTable) and not is_main))


def _input_style(cell: Input) -> styles.Style:
    if not cell.holds_text:
        return styles.INPUT._replace(size=10)
    free = isinstance(cell.field.domain, FreeText)
    return styles.INPUT._replace(size=10, number_format="@", align="left" if free else "center")


def _input_line(cell: Input, doc: Document, with_hint: bool) -> Strip:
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
    if cell.field.hint and with_hint:
        strip.paragraph(_LABEL + 1, cell.field.hint, styles.SMALL_PARAGRAPH._replace(size=8))
    return strip


def input_table(table: InputTable, doc: Document) -> list[Strip]:
    def column(index: int) -> table_strips.PageColumn:
        def fill(strip: Strip, row: int, at: int, wide: int) -> None:
            cell = table.rows[row][1][index]
            strip.value(at, cell, in_table(_input_style(cell)), wide)
            if index == 0:
                strip.guide(table.keys[row])

        field = table.fields[index]
        return table_strips.PageColumn(ColumnHead(field.label, field.symbol, field.unit.symbol or ""), 3, fill)

    names = [name for name, _ in table.rows]
    strips = table_strips.folded(None, table.head, names, [column(index) for index in range(len(table.fields))])
    for strip in strips if doc.tally else ():
        marks.mark_table(strip, doc.inputs.origins)
    return strips
