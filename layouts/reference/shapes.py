"""The outlines of welded and riveted sections. The x axis is parallel to the flanges or cover plates.

The book adds up formulas for the parts. Here the properties come from integrating round the outlines.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

from xlgen.solvers.polygons import Polygon, SectionProperties, rectangle, section_properties
from xlgen_layouts.reference.rules.steel import PlateRatios


class Holes(NamedTuple):
    """The number of holes that one cross-section cuts in each plate or angle."""

    flange: float = 0
    web: float = 0
    angle: float = 0


@dataclass(frozen=True)
class Shape(ABC):
    web_count: int
    flange_count: int
    """A single flange lies on top."""

    flange_width: float
    flange_thickness: float
    web_height: float
    """The clear height between the flanges."""

    web_thickness: float

    @property
    @abstractmethod
    def plate_ratios(self) -> PlateRatios:
        """The greatest ratio of each kind of plate, when the whole section is in compression."""

    @property
    @abstractmethod
    def web_ratio(self) -> float:
        """The web's free height over its thickness, when the section is a beam."""

    @cached_property
    def properties(self) -> SectionProperties:
        return section_properties(self._parts())

    @property
    def web_area(self) -> float:
        return self.web_count * self.web_height * self.web_thickness

    @property
    def flange_area(self) -> float:
        """Half of all that is not web."""
        return (self.properties.area - self.web_area) / 2

    def thinned(self, loss: float) -> Self:
        flange = max(self.flange_thickness - loss, 0.0)
        return replace(self, flange_thickness=flange, web_thickness=self.web_thickness - loss)

    def pierced_thickness(self, holes: Holes) -> float:
        """Returns the thickness of plate that each hole pierces, summed over the holes."""
        in_flanges = self.flange_count * holes.flange * self.flange_thickness
        return in_flanges + self.web_count * holes.web * self.web_thickness

    @property
    def _has_flanges(self) -> bool:
        return self.flange_count > 0 and self.flange_thickness > 0

    @property
    def _web_face(self) -> float:
        """The x of the right-hand web's outer face."""
        return self.web_thickness / 2 if self.web_count == 1 else self.flange_width / 2

    def _parts(self) -> list[Polygon]:
        edge = self.flange_width / 2
        face = self._web_face
        inside = self.web_height / 2
        web = rectangle(face - self.web_thickness, face, -inside, inside)
        flange = rectangle(-edge, edge, inside, inside + self.flange_thickness)
        flanges = [flange, _flipped(flange)][: self.flange_count] if self._has_flanges else []
        return [web, _mirrored(web)][: self.web_count] + flanges


class Welded(Shape):
    """An H, or a box whose webs are flush with the flanges' edges."""

    @property
    def plate_ratios(self) -> PlateRatios:
        if self.web_count == 1:
            return PlateRatios((self.flange_width / 2 - self._web_face) / self.flange_thickness, self.web_ratio)
        between_webs = 2 * (self._web_face - self.web_thickness)
        return PlateRatios(0.0, max(between_webs / self.flange_thickness, self.web_ratio))

    @property
    def web_ratio(self) -> float:
        return self.web_height / self.web_thickness


@dataclass(frozen=True)
class Riveted(Shape):
    """Webs with four equal angles on their outer faces, and cover plates for flanges."""

    angle_leg: float
    angle_thickness: float

    @property
    def plate_ratios(self) -> PlateRatios:
        """A plate is held at its rivet lines, which are in the middle of the angles' legs."""
        outstand = self.angle_leg / self.angle_thickness
        held = (self.web_height - self.angle_leg) / self.web_thickness
        if not self._has_flanges:
            return PlateRatios(outstand, held)
        rivet_line = self._web_face + self.angle_leg / 2
        if self.web_count == 1:
            return PlateRatios(max(outstand, (self.flange_width / 2 - rivet_line) / self.flange_thickness), held)
        return PlateRatios(outstand, max(held, 2 * rivet_line / self.flange_thickness))

    @property
    def web_ratio(self) -> float:
        return (self.web_height - 2 * self.angle_leg) / self.web_thickness

    def thinned(self, loss: float) -> Self:
        return replace(super().thinned(loss), angle_thickness=self.angle_thickness - loss)

    def pierced_thickness(self, holes: Holes) -> float:
        return super().pierced_thickness(holes) + 4 * holes.angle * self.angle_thickness

    @property
    def _web_face(self) -> float:
        return super()._web_face - (0.0 if self.web_count == 1 else self.angle_leg)

    def _parts(self) -> list[Polygon]:
        leg = self.angle_leg
        thickness = self.angle_thickness
        from_heel = [(0, 0), (0, -leg), (thickness, -leg), (thickness, -thickness), (leg, -thickness), (leg, 0)]
        angle = [(self._web_face + x, self.web_height / 2 + y) for x, y in from_heel]
        return [*super()._parts(), angle, _mirrored(angle), _flipped(angle), _flipped(_mirrored(angle))]


def _mirrored(polygon: Polygon) -> Polygon:
    """Swaps left and right. Reversing the corners keeps them anticlockwise."""
    return [(-x, y) for x, y in reversed(polygon)]


def _flipped(polygon: Polygon) -> Polygon:
    """Swaps top and bottom."""
    return [(x, -y) for x, y in reversed(polygon)]
