"""The concrete reference against hand calculations, under a deck of 6.8 m."""

import tomllib
from math import exp, hypot, log, pi, sqrt
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from xlgen.solvers.torsion import rectangle_constant
from xlgen_layouts.concrete.reference import solve

S31, EDITIONS, GIVEN = (
    tomllib.loads(Path(__file__).with_name(f"{name}_inputs.toml").read_text(encoding="utf-8"))
    for name in ("truss", "edition", "concrete")
)
COUNTS = {"PCPOST": 4, "JISZ": 20, "JISBX": 9, "JISTX": 9, "RCTGD": 4, "RCBAN": None}
CASES = [(kind, edition) for kind in COUNTS for edition in ("S31", "S39", "H2", "H14")]
CASES += [(kind, edition) for kind in ("RCTGD", "RCBAN") for edition in ("T15", "S14")]


def exactly(value):
    return approx(value, rel=1e-11, abs=1e-11)


def solved(kind, edition="S31", count=None, **changes):
    graded = {f"{name}_{grade}": value for name, row in GIVEN["graded"].items() for grade, value in row.items()}
    own = (GIVEN["pretensioned"] if kind.startswith("JIS") else {}) | GIVEN[kind]
    stresses = GIVEN["stresses"] | graded | {"concrete_strength": own.get("concrete_strength", 210)}
    given = S31 | EDITIONS.get(edition, {}) | GIVEN["bridge"] | GIVEN["code"] | own
    given |= {key: value / (10 if edition == "H14" else 1) for key, value in stresses.items()}
    unused = ["steel_unit_weight"] + ([] if kind.startswith("RC") else ["modular_ratio", "steel_modulus"])
    unused += [] if kind in ("PCPOST", "RCTGD") else ["slab_thickness", "haunch_height"]
    given = {key: value for key, value in given.items() if key not in unused}
    optional = {"measured_frequency": None, "effective_prestress": None}
    return solve(kind, count or COUNTS[kind], edition, given | optional | changes)


def girder(results):
    """Area, inertia, and the centroid's height under a top at 130 cm."""
    return results["girder_area"], results["girder_inertia"], 130 - results["girder_axis"]


@pytest.mark.parametrize(("kind", "edition"), CASES)
def test_every_kind_solves_in_every_edition(kind, edition):
    solution = solved(kind, edition)
    assert all(np.isfinite(value).all() for value in solution.results.values() if value != "-")
    assert all(limit > 0 for _, limit in solution.checks.values())
    for key, factor in solution.live_load_factors.items():
        assert (factor >= 1) == (solution.checks[key][0] <= solution.checks[key][1]), key


@pytest.mark.parametrize(("kind", "count"), [("PCBOX", 4), ("PCPOST", 2), ("JISZ", None)])
def test_an_unknown_kind_or_count_is_refused(kind, count):
    with pytest.raises(ValueError, match=kind):
        solve(kind, count, "S31", {})


@pytest.mark.parametrize(("strength", "modulus"), [(180, 220000), (350, 295000), (700, 350000)])
def test_graded_modulus(strength, modulus):
    assert solved("RCBAN", concrete_strength=strength).results["concrete_modulus"] == exactly(modulus)


def test_torsion_constant_of_a_rectangle():
    assert [rectangle_constant(1, 1), rectangle_constant(2, 1) / 2] == approx([0.1405770, 0.2286817], abs=1e-7)


def test_hollow_girder():
    results = solved("JISTX", bottom_width=640, floor_thickness=120).results
    inertia = 64 * 50**3 / 12 - 40 * 26**3 / 12 + 4 * (5**4 / 36 + 12.5 * (13 - 5 / 3) ** 2)
    assert results["girder_area"] == exactly(64 * 50 - 40 * 26 + 50)
    assert results["girder_inertia"] == exactly(inertia)
    assert results["girder_first_moment"] == exactly(64 * 25**2 / 2 - 40 * 13**2 / 2 + 25 * (13 - 5 / 3))
    assert results["girder_full_inertia"] == exactly(inertia + 28 / 33 * 11 * 50**3 / 12)
    assert results["girder_torsion_constant"] == exactly(4 * (52 * 38) ** 2 * 12 / 180)
    structure = 2.5 * 9 * (0.75 * 0.5 - 0.099 + 3 * 0.2 * 0.099 / 10)
    assert results["dead_load"] == exactly(structure + 0.115 * 6 + 0.6)


def test_plate_of_solid_girders():
    results = solved("JISBX").results
    along, across = 330000 * results["girder_full_inertia"] / 75, 0.5 * 280000 * 50**3 / 12
    assert results["theta"] == exactly(0.3375 * (along / across) ** 0.25)
    assert results["torsion"] == exactly(2 / 2.3 * sqrt(across / along))


def test_cross_beams_weigh_on_the_shear_until_they_are_passed():
    bare, loaded = (
        solved("PCPOST", cross_beam_count=count, railing_weight=0, curb_height=0, pavement_thickness=0)
        for count in (0, 3)
    )
    gain = np.subtract(loaded.results["inner_dead_shears"], bare.results["inner_dead_shears"])
    assert gain == exactly([1.5 * 2.5 * 0.2 * 0.72 * 1.54] * 2)


def test_lane_and_truck_loads():
    results = solved("RCBAN").results
    width, wheels = max(results["each_loaded_width"]), max(results["each_wheel_lines"])
    assert results["strip_lane_moments"][2] == exactly(width * (5 * 1.5 + 0.35 * 4.5) * (1 + 7 / 26))
    assert results["strip_truck_moments"][1] == exactly(wheels * (8 * 1.125 + 2 * 0.125) * (1 + 20 / 56))
    assert min(results["each_shear_wheel_lines"]) >= 2 / 2.75 - 1e-12
    rigidity = 2350000 * 0.45**3 / 12
    at_midspan = max(wheels * 8, width * (5 + 0.35 * 6 * 5 / 8))
    assert results["strip_live_deflection"] == exactly(1000 * at_midspan * 6**3 / 48 / rigidity)


def test_the_axle_of_h14_loads_only_short_spans():
    short, long = (solved("RCTGD", "H14", span=span).results for span in (12, 15))
    wheels = short["each_wheel_lines"][0]
    assert short["edge_truck_moments"][2] == exactly(wheels * 100 * 3 * 1.25 * (1 + 20 / 62))
    assert long["edge_truck_moments"] == [0, 0, 0]


@pytest.mark.parametrize("slip", [0, 1, 12])
def test_friction_and_set(slip):
    friction, stretch = 0.3 * 8 * 0.57 / 24**2 + 0.004, 2e6 * slip / 1000 / 12000
    reach = -log(1 - sqrt(stretch * friction)) / friction
    start = exp(-2 * friction * reach)
    if reach > 12:
        start = (1 - exp(-12 * friction) - stretch * friction) / (exp(12 * friction) - 1)
    expected = [12000 * min(exp(-friction * x), start * exp(friction * x)) for x in (0.65, 6, 12)]
    assert solved("PCPOST", anchor_slip=slip).results["anchored_stresses"] == exactly(expected)


def test_losses_at_midspan():
    results = solved("PCPOST", railing_weight=0, curb_height=0, pavement_thickness=0).results
    area, inertia, centroid = girder(results)
    arm, at_transfer, in_service = centroid - 13, 2e6 / 295000 / 2, 2e6 / 310000
    per_stress, by_weight = 23 * (1 / area + arm**2 / inertia), 0.0025 * area * 2400**2 / 8 * arm / inertia
    initial = (results["anchored_stresses"][2] + at_transfer * by_weight) / (1 + at_transfer * per_stress)
    assert results["calculated_transfer_stresses"][2] == exactly(initial)
    sustained = per_stress * initial - 1e5 * results["edge_dead_moments"][2] * arm / inertia
    loss = (in_service * 2 * sustained + 400) / (1 + in_service * per_stress * 2)
    assert results["edge_calculated_effective_stresses"][2] == exactly(0.95 * initial - loss)


def test_a_given_prestress():
    solution = solved("PCPOST", effective_prestress=200)
    results, (area, inertia, centroid) = solution.results, girder(solution.results)
    assert results["transfer_forces"] == exactly([200 / 0.85] * 3)
    assert solution.checks["edge_mid_dead_tension"][1] == exactly(
        2e5 * (1 / area + (centroid - 13) * centroid / inertia)
    )
    camber = 2e5 * 2400**2 * ((centroid - 70) / 8 + 5 * 57 / 48) / (310000 * inertia)
    assert results["edge_prestress_deflection"] == exactly(-10 * camber)
    shear = results["edge_dead_shears"][1] + results["edge_live_shears"][1] - 200 * 2 * 0.57 / 24
    stress = 1000 * shear * results["girder_first_moment"] / (16 * inertia)
    assert solution.checks["edge_quarter_service_diagonal"] == exactly((hypot(1e5 / area, stress) - 1e5 / area, 20))


def test_ultimate_moment_with_the_tendons_on_their_plateau():
    solution, tension = solved("PCPOST"), 23 * 0.93 * 16500
    block = tension / (0.85 * 400 * (120 + 0.75 * 50))
    assert solution.results["inner_ultimate_axes"][1] == exactly(block / 0.8)
    assert solution.checks["inner_mid_ultimate"][1] == exactly(tension * (117 - block / 2) / 1e5)


def test_prestress_in_the_deck():
    solution, force = solved("PCPOST"), 2 * 2.36 * 8000
    by_moment = 1e5 * solution.results["slab_support_moment"] / (100 * 28**2 / 6)
    assert solution.checks["slab_support_tension"] == exactly((by_moment, force / 2800 * (1 + 6 * 5 / 28)))


def test_cracked_t_section_and_its_shear():
    solution, bars = solved("RCTGD"), 12 * pi * 2.5**2 / 4
    linear, constant = 130 * 15 + 15 * bars, 130 * 15**2 / 2 + 15 * bars * 100
    axis = (sqrt(linear**2 + 80 * constant) - linear) / 40
    assert solution.results["inner_neutral_axes"][1] == exactly(axis)
    inertia = 170 * axis**3 / 3 - 130 * (axis - 15) ** 3 / 3 + 15 * bars * (100 - axis) ** 2
    lever_arm = inertia / (15 * bars * (100 - axis))
    assert solution.checks["inner_bend_shear"][1] == exactly(6 * 40 * lever_arm / 1000)
    late = solved("RCTGD", "H2").checks["inner_bend_shear"][1]
    assert late == exactly((3.6 * 4000 + 1400 * 2 * pi * 1.3**2 / 4 / 30 * 100 / 1.15) / 1000)
    ultimate = solved("RCTGD", "H2").checks["inner_bend_ultimate_shear"][1]
    assert ultimate == exactly((3.6 * 4000 + 3000 * 2 * pi * 1.3**2 / 4 / 30 * 100 / 1.15) / 1000)


def test_ultimate_moment_of_a_t_beam_whose_bars_yield():
    tension = 12 * pi * 2.5**2 / 4 * 3000
    block = tension / (0.85 * 210 * 170)
    assert solved("RCTGD", "H2").checks["inner_mid_ultimate"][1] == exactly(tension * (100 - block / 2) / 1e5)
    assert "inner_mid_ultimate" not in solved("RCTGD", "S39").checks


def test_strands_that_are_not_yet_anchored_raise_the_diagonal_tension():
    short, shorter, long = (
        solved("JISTX", "H2", transfer_length=length).checks["girder_end_service_diagonal"][0]
        for length in (0.2, 0.1, 1.5)
    )
    assert short == shorter < long


def test_bent_bars_of_a_slab():
    solution, bars = solved("RCBAN", "H2"), 8 * pi * 2.5**2 / 4
    by_bars = sqrt(2) * 1400 * 0.4 * bars / 150 * 40 / 1.15
    assert solution.checks["strip_end_shear"][1] == exactly((3.6 * 4000 + by_bars) / 1000)


def test_frequencies_of_a_slab():
    results, wave = solved("RCBAN").results, pi / 6
    rigidity, torsional = 2350000 * 6.8 * 0.45**3 / 12, 2350000 / 2.3 * 6.8 * 0.45**3 / 3
    assert results["frequency"] == exactly(wave**2 * sqrt(rigidity * 9.80665 / (7.65 + 0.69 + 0.6)) / (2 * pi))
    rotary = (7.65 * 6.8**2 / 12 + 0.69 * 3 + 0.6 * 3.2**2) / 9.80665
    restoring = torsional * wave**2 + rigidity * 6.8**2 / 12 * wave**4
    assert results["torsional_frequency"] == exactly(sqrt(restoring / rotary) / (2 * pi))
