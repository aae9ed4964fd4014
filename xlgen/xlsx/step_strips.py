"""Headings, steps and checks on the page."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from xlgen.calc import printing
from xlgen.calc.blocks import Check, GoverningCheck, Heading, Statement
from xlgen.calc.branches import is_conditional
from xlgen.calc.conditions import NOT_CHECKED, in_words
from xlgen.calc.expr import Cell, Const, Expr, Op, cells_in, gated, quoted
from xlgen.calc.functions import BLANK, applying_as_text, choose, joined
from xlgen.calc.inputs import Input, meanings_of
from xlgen.calc.notation import number_text
from xlgen.calc.printing import Line
from xlgen.calc.reading import Reading, Worked
from xlgen.errors import LayoutError
from xlgen.text import T, Words, width
from xlgen.xlsx import styles
from xlgen.xlsx.grid import PAGE_COLUMNS, Strip, columns_for, room

INDENT = 2
_SYMBOL, _EQUALS, _FORMULA, _RESULT_EQUALS, _RESULT, _UNIT = 2, 5, 6, 25, 26, 30
_FULL_ROOM = room(PAGE_COLUMNS - _FORMULA)
_ROOM_BESIDE_RESULT = room(_RESULT_EQUALS - _FORMULA)
_SYMBOL_STYLE = styles.FITTED._replace(align="right")
_SOURCE_STYLE = styles.FITTED._replace(size=8, align="right")
_MEANING, _STATEMENT, _RATIO_LABEL = 14, 10, 23
_CHECK_STYLE = styles.FITTED._replace(bold=True)
_WIDEST_SOURCE = 14
_SMALLEST_SHARE = 0.72
"""Of its size, to which a label may shrink to stay on one row."""
_NO_LINE = Line(Const(BLANK), 0)


class _Forms(NamedTuple):
    """A step's label, its formula in symbols, and the same with the numbers put in."""

    label: Line
    symbols: list[Line]
    numbers: list[Line]


def heading(block: Heading) -> Strip:
    strip, tall = Strip(), block.level == 1
    text = f"{block.number} " + block.title if block.number else block.title
    cited = _listed([source.short for source in block.sources])
    free = PAGE_COLUMNS - columns_for(width(text), styles.HEADINGS[block.level].size) - 1
    wide = max(min(columns_for(width(cited), _SOURCE_STYLE.size), free), 3) if cited else 0
    strip.put(0, text, styles.HEADINGS[block.level], PAGE_COLUMNS - wide if tall else 1, 2 if tall else 1)
    if cited:
        strip.put(PAGE_COLUMNS - wide, cited, _SOURCE_STYLE, wide, 2 if tall else 1)
    strip.next_row(2 if tall else 1)
    return strip


def quote(reading: Reading, cell: Cell, copy: str = "") -> Strip:
    """The short form: label, symbol = value."""
    strip, source = Strip(), quoted(cell)
    _guide(strip, source)
    if copy and (meanings := meanings_of(cell)):
        strip.put(INDENT, cell.label, styles.FITTED, _MEANING - INDENT)
        words = choose(cell, {(option,): meaning for option, meaning in meanings.items()})
        strip.put(_MEANING, words, _SYMBOL_STYLE._replace(fill=styles.YELLOW), _UNIT - _MEANING, id=copy)
        strip.next_row()
        return strip
    text = reading.line(cell.symbol)
    _one_row(strip, reading.line(cell.label), reading.sources.of_values([source]), text, cell.id)
    _result(strip, cell, copy, equals=bool(cell.symbol))
    return strip


def step(reading: Reading, cell: Cell) -> Strip:
    if not isinstance(cell.formula, Op):
        return quote(reading, cell)
    return worked(reading, Worked(reading.line(cell.label), cell, cell), copy="")


def worked(reading: Reading, item: Worked, copy: str = "example") -> Strip:
    """On one row if it fits. Otherwise the label has a row, and the formula as many as it needs."""
    strip, cell = Strip(), item.step
    assert cell.formula is not None
    with _naming(cell):
        source = reading.sources.of_formula(cell.formula)
        label, symbols, numbers = _live_forms(item) if reading.values is None else _fixed_forms(reading, item, source)
    _guide(strip, cell.formula)
    forms = [form for form in (symbols, numbers) if form]
    ends_in_a_condition = reading.values is None and is_conditional(cell.formula) and len(forms) > 1
    is_short = all(len(form) == 1 for form in forms) and not ends_in_a_condition
    whole = _chained([reading.line(cell.symbol), *(form[0] for form in forms)])
    least = label if forms else _shrunk(label)
    if is_short and _columns(least, source, whole) <= _RESULT_EQUALS - INDENT:
        _one_row(strip, label, source, whole._replace(text=_if_applying(cell, whole.text, NOT_CHECKED)), cell.id)
    elif not forms:
        _label_row(strip, label, source, cell.id)
        _one_row(strip, _NO_LINE, _NO_LINE, whole, cell.id)
    else:
        _label_row(strip, label, source, cell.id)
        together = _chained([form[0] for form in forms])
        _formula_rows(strip, cell, [[together]] if is_short and together.width <= _ROOM_BESIDE_RESULT else forms)
    _result(strip, item.result, copy)
    return strip


def check(block: Check) -> Strip:
    strip, statement = Strip(), block.statement
    text = _statement(statement, statement.sign(block.ratio, block.conditions), block.restated is not None)
    if block.conditions:
        why = T("{}（適用条件: {}）", "{} (only if {})").format(NOT_CHECKED, in_words(block.conditions))
        text = gated(block.conditions, text, why)
    strip.put(INDENT + 1, text, _CHECK_STYLE, _RATIO_LABEL - INDENT - 1, id=f"{block.ratio.id}:text")
    _outcome(strip, block.ratio.label, block.ratio, block.verdict)
    return strip


def governing_check(reading: Reading, block: GoverningCheck) -> Strip:
    """Its name stands before it, or over it if it is long."""
    strip, id = Strip(), f"{block.kind[0].ratio.id}:worst"
    case = reading.governing_check(block.kind, id, as_worked=True)
    text = gated(case.conditions, _statement(case.statement, case.sign, is_named=False), NOT_CHECKED)
    is_short = _SMALLEST_SHARE * case.label.width <= room(_STATEMENT - INDENT, 10)
    named = (_STATEMENT if is_short else PAGE_COLUMNS) - INDENT
    _put(strip, INDENT, case.label.text, styles.FITTED._replace(size=10), named, f"{id}_case")
    strip.next_row(0 if is_short else 1)
    strip.put(_STATEMENT, text, _CHECK_STYLE._replace(size=10), _RATIO_LABEL - _STATEMENT, id=f"{id}_text")
    _outcome(strip, block.kind[0].ratio.label, case.ratio, case.verdict, f"{id}_")
    return strip


def _statement(statement: Statement, sign: Expr, is_named: bool) -> Expr:
    value, limit = _stated(statement.value, is_named), _stated(statement.limit, is_named)
    return joined(*value, " ", sign, " ", *limit, f" {statement.value.unit.symbol}")


def _outcome(strip: Strip, label: Words, ratio: Cell, verdict: Cell, copy: str = "") -> None:
    strip.put(_RATIO_LABEL, label, _SYMBOL_STYLE._replace(size=9), 3)
    strip.value(_RESULT, ratio, styles.RESULT, 3, copy and f"{copy}ratio")
    strip.value(_UNIT, verdict, styles.VERDICT, 3, copy and f"{copy}verdict")
    strip.next_row()


@contextmanager
def _naming(cell: Cell) -> Iterator[None]:
    try:
        yield
    except LayoutError as error:
        raise LayoutError(f"in {cell.id}: {error}") from None


def _stated(side: Expr, is_named: bool) -> list[Expr | Words]:
    if not isinstance(side, Cell):
        return [number_text(float(printing.shape(side)))]
    name = side.label + " " if is_named and width(side.label) <= 16 else ""
    return [name + (f"{side.symbol} = " if side.symbol else ""), applying_as_text(side)]


def _live_forms(item: Worked) -> _Forms:
    formula = item.step.formula
    assert formula is not None
    numbers = printing.substituted(formula, _FULL_ROOM) if printing.has_symbols(formula) else []
    return _Forms(item.label, _unless_the_symbol(item.step, printing.symbolic(formula, _FULL_ROOM)), numbers)


def _fixed_forms(reading: Reading, item: Worked, source: Line) -> _Forms:
    """The condition stands beside the label if there is room. A bare number is left to the result."""
    assert item.step.formula is not None and reading.values is not None
    branch = reading.branch(item.step.formula)
    fixed = printing.FixedLines(branch, reading.values)
    labelled = Line(joined(item.label.text, fixed.condition.text), item.label.width + fixed.condition.width)
    if _columns(_shrunk(labelled), source, _NO_LINE) > PAGE_COLUMNS - INDENT:
        label, symbols = item.label, fixed.symbols(_FULL_ROOM, with_condition=True)
    else:
        label, symbols = labelled, fixed.symbols(_FULL_ROOM) if fixed.says_more_than_a_number else []
    numbers = fixed.numbers(_FULL_ROOM) if fixed.has_numbers_to_put_in else []
    return _Forms(label, _unless_the_symbol(item.step, symbols), numbers)


def _unless_the_symbol(cell: Cell, lines: list[Line]) -> list[Line]:
    """l/r = l×100/r would say nothing, and look wrong."""
    text = printing.shape(lines[0].text) if len(lines) == 1 and "/" in cell.symbol else ""
    return [] if re.sub(r"×10[\d⁴⁵⁶]*", "", text) == cell.symbol != "" else lines


def _chained(lines: list[Line]) -> Line:
    lines = [line for line in lines if line.width]
    parts = [part for line in lines for part in (Const(" = "), *_parts(line))][1:]
    return Line(
        joined(*parts or [Const(BLANK)]), sum(line.width + len(" = ") for line in lines) - len(" = ") * bool(lines)
    )


def _parts(line: Line) -> tuple[Expr, ...]:
    return line.text.args if isinstance(line.text, Op) and line.text.name == "&" else (line.text,)


def _shrunk(label: Line) -> Line:
    return label._replace(width=round(_SMALLEST_SHARE * label.width))


def _source_columns(source: Line) -> int:
    return min(columns_for(source.width, _SOURCE_STYLE.size), _WIDEST_SOURCE) if source.width else 0


def _columns(label: Line, source: Line, formula: Line) -> int:
    return columns_for(label.width) + _source_columns(source) + (columns_for(formula.width + 1) if formula.width else 0)


def _one_row(strip: Strip, label: Line, source: Line, formula: Line, id: str) -> None:
    start = _RESULT_EQUALS - max(columns_for(formula.width + 1), 2)
    cited = _source_columns(source)
    named = min(columns_for(label.width), start - cited - INDENT) if cited else start - INDENT
    _put(strip, INDENT, label.text, styles.FITTED, named, f"{id}:label")
    if cited:
        _put(strip, INDENT + named, source.text, _SOURCE_STYLE._replace(align="left"), cited, f"{id}:source")
    _put(strip, start, formula.text, _SYMBOL_STYLE, _RESULT_EQUALS - start, f"{id}:line1")


def _label_row(strip: Strip, label: Line, source: Line, id: str) -> None:
    cited = _source_columns(source)
    _put(strip, INDENT, label.text, styles.FITTED, PAGE_COLUMNS - INDENT - cited, f"{id}:label")
    if cited:
        _put(strip, PAGE_COLUMNS - cited, source.text, _SOURCE_STYLE, cited, f"{id}:source")
    strip.next_row()


def _formula_rows(strip: Strip, cell: Cell, forms: list[list[Line]]) -> None:
    """It stops on the row that the result is to stand on."""
    lines = [(line, index == 0) for form in forms for index, line in enumerate(form)]
    in_place_of_numbers: Words = NOT_CHECKED
    strip.put(_SYMBOL - 1, cell.symbol, _SYMBOL_STYLE, _EQUALS - _SYMBOL + 1)
    for number, (line, starts_form) in enumerate(lines, start=1):
        text = _if_applying(cell, line.text, in_place_of_numbers)
        in_place_of_numbers = in_place_of_numbers if isinstance(text, Const) else BLANK
        if starts_form:
            strip.put(_EQUALS, "=", styles.CENTRED)
        beside_result = number == len(lines) and line.width <= _ROOM_BESIDE_RESULT
        columns = (_RESULT_EQUALS if beside_result else PAGE_COLUMNS) - _FORMULA
        _put(strip, _FORMULA, text, styles.FITTED, columns, f"{cell.id}:line{number}")
        strip.next_row(0 if beside_result else 1)


def _if_applying(cell: Cell, text: Expr, otherwise: Words) -> Expr:
    return text if isinstance(text, Const) else gated(cell.conditions, text, otherwise)


def _put(strip: Strip, column: int, text: Expr, style: styles.Style, columns: int, id: str) -> None:
    """Fixed text has no identity, so that it can be reworded."""
    if isinstance(text, Const) and isinstance(text.value, Words):
        strip.put(column, text.value, style, columns)
    else:
        strip.put(column, text, style, columns, id=id)


def _result(strip: Strip, cell: Cell, copy: str, equals: bool = True) -> None:
    strip.put(_RESULT_EQUALS, "=" if equals else "", styles.CENTRED)
    strip.value(_RESULT, cell, styles.RESULT if cell.key and not copy else styles.VALUE, _UNIT - _RESULT, copy)
    strip.put(_UNIT, cell.unit.symbol and f" {cell.unit.symbol}", styles.FITTED._replace(size=10), PAGE_COLUMNS - _UNIT)
    strip.next_row()


def _listed(items: list[Words]) -> Words:
    text: Words = ""
    for index, item in enumerate(items):
        text = text + T("、", "; ") + item if index else item
    return text


def _guide(strip: Strip, formula: Expr) -> None:
    """The guide says where the code values and inputs of a formula are typed."""
    cited = [c for c in dict.fromkeys(cells_in(formula)) if isinstance(c, Input) and (c is formula or not c.symbol)]
    if keys := [cell.key for cell in cited if cell.field.citation]:
        strip.guide(T("シート0の示方書の値: ", "Code value on sheet 0: ") + keys[0] + " ..." * (len(keys) > 1))
    elif cited:
        strip.guide(T("シート0の入力: ", "Input on sheet 0: ") + cited[0].key)
