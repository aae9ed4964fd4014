"""Abutments and piers under partial factors, in the invented edition R2."""

import re
from math import atan, cos, radians, sin, sqrt

import pytest

import xlgen
from books import disagreements
from factors import deaf_to_all_factors
from xlgen.catalogue import parse_name

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("trial_editions")]
NAMES = [f"SUBST{form}R2" for form in ("AG", "AT", "AC", "PR", "PC", "PO")]
_DEAF = r"(along_|across_)?(un)?loaded_(dry|wet)_(eccentricity|sliding)"
"""Each is a ratio of two forces that rise alike. In an earthquake the seismic coefficient rises too."""
_UNLIKE_FACTORS = {
    "load_factor_earth": 1.3,
    "load_factor_water": 1.15,
    "load_factor_earthquake": 0.8,
    "combination_factor_permanent_dead": 0.9,
    "combination_factor_permanent_earth": 1.1,
    "combination_factor_earthquake_dead": 0.95,
    "combination_factor_earthquake_water": 1.07,
}
"""R2's own are alike, and would hide a factor that is taken from the wrong load or combination."""
_NO_ZEROS = {"vertical_coefficient": 0.1, "horizontal_along": 80, "horizontal_across": 60}


@pytest.mark.parametrize("name", NAMES)
def test_the_solver_agrees_when_no_two_factors_are_alike(name):
    keys = parse_name(name).lay_out().inputs.keyed
    given = {key: value for key, value in (_UNLIKE_FACTORS | _NO_ZEROS).items() if key in keys}
    assert disagreements(name, 2, given) == []


@pytest.mark.parametrize("name", NAMES)
def test_only_ratios_of_two_forces_ignore_the_factors(name):
    results = xlgen.calculate(name)
    checks = parse_name(name).lay_out().summary.lines
    unloaded = {key for key in checks if results[f"{key}_ratio"] < 1e-9}
    assert deaf_to_all_factors(name) - unloaded == {key for key in checks if re.fullmatch(_DEAF, key)} - unloaded


def test_a_pier_s_forces_by_hand():
    """The concrete is 24.5 × (6 × 6 × 1 + 2 × 2 × 5) = 1372 kN, and the soil 20 × 32 × 1 = 640 kN."""
    footing = {"footing_along": 6, "footing_across": 6, "footing_thickness": 1, "soil_cover": 1, "water_level": 2}
    column = {"stem_thickness": 2, "stem_width": 2, "stem_height": 5, "cap_height": 0}
    loads = {"dead_reaction": 3000, "live_reaction": 1000, "seismic_coefficient": 0.2, "soil_unit_weight": 20}
    factors = {"load_factor_water": 1.15, "load_factor_earthquake": 0.8}
    found = xlgen.calculate("SUBSTPRR2", footing | column | loads | factors)
    dead = 1.05 * (3000 + 1372 + 640)
    buoyancy = 1.15 * 10 * 36 * 2
    dry = [dead + 1.25 * 1000, dead, dead]
    assert found["along_vertical_force"] == pytest.approx(dry + [force - buoyancy for force in dry])
    assert found["along_horizontal_force"][2] == pytest.approx(0.8 * 0.2 * 1.05 * (3000 + 1372))


def test_an_abutment_s_thrust_by_hand():
    """The wall is 3.4 m high and 8.5 m wide. Its back is vertical, and smooth in an earthquake."""
    given = {"back_batter": 0, "friction_angle": 20, "soil_unit_weight": 20, "seismic_coefficient": 0.25}
    found = xlgen.calculate("SUBSTAGR2", given | {"load_factor_earth": 1.3, "load_factor_earthquake": 0.8})
    friction = radians(20)
    tilt = atan(0.8 * 0.25)
    root = sqrt(sin(friction) * sin(friction - tilt) / cos(tilt))
    seismic = cos(friction - tilt) ** 2 / (cos(tilt) * (1 + root)) ** 2
    soil = 20 * 3.4**2 / 2
    assert found["earth_thrust"][0] == pytest.approx(1.3 * found["pressure_normal"] * (soil + 10 * 3.4) * 8.5)
    assert found["earth_thrust"][2] == pytest.approx(1.3 * seismic * soil * 8.5)
