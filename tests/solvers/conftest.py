"""The bridge of the hand calculations, in any type and edition."""

import tomllib
from pathlib import Path

import pytest

from xlgen_layouts.truss.reference import solve

S31, EDITIONS = (
    tomllib.loads(Path(__file__).with_name(f"{name}_inputs.toml").read_text(encoding="utf-8"))
    for name in ("truss", "edition")
)
PLATES = ("flange_width", "flange_thickness", "web_height", "web_thickness")
ANGLES = {"angle_leg": 90, "angle_thickness": 10, "angle_holes": 1}
MILD_STEEL = {"T15": "SS39", "H14": "SM400"}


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
