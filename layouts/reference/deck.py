"""The deck's cross-section and its weight. Positions across the bridge run from the centre line."""

from dataclasses import dataclass

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import PointLoad
from xlgen_layouts.reference.code import Code, Materials
from xlgen_layouts.reference.rules.vehicles import Interval
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Inputs


@dataclass(frozen=True)
class Deck:
    """From the centre outwards lie the roadway, a footway and a curb."""

    roadway_width: float
    footway_width: float
    curb_width: float
    curb_height: float
    railing_weight: float
    slab_thickness: float
    pavement_thickness: float
    footway_thickness: float
    haunch_height: float
    materials: Materials

    @property
    def width_between_curbs(self) -> float:
        return self.roadway_width + 2 * self.footway_width

    @property
    def width(self) -> float:
        return self.width_between_curbs + 2 * self.curb_width

    @property
    def edges(self) -> Interval:
        return -self.width / 2, self.width / 2

    @property
    def roadway(self) -> Interval:
        return -self.roadway_width / 2, self.roadway_width / 2

    @property
    def footways(self) -> list[Interval]:
        return _both_sides(self.roadway_width / 2, self.width_between_curbs / 2)

    @property
    def slab_pressure(self) -> float:
        return self.materials.concrete_unit_weight * self.slab_thickness

    @property
    def pavement_pressure(self) -> float:
        return self.materials.pavement_unit_weight * self.pavement_thickness

    @property
    def fill_pressure(self) -> float:
        """The weight of the concrete that raises a footway."""
        return self.materials.concrete_unit_weight * self.footway_thickness

    @property
    def roadway_pressure(self) -> float:
        """The weight of slab and pavement."""
        return self.slab_pressure + self.pavement_pressure

    @property
    def depth(self) -> float:
        """The depth from the top of the curb to the underside of the haunch."""
        return self.curb_height + self.slab_thickness + self.haunch_height

    @property
    def weight(self) -> float:
        """The weight per length of the bridge, without haunches."""
        return self.weight_on(InfluenceLine([-self.width, self.width], [1.0, 1.0]))

    def footway_area(self, line: InfluenceLine) -> float:
        """Returns the effect of a unit pressure on both footways on a transverse influence line."""
        return sum(line.area(*footway) for footway in self.footways)

    def weight_on(self, line: InfluenceLine) -> float:
        """Returns the effect of slab, pavement, footways, curbs and railings on a transverse influence line."""
        curbs = self.curb_height * sum(line.area(*curb) for curb in self._curbs)
        spread = self.slab_pressure * line.area(*self.edges) + self.materials.concrete_unit_weight * curbs
        return spread + self._surfacing_on(line, self.railing_weight)

    def superimposed_on(self, line: InfluenceLine) -> float:
        """Returns `weight_on` without the slab, and with each curb as a line load."""
        curb = self.materials.concrete_unit_weight * self.curb_height * self.curb_width
        return self._surfacing_on(line, curb + self.railing_weight)

    @property
    def _curbs(self) -> list[Interval]:
        return _both_sides(self.width_between_curbs / 2, self.width / 2)

    def _surfacing_on(self, line: InfluenceLine, on_each_curb: float) -> float:
        surfacing = self.pavement_pressure * line.area(*self.roadway) + self.fill_pressure * self.footway_area(line)
        return surfacing + line.effect(PointLoad((start + end) / 2, on_each_curb) for start, end in self._curbs)

    def haunch_weight(self, flange_width: float) -> float:
        """Returns the weight per length of a trapezium on the flange whose sides slope at 1 in 3."""
        top = flange_width + 2 * 3 * self.haunch_height
        return self.materials.concrete_unit_weight * self.haunch_height * (flange_width + top) / 2


def _both_sides(inner: float, outer: float) -> list[Interval]:
    return [(-outer, -inner), (inner, outer)]


def read_deck(inputs: Inputs, code: Code) -> Deck:
    return Deck(
        roadway_width=inputs["roadway_width"],
        footway_width=inputs["footway_width"],
        curb_width=inputs["curb_width"],
        curb_height=inputs["curb_height"],
        railing_weight=inputs["railing_weight"] * code.units.force,
        slab_thickness=inputs["slab_thickness"] * MM,
        pavement_thickness=inputs["pavement_thickness"] * MM,
        footway_thickness=inputs["footway_thickness"] * MM,
        haunch_height=inputs["haunch_height"] * MM,
        materials=code.materials,
    )
