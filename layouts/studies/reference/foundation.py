"""INFWINK: a beam with free ends on an elastic foundation, by integrating its differential equation."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.winkler_beam import WinklerBeam
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.round_off import LENGTH_TOLERANCE
from xlgen_layouts.reference.units import MM
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.studies.reference.margins import report_within

_POINTS = 41
_CONTINUITY_LIMIT = 1e-6
_ROUND_OFF = 1e-11
_CANCELS = "the value is small beside the loads' separate effects, whose round-off it carries"


def report_foundation_beam(report: Report, inputs: Inputs) -> None:
    beam = WinklerBeam(inputs["length"], inputs["stiffness"], inputs["foundation_modulus"])
    loads = np.array(inputs["load_values"], dtype=float)
    load_positions = np.array(inputs["load_positions"], dtype=float)
    divisions = np.linspace(0, beam.length, _POINTS)
    points = np.concatenate([divisions, load_positions])
    deflection, moment, shear = beam.response(loads, load_positions, points)
    shear_left, shear_right = _shears_beside(shear, points, loads, load_positions)

    report.result("relative_length", beam.wave_number * beam.length)
    report.result("positions", divisions)
    force = float(np.abs(loads).sum())
    bearing_length = min(beam.length, 1 / beam.wave_number)
    _report_extremes(report, "deflection", deflection, force / (bearing_length * beam.modulus), MM)
    _report_reactions(report, beam.modulus * deflection, force / bearing_length)
    _report_extremes(report, "moment", moment, force / beam.wave_number)
    _report_shears(report, shear_left, shear_right, force)
    report.check("continuity", 0.0, _CONTINUITY_LIMIT)


def _shears_beside(shear: Array, points: Array, loads: Array, load_positions: Array) -> tuple[Array, Array]:
    """Returns the shear just left and just right of each point. A load within round-off of a point stands on it."""
    ahead = load_positions - points[:, None]
    on_the_point = np.abs(ahead) <= LENGTH_TOLERANCE
    counted_too_soon = on_the_point & (ahead < 0)
    left = shear + counted_too_soon @ loads
    return left, left - on_the_point @ loads


def _report_extremes(report: Report, name: str, values: Array, size: float, unit: float = 1) -> None:
    """`values` are those at the divisions, and then those under the loads."""
    _report(report, name, values[:_POINTS], size, unit)
    _report(report, f"load_{name}", values[_POINTS:], size, unit)
    _report(report, f"greatest_{name}", values.max(), size, unit)
    _report(report, f"least_{name}", values.min(), size, unit)


def _report_reactions(report: Report, reactions: Array, size: float) -> None:
    _report(report, "ground_reaction", reactions[:_POINTS], size)
    _report(report, "greatest_reaction", reactions.max(), size)


def _report_shears(report: Report, left: Array, right: Array, size: float) -> None:
    _report(report, "shear", left[:_POINTS], size)
    _report(report, "load_shear_left", left[_POINTS:], size)
    _report(report, "load_shear_right", right[_POINTS:], size)
    _report(report, "greatest_shear", max(np.abs(left).max(), np.abs(right[_POINTS:]).max()), size)


def _report(report: Report, key: str, value: float | Array, size: float, unit: float = 1) -> None:
    """`size` is the order of the loads' separate effects, which sets the round-off."""
    report_within(report, key, value, _ROUND_OFF * size, _CANCELS, unit)
