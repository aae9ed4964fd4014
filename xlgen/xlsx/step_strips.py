"""Headings, steps and checks on the page."""

from collections.abc import Iterator
from contextlib import contextmanager

from xlgen.calc import printing
from xlgen.calc.blocks import Check, Example, Heading
from xlgen.calc.conditions import NOT_CHECKED, in_words
from xlgen.calc.expr import Cell, Const, Expr, Op, cells_in, gated
from xlgen.calc.functions import BLANK, applying_as_text, joined, settled, where
from xlgen.calc.inputs import Input
from xlgen.calc.printing import Line
from xlgen.calc.rounding import general
from xlgen.errors import LayoutError
from xlgen.text import T, Words
from xlgen.xlsx import styles
from xlgen.xlsx.grid import PAGE_COLUMNS, Strip, room

INDENT = 2
_SYMBOL, _EQUALS, _FORMULA, _RESULT_EQUALS, _RESULT, _UNIT = 2, 6, 7, 24, 25, 30
_SHORT_SYMBOL = 20
_FULL_ROOM = room(PAGE_COLUMNS - _FORMULA)
_ROOM_BESIDE_RESULT = room(_RESULT_EQUALS - _FORMULA)
_SYMBOL_STYLE = styles.FITTED._replace(align="right")


def heading(block: Heading) -> Strip:
    strip, tall = Strip(), block.level == 1
    text = f"{block.number} " + block.title if block.number else block.title
    strip.put(0, text, styles.HEADINGS[block.level], PAGE_COLUMNS if tall else 1, 2 if tall else 1)
    strip.next_row(2 if tall else 1)
    return strip


def quote(cell: Cell, copy: str = "") -> Strip:
    """The short form: label, symbol = value."""
    strip = Strip()
    _cite(strip, cell if copy else cell.formula)
    strip.put(INDENT, cell.label, styles.FITTED, _SHORT_SYMBOL - INDENT)
    strip.put(_SHORT_SYMBOL, cell.symbol, _SYMBOL_STYLE, _RESULT_EQUALS - _SHORT_SYMBOL)
    _result(strip, cell, copy)
    return strip


def step(cell: Cell) -> Strip:
    if not isinstance(cell.formula, Op):
        return quote(cell)
    with _naming(cell):
        return _worked(cell, cell.label, [printing.symbolic(cell.formula, _FULL_ROOM)], "")


def example(block: Example) -> Strip:
    assert block.cell.formula is not None
    label = T("{}（{}）", "{} ({})").format(block.cell.label, block.case)
    with _naming(block.cell):
        return _worked(block.cell, label, printing.every_branch(block.cell.formula, _FULL_ROOM), "example")


@contextmanager
def _naming(cell: Cell) -> Iterator[None]:
    try:
        yield
    except LayoutError as error:
        raise LayoutError(f"in {cell.id}: {error}") from None


def check(block: Check) -> Strip:
    strip = Strip()
    sign = where(settled(block.ratio) <= 1, " ≦ ", " > ")
    text = joined(*_stated(block.demand), sign, *_stated(block.limit), f" {block.demand.unit.symbol}")
    if block.conditions:
        why = T("{}（適用条件: {}）", "{} (only if {})").format(NOT_CHECKED, in_words(block.conditions))
        text = gated(block.conditions, text, why)
    strip.put(INDENT + 1, text, styles.FITTED._replace(bold=True), 20, id=f"{block.ratio.id}:text")
    strip.put(23, block.ratio.label, _SYMBOL_STYLE, 3)
    strip.value(26, block.ratio, styles.RESULT, 3)
    strip.value(_UNIT, block.verdict, styles.VERDICT, 3)
    strip.next_row()
    return strip


def _stated(side: Expr) -> list[Expr | str]:
    if isinstance(side, Cell):
        return [f"{side.symbol} = " if side.symbol else "", applying_as_text(side)]
    return [general(float(printing.shape(side)))]


def _worked(cell: Cell, label: Words, forms: list[list[Line]], copy: str) -> Strip:
    assert cell.formula is not None
    strip = Strip()
    _cite(strip, cell.formula)
    strip.put(INDENT, label, styles.FITTED, PAGE_COLUMNS - INDENT)
    strip.next_row()
    branching, with_numbers = len(forms) > 1, printing.has_symbols(cell.formula)
    if with_numbers:
        forms = _with_numbers(forms, printing.substituted(cell.formula, _FULL_ROOM), cell.formula)
    elif branching:
        forms = [*forms, [Line(Const(""), 0)]]  # the result must not seem to belong to the last branch
    lines = [(line, index == 0) for form in forms for index, line in enumerate(form)]
    in_place_of_numbers: Words = NOT_CHECKED
    for number, (line, starts_form) in enumerate(lines, start=1):
        text = line.text
        if not isinstance(text, Const):
            text = gated(cell.conditions, text, in_place_of_numbers)
            in_place_of_numbers = BLANK
        if number == 1 or (starts_form and branching):
            strip.put(_SYMBOL, cell.symbol, _SYMBOL_STYLE, _EQUALS - _SYMBOL)
        if starts_form and line.width:
            strip.put(_EQUALS, "=", styles.CENTRED)
        beside_result = number == len(lines) and line.width <= _ROOM_BESIDE_RESULT
        columns = (_RESULT_EQUALS if beside_result else PAGE_COLUMNS) - _FORMULA
        if line.width:
            strip.put(_FORMULA, text, styles.FITTED, columns, id=f"{cell.id}:line{number}")
        strip.next_row(0 if beside_result else 1)
    _result(strip, cell, copy)
    return strip


def _with_numbers(forms: list[list[Line]], numbers: list[Line], expr: Expr) -> list[list[Line]]:
    if len(forms) == len(forms[0]) == len(numbers) == 1 and not printing.is_conditional(expr):
        both = forms[0][0].width + len(" = ") + numbers[0].width
        if both <= _ROOM_BESIDE_RESULT:
            return [[Line(joined(*_parts(forms[0][0]), " = ", *_parts(numbers[0])), both)]]
    return [*forms, numbers]


def _parts(line: Line) -> tuple[Expr, ...]:
    return line.text.args if isinstance(line.text, Op) and line.text.name == "&" else (line.text,)


def _result(strip: Strip, cell: Cell, copy: str) -> None:
    strip.put(_RESULT_EQUALS, "=", styles.CENTRED)
    strip.value(_RESULT, cell, styles.RESULT if cell.key and not copy else styles.VALUE, _UNIT - _RESULT, copy)
    strip.put(_UNIT, cell.unit.symbol and f" {cell.unit.symbol}", styles.FITTED._replace(size=10), PAGE_COLUMNS - _UNIT)
    strip.next_row()


def _cite(strip: Strip, formula: Expr | None) -> None:
    """The guide says where the code values and inputs of a formula are typed."""
    if formula is None:
        return
    cited = [c for c in dict.fromkeys(cells_in(formula)) if isinstance(c, Input) and (c is formula or not c.symbol)]
    if keys := [cell.key for cell in cited if cell.field.citation]:
        strip.guide(
            T("示方書の値（区分はシート0）: ", "Code value, tagged on sheet 0: ") + keys[0] + " ..." * (len(keys) > 1)
        )
    elif cited:
        strip.guide(T("シート0の入力: ", "Input on sheet 0: ") + cited[0].key)
