"""One cable, its hangers, and what it puts on a tower and an anchorage."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.suspension.reference.bridge import Bridge
from xlgen_layouts.suspension.reference.forces import PlaneForces


def hanger_lengths(bridge: Bridge) -> Array:
    curve = bridge.cable.curve
    return bridge.shortest_hanger + curve.rise - curve.height(bridge.way.panel_points[1:-1])


def report_cables(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    cable, force = bridge.cable, bridge.code.units.force
    thrust = Effect(bridge.dead_tension / 2 - forces.warming_thrust, forces.live_thrust)
    for key, per_thrust in (
        ("greatest_thrust", 1.0),
        ("cable_tension", cable.curve.end_secant),
        ("backstay_tension", cable.backstay_secant),
        ("tower_load", cable.curve.end_slope + cable.backstay_slope),
        ("anchor_uplift", cable.backstay_slope),
    ):
        report.result(key, per_thrust * thrust.total, force)
    tension = thrust.scaled(max(cable.curve.end_secant, cable.backstay_secant))
    _check(report, bridge, "cable", tension, cable.area * (1 - bridge.code.values["cable_loss"]), "wire_strength")
    hanger = bridge.way.vertical_force(cable.curve.curvature * forces.live_thrust)
    report.result("hanger_force", hanger.total, force)
    report.result("longest_hanger", float(np.max(hanger_lengths(bridge))))
    _check(report, bridge, "hanger", hanger, bridge.hanger_area, "hanger_strength")


def _check(report: Report, bridge: Bridge, key: str, tension: Effect, area: float, strength: str) -> None:
    values, units = bridge.code.values, bridge.code.units
    limit = values.stress(strength) / values[f"{key}_safety_factor"]
    report.proportional_check(key, tension, units.force, per_effect=1 / area, limit=limit, unit=units.stress)
