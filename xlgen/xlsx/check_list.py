"""A chapter's checks on sheet 0, a line each."""

from collections.abc import Sequence
from itertools import accumulate

from xlgen.calc.expr import Cell
from xlgen.calc.summary import CheckLine
from xlgen.text import T, Words, width
from xlgen.xlsx import styles
from xlgen.xlsx.grid import PAGE_ROWS, Sheet, Strip, room
from xlgen.xlsx.styles import in_table

_FEWEST_CHECKS = 4
"""That start a table at the foot of a page."""
_SMALLEST_SHARE = 0.8
"""Of its size, to which a name may shrink. A longer one takes two rows."""
_NAME = styles.TABLE_TEXT._replace(align="left")
_LONG_NAME = _NAME._replace(size=8, wrap=True, shrink=False)


def add_checks(sheet: Sheet, title: Words, lines: Sequence[CheckLine]) -> None:
    if not lines:
        return
    heads = _heads(title, any(line.si for line in lines), lines[0].factor is not None)
    name_room = room(heads[0][1], _NAME.size)
    left = [(line, 1 if _SMALLEST_SHARE * width(line.label) <= name_room else 2) for line in lines]
    while left:
        sheet.gap()
        heights = list(accumulate(rows for _, rows in left))
        count = sum(height < sheet.rows_left for height in heights)
        if count < min(len(left), _FEWEST_CHECKS):
            count = sum(height <= PAGE_ROWS - 4 for height in heights)
        sheet.add(_table(heads, left[:count]))
        left = left[count:]


def _heads(title: Words, with_si: bool, with_factor: bool) -> list[tuple[Words, int]]:
    """Each with its width."""
    demand, limit, unit = T("計算値", "Demand"), T("許容値", "Limit"), T("単位", "Unit")
    heads: list[Words] = [title, demand, limit, unit, *([demand + " SI", limit + " SI", unit] if with_si else [])]
    heads += [T("比", "Ratio"), T("判定", "Result")]
    widths = [10, 3, 3, 3, 3, 3, 3, 2, 2] if with_si else [15, 4, 4, 3, 3, 3]
    if with_factor:
        heads.append(T("倍率", "Live ×"))
        widths = [10, 3, 3, 2, 3, 3, 2, 2, 2, 2] if with_si else [12, 4, 4, 3, 3, 3, 3]
    return list(zip(heads, widths, strict=True))


def _table(heads: Sequence[tuple[Words, int]], lines: Sequence[tuple[CheckLine, int]]) -> Strip:
    strip, widths = Strip(), [wide for _, wide in heads]
    starts = list(accumulate(widths[:-1], initial=1))
    for (head, wide), at in zip(heads, starts, strict=True):
        strip.put(at, head, styles.TABLE_TEXT._replace(bold=True), wide)
    strip.next_row()
    for line, rows in lines:
        strip.put(1, line.label, _NAME if rows == 1 else _LONG_NAME, widths[0], rows)
        own: list[Cell | Words] = [line.demand, line.limit, line.demand.unit.symbol or ""]
        last = [line.ratio, line.verdict, *([] if line.factor is None else [line.factor])]
        beside = [*line.si, line.si[0].unit.symbol or ""] if line.si else [""] * (len(heads) - 4 - len(last))
        for entry, at, wide in zip([*own, *beside, *last], starts[1:], widths[1:], strict=True):
            if isinstance(entry, Cell):
                style = (
                    styles.VERDICT if entry is line.verdict else styles.RESULT if entry is line.ratio else styles.VALUE
                )
                strip.value(at, entry, in_table(style), wide).rows = rows
            else:
                strip.put(at, entry, styles.TABLE_TEXT, wide, rows)
        strip.next_row(rows)
    return strip
