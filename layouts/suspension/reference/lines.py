"""The whole bridge in the linear theory: its properties and influence lines, and what shear deformation adds."""

from math import inf

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.thrust_beam import ThrustBeam
from xlgen_layouts.reference.plane_load import DIVISIONS, MIDDLE, QUARTER, STATIONS
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.reference.vertical_modes import vertical_modes
from xlgen_layouts.suspension.reference.bridge import Bridge

_RATIO_ROUND_OFF = 1e-11


def report_properties(report: Report, bridge: Bridge) -> None:
    force = bridge.code.units.force
    report.result("dead_load", bridge.weight, force)
    report.result("girder_stiffness", bridge.bending_rigidity, force)
    report.result("shear_stiffness", bridge.shear_rigidity, force)
    report.result("dead_tension", bridge.dead_tension, force)
    report.result("cable_flexibility", bridge.cable_flexibility, 1 / force)
    report.result("cable_length", bridge.cable.secant_integral(1))
    report.result("stiffness_parameter", bridge.stiffness_parameter)


def report_lines(report: Report, bridge: Bridge) -> None:
    lines, per_force = bridge.linear.influence, 1 / bridge.code.units.force
    eighths = slice(DIVISIONS // 8, DIVISIONS, DIVISIONS // 8)
    report.line("il_thrust", lines.thrusts)
    report.line("il_moment", lines.moments[STATIONS[1:]])
    report.line("il_deflection", lines.deflections[STATIONS[1:]], per_force)
    report.line("il_shear", lines.shears[STATIONS])
    report.line("route_moment", lines.moments[eighths, eighths])
    report.line("route_deflection", lines.deflections[eighths, eighths], per_force)
    keys = ["route_deflection", *(f"nonlinear_passes_{case}" for case in (1, 2, 3))]
    keys += [f"{theory}linear_{effect}" for theory in ("", "non") for effect in ("thrust", "moment", "deflection")]
    report.tolerate(1e-12 / bridge.stiffness_parameter**4, "the closed forms lose digits in a stiff girder", *keys)
    _report_shear_effect(report, bridge)


def _report_shear_effect(report: Report, bridge: Bridge) -> None:
    with_shear, without = (_landmarks(bridge, each) for each in (bridge.linear, bridge.model(bridge.dead_tension, inf)))
    effect = with_shear / without - 1
    report.result("with_shear", with_shear)
    report.result("without_shear", without)
    report.line("shear_effect", 100 * effect)
    report.tolerate(_RATIO_ROUND_OFF / np.abs(effect).max(), "a small difference of two results", "shear_effect")


def _landmarks(bridge: Bridge, model: ThrustBeam) -> Array:
    """In the book's units."""
    lines = model.influence
    deflections = lines.deflections.diagonal()[[QUARTER, MIDDLE]] * bridge.code.units.force
    frequency = vertical_modes(model, bridge.weight / GRAVITY, is_symmetric=False).frequencies[0]
    return np.array([lines.thrusts[MIDDLE], lines.moments[QUARTER, QUARTER], *deflections, frequency])
