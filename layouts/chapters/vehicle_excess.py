"""What a vehicle adds to the crowd that it stands in, on an influence line with one peak.

The crowd is first taken over the whole adverse area. A vehicle then adds the effect of its wheels, with the rear axle
on the peak, less that of the crowd on the length that it occupies. This superposition is derived here.
"""

from dataclasses import dataclass
from functools import reduce
from operator import add

from xlgen.calc import Cell, Chapter, Row, Steps, T, Words, maximum, minimum
from xlgen.calc.units import M2, M, Unit
from xlgen_layouts.chapters import ramps
from xlgen_layouts.chapters.ramps import Ramp
from xlgen_layouts.chapters.vehicles import Crowd, Vehicle

AT_ONE_POINT = T(
    "前後輪を支間中央の1点に集める。車両が除く群集荷重は、影響線を三角形とみなした長さ lv の分だけ引く（安全側）。",
    "Both axles are gathered at midspan. The crowd that a vehicle displaces is deducted over lv, its length on a "
    "triangular line, which is on the safe side.",
)
DISPLACED_LENGTH = T("支間中央に換算した占有長", "Length occupied, as if at midspan")
EXCESS = T("増分", "Excess")


@dataclass(frozen=True)
class AxleLoads:
    """What one vehicle puts on the girder, and the crowd per metre that it displaces."""

    vehicle: Vehicle
    rear: Cell
    front: Cell
    displaced: Cell


@dataclass(frozen=True)
class Peak:
    """The peak on which the rear axle stands, and the line on its two sides. A side with a jump has no ramps."""

    ordinate: Cell
    impact: Cell
    ahead: list[Ramp]
    behind: list[Ramp]

    @property
    def turned(self) -> "Peak":
        """The same peak, as a vehicle that faces the other way meets it."""
        return Peak(self.ordinate, self.impact, ahead=self.behind, behind=self.ahead)


def displaced_length(steps: Steps, vehicle: Vehicle, span: Cell, label: Words = DISPLACED_LENGTH) -> Cell:
    """Writes the length of crowd that, gathered at midspan, acts as the displaced crowd does on a triangular line.

    A deflection line lies above that triangle, so too little is deducted.
    """
    behind = minimum(vehicle.occupied.behind, span / 2)
    ahead = minimum(vehicle.occupied.ahead, span / 2)
    return steps.step("lv", label, behind * (1 - behind / span) + ahead * (1 - ahead / span), M, signed=False)


def greater_excess(
    chapter: Chapter, row: Row, symbol: str, axles: AxleLoads, crowd: Crowd, peak: Peak, unit: Unit
) -> Cell:
    """Writes the excess of the vehicle facing one way (A) and the other (B), and returns the greater."""
    one_way = _excess(chapter, row, "A", axles, crowd, peak, unit)
    other_way = _excess(chapter, row, "B", axles, crowd, peak.turned, unit)
    return row.step(symbol, EXCESS, maximum(one_way, other_way))


def _excess(chapter: Chapter, row: Row, way: str, axles: AxleLoads, crowd: Crowd, peak: Peak, unit: Unit) -> Cell:
    """The ordinate and the area are read off the line in the working area, and the table shows them."""
    vehicle = axles.vehicle
    ordinate_unit = peak.ordinate.unit
    ordinate = ramps.ordinate(peak.ahead, vehicle.front_axle.wheelbase) if peak.ahead else 0
    sides = (peak.behind, vehicle.occupied.behind), (peak.ahead, vehicle.occupied.ahead)
    area = reduce(add, (ramps.area(side, length) for side, length in sides if side))
    area_unit = M2 if ordinate_unit == M else M
    with chapter.working():
        under_front = row.step(f"η{way}", T("前輪の縦距", "Under the front"), ordinate, ordinate_unit, signed=False)
        occupied = row.step(f"F{way}", T("占有長の面積", "Area occupied"), area, area_unit, signed=False)

    wheels = vehicle.with_impact(axles.rear * peak.ordinate + axles.front * under_front, peak.impact)
    displaced = crowd.with_impact(axles.displaced * occupied, peak.impact)
    return row.step(f"ΔN{way}", EXCESS, wheels - displaced, unit, signed=True)
