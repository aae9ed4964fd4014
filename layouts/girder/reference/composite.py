"""A steel section with the slab that acts with it. Levels run up from the steel's centroid."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xlgen.solvers.layered_section import NO_STRAIN, Layer, Strain, balanced_strain
from xlgen.solvers.polygons import rectangle, section_properties
from xlgen_layouts.girder.reference.sections import GirderSection
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.deck import Deck


class State(NamedTuple):
    """What one cause does to the section."""

    stresses: dict[str, float]
    """By fibre: the compression at `top` of the steel and of the `slab`, and the tension at the `bottom`."""

    slab_force: float
    strain: Strain


@dataclass(frozen=True)
class CompositeSection:
    code: Code
    deck: Deck
    steel: GirderSection
    span: float
    reaches: Sequence[float]
    """On each side, to the middle of the bay or the deck's edge."""

    @cached_property
    def effective_width(self) -> float:
        over_haunch = self.steel.top.width + 2 * self.deck.haunch_height
        return over_haunch + sum(self._effective(max(0.0, reach - over_haunch / 2)) for reach in self.reaches)

    @property
    def inertia(self) -> float:
        """In steel."""
        return 1 / (self.code.materials.steel_modulus * self.bending(1.0).strain.curvature)

    def bending(self, moment: float) -> State:
        return self._state(moment=moment)

    def creep(self, sustained_moment: float) -> State:
        factor = self.code.values["creep_factor"]
        return self._state(self.bending(sustained_moment).strain.scaled(factor), creep_factor=factor)

    def shrinkage(self) -> State:
        values = self.code.values
        return self._state(Strain(values["shrinkage_strain"]), creep_factor=values["shrinkage_creep_factor"])

    def temperature(self) -> State:
        """With the slab cooler than the steel. A warmer one gives the opposite."""
        return self._state(Strain(self.code.values["thermal_expansion"] * self.code.values["temperature_difference"]))

    def _effective(self, outstand: float) -> float:
        values, ratio = self.code.values, outstand / self.span
        if ratio <= values["effective_width_short"]:
            return outstand
        if ratio >= values["effective_width_long"]:
            return values["effective_width_long_factor"] * self.span
        return (values["effective_width_base"] - values["effective_width_slope"] * ratio) * outstand

    def _state(self, free_strain: Strain = NO_STRAIN, creep_factor: float = 0.0, moment: float = 0.0) -> State:
        section, modulus, thickness = self.steel, self.code.materials.steel_modulus, self.deck.slab_thickness
        slab_top = section.top_distance + self.deck.haunch_height + thickness
        concrete = section_properties([rectangle(0.0, self.effective_width, 0.0, thickness)])
        ratio = self.code.values["composite_ratio"] * (1 + creep_factor / 2)
        steel = Layer(modulus, section.properties.area, section.inertia, 0.0)
        slab = Layer(modulus / ratio, concrete.area, concrete.inertia_x, slab_top - thickness / 2, free_strain)
        strain = balanced_strain([steel, slab], moment)
        stresses = {
            "top": steel.stress(strain, section.top_distance),
            "bottom": -steel.stress(strain, -section.bottom_distance),
            "slab": slab.stress(strain, slab_top),
        }
        return State(stresses, slab.force(strain), strain)
