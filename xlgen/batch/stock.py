"""The ledger's sheet that sums up the stock: by type, by edition and by inspection grade."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from statistics import median
from typing import Any

from xlgen.batch.bridge import Bridge
from xlgen.batch.published.choosing import first_years
from xlgen.batch.standing import Standing, main_factor, standing_of
from xlgen.text import Lang, T, Words, say

_COLOURS = {
    Standing.NG: "#9C1C1C",
    Standing.OK: "#2E7D32",
    Standing.SHORT: "#E8833A",
    Standing.ENOUGH: "#4A86C5",
    Standing.AS_DESIGNED: "#B7D0EA",
    Standing.NO_RESULT: "#F3D9A4",
    Standing.DEFAULTS: "#8C8C8C",
    Standing.UNRATED: "#D9D9D9",
}
_GRADES = {1: "Ⅰ", 2: "Ⅱ", 3: "Ⅲ", 4: "Ⅳ"}
_ROW_PIXELS, _CHART_WIDTH = 20, 860
_MEDIAN = T("復元: 主構造の倍率の中央値", "Re-designed: median main factor")
_UNDER = T(
    "復元設計した橋は {0} での主構造の活荷重倍率で分けた。推定である。{0} で設計した橋は当然合格するので、別に数え、"
    "中央値に含めない。",
    "Re-designed bridges are counted by their main structure's load factor under {0}, which is an estimate. Those that "
    "were designed to {0} pass it by construction: they are counted apart, and are not in the median.",
)
_NO_OTHER = T(
    "復元設計した橋は当時の示方書に当然合格する。--with H14 を付けると、今の荷重での倍率で分ける。",
    "A re-designed bridge passes its own edition by construction. --with H14 counts them under a later load.",
)

Groups = list[tuple[Words, list[Bridge]]]


def write_stock(book: Any, bridges: Sequence[Bridge], editions: Sequence[str], lang: Lang) -> None:
    sheet = _StockSheet(book, bridges, editions, lang)
    unknown = T("不明", "Unknown")

    types = _grouped(bridges, lambda bridge: bridge.type)
    by_count = sorted(types, key=lambda name: -len(types[name]))
    sheet.add(T("形式別", "By type"), [(name or unknown, types[name]) for name in by_count])

    own = _grouped(bridges, lambda bridge: bridge.edition)
    by_age = sorted(own, key=lambda edition: (edition is None, first_years().get(edition, 0)))
    sheet.add(T("設計示方書別", "By edition"), [(edition or T("なし", "None"), own[edition]) for edition in by_age])

    grades = _grouped(bridges, lambda bridge: bridge.grade)
    if any(grades):
        named = [(_GRADES.get(grade or 0, unknown), grades[grade]) for grade in (*_GRADES, None) if grade in grades]
        sheet.add(T("健全度別", "By inspection grade"), named)
    sheet.finish()


def _grouped(bridges: Sequence[Bridge], key: Callable[[Bridge], Any]) -> dict[Any, list[Bridge]]:
    groups = defaultdict(list)
    for bridge in bridges:
        groups[key(bridge)].append(bridge)
    return dict(groups)


class _StockSheet:
    """Tables of counts, each with its chart under it and on a page of its own."""

    def __init__(self, book: Any, bridges: Sequence[Bridge], editions: Sequence[str], lang: Lang) -> None:
        self._book, self._editions, self._lang = book, editions, lang
        self._sheet = book.add_worksheet(say(T("集計", "Summary"), lang))
        present = {standing_of(bridge, editions) for bridge in bridges}
        self._standings = [standing for standing in Standing if standing in present]
        self._has_median = not present.isdisjoint((Standing.SHORT, Standing.ENOUGH))
        self._row, self._breaks = 0, list[int]()
        self._head = book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "align": "right"})
        self._count, self._factor = (book.add_format({"num_format": code}) for code in ("#,##0", "0.00"))
        self._total = book.add_format({"bold": True, "top": 1, "num_format": "#,##0"})
        self._sheet.set_column(0, 0, 34)
        self._sheet.set_column(1, len(Standing) + 2, 16)
        if any(bridge.basis == "redesigned" for bridge in bridges):
            remark = say(_UNDER.format(editions[-1]) if editions else _NO_OTHER, lang)
            self._sheet.set_row(0, 48)
            self._sheet.merge_range(0, 0, 0, 5, remark, book.add_format({"text_wrap": True, "valign": "top"}))
            self._row = 1

    def add(self, title: T, groups: Groups) -> None:
        sheet, top = self._sheet, self._row
        heads = [T("橋数", "Bridges"), *(own.value for own in self._standings), *[_MEDIAN] * self._has_median]
        sheet.set_row(top, 48)
        sheet.write_string(top, 0, say(title, self._lang), self._book.add_format({"bold": True, "bottom": 1}))
        sheet.write_row(top, 1, [say(head, self._lang) for head in heads], self._head)
        names = [say(name, self._lang) for name, _ in groups]
        counts = [self._line(top + 1 + at, names[at], own, self._count) for at, (_, own) in enumerate(groups)]
        everything = [bridge for _, own in groups for bridge in own]
        self._line(top + 1 + len(groups), say(T("合計", "Total"), self._lang), everything, self._total)

        height = 150 + 24 * len(groups)
        sheet.insert_chart(top + len(groups) + 3, 0, self._chart(title, top, names, counts, height))
        self._row = top + len(groups) + 5 + height // _ROW_PIXELS
        self._breaks.append(self._row)

    def finish(self) -> None:
        self._sheet.set_paper(9)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_h_pagebreaks(self._breaks[:1])

    def _line(self, row: int, name: str, bridges: Sequence[Bridge], style: Any) -> list[int]:
        standings = [standing_of(bridge, self._editions) for bridge in bridges]
        found = Counter(standings)
        counts = [found[standing] for standing in self._standings]
        self._sheet.write_string(row, 0, name, style)
        self._sheet.write_row(row, 1, [len(bridges), *counts], style)
        estimated = (b for b, own in zip(bridges, standings, strict=True) if own in (Standing.SHORT, Standing.ENOUGH))
        if factors := [main_factor(bridge, self._editions) or 0 for bridge in estimated]:
            self._sheet.write_number(row, len(counts) + 2, median(factors), self._factor)
        return counts

    def _chart(self, title: T, top: int, names: list[str], counts: list[list[int]], height: int) -> Any:
        chart = self._book.add_chart({"type": "bar", "subtype": "stacked"})
        sheet, first, last = self._sheet.name, top + 1, top + len(names)
        for at, standing in enumerate(self._standings):
            chart.add_series(
                {
                    "name": say(standing.value, self._lang),
                    "categories": [sheet, first, 0, last, 0],
                    "categories_data": names,
                    "values": [sheet, first, at + 2, last, at + 2],
                    "values_data": [own[at] for own in counts],
                    "fill": {"color": _COLOURS[standing]},
                    "border": {"color": "#595959", "width": 0.25},
                    "gap": 40,
                }
            )
        chart.set_title({"name": say(title + T("の橋数", ": bridges"), self._lang), "name_font": {"size": 12}})
        chart.set_y_axis({"reverse": True, "interval_unit": 1})
        is_few = max(map(sum, counts)) < 10
        chart.set_x_axis({"min": 0, "num_format": "#,##0"} | ({"major_unit": 1} if is_few else {}))
        chart.set_legend({"position": "bottom"})
        chart.set_size({"width": _CHART_WIDTH, "height": height})
        return chart
