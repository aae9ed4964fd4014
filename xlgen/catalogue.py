"""The installed book types, and reading a book's name."""

import re
import unicodedata
from dataclasses import replace
from functools import cache
from importlib.metadata import entry_points

from xlgen.editions import EDITION_PATTERN, added_editions
from xlgen.errors import InputError, LayoutError, suggestion
from xlgen.names import DEMO_VERSION, FULL_VERSION, BookName, BookType

ENTRY_POINT_GROUP = "xlgen.layouts"


@cache
def book_types() -> tuple[BookType, ...]:
    """Every type that an installed package offers through the entry point."""
    points = sorted(entry_points(group=ENTRY_POINT_GROUP), key=lambda point: point.name)
    return tuple(_with_added_editions(kind) for point in points for kind in point.load())


def usual_names() -> list[BookName]:
    """Each type under each of its editions, at its usual count."""
    return [BookName(kind, kind.usual_count, edition) for kind in book_types() for edition in kind.editions or [None]]


def parse_name(text: str) -> BookName:
    """Takes any letter case, with or without version and extension."""
    kind, count, edition, notes = name_parts(text)
    return BookName(kind, kind.usual_count if count is None else count, _edition(text, kind, edition), notes)


def name_parts(text: str) -> tuple[BookType, int | None, str | None, tuple[str, ...]]:
    """The type, the count and the edition if the name has them, and notes on how it was read."""
    plain = re.sub(rf"({FULL_VERSION}|{DEMO_VERSION})?(\.XLSX?)?$", "", _plain(text), count=1)
    for kind in sorted(book_types(), key=lambda kind: -len(kind.code)):
        if match := re.fullmatch(rf"{re.escape(kind.code)}(\d{{1,4}})?({EDITION_PATTERN})?", plain):
            edition = dict(kind.other_editions).get(match[2], match[2])
            notes = (f"There is no edition {match[2]}: {edition} is used.",) if edition != match[2] else ()
            return kind, _count(text, kind, match[1]), edition and _edition(text, kind, edition), notes
        for former, name in kind.former_names:
            if plain.startswith(former):
                raise InputError(f"{former} is now {name}. {kind.code} takes {count_range(kind) or 'no count'}.")
    known = (str(BookName(n.type, count, n.edition)) for n in usual_names() for count in n.type.counts or [None])
    raise InputError(f"There is no book named {text}.{suggestion(plain, known)} `xlgen list` shows the catalogue.")


def is_edition(text: str) -> bool:
    return re.fullmatch(EDITION_PATTERN, _plain(text)) is not None


def parse_edition(text: str) -> str:
    editions = {edition: edition for kind in book_types() for edition in kind.editions}
    known = {other: edition for kind in book_types() for other, edition in kind.other_editions} | editions
    if _plain(text) not in known:
        raise InputError(f"There is no edition {text}. The editions are {', '.join(editions)}.")
    return known[_plain(text)]


def count_range(kind: BookType) -> str:
    if kind.counts_in_words or not kind.counts:
        return kind.counts_in_words
    if len(kind.counts) == kind.counts[-1] - kind.counts[0] + 1:
        return f"{kind.counts[0]} to {kind.counts[-1]} {kind.counted}"
    return f"{', '.join(map(str, kind.counts))} {kind.counted}"


def _with_added_editions(kind: BookType) -> BookType:
    if taken := added_editions().keys() & {*kind.editions, *dict(kind.other_editions)}:
        raise LayoutError(f"a package adds the edition {min(taken)}, which {kind.code} already has: rename it")
    added = [name for name, edition in added_editions().items() if edition.serves(kind.code, kind.editions)]
    return replace(kind, editions=(*kind.editions, *added)) if added else kind


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().upper()


def _count(text: str, kind: BookType, digits: str | None) -> int | None:
    if digits is None:
        return None
    if int(digits) not in kind.counts:
        raise InputError(f"{text}: {kind.code} takes {count_range(kind) or 'no count'}, not {digits}.")
    return int(digits)


def _edition(text: str, kind: BookType, edition: str | None) -> str | None:
    if edition in (kind.editions or [None]):
        return edition
    if not kind.editions:
        raise InputError(f"{text}: {kind.code} takes no edition.")
    example = BookName(kind, kind.usual_count, kind.editions[0])
    raise InputError(f"{text}: {kind.code} exists under {', '.join(kind.editions)}, as in {example}.")
