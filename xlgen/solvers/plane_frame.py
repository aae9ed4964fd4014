"""Rigid-jointed plane frames, loaded at the joints, by the stiffness method."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import dist, inf
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.constrained import solve_members


class FrameMember(NamedTuple):
    start: int
    end: int
    bending_rigidity: float
    """EI."""

    axial_rigidity: float = inf
    """EA."""


class MemberForces(NamedTuple):
    """The moments are those that the joints put on the member, positive anticlockwise."""

    tension: float
    start_moment: float
    end_moment: float


@dataclass(frozen=True)
class PlaneFrame:
    nodes: Sequence[tuple[float, float]]
    members: Sequence[FrameMember]
    fixed: Sequence[int]
    """Nodes that neither move nor turn."""

    def solve(self, loads: Mapping[int, tuple[float, float, float]]) -> list[MemberForces]:
        """Each member's forces under (x force, y force, moment) by node."""
        vector = np.zeros((len(self.nodes), 3))
        for node, load in loads.items():
            vector[node] = load
        deformations = np.array([self._deformations(member) for member in self.members])
        elongation, rotations = deformations[:, 0], deformations[:, 1:]
        springs = np.array([rotational_stiffness(each.bending_rigidity, self._length(each)) for each in self.members])
        moments = springs @ rotations
        displacements, tensions = solve_members(
            elongation,
            np.array([member.axial_rigidity / self._length(member) for member in self.members]),
            (rotations.transpose(0, 2, 1) @ moments).sum(axis=0),
            {3 * node + freedom for node in self.fixed for freedom in range(3)},
            vector.reshape(-1, 1),
        )
        return [MemberForces(*row) for row in np.hstack([tensions, moments @ displacements[:, 0]]).tolist()]

    def _length(self, member: FrameMember) -> float:
        return dist(self.nodes[member.start], self.nodes[member.end])

    def _deformations(self, member: FrameMember) -> Array:
        rows = np.zeros((3, len(self.nodes), 3))
        rows[:, [member.start, member.end]] = member_deformations(self.nodes[member.start], self.nodes[member.end])
        return rows.reshape(3, -1)


def rotational_stiffness(bending_rigidity: float, length: float) -> Array:
    carried_over = 2 * bending_rigidity / length
    return np.array([[2 * carried_over, carried_over], [carried_over, 2 * carried_over]])


def member_deformations(start: tuple[float, float], end: tuple[float, float]) -> Array:
    """The elongation and the two end rotations relative to the chord, per unit displacement (end × freedom)."""
    length = dist(start, end)
    cosine, sine = np.subtract(end, start) / length
    rows = np.zeros((3, 2, 3))
    for node, sign in enumerate((-1, 1)):
        rows[0, node, :2] = sign * cosine, sign * sine
        rows[1:, node, :2] = sign * sine / length, -sign * cosine / length
    rows[1, 0, 2] = rows[2, 1, 2] = 1.0
    return rows
