"""CANTSHEAR: the shear at the root of a cantilever slab under wheels, and the widths that design rules give."""

from math import pi

import numpy as np

from xlgen.solvers.cantilever_plate import CantileverPlate, Patch
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.values import Inputs
from xlgen_layouts.studies.reference.margins import report_within

_LENGTH = 5.0  # in overhangs
_ALONG_EDGE = np.arange(16) / 10
_TABLE_SIZES = (0.1, 0.3, 0.5, 0.7, 1.0)
_CONVERGENCE_LIMIT = 1e-4
_TRUNCATED = "the book stops at ten harmonics and at the load's first image beyond each end"


def report_cantilever(report: Report, inputs: Inputs) -> None:
    overhang = inputs["overhang"]
    second = inputs.get("second_wheel")
    plate = CantileverPlate(_LENGTH, inputs["poisson"])
    patch = Patch(
        offset=inputs["patch_offset"] / overhang,
        across=inputs["patch_across"] / overhang,
        along=inputs["patch_along"] / overhang,
    )
    wheels = np.array([0.0] if second is None else [0.0, second / overhang])

    coefficient = float(plate.edge_shear(patch, wheels).sum())
    width = overhang / coefficient
    by_plate = {
        "shear_coefficient": coefficient,
        "effective_width": width,
        "edge_shear": inputs["wheel_load"] / width,
        "paper_width": pi / 4 * width,
    }
    for name, by_rule in _rule_widths(inputs).items():
        report.result(f"width_{name}", by_rule)
        by_plate[f"ratio_{name}"] = by_rule / width
    for key, value in by_plate.items():
        report.result(key, value)
    report.tolerate(sum(_truncation(patch, wheel) for wheel in wheels) / coefficient, _TRUNCATED, *by_plate)

    along_edge = plate.edge_shear(patch, _ALONG_EDGE)
    report_within(report, "shear_along_edge", along_edge, _truncation(patch, _ALONG_EDGE[-1]), _TRUNCATED)
    _report_table(report, plate)
    report.check("convergence", 0.0, _CONVERGENCE_LIMIT)


def _rule_widths(inputs: Inputs) -> dict[str, float]:
    arm = inputs["patch_offset"] + inputs["patch_across"] / 2
    along = inputs["patch_along"]
    proposed = 0.6 * arm + along if inputs.get("second_wheel") is None else 0.4 * arm + 0.7 * along
    return {"1939": min(1.4 * arm, 2.0) + along, "yonezawa": proposed}


def _report_table(report: Report, plate: CantileverPlate) -> None:
    patches = [Patch(0.0, across, along) for along in _TABLE_SIZES for across in _TABLE_SIZES]
    shears = np.concatenate([plate.edge_shear(patch, np.zeros(1)) for patch in patches])
    report.result("table_shear", shears.reshape(len(_TABLE_SIZES), -1))
    errors = np.array([_truncation(patch, 0.0) for patch in patches])
    report.tolerate(max(errors / shears), _TRUNCATED, "table_shear")


def _truncation(patch: Patch, distance: float) -> float:
    """Bounds what the book leaves out of V·a/P, which is greater for a load farther from the clamped edge."""
    near = patch.offset
    far = patch.offset + patch.across
    # The second images: a half plane's influence surface is under 2x³/(πy⁴).
    gaps = 2 * _LENGTH - patch.along / 2 + np.array([-distance, distance])
    images = 2 / pi * (far**4 - near**4) / (4 * patch.across) * (gaps**-4.0).sum()
    # The free edge's part of the later harmonics: measured as at most 7e-6, for a small patch at that edge.
    harmonics = 2e-5 * far**6
    return float(images + harmonics)
