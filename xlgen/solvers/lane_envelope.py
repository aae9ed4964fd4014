"""The greatest effect of a lane load on many influence lines at once."""

from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array

_PIECES = 32  # of each interval, on which a change of sign and the patch's best place are sought


class Lane(NamedTuple):
    """A uniform load and one heavy patch. Both act only where they add."""

    uniform: float
    heavy: float
    """The whole force of the patch."""

    heavy_length: float
    """Zero for a point load."""


def greatest_effects(positions: Array, lines: Array, lane: Lane) -> Array:
    """`lines` are line × position, and straight between the positions, which ascend."""
    corners = np.arange(len(positions))
    places = np.interp(np.linspace(0, corners[-1], _PIECES * corners[-1] + 1), corners, positions)
    adverse = np.maximum(_resampled(lines, positions, places), 0.0)
    strips = (adverse[:, 1:] + adverse[:, :-1]) / 2 * np.diff(places)
    areas = np.cumsum(np.pad(strips, ((0, 0), (1, 0))), axis=1)
    if lane.heavy_length:
        under_patch = _resampled(areas, places, places + lane.heavy_length) - areas
        ordinates = under_patch.max(axis=1) / lane.heavy_length
    else:
        ordinates = adverse.max(axis=1)
    return np.asarray(lane.uniform * areas[:, -1] + lane.heavy * ordinates)


def _resampled(lines: Array, positions: Array, places: Array) -> Array:
    return np.array([np.interp(places, positions, line) for line in lines])
