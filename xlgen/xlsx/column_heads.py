"""The head of a table: a label for each column, broken between words, over its symbol and its unit."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from xlgen.text import T, Words, line_count, say, width
from xlgen.xlsx import styles
from xlgen.xlsx.grid import Strip, room

_LINES_PER_ROW = 1.3
_ENDINGS = (
    "応力度|断面積|断面二次|倍率|幅厚比|細長比|鉄筋量|軸力|係数|荷重|影響値|反力|面積|半径|位置|換算|せん断|曲げ|たわみ"
)
_BETWEEN_WORDS = re.compile(
    r"(?<=[ 、・＋])|(?=（)|(?<=[のるとはで])(?=[^ぁ-ん）]|たわみ|せん断|かぶり)"  # at signs, and after particles
    r"|(?<=[^ァ-ー（])(?=[ァ-ー]{3})|(?<=[ァ-ー]{3})(?=[一-鿿\d])"  # around a word in katakana
    rf"|(?<=[一-鿿げ]{{2}})(?={_ENDINGS})"
)
"""Japanese has no spaces. These are the places at which a head may break."""


@dataclass
class ColumnHead:
    label: Words
    symbol: str = ""
    unit: str = ""


def add_heads(strip: Strip, left: int, columns: Sequence[ColumnHead], widths: Sequence[int]) -> None:
    rooms = [room(wide, styles.TABLE_HEAD.size) for wide in widths]
    labels = [_broken(column.label, space) for column, space in zip(columns, rooms, strict=True)]
    label_rows = max(1, math.ceil(max(map(line_count, labels, rooms)) / _LINES_PER_ROW))
    below = [texts for texts in ([c.symbol for c in columns], [c.unit for c in columns]) if any(texts)]
    starts = [left + sum(widths[:index]) for index in range(len(widths))]
    alone = [not (column.symbol or column.unit) for column in columns]
    for label, at, wide, tall in zip(labels, starts, widths, alone, strict=True):
        strip.put(at, label, styles.TABLE_HEAD, wide, label_rows + len(below) * tall)
    strip.next_row(label_rows)
    for texts in below:
        for text, at, wide, tall in zip(texts, starts, widths, alone, strict=True):
            if not tall:
                strip.put(at, text, styles.TABLE_TEXT, wide)
        strip.next_row()


def longest_word(label: Words) -> int:
    return max(width(word.strip()) for word in _BETWEEN_WORDS.split(say(label, "ja")))


def _broken(label: Words, space: int) -> Words:
    if isinstance(label, T):
        return T(str(_broken(label.ja, space)), label.en)
    if label.isascii() or not re.search("[ぁ-ヿ一-鿿]", label):
        return label
    lines = [""]
    words = _BETWEEN_WORDS.split(label)
    for word in (part for whole in words for part in (re.split("(?=の$)", whole) if width(whole) > space else [whole])):
        if lines[-1] and width((lines[-1] + word).rstrip()) > space:
            lines.append("")
        lines[-1] += word
    return "\n".join(line.strip() for line in lines)
