"""A beam whose middle span is carried by a parabolic cable or arch, with the thrust as one more unknown."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.beam_column import BeamColumn, Response


class ThrustResponse(NamedTuple):
    """A column per case. The rows are those of `Response`."""

    thrusts: Array
    deflections: Array
    moments: Array
    shears: Array


@dataclass(frozen=True)
class ThrustBeam:
    """The thrust H lifts the span by curvature·H per length, and curvature·∫w dx = flexibility·H + slack."""

    beam: BeamColumn
    curvature: float
    flexibility: float
    """Of the cable, or of the rib and its tie, along the span."""

    @cached_property
    def main_nodes(self) -> range:
        middle = len(self.beam.spans) // 2
        return range(self.beam.supports[middle], self.beam.supports[middle + 1] + 1)

    @cached_property
    def unit_thrust(self) -> ThrustResponse:
        """What a thrust does that is imposed on the unloaded beam."""
        return ThrustResponse(np.ones(1), *self._lifted[:3])

    @cached_property
    def whole_flexibility(self) -> float:
        """The slack that a unit thrust takes up, the beam's bending included."""
        return self.flexibility - float((self._lift @ self._lifted.areas)[0])

    @cached_property
    def influence(self) -> ThrustResponse:
        """A unit force on each node in turn. One at the start of an element counts as inside it."""
        count = len(self.beam.lengths)
        lines = self.solve(np.eye(count + 1), np.zeros((count, count + 1)))
        return lines._replace(shears=lines.shears + self.beam.shear_shares[:, None] * np.eye(count, count + 1))

    def under(self, uniform: float = 0.0, slack: float = 0.0) -> ThrustResponse:
        """One case, with a load per length on all spans."""
        count = len(self.beam.lengths)
        return self.solve(np.zeros((count + 1, 1)), np.full((count, 1), uniform), slack)

    def solve(self, point_loads: Array, strip_loads: Array, slack: float = 0.0) -> ThrustResponse:
        both = self.beam.solve(np.pad(point_loads, ((0, 0), (0, 1))), np.column_stack([strip_loads, -self._lift]))
        gaps = self._lift @ both.areas
        thrusts = (gaps[:-1] - slack) / (self.flexibility - gaps[-1])
        return ThrustResponse(thrusts, *(each[:, :-1] + each[:, -1:] * thrusts for each in both[:3]))

    @cached_property
    def _lift(self) -> Array:
        """By element."""
        lift = np.zeros_like(self.beam.lengths)
        lift[self.main_nodes[:-1]] = self.curvature
        return lift

    @cached_property
    def _lifted(self) -> Response:
        return self.beam.solve(np.zeros((len(self._lift) + 1, 1)), -self._lift[:, None])
