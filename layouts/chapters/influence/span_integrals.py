"""The virtual-work integrals ∫m·M/k dξ of one span of unit length.

M is the simple span's moment under a load, m a virtual moment, and k the stiffness over that at midspan. Each tenth of
the span is integrated by Gauss's rule of three points, so that no kink of a moment falls inside an interval. This is
textbook mechanics.
"""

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

# The rows of the integrals: the rotations of the two ends, the deflection at midspan, and the work on a half sine wave.
LEFT, RIGHT, MIDDLE, WAVE_WORK = range(4)
# Their columns are loads: the two end moments, nine point loads, ten loaded tenths, and then these two.
WHOLE = 21
WAVE = 22

_SIDES = (-1, 0, 1)
"""A Gauss point lies left of the middle of its tenth, on it, or right of it."""
_POINTS = [(tenth, side) for tenth in range(TENTHS) for side in _SIDES]
_NAMES: list[Words] = [str(number) for number in range(1, len(_POINTS) + 1)]


def point_column(tenth: int) -> int:
    """Returns the column of a point load at that tenth point, from 1 to 9."""
    return 1 + tenth


def piece_column(tenth: int) -> int:
    """Returns the column of a uniform load on that tenth of the span, from 0 to 9."""
    return 11 + tenth


def piece_reaction(tenth: int) -> float:
    """Returns the simple span's left reaction under a unit uniform load on that tenth."""
    return (1 - (tenth + 0.5) / TENTHS) / TENTHS


def piece_moment(tenth: int, section: int) -> float:
    """Returns the simple span's moment at the tenth point `section`, under a unit uniform load on that tenth."""
    left_reaction = piece_reaction(tenth)
    if section <= tenth:
        return left_reaction * section / TENTHS
    right_reaction = 1 / TENTHS - left_reaction
    return right_reaction * (1 - section / TENTHS)


@dataclass(frozen=True)
class GaussPoints:
    positions: list[Cell]
    weights: list[Cell]
    moments: Matrix
    """These are the simple span's moments, with a row for each point and a column for each load."""
    virtual_loads: list[int]
    """For each row of the integrals, this is the column of `moments` that serves as its virtual moment."""

    def integrals(self, chapter: Chapter, name: Words, stiffness: Callable[[int, Cell], Operand]) -> Matrix:
        """Writes one span's integrals. `stiffness` gives EI over that at midspan, from the tenth and the position."""
        weights = self._weights_over_stiffness(chapter, name, stiffness)
        rows = [
            [weight * self.moments[point, load] for point, weight in enumerate(weights)] for load in self.virtual_loads
        ]
        row_names = [self.moments.column_names[load] for load in self.virtual_loads]
        title = of(name, T("仮想モーメント", "virtual moments", id="virtual_moments"))
        virtual = chapter.matrix("m·w/k", title, (row_names, _NAMES), rows, printed=False, decimals=5)
        title = of(name, T("積分値", "integrals", id="integrals"))
        return product(chapter, "∫mM/k", title, virtual, self.moments, printed=False, decimals=6)

    def _weights_over_stiffness(
        self, chapter: Chapter, name: Words, stiffness: Callable[[int, Cell], Operand]
    ) -> list[Cell]:
        quotients = [
            weight / stiffness(tenth, position)
            for (tenth, _), position, weight in zip(_POINTS, self.positions, self.weights, strict=True)
        ]
        title = of(name, T("重みと剛比の商", "weight over relative stiffness", id="weight_over_relative_stiffness"))
        return chapter.matrix("w/k", title, ([""], _NAMES), [quotients], printed=False, decimals=5).span.cells


def gauss_points(chapter: Chapter, with_wave: bool) -> GaussPoints:
    """Writes what all spans share. `with_wave` adds the half sine wave, which a frequency needs."""
    points = _positions_and_weights(chapter).span.rows
    positions = [position for position, _ in points]
    weights = [weight for _, weight in points]

    by_load = [_simple_moments(position, with_wave) for position in positions]
    load_names = list(by_load[0])
    rows = [list(at_point.values()) for at_point in by_load]
    title = T("単純梁の曲げモーメント", "Moments of the simple span", id="moments_of_the_simple_span")
    moments = chapter.matrix("M0", title, (_NAMES, load_names), rows, printed=False, decimals=5)

    virtual_loads = [LEFT, RIGHT, point_column(TENTHS // 2)]
    if with_wave:
        virtual_loads.append(WAVE)
    return GaussPoints(positions, weights, moments, virtual_loads)


def _positions_and_weights(chapter: Chapter) -> Matrix:
    """Gauss's points are 0 and ±√0.6, with weights 8/9 and 5/9, here scaled by half a tenth."""
    offset = sqrt(Const(0.6)) / 20
    rows = []
    for tenth, side in _POINTS:
        middle = Const((tenth + 0.5) / TENTHS)
        position = weighted([(1, middle), (side, offset)])
        weight = Const(8 if side == 0 else 5) / 180
        rows.append([position, weight])
    columns: list[Words] = ["ξ", T("重み", "Weight")]
    return chapter.matrix(
        "", T("ガウスの積分点", "Gauss points", id="gauss_points"), (_NAMES, columns), rows, printed=False, decimals=5
    )


def _simple_moments(x: Cell, with_wave: bool) -> dict[Words, Expr]:
    """Returns the simple span's moment at x under each load, in the order of the columns."""
    moments: dict[Words, Expr] = {"ML=1": 1 - x, "MR=1": x}
    for tenth in range(1, TENTHS):
        load_at = tenth / TENTHS
        left_reaction = (TENTHS - tenth) / TENTHS
        moments[f"P {load_at}"] = minimum(x * left_reaction, load_at * (1 - x))
    for tenth in range(TENTHS):
        start = tenth / TENTHS
        end = (tenth + 1) / TENTHS
        load_moment = (maximum(x - start, 0) ** 2 - maximum(x - end, 0) ** 2) / 2
        moments[f"q {start}-{end}"] = round(piece_reaction(tenth), 12) * x - load_moment
    moments["q"] = x * (1 - x) / 2
    if with_wave:
        moments["q sin"] = sine(PI * x) / PI**2
    return moments
