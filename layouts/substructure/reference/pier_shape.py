"""A pier in elevation, along the bridge or across it."""

from dataclasses import dataclass
from math import sqrt

from xlgen.solvers.cracked_column import RoundedRectangle
from xlgen.solvers.polygons import rectangle
from xlgen.solvers.prisms import Prism
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import Case, Load, force_at, total
from xlgen_layouts.substructure.reference.kinds import Kind
from xlgen_layouts.substructure.reference.stability import Base


@dataclass(frozen=True)
class PierView:
    """The depth of each plan lies in the direction of the forces, and its width across them."""

    values: Values
    kind: Kind
    is_along: bool

    @property
    def base(self) -> Base:
        return Base(self._footing.depth, self._footing.width, "along_" if self.is_along else "across_")

    @property
    def column(self) -> RoundedRectangle:
        thickness = self.values["stem_thickness"]
        width = thickness if self.kind is Kind.CIRCULAR else self.values["stem_width"]
        return self._plan(thickness, width, radius=0.0 if self.kind is Kind.RECTANGULAR else thickness / 2)

    @property
    def equivalent(self) -> RoundedRectangle:
        """This rectangle has the column's area."""
        area = self.column.area
        along = sqrt(area) if self.kind is Kind.CIRCULAR else self.values["stem_thickness"]
        return self._plan(along, area / along)

    @property
    def between_roots(self) -> float:
        """This is the distance between the sections at which the toe and the heel are checked."""
        if self.kind is Kind.CIRCULAR:
            diameter = self.column.depth
            return diameter - 2 * self.values["round_face_inset"] * diameter
        return self.equivalent.depth

    @property
    def column_and_cap(self) -> list[Prism]:
        values = self.values
        cap = self._plan(values["stem_thickness"], values["cap_length"])
        return [
            self._block(self.equivalent, values["footing_thickness"], values["stem_height"]),
            self._block(cap, values["footing_thickness"] + values["stem_height"], values["cap_height"]),
        ]

    @property
    def concrete(self) -> list[Prism]:
        return [self._block(self._footing, 0.0, self.values["footing_thickness"]), *self.column_and_cap]

    @property
    def soil(self) -> list[Prism]:
        bottom = self.values["footing_thickness"]
        cover = self.values["soil_cover"]
        hole = RoundedRectangle(self.equivalent.depth, -self.equivalent.width)
        return [self._block(self._footing, bottom, cover), self._block(hole, bottom, cover)]

    def reactions(self, case: Case) -> Load:
        values = self.values
        middle = self.base.length / 2
        seat_level = values["footing_thickness"] + values["stem_height"] + values["cap_height"]
        if self.is_along:
            down = case.dead_reaction + case.live_reaction
            return force_at(middle - values["reaction_offset"], seat_level, down, case.force_along)
        return total(
            force_at(middle, seat_level + values["deck_height"], case.dead_reaction, case.force_across),
            force_at(middle - values["live_offset"], seat_level, case.live_reaction),
        )

    @property
    def _footing(self) -> RoundedRectangle:
        return self._plan(self.values["footing_along"], self.values["footing_across"])

    def _plan(self, along: float, across: float, radius: float = 0.0) -> RoundedRectangle:
        return RoundedRectangle(along, across, radius) if self.is_along else RoundedRectangle(across, along, radius)

    def _block(self, plan: RoundedRectangle, bottom: float, height: float) -> Prism:
        middle = self.base.length / 2
        return Prism(rectangle(middle - plan.depth / 2, middle + plan.depth / 2, bottom, bottom + height), plan.width)
