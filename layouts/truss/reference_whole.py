"""The bridge as a whole: the weight of its steel, its stiffness and its first frequency."""

from collections.abc import Collection

from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.code import Inputs
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.truss.reference_bridge import DIAGONAL, Bridge
from xlgen_layouts.truss.reference_laterals import lateral_systems
from xlgen_layouts.truss.reference_main import deflection_line


def report_steel_weight(report: Report, inputs: Inputs, bridge: Bridge) -> None:
    force = bridge.code.units.force
    floor = bridge.floor.steel_weight(bridge.truss.panels)
    trusses = inputs["truss_detail_factor"] * _bare_truss_weight(bridge)
    assumed = (bridge.assumed_floor_steel + bridge.assumed_truss_steel) * bridge.truss.span
    report.result("floor_steel_weight", floor, force)
    report.result("truss_steel_weight", trusses, force)
    report.result("steel_weight", floor + trusses, force)
    report.result("steel_weight_ratio", (floor + trusses) / assumed)


def report_frequency(report: Report, inputs: Inputs, bridge: Bridge) -> None:
    frequency = _report_equivalent_beam(report, bridge, "", inextensible=())
    _report_equivalent_beam(report, bridge, "_chords", inextensible=[DIAGONAL])
    measured = inputs["measured_frequency"]
    if measured is None:
        report.text("frequency_ratio", "-")
    else:
        report.result("frequency_ratio", measured / frequency)


def _bare_truss_weight(bridge: Bridge) -> float:
    """Both trusses and all that braces them."""
    truss, bracing = bridge.truss, bridge.bracing
    upper, lower = lateral_systems(bridge)
    one_truss = sum(truss.length(member) * member.section.weight for member in truss.members)
    laterals = sum(2 * system.panels * system.diagonal_length * system.section.weight for system in (upper, lower))
    across = [bracing.portal, *[bracing.strut] * (upper.panels - 1), bracing.portal]
    return 2 * one_truss + laterals + bridge.truss_spacing * sum(section.weight for section in across)


def _report_equivalent_beam(report: Report, bridge: Bridge, suffix: str, inextensible: Collection[str]) -> float:
    """Reports the uniform beam that sags as the two trusses do under a uniform load, and returns its frequency."""
    truss, beam = bridge.truss, SimpleBeam(bridge.truss.span)
    sag_of_both = deflection_line(bridge, inextensible).total_area() / 2
    stiffness = beam.deflection(truss.panel_points[truss.middle_node], 1.0, uniform=1.0) / sag_of_both
    frequency = beam.frequency(stiffness, bridge.weight / GRAVITY)
    report.result(f"bending_stiffness{suffix}", stiffness, bridge.code.units.force)
    report.result(f"frequency{suffix}", frequency)
    return frequency
