"""The virtual-work integrals of one span of unit length, by Gauss's rule on each tenth."""

from collections.abc import Callable
from dataclasses import dataclass

from xlgen.calc import (
    PI,
    Cell,
    Chapter,
    Const,
    Expr,
    Matrix,
    Operand,
    T,
    Words,
    maximum,
    minimum,
    of,
    product,
    sine,
    sqrt,
)
from xlgen_layouts.chapters.influence.algebra import weighted

TENTHS = 10
LEFT, RIGHT, MIDDLE, WAVE_WORK = range(4)
"""Rows of the integrals: the rotations of the ends, the deflection at midspan, and the work on a half sine wave."""
WHOLE, WAVE = 21, 22
"""Columns, after the two end moments, the nine point loads and the ten loaded tenths."""

_POINTS = [(tenth, side) for tenth in range(TENTHS) for side in (-1, 0, 1)]
_NAMES: list[Words] = [str(number) for number in range(1, len(_POINTS) + 1)]


def point_column(tenth: int) -> int:
    return 1 + tenth


def piece_column(tenth: int) -> int:
    return 11 + tenth


def piece_reaction(tenth: int) -> float:
    """At the left end of a simple span, from a unit load on that tenth."""
    return (1 - (tenth + 0.5) / TENTHS) / TENTHS


def piece_moment(tenth: int, section: int) -> float:
    if section <= tenth:
        return piece_reaction(tenth) * section / TENTHS
    return (1 / TENTHS - piece_reaction(tenth)) * (1 - section / TENTHS)


@dataclass(frozen=True)
class GaussPoints:
    positions: list[Cell]
    weights: list[Cell]
    moments: Matrix
    """Of the simple span under each load, a column."""

    def integrals(self, doc: Chapter, name: Words, stiffness: Callable[[int, Cell], Operand]) -> Matrix:
        """`stiffness` gives EI over that at midspan, from the tenth and the position."""
        shares = [
            weight / stiffness(tenth, x)
            for (tenth, _), x, weight in zip(_POINTS, self.positions, self.weights, strict=True)
        ]
        title = of(name, T("重みと剛比の商", "weight over relative stiffness"))
        (weights,) = doc.matrix("w/k", title, ([""], _NAMES), [shares], printed=False, decimals=5).span.rows
        columns = [0, 1, point_column(5), WAVE][: 3 + (len(self.moments.column_names) > WAVE)]
        rows = [[w * self.moments[at, column] for at, w in enumerate(weights)] for column in columns]
        names = [self.moments.column_names[column] for column in columns], _NAMES
        virtual = doc.matrix(
            "m·w/k", of(name, T("仮想モーメント", "virtual moments")), names, rows, printed=False, decimals=5
        )
        return product(
            doc, "∫mM/k", of(name, T("積分値", "integrals")), virtual, self.moments, printed=False, decimals=6
        )


def gauss_points(doc: Chapter, with_wave: bool) -> GaussPoints:
    offset = sqrt(Const(0.6)) / 20
    rows = [
        [weighted([(1, Const((tenth + 0.5) / TENTHS)), (side, offset)]), Const(5 if side else 8) / 180]
        for tenth, side in _POINTS
    ]
    names: tuple[list[Words], list[Words]] = _NAMES, ["ξ", T("重み", "Weight")]
    points = doc.matrix("", T("ガウスの積分点", "Gauss points"), names, rows, printed=False, decimals=5).span.rows
    loads = [_moments(x, with_wave) for x, _ in points]
    title, columns = T("単純梁の曲げモーメント", "Moments of the simple span"), [*loads[0].keys()]
    values = [list(load.values()) for load in loads]
    moments = doc.matrix("M0", title, (_NAMES, columns), values, printed=False, decimals=5)
    return GaussPoints([x for x, _ in points], [weight for _, weight in points], moments)


def _moments(x: Cell, with_wave: bool) -> dict[Words, Expr]:
    moments: dict[Words, Expr] = {"ML=1": 1 - x, "MR=1": x}
    for k in range(1, TENTHS):
        moments[f"P {k / TENTHS}"] = minimum(x * ((TENTHS - k) / TENTHS), k / TENTHS * (1 - x))
    for k in range(TENTHS):
        loaded = (maximum(x - k / TENTHS, 0) ** 2 - maximum(x - (k + 1) / TENTHS, 0) ** 2) / 2
        moments[f"q {k / TENTHS}-{(k + 1) / TENTHS}"] = round(piece_reaction(k), 12) * x - loaded
    moments["q"] = x * (1 - x) / 2
    return moments | ({"q sin": sine(PI * x) / PI**2} if with_wave else {})
