"""One cable, its hangers, and what it puts on a tower and an anchorage."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge
from xlgen_layouts.suspension.reference.forces import PlaneForces


def hanger_lengths(bridge: SuspensionBridge) -> Array:
    curve = bridge.cable.curve
    return bridge.shortest_hanger + curve.rise - curve.height(bridge.suspended.panel_points[1:-1])


def report_cable(report: Report, bridge: SuspensionBridge, forces: PlaneForces) -> None:
    code = bridge.code
    cable = bridge.cable
    force = code.units.force
    dead = bridge.dead_tension / 2
    cooling = -forces.warming_thrust

    on_supports = dead + cooling + forces.live_thrust
    report.result("greatest_thrust", on_supports, force)
    report.result("tower_load", on_supports * (cable.curve.end_slope + cable.backstay_slope), force)
    report.result("anchor_uplift", on_supports * cable.backstay_slope, force)

    main = code.main.factored(Effect(dead, forces.live_thrust))
    design = Effect(main.dead + code.combination("temperature").effect(temperature=cooling), main.live)
    report.result("cable_tension", design.total * cable.curve.end_secant, force)
    report.result("backstay_tension", design.total * cable.backstay_secant, force)
    tension = design.scaled(max(cable.curve.end_secant, cable.backstay_secant))
    _check(report, bridge, "cable", tension, cable.area * (1 - code.values["cable_loss"]), "wire_strength")


def report_hanger(report: Report, bridge: SuspensionBridge, forces: PlaneForces) -> None:
    live_uplift = bridge.cable.curve.curvature * forces.live_thrust
    tension = bridge.code.main.factored(bridge.suspended.vertical_force(live_uplift))
    report.result("hanger_force", tension.total, bridge.code.units.force)
    report.result("longest_hanger", float(np.max(hanger_lengths(bridge))))
    _check(report, bridge, "hanger", tension, bridge.hanger_area, "hanger_strength")


def _check(report: Report, bridge: SuspensionBridge, key: str, tension: Effect, area: float, strength_key: str) -> None:
    values = bridge.code.values
    units = bridge.code.units
    limit = values.stress(strength_key) / values[f"{key}_safety_factor"]
    report.proportional_check(key, tension, units.force, per_effect=1 / area, limit=limit, unit=units.stress)
