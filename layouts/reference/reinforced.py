"""The stresses of concrete members, by integrating over the section where the books use closed forms.

Forces are design values in N and m, and those of a strip are per metre of its width.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from math import cos, sin
from typing import NamedTuple

from xlgen.solvers.cracked_column import ColumnStresses, CrackedColumn
from xlgen.solvers.cracked_section import BarLayer, CrackedSection
from xlgen.solvers.polygons import rectangle, section_properties
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.units import CM, Units

_STRUT_COTANGENT = 1.0
_AXIS_TOLERANCE = 1e-8  # a compressed zone of a tenth of the depth magnifies the axis's error some tens of times
_AXIS_REASON = "the book finds the neutral axis by bisection, to about 1e-10 of the depth"


class SectionForces(NamedTuple):
    moment: float
    shear: float
    compression: float = 0.0


@dataclass(frozen=True)
class _Checks:
    """The checks of one member in one load case. Their keys begin with `key`."""

    report: Report
    combination: Combination
    key: str

    def _limit(self, allowable: float) -> float:
        return self.combination.increase("concrete") * allowable

    def _check(self, key: str, stress: float, allowable: float) -> None:
        self.report.check(key, stress, self._limit(allowable), self.combination.values.units.stress)


@dataclass(frozen=True)
class PlainChecks(_Checks):
    compression_allowable: float
    tension_allowable: float
    shear_allowable: float

    def strip(self, thickness: float, forces: SectionForces, *, checks_compression: bool) -> None:
        section = section_properties([rectangle(0, 1, 0, thickness)])
        axial = forces.compression / section.area
        bending = abs(forces.moment) / section.modulus_x
        if checks_compression:
            self._check(f"{self.key}_concrete", axial + bending, self.compression_allowable)
        self._check(f"{self.key}_tension", max(bending - axial, 0.0), self.tension_allowable)
        first_moment_of_half = section.area / 2 * thickness / 4
        shear = abs(forces.shear) * first_moment_of_half / section.inertia_x
        self._check(f"{self.key}_shear", shear, self.shear_allowable)


@dataclass(frozen=True)
class ReinforcedChecks(_Checks):
    concrete_allowable: float
    bar_allowable: float
    shear_allowable: float

    def strip(self, thickness: float, bars: BarLayer, forces: SectionForces) -> float:
        """Returns the required steel. The axial force adds to the concrete's stress and does not relieve the bars."""
        section = CrackedSection(1.0, [bars], self.combination.values["modular_ratio"])
        moment = abs(forces.moment)
        stresses = section.stresses(moment)
        self._check(f"{self.key}_concrete", stresses.concrete + forces.compression / thickness, self.concrete_allowable)
        self._check(f"{self.key}_bars", stresses.bars[0], self.bar_allowable)
        self._check_shear(forces.shear, bars.depth)
        return self._required(section.required_area(moment, self._limit(self.bar_allowable)))

    def tie(self, area: float, tension: float) -> float:
        """Returns the required steel. A tie has one check, which bears the key itself."""
        self._check(self.key, tension / area, self.bar_allowable)
        return self._required(tension / self._limit(self.bar_allowable))

    def column(self, column: CrackedColumn, forces: SectionForces) -> None:
        outline = column.concrete
        stresses = column.stresses(forces.compression, forces.moment)
        self._check(f"{self.key}_concrete", stresses.concrete, self.concrete_allowable)
        self._check(f"{self.key}_bars", max(stresses.bars, 0.0), self.bar_allowable)
        effective_depth = (outline.depth + column.bar_line.depth) / 2
        self._check_shear(forces.shear, outline.area * effective_depth / outline.depth)
        if stresses.is_cracked:
            self._tolerate_bisection(stresses, column.modular_ratio)

    def _check_shear(self, shear: float, effective_area: float) -> None:
        stress = abs(shear) / (self.combination.values["shear_lever_ratio"] * effective_area)
        self._check(f"{self.key}_shear", stress, self.shear_allowable)

    def _required(self, area: float) -> float:
        self.report.result(f"{self.key}_required_bars", area, CM**2)
        return area

    def _tolerate_bisection(self, stresses: ColumnStresses, modular_ratio: float) -> None:
        self.report.tolerate(_AXIS_TOLERANCE, _AXIS_REASON, f"{self.key}_concrete", f"{self.key}_bars")
        if stresses.bars > 0:
            # Bars next to the axis have almost no stress, but the same absolute error.
            nearness = modular_ratio * stresses.concrete / stresses.bars
            self.report.tolerate(_AXIS_TOLERANCE * nearness, _AXIS_REASON, f"{self.key}_bars")


def report_required_bars(report: Report, member: str, by_case: Iterable[float]) -> None:
    """A member needs the most steel that any of its cases does."""
    report.result(f"{member}_required_bars", max(by_case), CM**2)


def check_bending(
    report: Report, units: Units, key: str, section: CrackedSection, moment: Effect, *, concrete: float, bars: float
) -> None:
    """Checks a cracked beam, with live-load factors. `concrete` and `bars` are the two allowable stresses."""
    per_moment = section.stresses(1.0)
    for material, stress, limit in ("concrete", per_moment.concrete, concrete), ("bars", per_moment.bars[0], bars):
        report.proportional_check(
            f"{key}_{material}", moment, units.force, per_effect=stress, limit=limit, unit=units.stress
        )


class ShearBars(NamedTuple):
    area_per_length: float
    angle: float
    """It is measured from the member's axis, in radians."""


def truss_shear(sets: Iterable[ShearBars], lever_arm: float, stress: float) -> float:
    """A crack along a strut cuts the bars of some length of the member, and each lifts by its vertical part."""
    lifting_area = 0.0
    for bars in sets:
        cut_length = lever_arm * (_STRUT_COTANGENT + cos(bars.angle) / sin(bars.angle))
        lifting_area += bars.area_per_length * cut_length * sin(bars.angle)
    return stress * lifting_area
