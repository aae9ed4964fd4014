"""The frequencies and modes."""

from math import sqrt

from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.reference.frequency import report_frequency_ratio
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.reference.vertical_modes import (
    FAMILIES,
    report_modes,
)

_HALVED = "the book finds each root by halving"


def report_vibration(report: Report, inputs: Inputs, bridge: Bridge) -> None:
    modes = report_modes(report, bridge.for_shape, bridge.dead_load / GRAVITY)
    symmetric, antisymmetric = (float(modes[name].frequencies[0]) for name in FAMILIES)
    sideways = 14.25 * inputs["following_mass_share"] * (bridge.curve.rise / bridge.way.span) ** 2
    swaying = antisymmetric / sqrt(1 + sideways)
    report.result("mass", bridge.way.weight / GRAVITY, bridge.code.units.force)
    report.result("swaying_frequency", swaying)
    report.result("frequency", min(swaying, symmetric))
    report_frequency_ratio(report, inputs, min(swaying, symmetric))
    report.tolerate(2e-5, _HALVED, "frequency", "frequency_ratio", "frequencies_symmetric")
    report.tolerate(1e-3, _HALVED, "modes_symmetric")
    if not bridge.form.is_hinged:
        report.tolerate(2e-5, _HALVED, "swaying_frequency", "frequencies_antisymmetric")
        report.tolerate(1e-3, _HALVED, "modes_antisymmetric")
