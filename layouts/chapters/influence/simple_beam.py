"""A simple beam's moments and deflections at equal divisions, by difference matrices.

Equilibrium at a point is a second difference of the moments, so the inverse of the second differences turns loads into
moments. The moments, weighted 1, 4, 1, are elastic loads, and the same inverse turns those into deflections. Both are
exact at the points. The matrices T1 to T5 are those of Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft
(ExcelSoft), §6.3 and §6.4, with the factors of its equations 6.4 and 6.5 corrected.
"""

from dataclasses import dataclass

from xlgen.calc import Chapter, Matrix, T, inverse, product

_EQUILIBRIUM = T(
    "格点の釣合いは -M(i-1) + 2M(i) - M(i+1) = λ·P(i) である。その係数を T1 とする。",
    "Equilibrium at a point reads -M(i-1) + 2M(i) - M(i+1) = λ·P(i). Its coefficients are T1.",
)
_MOMENTS = T(
    "T2 = n·T1⁻¹ とすると、曲げモーメントは M = (λ/n)·T2·P になる。",
    "With T2 = n·T1⁻¹, the moments are M = (λ/n)·T2·P.",
)
_ELASTIC_LOADS = T(
    "-w(i-1) + 2w(i) - w(i+1) = λ²/(6EI)·(M(i-1) + 4M(i) + M(i+1)) が成り立つ。右辺の係数を T3 とし、"
    "T4 = T3·T2 とする。",
    "-w(i-1) + 2w(i) - w(i+1) = λ²/(6EI)·(M(i-1) + 4M(i) + M(i+1)). The coefficients on the right are T3, "
    "and T4 = T3·T2.",
)
_DEFLECTIONS = T(
    "T5 = T1⁻¹·T4 とすると、たわみは w = λ³/(6EI·n)·T5·P になる。",
    "With T5 = T1⁻¹·T4, the deflections are w = λ³/(6EI·n)·T5·P.",
)


@dataclass(frozen=True)
class BeamMatrices:
    """The coefficients T2 and T5, with a row and a column for each inner point. They are whole numbers."""

    moment: Matrix
    deflection: Matrix


def beam_matrices(chapter: Chapter, divisions: int, own_book: bool = False) -> BeamMatrices:
    """The simple beam's own book explains, prints and reports the matrices. Others keep them in the working area."""
    points = range(1, divisions)
    names = [str(point) for point in points]

    def explain(text: T) -> None:
        if own_book:
            chapter.note(text)

    def banded(symbol: str, title: T, diagonal: int, beside: int) -> Matrix:
        by_distance = {0: diagonal, 1: beside}
        rows = [[by_distance.get(abs(i - k), 0) for k in points] for i in points]
        return chapter.matrix(symbol, title, (names, names), rows, printed=own_book, decimals=0)

    def key(name: str) -> str | None:
        return f"{name}_coefficients" if own_book else None

    def multiplied(symbol: str, title: T, left: Matrix, right: Matrix, name: str) -> Matrix:
        return product(chapter, symbol, title, left, right, printed=own_book, decimals=0, key=key(name))

    explain(_EQUILIBRIUM)
    differences = banded("T1", T("二階差分", "Second differences", id="second_differences"), diagonal=2, beside=-1)
    inverted = inverse(
        chapter, "inv(T1)", T("二階差分の逆行列", "Their inverse", id="their_inverse"), differences, printed=False
    )

    explain(_MOMENTS)
    rows = [[divisions * cell for cell in row] for row in inverted.span.rows]
    title = T("曲げモーメントの係数", "Moment coefficients", id="moment_coefficients")
    moment = chapter.matrix("T2", title, (names, names), rows, printed=own_book, decimals=0, key=key("moment"))

    explain(_ELASTIC_LOADS)
    elastic_loads = banded("T3", T("弾性荷重の係数", "Elastic loads", id="elastic_loads"), diagonal=4, beside=1)
    curvature = multiplied(
        "T4",
        T("相対たわみの係数", "Relative deflections", id="relative_deflections"),
        elastic_loads,
        moment,
        "curvature",
    )

    explain(_DEFLECTIONS)
    deflection = multiplied(
        "T5",
        T("たわみの係数", "Deflection coefficients", id="deflection_coefficients"),
        inverted,
        curvature,
        "deflection",
    )
    return BeamMatrices(moment, deflection)
