"""An abutment's concrete, the soil on its heel, and the faces that the earth pushes on."""

from dataclasses import dataclass

from xlgen.solvers.polygons import rectangle
from xlgen.solvers.prisms import Prism
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import Case, Load, force_at
from xlgen_layouts.substructure.reference.earth import EarthFace
from xlgen_layouts.substructure.reference.footing import SlabForces
from xlgen_layouts.substructure.reference.kinds import Kind


@dataclass(frozen=True)
class Abutment:
    values: Values
    kind: Kind
    concrete: list[Prism]
    soil: list[Prism]
    bearing: tuple[float, float]
    back: EarthFace
    """Of the concrete."""

    rear: EarthFace
    """Through the base's rear edge: what the earth pushes on in the stability checks."""

    @property
    def base_width(self) -> float:
        return self.rear.foot

    @property
    def unit_weight(self) -> float:
        return self.values.force("plain_unit_weight" if self.kind is Kind.GRAVITY else "concrete_unit_weight")

    @property
    def stem_thickness(self) -> float:
        """At the top of the footing."""
        return self.back.x_at(self.values["footing_thickness"]) - self.values["toe_length"]

    @property
    def counterfort_spacing(self) -> float:
        return (self.values["width"] - self.values["counterfort_thickness"]) / (self.values["counterfort_count"] - 1)

    def reactions(self, case: Case) -> Load:
        return force_at(*self.bearing, case.dead_reaction + case.live_reaction, case.force_along)

    def between_counterforts(self, pressure: float) -> SlabForces:
        spacing = self.counterfort_spacing
        clear = spacing - self.values["counterfort_thickness"]
        return SlabForces(pressure * spacing**2 / self.values["continuous_slab_divisor"], pressure * clear / 2)


def read_abutment(values: Values, kind: Kind, *, has_modified_pressure: bool) -> Abutment:
    is_gravity, width = kind is Kind.GRAVITY, values["width"]
    toe, footing = values["toe_length"], values["footing_thickness"]
    seat = footing + values["stem_height"]
    top = seat + values["parapet_height"]
    seat_front = toe + (values["front_batter"] if is_gravity else 0.0)
    parapet_front = seat_front + values["seat_width"]
    parapet_back = parapet_front + values["parapet_thickness"]
    end = parapet_back + values["back_batter" if is_gravity else "heel_length"]

    heel = [] if is_gravity else [(end, footing), (parapet_back, footing)]
    parapet = [(parapet_back, top), (parapet_front, top), (parapet_front, seat)]
    outline = [(0.0, 0.0), (end, 0.0), *heel, *parapet, (seat_front, seat), (toe, footing), (0.0, footing)]
    concrete, soil = [Prism(outline, width)], []
    if is_gravity:
        back = rear = EarthFace(values, end, values["back_batter"] / top, top, True, has_modified_pressure)
    else:
        back = EarthFace(values, parapet_back, 0.0, top, True, has_modified_pressure)
        rear = EarthFace(values, end, 0.0, top, False, has_modified_pressure)
        soil.append(Prism(rectangle(parapet_back, end, footing, top), width))
    if kind is Kind.COUNTERFORT:
        triangle = [(parapet_back, footing), (end, footing), (parapet_back, seat)]
        together = values["counterfort_count"] * values["counterfort_thickness"]
        concrete.append(Prism(triangle, together))
        soil.append(Prism(triangle, -together))
    return Abutment(values, kind, concrete, soil, (seat_front + values["bearing_offset"], seat), back, rear)
