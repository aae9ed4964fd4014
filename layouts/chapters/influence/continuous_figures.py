"""The main influence lines of a continuous beam, chosen and drawn."""

from collections.abc import Sequence

from xlgen.calc import Cell, Chapter, Point, Series, T, Words
from xlgen_layouts.chapters.influence.continuous_beam import KINDS, ContinuousBeam, Kind, Lines, Place, shear_points
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.span_integrals import TENTHS

NAMING = T(
    "点の名前 2-4 は、第2径間の左端から支間の 4/10 の位置を表す。曲げモーメントは下縁の引張、"
    "せん断力は左端の反力の向き、反力は上向き、たわみは下向きを正とする。",
    "Point 2-4 lies 4/10 along the second span. Positive are a sagging moment, a shear as at a left support, an upward "
    "reaction and a downward deflection.",
)


def main_rows(kind: Kind, spans: int) -> Sequence[int]:
    """Midspans and inner supports for moment, the ends of each span for shear, and all the rest."""
    if kind == "moment":
        return range(TENTHS // 2, TENTHS * spans, TENTHS // 2)
    if kind == "shear":
        return [row for row, point in enumerate(shear_points(spans)) if not point.tenth % TENTHS]
    return range(spans + (kind == "reaction"))


class BeamFigures:
    def __init__(self, doc: Chapter, beam: ContinuousBeam) -> None:
        self._beam, names = beam, [point.name for point in beam.points]
        shares = [x / beam.positions[-1] for x in beam.positions]
        self.shares = doc.column("x/ΣL", T("全長に対する位置", "Positions over the whole length"), names, shares)
        supports = Series(T("支点", "Supports"), [(x, 0) for x in self.shares[::TENTHS]], "none", marker="triangle")
        self.axis = Axis(T("位置（全長に対する比）", "Position / whole length"), (0, 1), 0.1, [supports])

    def draw(self, doc: Chapter, kind: Kind, lines: Lines, rows: Sequence[int]) -> None:
        sections, drawn = shear_points(len(self._beam.spans)), dict[Words, list[Point]]()
        for row in rows:
            jump = sections[row] if kind == "shear" else None
            drawn[lines.ordinates.row_names[row]] = self._points(lines.ordinates.span.rows[row], jump)
        unit = lines.ordinates.span.unit.symbol
        line_figures(doc, KINDS[kind], drawn, self.axis, f"η ({unit})" if unit else "η")

    def _points(self, ordinates: Sequence[Cell], jump: Place | None) -> list[Point]:
        points: list[Point] = list(zip(self.shares, ordinates, strict=True))
        if jump is not None:
            at = jump.span * TENTHS + jump.tenth
            points.insert(at, (self.shares[at], ordinates[at] - 1))
        return points
