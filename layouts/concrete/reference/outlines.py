"""The girders' outlines, from the inputs. Levels run up from the soffit."""

from dataclasses import dataclass

from xlgen.solvers.polygons import Polygon, symmetric, weighted
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Values

STRIP_WIDTH = 1.0
_HAUNCH_SLOPE = 3


@dataclass(frozen=True)
class Dimensions:
    kind: Kind
    values: Values

    def __getitem__(self, key: str) -> float:
        """An input in mm."""
        return self.values[key] * MM

    @property
    def depth(self) -> float:
        return self["slab_depth" if self.kind is Kind.RCBAN else "girder_depth"]

    @property
    def flange_thickness(self) -> float:
        return self["slab_thickness" if self.kind.has_deck_slab else "top_thickness"]

    def outline(self, width: float) -> Polygon:
        """Of what is cast first, for a girder that has this much of the deck's width."""
        if self.kind is Kind.RCBAN:
            return symmetric([(width, 0.0), (width, self.depth)])
        if self.kind is Kind.RCTGD:
            web, haunch, under = self["web_thickness"], self["haunch_height"], self.depth - self.flange_thickness
            stem = [(web, 0.0), (web, under - haunch), (web + 2 * _HAUNCH_SLOPE * haunch, under)]
            return symmetric([*stem, (width, under), (width, self.depth)])
        return self._precast

    @property
    def voids(self) -> list[Polygon]:
        """As holes."""
        if self.kind is not Kind.JISTX:
            return []
        width, chamfer = self["void_width"], self["void_chamfer"]
        floor, roof, flat = self["floor_thickness"], self.depth - self.flange_thickness, width - 2 * chamfer
        profile = [(flat, floor), (width, floor + chamfer), (width, roof - chamfer), (flat, roof)]
        return [weighted(symmetric(profile), -1.0)]

    @property
    def _precast(self) -> Polygon:
        top, bottom, bulb = self["top_width"], self["bottom_width"], self["bottom_thickness"]
        foot, neck = [(bottom, 0.0), (bottom, bulb)], bulb + self["bottom_taper"]
        if self.kind in (Kind.JISBX, Kind.JISTX):
            return symmetric([*foot, (top, neck), (top, self.depth)])
        web, under = self["web_thickness"], self.depth - self.flange_thickness
        taper = self["haunch_height" if self.kind is Kind.PCPOST else "top_taper"]
        return symmetric([*foot, (web, neck), (web, under - taper), (top, under), (top, self.depth)])
