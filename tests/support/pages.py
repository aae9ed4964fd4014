"""What a reviewer would mark on a book's printed pages, as far as it can be found without printing."""

import re
from itertools import pairwise

from xlgen.calc.expr import Expr
from xlgen.calc.operations import is_error
from xlgen.calc.rounding import formatted, general
from xlgen.text import line_count, say, width
from xlgen.xlsx.grid import PAGE_COLUMNS, room

JAPANESE = re.compile(r"[ぁ-ヿ一-鿿、。（）]")
SMALLEST_SHARE = 0.55
"""Of its size, to which a text may shrink and still be read."""


def faults(plan, lang, inputs=None):
    values, found = plan.doc.evaluate(inputs or {}, lang), []
    for sheet in plan.sheets:
        items = [item for item in sheet.items if item.column < PAGE_COLUMNS]
        starts, filled = {(item.row, item.column) for item in items}, set()
        for item in items:
            value = values[item.content] if isinstance(item.content, Expr) else say(item.content or "", lang)
            filled |= {item.row} if value != "" else set()
            if is_error(value) and not (item.home and item.content.expr is None):
                found.append((sheet.name, item.row, "error value", item.id))
            if isinstance(value, str) and (fault := _text_fault(item, value, lang, starts)):
                found.append((sheet.name, item.row, fault, value))
        filled |= {chart.row for chart in sheet.charts}
        for top, bottom in pairwise([0, *sheet.breaks, sheet.height]):
            opened = sum(item.opens - 1 for item in items if item.opens and top <= item.row < bottom)
            if filled.isdisjoint(range(top, bottom)) or bottom - top + opened > sheet.page_rows:
                found.append((sheet.name, top, "blank or overfull page", ""))
    return found


def _text_fault(item, text, lang, starts):
    if lang == "en" and JAPANESE.search(text):
        return "Japanese"
    space = room(item.columns, item.style.size)
    if item.style.wrap:
        # A row of 19 pixels holds more than one line of small type.
        lines = max(item.rows, item.opens) * max(1, 14.25 / (item.style.size + 1.5))
        return "too tall" if not item.grows and line_count(text, space) > lines + 0.5 else None
    if item.style.shrink:
        return "shrunk" if space < SMALLEST_SHARE * width(text) else None
    end = next((at for at in range(item.column + 1, PAGE_COLUMNS) if (item.row, at) in starts), PAGE_COLUMNS)
    return "too wide" if width(text.rstrip()) > max(space, room(end - item.column, item.style.size)) + 1 else None


def page_lines(placed, values, lang, sheets=None):
    """The text of each printed row, as a reader sees it."""
    for sheet in sheets or placed.sheets:
        rows = {}
        for item in sorted((item for item in sheet.items if item.column < PAGE_COLUMNS), key=lambda item: item.column):
            rows.setdefault(item.row, []).append(_as_shown(item, values, lang))
        yield from (" ".join(" ".join(rows[row]).split()) for row in sorted(rows))


def _as_shown(item, values, lang):
    value = values[item.content] if isinstance(item.content, Expr) else say(item.content or "", lang)
    if isinstance(value, str) or is_error(value):
        return value if isinstance(value, str) else ""
    return general(value) if item.style.number_format == "General" else formatted(value, item.style.number_format)
