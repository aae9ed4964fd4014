"""The weight of the stiffening trusses, their bracing, the hangers and the cables."""

from xlgen_layouts.reference.report import Report
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge
from xlgen_layouts.suspension.reference.cables import hanger_lengths


def report_weights(report: Report, bridge: SuspensionBridge) -> None:
    suspended = bridge.suspended
    steel = bridge.code.materials.steel_unit_weight
    truss_panel = sum(2 * member.length * member.section.weight for member in (bridge.chord, bridge.diagonal))
    braced_panel = 2 * bridge.lateral_length * bridge.lateral.section.weight
    hangers = 2 * steel * bridge.hanger_area * float(hanger_lengths(bridge).sum())
    panels = suspended.panels * (2 * truss_panel + bridge.lateral_planes * braced_panel)
    suspended.report_steel_weight(report, panels + hangers)
    cables = 2 * steel * bridge.cable.area * bridge.cable.secant_integral(1)
    report.result("cable_weight", cables, bridge.code.units.force)
