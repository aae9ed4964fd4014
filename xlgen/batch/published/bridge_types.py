"""The type of bridge that a register's spelling or code stands for, and the books that serve it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from xlgen.batch.published.glossary import OwnTerms, bare, glossary
from xlgen.catalogue import book_types
from xlgen.errors import InputError
from xlgen.inputs.cleaning import plain
from xlgen.names import BookType
from xlgen.text import T

_STRANGE = "?"
"""Stands for whatever is no known word."""
_CODE = re.compile(r"(\d{3})(?:\.0|[\s:._-]+(\D.*)|([^\d\s].*))?")
_NO_BOOK = T("この形式のブックはない。", "there is no book of this type.")


@dataclass(frozen=True)
class Serving:
    """A book, and the bridges of a type that it is for."""

    kind: BookType
    editions: tuple[str, ...] = ()
    """Empty for any."""
    spans_up_to: float | None = None
    longest: float | None = None
    """The usual greatest span, if it is not the book's own."""


@dataclass(frozen=True)
class BridgeType:
    title: T
    books: tuple[Serving, ...] = ()
    assumed: T | None = None
    cause: T = _NO_BOOK
    """Why it is not rated, if it has no book."""


UNTOLD = BridgeType(T("形式不明", "Form not told"), cause=T("台帳に形式がない。", "the register gives no type."))
UNKNOWN = BridgeType(
    T("その他", "Other"),
    cause=T(
        "ブックのある形式と読めない。--columns で対応づけられる。",
        "it is no type that has a book. --columns can map it to one.",
    ),
)


def served_by(kind: BookType) -> BridgeType:
    return BridgeType(T(kind.code, kind.code), (Serving(kind),))


def type_spelt(texts: tuple[str, ...], own: OwnTerms) -> BridgeType:
    """`texts` are those of the columns that give it, such as the material and the form."""
    whole = own.types.get(bare("".join(texts))) if own.types else None
    return _type_of((whole,) if whole else tuple(own.types.get(bare(text), text) for text in texts))


def require_known(own: OwnTerms) -> None:
    for spelling, usual in own.types.items():
        if _type_of((usual,)) is UNKNOWN:
            raise InputError(
                f"{own.path}: the type {spelling} is mapped to {usual!r}, which is not known either. Give a usual "
                "spelling such as RC床版, a national code such as 311, or a book's type such as RCBAN."
            )


@lru_cache(maxsize=10_000)
def _type_of(texts: tuple[str, ...]) -> BridgeType:
    if not texts:
        return UNTOLD
    if (kind := _kinds().get(plain(" ".join(texts)).upper())) and kind.design and kind.editions:
        return served_by(kind)
    words = {word for text in texts for word in _words_in(text)}
    for rule in glossary().get("types", ()):
        may = set(rule.get("may", "").split())
        if any(needed <= words and ("*" in may or words <= needed | may) for needed in map(_set, rule["when"])):
            return _type(rule)
    return UNKNOWN


def _set(words: str) -> set[str]:
    return set(words.split())


def _type(rule: Mapping[str, Any]) -> BridgeType:
    books = tuple(
        Serving(
            _kinds()[entry["book"]],
            tuple(entry.get("editions", ())),
            entry.get("spans_up_to"),
            entry.get("longest"),
        )
        for entry in rule.get("books", ())
    )
    assumed = T(**rule["assumed"]) if "assumed" in rule else None
    return BridgeType(T(**rule["title"]), books, assumed, T(**rule["cause"]) if "cause" in rule else _NO_BOOK)


def _words_in(text: str) -> set[str]:
    if coded := _CODE.fullmatch(plain(text)):
        spellings = (spelling for spelling, codes in glossary().get("codes", {}).items() if int(coded[1]) in codes)
        text = next(spellings, _STRANGE) + (coded[2] or coded[3] or "")
    text = re.sub(r"\d+径間", "", plain(text))
    pattern, meanings = _lexicon()
    return {meanings.get(word, _STRANGE) for word in pattern.findall(bare(text))} - {""}


@cache
def _lexicon() -> tuple[re.Pattern[str], dict[str, str]]:
    meanings = {bare(word): meaning for meaning, words in glossary().get("words", {}).items() for word in words}
    longest_first = sorted(meanings, key=len, reverse=True)
    return re.compile("|".join([*map(re.escape, longest_first), "."])), meanings


@cache
def _kinds() -> dict[str, BookType]:
    return {kind.code: kind for kind in book_types()}
