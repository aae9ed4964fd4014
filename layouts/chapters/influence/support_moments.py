"""The three-moment equations of a continuous beam, and what follows from its support moments.

The moments over the inner supports are the redundants, and the slope is continuous over each of those supports. The
spans' flexibilities come from virtual work, so the stiffness may vary along a span. This is textbook mechanics.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from xlgen.calc import Cell, Chapter, Expr, Matrix, Operand, Row, T, Words, inverse, of, product
from xlgen.calc.units import M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M, weighted
from xlgen_layouts.chapters.influence.span_integrals import LEFT, MIDDLE, RIGHT, TENTHS

SPAN = T("径間", "Span")
_METHOD = T(
    "中間支点の曲げモーメントを不静定力とする。ξ は径間内の位置、k はその位置の曲げ剛性と径間中央の値の比で、"
    "a = ∫(1-ξ)²/k dξ、b = ∫ξ(1-ξ)/k dξ、c = ∫ξ²/k dξ を、10等分した区間ごとに3点のガウス積分で求める。"
    "等断面では a = c = 1/3、b = 1/6 になる。",
    "The moments over the inner supports are the unknowns. With ξ the place in a span and k the stiffness "
    "there over that at midspan, a = ∫(1-ξ)²/k dξ, b = ∫ξ(1-ξ)/k dξ and c = ∫ξ²/k dξ, by three Gauss points on "
    "each tenth. A uniform span has a = c = 1/3 and b = 1/6.",
)
_EQUATIONS = T(
    "三連モーメントの式は F·Ms = R になる。F の対角成分は左の径間の L'·c と右の径間の L'·a の和、"
    "その隣は間の径間の L'·b である。R は、単純梁としての支点のたわみ角の和に -EI0 を掛けたものである。",
    "The three-moment equations read F·Ms = R. On its diagonal F has L'·c of the span on the left plus L'·a of "
    "that on the right, and beside it L'·b of the span between. R is -EI0 times the end rotations of the "
    "simple spans at a support.",
)

Terms = list[tuple[Operand, Expr | None]]
"""These are the factors and values of a sum, which `weighted` writes out."""
SpanLoad = tuple[int, int, Expr]
"""A load is its span, its column of the integrals, and the factor on that column's moments: l, or l² if spread."""


def span_names(count: int) -> list[Words]:
    return [T(f"第{number}径間", f"Span {number}", id=f"span {number}") for number in range(1, count + 1)]


def support_names(spans: int) -> list[Words]:
    return [T(f"支点{number}", f"Support {number}", id=f"support {number}") for number in range(spans + 1)]


@dataclass(frozen=True)
class Span:
    length: Cell
    reduced: Cell
    """The reduced length is the length times the first span's stiffness over this span's."""
    compliance: Cell
    """This is l²/EI, the factor on the integrals in a deflection."""
    integrals: Matrix


@dataclass(frozen=True)
class LoadCase:
    """What the support moments of one load add to the effects of the simple spans."""

    support_moments: Mapping[int, Cell]
    """Only the inner supports have one. The first of them is support 1."""
    shears: Sequence[Cell]
    """Each span has one, which is constant along it."""

    def moment(self, span: int, tenth: int) -> Terms:
        """The moment runs in a straight line between those at the span's ends."""
        return self._end_moments(span, left=1 - tenth / TENTHS, right=tenth / TENTHS)

    def reaction(self, support: int) -> Terms:
        """The reaction is the shear right of the support less that on its left."""
        beside = (1, support), (-1, support - 1)
        return [(sign, self.shears[span]) for sign, span in beside if 0 <= span < len(self.shears)]

    def bending(self, span: int, integrals: Matrix, row: int = MIDDLE) -> Terms:
        """The end moments do this virtual work on one row of the integrals."""
        return self._end_moments(span, left=integrals[row, LEFT], right=integrals[row, RIGHT])

    def _end_moments(self, span: int, left: Operand, right: Operand) -> Terms:
        ends = (left, span), (right, span + 1)
        return [(factor, self.support_moments[support]) for factor, support in ends if support in self.support_moments]


@dataclass(frozen=True)
class ThreeMoments:
    """The equations F·Ms = R, ready for any right-hand side."""

    spans: list[Span]
    inverted: Matrix

    def under_loads(
        self, chapter: Chapter, title: Words, loads: Mapping[Words, SpanLoad | None], unit: Unit
    ) -> list[LoadCase]:
        """Solves a case for each name. A case with no load on a span, as with one on a support, has no moments."""
        inner_supports = range(1, len(self.spans))
        rows = [
            [0 if load is None else self._load_term(support, load) for load in loads.values()]
            for support in inner_supports
        ]
        return self.under_rotations(chapter, title, list(loads), rows, unit)

    def under_rotations(
        self, chapter: Chapter, title: Words, names: list[Words], rows: Sequence[Sequence[Operand]], unit: Unit
    ) -> list[LoadCase]:
        """Solves a case for each column of the right-hand sides `rows`. `unit` is that of the support moments."""
        term_unit = (unit * M).named(f"{unit}·m")
        label = of(title, T("荷重項", "load terms", id="load_terms"))
        terms = chapter.matrix("R", label, (self.inverted.row_names, names), rows, term_unit, printed=False)
        label = of(title, T("支点モーメント", "support moments", id="support_moments"))
        solved = product(chapter, "Ms", label, self.inverted, terms, unit, printed=False, decimals=5)
        moments = [dict(enumerate(column, start=1)) for column in _columns(solved)]
        shears = _columns(self._shears(chapter, title, names, moments, unit))
        return [LoadCase(*case) for case in zip(moments, shears, strict=True)]

    def _load_term(self, support: int, load: SpanLoad) -> Operand:
        """Returns -EI0 times the rotation of the loaded simple span at that support."""
        loaded, column, size = load
        if support not in (loaded, loaded + 1):
            return 0
        span = self.spans[loaded]
        end = LEFT if support == loaded else RIGHT
        return -(span.reduced * size * span.integrals[end, column])

    def _shears(
        self, chapter: Chapter, title: Words, names: list[Words], cases: Sequence[Mapping[int, Cell]], unit: Unit
    ) -> Matrix:
        """A span's shear is its right end moment less its left, over its length."""
        rows = [
            [weighted([(1, moments.get(index + 1)), (-1, moments.get(index))]) / span.length for moments in cases]
            for index, span in enumerate(self.spans)
        ]
        label = of(
            title,
            T("支点モーメントによるせん断力", "shear from the support moments", id="shear_from_the_support_moments"),
        )
        shear_unit = (unit / M).named(f"{unit}/m")
        row_names = span_names(len(self.spans))
        return chapter.matrix("Vs", label, (row_names, names), rows, shear_unit, printed=False, decimals=5)


class _ShapeFactors(NamedTuple):
    """A span's end rotations under unit end moments: a at the left, c at the right, and b at the far end."""

    a: Cell
    b: Cell
    c: Cell


def three_moments(
    chapter: Chapter, lengths: Sequence[Cell], stiffnesses: Sequence[Cell], integrals: Sequence[Matrix], force: Unit
) -> ThreeMoments:
    """Writes the constants of the spans, the coefficients F and their inverse."""
    chapter.note(_METHOD)
    spans, factors = _span_constants(chapter, lengths, stiffnesses, integrals, force)
    chapter.note(_EQUATIONS)
    flexibility = _flexibility(chapter, spans, factors)
    return ThreeMoments(
        spans, inverse(chapter, "inv(F)", T("F の逆行列", "Inverse of F", id="their_inverse"), flexibility, PER_M)
    )


def _span_constants(
    chapter: Chapter, lengths: Sequence[Cell], stiffnesses: Sequence[Cell], integrals: Sequence[Matrix], force: Unit
) -> tuple[list[Span], list[_ShapeFactors]]:
    label = T("基準の曲げ剛性（第1径間）", "Reference stiffness, of the first span")
    reference = chapter.quote(stiffnesses[0], "EI0", label)
    per_force = (force**-1).named(f"1/{force}", 8)
    spans = []
    factors = []
    with chapter.table(T("径間の定数", "Constants of the spans", id="constants_of_the_spans"), SPAN) as table:
        for index, name in enumerate(span_names(len(lengths))):
            row = table.row(name)
            length = row.quote(lengths[index], "l", T("支間長", "Length"))
            stiffness = row.quote(stiffnesses[index], "EI", T("曲げ剛性", "Stiffness"))
            reduced = row.step("L'", T("換算支間", "Reduced length"), length * reference / stiffness, M)
            factors.append(_shape_factors(row, integrals[index]))
            compliance = chapter.work(of(name, "l²/EI"), length**2 / stiffness, per_force)
            spans.append(Span(length, reduced, compliance, integrals[index]))
    return spans, factors


def _shape_factors(row: Row, integrals: Matrix) -> _ShapeFactors:
    label = T("形状係数", "Shape factor")
    a = row.step("a", label, integrals[LEFT, LEFT], decimals=5)
    b = row.step("b", label, integrals[LEFT, RIGHT], decimals=5)
    c = row.step("c", label, integrals[RIGHT, RIGHT], decimals=5)
    return _ShapeFactors(a, b, c)


def _flexibility(chapter: Chapter, spans: list[Span], factors: list[_ShapeFactors]) -> Matrix:
    supports = support_names(len(spans))[1:-1]
    rows: list[list[Operand]] = [[0] * len(supports) for _ in supports]
    for row, (left, right) in enumerate(pairwise(range(len(spans)))):
        rows[row][row] = spans[left].reduced * factors[left].c + spans[right].reduced * factors[right].a
        if row > 0:
            rows[row][row - 1] = rows[row - 1][row] = spans[left].reduced * factors[left].b
    return chapter.matrix(
        "F",
        T("三連モーメントの係数", "Three-moment coefficients", id="three_moment_coefficients"),
        (supports, supports),
        rows,
        M,
    )


def _columns(matrix: Matrix) -> list[Sequence[Cell]]:
    return list(zip(*matrix.span.rows, strict=True))
