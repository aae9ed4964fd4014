"""The effects, at every section, of unit dead load, unit settlement and the live load on a strip."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from xlgen.calc import SCIENTIFIC, Cell, Chapter, Expr, Operand, T, Words, maximum, minimum, of
from xlgen.calc.units import M
from xlgen_layouts.chapters.influence.algebra import weighted
from xlgen_layouts.chapters.influence.continuous_beam import (
    KINDS,
    Kind,
    Lines,
    Place,
    Terms,
    shear_points,
    tenth_points,
)
from xlgen_layouts.chapters.influence.span_integrals import TENTHS
from xlgen_layouts.chapters.influence.support_moments import LoadCase, span_names, support_names
from xlgen_layouts.chapters.live_load import IMPACT
from xlgen_layouts.chapters.strip_loading import POINT, Adverse, StripEffect, StripLoad
from xlgen_layouts.codes import Code
from xlgen_layouts.girder.continuous.lines import GirderLines
from xlgen_layouts.glossary import part_term

_NEAR_MIDSPAN = range(3, 8)
"""Tenths at which the sagging line lies inside the triangle over its span."""


@dataclass(frozen=True)
class Signed:
    """Magnitudes, in one direction."""

    live: StripEffect
    settlement: Cell


@dataclass(frozen=True)
class UnitEffect:
    name: Words
    net_area: Cell
    positive: Signed
    negative: Signed


@dataclass(frozen=True)
class _Section:
    impact: Cell
    of_case: Callable[[LoadCase], Terms]
    triangle: Cell | None = None
    jump: int | None = None


class UnitEffects:
    def __init__(self, doc: Chapter, code: Code, beam: GirderLines, strip: StripLoad) -> None:
        self._doc, self._beam, self._strip = doc, beam, strip
        self._lengths = [span.length for span in beam.equations.spans]
        doc.note(
            T(
                "最大縦距は10等分点の影響値の最大とする。衝撃係数は着目する径間の支間長、中間支点では両側の平均による。",
                "A peak is the extreme of the ordinates at the tenth points. Impact goes by the section's own span, "
                "and at an inner support by the mean of two.",
            )
        )
        lengths: list[Expr] = [*self._lengths, *((a + b) / 2 for a, b in pairwise(self._lengths))]
        names = [*span_names(len(self._lengths)), *support_names(len(self._lengths))[1:-1]]
        lengths = list(doc.column("Li", T("衝撃に使う支間", "Spans for impact", id="spans_for_impact"), names, lengths))
        with doc.table(IMPACT, POINT) as table:
            rows = [table.row(name) for name in names]
            impacts = [
                row.step("i", IMPACT, code.traffic.impact(row.step("Li", T("支間", "Span"), length)))
                for row, length in zip(rows, lengths, strict=True)
            ]
        self._in_span = impacts[: len(self._lengths)]
        self._at_support = [impacts[0], *impacts[len(self._lengths) :], self._in_span[-1]]

    def write(self) -> dict[Kind, list[UnitEffect]]:
        count = len(self._lengths)
        sections: dict[Kind, list[_Section]] = {
            "moment": [self._for_moment(point) for point in tenth_points(count)],
            "shear": [self._for_shear(point) for point in shear_points(count)],
            "reaction": [
                _Section(impact, partial(LoadCase.reaction, support=at)) for at, impact in enumerate(self._at_support)
            ],
        }
        return {kind: self._of_kind(kind, self._beam.lines[kind], listed) for kind, listed in sections.items()}

    def _for_moment(self, point: Place) -> _Section:
        impact = self._in_span[point.span] if point.tenth else self._at_support[point.span]
        triangle = self._lengths[point.span] if point.tenth in _NEAR_MIDSPAN else None
        return _Section(impact, lambda case: case.moment(point.span, point.tenth), triangle)

    def _for_shear(self, point: Place) -> _Section:
        return _Section(
            self._in_span[point.span],
            lambda case: [(1, case.shears[point.span])],
            jump=point.span * TENTHS + point.tenth,
        )

    def _of_kind(self, kind: Kind, lines: Lines, sections: list[_Section]) -> list[UnitEffect]:
        doc, subject, names, rows = self._doc, KINDS[kind], lines.ordinates.row_names, lines.ordinates.span.rows
        doc.subsection(subject)
        highest = [maximum(*row, 0) for row in rows]
        lowest = [
            -minimum(*row, 0 if s.jump is None else minimum(row[s.jump] - 1, 0))
            for row, s in zip(rows, sections, strict=True)
        ]
        positive = self._live(kind, T("正", "positive", id="positive"), sections, highest, lines.positive, sagging=True)
        negative = self._live(
            kind,
            T("負", "negative", id="negative"),
            sections,
            lowest,
            [-area for area in lines.negative],
            sagging=False,
        )
        cases = self._beam.settlements
        sunk = [[weighted(section.of_case(case)) for case in cases] for section in sections]
        unit = (M**-2).named("1/m²") if kind == "moment" else (M**-3).named("1/m³")
        title = of(
            subject,
            T(
                "各支点の沈下の効果（EIΔ = 1）",
                "each support sinking, for EIΔ = 1",
                id="each_support_sinking_for_eiδ_1",
            ),
        )
        heads = names, support_names(len(cases) - 1)
        each = doc.matrix("", title, heads, sunk, unit, printed=False, decimals=SCIENTIFIC).span.rows
        up = doc.column(
            "max",
            of(title, T("正", "positive", id="positive")),
            names,
            [maximum(*row, 0) for row in each],
            unit,
            decimals=SCIENTIFIC,
            signed=False,
        )
        down = doc.column(
            "min",
            of(title, T("負", "negative", id="negative")),
            names,
            [-minimum(*row, 0) for row in each],
            unit,
            decimals=SCIENTIFIC,
            signed=False,
        )
        net = doc.column(
            "Fd",
            of(subject, part_term("influence_area")),
            names,
            [a + b for a, b in zip(lines.positive, lines.negative, strict=True)],
        )
        return [
            UnitEffect(names[at], net[at], Signed(positive[at], up[at]), Signed(negative[at], down[at]))
            for at in range(len(names))
        ]

    def _live(
        self,
        kind: Kind,
        sign: T,
        sections: list[_Section],
        peaks: Sequence[Operand],
        areas: Sequence[Expr],
        sagging: bool,
    ) -> list[StripEffect]:
        lines, subject = self._beam.lines[kind], of(KINDS[kind], sign)
        names = lines.ordinates.row_names
        greatest = self._doc.column(
            "η0",
            of(subject, part_term("peak_ordinate")),
            names,
            peaks,
            lines.ordinates.span.unit,
            decimals=4,
            signed=False,
        )
        parts = [
            Adverse(
                name,
                peak,
                area,
                section.impact,
                (section.triangle,) if sagging and section.triangle is not None else (),
                explain=sagging and at in (1, 4),
            )
            for at, (name, peak, area, section) in enumerate(zip(names, greatest, areas, sections, strict=True))
        ]
        return self._strip.effects(self._doc, subject, parts, of_moment=kind == "moment")
