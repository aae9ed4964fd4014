"""The suspension books' second opinion: every reported result by finite elements, and the series term by term.

The bridge is analysed under its loads as they are. Load factors multiply the effects, in the checks alone.
"""

from xlgen.solution import Solution
from xlgen_layouts.reference.axial_members import report_members
from xlgen_layouts.reference.editions import read_code
from xlgen_layouts.reference.floor_report import report_floor
from xlgen_layouts.reference.plane_load import report_plane_load
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.suspension.reference.bridge import read_bridge
from xlgen_layouts.suspension.reference.cables import report_cable, report_hanger
from xlgen_layouts.suspension.reference.forces import plane_forces, report_forces
from xlgen_layouts.suspension.reference.lines import report_lines, report_properties
from xlgen_layouts.suspension.reference.nonlinear import report_nonlinear
from xlgen_layouts.suspension.reference.truss_checks import check_truss
from xlgen_layouts.suspension.reference.vibration import report_vibration
from xlgen_layouts.suspension.reference.weight import report_weights
from xlgen_layouts.suspension.reference.wind import report_wind, wind_on


def solve(kind: str, count: int | None, edition: str | None, inputs: Inputs) -> Solution:
    """`count` is the number of stringers. All is in the book's units."""
    if count is None or count < 2:
        raise ValueError(f"a suspension bridge needs a count of at least 2 stringers, not {count}")
    code = read_code(edition, inputs)
    bridge = read_bridge(code, {**inputs, "stringer_count": count})
    forces = plane_forces(bridge)
    wind = wind_on(bridge)

    report = Report()
    report_floor(report, inputs, code, bridge.suspended.floor)
    report_members(report, code, [bridge.chord, bridge.diagonal, bridge.lateral])
    report_plane_load(report, code.units, bridge.live_load)
    report_properties(report, bridge)
    report_weights(report, bridge)
    report_vibration(report, inputs, bridge)
    report_lines(report, bridge)
    report_forces(report, bridge, forces)
    report_cable(report, bridge, forces)
    report_hanger(report, bridge, forces)
    report_nonlinear(report, bridge)
    report_wind(report, bridge, wind)
    check_truss(report, bridge, forces, wind)
    return report.solution
