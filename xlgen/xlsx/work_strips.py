"""Matrices, figure coordinates and helper steps in the working area."""

from xlgen.calc.blocks import Figure, Matrix
from xlgen.calc.expr import Cell, Expr, Operand, as_expr
from xlgen.calc.units import ONE
from xlgen.text import T, slug
from xlgen.xlsx import styles
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.grid import WORK_COLUMN, Chart, Sheet, Strip

_FIRST_VALUE = WORK_COLUMN + 1
_TITLE = styles.WORK_TEXT._replace(bold=True)
_COORDINATE = styles.WORK_VALUE._replace(number_format="0.000")


def titled(title: T | str) -> Strip:
    strip = Strip()
    strip.next_row()
    strip.put(WORK_COLUMN, title, _TITLE)
    strip.next_row()
    return strip


def work(cell: Cell) -> Strip:
    strip = Strip()
    strip.put(WORK_COLUMN, cell.label, styles.WORK_LABEL)
    strip.value(_FIRST_VALUE, cell, styles.WORK_VALUE)
    strip.put(_FIRST_VALUE + 1, cell.unit.symbol, styles.WORK_TEXT)
    strip.next_row()
    return strip


def matrix(block: Matrix) -> Strip:
    strip = titled(block.title + f" {block.symbol}" + (f" ({block.array.name})" if block.array is not None else ""))
    for index, name in enumerate(block.column_names):
        strip.put(_FIRST_VALUE + index, name, styles.WORK_VALUE)
    strip.next_row()
    for name, row in zip(block.row_names, block.span.rows, strict=True):
        strip.put(WORK_COLUMN, name, styles.WORK_VALUE)
        for index, cell in enumerate(row):
            strip.value(_FIRST_VALUE + index, cell, styles.WORK_VALUE._replace(boxed=True))
        strip.next_row()
    return strip


def _coordinate(value: Operand) -> Expr:
    """A ratio of mm to m is a pure number."""
    expr = as_expr(value)
    return expr.to(ONE) if expr.unit.dimension == ONE.dimension else expr


def add_chart(sheet: Sheet, figure: Figure, row: int) -> None:
    """Two rows of coordinates for each series. A blank pair lifts the pen."""
    strip = titled(
        T("図 {} の座標: 入力を変えると図も変わる", "Coordinates of figure {}: it follows the inputs").format(
            figure.number
        )
    )
    first_row = strip.height
    for series in figure.series:
        for axis, name in enumerate("xy"):
            strip.put(WORK_COLUMN, series.name + f" {name}", styles.WORK_VALUE)
            for index, point in enumerate(series.points):
                if point is not None:
                    id = f"figures/{slug(figure.title)}/{slug(series.name)}_{name}[{index + 1}]"
                    strip.put(_FIRST_VALUE + index, _coordinate(point[axis]), _COORDINATE, id=id)
            strip.next_row()
    sheet.add_work(strip, beside=row)

    def line(offset: int, length: int) -> Area:
        at = strip.top + first_row + offset
        return Area(Address(sheet.name, at, _FIRST_VALUE), Address(sheet.name, at, _FIRST_VALUE + length - 1))

    areas = [(line(2 * n, len(s.points)), line(2 * n + 1, len(s.points))) for n, s in enumerate(figure.series)]
    sheet.charts.append(Chart(figure, row, areas))
