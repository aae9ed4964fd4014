"""The bending strength of a T section with bonded tendons, by strain compatibility."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import exp, log
from typing import NamedTuple

from xlgen.solvers.cracked_section import BarLayer, Flange
from xlgen.solvers.search import bisect

_AXIS_RANGE = (1e-9, 1e3)  # in depths of the tendons
_STEEL_RANGE = (1e-7, 1e7)  # in areas of the web


class StressBlock(NamedTuple):
    crushing_strain: float
    stress: float
    depth_factor: float
    """Its depth over the neutral axis's."""


class TendonCurve(NamedTuple):
    """Elastic up to the knee, then straight to the start of the plateau."""

    modulus: float
    knee_stress: float
    plateau_stress: float
    plateau_strain: float

    def stress(self, strain: float) -> float:
        knee_strain = self.knee_stress / self.modulus
        if strain <= knee_strain:
            return self.modulus * strain
        if strain >= self.plateau_strain:
            return self.plateau_stress
        progress = (strain - knee_strain) / (self.plateau_strain - knee_strain)
        return self.knee_stress + progress * (self.plateau_stress - self.knee_stress)


@dataclass(frozen=True)
class UltimateSection:
    web_width: float
    flange: Flange
    block: StressBlock
    tendons: BarLayer
    curve: TendonCurve
    prestress: float
    """In the tendons, before the section bends."""

    @cached_property
    def neutral_axis(self) -> float:
        def unbalanced(axis: float) -> float:
            return sum(force for force, _ in self._compressions(axis)) - self._tension(axis)

        low, high = _AXIS_RANGE
        return bisect(unbalanced, low * self.tendons.depth, high * self.tendons.depth)

    @property
    def moment(self) -> float:
        return sum(force * (self.tendons.depth - depth) for force, depth in self._compressions(self.neutral_axis))

    def required_area(self, moment: float) -> float | None:
        """Of the steel, at which the strength is `moment`. None if the concrete fails first, whatever the area."""

        def surplus(area: float) -> float:
            return replace(self, tendons=self.tendons._replace(area=area)).moment - moment

        low, high = (share * self.web_width * self.tendons.depth for share in _STEEL_RANGE)
        return exp(bisect(lambda power: surplus(exp(power)), log(low), log(high))) if surplus(high) > 0 else None

    def _tension(self, axis: float) -> float:
        by_bending = self.block.crushing_strain * (self.tendons.depth - axis) / axis
        return self.tendons.area * self.curve.stress(self.prestress / self.curve.modulus + by_bending)

    def _compressions(self, axis: float) -> list[tuple[float, float]]:
        """The forces on the web and on the outstands, each with its depth."""
        reach = self.block.depth_factor * axis
        parts = ((self.web_width, reach), (self.flange.outstands, min(reach, self.flange.thickness)))
        return [(self.block.stress * width * depth, depth / 2) for width, depth in parts]
