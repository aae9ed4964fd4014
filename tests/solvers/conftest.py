"""The truss and the girder bridge of the hand calculations, in any type and edition."""

import tomllib
from pathlib import Path

import pytest

from xlgen_layouts.girder.reference import solve as solve_girders
from xlgen_layouts.truss.reference import solve

S31, EDITIONS, GIRDERS = (
    tomllib.loads(Path(__file__).with_name(f"{name}_inputs.toml").read_text(encoding="utf-8"))
    for name in ("truss", "edition", "girder")
)
PLATES = ("flange_width", "flange_thickness", "web_height", "web_thickness")
ANGLES = {"angle_leg": 90, "angle_thickness": 10, "angle_holes": 1}
MILD_STEEL = {"T15": "SS39", "H14": "SM400"}
GIRDER_PLATES = ("top_width", "top_thickness", "web_height", "web_thickness", "bottom_width", "bottom_thickness")
TRUSS_ONLY = (
    "front_wheel",
    "web_impact_factor",
    "reversal_factor",
    "leeward_factor",
    "plate_ratio_max",
    "plate_ratio_max_ss400",
    "held_plate_plateau_ss400",
    "truss_deflection_divisor",
)


def sections(kind, count, steel):
    def section(prefix, shape, plates, number=None):
        values = dict(zip(PLATES, plates, strict=True)) | (ANGLES if kind == "TRWV" else {})
        values |= {"shape": shape, "steel": steel, "flange_holes": 2, "web_holes": 1, "corrosion": 0}
        return {f"{prefix}_{name}": value if number is None else [value] * number for name, value in values.items()}

    uppers, lowers = (count // 2, (count + 1) // 2) if kind in ("TRWA", "TRWS") else (count - 1, count)
    given = section("floor_beam", "H", (300, 20, 1000, 10))
    for prefix in ("outer_stringer", "inner_stringer", "portal"):
        given |= section(prefix, "H", (200, 20, 600, 10))
    for prefix in ("upper_lateral", "lower_lateral", "strut"):
        given |= section(prefix, "H", (200, 10, 200, 10))
    for prefix in ("diagonal", "vertical"):
        given |= section(prefix, "H", (300, 20, 360, 10), count)
    given |= section("upper", "PI" if kind == "TRWV" else "BOX", (400, 10, 300, 10), uppers)
    return given | section("lower", "II" if kind == "TRWV" else "BOX", (400, 10, 300, 10), lowers)


@pytest.fixture
def solved():
    def solve_with(count=5, kind="TRWA", edition="S31", **changes):
        given = S31 | EDITIONS.get(edition, {}) | sections(kind, count, MILD_STEEL.get(edition, "SS41"))
        return solve(kind, count, edition, given | {"measured_frequency": None} | changes)

    return solve_with


def girder_sections(kind, steel):
    def member(prefix, values):
        return {f"{prefix}_{name}": value for name, value in (values | {"steel": steel, "corrosion": 0}).items()}

    def symmetric(*plates):
        return dict(zip(PLATES, plates, strict=True)) | ANGLES | {"flange_holes": 2}

    given = member("cross_beam", symmetric(300, 20, 1000, 10)) | {"bearing_stiffener_steel": steel}
    for prefix in ("sway_chord", "sway_diagonal", "lateral"):
        given |= member(prefix, {"area": 19, "radius": 2.5, "leg": 100, "thickness": 10, "connection": "SINGLE"})
    for place, thickness in (("girder", 30), ("end", 20), ("support", 30)):
        welded = dict(zip(GIRDER_PLATES, (300, thickness, 1500, 10, 400, thickness), strict=True))
        for girder in ("edge", "inner"):
            given |= member(f"{girder}_{place}", symmetric(400, thickness, 1500, 10) if kind == "SGNR" else welded)
    return given


@pytest.fixture
def girders():
    def solve_with(count=3, kind="SGNC", edition="S31", span_count=1, **changes):
        given = S31 | EDITIONS.get(edition, {}) | GIRDERS["bridge"] | GIRDERS["code"] | GIRDERS.get(edition, {})
        given = {key: value for key, value in given.items() if key not in TRUSS_ONLY}
        given |= girder_sections(kind, MILD_STEEL.get(edition, "SS41"))
        return solve_girders(kind, count, edition, given | {"measured_frequency": None} | changes, spans=span_count)

    return solve_with
