"""A girder that swings sideways on hangers from a taut cable, by finite elements on half of the span."""

from dataclasses import dataclass
from functools import cached_property
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.line_elements import LineMesh
from xlgen.solvers.mixed import block_diagonal
from xlgen.solvers.modes import lowest_modes
from xlgen.solvers.parabola import Parabola

SECTIONS = 8
_ORDER = 7


class Sway(NamedTuple):
    """The arrays run from the support to midspan, in `SECTIONS` equal steps."""

    girder: Array
    cable: Array
    moments: Array
    end_shear: float


@dataclass(frozen=True)
class HungGirder:
    cable: Parabola
    shortest_hanger: float
    cable_tension: float
    hung_weight: float
    """Per length. A hanger that leans pulls sideways with this times its slope."""

    bending_rigidity: float
    shear_rigidity: float

    def sway(self, on_girder: float, on_cable: float) -> Sway:
        """Under uniform loads per length."""
        loads = self._loads(on_girder, on_cable)
        girder, cable = (np.pad(each, (1, 0)) for each in np.split(self._flexibility @ loads, 2))
        net = on_girder * self._mesh.integrals() - self._hangers @ (girder - cable)
        moments = np.pad(self._string @ net[1:], (1, 0))
        nodes = SECTIONS + 1
        return Sway(girder[:nodes], cable[:nodes], moments[:nodes], float(net[:nodes].sum()))

    def frequency(self, girder_mass: float, cable_mass: float) -> float:
        """Of the first symmetric mode; the masses are per length."""
        return float(lowest_modes(self._flexibility, self._mass(girder_mass, cable_mass), 1).frequencies[0])

    def rayleigh_frequency(self, girder_mass: float, cable_mass: float, on_girder: float, on_cable: float) -> float:
        """The upper bound on it that the shape under these loads gives."""
        loads = self._loads(on_girder, on_cable)
        shape = self._flexibility @ loads
        return sqrt(loads @ shape / (shape @ self._mass(girder_mass, cable_mass) @ shape)) / (2 * pi)

    def _loads(self, on_girder: float, on_cable: float) -> Array:
        return np.outer([on_girder, on_cable], self._mesh.integrals()[1:]).ravel()

    def _mass(self, girder_mass: float, cable_mass: float) -> Array:
        unit = self._mesh.products()[1:, 1:]
        return block_diagonal(girder_mass * unit, cable_mass * unit)

    @cached_property
    def _mesh(self) -> LineMesh:
        return LineMesh(np.linspace(0.0, self.cable.span / 2, SECTIONS + 1), _ORDER)

    @cached_property
    def _hangers(self) -> Array:
        top = self.shortest_hanger + self.cable.rise
        return self._mesh.products(lambda x: self.hung_weight / (top - self.cable.height(x / self.cable.span)))

    @cached_property
    def _string(self) -> Array:
        """The flexibility of a string under unit tension, which also turns a beam's loads into its moments."""
        return np.asarray(np.linalg.inv(self._mesh.slope_products()[1:, 1:]), dtype=float)

    @cached_property
    def _flexibility(self) -> Array:
        """For the girder's freedoms, then the cable's, without those at the support."""
        string, hangers = self._string, self._hangers[1:, 1:]
        girder = string @ self._mesh.products()[1:, 1:] @ string / self.bending_rigidity + string / self.shear_rigidity
        apart = block_diagonal(girder, string / self.cable_tension)
        links = np.block([[hangers, -hangers], [-hangers, hangers]])
        return np.asarray(np.linalg.solve(np.eye(len(apart)) + apart @ links, apart), dtype=float)
