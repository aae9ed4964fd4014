"""A comparison on one printed page: the cases, a bar chart of the highest ratios, and every check."""

import math
from collections.abc import Sequence
from typing import Any

from xlgen.calc.document import About
from xlgen.compare.cases import ComparedCase
from xlgen.compare.table import LETTERS, ComparisonRow
from xlgen.text import Lang, T, Words, line_count, say
from xlgen.xlsx import marks, styles
from xlgen.xlsx.styles import Style
from xlgen.xlsx.workbook import Formats, new_workbook

_LABEL_WIDTH, _NUMBER_WIDTH = 26, 6
_CHART_ROWS, _CHARTED = 18, 10
_FILLS = ("#FFFFFF", "#404040", "#B0B0B0", "#707070", "#E0E0E0", "#000000")
_A4 = 9
_TEXT = styles.TABLE_TEXT._replace(align="left")
_HEAD = styles.TABLE_TEXT._replace(bold=True)
_RATIO = styles.TABLE_TEXT._replace(align="right", number_format="0.000")
_CHANGE = _RATIO._replace(number_format="+0%;-0%;0%")
_FAILED = _RATIO._replace(bold=True, fill=styles.RED)
_NOTICE = T(
    "比は計算値÷許容値で、1 を超えるもの（太字）は NG。増減は A の比に対する割合。値のみで、再計算はしない。"
    "示方書の値は、出典を与えたものを除き原本と照合していない。照査対象外の項目: ",
    "A ratio is demand over limit; above 1 (bold) is NG. A change is against the ratio of A. Values only. Code values "
    "have not been compared with the printed codes, unless given a source. Not checked: ",
)
_REDESIGNED = T("【復元設計】推定値の数は {}。", "RE-DESIGNED (inferred inputs in {}). ")


def comparison_page(
    about: About, bridge_name: object, cases: Sequence[ComparedCase], rows: Sequence[ComparisonRow], lang: Lang
) -> bytes:
    with new_workbook(str(bridge_name or ""), cases[0].book) as draft:
        page = _Page(draft.workbook, cases, len(rows), lang)
        page.title(about, bridge_name)
        page.cases()
        page.chart_and_table(rows)
    return draft.content


class _Page:
    def __init__(self, workbook: Any, cases: Sequence[ComparedCase], row_count: int, lang: Lang) -> None:
        self._workbook, self._formats, self._cases, self._lang = workbook, Formats(workbook), cases, lang
        self._sheet = workbook.add_worksheet(say(T("比較", "Comparison"), lang))
        self._block = 2 * len(cases)
        """Columns of one block: a label, a ratio for each case, and a change for each but the first."""
        self._width = _LABEL_WIDTH + _NUMBER_WIDTH * (self._block - 1)
        self._blocks = min((1, 2, 3), key=lambda blocks: self._shrinkage(blocks, row_count))
        self._last, self._row = self._blocks * self._block - 1, 0
        self._sheet.set_default_row(13)
        for column in range(self._last + 1):
            self._sheet.set_column(column, column, _NUMBER_WIDTH if column % self._block else _LABEL_WIDTH)
        self._sheet.hide_gridlines(2)
        self._sheet.set_paper(_A4)
        self._sheet.set_margins(0.6, 0.6, 0.6, 0.6)
        self._sheet.fit_to_pages(1, 1)

    def _shrinkage(self, blocks: int, row_count: int) -> float:
        """Against what A4 holds at full size: about 88 characters by 58 rows."""
        return max(blocks * self._width / 88, (row_count / blocks + _CHART_ROWS + 3 * len(self._cases) + 8) / 58)

    def title(self, about: About, bridge_name: object) -> None:
        self._line(T("照査結果の比較  ", "Comparison of checks  ") + about.title, styles.HEADINGS[1], 2)
        if bridge_name is not None:
            self._workbook.define_name("bridge_name", f"='{self._sheet.name}'!$A${self._row + 1}")
            self._line(str(bridge_name), styles.FITTED)
        self._redesign_notice()
        self._paragraph(_NOTICE + about.unchecked_line)

    def _redesign_notice(self) -> None:
        cases = zip(LETTERS, self._cases, strict=False)
        if counts := ", ".join(f"{letter}: {case.inferred_inputs}" for letter, case in cases if case.inferred_inputs):
            text = _REDESIGNED.format(counts) + marks.ESTIMATE + marks.NO_EVIDENCE
            self._line(text, marks.NOTICE_STYLE._replace(size=9), line_count(text, self._blocks * self._width * 1.05))

    def cases(self) -> None:
        for letter, case in zip(LETTERS, self._cases, strict=False):
            factor = "-" if case.live_load_factor is None else f"{case.live_load_factor:.2f}"
            summary = T(
                "{}: {}  {}  最大照査比 {}（{}）  活荷重倍率 {}",
                "{}: {}  {}  greatest ratio {} ({})  live-load factor {}",
            )
            title = case.title if case.title == case.book else f"{case.title} ({case.book})"
            self._line(
                summary.format(letter, title, case.verdict, f"{case.max_ratio:.3f}", case.governing_check, factor),
                styles.SMALL._replace(bold=True),
            )
            if case.main_load_factor is not None and case.deck_load_factor is not None:
                parts = T(
                    "   活荷重倍率のうち 主構造 {}、床版 {}",
                    "   Live-load factor of the main structure {}, of the deck slab {}",
                )
                self._line(parts.format(f"{case.main_load_factor:.2f}", f"{case.deck_load_factor:.2f}"), styles.SMALL)
            if case.notes:
                self._paragraph(" ".join(case.notes))

    def chart_and_table(self, rows: Sequence[ComparisonRow]) -> None:
        chart_row, top, size = self._row, self._row + _CHART_ROWS, math.ceil(len(rows) / self._blocks)
        letters = LETTERS[: len(self._cases)]
        heads: list[Words] = [T("照査", "Check"), *letters, *(f"{letter}/A" for letter in letters[1:])]
        for index, row in enumerate(rows):
            left, at = index // size * self._block, top + 1 + index % size
            for column, head in enumerate(heads if at == top + 1 else []):
                self._put(top, left + column, head, _HEAD)
            self._put(at, left, row.label, _TEXT)
            for column, ratio in enumerate(row.ratios, start=left + 1):
                self._put(at, column, ratio, _FAILED if ratio is not None and round(ratio, 9) > 1 else _RATIO)
            for column, change in enumerate(row.changes, start=left + 1 + len(letters)):
                self._put(at, column, change, _CHANGE)
        self._sheet.print_area(0, 0, top + size, self._last)
        highest = sorted(rows, key=lambda row: -max(ratio or 0 for ratio in row.ratios))[:_CHARTED]
        self._chart(chart_row, highest)

    def _chart(self, top: int, rows: Sequence[ComparisonRow]) -> None:
        """Its data stands right of the print area."""
        left, name, font = self._last + 2, self._sheet.name, {"name": styles.FONT, "size": 9, "bold": False}
        chart = self._workbook.add_chart({"type": "column"})
        for at, row in enumerate(rows):
            for column, value in enumerate([row.label, *row.ratios], start=left):
                if value is not None:
                    self._put(at, column, value, styles.WORK_VALUE)
        for index in range(len(self._cases)):
            data = {
                "categories": [name, 0, left, len(rows) - 1, left],
                "values": [name, 0, left + 1 + index, len(rows) - 1, left + 1 + index],
            }
            chart.add_series(
                data
                | {"name": LETTERS[index], "fill": {"color": _FILLS[index]}, "border": {"color": "black"}, "gap": 80}
            )
        chart.set_title(
            {"name": say(T("比の大きい照査", "The checks with the highest ratios"), self._lang), "name_font": font}
        )
        chart.set_x_axis({"num_font": font | {"size": 8}})
        chart.set_y_axis(
            {
                "num_font": font,
                "num_format": "0.0",
                "min": 0,
                "major_gridlines": {"visible": True, "line": {"color": "#BBBBBB"}},
            }
        )
        chart.set_legend({"position": "right", "font": font})
        chart.set_chartarea({"border": {"none": True}})
        chart.set_size(
            {"width": self._blocks * (self._width * 7 + self._block * 5) - 4, "height": _CHART_ROWS * 17 - 6}
        )
        self._sheet.insert_chart(top, 0, chart, {"y_offset": 3})

    def _paragraph(self, text: Words) -> None:
        self._line(text, styles.SMALL_PARAGRAPH._replace(size=8), line_count(text, self._blocks * self._width * 1.3))

    def _line(self, text: Words, style: Style, rows: int = 1) -> None:
        self._sheet.merge_range(self._row, 0, self._row + rows - 1, self._last, "", self._formats[style])
        self._put(self._row, 0, text, style)
        self._row += rows

    def _put(self, row: int, column: int, value: Words | float | None, style: Style) -> None:
        if isinstance(value, float):
            self._sheet.write_number(row, column, value, self._formats[style])
        else:
            self._sheet.write_string(
                row, column, "-" if value is None else say(value, self._lang), self._formats[style]
            )
