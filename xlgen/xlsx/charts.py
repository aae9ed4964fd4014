"""Figures as scatter charts."""

from typing import Any

from xlgen.calc.blocks import DRAWING_ASPECT, Figure, Series, Stroke
from xlgen.text import Lang, Words, say
from xlgen.xlsx.address import Area
from xlgen.xlsx.grid import COLUMN_PIXELS, PAGE_COLUMNS, ROW_PIXELS, Chart, LiveLabel
from xlgen.xlsx.styles import FONT

_FONT = {"name": FONT, "size": 9, "bold": False}
_LINES: dict[Stroke, dict[str, Any]] = {
    "bold": {"color": "black", "width": 1.75},
    "solid": {"color": "black", "width": 1.0},
    "thin": {"color": "black", "width": 0.5},
    "dash": {"color": "black", "width": 1.0, "dash_type": "dash"},
    "dot": {"color": "black", "width": 1.25, "dash_type": "round_dot"},
    "chain": {"color": "black", "width": 0.75, "dash_type": "long_dash_dot"},
    "none": {"none": True},
}


def insert_chart(workbook: Any, worksheet: Any, placed: Chart, lang: Lang) -> None:
    figure = placed.figure
    chart = workbook.add_chart({"type": "scatter", "subtype": "straight_with_markers"})
    for series, (xs, ys) in zip(figure.series, placed.series, strict=True):
        chart.add_series(_series(series, xs, ys, lang))
    for label in placed.labels:
        chart.add_series(_live_label(label))
    chart.set_title({"none": True})
    chart.set_chartarea({"border": {"none": True}})
    chart.set_size({"width": (PAGE_COLUMNS - 1) * COLUMN_PIXELS - 2, "height": figure.rows * ROW_PIXELS - 3})
    (_graph_axes if figure.axis_titles else _drawing_axes)(chart, figure, lang)
    if figure.axis_titles and len(figure.series) > 1:
        labels = list(range(len(figure.series), len(figure.series) + len(placed.labels)))
        chart.set_legend({"position": "right", "font": _FONT, "delete_series": labels})
    else:
        chart.set_legend({"none": True})
    # Without the offset, a figure at the top of a page is drawn on the page before as well.
    worksheet.insert_chart(placed.row, placed.column, chart, {"description": say(figure.title, lang), "y_offset": 2})


def _series(series: Series, xs: Area, ys: Area, lang: Lang) -> dict[str, Any]:
    marker = {"type": series.marker, "size": 7, "fill": {"color": "black"}, "border": {"color": "black"}}
    options = {
        "name": say(series.name, lang),
        "categories": "=" + xs.absolute,
        "values": "=" + ys.absolute,
        "line": _LINES[series.stroke],
        "marker": {"type": "none"} if series.marker == "none" else marker,
    }
    measured = series.measure[0] if series.measure else ""
    fixed = [say(label, lang) if isinstance(label, Words) and label != measured else "" for label in series.labels]
    if any(fixed):
        font = _label_font(series)
        custom = [{"value": text, "font": font} if text else {"delete": True} for text in fixed]
        options["data_labels"] = {"value": True, "custom": custom, "position": series.label_side, "font": font}
    return options


def _live_label(label: LiveLabel) -> dict[str, Any]:
    """A series of one point that shows its name. LibreOffice does not follow a label that is linked to a cell."""
    name, x, y = ("=" + Area(address, address).absolute for address in (label.text, label.x, label.y))
    shown = {"series_name": True, "position": label.series.label_side, "font": _label_font(label.series)}
    hidden = {"line": _LINES["none"], "marker": {"type": "none"}}
    return {"name": name, "categories": x, "values": y, "data_labels": shown, **hidden}


def _label_font(series: Series) -> dict[str, Any]:
    return _FONT | {"size": 8} | ({"rotation": -90} if series.upright else {})


def _drawing_axes(chart: Any, figure: Figure, _lang: Lang) -> None:
    """Both axes have one scale, so that the drawing is true to shape."""
    (left, right), bottom = figure.x_range, figure.y_bottom
    hidden = {"visible": False, "major_gridlines": {"visible": False}}
    chart.set_x_axis({"min": left, "max": right, **hidden})
    chart.set_y_axis({"min": bottom, "max": bottom + (right - left) * figure.rows * DRAWING_ASPECT, **hidden})
    chart.set_plotarea({"layout": {"x": 0.01, "y": 0.01, "width": 0.98, "height": 0.98}})


def _graph_axes(chart: Any, figure: Figure, lang: Lang) -> None:
    assert figure.axis_titles is not None
    x_title, y_title = (say(title, lang) for title in figure.axis_titles)
    common = {"name_font": _FONT, "num_font": _FONT, "num_format": "0.00", "line": {"color": "black", "width": 0.5}}
    grid = {"visible": True, "line": {"color": "#BBBBBB", "width": 0.25}}
    x_axis = {"name": x_title, "min": figure.x_range[0], "max": figure.x_range[1], "major_unit": figure.x_step}
    chart.set_x_axis({**common, **x_axis, "label_position": "high", "major_gridlines": grid, "num_format": "General"})
    y_axis = {"name": y_title, "reverse": True, "major_gridlines": grid, "label_position": "low"}
    chart.set_y_axis({**common, **y_axis, "num_format": "General"})  # a fixed format shows a deflection line as zeros
