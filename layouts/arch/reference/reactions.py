"""The reactions of one plane, from the shears of the beam elements."""

from dataclasses import replace

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.thrust_beam import ThrustResponse
from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.arch.reference.forces import PlaneForces, sampled
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.traffic import Action


def report_reactions(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    model, load, force = bridge.for_forces, bridge.live_load, bridge.code.units.force
    pier = model.main_nodes[0]
    on_side_span = (np.arange(len(model.beam.lengths) + 1) < pier).astype(float)
    end_line, line = _vertical(bridge, model.influence, on_side_span)
    (end_dead,), (dead,) = _vertical(bridge, forces.dead_response, np.array([bridge.dead_load * bridge.side_span]))
    (end_warm,), (warm,) = _vertical(bridge, forces.warm_response, np.zeros(1))
    span, impact = bridge.way.span, bridge.code.traffic.impact
    over_pier = replace(load, impact=impact((span + bridge.side_span) / 2)) if pier else load
    live = over_pier.greatest(sampled(bridge, line), Action.SHEAR)
    report.result("reaction_dead", dead, force)
    report.result("reaction_live", live, force)
    report.result("reaction_total", dead + live + abs(warm), force)
    thrust = forces.dead.thrust[0] + forces.live["full"].thrust[0] + forces.warming.thrust[0]
    report.result("greatest_thrust", thrust, force)
    if bridge.form.is_fixed:
        lasting, warming = forces.dead.moment[0], abs(forces.warming.moment[0])
        report.result("fixing_moment_max", lasting + forces.live["max"].moment[0] + warming, force)
        report.result("fixing_moment_min", lasting + forces.live["min"].moment[0] - warming, force)
    if bridge.form.has_side_spans:
        least = load.least(sampled(bridge, end_line), Action.SHEAR)
        report.line("il_reaction", [end_line, line])
        most = replace(load, impact=impact(bridge.side_span)).greatest(sampled(bridge, end_line), Action.SHEAR)
        report.result("end_reaction_live_max", most, force)
        report.result("end_reaction_live_min", least, force)
        report.result("end_reaction_max", end_dead + most + abs(end_warm), force)
        report.result("end_reaction_min", end_dead + least - abs(end_warm), force)


def _vertical(bridge: Bridge, response: ThrustResponse, on_side_span: Array) -> tuple[Array, Array]:
    """At the left end and at the left springing. The springing also takes the thrust's vertical part."""
    pier = bridge.for_forces.main_nodes[0]
    from_arch = response.shears[pier] + response.thrusts * bridge.curve.slope(np.zeros(1))
    return response.shears[0], from_arch + (on_side_span - response.shears[0] if pier else 0.0)
