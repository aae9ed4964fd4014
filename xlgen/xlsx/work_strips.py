"""Matrices and helper steps in the working area."""

from collections.abc import Sequence

from xlgen.calc.blocks import Column, Matrix, Table
from xlgen.calc.expr import Cell
from xlgen.text import T
from xlgen.xlsx import styles
from xlgen.xlsx.grid import WORK_COLUMN, Sheet, Strip, in_a_column

FIRST_VALUE = WORK_COLUMN + 1
_TITLE = styles.WORK_TEXT._replace(bold=True)


def titled(title: T | str) -> Strip:
    strip = Strip()
    strip.next_row()
    strip.put(WORK_COLUMN, title, _TITLE)
    strip.next_row()
    return strip


def work(cell: Cell) -> Strip:
    strip = Strip()
    strip.put(WORK_COLUMN, cell.label + f" {cell.symbol}" if cell.symbol else cell.label, styles.WORK_LABEL)
    strip.value(FIRST_VALUE, cell, styles.WORK_VALUE)
    strip.put(FIRST_VALUE + 1, cell.unit.symbol, styles.WORK_TEXT)
    strip.next_row()
    return strip


def matrix(block: Matrix) -> Strip:
    strip = titled(block.title + f" {block.symbol}" + (f" ({block.array.name})" if block.array is not None else ""))
    for index, name in enumerate(block.column_names):
        strip.put(FIRST_VALUE + index, name, styles.WORK_VALUE)
    strip.next_row()
    for name, row in zip(block.row_names, block.span.rows, strict=True):
        strip.put(WORK_COLUMN, name, styles.WORK_VALUE)
        for index, cell in enumerate(row):
            strip.value(FIRST_VALUE + index, cell, styles.WORK_VALUE._replace(boxed=True))
        strip.next_row()
    return strip


def table(block: Table, columns: Sequence[Column]) -> Strip:
    """Those columns of a table whose cells do not stand on the page."""
    strip = titled(block.title)
    for index, column in enumerate(columns):
        strip.put(FIRST_VALUE + index, column.label + f" {column.symbol}", styles.WORK_VALUE)
    strip.next_row()
    for row, name in enumerate(block.row_names):
        strip.put(WORK_COLUMN, name, styles.WORK_VALUE)
        for index, column in enumerate(columns):
            if (entry := column.entries.get(row)) is not None:
                cell = entry if isinstance(entry, Cell) else entry.verdict
                strip.value(FIRST_VALUE + index, cell, styles.WORK_VALUE._replace(boxed=True))
        strip.next_row()
    return strip


def add_helpers(sheet: Sheet, cells: list[Cell]) -> None:
    if cells:
        title = T("紙面の表示に使う値（結果には影響しない）", "For the page only: no result depends on these")
        sheet.add_work(titled(title), beside=0)
        sheet.add_work(in_a_column(cells), beside=0)
