"""The table of contents. Its page numbers are filled in once every sheet is laid out."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from xlgen.calc.blocks import Heading
from xlgen.text import T
from xlgen.xlsx import styles
from xlgen.xlsx.address import Address
from xlgen.xlsx.grid import PAGE_COLUMNS, PAGE_ROWS, Item, Sheet, Strip

CONTENTS = T("目次", "Contents")
Contents = list[tuple[Heading, Sheet, Strip]]
"""Headings, each with where it stands."""
PageNumbers = list[tuple[Item, Sheet, Strip]]
_NUMBER = 2
_HALF = 15


def add_contents(sheet: Sheet, contents: Contents, linked: bool = True) -> PageNumbers:
    """Sections stand in two columns if one would not fit a page."""
    entries = [entry for entry in contents if entry[0].level < 3]
    starts = [index for index, (heading, _, _) in enumerate(entries) if heading.level == 1]
    columns = [2] if len(entries) <= PAGE_ROWS - 3 and not linked else [2, PAGE_COLUMNS - _HALF]
    numbers: PageNumbers = []

    def add(entry: tuple[Heading, Sheet, Strip], at: int, end: int, style: styles.Style) -> None:
        heading, on, place = entry
        text = f"{heading.number} " + heading.title if heading.number else heading.title
        item = strip.put(at, text, style._replace(link=linked), end - _NUMBER - at)
        item.link = Address(on.name, place.top, 0) if linked else None
        numbers.append((strip.put(end - _NUMBER, "", style._replace(align="right"), _NUMBER), on, place))

    for start, end in pairwise([*starts, len(entries)]):
        (chapter, *sections), strip = entries[start:end], Strip()
        add(chapter, 1, PAGE_COLUMNS, styles.FITTED._replace(bold=not linked, ruled=True))
        strip.next_row()
        rows = math.ceil(len(sections) / len(columns))
        for row in range(rows):
            for at, section in zip(columns, sections[row::rows], strict=False):
                last = PAGE_COLUMNS if at == columns[-1] else at + _HALF
                add(section, at, last, styles.FITTED._replace(size=10 if len(columns) == 1 else 9, ruled=True))
            strip.next_row()
        sheet.add(strip)
    return numbers


def first_pages(sheets: Sequence[Sheet]) -> dict[str, int]:
    """By the name of each sheet, when the whole book is printed."""
    firsts = accumulate((sheet.page_count for sheet in sheets), initial=1)
    return {sheet.name: first for sheet, first in zip(sheets, firsts, strict=False)}


def fill_in(numbers: PageNumbers, sheets: Sequence[Sheet]) -> None:
    firsts = first_pages(sheets)
    for item, sheet, strip in numbers:
        item.content = f"{firsts[sheet.name] + sheet.page_of(strip.top)} "
