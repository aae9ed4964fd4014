"""From a bridge's length (橋長) to its spans."""

import math
from dataclasses import dataclass

from xlgen.batch.bridge import NotRated
from xlgen.batch.published.bridge_types import Serving
from xlgen.batch.published.facts import Facts
from xlgen.batch.published.glossary import glossary
from xlgen.calc.rounding import general, round_half_up
from xlgen.design.limits import limits_of
from xlgen.text import T

_ONE_SPAN = T(
    "橋長 {} m の単径間とし、桁端を引いて支間を {} m とした。",
    "Its length of {} m is taken as one span: less the seats, {} m.",
)
_EQUAL_SPANS = T(
    "橋長 {} m を台帳の径間数 {} で等分し、桁端を引いて支間を {} m とした。",
    "Its length of {} m is shared equally among its {} spans: less the seats, {} m each.",
)
_SPLIT = T(
    "径間数が不明なので、橋長 {} m を {} 等分し（通常の最大支間 {} m）、桁端を引いて支間を {} m とした。",
    "Its length of {} m is split into {} equal spans, since {} m is the usual greatest: less the seats, {} m each.",
)
_SHORTEST = T("これはブックの最小支間まで切り上げた値である。", "That is rounded up to the book's shortest span.")
_PART = T("連続桁のうち {} 径間を計算した。", "{} spans of the continuous girder are calculated.")
_OUTSIDE = T(
    "支間 {} m は {} の範囲（{}～{} m）の外である。", "a span of {} m is outside the range of {}, which is {} to {} m."
)
_OVER_LENGTH = T("支間 {} m が橋長 {} m より長い。", "its span of {} m is more than its length of {} m.")
_ONE_OF_MANY = T("連続桁とあるが、径間数が {} である。", "it is continuous, but its number of spans is {}.")


class NoSpan(NotRated):
    def __init__(self) -> None:
        super().__init__(T("台帳に橋長も支間長もない。", "the register gives neither a length nor a span."))


@dataclass(frozen=True)
class Spans:
    span: float
    count: int | None
    """Of the whole bridge. None is unknown."""
    in_book: int
    """More than one for a continuous girder."""
    notes: list[T]


def spans_of(serving: Serving, edition: str, facts: Facts, in_book: int | None = None) -> Spans:
    """`in_book` is the number of spans that the name of a continuous girder's book fixes."""
    code = serving.kind.code
    shortest, limit = limits_of(serving.kind, edition)["span"]
    fewest, most = glossary()["continuous"].get(code, (1, 1))
    count = facts.span_count or in_book
    if count is not None and count < fewest:
        raise NotRated(_ONE_OF_MANY.format(str(count)))

    if facts.span is not None:
        span, notes = facts.span, list[T]()
        if facts.length is not None and span > facts.length:
            raise NotRated(_OVER_LENGTH.format(general(span), general(facts.length)))
        modelled = count or (max(fewest, round(facts.length / span)) if facts.length else fewest)
    elif facts.length is not None:
        longest = min(serving.longest or glossary()["longest"].get(code, limit), limit)
        modelled = count or max(fewest, _fewest_spans(facts.length, shortest, longest))
        span, notes = _from_length(facts.length, modelled, shortest, None if count else longest, most > 1)
        count = modelled
    else:
        raise NoSpan
    if not shortest <= span <= limit:
        raise NotRated(_OUTSIDE.format(general(span), f"{code} {edition}", general(shortest), general(limit)))
    in_book = in_book or min(modelled, most)
    return Spans(span, count, in_book, notes + [_PART.format(str(in_book))] * (most > 1 and in_book != count))


def _from_length(
    length: float, count: int, shortest: float, longest: float | None, is_continuous: bool
) -> tuple[float, list[T]]:
    """`longest` is None if the number of spans was given."""
    share = length / count
    seats = 2 * _seat(share) / (count if is_continuous else 1)
    between_bearings = round_half_up(share - seats, 1)
    span = shortest if between_bearings < shortest <= share else between_bearings
    if count == 1:
        note = _ONE_SPAN.format(general(length), general(span))
    elif longest is None:
        note = _EQUAL_SPANS.format(general(length), str(count), general(span))
    else:
        note = _SPLIT.format(general(length), str(count), general(longest), general(span))
    return span, [note, *[_SHORTEST] * (span != between_bearings)]


def _fewest_spans(length: float, shortest: float, longest: float) -> int:
    """No longer than the usual greatest, unless that would make them shorter than the book takes."""
    count = math.ceil(length / (longest + 2 * _seat(longest)))
    return max(1, min(count, math.floor(length / shortest)))


def _seat(length: float) -> float:
    rules = glossary()["rules"]
    return float(min(rules["seat"] + rules["seat_slope"] * length, rules["longest_seat"]))
