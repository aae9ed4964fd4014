"""The bridge as an orthotropic plate."""

from dataclasses import dataclass
from functools import cached_property
from math import sqrt

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.orthotropic_plate import PlateLines, nodal_lines
from xlgen.solvers.torsion import rectangle_constant
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.reference.report import Report

_DIVISIONS = 12
_FEW_GIRDERS = 3


@dataclass(frozen=True)
class Plate:
    width: float
    divisions: int
    theta: float
    torsion: float
    twisting_rigidity: float
    """H, per width."""

    @property
    def nodes(self) -> Array:
        return np.linspace(-self.width / 2, self.width / 2, self.divisions + 1)

    @cached_property
    def lines(self) -> PlateLines:
        return nodal_lines(self.theta, self.torsion, self.divisions)

    def distribution_at(self, position: float) -> Array:
        """K by load, straight between the rows of two nodes."""
        nodes = self.nodes
        return np.array([np.interp(position, nodes, column) for column in self.lines.distribution.T])


def read_plate(bridge: Bridge) -> Plate:
    width, kind = bridge.plate_width, bridge.kind
    along, slenderness = bridge.rigidity / width, width / 2 / bridge.span
    across, twisting = _ribbed_rigidities(bridge) if kind.is_ribbed else _solid_rigidities(bridge)
    if kind is Kind.RCBAN:
        return Plate(width, _DIVISIONS, slenderness, 1.0, twisting)
    if kind.is_pretensioned:
        across, twisting = (bridge.values["joint_stiffness"] * each for each in (across, twisting))
    divisions = bridge.count * (4 if bridge.count <= _FEW_GIRDERS else 2) if kind.has_deck_slab else _DIVISIONS
    torsion = min(twisting / sqrt(along * across), 1.0)
    return Plate(width, divisions, slenderness * (along / across) ** 0.25, torsion, twisting)


def report_plate(report: Report, bridge: Bridge, plate: Plate) -> None:
    if bridge.kind.is_ribbed:
        report.result("cross_beam_inertia", bridge.cross_beams.section.inertia, bridge.code.units.inertia)
    report.result("theta", plate.theta)
    report.result("torsion", plate.torsion)
    report.result("distribution", plate.lines.distribution)
    report.solution.tolerances["distribution"] = 1e-7, "a far node's value carries the round-off of the greatest"


def _solid_rigidities(bridge: Bridge) -> tuple[float, float]:
    """By and H."""
    cast, depth = bridge.concrete.cast, bridge.sizes.depth
    return cast.modulus * depth**3 / 12, cast.shear_modulus * depth**3 / 6


def _ribbed_rigidities(bridge: Bridge) -> tuple[float, float]:
    beams, concrete, slab = bridge.cross_beams, bridge.concrete, bridge.sizes.flange_thickness
    inertia, constant = slab**3 / 12, slab**3 / 6
    if beams.count:
        inertia += (beams.section.inertia - beams.flange_width * inertia) / beams.spacing
        constant += rectangle_constant(beams.thickness, beams.stem_depth) / beams.spacing
    of_girders = sum(girder.torsion_constant for girder in bridge.girders) / bridge.plate_width
    twisting = (concrete.girder.shear_modulus * of_girders + concrete.cast.shear_modulus * constant) / 2
    return concrete.cast.modulus * inertia, twisting
