"""What a vehicle adds to the crowd that it stands in, on an influence line with one peak."""

from dataclasses import dataclass

from xlgen.calc import Cell, Row, Steps, T, minimum, of
from xlgen.calc.units import M2, M, Unit
from xlgen_layouts.chapters import ramps
from xlgen_layouts.chapters.live_load import Crowd, Vehicle
from xlgen_layouts.chapters.ramps import Ramp

AT_ONE_POINT = T(
    "前後輪を支間中央の1点に集める。車両が除く群集荷重は、影響線を三角形とみなした長さ lv の分だけ引く（安全側）。",
    "Both axles are gathered at midspan. The crowd that a vehicle displaces is deducted over lv, its length on a "
    "triangular line, which is on the safe side.",
)


@dataclass(frozen=True)
class AxleLoads:
    """What one vehicle puts on the girder, and the crowd per metre that it displaces."""

    vehicle: Vehicle
    rear: Cell
    front: Cell
    cleared: Cell


@dataclass(frozen=True)
class Peak:
    """The rear axle stands on it. A side on which the line jumps has no ramps."""

    ordinate: Cell
    impact: Cell
    ahead: list[Ramp]
    behind: list[Ramp]


def displaced_length(steps: Steps, vehicle: Vehicle, span: Cell) -> Cell:
    """Of crowd, as if gathered at midspan. A deflection line lies above this triangle, so too little is deducted."""
    assert vehicle.reach is not None
    behind, ahead = (minimum(reach, span / 2) for reach in vehicle.reach)
    label = T("支間中央に換算した占有長", "Length occupied, as if at midspan")
    label = label if isinstance(steps, Row) else of(vehicle.name, label)
    return steps.step("lv", label, behind * (1 - behind / span) + ahead * (1 - ahead / span), M, signed=False)


def vehicle_excess(row: Row, way: str, axles: AxleLoads, crowd: Crowd, peak: Peak, unit: Unit) -> Cell:
    vehicle, of_ordinate = axles.vehicle, peak.ordinate.unit
    assert vehicle.front is not None and vehicle.reach is not None
    under_front = ramps.ordinate(peak.ahead, vehicle.front.wheelbase) if peak.ahead else 0
    front = row.step(f"η{way}", T("前輪の影響値", "Under the front"), under_front, of_ordinate, signed=False)
    sides = zip((peak.behind, peak.ahead), vehicle.reach, strict=True)
    areas = [ramps.area(side, reach) for side, reach in sides if side]
    label = T("占有長の面積", "Area occupied")
    occupied = row.step(f"F{way}", label, sum(areas[1:], areas[0]), M2 if of_ordinate == M else M, signed=False)
    wheels = axles.rear * peak.ordinate + axles.front * front
    wheels = wheels if vehicle.is_roller else wheels * (1 + peak.impact)
    excess = wheels - crowd.with_impact(axles.cleared * occupied, peak.impact)
    return row.step(f"ΔN{way}", T("増分", "Excess"), excess, unit, signed=True)
