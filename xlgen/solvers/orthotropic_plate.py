"""An orthotropic plate with simply supported ends and free edges, under line loads of one half sine wave.

With Poisson's ratio 0 and lengths in half widths, the shape across the plate obeys W⁗ − 2aλ²W″ + λ⁴W = δ, where
λ = πθ and a is the torsion parameter. It is the endless plate's Green's function, plus waves that die out from each
edge and free it. No term grows, so a wide plate loses no digits.
"""

from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array


class PlateLines(NamedTuple):
    """Point × load."""

    distribution: Array
    """Guyon-Massonnet's K: the deflection over that under the same load spread across the width."""

    transverse_moment: Array
    """Sagging, over the load's amplitude times the half width."""


class _Waves(NamedTuple):
    """exp(−αs)·cos βs and exp(−αs)·sin βs / β. The division keeps them apart at full torsion, where β = 0."""

    decay: float
    wave_number: float

    def derivative(self, order: int, distances: Array) -> Array:
        """Of both, along a new last axis."""
        alpha, beta = self
        pair = np.stack([np.cos(beta * distances), distances * np.sinc(beta * distances / pi)], axis=-1)
        once = np.array([[-alpha, 1.0], [-(beta**2), -alpha]])
        return np.asarray(np.exp(-alpha * distances)[..., None] * pair @ np.linalg.matrix_power(once, order))


def plate_lines(theta: float, torsion: float, points: Array, loads: Array) -> PlateLines:
    """Positions run from −1 to 1. `torsion` is H/√(Bx·By), from 0 to 1."""
    scale = pi * theta
    waves = _Waves(scale * sqrt((1 + torsion) / 2), scale * sqrt((1 - torsion) / 2))
    kink = np.array([1.0, waves.decay]) / (4 * waves.decay * scale**2)  # level under the load, with a unit jump in W‴

    def endless(order: int, at: Array) -> Array:
        """The odd derivatives hold only at the edges, where every load lies inward."""
        by_distance = waves.derivative(order, np.abs(at[:, None] - loads)) @ kink
        return np.asarray(np.sign(at)[:, None] ** (order % 2) * by_distance)

    def from_edges(order: int, at: Array) -> Array:
        return np.hstack([waves.derivative(order, 1 + at), (-1) ** order * waves.derivative(order, 1 - at)])

    edges = np.array([-1.0, 1.0])
    of_waves, of_loads = (
        np.vstack([shape(2, edges), shape(3, edges) - 2 * torsion * scale**2 * shape(1, edges)])  # moment and shear
        for shape in (from_edges, endless)
    )
    amplitudes = np.linalg.solve(of_waves, -of_loads)
    deflection, curvature = (endless(order, points) + from_edges(order, points) @ amplitudes for order in (0, 2))
    return PlateLines(2 * scale**4 * deflection, -curvature)


def nodal_lines(theta: float, torsion: float, divisions: int) -> PlateLines:
    """With points and loads at the nodes of equal divisions."""
    nodes = np.linspace(-1.0, 1.0, divisions + 1)
    return plate_lines(theta, torsion, nodes, nodes)
