"""The stiffness equations of a structure with supports and inextensible members."""

from collections.abc import Collection

import numpy as np

from xlgen.solvers.arrays import Array


def solve_members(
    elongation: Array, axial_stiffness: Array, bending: Array, fixed: Collection[int], loads: Array
) -> tuple[Array, Array]:
    """The displacements (freedom × case) and the members' tensions (member × case) under `loads` (freedom × case).

    `elongation` (member × freedom) turns displacements into changes of length, `axial_stiffness` is each member's
    EA/l, and `bending` is the rest of the stiffness matrix. A member of infinite axial stiffness becomes a
    constraint, whose Lagrange multiplier is its tension: a large finite stiffness would cost too many digits.
    """
    free = [freedom for freedom in range(len(loads)) if freedom not in fixed]
    rigid = np.isinf(axial_stiffness)
    tension_by_displacement = np.where(rigid, 0.0, axial_stiffness)[:, None] * elongation
    stiffness = (bending + elongation.T @ tension_by_displacement)[np.ix_(free, free)]

    scale = np.abs(stiffness).max()  # gives the constraints the size of the other rows
    constraints = scale * elongation[rigid][:, free]
    count = len(constraints)
    system = np.block([[stiffness, constraints.T], [constraints, np.zeros((count, count))]])

    displacements, tensions = np.zeros_like(loads), np.zeros((len(elongation), loads.shape[1]))
    # A tension is a small difference of large displacements. A second pass, on what the first leaves out of
    # balance, recovers the digits lost in it.
    for _ in range(2):
        unbalanced = loads - elongation.T @ tensions - bending @ displacements
        unknowns = np.linalg.solve(system, np.vstack([unbalanced[free], np.zeros_like(tensions[rigid])]))
        displacements[free] += unknowns[: len(free)]
        tensions += tension_by_displacement[:, free] @ unknowns[: len(free)]
        tensions[rigid] += scale * unknowns[len(free) :]
    return displacements, tensions
