"""Text in both languages, and its width in a fixed-pitch Japanese font."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

Lang = Literal["ja", "en"]
LANGS: tuple[Lang, ...] = ("ja", "en")


@dataclass(frozen=True)
class T:
    """One text, in Japanese and in English."""

    ja: str
    en: str
    id: str = field(default="", compare=False, repr=False)
    """What the text adds to the identities of cells, so that either language can be reworded.

    A title, a row's name or a rule's message has one. It is joined and formatted as the text is. Without it the English
    is used.
    """

    def __add__(self, other: "T | str") -> "T":
        return T(self.ja + say(other, "ja"), self.en + say(other, "en"), _id_text(self) + _id_text(other))

    def __radd__(self, other: str) -> "T":
        return T(other + self.ja, other + self.en, other + _id_text(self))

    def format(self, *parts: "T | str") -> "T":
        return T(
            self.ja.format(*[say(part, "ja") for part in parts]),
            self.en.format(*[say(part, "en") for part in parts]),
            _id_text(self).format(*map(_id_text, parts)),
        )


Words = T | str
"""A plain string reads the same in both languages."""


def say(words: Words, lang: Lang) -> str:
    if isinstance(words, str):
        return words
    return words.ja if lang == "ja" else words.en


def of(owner: Words, part: Words, *more: Words) -> T:
    """A label such as "Floor beam: shear"."""
    label = T("{} {}", "{}, {}" if ": " in say(owner, "en") else "{}: {}", "{}-{}").format(owner, part)
    return of(label, *more) if more else label


def slug(words: Words) -> str:
    """The words as a part of a cell's identity."""
    return _snake_case(_id_text(words))


def _id_text(words: Words) -> str:
    return words if isinstance(words, str) else words.id or words.en


@cache
def _snake_case(text: str) -> str:
    return re.sub(r"\W+", "_", text).strip("_").lower()


@cache
def width(words: Words) -> int:
    """Half-width characters taken, in the wider language. Greek letters and × are full-width in MS Gothic."""
    if isinstance(words, T):
        return max(width(words.ja), width(words.en))
    if words.isascii():
        return len(words)
    return sum(2 if unicodedata.east_asian_width(char) in "WFA" and char not in "¹²³⁴·" else 1 for char in words)


def line_count(words: Words, room: float) -> int:
    """Lines taken when wrapped, in the longer language, so that both languages get the same cells."""
    return max(sum(_line_count(line, room) for line in say(words, lang).split("\n")) for lang in LANGS)


@cache
def _line_count(text: str, room: float) -> int:
    if 2 * len(text) <= room:
        return 1
    lines, used = 1, 0
    for word in re.findall(r"[!-~]+|.[、。）]?", text):
        if used and used + width(word) > room and word != " ":
            lines, used = lines + 1, 0
        used += width(word)
    return lines
