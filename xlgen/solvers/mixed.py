"""The equations of an elastic structure, with its forces and its displacements both unknown."""

import numpy as np

from xlgen.solvers.arrays import Array

_PASSES = 3  # the later ones solve for what the first leaves over, which makes up for rows of unlike size


def solve_mixed(flexibility: Array, equilibrium: Array, loads: Array, misfits: Array) -> tuple[Array, Array]:
    """The forces (force × case) and the displacements (freedom × case).

    `equilibrium` (freedom × force) turns forces into the `loads` that they balance, and its transpose turns
    displacements into deformations. These equal `flexibility` times the forces, plus `misfits`. Eliminating the forces
    would give the stiffness equations; keeping them allows rigid and very short members, and loses no digits.
    """
    count, freedoms = len(flexibility), len(equilibrium)
    scale = np.abs(flexibility).max()
    system = np.block([[-flexibility / scale, equilibrium.T], [equilibrium, np.zeros((freedoms, freedoms))]])
    given = np.vstack([misfits / scale, loads])
    unknowns = np.zeros_like(given)
    for _ in range(_PASSES):
        unknowns += np.linalg.solve(system, given - system @ unknowns)
    return unknowns[:count], scale * unknowns[count:]


def block_diagonal(*blocks: Array) -> Array:
    matrix = np.zeros(np.sum([block.shape for block in blocks], axis=0))
    row = column = 0
    for block in blocks:
        height, width = block.shape
        matrix[row : row + height, column : column + width] = block
        row, column = row + height, column + width
    return matrix
