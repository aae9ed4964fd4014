"""Influence lines and areas of a continuous beam, at the tenth points of its spans."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Const, Expr, Matrix, Operand, T, Words, maximum, minimum, of, total
from xlgen.calc.units import M2, MM, ONE, M, Unit
from xlgen_layouts.chapters.influence.algebra import weighted
from xlgen_layouts.chapters.influence.span_integrals import (
    MIDDLE,
    TENTHS,
    WHOLE,
    piece_column,
    piece_moment,
    piece_reaction,
    point_column,
)
from xlgen_layouts.chapters.influence.support_moments import LoadCase, ThreeMoments, span_names, support_names

Kind = Literal["moment", "shear", "reaction", "deflection"]
KINDS: dict[Kind, T] = {
    "moment": T("曲げモーメント", "Moment"),
    "shear": T("せん断力", "Shear"),
    "reaction": T("反力", "Reaction"),
    "deflection": T("たわみ", "Deflection"),
}
Terms = list[tuple[Operand, Expr | None]]


@dataclass(frozen=True)
class Place:
    span: int
    tenth: int

    @property
    def name(self) -> str:
        """2-4 is 0.4 along the second span."""
        return f"{self.span + 1}-{self.tenth}"


def tenth_points(spans: int) -> list[Place]:
    """An inner support belongs to the span on its right."""
    return [*(Place(span, tenth) for span in range(spans) for tenth in range(TENTHS)), Place(spans - 1, TENTHS)]


def shear_points(spans: int) -> list[Place]:
    return [Place(span, tenth) for span in range(spans) for tenth in range(TENTHS + 1)]


@dataclass(frozen=True)
class Lines:
    """A row for each section. The negative areas are negative."""

    ordinates: Matrix
    positive: list[Cell]
    negative: list[Cell]


class ContinuousBeam:
    """It keeps its matrices in the working area."""

    def __init__(self, doc: Chapter, equations: ThreeMoments, deflection: Unit) -> None:
        self.doc, self.spans = doc, equations.spans
        self._deflection, count = deflection, len(self.spans)
        self.points = tenth_points(count)
        lengths = [span.length for span in self.spans]
        starts = [
            weighted([*((1, length) for length in lengths[: p.span]), (p.tenth / TENTHS, lengths[p.span])])
            for p in self.points
        ]
        self.positions = doc.column(
            "x",
            T("荷重の位置", "Load positions"),
            [p.name for p in self.points],
            starts,
            M,
            key="il_positions",
        )
        at_points: dict[Words, tuple[int, int, Expr] | None] = {
            p.name: (p.span, point_column(p.tenth), lengths[p.span]) if p.tenth % TENTHS else None for p in self.points
        }
        self._points = equations.under_loads(doc, T("集中荷重", "Point loads"), at_points, M)
        pieces = self.points[:-1]
        on_pieces: dict[Words, tuple[int, int, Expr] | None] = {
            p.name: (p.span, piece_column(p.tenth), lengths[p.span] ** 2) for p in pieces
        }
        on_pieces |= {name: (s, WHOLE, lengths[s] ** 2) for s, name in enumerate(span_names(count))}
        spread = equations.under_loads(doc, T("等分布荷重", "Uniform loads"), on_pieces, M2)
        self._pieces, self._wholes = dict(zip(pieces, spread, strict=False)), spread[len(pieces) :]

    def lines(self) -> dict[Kind, Lines]:
        return {
            "moment": self._moments(),
            "shear": self._shears(),
            "reaction": self._reactions(),
            "deflection": self._deflections(),
        }

    def _moments(self) -> Lines:
        def ordinate(at: Place, load: Place, case: LoadCase) -> Expr:
            low, high = sorted((at.tenth, load.tenth))
            simple = low * (TENTHS - high) / TENTHS**2 if at.span == load.span else 0
            return weighted([*case.moment(at.span, at.tenth), (simple, self.spans[at.span].length)])

        def pieces(at: Place) -> list[Expr]:
            wholes = [weighted(case.moment(at.span, at.tenth)) for case in self._wholes]
            if not at.tenth % TENTHS:
                return wholes
            square = self.spans[at.span].length ** 2
            own = [
                weighted(
                    [*self._pieces[Place(at.span, k)].moment(at.span, at.tenth), (piece_moment(k, at.tenth), square)]
                )
                for k in range(TENTHS)
            ]
            return [*wholes[: at.span], *own, *wholes[at.span + 1 :]]

        rows = [[ordinate(at, *load) for load in self._loads()] for at in self.points]
        return self._lines("moment", [p.name for p in self.points], rows, [pieces(at) for at in self.points], M, M2)

    def _shears(self) -> Lines:
        def ordinate(at: Place, load: Place, case: LoadCase) -> Expr:
            simple = (load.tenth >= at.tenth) - load.tenth / TENTHS if at.span == load.span else 0
            return weighted([(1, case.shears[at.span]), (simple, Const(1))])

        def pieces(at: Place) -> list[Expr]:
            wholes = [case.shears[at.span] for case in self._wholes]
            own = [
                weighted(
                    [
                        (1, self._pieces[Place(at.span, k)].shears[at.span]),
                        (piece_reaction(k) - (k < at.tenth) / TENTHS, self.spans[at.span].length),
                    ]
                )
                for k in range(TENTHS)
            ]
            return [*wholes[: at.span], *own, *wholes[at.span + 1 :]]

        sections = shear_points(len(self.spans))
        rows = [[ordinate(at, *load) for load in self._loads()] for at in sections]
        return self._lines("shear", [p.name for p in sections], rows, [pieces(at) for at in sections], ONE, M)

    def _reactions(self) -> Lines:
        def ordinate(support: int, load: Place, case: LoadCase) -> Expr:
            simple = max(1 - abs(load.span + load.tenth / TENTHS - support), 0)
            return weighted([*case.reaction(support), (simple, Const(1))])

        def piece(support: int, span: int) -> Expr:
            simple = 0.5 * (support in (span, span + 1))
            return weighted([*self._wholes[span].reaction(support), (simple, self.spans[span].length)])

        count = len(self.spans)
        rows = [[ordinate(support, *load) for load in self._loads()] for support in range(count + 1)]
        pieces = [[piece(support, span) for span in range(count)] for support in range(count + 1)]
        return self._lines("reaction", support_names(count), rows, pieces, ONE, M)

    def _deflections(self) -> Lines:
        def deflection(index: int, case: LoadCase, column: int | None, power: int) -> Expr:
            span = self.spans[index]
            size = span.length if power == 1 else span.length**power
            own: Terms = [] if column is None else [(span.integrals[MIDDLE, column], size)]
            return span.compliance * weighted([*case.bending(index, span.integrals), *own])

        def loaded(index: int, load: Place) -> int | None:
            return point_column(load.tenth) if load.span == index and load.tenth % TENTHS else None

        spans = range(len(self.spans))
        rows = [[deflection(at, case, loaded(at, load), 1) for load, case in self._loads()] for at in spans]
        pieces = [
            [deflection(at, case, WHOLE if at == s else None, 2) for s, case in enumerate(self._wholes)] for at in spans
        ]
        area = (self._deflection * M).named(str(self._deflection).replace(str(MM), "mm·m"), self._deflection.decimals)
        return self._lines("deflection", span_names(len(self.spans)), rows, pieces, self._deflection, area)

    def _loads(self) -> list[tuple[Place, LoadCase]]:
        return list(zip(self.points, self._points, strict=True))

    def _lines(
        self,
        kind: Kind,
        names: Sequence[Words],
        rows: list[list[Expr]],
        pieces: list[list[Expr]],
        unit: Unit,
        area: Unit,
    ) -> Lines:
        doc, name, loads = self.doc, KINDS[kind], [point.name for point in self.points]
        title = of(name, T("影響値", "influence values"))
        ordinates = doc.matrix(
            "η", title, (names, loads), rows, unit, printed=False, decimals=4, signed=True, key=f"il_{kind}"
        )
        most = max(map(len, pieces))
        padded = [[*row, *[Const(0)] * (most - len(row))] for row in pieces]
        numbers = [str(number) for number in range(1, most + 1)]
        title = of(name, T("区間ごとの面積", "area of each piece"))
        areas = doc.matrix(
            "ΔF", title, (names, numbers), padded, area, printed=False, decimals=4, signed=True
        ).span.rows
        used = [row[: len(own)] for row, own in zip(areas, pieces, strict=True)]
        positive = [total(*(maximum(piece, 0) for piece in row)) for row in used]
        negative = [total(*(minimum(piece, 0) for piece in row)) for row in used]
        return Lines(
            ordinates,
            doc.column(
                "Fp",
                of(name, T("正の面積", "positive area")),
                names,
                positive,
                area,
                key=f"{kind}_area_positive",
            ),
            doc.column(
                "Fn",
                of(name, T("負の面積", "negative area")),
                names,
                negative,
                area,
                key=f"{kind}_area_negative",
            ),
        )
