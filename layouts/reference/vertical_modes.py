"""The vertical modes of a suspension bridge or an arch."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.modes import Modes, beam_modes
from xlgen.solvers.thrust_beam import ThrustBeam
from xlgen_layouts.reference.report import Report

FAMILIES = {"symmetric": True, "antisymmetric": False}
MODE_COUNT = 3
PLACES = np.linspace(0.0, 0.5, 13)

_SERIES = "the book sums ten sine terms for a symmetric mode"


def vertical_modes(model: ThrustBeam, mass: float, is_symmetric: bool) -> Modes:
    modes = beam_modes(model, mass, PLACES, MODE_COUNT, is_symmetric)
    return modes._replace(shapes=scaled_to_peak(modes.shapes))


def scaled_to_peak(shapes: Array) -> Array:
    """The greatest amplitude is 1, and the point nearest the left end is positive."""
    return np.array([shape * np.sign(shape[1]) / np.abs(shape).max() for shape in shapes])


def report_modes(report: Report, model: ThrustBeam, mass: float) -> dict[str, Modes]:
    """Reports the symmetric and the antisymmetric modes, and returns them under those names."""
    families = {name: vertical_modes(model, mass, is_symmetric) for name, is_symmetric in FAMILIES.items()}
    for name, modes in families.items():
        report.result(f"frequencies_{name}", modes.frequencies)
        report.line(f"modes_{name}", modes.shapes)
    return families


def tolerate_series(report: Report, frequency: float, shape: float, *, governs: bool) -> None:
    """Allows for the book's truncated series, where the ends are hinged.

    `governs` tells whether the bridge's frequency may be that of a symmetric mode.
    """
    report.tolerate(frequency, _SERIES, "frequencies_symmetric")
    if governs:
        report.tolerate(frequency, _SERIES, "frequency", "frequency_ratio")
    report.tolerate(shape, _SERIES, "modes_symmetric")
