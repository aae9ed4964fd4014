"""One value as a person typed it, turned into what its cell should hold."""

import datetime
import re
import unicodedata

from xlgen.calc.domains import Choice, FreeText, InputValue
from xlgen.calc.inputs import Input

_NUMBER = re.compile(r"[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_UNWRITABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class Unfit(ValueError):
    """The cell may not hold the value."""


def plain(text: str) -> str:
    """Half-width, with no spaces around it."""
    return unicodedata.normalize("NFKC", text).replace("−", "-").strip()


def cleaned(cell: Input, value: object, as_typed: bool = False) -> InputValue:
    """`as_typed` forgives nothing that the book's own guards would refuse."""
    if isinstance(cell.field.domain, FreeText):
        value = _text(value)
    elif isinstance(value, str):
        value = value.upper() if as_typed else _parsed(plain(value).upper(), cell.holds_text)
        if isinstance(cell.field.domain, Choice) and isinstance(value, str) and not as_typed:
            value = cell.field.domain.synonyms.get(value, value)
    if isinstance(value, bool) or not isinstance(value, int | float | str | None) or not cell.allows(value):
        raise Unfit
    return value


def _text(value: object) -> object:
    if isinstance(value, datetime.date) or type(value) in (int, float):
        return str(value).removesuffix(".0")
    if isinstance(value, str) and _UNWRITABLE.search(value):
        raise Unfit
    return None if isinstance(value, str) and not value.strip() else value


def _parsed(text: str, is_word: bool) -> InputValue:
    if not is_word and _NUMBER.fullmatch(text):
        return float(text.replace(",", ""))
    return text or None
