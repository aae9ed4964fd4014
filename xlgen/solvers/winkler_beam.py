"""A beam with free ends on a Winkler foundation, under point loads, by integrating its differential equation."""

from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.transfer import Jumps, shoot

_DEFLECTION, _SLOPE, _MOMENT, _SHEAR = range(4)
_LONGEST_STEP = 3.0  # in decay lengths


class WinklerResponse(NamedTuple):
    """Loads and deflections are positive down, and a sagging moment is positive."""

    deflection: Array
    moment: Array
    shear: Array
    """The moment's slope just left of the point."""


@dataclass(frozen=True)
class WinklerBeam:
    length: float
    rigidity: float
    modulus: float
    """The foundation's force per length and per deflection. It acts in tension too."""

    @property
    def wave_number(self) -> float:
        """λ."""
        return float((self.modulus / (4 * self.rigidity)) ** 0.25)

    def response(self, loads: Array, positions: Array, points: Array) -> WinklerResponse:
        wave = self.wave_number
        steps = np.linspace(0, self.length, ceil(wave * self.length / _LONGEST_STEP) + 1)
        nodes = np.unique(np.concatenate([steps, positions, points]))
        jumps = Jumps(np.zeros((len(nodes), 4, 4)), np.zeros((len(nodes), 4)))
        np.subtract.at(jumps.fixed[:, _SHEAR], np.searchsorted(nodes, positions), loads)

        # Lengths are in 1/λ and EI is 1, which makes the foundation's modulus 4.
        system = np.zeros((4, 4))
        system[_DEFLECTION, _SLOPE] = system[_MOMENT, _SHEAR] = 1
        system[_SLOPE, _MOMENT] = -1
        system[_SHEAR, _DEFLECTION] = 4
        free = {_MOMENT: 0.0, _SHEAR: 0.0}
        states = shoot(system, wave * nodes, jumps, free, free)[np.searchsorted(nodes, points)]
        return WinklerResponse(
            states[:, _DEFLECTION] / (self.rigidity * wave**3), states[:, _MOMENT] / wave, states[:, _SHEAR]
        )
