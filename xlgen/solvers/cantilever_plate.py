"""The reaction along the clamped edge of a plate whose opposite edge is free and whose ends are simply supported.

Lengths are in overhangs. By reciprocity, a harmonic's influence line is the shape that the plate takes when the edge
settles in that wave. One finite strip of high order gives the long waves. The short ones die out before the free edge,
as exp(−kx)·(1 + kx), and those sum as geometric series, so no harmonic is left out.
"""

from dataclasses import dataclass
from functools import cached_property
from math import ceil, pi
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import legder, legint, legval

from xlgen.solvers.arrays import Array
from xlgen.solvers.quadrature import gauss_rule

_SHORT_WAVE = 32.0  # the wave number from which the free edge is not felt: 33·exp(−32) is 4e-13
_SHAPES = 36
_GRADING = np.append(0.0, 0.5 ** np.arange(44.0, -1, -1))  # the influence surface is singular on the clamped edge
_GAUSS_ORDER = 10


class Patch(NamedTuple):
    """A unit load spread over a rectangle."""

    offset: float
    """From the clamped edge to the near side."""

    across: float
    along: float


@dataclass(frozen=True)
class CantileverPlate:
    length: float
    poisson: float

    def edge_shear(self, patch: Patch, distances: Array) -> Array:
        """At mid-length, with the patch's centre at each distance along the edge. Centre and point may swap."""
        points, weights = (each.ravel() for each in gauss_rule(patch.offset + patch.across * _GRADING, _GAUSS_ORDER))
        waves = self._waves
        decay = np.outer(waves, points)
        free_edge = (1 + legval(2 * points - 1, self._settled_shapes) - (1 + decay) * np.exp(-decay)) @ weights

        def up_to(side: Array) -> Array:
            """The influence surface, integrated across the patch and from mid-length to `side`."""
            long = np.sin(np.outer(side, waves)) @ (free_edge / waves)
            # Over odd m, Σ exp(−mz)/m = atanh(exp(−z)) and Σ exp(−mz) = 1/(2 sinh z).
            z = pi / self.length * (points - 1j * side[:, None])
            every = -self.length / (2 * pi) * np.angle(np.tanh(z / 2)) + points * (0.5 / np.sinh(z)).imag
            return np.asarray(2 / self.length * (long + every @ weights))

        return (up_to(distances + patch.along / 2) - up_to(distances - patch.along / 2)) / (patch.across * patch.along)

    @cached_property
    def _waves(self) -> Array:
        """Only the odd harmonics move mid-length."""
        return pi / self.length * np.arange(1.0, ceil(_SHORT_WAVE * self.length / pi) + 1, 2)

    @cached_property
    def _settled_shapes(self) -> Array:
        """Legendre coefficients × harmonic of the shape of least energy, less the unit settlement itself."""
        points, weights = (each[0] for each in gauss_rule(np.array([0.0, 1.0]), _SHAPES + 2))
        clamped = legint(np.eye(_SHAPES), 2, lbnd=-1, scl=0.5)  # orthogonal curvatures keep the matrix well conditioned
        basis = np.hstack([np.eye(_SHAPES + 2, 1), clamped])
        value, slope, curvature = (legval(2 * points - 1, legder(basis, order, scl=2)) for order in range(3))

        def product(first: Array, second: Array) -> Array:
            return np.asarray(first * weights @ second.T)

        coupling = product(value, curvature)
        mixed = 2 * (1 - self.poisson) * product(slope, slope) - self.poisson * (coupling + coupling.T)
        squares = self._waves[:, None, None] ** 2
        energy = product(curvature, curvature) + squares * mixed + squares**2 * product(value, value)
        return np.asarray(clamped @ np.linalg.solve(energy[:, 1:, 1:], -energy[:, 1:, :1])[..., 0].T)
