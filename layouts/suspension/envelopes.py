"""The extremes of a force along the truss, and their diagrams. The right half follows from the left by symmetry."""

from collections.abc import Mapping
from dataclasses import dataclass

from xlgen.calc import Cell, Chapter, Expr, Figure, Point, Series, T, maximum, of
from xlgen.calc.units import Unit
from xlgen_layouts.chapters.drawing import with_gaps
from xlgen_layouts.chapters.influence.sampled import SECTIONS, fraction, working_row
from xlgen_layouts.suspension.peaks import greatest_mark, least_mark

_ROWS = 11
_LIVE = T("活荷重", "Live load", id="live_load")
_WITH_TEMPERATURE = T("活荷重＋温度", "With temperature", id="with_temperature")
_Curves = tuple[list[Point], list[Point]]
"""The greatest values along the span, and the least."""


@dataclass(frozen=True)
class Envelope:
    """The extremes of live load at one section, and the effect of warming there."""

    greatest: Cell
    least: Cell
    warming: Cell

    @property
    def magnitude(self) -> Expr:
        return maximum(self.greatest, -self.least)


def moment_diagram(chapter: Chapter, effect: T, envelopes: Mapping[int, Envelope]) -> None:
    _diagram(chapter, effect, "M", envelopes, mirrored_sign=1)


def shear_diagram(chapter: Chapter, effect: T, envelopes: Mapping[int, Envelope]) -> None:
    _diagram(chapter, effect, "S", envelopes, mirrored_sign=-1)


def _diagram(chapter: Chapter, effect: T, symbol: str, envelopes: Mapping[int, Envelope], mirrored_sign: int) -> None:
    def curves(greatest: dict[int, Expr], least: dict[int, Expr]) -> _Curves:
        if mirrored_sign > 0:
            return _over_the_span(greatest, greatest), _over_the_span(least, least)
        return _over_the_span(greatest, _negated(least)), _over_the_span(least, _negated(greatest))

    live = curves(
        {index: envelope.greatest for index, envelope in envelopes.items()},
        {index: envelope.least for index, envelope in envelopes.items()},
    )
    with_temperature = curves(
        {index: envelope.greatest + envelope.warming for index, envelope in envelopes.items()},
        {index: envelope.least - envelope.warming for index, envelope in envelopes.items()},
    )
    series = [
        Series(_LIVE, with_gaps(live), "bold"),
        Series(_WITH_TEMPERATURE, with_gaps(with_temperature), "dash"),
        *_peaks(chapter, effect, live, envelopes[1].greatest.unit, is_sharp=0 in envelopes),
    ]
    title = T("最大・最小{}図（正を下側に描く）", "{} envelope, positive down", id="{} envelope").format(effect)
    axes = T("着目点 ξ = x/L", "Section ξ = x/L"), f"{symbol} ({envelopes[1].greatest.unit})"
    chapter.figure(Figure(title, series, _ROWS, (0, 1), axis_titles=axes, x_step=0.125))


def _peaks(chapter: Chapter, effect: T, curves: _Curves, unit: Unit, is_sharp: bool) -> list[Series]:
    """Marks the extremes over the whole span. Those of a shear are sharp, and lie at opposite supports."""
    names = [fraction(index) for index in range(SECTIONS + 1)]
    greatest, least = ([value for _, value in curve] for curve in curves)
    lower = working_row(chapter, of(effect, T("図の下側", "lower curve", id="lower")), names, greatest, unit)
    upper = working_row(chapter, of(effect, T("図の上側", "upper curve", id="upper")), names, least, unit)
    return [
        greatest_mark(chapter, effect, lower, 1 / SECTIONS, 3, is_sharp=is_sharp),
        least_mark(chapter, effect, upper, 1 / SECTIONS, 3, is_sharp=is_sharp),
    ]


def _negated(half: dict[int, Expr]) -> dict[int, Expr]:
    return {index: -value for index, value in half.items()}


def _over_the_span(left: Mapping[int, Expr], right: Mapping[int, Expr]) -> list[Point]:
    """Each half counts from its own support, where a moment has no entry and is 0."""
    midspan = SECTIONS // 2
    values = [left.get(index, 0) for index in range(midspan + 1)]
    values += [right.get(index, 0) for index in reversed(range(midspan))]
    return [(index / SECTIONS, value) for index, value in enumerate(values)]
