"""A linear differential equation y′ = Ay with jumps at nodes and conditions at both ends, by multiple shooting.

Each step is a matrix exponential, so there is no mesh error, and two nodes may lie as close as they like. The steps
are solved together and never multiplied, so a growing solution costs only what it grows by in one step.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array

_TAYLOR_TERMS = 18  # 1/18! is the round-off of a double


class Jumps(NamedTuple):
    """Across a node the state gains `by_state` @ state + `fixed`. The first axis of each is the node."""

    by_state: Array
    fixed: Array


def shoot(system: Array, nodes: Array, jumps: Jumps, start: Mapping[int, float], end: Mapping[int, float]) -> Array:
    """The state just before each node (node × component).

    `start` and `end` give components outside the first and the last node. Scale the state so that A is about 1.
    """
    count, size = jumps.fixed.shape
    identity = np.eye(size)
    across = identity + jumps.by_state
    steps = _exponentials(np.diff(nodes)[:, None, None] * system)

    # The last block row holds the conditions at both ends.
    matrix, known = np.zeros((count, size, count, size)), np.zeros((count, size))
    for node, step in enumerate(steps):
        matrix[node, :, node], matrix[node, :, node + 1] = -step @ across[node], identity
        known[node] = step @ jumps.fixed[node]
    matrix[-1, : len(start), 0] = identity[list(start)]
    matrix[-1, len(start) :, -1] = across[-1, list(end)]
    known[-1] = [*start.values(), *(value - jumps.fixed[-1, component] for component, value in end.items())]

    square, vector = matrix.reshape(known.size, -1), known.ravel()
    found = np.linalg.solve(square, vector)
    found += np.linalg.solve(square, vector - square @ found)  # a stiff spring multiplies a tiny deflection's error
    return np.asarray(found.reshape(count, size), dtype=float)


def _exponentials(matrices: Array) -> Array:
    """Taylor's series of a fraction of each matrix, squared back."""
    halvings = max(int(np.frexp(np.abs(matrices).sum(axis=-1).max())[1]), 0)
    identity = np.eye(matrices.shape[-1])
    total: Array = identity
    for order in range(_TAYLOR_TERMS, 0, -1):
        total = identity + matrices @ total / (order * 2**halvings)
    return np.asarray(np.linalg.matrix_power(total, 2**halvings))
