"""The ledger, as CSV and as a workbook."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import xlsxwriter

from xlgen.batch.bridge import Bridge
from xlgen.batch.ledger_columns import LedgerColumn
from xlgen.batch.ledger_legend import LEGEND
from xlgen.batch.stock import write_stock
from xlgen.text import Lang, T, Words, line_count, say, width
from xlgen.xlsx import styles
from xlgen.xlsx.workbook import CREATED

MAX_LINKS = 65_530
_CHARTED = 30
_PRINT_SCALE = 55
"""In per cent. A real register has too many columns to be read on one page's width."""
_FAINT = "#808080"
_NOTES_WIDTH, _LINE_HEIGHT = 130, 15


@dataclass(frozen=True)
class Ledger:
    bridges: Sequence[Bridge]
    """In their ranks."""
    columns: Sequence[LedgerColumn]
    editions: Sequence[str]
    notes: Sequence[Words]
    lang: Lang

    def as_csv(self) -> bytes:
        """Japanese Excel reads UTF-8 only behind a byte-order mark."""
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(_inert(column.name) for column in self.columns)
        writer.writerows([_inert(column.value(bridge)) for column in self.columns] for bridge in self.bridges)
        return text.getvalue().encode("utf-8-sig")

    def as_workbook(self) -> bytes:
        stream = io.BytesIO()
        with xlsxwriter.Workbook(stream, {"constant_memory": True, "use_zip64": len(self.bridges) > 200_000}) as book:
            book.set_properties({"created": CREATED})
            table = book.add_worksheet(say(T("橋梁台帳", "Ledger"), self.lang))
            self._header(book, table)
            self._rows(book, table)
            self._chart(book, table.name)
            self._notes(book)
            write_stock(book, self.bridges, self.editions, self.lang)
        return stream.getvalue()

    def _header(self, book: Any, sheet: Any) -> None:
        head = book.add_format({"bold": True, "bottom": 1})
        for at, column in enumerate(self.columns):
            sheet.set_column(at, at, min(max(column.width, width(column.name) + 4), 60))
            sheet.write_string(0, at, column.name, head)
        sheet.autofilter(0, 0, len(self.bridges), len(self.columns) - 1)
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)
        sheet.set_print_scale(_PRINT_SCALE)

    def _rows(self, book: Any, sheet: Any) -> None:
        @cache
        def style(is_ratio: bool, is_faint: bool, fill: str | None) -> Any:
            properties = {"num_format": is_ratio and "0.000", "font_color": is_faint and _FAINT, "bg_color": fill}
            return book.add_format({name: value for name, value in properties.items() if value})

        links = 0
        for row, bridge in enumerate(self.bridges, start=1):
            is_grey = bridge.basis == "defaults"
            if is_grey:
                sheet.set_row(row, None, style(False, True, styles.GREY))
            for at, column in enumerate(self.columns):
                if (value := column.value(bridge)) is None or value == "":
                    continue
                fill = styles.GREY if is_grey else styles.RED if _is_alarming(column, value) else None
                is_number = isinstance(value, int | float)
                look = style(is_number and bool(column.result), is_grey or _is_foregone(bridge, column), fill)
                if column.name == "file" and links < MAX_LINKS:
                    sheet.write_url(row, at, f"external:{value}", string=value)
                    links += 1
                elif is_number:
                    sheet.write_number(row, at, value, look)
                else:
                    sheet.write_string(row, at, value, look)

    def _chart(self, book: Any, table: str) -> None:
        """Of the rows at the top, as far as they have one basis."""
        basis = self.bridges[0].basis
        if basis == "redesigned":
            edition = self.editions[-1] if self.editions else None
            wanted = ("main_load_factor", edition)
            title = T(
                "主構造の活荷重倍率が小さい橋 {}（復元設計による推定）",
                "The least main load factors {}. They are estimates",
            )
            title = title.format(edition or "")
        else:
            wanted = ("max_ratio", None)
            title = T("最大の比が大きい橋（1 を超えると NG）", "The greatest ratios. Above 1 is NG")
            title += T("。既定値による目安", ". They rest on defaults") if basis == "defaults" else ""
        at, column = next((at, own) for at, own in enumerate(self.columns) if (own.result, own.edition) == wanted)
        top = [own for own in self.bridges[:_CHARTED] if own.basis == basis and column.value(own) is not None]
        if not top:
            return
        chart = book.add_chart({"type": "bar"})
        series = {"categories": [table, 1, 0, len(top), 0], "values": [table, 1, at, len(top), at]}
        data = {"categories_data": [own.id for own in top], "values_data": [column.value(own) for own in top]}
        chart.add_series(series | data | {"gap": 40, "data_labels": {"value": True, "num_format": "0.00"}})
        chart.set_title({"name": say(title, self.lang), "name_font": {"size": 12}})
        chart.set_y_axis({"reverse": True})
        chart.set_x_axis({"min": 0, "num_format": "0.0#"})
        chart.set_legend({"none": True})
        chart.set_size({"width": 600, "height": 160 + 22 * len(top)})
        sheet = book.add_worksheet(say(T("グラフ", "Chart"), self.lang))
        sheet.insert_chart(0, 0, chart)
        sheet.fit_to_pages(1, 1)

    def _notes(self, book: Any) -> None:
        sheet, wrapped = book.add_worksheet(say(T("注記", "Notes"), self.lang)), book.add_format({"text_wrap": True})
        sheet.set_column(0, 0, _NOTES_WIDTH)
        sheet.fit_to_pages(1, 0)
        for row, note in enumerate(say(note, self.lang) for note in (*LEGEND, "", *self.notes)):
            sheet.set_row(row, _LINE_HEIGHT * line_count(note, _NOTES_WIDTH))
            sheet.write_string(row, 0, note, wrapped)


def _is_alarming(column: LedgerColumn, value: object) -> bool:
    if column.result == "main_load_factor":
        return isinstance(value, float) and value < 1
    return value != "OK" if column.result == "verdict" else column.name == "ignored_skew"


def _is_foregone(bridge: Bridge, column: LedgerColumn) -> bool:
    """A re-designed bridge's result under the edition that it was sized to pass."""
    return bridge.basis == "redesigned" and bool(column.result) and column.edition in (None, bridge.edition)


def _inert(cell: object) -> object:
    """Excel would take such a text for a formula."""
    return "'" + cell if isinstance(cell, str) and cell.startswith(tuple("=+-@＝＋－＠\t\r")) else cell
