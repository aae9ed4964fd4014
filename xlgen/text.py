"""Text in both languages, and its width in a fixed-pitch Japanese font."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Literal

Lang = Literal["ja", "en"]
LANGS: tuple[Lang, ...] = ("ja", "en")


@dataclass(frozen=True)
class T:
    """One text, in Japanese and in English."""

    ja: str
    en: str

    def __add__(self, other: "T | str") -> "T":
        return T(self.ja + say(other, "ja"), self.en + say(other, "en"))

    def __radd__(self, other: str) -> "T":
        return T(other + self.ja, other + self.en)

    def format(self, *parts: "T | str") -> "T":
        return T(self.ja.format(*[say(p, "ja") for p in parts]), self.en.format(*[say(p, "en") for p in parts]))


Words = T | str
"""A plain string reads the same in both languages."""


def say(words: Words, lang: Lang) -> str:
    if isinstance(words, str):
        return words
    return words.ja if lang == "ja" else words.en


def of(owner: Words, part: Words, *more: Words) -> T:
    """A label such as "Floor beam: shear"."""
    label = T("{} {}", "{}, {}" if ": " in say(owner, "en") else "{}: {}").format(owner, part)
    return of(label, *more) if more else label


@cache
def slug(words: Words) -> str:
    return re.sub(r"\W+", "_", say(words, "en")).strip("_").lower()


@cache
def width(words: Words) -> int:
    """Half-width characters taken, in the wider language. Greek letters and × are full-width in MS Gothic."""
    if isinstance(words, T):
        return max(width(words.ja), width(words.en))
    if words.isascii():
        return len(words)
    return sum(2 if unicodedata.east_asian_width(char) in "WFA" and char not in "²³⁴·" else 1 for char in words)


def line_count(words: Words, room: float) -> int:
    """Lines taken when wrapped, in the longer language, so that both languages get the same cells."""
    return max(_line_count(say(words, lang), room) for lang in LANGS)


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
