"""The deck's cross-section and its weight. Positions across the bridge run from the centre line."""

from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.reference.code import Code, Inputs, Materials, Truck
from xlgen_layouts.reference.units import MM

_FIT_TOLERANCE = 1e-9  # m: trucks that fit exactly are not lost to round-off


class Strip(NamedTuple):
    start: float
    end: float
    pressure: float


@dataclass(frozen=True)
class Deck:
    roadway_width: float
    curb_width: float
    curb_height: float
    railing_weight: float
    slab_thickness: float
    pavement_thickness: float
    haunch_height: float
    materials: Materials
    truck: Truck

    @property
    def width(self) -> float:
        return self.roadway_width + 2 * self.curb_width

    @property
    def roadway(self) -> tuple[float, float]:
        return -self.roadway_width / 2, self.roadway_width / 2

    @property
    def wheel_range(self) -> tuple[float, float]:
        """Where a wheel may stand."""
        reach = self.roadway_width / 2 - self.truck.clearance
        return -reach, reach

    @property
    def truck_count(self) -> int:
        """How many stand abreast."""
        low, high = self.wheel_range
        return next(k for k in count() if self.truck.abreast(k + 1).length > high - low + _FIT_TOLERANCE)

    @property
    def roadway_pressure(self) -> float:
        """The weight of slab and pavement."""
        return self._slab.pressure + self._pavement.pressure

    @property
    def weight(self) -> float:
        """Per length of bridge, without haunches."""
        return self.weight_on(InfluenceLine([-self.width, self.width], [1.0, 1.0]))

    def weight_on(self, line: InfluenceLine) -> float:
        """The effect of slab, pavement, curbs and railings on a transverse influence line."""
        curb_face, edge = self.roadway_width / 2, self.width / 2
        curb = self.materials.concrete_unit_weight * self.curb_height
        strips = (self._slab, self._pavement, Strip(-edge, -curb_face, curb), Strip(curb_face, edge, curb))
        railings = [PointLoad(side * (curb_face + edge) / 2, self.railing_weight) for side in (-1, 1)]
        return sum(pressure * line.area(start, end) for start, end, pressure in strips) + line.effect(railings)

    def haunch_weight(self, flange_width: float) -> float:
        """Per length: a trapezium on the flange whose sides slope at 1 in 3."""
        top = flange_width + 2 * 3 * self.haunch_height
        return self.materials.concrete_unit_weight * self.haunch_height * (flange_width + top) / 2

    @property
    def _slab(self) -> Strip:
        return Strip(-self.width / 2, self.width / 2, self.materials.concrete_unit_weight * self.slab_thickness)

    @property
    def _pavement(self) -> Strip:
        return Strip(*self.roadway, self.materials.pavement_unit_weight * self.pavement_thickness)


def read_deck(inputs: Inputs, code: Code) -> Deck:
    return Deck(
        roadway_width=inputs["roadway_width"],
        curb_width=inputs["curb_width"],
        curb_height=inputs["curb_height"],
        railing_weight=inputs["railing_weight"] * code.units.force,
        slab_thickness=inputs["slab_thickness"] * MM,
        pavement_thickness=inputs["pavement_thickness"] * MM,
        haunch_height=inputs["haunch_height"] * MM,
        materials=code.materials,
        truck=code.traffic.truck,
    )
