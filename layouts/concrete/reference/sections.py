"""Gross sections of girders and cross beams. Levels run up from the soffit, and compression is positive."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from xlgen.solvers.polygons import (
    Polygon,
    SectionProperties,
    first_moment_above,
    rectangle,
    section_properties,
    weighted,
    width_at,
)
from xlgen.solvers.torsion import cell_constant, rectangle_constant
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.materials import Concrete
from xlgen_layouts.concrete.reference.outlines import Dimensions
from xlgen_layouts.reference.report import Report


@dataclass(frozen=True)
class Section:
    polygons: Sequence[Polygon]

    @cached_property
    def _properties(self) -> SectionProperties:
        return section_properties(self.polygons)

    @property
    def area(self) -> float:
        return self._properties.area

    @property
    def inertia(self) -> float:
        return self._properties.inertia_x

    @property
    def depth(self) -> float:
        return self._properties.depth

    @property
    def centroid(self) -> float:
        return self._properties.centroid_height

    @cached_property
    def first_moment(self) -> float:
        """Of the part above the centroid."""
        return first_moment_above(self.polygons, self.centroid)

    @cached_property
    def shear_area(self) -> float:
        """The shear over its stress at the centroid."""
        return self.inertia * width_at(self.polygons, self.centroid) / self.first_moment

    def bending_stress(self, moment: float, level: float) -> float:
        """Under a sagging moment."""
        return moment * (level - self.centroid) / self.inertia

    def prestress(self, force: float, height: float, level: float) -> float:
        """Under a force that presses at a height."""
        return force / self.area + self.bending_stress(force * (height - self.centroid), level)


@dataclass(frozen=True)
class Perforated(Section):
    """With holes at one level, which have no inertia of their own."""

    holes: float
    level: float

    @cached_property
    def _properties(self) -> SectionProperties:
        gross = section_properties(self.polygons)
        area = gross.area - self.holes
        centroid = (gross.area * gross.centroid_height - self.holes * self.level) / area
        about_soffit = gross.inertia_x + gross.area * gross.centroid_height**2 - self.holes * self.level**2
        return replace(gross, area=area, centroid_height=centroid, inertia_x=about_soffit - area * centroid**2)


def solid(width: float, depth: float) -> Section:
    return Section([rectangle(0.0, width, 0.0, depth)])


@dataclass(frozen=True)
class Girder:
    """What the girders of one design class have in common."""

    key: str
    sizes: Dimensions
    concrete: Concrete
    width: float
    """Of the deck that belongs to it."""

    @cached_property
    def alone(self) -> Section:
        """The precast girder, or all of a reinforced one."""
        return Section([self.sizes.outline(self.width), *self.sizes.voids])

    @cached_property
    def full(self) -> Section:
        """In the girder's concrete."""
        return self._with_cast_part(self.concrete.cast_stiffness)

    @cached_property
    def finished_area(self) -> float:
        return self._with_cast_part(1.0).area

    @cached_property
    def torsion_constant(self) -> float:
        """Of a ribbed kind. A slab counts by half, as it twists both ways."""
        sizes, flange = self.sizes, self.sizes.flange_thickness
        if sizes.kind is Kind.JISTX:
            wall, floor = (sizes["top_width"] - sizes["void_width"]) / 2, sizes["floor_thickness"]
            across, up = sizes["top_width"] - wall, sizes.depth - (flange + floor) / 2
            return cell_constant(across * up, [(across, floor), (up, wall), (across, flange), (up, wall)])
        web, below = sizes["web_thickness"], sizes.depth - flange
        stem = rectangle_constant(web, below)
        if sizes.kind is Kind.PCPOST:
            bulb = sizes["bottom_thickness"]
            stem = max(stem, rectangle_constant(web, below - bulb) + rectangle_constant(sizes["bottom_width"], bulb))
        return self.width * flange**3 / 6 + stem

    def _with_cast_part(self, factor: float) -> Section:
        sizes, cast = self.sizes, []
        if sizes.kind is Kind.PCPOST:
            cast = [rectangle(sizes["top_width"], self.width, sizes.depth - sizes.flange_thickness, sizes.depth)]
        elif sizes.kind.is_pretensioned:
            cast = [rectangle(0.0, self.width, 0.0, sizes.depth), weighted(sizes.outline(self.width), -1.0)]
        return Section([*self.alone.polygons, *(weighted(part, factor) for part in cast)])


@dataclass(frozen=True)
class CrossBeams:
    """Between the supports of a ribbed kind."""

    sizes: Dimensions
    span: float

    @property
    def count(self) -> int:
        return round(self.sizes.values["cross_beam_count"])

    @property
    def spacing(self) -> float:
        return self.span / (self.count + 1)

    @property
    def positions(self) -> list[float]:
        return [k * self.spacing for k in range(1, self.count + 1)]

    @property
    def thickness(self) -> float:
        return self.sizes["cross_beam_thickness"]

    @property
    def stem_depth(self) -> float:
        """Below the flange."""
        depth = self.sizes.depth if self.sizes.kind is Kind.JISTX else self.sizes["cross_beam_depth"]
        return depth - self.sizes.flange_thickness

    @property
    def flange_width(self) -> float:
        return min(self.sizes.values["cross_beam_flange"], self.spacing)

    @cached_property
    def section(self) -> Section:
        under, top = self.stem_depth, self.stem_depth + self.sizes.flange_thickness
        return Section([rectangle(0.0, self.thickness, 0.0, under), rectangle(0.0, self.flange_width, under, top)])


def report_sections(report: Report, concrete: Concrete, classes: Sequence[Girder]) -> None:
    kind, units, alone = classes[0].sizes.kind, concrete.girder.values.units, classes[0].alone
    report.result("concrete_modulus", concrete.girder.modulus, units.stress)
    if kind.is_prestressed:
        report.result("cast_modulus", concrete.cast.modulus, units.stress)
        report.result("transfer_modulus", concrete.at_transfer.modulus, units.stress)
        report.result("girder_area", alone.area, units.area)
        report.result("girder_axis", alone.depth - alone.centroid, units.section)
        report.result("girder_inertia", alone.inertia, units.inertia)
        report.result("girder_first_moment", alone.first_moment, units.section**3)
    for girder in classes:
        report.result(f"{girder.key}_full_inertia", girder.full.inertia, units.inertia)
        report.result(f"{girder.key}_full_axis", girder.full.depth - girder.full.centroid, units.section)
        if kind.is_ribbed:
            report.result(f"{girder.key}_torsion_constant", girder.torsion_constant, units.inertia)
