"""The three-moment equations of a continuous beam, and what follows from its support moments."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from xlgen.calc import Cell, Chapter, Expr, Matrix, Operand, T, Words, inverse, of, product
from xlgen.calc.units import M, Unit
from xlgen_layouts.chapters.influence.algebra import PER_M, weighted
from xlgen_layouts.chapters.influence.span_integrals import LEFT, MIDDLE, RIGHT, TENTHS

SPAN = T("径間", "Span")


def span_names(count: int) -> list[Words]:
    return [T(f"第{number}径間", f"Span {number}") for number in range(1, count + 1)]


def support_names(spans: int) -> list[Words]:
    return [T(f"支点{number}", f"Support {number}") for number in range(spans + 1)]


@dataclass(frozen=True)
class Span:
    length: Cell
    reduced: Cell
    """The length times the first span's stiffness over its own."""
    compliance: Cell
    """The length squared over its stiffness."""
    integrals: Matrix


@dataclass(frozen=True)
class LoadCase:
    """What the support moments of one load add to the effects of simple spans."""

    moments: Sequence[Cell | None]
    """At every support: None at the two ends."""
    shears: Sequence[Cell]

    def moment(self, span: int, tenth: int) -> list[tuple[Operand, Expr | None]]:
        return [(1 - tenth / TENTHS, self.moments[span]), (tenth / TENTHS, self.moments[span + 1])]

    def reaction(self, support: int) -> list[tuple[Operand, Expr | None]]:
        shears = [None, *self.shears, None]
        return [(1, shears[support + 1]), (-1, shears[support])]

    def bending(self, span: int, integrals: Matrix, row: int = MIDDLE) -> list[tuple[Operand, Expr | None]]:
        return [(integrals[row, end], self.moments[span + end]) for end in (LEFT, RIGHT)]


@dataclass(frozen=True)
class ThreeMoments:
    spans: list[Span]
    solved: Matrix

    def under_loads(
        self, doc: Chapter, title: Words, loads: dict[Words, tuple[int, int, Expr] | None], unit: Unit
    ) -> list[LoadCase]:
        """A load is its span, its column of the integrals and the size of its simple moments. None is on a support."""

        def rotation(support: int, load: tuple[int, int, Expr] | None) -> Operand:
            if load is None or support not in (load[0], load[0] + 1):
                return 0
            index, column, size = load
            return -(self.spans[index].reduced * size * self.spans[index].integrals[support - index, column])

        rows = [[rotation(support, load) for load in loads.values()] for support in range(1, len(self.spans))]
        return self.under_rotations(doc, title, list(loads), rows, unit)

    def under_rotations(
        self, doc: Chapter, title: Words, names: list[Words], rows: Sequence[Sequence[Operand]], unit: Unit
    ) -> list[LoadCase]:
        """`rows` are the right-hand sides, and `unit` is that of the moments."""
        supports = self.solved.row_names
        terms = doc.matrix(
            "R",
            of(title, T("荷重項", "load terms")),
            (supports, names),
            rows,
            (unit * M).named(f"{unit}·m"),
            printed=False,
        )
        moments = product(
            doc,
            "Ms",
            of(title, T("支点モーメント", "support moments")),
            self.solved,
            terms,
            unit,
            printed=False,
            decimals=5,
        )
        columns = [[None, *column, None] for column in zip(*moments.span.rows, strict=True)]
        slopes = [
            [weighted([(1, column[index + 1]), (-1, column[index])]) / span.length for column in columns]
            for index, span in enumerate(self.spans)
        ]
        names_of_shears = span_names(len(self.spans)), names
        label = of(title, T("支点モーメントによるせん断力", "shear from the support moments"))
        shears = doc.matrix(
            "Vs", label, names_of_shears, slopes, (unit / M).named(f"{unit}/m"), printed=False, decimals=5
        )
        return [LoadCase(*case) for case in zip(columns, zip(*shears.span.rows, strict=True), strict=True)]


def three_moments(
    doc: Chapter, lengths: Sequence[Cell], stiffnesses: Sequence[Cell], integrals: Sequence[Matrix], force: Unit
) -> ThreeMoments:
    doc.note(
        T(
            "中間支点の曲げモーメントを不静定力とする。ξ は径間内の位置、k はその位置の曲げ剛性と径間中央の値の比で、"
            "a = ∫(1-ξ)²/k dξ、b = ∫ξ(1-ξ)/k dξ、c = ∫ξ²/k dξ を、10等分した区間ごとに3点のガウス積分で求める。"
            "等断面では a = c = 1/3、b = 1/6 になる。",
            "The moments over the inner supports are the unknowns. With ξ the place in a span and k the stiffness "
            "there over that at midspan, a = ∫(1-ξ)²/k dξ, b = ∫ξ(1-ξ)/k dξ and c = ∫ξ²/k dξ, by three Gauss points on "
            "each tenth. A uniform span has a = c = 1/3 and b = 1/6.",
        )
    )
    first = doc.quote(stiffnesses[0], "EI0", T("基準の曲げ剛性（第1径間）", "Reference stiffness, of the first span"))
    spans, factors = [], []
    with doc.table(T("径間の定数", "Constants of the spans"), SPAN) as table:
        for name, length, stiffness, own in zip(span_names(len(lengths)), lengths, stiffnesses, integrals, strict=True):
            row = table.row(name)
            length, stiffness = (
                row.quote(length, "l", T("支間長", "Length")),
                row.quote(stiffness, "EI", T("曲げ剛性", "Stiffness")),
            )
            reduced = row.step("L'", T("換算支間", "Reduced length"), length * first / stiffness, M)
            places = zip("abc", ((LEFT, LEFT), (LEFT, RIGHT), (RIGHT, RIGHT)), strict=True)
            factors.append(
                [row.step(symbol, T("形状係数", "Shape factor"), own[at], decimals=5) for symbol, at in places]
            )
            compliance = doc.work(of(name, "l²/EI"), length**2 / stiffness, (force**-1).named(f"1/{force}", 8))
            spans.append(Span(length, reduced, compliance, own))
    doc.note(
        T(
            "三連モーメントの式は F·Ms = R になる。F の対角成分は左の径間の L'·c と右の径間の L'·a の和、"
            "その隣は間の径間の L'·b である。R は、単純梁としての支点のたわみ角の和に -EI0 を掛けたものである。",
            "The three-moment equations read F·Ms = R. On its diagonal F has L'·c of the span on the left plus L'·a of "
            "that on the right, and beside it L'·b of the span between. R is -EI0 times the end rotations of the "
            "simple spans at a support.",
        )
    )
    size = len(spans) - 1
    rows: list[list[Operand]] = [[0] * size for _ in range(size)]
    for at, ((left, before), (right, after)) in enumerate(pairwise(zip(spans, factors, strict=True))):
        rows[at][at] = left.reduced * before[2] + right.reduced * after[0]
        if at:
            rows[at][at - 1] = rows[at - 1][at] = left.reduced * before[1]
    inner = support_names(len(spans))[1:-1]
    flexibility = doc.matrix("F", T("三連モーメントの係数", "Three-moment coefficients"), (inner, inner), rows, M)
    return ThreeMoments(spans, inverse(doc, "inv(F)", T("その逆行列", "Their inverse"), flexibility, PER_M))
