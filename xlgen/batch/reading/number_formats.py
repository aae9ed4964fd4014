"""What Excel's number formats add to a value: a date, leading zeros, a percentage or a unit."""

import re
from functools import cache
from typing import NamedTuple

from xlgen.batch.reading.cells import Formatted

JAPANESE_DATES = frozenset([*range(27, 32), *range(34, 37), *range(50, 59)])
"""Built-in formats, which a file names only by number."""
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|G/標準|[Ee][+-]|.', re.IGNORECASE)
_FIGURES = re.compile(r"[0#?.,]|General|G/標準|E[+-]", re.IGNORECASE)


class _Format(NamedTuple):
    prefix: str
    least_digits: int
    scale: float
    suffix: str


def shows_a_date(code: str) -> bool:
    """g and e are the era and its year."""
    return any(token.lower() in ("y", "m", "d", "g", "e") for token in _first_section(code))


def as_shown(number: float, code: str) -> float | Formatted:
    found = _parsed(code)
    if found is None:
        return number
    figures = f"{number * found.scale:.15g}"
    whole, point, decimals = figures.partition(".")
    return Formatted(number, found.prefix, whole.zfill(found.least_digits) + point + decimals, found.suffix)


def _first_section(code: str) -> list[str]:
    """That of the positive numbers."""
    tokens = _TOKEN.findall(code)
    return tokens[: tokens.index(";")] if ";" in tokens else tokens


@cache
def _parsed(code: str) -> _Format | None:
    """None if it only rounds."""
    tokens = _first_section(code)
    places = [at for at, token in enumerate(tokens) if _FIGURES.fullmatch(token)]
    if not places:
        return None
    first, last = places[0], places[-1]
    figures = "".join(tokens[first : last + 1])
    thousands = len(figures) - len(figures.rstrip(","))  # each comma at the end divides by 1,000
    found = _Format(
        prefix=_literal(tokens[:first]),
        least_digits=re.split(r"[.Ee]", figures)[0].count("0"),
        scale=100 ** tokens.count("%") / 1000**thousands,
        suffix=_literal(tokens[last + 1 :]),
    )
    return found if found.prefix or found.suffix or found.least_digits > 1 else None


def _literal(tokens: list[str]) -> str:
    """Without the colours and the padding."""
    return "".join(token.strip('"').removeprefix("\\") for token in tokens if token[0] not in "[_*").strip()
