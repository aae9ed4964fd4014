"""An arch bridge as the reference sees it. Stiffnesses and loads are of one plane."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import pi, sqrt

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.beam_column import BeamColumn, Span
from xlgen.solvers.parabola import Parabola
from xlgen.solvers.thrust_beam import ThrustBeam
from xlgen_layouts.arch.reference.forms import Form, arch_form
from xlgen_layouts.reference.axial_members import AxialMember
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.long_span import LongSpan, read_long_span
from xlgen_layouts.reference.plane_load import DIVISIONS, PlaneLoad
from xlgen_layouts.reference.steel import SectionReader, SteelSection
from xlgen_layouts.reference.values import Inputs

SIDE_DIVISIONS = 12
RIB_END = 1 / 8
"""The share of the span, at each end, that has the end section."""


@dataclass(frozen=True)
class Bridge:
    code: Code
    form: Form
    way: LongSpan
    curve: Parabola
    is_curved: bool
    """Between the panel points."""

    deck_level: float
    """Above the springings."""

    side_span: float
    rib: AxialMember
    rib_end: AxialMember
    tie: AxialMember | None
    vertical: AxialMember
    girder: SteelSection | None
    side_girder: SteelSection | None

    @property
    def members(self) -> list[AxialMember]:
        return [member for member in (self.rib, self.rib_end, self.tie, self.vertical) if member is not None]

    @property
    def dead_load(self) -> float:
        return self.way.weight / 2

    @property
    def live_load(self) -> PlaneLoad:
        return PlaneLoad(self.way.live_load, self.code.traffic.impact(self.way.span))

    def rib_at(self, place: float) -> AxialMember:
        return self.rib_end if min(place, 1 - place) <= RIB_END else self.rib

    def vertical_lengths(self) -> Array:
        """At every panel point. Hangers have none at the springings."""
        return abs(self.deck_level - self.curve.height(self.way.panel_points))

    def bending_rigidity(self, section: SteelSection | None) -> float:
        return 0.0 if section is None else self.code.materials.steel_modulus * section.properties.inertia_x

    def axial_rigidity(self, section: SteelSection) -> float:
        return self.code.materials.steel_modulus * section.area

    @property
    def beam_rigidity(self) -> float:
        return self.form.rib_bends * self.bending_rigidity(self.rib.section) + self.bending_rigidity(self.girder)

    @property
    def rib_share(self) -> float:
        return self.form.rib_bends * self.bending_rigidity(self.rib.section) / self.beam_rigidity

    @property
    def tie_section(self) -> SteelSection | None:
        """Of whatever takes the thrust in place of the abutments."""
        if self.tie is not None:
            return self.tie.section
        return self.girder if self.form.is_tied else None

    @property
    def swaying_thrust(self) -> float:
        """The design formula for the antisymmetric mode. `distances` holds it against the frame."""
        square = (self.curve.rise / self.way.span) ** 2
        flat, steepness = (80.76, 7.5) if self.form.is_fixed else (4 * pi**2, 11.0)
        if self.form.has_posts:
            steepness += 4.5 * sqrt(self.curve.rise / (self.deck_level - self.curve.rise))
        straight = 0.0 if self.form.is_tied else 1.0
        return flat / (straight + steepness * square) * self.beam_rigidity / self.way.span**2

    @property
    def buckling_thrust(self) -> float:
        """A tied arch may rather buckle between its hangers."""
        if not self.form.is_tied:
            return self.swaying_thrust
        secant, panel = float(self.curve.secant(np.zeros(1))[0]), self.way.span / self.way.panels
        euler = pi**2 * self.bending_rigidity(self.rib.section) / (panel * secant) ** 2
        return min(self.swaying_thrust, euler / secant)

    @cached_property
    def for_forces(self) -> ThrustBeam:
        return self.model(self.way.span)

    @cached_property
    def for_shape(self) -> ThrustBeam:
        """For the camber and the modes, which feel the whole of the rib's shortening."""
        return self.model(self.curve.secant_integral(2))

    def model(self, rib_length: float, divisions: int = DIVISIONS) -> ThrustBeam:
        flexibility = rib_length / self.axial_rigidity(self.rib.section)
        if self.tie_section is not None:
            flexibility += self.way.span / self.axial_rigidity(self.tie_section)
        spans = [Span(self.way.span, divisions, self.beam_rigidity)]
        if self.side_girder is not None:
            side = Span(self.side_span, SIDE_DIVISIONS, self.bending_rigidity(self.side_girder))
            spans = [side, *spans, side]
        return ThrustBeam(BeamColumn(spans, is_clamped=self.form.is_fixed), self.curve.curvature, flexibility)


def read_bridge(kind: str, code: Code, inputs: Inputs) -> Bridge:
    form, sections = arch_form(kind), SectionReader(inputs, code, is_riveted=False)
    way = read_long_span(inputs, code, sections)
    curve, panel = Parabola(way.span, inputs["rise"]), way.floor.panel_length
    deck_level = curve.rise + inputs["crown_clearance"] if form.has_posts else 0.0

    def rib(key: str) -> AxialMember:
        section = replace(sections.member(key), stiffeners=int(inputs["rib_stiffeners"]))
        panels = 1 if form.has_posts else inputs["unbraced_panels"]
        reaches = key == "rib_end" or panels / way.panels > RIB_END
        return AxialMember(key, section, (panels if reaches else 1) * panel * curve.end_secant)

    def member(key: str, length: float, is_compressed: bool = False) -> AxialMember:
        return AxialMember(key, sections.member(key), length, is_compressed)

    return Bridge(
        code,
        form,
        way,
        curve,
        is_curved=form.rib_bends and inputs["rib_axis"] == "CURVED",
        deck_level=deck_level,
        side_span=inputs["side_span"] if form.has_side_spans else 0.0,
        rib=rib("rib"),
        rib_end=rib("rib_end"),
        tie=member("tie", panel) if form.is_tied and not form.has_girder else None,
        vertical=member("post", deck_level, is_compressed=True) if form.has_posts else member("hanger", curve.rise),
        girder=sections.beam("girder") if form.has_girder else None,
        side_girder=sections.beam("side_girder") if form.has_side_spans else None,
    )
