"""Influence lines as graphs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from xlgen.calc import Chapter, Expr, Figure, Point, Series, T, Words, of
from xlgen.calc.blocks import Stroke

_STROKES: tuple[Stroke, ...] = ("bold", "dash", "dot", "chain", "thin")
MOST_LINES = len(_STROKES)
_ROWS = 9
LabelSide = Literal["above", "below"]


@dataclass(frozen=True)
class Axis:
    """The horizontal axis, along which the load moves."""

    title: Words
    range: tuple[float, float]
    step: float
    marks: Sequence[Series] = ()
    """These are drawn in every figure, as the supports are."""


class Labels(NamedTuple):
    """A text for each point of a line, and the side of the points on which they stand."""

    texts: Sequence[Words | Expr]
    side: LabelSide


_NO_LABELS = Labels((), "above")


def line_figures(
    chapter: Chapter,
    subject: Words,
    lines: Mapping[Words, Sequence[Point]],
    axis: Axis,
    ordinate: Words = "η",
    labels: Mapping[Words, Labels] | None = None,
    rows: int = _ROWS,
) -> None:
    """Draws a few lines to a figure, so that each has a stroke of its own in black and white.

    `labels` go by the names of the lines.
    """
    groups = _even_groups(list(lines))
    for group in groups:
        series = [
            Series(name, lines[name], stroke, *(labels[name] if labels else _NO_LABELS))
            for name, stroke in zip(group, _STROKES, strict=False)
        ]
        title = of(subject, T("影響線", "influence lines", id="influence_lines"))
        if len(groups) > 1:
            title += " " + group[0] + (T("～", " to ", id=" to ") + group[-1] if len(group) > 1 else "")
        title += T("（正を下側に描く）", ", positive down", id=" positive_down")
        axes = axis.title, ordinate
        chapter.figure(Figure(title, [*series, *axis.marks], rows, axis.range, axis_titles=axes, x_step=axis.step))


def _even_groups(names: list[Words]) -> list[list[Words]]:
    """Shares the lines evenly among as few figures as the strokes allow."""
    figures = math.ceil(len(names) / MOST_LINES)
    bounds = [math.ceil(len(names) * figure / figures) for figure in range(figures + 1)]
    return [names[start:stop] for start, stop in pairwise(bounds)]
