"""One spelling for a formula, whichever program saved it."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError

from xlgen.xlsx.address import Area, parse_area, sheet_prefix
from xlgen.xlsx.formula import number_literal

_PREFIX = re.compile(r"^(_XL[A-Z]+\.)+")


@lru_cache(20_000)  # the engine and the audit each read every formula
def tokens_of(text: str) -> Sequence[Token]:
    try:
        return [token for token in Tokenizer("=" + text).items if token.type != Token.WSPACE]
    except (TokenizerError, IndexError):
        return [Token(text, Token.LITERAL)]


def functions_in(text: str) -> list[str]:
    """As the file spells them, such as _xlfn.XLOOKUP."""
    return [
        t.value[:-1].rpartition(":")[2] for t in tokens_of(text) if t.type == Token.FUNC and t.subtype == Token.OPEN
    ]


def bare_name(function: str) -> str:
    return _PREFIX.sub("", function.upper())


def reference(area: Area, sheet: str) -> str:
    return area.a1 if area.first.sheet == sheet else sheet_prefix(area.first.sheet) + area.a1


def respelled(text: str, sheet: str, write: Callable[[Area], str]) -> str:
    """`write` spells each reference to cells."""
    words = [_word(token, sheet, write) for token in tokens_of(text)]
    for index, word in enumerate(words[:-1]):
        if word in ("TRUE(", "FALSE("):
            words[index : index + 2] = word[:-1], ""
    return "".join(words)


def _word(token: Token, sheet: str, write: Callable[[Area], str]) -> str:
    if token.subtype == Token.TEXT or token.type == Token.LITERAL:
        return str(token.value)
    if token.subtype == Token.NUMBER:
        return number_literal(float(token.value))
    if token.subtype != Token.RANGE:
        return bare_name(token.value)
    area = parse_area(token.value, sheet)
    return write(area) if area else re.sub(r"['$]", "", token.value.upper())
