"""Small, plausible mistakes in one formula."""

import random
from collections.abc import Callable, Iterator, Sequence
from typing import Literal

from openpyxl.formula.tokenizer import Token

from xlgen.xlsx.address import Address, Area, parse_area
from xlgen.xlsx.formula import number_literal
from xlgen.xlsx.spelling import reference, tokens_of

Kind = Literal["operator", "sign", "reference", "constant"]
_SWAPS = {
    "+": "-",
    "-": "+",
    "*": "/",
    "/": "*",
    "^": "*",
    "<=": ">",
    "<": ">=",
    ">": "<=",
    ">=": "<",
    "=": "<>",
    "MAX(": "MIN(",
    "MIN(": "MAX(",
    "SUM(": "MAX(",
}
_REACH = 8


def mutate(
    text: str, sheet: str, is_number: Callable[[Address], bool], generator: random.Random
) -> tuple[Kind, str] | None:
    """The kind is drawn first, so that the many references do not crowd out the rest."""
    tokens = tokens_of(text)
    options: dict[Kind, list[tuple[int, str]]] = {}
    for index, token in enumerate(tokens):
        for kind, word in _replacements(token, sheet, is_number):
            if not _means_the_same(kind, tokens, index):
                options.setdefault(kind, []).append((index, word))
    if not options:
        return None
    kind = generator.choice(sorted(options))
    index, word = generator.choice(options[kind])
    return kind, "".join(word if at == index else token.value for at, token in enumerate(tokens))


def _means_the_same(kind: Kind, tokens: Sequence[Token], index: int) -> bool:
    """(-x)^2, (-x)=0, -x inside an even function, and one more decimal in a ROUND that only sheds noise."""
    before, after = ([token.value for token in part] for part in (tokens[:index], tokens[index + 1 : index + 3]))
    if kind == "sign":
        around = before[-1:] + after[:1]
        tested_for_zero = around == ["IF(", "="] and after[1] == "0"
        return (
            after == ["^", "2"]
            or around in ([f"{even}(", ")"] for even in ("ABS", "COS", "COSH", "ISNUMBER"))
            or tested_for_zero
        )
    return kind == "constant" and before[-1:] + after[:1] == [",", ")"] and _function_at(tokens, index) == "ROUND("


def _function_at(tokens: Sequence[Token], index: int) -> str:
    opened: list[str] = []
    for token in tokens[:index]:
        if token.subtype == Token.OPEN:
            opened.append(token.value)
        elif token.subtype == Token.CLOSE:
            opened.pop()
    return opened[-1]


def _replacements(token: Token, sheet: str, is_number: Callable[[Address], bool]) -> Iterator[tuple[Kind, str]]:
    if token.type == Token.OP_PRE:
        yield "sign", ""
    elif token.subtype == Token.NUMBER:
        value = float(token.value)
        yield "constant", number_literal(value * 10 if value >= 10 else value + 1)
    elif token.value in _SWAPS:
        yield "operator", _SWAPS[token.value]
    elif token.subtype == Token.RANGE and (area := parse_area(token.value, sheet)):
        if area.size == 1 and is_number(area.first):
            yield "sign", f"(-{token.value})"
        for other in _neighbours(area, is_number):
            yield "reference", reference(other, sheet)


def _neighbours(area: Area, is_number: Callable[[Address], bool]) -> Iterator[Area]:
    """The nearest number in each direction. A blank or a label would be too easy to notice."""
    for down, right in (1, 0), (-1, 0), (0, 1), (0, -1):
        moved = (Area(*(Address(s, r + down * n, c + right * n) for s, r, c in area)) for n in range(1, _REACH + 1))
        if found := next((other for other in moved if is_number(other.first)), None):
            yield found
