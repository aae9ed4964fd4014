"""The main influence lines of a continuous beam, chosen and drawn."""

from collections.abc import Sequence

from xlgen.calc import Chapter, Point, Series, T, Words
from xlgen_layouts.chapters.influence.continuous_beam import KINDS, ContinuousBeam, Kind, Lines, shear_points
from xlgen_layouts.chapters.influence.figures import Axis, line_figures
from xlgen_layouts.chapters.influence.span_integrals import TENTHS

NAMING = T(
    "点の名前 2-4 は、第2径間の左端から支間の 4/10 の位置を表す。曲げモーメントは下縁の引張、"
    "せん断力は左端の反力の向き、反力は上向き、たわみは下向きを正とする。",
    "Point 2-4 lies 4/10 along the second span. Positive are a sagging moment, a shear as at a left support, an upward "
    "reaction and a downward deflection.",
)


def main_rows(kind: Kind, spans: int) -> Sequence[int]:
    """Returns the rows of the lines that are drawn and printed."""
    match kind:
        case "moment":  # midspans and inner supports
            return range(TENTHS // 2, TENTHS * spans, TENTHS // 2)
        case "shear":  # the two ends of each span
            return [row for row, point in enumerate(shear_points(spans)) if point.is_support]
        case "reaction":
            return range(spans + 1)
        case "deflection":
            return range(spans)


class BeamFigures:
    """Draws lines against `shares`, the load positions over the whole length, so that one axis suits any spans."""

    def __init__(self, chapter: Chapter, beam: ContinuousBeam) -> None:
        self._shear_sections = shear_points(len(beam.spans))
        whole_length = beam.positions[-1]
        names = [point.name for point in beam.points]
        title = T("全長に対する位置", "Positions over the whole length", id="positions_over_the_whole_length")
        self.shares = chapter.column("x/ΣL", title, names, [x / whole_length for x in beam.positions])
        supports = Series(
            T("支点", "Supports", id="supports"), [(x, 0) for x in self.shares[::TENTHS]], "none", marker="triangle"
        )
        self.axis = Axis(T("位置（全長に対する比）", "Position / whole length"), (0, 1), 0.1, [supports])

    def draw(self, chapter: Chapter, kind: Kind, lines: Lines, rows: Sequence[int]) -> None:
        drawn: dict[Words, list[Point]] = {
            lines.ordinates.row_names[row]: self._points(kind, lines, row) for row in rows
        }
        unit = lines.ordinates.span.unit.symbol
        line_figures(chapter, KINDS[kind], drawn, self.axis, f"η ({unit})" if unit else "η")

    def _points(self, kind: Kind, lines: Lines, row: int) -> list[Point]:
        """A line of shear jumps by 1 at its section, so it has two points there."""
        ordinates = lines.ordinates.span.rows[row]
        points: list[Point] = list(zip(self.shares, ordinates, strict=True))
        if kind == "shear":
            section = self._shear_sections[row]
            jump = section.span * TENTHS + section.tenth
            points.insert(jump, (self.shares[jump], ordinates[jump] - 1))
        return points
