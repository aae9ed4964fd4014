"""The ledger, as CSV and as a workbook."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Any

import xlsxwriter

from xlgen.batch.bridge import Bridge, Rating
from xlgen.inputs.cleaning import folded
from xlgen.text import Lang, T, say
from xlgen.xlsx import styles
from xlgen.xlsx.workbook import CREATED

MAX_LINKS = 65_530
BAD_ROW = "ERROR"
_CHARTED = 30
_RATING = [field.name for field in fields(Rating)[:5]]
_PLAIN_NUMBER = re.compile(r"0|-?([1-9]\d{0,11}|(0|[1-9]\d{0,8})\.\d{0,5}[1-9])", re.ASCII)
"""One that a number cell gives back unchanged, as it would not 007 or 1.10."""
_WIDTHS = {"id": 16, "governing_check": 36, "bridge_name": 20, "file": 24, "error": 60, "notes": 60}
_LEGEND = [
    T(
        "max_ratio の大きい順に並ぶ。読めなかった行は最後にあり、判定は ERROR である。",
        "The greatest max_ratio comes first. Rows that could not be read come last, as ERROR.",
    ),
    T(
        "max_ratio は計算値 ÷ 許容値の最大、frequency は一次固有振動数 (Hz) である。",
        "max_ratio is the greatest demand over its limit, and frequency the first natural frequency in Hz.",
    ),
    T(
        "inputs 個の入力のうち defaults 個は台帳になく、仮定した既定値である。その橋の結果は目安にすぎない。",
        "Of a bridge's inputs, defaults counts those that the register lacks. They are assumed, so its result is only "
        "a hint.",
    ),
    T("示方書の値は原本と照合していない。", "The code values have not been compared with the printed codes."),
]


@dataclass(frozen=True)
class Ledger:
    bridges: Sequence[Bridge]
    """Worst first."""
    editions: Sequence[str]
    other_columns: Sequence[str]
    notes: Sequence[str]
    verified: bool
    lang: Lang

    @property
    def header(self) -> list[str]:
        own = ["id", "book", *_RATING, "defaults", "inputs"]
        own += [f"{name}_{edition}" for edition in self.editions for name in _RATING[:-1]]
        own += ["verified"] * self.verified + ["bridge_name", "file", "error", "notes"]
        taken = {folded(name) for name in own}
        return own + [f"register_{name}" if folded(name) in taken else name for name in self.other_columns]

    def rows(self) -> Iterator[list[object]]:
        for bridge in self.bridges:
            row: list[object] = [
                bridge.id,
                bridge.book,
                *_rated(bridge.rating),
                bridge.default_count,
                bridge.input_count,
            ]
            notes = [bridge.notes]
            for edition in self.editions:
                found = bridge.under.get(edition)
                row += _rated(found)[:-1] if isinstance(found, Rating) else [None] * (len(_RATING) - 1)
                notes += [f"No result under {edition}: {found}"] * isinstance(found, str)
            row += [{True: "yes", False: "NO", None: None}[bridge.verified]] * self.verified
            row += [bridge.given.get("bridge_name"), bridge.file, bridge.error, " ".join(filter(None, notes))]
            yield row + [_passed_through(bridge.other_columns.get(name)) for name in self.other_columns]

    def as_csv(self) -> bytes:
        """Japanese Excel reads UTF-8 only behind a byte-order mark."""
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(map(_inert, self.header))
        writer.writerows([_inert(cell) for cell in row] for row in self.rows())
        return text.getvalue().encode("utf-8-sig")

    def as_workbook(self) -> bytes:
        stream = io.BytesIO()
        with xlsxwriter.Workbook(stream, {"constant_memory": True, "use_zip64": len(self.bridges) > 200_000}) as book:
            book.set_properties({"created": CREATED})
            table = book.add_worksheet(say(T("橋梁台帳", "Ledger"), self.lang))
            self._table(book, table)
            self._chart(book, table.name)
            notes = book.add_worksheet(say(T("注記", "Notes"), self.lang))
            for row, note in enumerate([*(say(line, self.lang) for line in _LEGEND), *self.notes]):
                notes.write_string(row, 0, note)
        return stream.getvalue()

    def _table(self, book: Any, sheet: Any) -> None:
        header, three = self.header, book.add_format({"num_format": "0.000"})
        head, at_file = book.add_format({"bold": True, "bottom": 1}), header.index("file")
        for column, name in enumerate(header):
            is_own = column < at_file
            is_ratio = is_own and name.startswith(("max_ratio", "live_load_factor", "frequency"))
            width = _WIDTHS.get("governing_check" if name.startswith("governing") else name, max(len(name) + 4, 12))
            sheet.set_column(column, column, min(width, 60), three if is_ratio else None)
            sheet.write_string(0, column, name, head)
            if is_own and name.startswith("verdict"):
                rule = {
                    "type": "cell",
                    "criteria": "!=",
                    "value": '"OK"',
                    "format": book.add_format({"bg_color": styles.RED}),
                }
                sheet.conditional_format(1, column, len(self.bridges), column, rule)
        links = 0
        for row, cells in enumerate(self.rows(), start=1):
            for column, cell in enumerate(cells):
                if column == at_file and cell and links < MAX_LINKS:
                    sheet.write_url(row, column, f"external:{cell}", string=cell)
                    links += 1
                elif isinstance(cell, int | float):
                    sheet.write_number(row, column, cell)
                elif cell:
                    sheet.write_string(row, column, cell)
        sheet.autofilter(0, 0, len(self.bridges), len(header) - 1)
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.repeat_rows(0)
        sheet.fit_to_pages(1, 0)

    def _chart(self, book: Any, table: str) -> None:
        worst = [(bridge.id, bridge.rating.max_ratio) for bridge in self.bridges[:_CHARTED] if bridge.rating]
        if not worst:
            return
        ids, ratios = map(list, zip(*worst, strict=True))
        chart, at = book.add_chart({"type": "bar"}), self.header.index("max_ratio")
        series = {"categories": [table, 1, 0, len(worst), 0], "values": [table, 1, at, len(worst), at]}
        chart.add_series(
            series | {"categories_data": ids, "values_data": ratios, "gap": 40, "data_labels": {"value": True}}
        )
        chart.set_title(
            {"name": say(T("最大の比が大きい橋（1 を超えると NG）", "The greatest ratios. Above 1 is NG"), self.lang)}
        )
        chart.set_y_axis({"reverse": True})
        chart.set_x_axis({"min": 0, "num_format": "0.0"})
        chart.set_legend({"none": True})
        chart.set_size({"width": 600, "height": 160 + 22 * len(worst)})
        book.add_worksheet(say(T("グラフ", "Chart"), self.lang)).insert_chart(0, 0, chart)


def _rated(rating: Rating | None) -> list[object]:
    return [BAD_ROW, *[None] * (len(_RATING) - 1)] if rating is None else [getattr(rating, name) for name in _RATING]


def _passed_through(value: object) -> object:
    if isinstance(value, str):
        return (float(value) if "." in value else int(value)) if _PLAIN_NUMBER.fullmatch(value) else value
    return value if value is None or type(value) in (int, float) else str(value).removesuffix(" 00:00:00")


def _inert(cell: object) -> object:
    """Excel would take such a text for a formula."""
    return "'" + cell if isinstance(cell, str) and cell.startswith(tuple("=+-@＝＋－＠\t\r")) else cell
