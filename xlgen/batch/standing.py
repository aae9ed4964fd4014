"""Where each bridge stands: its place in the ledger, and what it is counted as."""

import math
from collections.abc import Sequence
from enum import Enum

from xlgen.batch.bridge import Bridge, Rating
from xlgen.text import T

_ORDER = ("given", "redesigned", "defaults", "unrated")


class Standing(Enum):
    NG = T("実断面: NG", "Given: NG")
    OK = T("実断面: OK", "Given: OK")
    SHORT = T("復元: 主構造の倍率 1 未満", "Re-designed: main factor under 1")
    ENOUGH = T("復元: 主構造の倍率 1 以上", "Re-designed: main factor 1 or more")
    AS_DESIGNED = T("復元: 設計した示方書のまま", "Re-designed: only as designed")
    NO_RESULT = T("復元: 結果なし", "Re-designed: no result")
    DEFAULTS = T("既定値による", "On defaults")
    UNRATED = T("評価なし", "Not rated")


def ranked(bridges: Sequence[Bridge], editions: Sequence[str]) -> list[Bridge]:
    """What is known comes before what is estimated: a ratio cannot be weighed against an estimated factor."""

    def place(bridge: Bridge) -> tuple[int, float]:
        if bridge.rating is None:
            return len(_ORDER), bool(bridge.error)
        factor = main_factor(bridge, editions)
        urgency = (math.inf if factor is None else factor) if bridge.basis == "redesigned" else -bridge.rating.max_ratio
        return _ORDER.index(bridge.basis), urgency

    return sorted(bridges, key=place)


def last_rating(bridge: Bridge, editions: Sequence[str]) -> Rating | None:
    """Under the last of --with, or else under its own edition."""
    found = bridge.under.get(editions[-1]) if editions else bridge.rating
    return found if isinstance(found, Rating) else None


def main_factor(bridge: Bridge, editions: Sequence[str]) -> float | None:
    rating = last_rating(bridge, editions)
    return rating.main_load_factor if rating else None


def standing_of(bridge: Bridge, editions: Sequence[str]) -> Standing:
    if bridge.rating is None:
        return Standing.UNRATED
    if bridge.basis == "defaults":
        return Standing.DEFAULTS
    if bridge.basis == "given":
        return Standing.OK if bridge.rating.verdict == "OK" else Standing.NG
    if not editions or bridge.edition == editions[-1]:  # it was sized to pass this very check
        return Standing.AS_DESIGNED
    if (factor := main_factor(bridge, editions)) is None:
        return Standing.NO_RESULT
    return Standing.SHORT if factor < 1 else Standing.ENOUGH
