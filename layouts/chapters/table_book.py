"""What the table books share: their cover, and a check of their own arithmetic.

A table book checks no member. Its verdict tells whether an identity of mechanics, such as Maxwell's reciprocal
theorem, holds for the numbers that it found.
"""

from collections.abc import Sequence

from xlgen.calc import SCIENTIFIC, About, Chapter, Document, Expr, T, Words, maximum, settled
from xlgen.names import BookName
from xlgen_layouts.chapters.title import add_optional_title

_GREATEST_DIFFERENCE = 1e-6
_NOT_CHECKED = [
    T("部材の応力度（判定は検算の結果を示す）", "stresses (the verdict only reports this book's check of itself)")
]
RECIPROCITY = T("相反定理による検算", "Check by reciprocity")


def table_book(
    name: BookName,
    purpose: T,
    assumptions: list[T],
    limits: list[T],
    defaults: dict[str, float | list[float]] | None = None,
) -> Document:
    return titled_book(name, About(name.type.title, purpose, assumptions, limits, _NOT_CHECKED), defaults)


def titled_book(name: BookName, about: About, defaults: dict[str, float | list[float]] | None = None) -> Document:
    doc = Document(name, about, defaults or {})
    add_optional_title(doc)
    return doc


def self_check(
    chapter: Chapter,
    key: str,
    label: T,
    names: Sequence[Words],
    differences: list[list[Expr]],
    columns: Sequence[Words] = (),
) -> None:
    """`differences` are pure numbers that are zero on paper. Without `columns` they are a square."""
    rows = [[abs(difference) for difference in row] for row in differences]
    heads = names, columns or names
    magnitudes = chapter.matrix(
        "ε", T("差の絶対値", "Differences", id="differences"), heads, rows, printed=False, decimals=SCIENTIFIC
    )
    rounded = settled(maximum(*magnitudes.span.cells), 8)
    greatest = chapter.work(
        T("差の絶対値の最大", "The greatest difference", id="the_greatest_of_them"), rounded, decimals=8
    )
    shown = chapter.quote(greatest, "ε", T("差の最大値（小数 8 位に丸める）", "Greatest difference, to eight decimals"))
    chapter.check(key, label, shown <= _GREATEST_DIFFERENCE)
