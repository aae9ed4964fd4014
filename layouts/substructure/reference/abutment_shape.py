"""An abutment's concrete and the soil on its heel, as polygons, and the faces that the earth pushes on."""

from dataclasses import dataclass
from typing import NamedTuple

from xlgen.solvers.polygons import rectangle
from xlgen.solvers.prisms import Prism
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.reinforced import SectionForces
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.abutment_earth import EarthFace
from xlgen_layouts.substructure.reference.cases import Case, Load, force_at
from xlgen_layouts.substructure.reference.kinds import Kind


class Profile(NamedTuple):
    """The levels of the outline, and its distances from the tip of the toe."""

    footing_top: float
    seat_level: float
    top: float
    stem_front: float
    seat_front: float
    parapet_front: float
    parapet_back: float
    rear_edge: float


@dataclass(frozen=True)
class Abutment:
    code: Code
    kind: Kind
    profile: Profile

    @property
    def values(self) -> Values:
        return self.code.values

    @property
    def unit_weight(self) -> float:
        return self.values.force("plain_unit_weight" if self.kind is Kind.GRAVITY else "concrete_unit_weight")

    @property
    def body(self) -> Prism:
        """This is the concrete without any counterforts."""
        at = self.profile
        base = [(0.0, 0.0), (at.rear_edge, 0.0)]
        heel = [] if self.kind is Kind.GRAVITY else [(at.rear_edge, at.footing_top), (at.parapet_back, at.footing_top)]
        parapet = [(at.parapet_back, at.top), (at.parapet_front, at.top), (at.parapet_front, at.seat_level)]
        front = [(at.seat_front, at.seat_level), (at.stem_front, at.footing_top), (0.0, at.footing_top)]
        return Prism([*base, *heel, *parapet, *front], self.values["width"])

    @property
    def concrete(self) -> list[Prism]:
        return [self.body, self._counterforts(1.0)] if self.kind is Kind.COUNTERFORT else [self.body]

    @property
    def soil(self) -> list[Prism]:
        if self.kind is Kind.GRAVITY:
            return []
        at = self.profile
        on_heel = Prism(rectangle(at.parapet_back, at.rear_edge, at.footing_top, at.top), self.values["width"])
        return [on_heel, self._counterforts(-1.0)] if self.kind is Kind.COUNTERFORT else [on_heel]

    @property
    def back(self) -> EarthFace:
        """This is the back of the concrete."""
        at = self.profile
        if self.kind is Kind.GRAVITY:
            return EarthFace(at.rear_edge, at.top, is_concrete=True, batter=self.values["back_batter"] / at.top)
        return EarthFace(at.parapet_back, at.top, is_concrete=True)

    @property
    def rear(self) -> EarthFace:
        """This face runs through the base's rear edge. The earth pushes on it in the checks of stability."""
        if self.kind is Kind.GRAVITY:
            return self.back
        return EarthFace(self.profile.rear_edge, self.profile.top, is_concrete=False)

    @property
    def stem_thickness(self) -> float:
        """It is measured at the top of the footing."""
        return self.back.x_at(self.profile.footing_top) - self.profile.stem_front

    @property
    def counterfort_spacing(self) -> float:
        return (self.values["width"] - self.values["counterfort_thickness"]) / (self.values["counterfort_count"] - 1)

    def reactions(self, case: Case) -> Load:
        bearings = self.profile.seat_front + self.values["bearing_offset"]
        return force_at(bearings, self.profile.seat_level, case.dead_reaction + case.live_reaction, case.force_along)

    def between_counterforts(self, pressure: float) -> SectionForces:
        spacing = self.counterfort_spacing
        clear_span = spacing - self.values["counterfort_thickness"]
        return SectionForces(pressure * spacing**2 / self.values["continuous_slab_divisor"], pressure * clear_span / 2)

    def _counterforts(self, sign: float) -> Prism:
        """A negative sign takes them out of the soil."""
        at = self.profile
        triangle = [(at.parapet_back, at.footing_top), (at.rear_edge, at.footing_top), (at.parapet_back, at.seat_level)]
        return Prism(triangle, sign * self.values["counterfort_count"] * self.values["counterfort_thickness"])


def read_abutment(code: Code, kind: Kind) -> Abutment:
    values = code.values
    is_gravity = kind is Kind.GRAVITY
    seat_level = values["footing_thickness"] + values["stem_height"]
    seat_front = values["toe_length"] + (values["front_batter"] if is_gravity else 0.0)
    parapet_front = seat_front + values["seat_width"]
    parapet_back = parapet_front + values["parapet_thickness"]
    profile = Profile(
        footing_top=values["footing_thickness"],
        seat_level=seat_level,
        top=seat_level + values["parapet_height"],
        stem_front=values["toe_length"],
        seat_front=seat_front,
        parapet_front=parapet_front,
        parapet_back=parapet_back,
        rear_edge=parapet_back + values["back_batter" if is_gravity else "heel_length"],
    )
    return Abutment(code, kind, profile)
