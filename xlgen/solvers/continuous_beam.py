"""A beam on rigid supports, under unit loads and settlements."""

from collections.abc import Sequence
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.beam_elements import Beam
from xlgen.solvers.mixed import block_diagonal, solve_mixed


class BeamResponse(NamedTuple):
    """A column per case. Deflections are positive downward, moments when sagging and reactions upward."""

    moments: Array
    """By node."""

    start_shears: Array
    """By element, just inside its left end. Positive as at a left support."""

    end_shears: Array
    reactions: Array
    deflections: Array
    """By node."""


class UnitResponses(NamedTuple):
    points: BeamResponse
    """To a force on each node."""

    strips: BeamResponse
    """To a load per length on each element."""

    settlements: BeamResponse
    """To the sinking of each support."""


def unit_responses(beam: Beam, supports: Sequence[int]) -> UnitResponses:
    """`supports` are nodes."""
    nodes, elements = len(beam.nodes), len(beam.lengths)
    loads = [beam.unit_loads(range(nodes)), beam.strip_loads(), np.zeros((2 * nodes, len(supports)))]
    forces, displacements = solve_mixed(
        block_diagonal(beam.flexibility(), np.zeros((len(supports), len(supports)))),
        np.hstack([beam.equilibrium(), beam.unit_loads(supports)]),
        np.hstack(loads),
        block_diagonal(np.zeros((0, nodes)), beam.strip_misfits(), np.eye(len(supports))),
    )
    in_elements, reactions = np.split(forces, [2 * elements])
    half_loads = np.pad(np.diag(beam.lengths / 2), ((0, 0), (nodes, len(supports))))
    shears = in_elements[1::2]
    effects = (beam.node_moments(in_elements), shears + half_loads, shears - half_loads, reactions, displacements[0::2])
    by_kind = zip(*(np.hsplit(effect, [nodes, nodes + elements]) for effect in effects), strict=True)
    return UnitResponses(*(BeamResponse(*each) for each in by_kind))


def first_frequency(beam: Beam, supports: Sequence[int], mass: float) -> float:
    """In Hz; `mass` is per length. It is lumped at the nodes, and the error goes with the fourth power of the mesh."""
    roots = np.sqrt(mass * beam.strip_loads()[0::2].sum(axis=1))
    flexibility = unit_responses(beam, supports).points.deflections
    return 1 / (2 * pi * sqrt(np.linalg.eigvalsh(roots[:, None] * flexibility * roots)[-1]))
