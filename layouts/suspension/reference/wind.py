"""Wind across the bridge, which the lateral bracing shares with the cables through the leaning hangers."""

from dataclasses import dataclass

import numpy as np

from xlgen.solvers.hung_girder import HungGirder, Sway
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.combinations import Combination
from xlgen_layouts.reference.rules.lateral import Exposure, LateralCase
from xlgen_layouts.reference.units import GRAVITY, MM
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge
from xlgen_layouts.suspension.reference.series import report_wind_series
from xlgen_layouts.suspension.reference.tolerances import RAYLEIGH, WIND_SERIES

# The series gives what the hangers take off a simple beam, so its errors go with that beam's moment and shear.
# The greatest in 300 bridges, with sizes up to 2.5 times off the usual, were 2e-5, 9e-5 and 4e-6.
_MOMENT_ERROR = 4e-5
_SHEAR_ERROR = 2e-4
_DEFLECTION_ERROR = 1e-5
_TRAPEZOIDAL_ERROR = 4e-3
"""The book sums Rayleigh's quotient by the trapezoidal rule."""


@dataclass(frozen=True)
class WindCase:
    """The wind with live load or without it, and its effects before factors."""

    combination: Combination
    on_truss: float
    plane_share: float
    """The share of the more loaded plane of laterals."""

    sway: Sway
    moment_error: float
    """This and the next are what the book's series may be off by."""

    shear_error: float


@dataclass(frozen=True)
class Wind:
    girder: HungGirder
    on_cables: float
    with_live_load: WindCase
    alone: WindCase

    @property
    def cases(self) -> tuple[WindCase, WindCase]:
        return self.with_live_load, self.alone

    @property
    def relative_shear_error(self) -> float:
        return max(case.shear_error / abs(case.sway.end_shear) for case in self.cases)


def wind_on(bridge: SuspensionBridge) -> Wind:
    values = bridge.code.values
    girder = _lateral_girder(bridge)
    on_cables = 2 * values.force("cable_wind_pressure") * values["cable_diameter"] * MM
    rules = bridge.code.truss_wind(values)
    return Wind(
        girder,
        on_cables,
        with_live_load=_case(bridge, girder, rules.with_live_load, on_cables),
        alone=_case(bridge, girder, rules.alone, on_cables),
    )


def report_wind(report: Report, bridge: SuspensionBridge, wind: Wind) -> None:
    force = bridge.code.units.force
    loads = [case.on_truss for case in wind.cases]
    report.result("wind_loads", loads, force)
    report.result("wind_shares", [case.plane_share for case in wind.cases])
    report.result("cable_wind", wind.on_cables, force)
    report.result("lateral_stiffness", wind.girder.bending_rigidity, force)
    report.result("lateral_shear_stiffness", wind.girder.shear_rigidity, force)

    report.result("wind_deflections", [case.sway.girder[-1] for case in wind.cases], MM)
    WIND_SERIES.allow(report, _DEFLECTION_ERROR, "wind_deflections")
    report.result("wind_shears", [case.sway.end_shear for case in wind.cases], force)
    WIND_SERIES.allow(report, wind.relative_shear_error, "wind_shears")
    for key, case in ("wind_moments_live", wind.with_live_load), ("wind_moments_alone", wind.alone):
        report.line(key, case.sway.moments[1:], force)
        WIND_SERIES.allow(report, case.moment_error / np.abs(case.sway.moments).max(), key)
    _report_frequency(report, bridge, wind)
    report_wind_series(report, bridge, wind.girder, loads, wind.on_cables)


def _lateral_girder(bridge: SuspensionBridge) -> HungGirder:
    floor = bridge.suspended.floor
    planes = bridge.lateral_planes
    return HungGirder(
        bridge.cable.curve,
        bridge.shortest_hanger,
        bridge.dead_tension,
        hung_weight=bridge.suspended.weight,
        bending_rigidity=planes * bridge.chord_rigidity(floor.beam_span),
        shear_rigidity=planes * 2 * bridge.web_rigidity(bridge.lateral, floor.panel_length, floor.beam_span),
    )


def _case(bridge: SuspensionBridge, girder: HungGirder, rule: LateralCase, on_cables: float) -> WindCase:
    on_bare_chord = rule.load(_exposure(bridge, carries_floor=False))
    on_floor_chord = rule.load(_exposure(bridge, carries_floor=True))
    on_truss = on_bare_chord + on_floor_chord
    beam = SimpleBeam(bridge.suspended.span)
    return WindCase(
        bridge.code.combination(rule.situation),
        on_truss,
        plane_share=_box_share(bridge, on_bare_chord, on_floor_chord) if bridge.lateral_planes == 2 else 1.0,
        sway=girder.sway(on_truss, on_cables),
        moment_error=_MOMENT_ERROR * beam.moment(beam.span / 2, uniform=on_truss + on_cables),
        shear_error=_SHEAR_ERROR * beam.reaction(uniform=on_truss + on_cables),
    )


def _exposure(bridge: SuspensionBridge, carries_floor: bool) -> Exposure:
    """Each of the two levels has one chord and one of the two diagonals of a panel."""
    floor = bridge.suspended.floor
    chord_depth = bridge.chord.section.side_width
    diagonal_area = bridge.diagonal.section.side_width * bridge.diagonal.length / floor.panel_length
    return Exposure(carries_floor, chord_depth + diagonal_area, chord_depth, bridge.truss_height, floor.depth)


def _box_share(bridge: SuspensionBridge, below: float, above: float) -> float:
    """A plane takes half of the load, and Bredt's shear flow from its torque about the box's middle."""
    width = bridge.suspended.floor.beam_span
    height = bridge.truss_height
    torque = abs(above - below) * height / 2
    shear_flow = torque / (2 * width * height)
    return 0.5 + shear_flow * width / (above + below)


def _report_frequency(report: Report, bridge: SuspensionBridge, wind: Wind) -> None:
    girder = wind.girder
    truss_weight = bridge.suspended.weight
    masses = truss_weight / GRAVITY, bridge.cable_weight / GRAVITY
    exact = girder.frequency(*masses)
    by_rayleigh = max(girder.rayleigh_frequency(*masses, case.on_truss, wind.on_cables) for case in wind.cases)
    report.result("lateral_frequency", exact)
    RAYLEIGH.allow(report, 2 * (by_rayleigh / exact - 1) + _TRAPEZOIDAL_ERROR, "lateral_frequency")
