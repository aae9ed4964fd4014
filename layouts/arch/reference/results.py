"""What is reported of one plane: its stiffnesses, influence lines and forces."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.arch.reference.forces import PlaneForces, side_line
from xlgen_layouts.reference.plane_load import MIDDLE, QUARTER
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import MM

_ROUND_OFF = 1e-12
_NEARLY_FUNICULAR = "the thrust cancels nearly all of the dead load's effect"
_LIST_FLOOR = 1e-3  # the size to which a list of zeros is held, in the book's unit


def report_properties(report: Report, bridge: Bridge) -> None:
    force = bridge.code.units.force
    report.result("dead_load", bridge.way.weight, force)
    report.result("rib_bending_stiffness", bridge.bending_rigidity(bridge.rib.section), force)
    report.result("rib_axial_stiffness", bridge.axial_rigidity(bridge.rib.section), force)
    report.result("beam_stiffness", bridge.beam_rigidity, force)
    report.result("rib_share", bridge.rib_share)
    report.result("thrust_flexibility", bridge.for_forces.whole_flexibility, 1 / force)


def deflection_lines(bridge: Bridge) -> Array:
    model = bridge.for_forces
    return model.influence.deflections[[model.main_nodes[QUARTER], model.main_nodes[MIDDLE]]]


def report_lines(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    thrusts = forces.lines.thrust[0]
    report.line("il_thrust", thrusts[bridge.for_forces.main_nodes])
    report.line("il_moment", forces.lines.moment)
    report.line("il_axial", forces.lines.axial)
    report.line("il_deflection", deflection_lines(bridge), 1 / bridge.code.units.force)
    if bridge.girder is not None:
        report.line("il_end_shear", forces.lines.shear[0])
    if bridge.form.has_side_spans:
        report.line("il_thrust_all", thrusts)
        report.line("il_side_moment", side_line(bridge))


def report_forces(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    force = bridge.code.units.force
    for case, live in forces.live.items():
        first = int(bridge.form.is_hinged and case != "full")
        report.line(f"live_moment_{case}", live.moment[first:], force)
        report.result(f"live_axial_{case}", live.axial[first:], force)
        report.result(f"live_thrust_{case}", live.thrust[first:], force)
    report.result("temperature_thrust", forces.warming.thrust[0], force)
    report.line("temperature_moments", forces.warming.moment, force)
    report.result("temperature_axials", forces.warming.axial, force)
    if forces.side is not None:
        report.line("side_moments", forces.side, force)
    _report_dead_load(report, bridge, forces)
    _report_dead_moments(report, bridge, forces.dead.moment)


def _report_dead_load(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    model, force, adjustment = bridge.for_forces, bridge.code.units.force, forces.adjustment
    crown = model.main_nodes[MIDDLE]
    lift, camber = (
        -model.unit_thrust.deflections[crown, 0],
        bridge.for_shape.under(bridge.dead_load).deflections[crown, 0],
    )
    report.result("dead_thrust", forces.dead_thrust, force)
    report.result("dead_axials", forces.dead.axial, force)
    report.result("adjustment_thrust", adjustment, force)
    report.result("adjustment_span", adjustment * model.whole_flexibility, MM)
    report.result("adjustment_rise", adjustment * lift, MM)
    report.result("camber", camber, MM)
    doubt = _ROUND_OFF * forces.dead_thrust
    keys = ("adjustment_thrust", "adjustment_span", "adjustment_rise")
    report.tolerate(abs(doubt / adjustment), _NEARLY_FUNICULAR, *keys)
    report.tolerate(abs(doubt * lift / camber), _NEARLY_FUNICULAR, "camber")


def _report_dead_moments(report: Report, bridge: Bridge, moments: Array) -> None:
    """A full adjustment leaves nothing but round-off, which goes with the moment of a simple beam."""
    force = bridge.code.units.force
    doubt, peak = _ROUND_OFF * bridge.dead_load * bridge.way.span**2 / 8, float(np.abs(moments).max())
    is_zero = peak < doubt
    report.line("dead_moments", np.zeros_like(moments) if is_zero else moments, force)
    report.tolerate(doubt / (_LIST_FLOOR * force if is_zero else peak), _NEARLY_FUNICULAR, "dead_moments")
