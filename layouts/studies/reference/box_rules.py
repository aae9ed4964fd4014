"""BOXDIAPH's design formulas, after Sakai and Nagai (1980).

The girder's bending moments come from integrating its differential equation, not from the paper's closed forms. The
greatest spacing is found by a search, not as the root of equation 29.
"""

from dataclasses import dataclass

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.box_distortion import BoxLoads, CurvedBox
from xlgen.solvers.box_section import BoxSection
from xlgen.solvers.search import bisect
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.studies.reference.box_parts import STRESS

_LOAD_RATIO = 15.0  # P/p in m, for which the rule for the spacing was drawn up


@dataclass(frozen=True)
class _Girder:
    """The point load is at midspan."""

    box: CurvedBox
    section: BoxSection

    @property
    def lever_arm(self) -> float:
        return self.section.width / 2

    def moments(self, uniform: float, point: float, places: Array) -> Array:
        return self.box.response(BoxLoads(uniform, point, self.box.span / 2, self.lever_arm), places).moments


class _Stresses:
    """The stresses of the formulas, from the moments at midspan under unit loads."""

    def __init__(self, girder: _Girder) -> None:
        self._girder = girder
        midspan = np.array([girder.box.span / 2])
        self._per_uniform = float(girder.moments(1, 0, midspan)[0])
        self._per_point = float(girder.moments(0, 1, midspan)[0])

    def bending(self, uniform: float, point: float) -> float:
        return (uniform * self._per_uniform + point * self._per_point) / self._girder.section.section_modulus

    def warping(self, uniform: float, point: float, spacing: float) -> tuple[float, float]:
        """Returns equation 21's stress from each load."""
        lever_arm = self._girder.lever_arm
        curvature = self._girder.box.curvature
        section = self._girder.section
        per_torque = spacing / (section.width * section.section_modulus)
        from_uniform = uniform * (lever_arm + curvature * self._per_uniform) * spacing / 2 * per_torque
        from_point = point * (lever_arm + curvature * self._per_point * spacing / 2) * per_torque
        return from_uniform, from_point

    def greatest_spacing(self, allowed_ratio: float) -> float:
        limit = allowed_ratio * self.bending(1, _LOAD_RATIO)
        _, at_unit_spacing = self.warping(0, _LOAD_RATIO, 1)
        too_far = limit / at_unit_spacing + 1  # the point load's stress grows at least as fast as the spacing
        return bisect(lambda spacing: sum(self.warping(1, _LOAD_RATIO, spacing)) - limit, 0, too_far)


def report_stresses(report: Report, box: CurvedBox, section: BoxSection, inputs: Inputs) -> float:
    """Reports the stresses and the greatest spacing, and returns the bending stress."""
    stresses = _Stresses(_Girder(box, section))
    greatest_spacing = stresses.greatest_spacing(inputs["stress_limit"])
    report.result("max_spacing", greatest_spacing)
    report.check("spacing", box.spacing, greatest_spacing)

    from_uniform, from_point = stresses.warping(inputs["uniform_load"], inputs["point_load"], box.spacing)
    report.result("warping_stress_uniform", from_uniform, STRESS)
    report.result("warping_stress_point", from_point, STRESS)
    report.result("warping_stress_formula", from_uniform + from_point, STRESS)
    bending = stresses.bending(inputs["uniform_load"], inputs["point_load"])
    report.result("bending_stress", bending, STRESS)
    return bending


def report_design_torque(report: Report, box: CurvedBox, section: BoxSection, inputs: Inputs) -> float:
    """Reports equation 32 at each diaphragm, and returns the greatest torque."""
    girder = _Girder(box, section)
    uniform = inputs["uniform_load"]
    point = inputs["point_load"]
    diaphragms = box.stations[1:-1]
    from_uniform = uniform * (girder.lever_arm + box.curvature * girder.moments(1, 0, diaphragms)) * box.spacing
    from_point = point * box.curvature * girder.moments(0, 1, diaphragms) * box.spacing
    design_torque = float((from_uniform + from_point).max() + point * girder.lever_arm)
    report.result("torque_uniform", from_uniform)
    report.result("torque_curvature", from_point)
    report.result("design_torque", design_torque)
    return design_torque
