"""A straight beam cut into elements whose rigidity may vary along them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.mixed import block_diagonal
from xlgen.solvers.quadrature import gauss_rule

_SAMPLES = 3


def sample_points(nodes: Array) -> Array:
    """Where the rigidity counts (element × sample): Gauss's three points, which are exact for a prismatic element."""
    return gauss_rule(nodes, _SAMPLES)[0]


@dataclass(frozen=True)
class Beam:
    """Each node has two freedoms, its downward deflection and its slope.

    Each element has two forces, the sagging moment at its middle and its shear, the moment's gradient.
    """

    nodes: Array
    rigidity: Array | float
    """EI at the sample points, or anything that broadcasts to them. It may be infinite."""

    @cached_property
    def lengths(self) -> Array:
        return np.diff(self.nodes)

    def equilibrium(self) -> Array:
        """Freedom × force."""
        matrix = np.zeros((2 * len(self.nodes), 2 * len(self.lengths)))
        for index, half in enumerate(self.lengths / 2):
            first = 2 * index
            matrix[first : first + 4, first : first + 2] = [[0, -1], [1, -half], [0, 1], [-1, -half]]
        return matrix

    def flexibility(self) -> Array:
        """Force × force."""
        return block_diagonal(
            *np.einsum("efs,es,egs->efg", self._moment_shapes, self._compliances, self._moment_shapes)
        )

    def unit_loads(self, nodes: Sequence[int]) -> Array:
        """Freedom × case: a downward force on each of these nodes in turn."""
        return np.eye(2 * len(self.nodes))[:, [2 * node for node in nodes]]

    def strip_loads(self) -> Array:
        """Freedom × element: what reaches the nodes of a unit load per length on each element in turn."""
        at_nodes = self.unit_loads(range(len(self.nodes)))
        return (at_nodes[:, :-1] + at_nodes[:, 1:]) * self.lengths / 2

    def strip_misfits(self) -> Array:
        """Force × element: how the same loads deform each element, as a simple span between its nodes."""
        moments = (self.lengths[:, None] ** 2 / 4 - self._moment_shapes[:, 1] ** 2) / 2
        return block_diagonal(*(self._moment_shapes @ (self._compliances * moments)[:, :, None]))

    def node_moments(self, forces: Array) -> Array:
        """Node × case. The two ends are free to turn, and so have exactly none."""
        at_right_ends = forces[0::2] + forces[1::2] * self.lengths[:, None] / 2
        return np.pad(at_right_ends[:-1], ((1, 1), (0, 0)))

    @cached_property
    def _moment_shapes(self) -> Array:
        """Element × force × sample: the moment that a unit of each force gives."""
        from_middle = sample_points(np.array([-0.5, 0.5])) * self.lengths[:, None]
        return np.stack([np.ones_like(from_middle), from_middle], axis=1)

    @cached_property
    def _compliances(self) -> Array:
        """Element × sample: dx/EI."""
        return gauss_rule(self.nodes, _SAMPLES)[1] / self.rigidity
