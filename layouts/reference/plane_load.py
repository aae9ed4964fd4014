"""The lane load on one of two trusses or ribs, placed on influence lines that are sampled at points."""

from dataclasses import dataclass, replace

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.main_load import MainLoad
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.traffic import Action, AdversePart
from xlgen_layouts.reference.units import Units

DIVISIONS = 48
"""The main span is sampled in this many equal parts."""

STATIONS = np.arange(0, DIVISIONS // 2 + 1, DIVISIONS // 16)
"""These points lie at the sixteenths of its left half."""

QUARTER = DIVISIONS // 4
MIDDLE = DIVISIONS // 2


@dataclass(frozen=True)
class SampledLine:
    ordinates: Array
    widths: Array
    """The length that each ordinate stands for. The two sides of a jump are two ordinates."""

    def __neg__(self) -> "SampledLine":
        return SampledLine(-self.ordinates, self.widths)

    @property
    def peak(self) -> float:
        return max(0.0, float(self.ordinates.max()))

    @property
    def positive_area(self) -> float:
        return float(np.maximum(self.ordinates, 0.0) @ self.widths)

    def with_jump(self, point: int, jump: float) -> "SampledLine":
        """Just left of this point the line is lower by `jump`. The first point has no left side."""
        if point == 0:
            return self
        widths = np.append(self.widths, self.widths[point] / 2)
        widths[point] /= 2
        return SampledLine(np.append(self.ordinates, self.ordinates[point] - jump), widths)


def point_widths(lengths: Array) -> Array:
    """Each point stands for half of the interval on either side of it."""
    return np.convolve(lengths, [0.5, 0.5])


def first_greatest(values: Array) -> int:
    """Round-off must not choose between peaks that are equal."""
    return int(np.argmax(values >= values.max() - 1e-9 * np.abs(values).max()))


@dataclass(frozen=True)
class PlaneLoad:
    main: MainLoad
    impact: float = 0.0

    @property
    def without_impact(self) -> "PlaneLoad":
        return replace(self, impact=0.0)

    @property
    def uniform(self) -> float:
        return (1 + self.impact) * self.main.roadway.uniform_load + self.main.footway

    def point(self, action: Action = Action.MOMENT) -> float:
        return (1 + self.impact) * self.main.roadway.lane.gathered_load(action)

    def greatest(self, line: SampledLine, action: Action = Action.MOMENT, is_sharp: bool = False) -> float:
        """Under a patch, a sharp line counts as the triangle of the same peak and area."""
        peak = line.peak
        area = line.positive_area
        if not is_sharp or peak == 0:
            return self.point(action) * peak + self.uniform * area
        triangle = AdversePart(peak, area, triangle_span=2 * area / peak)
        roadway = self.main.roadway.lane.tabulated_effect(triangle, action)
        return (1 + self.impact) * roadway + self.main.footway * area

    def least(self, line: SampledLine, action: Action = Action.MOMENT) -> float:
        return -self.greatest(-line, action)

    def placed_by(self, line: SampledLine) -> Array:
        """Returns the force at each point that makes this line's effect greatest."""
        forces = self.uniform * line.widths * (line.ordinates > 0)
        if line.peak > 0:
            forces[first_greatest(line.ordinates)] += self.point()
        return forces


def report_plane_load(report: Report, units: Units, load: PlaneLoad) -> None:
    report.result("loaded_width", load.main.roadway.loaded_width)
    report.result("plane_point_load", load.point(), units.force)
    report.result("plane_shear_load", load.point(Action.SHEAR), units.force)
    report.result("plane_uniform_load", load.uniform, units.force)
