"""A pier in elevation, along the bridge or across it."""

from dataclasses import dataclass
from math import sqrt

from xlgen.solvers.cracked_column import RoundedRectangle
from xlgen.solvers.polygons import rectangle
from xlgen.solvers.prisms import Prism
from xlgen_layouts.reference.values import Values
from xlgen_layouts.substructure.reference.cases import Case, Load, force_at, total
from xlgen_layouts.substructure.reference.kinds import Kind


@dataclass(frozen=True)
class PierView:
    values: Values
    kind: Kind
    is_along: bool

    @property
    def prefix(self) -> str:
        return "along_" if self.is_along else "across_"

    @property
    def base(self) -> tuple[float, float]:
        """Its length in this direction, and its width."""
        return self._turned(self.values["footing_along"], self.values["footing_across"])

    @property
    def stem(self) -> RoundedRectangle:
        thickness = self.values["stem_thickness"]
        width = thickness if self.kind is Kind.CIRCULAR else self.values["stem_width"]
        radius = 0.0 if self.kind is Kind.RECTANGULAR else thickness / 2
        return RoundedRectangle(*self._turned(thickness, width), radius)

    @property
    def equivalent(self) -> RoundedRectangle:
        """The rectangle with the stem's area."""
        area = self.stem.area
        along = sqrt(area) if self.kind is Kind.CIRCULAR else self.values["stem_thickness"]
        return RoundedRectangle(*self._turned(along, area / along))

    @property
    def shaft(self) -> list[Prism]:
        """The stem and its cap."""
        values, stem, foot = self.values, self.equivalent, self.values["footing_thickness"]
        cap = self._turned(values["stem_thickness"], values["cap_length"])
        return [
            self._block(stem.depth, stem.width, foot, values["stem_height"]),
            self._block(*cap, foot + values["stem_height"], values["cap_height"]),
        ]

    @property
    def concrete(self) -> list[Prism]:
        return [self._block(*self.base, 0.0, self.values["footing_thickness"]), *self.shaft]

    @property
    def soil(self) -> list[Prism]:
        stem, foot, cover = self.equivalent, self.values["footing_thickness"], self.values["soil_cover"]
        return [self._block(*self.base, foot, cover), self._block(stem.depth, -stem.width, foot, cover)]

    def reactions(self, case: Case) -> Load:
        values, middle = self.values, self.base[0] / 2
        seat = values["footing_thickness"] + values["stem_height"] + values["cap_height"]
        if self.is_along:
            down = case.dead_reaction + case.live_reaction
            return force_at(middle - values["reaction_offset"], seat, down, case.force_along)
        return total(
            force_at(middle, seat + values["deck_height"], case.dead_reaction, case.force_across),
            force_at(middle - values["live_offset"], seat, case.live_reaction),
        )

    def _turned(self, along: float, across: float) -> tuple[float, float]:
        return (along, across) if self.is_along else (across, along)

    def _block(self, length: float, width: float, bottom: float, height: float) -> Prism:
        middle = self.base[0] / 2
        return Prism(rectangle(middle - length / 2, middle + length / 2, bottom, bottom + height), width)
