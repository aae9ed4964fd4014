"""Several separate lines as one series of a drawing."""

from collections.abc import Iterable, Sequence

from xlgen.calc import Point


def with_gaps(strokes: Iterable[Sequence[Point]]) -> list[Point | None]:
    """A series leaves a gap in its line where a point is None."""
    points: list[Point | None] = []
    for stroke in strokes:
        if points:
            points.append(None)
        points.extend(stroke)
    return points
