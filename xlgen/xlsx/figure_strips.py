"""A figure's room and caption on the page, and its coordinates in the working area."""

from xlgen.calc.blocks import Figure
from xlgen.calc.conditions import together
from xlgen.calc.expr import Cell, Expr, Operand, as_expr, gated
from xlgen.calc.functions import BLANK, applying_as_text, joined
from xlgen.calc.units import ONE
from xlgen.text import T, slug
from xlgen.xlsx import styles
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.grid import PAGE_COLUMNS, WORK_COLUMN, Chart, Sheet, Strip
from xlgen.xlsx.work_strips import FIRST_VALUE, titled

_MEASURES_PER_LINE = 6
_COORDINATE = styles.WORK_VALUE._replace(number_format="0.000")


def figure_strip(figure: Figure) -> Strip:
    strip = Strip(height=figure.rows)
    measures = list(figure.measures.items())
    for start in range(0, len(measures), _MEASURES_PER_LINE):
        id, line = f"figures/{slug(figure.title)}/dimensions", measures[start : start + _MEASURES_PER_LINE]
        strip.put(1, _stated(figure, line), styles.CAPTION._replace(size=9), PAGE_COLUMNS - 1, id=id)
        strip.next_row()
    strip.put(1, T("図 {} {}", "Figure {} {}").format(figure.number, figure.title), styles.CAPTION, PAGE_COLUMNS - 1)
    strip.next_row()
    return strip


def _stated(figure: Figure, measures: list[tuple[str, Cell]]) -> Expr:
    """On a line of their own, since numbers on short dimension lines would overlap."""
    parts: list[Expr | str] = []
    for symbol, cell in measures:
        stated: list[Expr | str] = [
            f"{', ' if parts else ''}{symbol} = ",
            applying_as_text(cell),
            f" {cell.unit.symbol}",
        ]
        series = next(series for series in figure.series if series.measure and series.measure[1] is cell)
        conditions = together(figure.conditions_of(series), cell.conditions)
        parts += [gated(conditions, joined(*stated), BLANK)] if conditions else stated
    return joined(*parts)


def _coordinate(value: Operand) -> Expr:
    """A ratio of mm to m is a pure number."""
    expr = as_expr(value)
    return expr.to(ONE) if expr.unit.dimension == ONE.dimension else expr


def _out_of_sight(figure: Figure) -> tuple[float, float]:
    """Where the points of a series go while it does not apply. Text would be drawn, and #N/A is an error value."""
    left, right = figure.x_range
    return left - (right - left), 0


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
                    value = gated(figure.conditions_of(series), _coordinate(point[axis]), _out_of_sight(figure)[axis])
                    strip.put(FIRST_VALUE + index, value, _COORDINATE, id=id)
            strip.next_row()
    sheet.add_work(strip, beside=row)

    def line(offset: int, length: int) -> Area:
        at = strip.top + first_row + offset
        return Area(Address(sheet.name, at, FIRST_VALUE), Address(sheet.name, at, FIRST_VALUE + length - 1))

    areas = [(line(2 * n, len(s.points)), line(2 * n + 1, len(s.points))) for n, s in enumerate(figure.series)]
    sheet.charts.append(Chart(figure, row, areas))
