"""Influence lines as graphs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from xlgen.calc import Chapter, Figure, Point, Series, T, Words, of
from xlgen.calc.blocks import Stroke

_STROKES: tuple[Stroke, ...] = ("bold", "dash", "dot", "chain")
_ROWS = 10


@dataclass(frozen=True)
class Axis:
    title: Words
    range: tuple[float, float]
    step: float
    marks: Sequence[Series] = ()
    """Drawn in every figure, such as the supports."""


def line_figures(
    doc: Chapter, subject: Words, lines: Mapping[Words, Sequence[Point]], axis: Axis, ordinate: Words = "η"
) -> None:
    """A few lines to a figure, so that each has a stroke of its own in black and white."""
    names = list(lines)
    count = math.ceil(len(names) / len(_STROKES))
    for start, stop in pairwise(math.ceil(len(names) * part / count) for part in range(count + 1)):
        group = names[start:stop]
        series = [Series(name, lines[name], stroke) for name, stroke in zip(group, _STROKES, strict=False)]
        title = of(subject, T("影響線", "influence lines"))
        if len(group) < len(names):
            title += " " + group[0] + (T("～", " to ") + group[-1] if len(group) > 1 else "")
        title += T("（正を下側に描く）", ", positive down")
        axes = axis.title, ordinate
        doc.figure(Figure(title, [*series, *axis.marks], _ROWS, axis.range, axis_titles=axes, x_step=axis.step))
