"""The tie and the verticals, and the arch as a whole: its buckling and its deflection."""

from math import pi, sqrt

from xlgen.solvers.influence import InfluenceLine
from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.arch.reference.design_effects import amplification, worse_combination
from xlgen_layouts.arch.reference.forces import PLACES, PlaneForces, sampled
from xlgen_layouts.arch.reference.results import deflection_lines
from xlgen_layouts.reference.report import Effect, Report
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.units import MM

_QUARTER_STATION = 4


def check_axial_members(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    force, vertical = bridge.code.units.force, bridge.vertical
    thrust = Effect(forces.dead.thrust[0], forces.live["full"].thrust[0])
    effect = bridge.way.vertical_force(bridge.curve.curvature * thrust.live)
    if bridge.girder is None:
        effect = Effect(effect.dead, max(effect.live, _panel_point_load(bridge)))
    capacity = vertical.compression_capacity if vertical.is_compressed else vertical.tension_capacity
    report.proportional_check(
        vertical.key, bridge.code.main.factored(effect), force, per_effect=1.0, limit=capacity, unit=force
    )
    if bridge.tie is not None:

        def tension(multiple: float) -> float:
            return worse_combination(bridge.code, Effect(thrust.dead, multiple * thrust.live), forces.warming.thrust[0])

        report.live_check("tie", tension, bridge.tie.tension_capacity, force, live_part=thrust.live / force)


def _panel_point_load(bridge: Bridge) -> float:
    floor = bridge.way.floor
    line = InfluenceLine([-floor.panel_length, 0.0, floor.panel_length], [0.0, 1.0, 0.0])
    return bridge.way.live_load.greatest_effect(line, bridge.code.traffic.impact(floor.beam_span), Action.SHEAR)


def check_buckling(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    units, rib, critical = bridge.code.units, bridge.rib.section, bridge.buckling_thrust
    slenderness = pi * sqrt(bridge.axial_rigidity(rib) / (critical * bridge.curve.secant(PLACES)[_QUARTER_STATION]))
    axial = Effect(forces.dead.axial[_QUARTER_STATION], forces.live["full"].axial[_QUARTER_STATION])
    design_axial = bridge.code.main.factored(axial)
    limit = rib.grade.column(slenderness, rib.plate_ratios)
    report.result("buckling_thrust", critical, units.force)
    report.result("buckling_slenderness", slenderness)
    report.result("amplification", amplification(bridge, forces.dead.thrust[0]))
    report.proportional_check(
        "rib_buckling", design_axial, units.force, per_effect=1 / rib.area, limit=limit, unit=units.stress
    )


def check_deflection(report: Report, bridge: Bridge) -> None:
    load, lines = bridge.live_load.without_impact, [sampled(bridge, row) for row in deflection_lines(bridge)]
    greatest, least = [load.greatest(line) for line in lines], [load.least(line) for line in lines]
    report.line("live_deflection_max", greatest, MM)
    report.line("live_deflection_min", least, MM)
    limit = bridge.way.span / bridge.code.values["arch_deflection_divisor"]
    report.deflection_check("deflection", max(map(abs, greatest + least)), limit)
