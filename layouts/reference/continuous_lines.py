"""The influence lines of a continuous beam at the tenth points of its spans, and their areas.

The book solves the three-moment equations. Here the beam is a row of finite elements under unit loads.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.beam_elements import Beam, sample_points
from xlgen.solvers.continuous_beam import BeamResponse, UnitResponses, first_frequency, unit_responses
from xlgen_layouts.reference.report import Report

TENTHS = 10
_MODE_DIVISIONS = 30  # a multiple of ten, so that the rigidity still steps at nodes


@dataclass(frozen=True)
class Lines:
    """Each array has a row for each section or support."""

    ordinates: Array
    """There is a column for each tenth point."""

    pieces: Array
    """The effect of a unit load per length on each piece that is loaded or left empty as a whole."""

    settlements: Array
    """The effect of each support's sinking by a unit."""

    def __neg__(self) -> "Lines":
        return Lines(-self.ordinates, -self.pieces, -self.settlements)

    @property
    def positive_areas(self) -> Array:
        return np.asarray(np.maximum(self.pieces, 0.0).sum(axis=1))

    @property
    def negative_areas(self) -> Array:
        return -(-self).positive_areas

    @property
    def net_areas(self) -> Array:
        return np.asarray(self.pieces.sum(axis=1))


@dataclass(frozen=True)
class ContinuousLines:
    spans: Sequence[float]
    rigidity: Callable[[int, Array], Array]
    """Gives EI from a span's index and fractions of its length."""

    @property
    def positions(self) -> Array:
        return self._beam(TENTHS).nodes

    @property
    def moment_spans(self) -> list[int | None]:
        """The span in which each tenth point lies. A point over a support lies in none."""
        return [point // TENTHS if point % TENTHS else None for point in range(TENTHS * len(self.spans) + 1)]

    @property
    def shear_sections(self) -> list[tuple[int, int]]:
        """The span and the tenth of each row of `shear`."""
        return [(span, tenth) for span in range(len(self.spans)) for tenth in range(TENTHS + 1)]

    @cached_property
    def moment(self) -> Lines:
        return self._lines(lambda response: response.moments, self.moment_spans)

    @cached_property
    def shear(self) -> Lines:
        """A load at the section itself counts as just right of it."""
        lines = self._lines(self._section_shears, [span for span, _ in self.shear_sections])
        # Except at a span's right end, the cut is made just right of the node, which leaves its load on the left.
        passed = np.array([[tenth < TENTHS] for _, tenth in self.shear_sections])
        return Lines(lines.ordinates + np.where(passed, self.shear_jumps, 0.0), lines.pieces, lines.settlements)

    @cached_property
    def shear_jumps(self) -> Array:
        """What each ordinate of `shear` loses when the load moves to just left of its point."""
        return np.eye(len(self.moment_spans))[[TENTHS * span + tenth for span, tenth in self.shear_sections]]

    @cached_property
    def reaction(self) -> Lines:
        return self._lines(lambda response: response.reactions, [None for _ in self._supports(TENTHS)])

    @cached_property
    def deflection(self) -> Lines:
        """The lines of the deflection at each midspan."""
        midspans = slice(TENTHS // 2, None, TENTHS)
        return self._lines(lambda response: response.deflections[midspans], [None for _ in self.spans])

    def frequency(self, mass: float) -> float:
        return first_frequency(self._beam(_MODE_DIVISIONS), self._supports(_MODE_DIVISIONS), mass)

    @cached_property
    def _responses(self) -> UnitResponses:
        return unit_responses(self._beam(TENTHS), self._supports(TENTHS))

    def _supports(self, divisions: int) -> range:
        return range(0, divisions * len(self.spans) + 1, divisions)

    def _beam(self, divisions: int) -> Beam:
        fractions = np.linspace(0.0, 1.0, divisions + 1)
        starts = np.cumsum([0.0, *self.spans[:-1]])
        nodes = [start + span * fractions[1:] for start, span in zip(starts, self.spans, strict=True)]
        rigidities = [self.rigidity(span, sample_points(fractions)) for span in range(len(self.spans))]
        return Beam(np.hstack([0.0, *nodes]), np.vstack(rigidities))

    def _section_shears(self, response: BeamResponse) -> Array:
        by_span = np.split(response.start_shears, len(self.spans))
        last = response.end_shears[TENTHS - 1 :: TENTHS]
        return np.vstack([rows for pair in zip(by_span, last, strict=True) for rows in pair])

    def _lines(self, effect: Callable[[BeamResponse], Array], own_spans: Sequence[int | None]) -> Lines:
        """`own_spans` holds the span in which each row's line may change its sign, if there is one."""
        points, strips, settlements = map(effect, self._responses)
        pieces = [_pieces(row.reshape(-1, TENTHS), own) for row, own in zip(strips, own_spans, strict=True)]
        return Lines(points, np.array(pieces), settlements)


def report_lines(report: Report, beam: ContinuousLines, deflection_unit: float) -> None:
    report.result("il_positions", beam.positions)
    for name, lines, unit in (
        ("moment", beam.moment, 1.0),
        ("shear", beam.shear, 1.0),
        ("reaction", beam.reaction, 1.0),
        ("deflection", beam.deflection, deflection_unit),
    ):
        report.result(f"il_{name}", lines.ordinates, unit)
        report.result(f"{name}_area_positive", lines.positive_areas, unit)
        report.result(f"{name}_area_negative", lines.negative_areas, unit)


def _pieces(strips: Array, own_span: int | None) -> Array:
    """Turns effects by span and tenth into those of every other span whole, and of the tenths of the section's own."""
    is_own = np.array([span == own_span for span in range(len(strips))])
    return np.hstack([np.where(is_own, 0.0, strips.sum(axis=1)), strips[is_own].sum(axis=0)])
