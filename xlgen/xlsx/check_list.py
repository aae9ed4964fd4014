"""Lists of checks, a line each: all of them on sheet 0, and the governing ones at the end of a member."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from xlgen.calc.blocks import Check, CheckSummary
from xlgen.calc.expr import Cell, Const, Expr, Op
from xlgen.calc.functions import number_format, where
from xlgen.calc.graph import RATIO
from xlgen.calc.reading import CheckCase, Reading
from xlgen.text import T, Words
from xlgen.xlsx import styles, table_strips
from xlgen.xlsx.grid import PAGE_COLUMNS, PAGE_ROWS, Sheet, Strip, room
from xlgen.xlsx.styles import in_table

_FEWEST_CHECKS = 4
"""That start a table at the foot of a page."""
_SMALLEST_SHARE = 0.8
"""Of its size, to which a name may shrink. A longer one takes two rows."""
_NAME = styles.TABLE_TEXT._replace(align="left")
_LONG_NAME = _NAME._replace(size=8, wrap=True, shrink=False)
_VALUE, _LIMIT, _UNIT = T("計算値", "Value"), T("許容値", "Limit"), T("単位", "Unit")
ITEM = T("照査項目（決定ケース）", "Check (governing case)")


@dataclass(frozen=True)
class Entry:
    case: CheckCase
    id: str
    beside: Sequence[Cell | Expr | Words] = ()
    """The same in SI, or the page on which it is worked out."""


class CheckTable:
    """`homes` is for sheet 0, where the cells of each line have their place."""

    def __init__(self, reading: Reading, extra: Sequence[tuple[Words, int]] = (), homes: bool = False) -> None:
        self._reading, self._extra, self._homes = reading, extra, homes
        self._has_factor = reading.doc.summary.live_load_factor is not None
        number, small = (3, 2) if len(extra) > 1 else (3, 3)
        self._heads: list[tuple[Words, int]] = [(_VALUE, number), ("", 1), (_LIMIT, number), (_UNIT, small)]
        last: list[tuple[Words, int]] = [(RATIO, small), (T("判定", "Result"), 2)]
        last += [(T("活荷重倍率", "Live ×"), 3)] if self._has_factor else []
        self._heads += [*extra, *last] if homes else [*last, *extra]
        self._name_width = PAGE_COLUMNS - 1 - sum(wide for _, wide in self._heads)

    def rows_of(self, entry: Entry) -> int:
        return 1 if _SMALLEST_SHARE * entry.case.label.width <= room(self._name_width, _NAME.size) else 2

    def add_to(self, sheet: Sheet, title: Words, entries: Sequence[Entry], gap: int = 1) -> None:
        """It runs on over the foot of a page, under its head again."""
        while entries:
            sheet.gap(gap)
            heights = list(accumulate(map(self.rows_of, entries)))
            count = sum(height < sheet.rows_left for height in heights)
            if count < min(len(entries), _FEWEST_CHECKS):
                count = sum(height <= PAGE_ROWS - 4 for height in heights)
            sheet.add(self.strip(Strip(), title, entries[:count]))
            entries = entries[count:]

    def strip(self, strip: Strip, title: Words, entries: Sequence[Entry]) -> Strip:
        heads = [(title, self._name_width), *self._heads]
        starts = list(accumulate((wide for _, wide in heads[:-1]), initial=1))
        for (head, wide), at in zip(heads, starts, strict=True):
            strip.put(at, head, styles.TABLE_TEXT._replace(bold=True), wide)
        strip.next_row()
        for entry in entries:
            rows, case = self.rows_of(entry), entry.case
            _put(strip, 1, case.label.text, _NAME if rows == 1 else _LONG_NAME, self._name_width, f"{entry.id}:label")
            strip.items[-1].rows = rows
            for index, (content, at) in enumerate(zip(self._contents(entry), starts[1:], strict=True)):
                self._cell(strip, entry, content, at, self._heads[index][1], f"{entry.id}:column{index + 1}")
                strip.items[-1].rows = rows
            strip.dim(self._reading.flag(entry.id, self._reading.relevance.holds(case.conditions)), strip.height, rows)
            strip.next_row(rows)
        return strip

    def _contents(self, entry: Entry) -> list[Expr | Words]:
        case = entry.case
        value = case.statement.value
        beside = entry.beside or [""] * len(self._extra)
        factor = ["" if case.factor is None else case.factor]
        last = [case.ratio, case.verdict, *(factor if self._has_factor else [])]
        ending = [*beside, *last] if self._homes else [*last, *beside]
        return [value, case.sign, case.statement.limit, value.unit.symbol or "", *ending]

    def _cell(self, strip: Strip, entry: Entry, content: Expr | Words, at: int, wide: int, id: str) -> None:
        case = entry.case
        if isinstance(content, Cell):
            style = (
                styles.VERDICT if content is case.verdict else styles.RESULT if content is case.ratio else styles.VALUE
            )
            is_home = self._homes and content.id.startswith("summary/")
            strip.value(at, content, in_table(style), wide, copy="" if is_home else id)
        elif content is case.sign or isinstance(content, Words):
            _put(strip, at, content, styles.TABLE_TEXT, wide, id)
        else:
            decimals = None if isinstance(content, Const) else case.statement.value.decimals
            strip.put(at, content, in_table(styles.VALUE)._replace(number_format=number_format(decimals)), wide, id=id)


def add_checks(sheet: Sheet, reading: Reading, title: Words, checks: Sequence[Check]) -> list[Cell]:
    """On sheet 0. Returns the cells of its lines that it does not show, which need a place elsewhere."""
    lines = [reading.doc.summary.lines[check.key] for check in checks]
    in_si = [(_VALUE + " SI", 3), (_LIMIT + " SI", 3), (_UNIT, 2)] if any(line.si for line in lines) else []
    entries, unshown = [], []
    for check, line in zip(checks, lines, strict=True):
        beside: list[Expr | Words] = []
        if check.restated:
            unshown += [line.demand, line.limit, *(line.si or ())]
            if in_si and (si := check.restated.value.unit.si):
                sides = check.restated.value, check.restated.limit
                beside = [*(where(Op("ISNUMBER", (side,)), side.to(si), "-") for side in sides), si.symbol or ""]
        elif line.si:
            beside = [*line.si, line.si[0].unit.symbol or ""]
        entries.append(Entry(replace(reading.case_of(check), factor=line.factor), f"summary/{check.key}", beside))
    CheckTable(reading, in_si, homes=True).add_to(sheet, title, entries)
    return unshown


def governing_entries(reading: Reading, kinds: Sequence[Sequence[Check]], id: str) -> list[Entry]:
    applying = (
        kind for kind in kinds if not all(reading.leaves_out(reading.relevance.holds(c.conditions)) for c in kind)
    )
    return [Entry(reading.governing_check(kind, f"{id}/{kind[0].key}"), f"{id}/{kind[0].key}") for kind in applying]


def member_summary(reading: Reading, block: CheckSummary) -> list[Strip]:
    table, entries, strips = CheckTable(reading), governing_entries(reading, block.kinds, block.id), list[Strip]()
    while entries:
        count = sum(height <= PAGE_ROWS - 4 for height in accumulate(map(table.rows_of, entries)))
        strip = Strip()
        strip.put(1, table_strips.caption(block.number, block.title, bool(strips)), styles.CAPTION, PAGE_COLUMNS - 1)
        strip.next_row()
        strips.append(table.strip(strip, ITEM, entries[:count]))
        entries = entries[count:]
    return strips


def _put(strip: Strip, at: int, text: Expr | Words, style: styles.Style, wide: int, id: str) -> None:
    fixed = text.value if isinstance(text, Const) else text
    strip.put(at, fixed if isinstance(fixed, Words) else text, style, wide, id="" if isinstance(fixed, Words) else id)
