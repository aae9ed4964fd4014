"""Saint-Venant's torsion constants, and a simple span's first mode of twist."""

from collections.abc import Sequence
from math import pi, sqrt

import numpy as np

from xlgen.solvers.quadrature import gauss_rule

_ODD = np.arange(1.0, 4000.0, 2.0)  # the terms fall with the fifth power, so the rest is below round-off
_ORDER = 12  # integrates a whole wave to round-off


def rectangle_constant(width: float, depth: float) -> float:
    """From the series for Prandtl's stress function."""
    short, long = sorted((width, depth))
    if short <= 0:
        return 0.0
    at_ends = 64 / pi**5 * short * float(np.sum(np.tanh(_ODD * pi * long / (2 * short)) / _ODD**5))
    return short**3 * (long / 3 - at_ends)


def cell_constant(enclosed_area: float, walls: Sequence[tuple[float, float]]) -> float:
    """Of one thin-walled cell, from the energy of a unit torque's shear flow. A wall is a length and a thickness."""
    flow = 1 / (2 * enclosed_area)
    return 1 / sum((flow / thickness) ** 2 * length * thickness for length, thickness in walls)


def twisting_frequency(span: float, torsional: float, warping: float, rotary_inertia: float) -> float:
    """In Hz, by Rayleigh's quotient of a half sine wave. The rigidities are GJ and EIw; the inertia is per length."""
    points, weights = gauss_rule(np.array([0.0, span]), _ORDER)
    wave = pi / span
    twist, rate = np.sin(wave * points), wave * np.cos(wave * points)
    strain = np.sum(weights * (torsional * rate**2 + warping * (wave**2 * twist) ** 2))
    return sqrt(strain / np.sum(weights * rotary_inertia * twist**2)) / (2 * pi)
