"""A plane frame of extensible beams and pinned bars: its displacements, forces, reactions and linear buckling."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import dist
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.plane_frame import FrameMember, member_deformations, rotational_stiffness

X, Y, TURN = range(3)
_BOWING = np.array([[4.0, -1.0], [-1.0, 4.0]]) / 30  # ∫ slope² of a cubic, per length, by its two end rotations


class FrameForces(NamedTuple):
    """The last axis of each is the case."""

    tensions: Array
    """By member."""

    moments: Array
    """Member × end. They are positive where they sag a member that runs from left to right."""

    shears: Array
    """By member: the slope of its moment."""

    reactions: Array
    """Node × freedom: what the supports put on the frame."""


@dataclass(frozen=True)
class ElasticFrame:
    """A member without bending rigidity is pinned at both ends. Loads and displacements are node × freedom × case."""

    nodes: Sequence[tuple[float, float]]
    members: Sequence[FrameMember]
    held: Collection[tuple[int, int]]
    """Node and freedom."""

    def displacements(self, loads: Array) -> Array:
        flat = loads.reshape(3 * len(self.nodes), -1)
        found = np.zeros_like(flat)
        found[self._free] = np.linalg.solve(self._stiffness, flat[self._free])
        return found.reshape(loads.shape)

    def forces(self, loads: Array, strains: Array) -> FrameForces:
        """`strains` are member × case: how each would stretch if it were free, from warmth or a lack of fit."""
        lengths, rows = map(np.array, zip(*map(self._geometry, self.members), strict=True))
        ends = np.array([(member.start, member.end) for member in self.members])
        axial = np.array([member.axial_rigidity for member in self.members])[:, None]
        springs = np.array([rotational_stiffness(member.bending_rigidity, 1.0) for member in self.members])

        def at_joints(on_members: Array) -> Array:
            gathered = np.zeros_like(loads)
            np.add.at(gathered, ends, on_members.reshape(len(ends), 2, 3, -1))
            return gathered

        moved = self.displacements(loads + at_joints(rows[:, 0, :, None] * (axial * strains)[:, None]))
        deformations = rows @ moved[ends].reshape(len(ends), 6, -1) / lengths[:, None, None]
        tensions = axial * (deformations[:, 0] - strains)
        turning = springs @ deformations[:, 1:]
        on_members = rows.transpose(0, 2, 1) @ np.concatenate([tensions[:, None], turning], axis=1)
        return FrameForces(
            tensions,
            moments=turning * np.array([[-1.0], [1.0]]),
            shears=turning.sum(axis=1) / lengths[:, None],
            reactions=at_joints(on_members) - loads,
        )

    def buckling_factor(self, displacements: Array) -> float:
        """The least positive multiple of one case at which the frame loses its stiffness."""
        softening = -self._assembled([self._geometric_stiffness(member, displacements) for member in self.members])
        root = np.linalg.cholesky(self._stiffness)
        return 1 / float(np.linalg.eigvalsh(np.linalg.solve(root, np.linalg.solve(root, softening).T))[-1])

    @cached_property
    def _free(self) -> list[int]:
        """A node that only bars meet has no rotation."""
        turning = {node for member in self.members if member.bending_rigidity for node in (member.start, member.end)}
        return [
            3 * node + freedom
            for node in range(len(self.nodes))
            for freedom in ((X, Y, TURN) if node in turning else (X, Y))
            if (node, freedom) not in self.held
        ]

    @cached_property
    def _stiffness(self) -> Array:
        return self._assembled([self._member_stiffness(member) for member in self.members])

    def _assembled(self, matrices: Sequence[Array]) -> Array:
        whole = np.zeros((3 * len(self.nodes),) * 2)
        for member, matrix in zip(self.members, matrices, strict=True):
            freedoms = [3 * node + freedom for node in (member.start, member.end) for freedom in range(3)]
            whole[np.ix_(freedoms, freedoms)] += matrix
        return whole[np.ix_(self._free, self._free)]

    def _geometry(self, member: FrameMember) -> tuple[float, Array]:
        start, end = self.nodes[member.start], self.nodes[member.end]
        return dist(start, end), member_deformations(start, end).reshape(3, 6)

    def _member_stiffness(self, member: FrameMember) -> Array:
        length, rows = self._geometry(member)
        bending = rows[1:].T @ rotational_stiffness(member.bending_rigidity, length) @ rows[1:]
        return np.asarray(member.axial_rigidity / length * np.outer(rows[0], rows[0]) + bending)

    def _geometric_stiffness(self, member: FrameMember, displacements: Array) -> Array:
        _, rows = self._geometry(member)
        elongation = float(rows[0] @ displacements[[member.start, member.end]].ravel())
        chord_rotation = np.eye(6)[TURN] - rows[1]
        slopes = np.outer(chord_rotation, chord_rotation)
        if member.bending_rigidity:
            slopes += rows[1:].T @ _BOWING @ rows[1:]
        return np.asarray(member.axial_rigidity * elongation * slopes)
