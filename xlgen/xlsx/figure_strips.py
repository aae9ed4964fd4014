"""A figure's room and caption on the page, and its coordinates in the working area."""

from xlgen.calc.blocks import Figure, Series
from xlgen.calc.conditions import together
from xlgen.calc.expr import Cell, Expr, Operand, as_expr, gated
from xlgen.calc.functions import applying_as_text, as_text, joined
from xlgen.calc.units import ONE, M
from xlgen.text import T, Words, slug
from xlgen.xlsx import styles
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.grid import PAGE_COLUMNS, WORK_COLUMN, Chart, LiveLabel, Sheet, Strip
from xlgen.xlsx.work_strips import FIRST_VALUE, titled

_COORDINATE = styles.WORK_VALUE._replace(number_format="0.000")


def figure_strip(figure: Figure) -> Strip:
    strip = Strip(height=figure.rows)
    unlabelled = [series for series in figure.series if series.measure and not series.labels]
    if stated := [text for series in unlabelled for text in (_measured(figure, series), "  ")]:
        id = f"figures/{slug(figure.title)}/dimensions"
        strip.put(1, joined(*stated[:-1]), styles.CAPTION._replace(size=9), PAGE_COLUMNS - 1, id=id)
        strip.next_row()
    strip.put(1, T("図 {} {}", "Figure {} {}").format(figure.number, figure.title), styles.CAPTION, PAGE_COLUMNS - 1)
    strip.next_row()
    return strip


def _live_label(figure: Figure, series: Series, label: Words | Expr) -> Expr | None:
    """None for fixed text."""
    if series.measure and isinstance(label, str) and label == series.measure[0]:
        return _measured(figure, series)
    if isinstance(label, Expr):
        return gated(figure.conditions_of(series), joined(as_text(label)) if isinstance(label, Cell) else label, " ")
    return None


def _measured(figure: Figure, series: Series) -> Expr:
    """As on a drawing, a length in metres has no unit."""
    assert series.measure is not None
    symbol, cell = series.measure
    text = joined(f"{symbol}=", applying_as_text(cell), "" if cell.unit is M else cell.unit.symbol or "")
    return gated(together(figure.conditions_of(series), cell.conditions), text, " ")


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
    firsts, labelled = [], []
    for series in figure.series:
        firsts.append(strip.height)
        name = f"figures/{slug(figure.title)}/{slug(series.name)}"
        for axis, letter in enumerate("xy"):
            strip.put(WORK_COLUMN, series.name + f" {letter}", styles.WORK_VALUE)
            for index, point in enumerate(series.points):
                if point is not None:
                    value = gated(figure.conditions_of(series), _coordinate(point[axis]), _out_of_sight(figure)[axis])
                    strip.put(FIRST_VALUE + index, value, _COORDINATE, id=f"{name}_{letter}[{index + 1}]")
            strip.next_row()
        texts = {index: _live_label(figure, series, label) for index, label in enumerate(series.labels)}
        if live := {index: text for index, text in texts.items() if text is not None}:
            for index, text in live.items():
                strip.put(FIRST_VALUE + index, text, styles.WORK_VALUE, id=f"{name}_label[{index + 1}]")
                labelled.append((series, firsts[-1], index))
            strip.next_row()
    sheet.add_work(strip, beside=row)

    def place(offset: int, index: int) -> Address:
        return Address(sheet.name, strip.top + offset, FIRST_VALUE + index)

    def line(offset: int, series: Series) -> Area:
        return Area(place(offset, 0), place(offset, len(series.points) - 1))

    areas = [(line(x, series), line(x + 1, series)) for x, series in zip(firsts, figure.series, strict=True)]
    labels = [LiveLabel(series, place(x + 2, at), place(x, at), place(x + 1, at)) for series, x, at in labelled]
    sheet.charts.append(Chart(figure, row, areas, labels))
