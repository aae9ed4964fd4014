"""The bridge's stiffness: its deflection under live load, and its first frequency."""

from collections.abc import Collection

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.reference.frequency import report_frequency_ratio
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY, MM
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.truss.reference.bridge import TrussBridge
from xlgen_layouts.truss.reference.truss import WEB


def report_deflection(report: Report, bridge: TrussBridge) -> None:
    truss = bridge.truss
    deflection = bridge.live_load.effect_centred(_deflection_line(bridge), truss.panel_points[truss.middle_node])
    report.result("truss_deflection", deflection, MM)
    report.deflection_check("truss_deflection", deflection, bridge.code.steel.truss_deflection_limit(truss.span))


def report_frequency(report: Report, inputs: Inputs, bridge: TrussBridge) -> None:
    frequency = _report_equivalent_beam(report, bridge, "", inextensible=())
    _report_equivalent_beam(report, bridge, "_chords", inextensible=WEB)
    report_frequency_ratio(report, inputs, frequency)


def _deflection_line(bridge: TrussBridge, inextensible: Collection[str] = ()) -> InfluenceLine:
    """Returns the influence line of the downward deflection of one truss, at its middle lower panel point."""
    response = bridge.truss.unit_responses(bridge.code.materials.steel_modulus, inextensible)
    return -InfluenceLine(bridge.truss.panel_points, response.displacements[bridge.truss.middle_node, 1].tolist())


def _report_equivalent_beam(report: Report, bridge: TrussBridge, suffix: str, inextensible: Collection[str]) -> float:
    """Reports the uniform beam that sags as the two trusses do under a uniform load, and returns its frequency."""
    truss = bridge.truss
    beam = SimpleBeam(truss.span)
    sag_of_both = _deflection_line(bridge, inextensible).total_area() / 2
    stiffness = beam.deflection(truss.panel_points[truss.middle_node], 1.0, uniform=1.0) / sag_of_both
    frequency = beam.frequency(stiffness, bridge.weight / GRAVITY)
    report.result(f"bending_stiffness{suffix}", stiffness, bridge.code.units.force)
    report.result(f"frequency{suffix}", frequency)
    return frequency
