"""A suspension bridge as the reference sees it. Stiffnesses, weights and tensions are of the whole bridge."""

from dataclasses import dataclass
from functools import cached_property
from math import hypot, sqrt

from xlgen.solvers.beam_column import BeamColumn, Span
from xlgen.solvers.parabola import Parabola
from xlgen.solvers.thrust_beam import ThrustBeam
from xlgen_layouts.reference.axial_members import AxialMember
from xlgen_layouts.reference.code import Code
from xlgen_layouts.reference.long_span import LongSpan, read_long_span
from xlgen_layouts.reference.plane_load import DIVISIONS, PlaneLoad
from xlgen_layouts.reference.steel import SectionReader
from xlgen_layouts.reference.values import Inputs


@dataclass(frozen=True)
class Cable:
    """One of the two cables, with a straight backstay at each end."""

    curve: Parabola
    backstay_length: float
    """It is measured horizontally."""

    backstay_slope: float
    area: float

    @property
    def backstay_secant(self) -> float:
        return hypot(1.0, self.backstay_slope)

    def secant_integral(self, power: int) -> float:
        """Integrates a power of the slope's secant, from anchor to anchor."""
        return self.curve.secant_integral(power) + 2 * self.backstay_length * self.backstay_secant**power


@dataclass(frozen=True)
class SuspensionBridge:
    code: Code
    suspended: LongSpan
    """The floor and the trusses, which hang from the cables."""

    cable: Cable
    truss_height: float
    shortest_hanger: float
    hanger_area: float
    lateral_planes: int
    chord: AxialMember
    diagonal: AxialMember
    lateral: AxialMember

    @property
    def live_load(self) -> PlaneLoad:
        return PlaneLoad(self.suspended.live_load)

    @property
    def lateral_length(self) -> float:
        return hypot(self.suspended.floor.panel_length, self.suspended.floor.beam_span)

    @cached_property
    def cable_weight(self) -> float:
        """The weight of both cables, per length of the span."""
        volume = 2 * self.cable.area * self.cable.curve.secant_integral(1)
        return self.code.materials.steel_unit_weight * volume / self.suspended.span

    @property
    def weight(self) -> float:
        return self.suspended.weight + self.cable_weight

    @property
    def dead_tension(self) -> float:
        return self.weight / self.cable.curve.curvature

    @cached_property
    def cable_flexibility(self) -> float:
        return self.cable.secant_integral(3) / (2 * self.cable.area * self.code.values.stress("cable_modulus"))

    @cached_property
    def warming_slack(self) -> float:
        strain = self.code.values["thermal_expansion"] * self.code.values["temperature_range"]
        return strain * self.cable.secant_integral(2)

    @property
    def bending_rigidity(self) -> float:
        return 2 * self.chord_rigidity(self.truss_height)

    @property
    def shear_rigidity(self) -> float:
        return 2 * self.web_rigidity(self.diagonal, self.suspended.floor.panel_length / 2, self.truss_height)

    @property
    def stiffness_parameter(self) -> float:
        """The span over the length in which a moment dies out."""
        tension = self.dead_tension * float(self.linear.beam.shear_shares[0])
        return self.suspended.span * sqrt(tension / self.bending_rigidity)

    def chord_rigidity(self, distance: float) -> float:
        """Returns the EI of two chords that lie this far apart."""
        return 2 * self.code.materials.steel_modulus * self.chord.section.area * (distance / 2) ** 2

    def web_rigidity(self, member: AxialMember, run: float, depth: float) -> float:
        """Returns the GA of one diagonal in each `run`, from the skew of a panel under unit shear, by virtual work."""
        length = hypot(run, depth)
        slip = (length / depth) ** 2 * length / (self.code.materials.steel_modulus * member.section.area)
        return run / slip

    @cached_property
    def linear(self) -> ThrustBeam:
        return self.model(self.dead_tension, self.shear_rigidity)

    def model(self, tension: float, shear_rigidity: float, divisions: int = DIVISIONS) -> ThrustBeam:
        beam = BeamColumn([Span(self.suspended.span, divisions, self.bending_rigidity, shear_rigidity)], tension)
        return ThrustBeam(beam, self.cable.curve.curvature, self.cable_flexibility)


def read_bridge(code: Code, inputs: Inputs) -> SuspensionBridge:
    sections = SectionReader(inputs, code, is_riveted=False)
    suspended = read_long_span(inputs, code, sections)
    panel = suspended.floor.panel_length
    height = inputs["truss_height"]
    backstay = inputs["backstay_length"]
    curve = Parabola(suspended.span, inputs["sag"])
    # The two laterals of a panel hold each other where they cross.
    half_lateral = hypot(panel, suspended.floor.beam_span) / 2
    return SuspensionBridge(
        code,
        suspended,
        Cable(curve, backstay, inputs["backstay_drop"] / backstay, inputs["cable_area"] * code.units.area),
        truss_height=height,
        shortest_hanger=inputs["shortest_hanger"],
        hanger_area=inputs["hanger_area"] * code.units.area,
        lateral_planes=int(inputs["lateral_planes"]),
        chord=AxialMember("chord", sections.member("chord"), panel),
        diagonal=AxialMember("diagonal", sections.member("diagonal"), hypot(panel / 2, height)),
        lateral=AxialMember("lateral", sections.member("lateral"), half_lateral, is_bracing=True),
    )
