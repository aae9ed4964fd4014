"""Pin-jointed plane trusses by the stiffness method."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import dist
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.constrained import solve_members

NodeLoads = Mapping[int, tuple[float, float]]
"""One load case: the force (x, y) by node."""


class Bar(NamedTuple):
    start: int
    end: int
    rigidity: float
    """EA; infinite for an inextensible bar."""


class TrussResponse(NamedTuple):
    tensions: Array
    """Bar × case."""

    displacements: Array
    """Node × direction (x, y) × case."""


@dataclass(frozen=True)
class PlaneTruss:
    nodes: Sequence[tuple[float, float]]
    bars: Sequence[Bar]
    pins: Sequence[int]
    rollers: Sequence[int]
    """Nodes held in y only."""

    def length(self, bar: Bar) -> float:
        return dist(self.nodes[bar.start], self.nodes[bar.end])

    def solve(self, cases: Sequence[NodeLoads]) -> TrussResponse:
        size = 2 * len(self.nodes)
        loads = np.zeros((len(self.nodes), 2, len(cases)))
        for column, case in enumerate(cases):
            for node, force in case.items():
                loads[node, :, column] = force
        fixed = {2 * node for node in self.pins} | {2 * node + 1 for node in (*self.pins, *self.rollers)}
        stiffness = np.array([bar.rigidity / self.length(bar) for bar in self.bars])
        displacements, tensions = solve_members(
            self._elongation(), stiffness, np.zeros((size, size)), fixed, loads.reshape(size, -1)
        )
        return TrussResponse(tensions, displacements.reshape(loads.shape))

    def _elongation(self) -> Array:
        rows = np.zeros((len(self.bars), len(self.nodes), 2))
        for row, bar in zip(rows, self.bars, strict=True):
            direction = np.subtract(self.nodes[bar.end], self.nodes[bar.start]) / self.length(bar)
            row[bar.start], row[bar.end] = -direction, direction
        return rows.reshape(len(self.bars), -1)
