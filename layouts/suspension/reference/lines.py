"""The whole bridge in the linear theory: its properties and influence lines, and what shear deformation adds."""

from math import inf

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.thrust_beam import ThrustBeam
from xlgen_layouts.reference.plane_load import DIVISIONS, MIDDLE, QUARTER, STATIONS
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.reference.vertical_modes import vertical_modes
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge
from xlgen_layouts.suspension.reference.tolerances import SMALL_DIFFERENCE, STIFF_GIRDER

_RATIO_ROUND_OFF = 1e-11
_CLOSED_FORM_ROUND_OFF = 1e-12
_FROM_CLOSED_FORMS = (
    "route_deflection",
    *(f"nonlinear_passes_{case}" for case in (1, 2, 3)),
    *(f"{theory}_{effect}" for theory in ("linear", "nonlinear") for effect in ("thrust", "moment", "deflection")),
)


def report_properties(report: Report, bridge: SuspensionBridge) -> None:
    force = bridge.code.units.force
    report.result("dead_load", bridge.weight, force)
    report.result("girder_stiffness", bridge.bending_rigidity, force)
    report.result("shear_stiffness", bridge.shear_rigidity, force)
    report.result("dead_tension", bridge.dead_tension, force)
    report.result("cable_flexibility", bridge.cable_flexibility, 1 / force)
    report.result("cable_length", bridge.cable.secant_integral(1))
    report.result("stiffness_parameter", bridge.stiffness_parameter)


def report_lines(report: Report, bridge: SuspensionBridge) -> None:
    lines = bridge.linear.influence
    per_force = 1 / bridge.code.units.force
    eighths = slice(DIVISIONS // 8, DIVISIONS, DIVISIONS // 8)
    report.line("il_thrust", lines.thrusts)
    report.line("il_moment", lines.moments[STATIONS[1:]])
    report.line("il_deflection", lines.deflections[STATIONS[1:]], per_force)
    report.line("il_shear", lines.shears[STATIONS])
    report.line("route_moment", lines.moments[eighths, eighths])
    report.line("route_deflection", lines.deflections[eighths, eighths], per_force)
    STIFF_GIRDER.allow(report, _CLOSED_FORM_ROUND_OFF / bridge.stiffness_parameter**4, *_FROM_CLOSED_FORMS)
    _report_shear_effect(report, bridge)


def _report_shear_effect(report: Report, bridge: SuspensionBridge) -> None:
    with_shear = _compared_results(bridge, bridge.linear)
    without_shear = _compared_results(bridge, bridge.model(bridge.dead_tension, shear_rigidity=inf))
    effect = with_shear / without_shear - 1
    report.result("with_shear", with_shear)
    report.result("without_shear", without_shear)
    report.line("shear_effect", 100 * effect)
    SMALL_DIFFERENCE.allow(report, _RATIO_ROUND_OFF / np.abs(effect).max(), "shear_effect")


def _compared_results(bridge: SuspensionBridge, model: ThrustBeam) -> Array:
    """Returns the five results that show the effect of shear deformation, in the book's units."""
    lines = model.influence
    deflections = lines.deflections.diagonal()[[QUARTER, MIDDLE]] * bridge.code.units.force
    frequency = vertical_modes(model, bridge.weight / GRAVITY, is_symmetric=False).frequencies[0]
    return np.array([lines.thrusts[MIDDLE], lines.moments[QUARTER, QUARTER], *deflections, frequency])
