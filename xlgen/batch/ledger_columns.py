"""The ledger's columns. Their names are a released interface."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from operator import attrgetter

from xlgen.batch.bridge import Bridge, Rating
from xlgen.inputs.cleaning import folded
from xlgen.text import Lang, T, say

BAD_ROW = "ERROR"
_RESULT = ("verdict", "max_ratio", "governing_check", "live_load_factor")
_FACTORS = ("main_load_factor", "deck_load_factor", "main_load_check")
_PLAIN_NUMBER = re.compile(r"0|-?([1-9]\d{0,11}|(0|[1-9]\d{0,8})\.\d{0,5}[1-9])", re.ASCII)
"""One that a number cell gives back unchanged, as it would not 007 or 1.10."""
_NO_RESULT = T("{} では結果なし: {}", "No result under {}: {}")


@dataclass(frozen=True)
class LedgerColumn:
    name: str
    value: Callable[[Bridge], object]
    width: int = 12
    result: str = ""
    """The field of a rating that it shows, if any."""
    edition: str | None = None
    """Of that rating. None is the bridge's own."""


def ledger_columns(
    editions: Sequence[str], other_columns: Sequence[str], verified: bool, is_designed: bool, lang: Lang
) -> list[LedgerColumn]:
    """A register of named books has the columns of re-design last, so that its others stay in their places."""
    ids = [_plain("id", 16), _plain("book", 14)]
    own = [*_results(_RESULT, None), *_results(["frequency"], None)]
    counts = [LedgerColumn("defaults", attrgetter("default_count")), LedgerColumn("inputs", attrgetter("input_count"))]
    under = [column for edition in editions for column in _results(_RESULT, edition)]
    checked = [LedgerColumn("verified", lambda bridge: {True: "yes", False: "NO", None: None}[bridge.verified])]
    name = LedgerColumn("bridge_name", lambda bridge: bridge.given.get("bridge_name", bridge.name), 20)
    last = [_plain("file", 24), _plain("error", 24 if is_designed else 60)]
    last.append(LedgerColumn("notes", lambda bridge: _notes(bridge, lang), 60))
    basis, own_factors = _plain("basis"), _results(_FACTORS, None)
    factors = [column for edition in reversed(editions) for column in _results(_FACTORS, edition)]
    used = [LedgerColumn(f"used_{key}", attrgetter(key)) for key in ("span", "span_count", "width", "year", "edition")]
    used += [LedgerColumn("used_grade", attrgetter("grade")), LedgerColumn("ignored_skew", _ignored_skew)]

    if is_designed:
        columns = [ids[0], name, basis, ids[1], *factors, *used, *under, *own, *own_factors, *counts]
        columns += checked * verified + last
        return columns + _others(other_columns, columns)
    columns, added = [*ids, *own, *counts, *under, *checked * verified, name, *last], [basis, *own_factors]
    added += factors + used
    return columns + _others(other_columns, columns + added) + added


def _plain(name: str, width: int = 12) -> LedgerColumn:
    return LedgerColumn(name, attrgetter(name), width)


def _results(fields: Sequence[str], edition: str | None) -> list[LedgerColumn]:
    def column(field: str) -> LedgerColumn:
        def value(bridge: Bridge) -> object:
            rating = bridge.under.get(edition) if edition else bridge.rating
            if isinstance(rating, Rating):
                return getattr(rating, field)
            return BAD_ROW if field == "verdict" and edition is None and bridge.error else None

        name = f"{field}_{edition}" if edition else field
        return LedgerColumn(name, value, 36 if field.endswith("check") else 12, field, edition)

    return [column(field) for field in fields]


def _ignored_skew(bridge: Bridge) -> float | None:
    return bridge.skew if bridge.ignores_skew else None


def _notes(bridge: Bridge, lang: Lang) -> str:
    causes = (_NO_RESULT.format(edition, cause) for edition, cause in bridge.under.items() if isinstance(cause, str))
    ratings = (rating for rating in (bridge.rating, *bridge.under.values()) if isinstance(rating, Rating))
    warnings = dict.fromkeys(rating.warning for rating in ratings)
    return " ".join(filter(None, [*warnings, bridge.notes, *(say(cause, lang) for cause in causes)]))


def _others(titles: Sequence[str], own: Sequence[LedgerColumn]) -> list[LedgerColumn]:
    def column(title: str) -> LedgerColumn:
        return LedgerColumn(title, lambda bridge: _passed_through(bridge.other_columns.get(title)))

    taken = {folded(column.name) for column in own}
    return [replace(column(t), name=f"register_{t}") if folded(t) in taken else column(t) for t in titles]


def _passed_through(value: object) -> object:
    if isinstance(value, str):
        return (float(value) if "." in value else int(value)) if _PLAIN_NUMBER.fullmatch(value) else value
    return value if value is None or type(value) in (int, float) else str(value).removesuffix(" 00:00:00")
