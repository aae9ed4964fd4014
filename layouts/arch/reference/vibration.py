"""The frequencies and modes."""

from math import sqrt

import numpy as np

from xlgen.solvers.modes import Modes, lumped_modes
from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.reference.frequency import report_frequency_ratio
from xlgen_layouts.reference.plane_load import point_widths
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.reference.vertical_modes import (
    FAMILIES,
    MODE_COUNT,
    PLACES,
    report_modes,
    scaled_to_peak,
    tolerate_series,
)

_LUMPED = "the book lumps the mass at points"


def report_vibration(report: Report, inputs: Inputs, bridge: Bridge) -> None:
    modes = report_modes(report, bridge.for_shape, bridge.dead_load / GRAVITY)
    symmetric, antisymmetric = (float(modes[name].frequencies[0]) for name in FAMILIES)
    sideways = 14.25 * inputs["following_mass_share"] * (bridge.curve.rise / bridge.way.span) ** 2
    swaying = antisymmetric / sqrt(1 + sideways)
    report.result("mass", bridge.way.weight / GRAVITY, bridge.code.units.force)
    report.result("swaying_frequency", swaying)
    report.result("frequency", min(swaying, symmetric))
    report_frequency_ratio(report, inputs, min(swaying, symmetric))
    if bridge.form.is_hinged:
        tolerate_series(report, 1e-6, 1e-3, governs=symmetric < 1.001 * swaying)
    else:
        for name, exact in modes.items():
            _tolerate_lumping(report, bridge, name, exact)


def _tolerate_lumping(report: Report, bridge: Bridge, family: str, exact: Modes) -> None:
    """Twice what it costs this bridge to lump its mass at every other point of the lines."""
    model = bridge.for_shape
    masses = bridge.dead_load / GRAVITY * point_widths(2 * model.beam.lengths[::2])
    lumped = lumped_modes(model.influence.deflections[::2, ::2], masses, MODE_COUNT, FAMILIES[family])
    shapes = scaled_to_peak(lumped.shapes[:, model.main_nodes[0] // 2 :][:, : len(PLACES)])
    errors = 2 * np.abs(lumped.frequencies / exact.frequencies - 1)
    report.tolerate(errors.max(), _LUMPED, f"frequencies_{family}")
    report.tolerate(2 * np.abs(shapes - exact.shapes).max(), _LUMPED, f"modes_{family}")
    report.tolerate(errors[0], _LUMPED, "frequency", "frequency_ratio")
    if not FAMILIES[family]:
        report.tolerate(errors[0], _LUMPED, "swaying_frequency")
