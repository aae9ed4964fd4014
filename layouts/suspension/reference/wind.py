"""Wind across the bridge, which the lateral bracing shares with the cables through the leaning hangers."""

from typing import NamedTuple

import numpy as np

from xlgen.solvers.hung_girder import HungGirder, Sway
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.lateral import Exposure, LateralCase
from xlgen_layouts.reference.units import GRAVITY, MM
from xlgen_layouts.suspension.reference.bridge import Bridge
from xlgen_layouts.suspension.reference.series import report_wind_series

SERIES = "the book takes twelve terms of Selberg's series"
# The series gives what the hangers take off a simple beam, so its errors go with that beam's moment and shear.
# The greatest in 300 bridges, with sizes up to 2.5 times off the usual, were 2e-5, 9e-5 and 4e-6.
_MOMENT_ERROR, _SHEAR_ERROR, _DEFLECTION_TOLERANCE = 4e-5, 2e-4, 1e-5
_COARSE_SUMS = 4e-3  # in Rayleigh's quotient, over the sixteenths of the span


class Wind(NamedTuple):
    increase: float
    share: float
    """Of the more loaded plane of laterals."""

    sway: Sway
    moment_doubt: float
    shear_doubt: float


class Winds(NamedTuple):
    with_live_load: Wind
    alone: Wind

    @property
    def shear_tolerance(self) -> float:
        return max(wind.shear_doubt / abs(wind.sway.end_shear) for wind in self)


def report_wind(report: Report, bridge: Bridge) -> Winds:
    code, girder, force = bridge.code, lateral_girder(bridge), bridge.code.units.force
    cases = code.truss_wind(code.values)
    levels = [_truss_wind(bridge, case) for case in cases]
    loads = [sum(pair) for pair in levels]
    shares = [_box_share(bridge, *pair) if bridge.lateral_planes == 2 else 1.0 for pair in levels]
    on_cables = 2 * code.values.force("cable_wind_pressure") * code.values["cable_diameter"] * MM
    winds = Winds(*(_wind(girder, *own, on_cables) for own in zip(cases, shares, loads, strict=True)))
    report.result("wind_loads", loads, force)
    report.result("wind_shares", shares)
    report.result("cable_wind", on_cables, force)
    report.result("lateral_stiffness", girder.bending_rigidity, force)
    report.result("lateral_shear_stiffness", girder.shear_rigidity, force)
    report.result("wind_deflections", [wind.sway.girder[-1] for wind in winds], MM)
    report.result("wind_shears", [wind.sway.end_shear for wind in winds], force)
    report.tolerate(_DEFLECTION_TOLERANCE, SERIES, "wind_deflections")
    report.tolerate(winds.shear_tolerance, SERIES, "wind_shears")
    for key, wind in zip(("wind_moments_live", "wind_moments_alone"), winds, strict=True):
        report.line(key, wind.sway.moments[1:], force)
        report.tolerate(wind.moment_doubt / np.abs(wind.sway.moments).max(), SERIES, key)
    _report_frequency(report, bridge, girder, loads, on_cables)
    report_wind_series(report, bridge, girder.bending_rigidity, girder.shear_rigidity, loads, on_cables)
    return winds


def _wind(girder: HungGirder, case: LateralCase, share: float, on_girder: float, on_cables: float) -> Wind:
    beam, load = SimpleBeam(girder.cable.span), on_girder + on_cables
    moment, shear = beam.moment(beam.span / 2, uniform=load), beam.reaction(uniform=load)
    return Wind(case.increase, share, girder.sway(on_girder, on_cables), _MOMENT_ERROR * moment, _SHEAR_ERROR * shear)


def _report_frequency(report: Report, bridge: Bridge, girder: HungGirder, loads: list[float], on_cables: float) -> None:
    masses = bridge.way.weight / GRAVITY, bridge.cable_weight / GRAVITY
    exact, bound = girder.frequency(*masses), max(girder.rayleigh_frequency(*masses, load, on_cables) for load in loads)
    report.result("lateral_frequency", exact)
    report.tolerate(2 * (bound / exact - 1) + _COARSE_SUMS, "the book takes Rayleigh's quotient", "lateral_frequency")


def lateral_girder(bridge: Bridge) -> HungGirder:
    floor, planes = bridge.way.floor, bridge.lateral_planes
    return HungGirder(
        bridge.cable.curve,
        bridge.shortest_hanger,
        bridge.dead_tension,
        hung_weight=bridge.way.weight,
        bending_rigidity=planes * bridge.chord_rigidity(floor.beam_span),
        shear_rigidity=planes * 2 * bridge.web_rigidity(bridge.lateral, floor.panel_length, floor.beam_span),
    )


def _box_share(bridge: Bridge, below: float, above: float) -> float:
    """Half of the load, and Bredt's shear flow from its torque about the box's middle."""
    width, height = bridge.way.floor.beam_span, bridge.truss_height
    flow = abs(above - below) * height / 2 / (2 * width * height)
    return 0.5 + flow * width / (above + below)


def _truss_wind(bridge: Bridge, case: LateralCase) -> list[float]:
    """Each of the two levels has one chord and one of the two diagonals of a panel."""
    floor, chord, diagonal = bridge.way.floor, bridge.chord.section.side_width, bridge.diagonal
    area = chord + diagonal.section.side_width * diagonal.length / floor.panel_length
    levels = (Exposure(has_floor, area, chord, bridge.truss_height, floor.depth, 0.0) for has_floor in (False, True))
    return list(map(case.load, levels))
