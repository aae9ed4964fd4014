"""The vertical frequencies and modes."""

from xlgen_layouts.reference.frequency import report_frequency_ratio
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.reference.vertical_modes import report_modes, tolerate_series
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge
from xlgen_layouts.suspension.reference.series import report_mode_series


def report_vibration(report: Report, inputs: Inputs, bridge: SuspensionBridge) -> None:
    mass = bridge.weight / GRAVITY
    modes = report_modes(report, bridge.linear, mass)
    lowest = min(float(each.frequencies[0]) for each in modes.values())
    report.result("mass", mass, bridge.code.units.force)
    report.result("frequency", lowest)
    report_frequency_ratio(report, inputs, lowest)
    # A flexible girder's higher sine terms count for more. The errors reach 5e-6 and 2e-3 for a bare cable.
    is_flexible = bridge.stiffness_parameter >= 10
    on_frequencies = 1e-5 if is_flexible else 1e-6
    on_shapes = 4e-3 if is_flexible else 1e-3
    tolerate_series(report, on_frequencies, on_shapes, governs=modes["symmetric"].frequencies[0] < 1.001 * lowest)
    report_mode_series(report, bridge)
