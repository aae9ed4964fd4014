"""Influence lines and areas of a continuous beam, at the tenth points of its spans.

Each ordinate is that of the simple span, plus the effect of the support moments that the three-moment equations give
for that load position. An area is the effect of a uniform load, found in the same way for each piece of the beam, and
the pieces are summed by sign. A piece is a whole span, or a tenth of the span in which the section lies, where the line
may change sign. This is textbook mechanics.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from xlgen.calc import Cell, Chapter, Const, Expr, Matrix, T, Words, maximum, minimum, of, total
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
from xlgen_layouts.chapters.influence.support_moments import SpanLoad, ThreeMoments, span_names, support_names
from xlgen_layouts.chapters.influence.support_moments import Terms as Terms

Kind = Literal["moment", "shear", "reaction", "deflection"]
KINDS: dict[Kind, T] = {
    "moment": T("曲げモーメント", "Moment", id="moment"),
    "shear": T("せん断力", "Shear", id="shear"),
    "reaction": T("反力", "Reaction", id="reaction"),
    "deflection": T("たわみ", "Deflection", id="deflection"),
}


@dataclass(frozen=True)
class Place:
    """A tenth point of a span. Both are counted from 0."""

    span: int
    tenth: int

    @property
    def name(self) -> str:
        """2-4 is 0.4 along the second span."""
        return f"{self.span + 1}-{self.tenth}"

    @property
    def is_support(self) -> bool:
        return self.tenth in (0, TENTHS)


def tenth_points(spans: int) -> list[Place]:
    """An inner support belongs to the span on its right."""
    return [*(Place(span, tenth) for span in range(spans) for tenth in range(TENTHS)), Place(spans - 1, TENTHS)]


def shear_points(spans: int) -> list[Place]:
    """An inner support comes twice, since the shear differs on its two sides."""
    return [Place(span, tenth) for span in range(spans) for tenth in range(TENTHS + 1)]


@dataclass(frozen=True)
class Lines:
    """The lines of one kind of effect, with a row for each section. The negative areas are negative."""

    ordinates: Matrix
    positive: list[Cell]
    negative: list[Cell]


class ContinuousBeam:
    """Solves the beam for every load position. All its matrices stand in the working area."""

    def __init__(self, chapter: Chapter, equations: ThreeMoments, deflection: Unit) -> None:
        self._chapter = chapter
        self._equations = equations
        self._deflection_unit = deflection
        self.spans = equations.spans
        self.points = tenth_points(len(self.spans))
        self.positions = self._positions()
        self._solve_point_loads()
        self._solve_uniform_loads()

    def lines(self) -> dict[Kind, Lines]:
        return {
            "moment": self._moments(),
            "shear": self._shears(),
            "reaction": self._reactions(),
            "deflection": self._deflections(),
        }

    def _positions(self) -> list[Cell]:
        def from_left_end(point: Place) -> Expr:
            spans_before: Terms = [(1, span.length) for span in self.spans[: point.span]]
            return weighted([*spans_before, (point.tenth / TENTHS, self.spans[point.span].length)])

        positions = [from_left_end(point) for point in self.points]
        title = T("荷重の位置", "Load positions", id="load_positions")
        return self._chapter.column("x", title, _names(self.points), positions, M, key="il_positions")

    def _solve_point_loads(self) -> None:
        loads: dict[Words, SpanLoad | None] = dict.fromkeys(_names(self.points))
        for point in self.points:
            if not point.is_support:
                loads[point.name] = point.span, point_column(point.tenth), self.spans[point.span].length
        cases = self._equations.under_loads(self._chapter, T("集中荷重", "Point loads", id="point_loads"), loads, M)
        self._load_at = dict(zip(self.points, cases, strict=True))

    def _solve_uniform_loads(self) -> None:
        """Loads each tenth in turn, which is named by its left end, and then each whole span."""
        tenths = self.points[:-1]
        loads: dict[Words, SpanLoad] = {}
        for start in tenths:
            loads[start.name] = start.span, piece_column(start.tenth), self.spans[start.span].length ** 2
        for span, name in enumerate(span_names(len(self.spans))):
            loads[name] = span, WHOLE, self.spans[span].length ** 2
        cases = self._equations.under_loads(
            self._chapter, T("等分布荷重", "Uniform loads", id="uniform_loads"), loads, M2
        )
        self._load_on_tenth = dict(zip(tenths, cases[: len(tenths)], strict=True))
        self._load_on_span = cases[len(tenths) :]

    def _moments(self) -> Lines:
        def ordinate(section: Place, load: Place) -> Expr:
            terms = self._load_at[load].moment(section.span, section.tenth)
            if load.span == section.span:
                left, right = sorted((section.tenth, load.tenth))
                terms.append((left * (TENTHS - right) / TENTHS**2, self.spans[section.span].length))
            return weighted(terms)

        def area_of_tenth(section: Place, tenth: int) -> Expr:
            continuity = self._load_on_tenth[Place(section.span, tenth)].moment(section.span, section.tenth)
            simple_span = piece_moment(tenth, section.tenth), self.spans[section.span].length ** 2
            return weighted([*continuity, simple_span])

        def areas(section: Place) -> list[Expr]:
            pieces = [weighted(case.moment(section.span, section.tenth)) for case in self._load_on_span]
            if not section.is_support:
                pieces[section.span : section.span + 1] = [area_of_tenth(section, tenth) for tenth in range(TENTHS)]
            return pieces

        sections = self.points
        ordinates = [[ordinate(section, load) for load in self.points] for section in sections]
        return self._lines("moment", _names(sections), ordinates, [areas(section) for section in sections], M, M2)

    def _shears(self) -> Lines:
        def ordinate(section: Place, load: Place) -> Expr:
            terms: Terms = [(1, self._load_at[load].shears[section.span])]
            if load.span == section.span:
                left_reaction = 1 - load.tenth / TENTHS
                load_on_the_left = 1 if load.tenth < section.tenth else 0  # one on the section counts as right of it
                terms.append((left_reaction - load_on_the_left, Const(1)))
            return weighted(terms)

        def area_of_tenth(section: Place, tenth: int) -> Expr:
            continuity = self._load_on_tenth[Place(section.span, tenth)].shears[section.span]
            load_on_the_left = 1 / TENTHS if tenth < section.tenth else 0
            simple_span = piece_reaction(tenth) - load_on_the_left, self.spans[section.span].length
            return weighted([(1, continuity), simple_span])

        def areas(section: Place) -> list[Expr]:
            pieces: list[Expr] = [case.shears[section.span] for case in self._load_on_span]
            pieces[section.span : section.span + 1] = [area_of_tenth(section, tenth) for tenth in range(TENTHS)]
            return pieces

        sections = shear_points(len(self.spans))
        ordinates = [[ordinate(section, load) for load in self.points] for section in sections]
        return self._lines("shear", _names(sections), ordinates, [areas(section) for section in sections], ONE, M)

    def _reactions(self) -> Lines:
        def ordinate(support: int, load: Place) -> Expr:
            spans_away = abs(load.span + load.tenth / TENTHS - support)
            simple_span = max(1 - spans_away, 0), Const(1)
            return weighted([*self._load_at[load].reaction(support), simple_span])

        def area(support: int, span: int) -> Expr:
            terms = self._load_on_span[span].reaction(support)
            if support in (span, span + 1):
                terms.append((0.5, self.spans[span].length))
            return weighted(terms)

        count = len(self.spans)
        supports = range(count + 1)
        ordinates = [[ordinate(support, load) for load in self.points] for support in supports]
        areas = [[area(support, span) for span in range(count)] for support in supports]
        return self._lines("reaction", support_names(count), ordinates, areas, ONE, M)

    def _deflections(self) -> Lines:
        """The sections are the midspans."""

        def ordinate(index: int, load: Place) -> Expr:
            span = self.spans[index]
            terms = self._load_at[load].bending(index, span.integrals)
            if load.span == index and not load.is_support:
                terms.append((span.integrals[MIDDLE, point_column(load.tenth)], span.length))
            return span.compliance * weighted(terms)

        def area(index: int, loaded: int) -> Expr:
            span = self.spans[index]
            terms = self._load_on_span[loaded].bending(index, span.integrals)
            if loaded == index:
                terms.append((span.integrals[MIDDLE, WHOLE], span.length**2))
            return span.compliance * weighted(terms)

        spans = range(len(self.spans))
        ordinates = [[ordinate(span, load) for load in self.points] for span in spans]
        areas = [[area(span, loaded) for loaded in spans] for span in spans]
        unit = self._deflection_unit
        area_unit = (unit * M).named(str(unit).replace(str(MM), "mm·m"), unit.decimals)
        return self._lines("deflection", span_names(len(spans)), ordinates, areas, unit, area_unit)

    def _lines(
        self,
        kind: Kind,
        sections: Sequence[Words],
        ordinates: list[list[Expr]],
        areas: list[list[Expr]],
        unit: Unit,
        area_unit: Unit,
    ) -> Lines:
        """Writes the ordinates, the area of each piece, and the sums of the areas by sign."""
        chapter = self._chapter
        title = of(KINDS[kind], T("影響値", "influence values", id="influence_values"))
        names = sections, _names(self.points)
        matrix = chapter.matrix(
            "η", title, names, ordinates, unit, printed=False, decimals=4, signed=True, key=f"il_{kind}"
        )
        pieces = _piece_areas(chapter, KINDS[kind], sections, areas, area_unit)

        title = of(KINDS[kind], T("正の面積", "positive area", id="positive_area"))
        sums = [total(*(maximum(piece, 0) for piece in row)) for row in pieces]
        positive = chapter.column("Fp", title, sections, sums, area_unit, key=f"{kind}_area_positive")

        title = of(KINDS[kind], T("負の面積", "negative area", id="negative_area"))
        sums = [total(*(minimum(piece, 0) for piece in row)) for row in pieces]
        negative = chapter.column("Fn", title, sections, sums, area_unit, key=f"{kind}_area_negative")
        return Lines(matrix, positive, negative)


def _names(places: Sequence[Place]) -> list[Words]:
    return [place.name for place in places]


def _piece_areas(
    chapter: Chapter, subject: T, sections: Sequence[Words], areas: list[list[Expr]], unit: Unit
) -> list[Sequence[Cell]]:
    """Sections differ in their number of pieces, so zeros fill out the matrix. They are not returned."""
    most = max(len(row) for row in areas)
    rows = [row + [Const(0)] * (most - len(row)) for row in areas]
    numbers = [str(number) for number in range(1, most + 1)]
    title = of(subject, T("区間ごとの面積", "area of each piece", id="area_of_each_piece"))
    matrix = chapter.matrix("ΔF", title, (sections, numbers), rows, unit, printed=False, decimals=4, signed=True)
    return [cells[: len(row)] for cells, row in zip(matrix.span.rows, areas, strict=True)]
