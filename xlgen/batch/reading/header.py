"""Finding a register's header under its titles, and joining its rows: group titles, labels and units."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from xlgen.batch.reading.cells import MAX_TITLE_ROWS, Merge, Row, as_text
from xlgen.batch.reading.headings import Heading, name_and_unit, unit_alone
from xlgen.inputs.cleaning import folded, plain
from xlgen.inputs.typed_units import unit_named

MOST_ROWS_UNDER = 2
_TELLING = ("id", "book", "type", "name", "length")
"""A row with a value of its own under one of these is a bridge, and no part of the header."""

_A_VALUE = re.compile(r"(?!20\d\d(?![\d.]))\d")
"""A year may be a label, as under 点検計画."""
_A_TITLE = re.compile(
    r"一覧|台帳|リスト|調書|現在|時点|\d+ ?[年/.-] ?\d|^.?単位|\b(list|register|report)\b", re.IGNORECASE
)

RoleOf = Callable[[Heading], str | None]
"""What a column holds, such as id, book or length."""
Texts = list[str]


@dataclass(frozen=True)
class Header:
    headings: list[Heading]
    roles: list[str | None]
    rows: list[Row]
    """Those that were joined."""
    titles: list[Row]
    """The rows above them."""


def find_header(top: Sequence[Row], merges: Sequence[Merge], role_of: RoleOf, with_book: bool) -> Header | None:
    """One `with_book` has the columns id and book. A publisher's has a type or a length, and one more that is known."""
    lines = _lines(top, merges)
    for at, row in enumerate(top):
        if row.number > MAX_TITLE_ROWS + 1:
            break
        roles = [role_of(Heading(text, text)) if text else None for text in lines[at]]
        if not {*_TELLING, "span"}.intersection(roles):
            continue
        end = at + 1
        while end < min(len(top), at + 1 + MOST_ROWS_UNDER) and _continues(lines[at], roles, lines[end], role_of):
            end += 1
        is_close = at > 0 and top[at - 1].number == row.number - 1
        above = _group_titles(lines[at - 1]) if is_close else []
        headings = _headings(above, lines[at:end], is_merged=bool(merges))
        roles = [role_of(heading) for heading in headings]
        if _is_enough(set(roles) - {None}, with_book):
            start = at - bool(above)
            return Header(_titled(headings), roles, list(top[start:end]), list(top[:start]))
    return None


def _is_enough(roles: set[str | None], with_book: bool) -> bool:
    if with_book:
        return {"id", "book"} <= roles
    return len(roles) > 1 and not roles.isdisjoint(("book", "type", "length"))


def _lines(top: Sequence[Row], merges: Sequence[Merge]) -> list[Texts]:
    """A merged cell's text stands in each cell that it covers."""
    width = max((len(row.cells) for row in top), default=0)
    lines = {row.number: [" ".join(as_text(cell).split()) for cell in row.cells] for row in top}
    for line in lines.values():
        line += [""] * (width - len(line))
    for merge in (merge for merge in merges if merge.rows[0] in lines and merge.columns[0] < width):
        text = lines[merge.rows[0]][merge.columns[0]]
        for line in (line for number, line in lines.items() if number in merge.rows):
            line[merge.columns[0] : merge.columns.stop] = [text] * len(line[merge.columns[0] : merge.columns.stop])
    return list(lines.values())


def _continues(labels: Texts, roles: Sequence[str | None], line: Texts, role_of: RoleOf) -> bool:
    """Whether the line holds more of the header."""
    for label, role, text in zip(labels, roles, line, strict=True):
        is_new = text and folded(text) != folded(label) and unit_alone(text) is None
        if is_new and role in _TELLING and role_of(Heading(text, text, label)) is None:
            return False
        if is_new and _A_VALUE.match(plain(text)):
            return False
    return True


def _group_titles(line: Texts) -> Texts:
    """Empty if the line only gives the title of the whole table, or its date."""
    line = ["" if _A_TITLE.search(text) else text for text in line]
    distinct = set(filter(None, line))
    if not distinct or (len(distinct) == 1 and (line[0] or unit_alone(distinct.pop()) is not None)):
        return []
    return line


def _headings(above: Texts, lines: Sequence[Texts], is_merged: bool) -> list[Heading]:
    rows = [list(line) for line in ([above] if above else []) + list(lines)]
    if not is_merged:
        _spread(rows)
    stacks = [[text for text in dict.fromkeys(stack) if text] for stack in zip(*rows, strict=True)]
    for at in reversed(range(1, len(stacks))):
        if is_merged and stacks[at] == stacks[at - 1] and len(stacks[at]) == 1:
            stacks[at] = []  # one heading, merged over two columns
    while stacks and not stacks[-1]:
        stacks.pop()
    return [_heading(stack, own) for stack, own in zip(stacks, lines[0], strict=False)]


def _spread(rows: list[Texts]) -> None:
    """Unmerged, a group's title stands only over its first column."""
    for upper, lower in pairwise(rows):
        for at in range(1, len(upper)):
            both = lower[at - 1 : at + 1]
            if not upper[at] and all(text and unit_alone(text) is None for text in both) and upper[at - 1] != both[0]:
                upper[at] = upper[at - 1]


def _heading(stack: Texts, first_label: str) -> Heading:
    """`stack` is the column's texts from the top down."""
    words = [text for text in stack if unit_alone(text) is None] or stack[:1]
    if not words:
        return Heading("")
    label, group = words[-1], " ".join(words[:-1])
    units = [unit for text in stack if text not in words and (unit := unit_alone(text))]
    own_unit, group_unit = name_and_unit(label)[1], name_and_unit(group)[1]
    if not units and not own_unit and unit_named(group_unit):
        units = [group_unit]
    with_unit = label + "".join(f"({unit})" for unit in units if unit not in ("-", own_unit))
    stands_alone = not group or label == first_label
    return Heading(with_unit if stands_alone else f"{group} {with_unit}", with_unit, group)


def _titled(headings: Sequence[Heading]) -> list[Heading]:
    """Each gets a title of its own."""
    counts, seen, titled = Counter(folded(heading.title) for heading in headings), Counter[str](), []
    for number, heading in enumerate(headings, start=1):
        title = heading.readings[0] if counts[folded(heading.title)] > 1 else heading.title
        title = title or f"column {number}"
        seen[folded(title)] += 1
        titled.append(replace(heading, title=f"{title} ({seen[folded(title)]})" if seen[folded(title)] > 1 else title))
    return titled
