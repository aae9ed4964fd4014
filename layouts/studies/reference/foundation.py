"""INFWINK: a beam with free ends on an elastic foundation."""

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
    loads, places = (np.array(inputs[key], dtype=float) for key in ("load_values", "load_positions"))
    grid = np.linspace(0, beam.length, _POINTS)
    points = np.concatenate([grid, places])
    deflection, moment, shear = beam.response(loads, places, points)
    ahead = places - points[:, None]
    here = np.abs(ahead) <= LENGTH_TOLERANCE
    left = shear + (here & (ahead < 0)) @ loads
    right = (left - here @ loads)[_POINTS:]

    force, reach = float(np.abs(loads).sum()), min(beam.length, 1 / beam.wave_number)

    def effects(size: float, unit: float, **values: float | Array) -> None:
        for key, value in values.items():
            report_within(report, key, value, _ROUND_OFF * size, _CANCELS, unit)

    report.result("relative_length", beam.wave_number * beam.length)
    report.result("positions", grid)
    effects(
        force / (reach * beam.modulus),
        MM,
        deflection=deflection[:_POINTS],
        load_deflection=deflection[_POINTS:],
        greatest_deflection=deflection.max(),
        least_deflection=deflection.min(),
    )
    reaction = beam.modulus * deflection
    effects(force / reach, 1, ground_reaction=reaction[:_POINTS], greatest_reaction=reaction.max())
    effects(
        force / beam.wave_number,
        1,
        moment=moment[:_POINTS],
        load_moment=moment[_POINTS:],
        greatest_moment=moment.max(),
        least_moment=moment.min(),
    )
    effects(
        force,
        1,
        shear=left[:_POINTS],
        load_shear_left=left[_POINTS:],
        load_shear_right=right,
        greatest_shear=max(np.abs(left).max(), np.abs(right).max()),
    )
    report.check("continuity", 0.0, _CONTINUITY_LIMIT)
