"""Each edition's rules against hand calculations, on the five-panel Warren truss."""

from math import hypot, sqrt

import pytest
from pytest import approx

LOADED_WIDTH = 5.5 * 3.95 / 7.4 + 0.5 * 0.5 * 0.95 / 7.4


def exactly(value):
    return approx(value, rel=1e-11, abs=1e-11)


def test_t15_truss_load(solved):
    results, crowd = solved(edition="T15").results, 120 / 218
    trucks, roller = (6.25 + 4.45 + 3.55 + 1.75) / 7.4, (6.25 + 4.45) / 7.4
    assert results["truss_rear_load"] == exactly([4.5 * trucks, 4.2 * roller])
    assert results["truss_cleared_load"] == exactly([crowd * 1.35 * trucks, crowd * 1.35 * roller])
    facing_in = (1 + 20 / 108) * (4.5 + 1.5 * 45 / 48) - crowd * 1.35 * 3.75 * (1 - 3.75 / 96)
    facing_out = (1 + 20 / 108) * 4.5 - crowd * 1.35 * 0.75 * (1 - 0.75 / 96)
    assert facing_out > facing_in  # the front wheel weighs less than the crowd that it displaces
    assert results["reaction_live"] == exactly(crowd * 3 * 24 + trucks * facing_out)
    on_plateau = trucks * ((1 + 20 / 108) * 6 * 1.2 - crowd * 1.35 * (4.5 * 1.2 - 0.75**2 / 32))
    live = results["member_force_max"][4] - results["member_force_dead"][4]
    assert live == exactly(crowd * 3 * 34.56 + on_plateau)


def test_s14_floor(solved):
    solution = solved(edition="S14", roller_weight_class1=40)  # heavy enough to govern
    results, crowd, share = solution.results, 0.5 * (1 + 20 / 59.6), 1 + 0.05 / 1.8
    displaced = share * 1.375 * (9.6**2 / 8 - 2.8**2 / 4)
    wheels = share * 20 * (9.6 - 1.2) ** 2 / (4 * 9.6)
    uniform = (results["inner_stringer_dead_load"] + crowd * 1.8) * 9.6**2 / 8
    assert results["inner_stringer_moment"] == exactly(uniform + wheels - crowd * displaced)
    wheel = 12 + 8 * 6.6 / 9.6 - 0.5 * 1.375 * (7 - (2**2 + 5**2) / 19.2)
    sag = wheel * 2.825 * (3 * 7.4**2 - 4 * 2.825**2) / 24 + 4.8 * 6 * (8 * 7.4**3 - 4 * 7.4 * 6**2 + 6**3) / 384
    assert solution.checks["floor_beam_deflection"][0] == exactly(1000 * sag / (0.21 * results["floor_beam_inertia"]))


@pytest.mark.parametrize(
    ("edition", "wheel", "patch", "width"),
    [("T15", 4.5 * 1.3, 0.49, 0.6667 * 1.5 + 0.3), ("S14", 5.2 * (1 + 20 / 51.5), 0.6, 0.7 * 1.5 + 0.3)],
)
def test_slab_by_effective_width(solved, edition, wheel, patch, width):
    moment = solved(edition=edition, stringer_spacing=1.5).results["slab_span_moment"]
    assert moment == exactly(0.47 * 1.5**2 / 10 + 0.8 * wheel * (1.5 / 4 - patch / 8) / width)


def test_t15_steel(solved):
    checks = solved(edition="T15").checks
    assert checks["strut_compression"][1] == exactly(1500 * (1 - 0.0055 * 150))
    assert checks["floor_beam_bending"][1] == exactly(1100)
    assert solved(edition="T15", floor_beam_flange_width=180).checks["floor_beam_bending"][1] == exactly(1200 * 0.88)


def test_s31_width_factor(solved):
    assert solved(width_rule=2).results["loaded_width"] == exactly(0.99 * 3)


def test_h14_patch_of_ten_metres_on_the_published_truss(solved):
    pulls = [0, 0, 4.91429, 10.3742, 11.9975, 0, 7.80602, 2.02600, 5.68398, 4.06102]
    pushes = [9.35724, 13.1092, 0, 0, 0, 8.68972, 0, 5.43695, 1.52857, 3.44402]
    loads = [10 * (1 + 20 / 98)] * 5 + [12 * (1 + 20 / 98)] + [12 * (1 + 20 / 86)] * 4
    results = solved(edition="H14", uniform_load=0).results
    for key, sign, areas in (("member_force_max", 1, pulls), ("member_force_min", -1, pushes)):
        live = [sign * (total - dead) for total, dead in zip(results[key], results["member_force_dead"], strict=True)]
        expected = [LOADED_WIDTH * load * area for load, area in zip(loads, areas, strict=True)]
        assert live == approx(expected, rel=5e-6, abs=1e-9)


@pytest.mark.parametrize(("bridge_class", "factor"), [("A", 1), ("B", 9.6 / 32 + 7 / 8)])
def test_h14_floor_factor(solved, bridge_class, factor):
    results = solved(edition="H14", bridge_class=bridge_class).results
    live = 100 * factor * (1 + 0.85 / 1.8) * (1 + 20 / 59.6)
    assert results["inner_stringer_shear"] == exactly(4.8 * results["inner_stringer_dead_load"] + live)
    assert results["floor_beam_wheel_load"] == exactly(100)


def test_h2_slab_under_heavy_traffic(solved):
    solution = solved(edition="H2", heavy_vehicles=1000, stringer_count=3, stringer_spacing=2.6)
    results, checks = solution.results, solution.checks
    wheels = 0.8 * 9.6 * (0.12 * 2.6 + 0.07) * (1 + 0.1 / 12)
    assert results["slab_support_moment"] == exactly(0.49 * 2.6**2 / 8 + wheels)
    dead = 0.375 * 0.75**2 / 2 + 0.115 * 0.35**2 / 2 + 0.3 * 0.55
    assert results["slab_cantilever_moment"] == exactly(dead + 9.6 * 0.1 / 0.38)
    assert results["slab_distribution_moment"] == exactly(0.8 * 9.6 * 0.3)
    assert checks["slab_min_thickness"] == exactly((1.2 * 188, 150))
    assert checks["slab_cantilever_thickness"] == exactly((1.2 * 188, 200))


def test_h14_steel(solved):
    checks = solved(edition="H14", upper_flange_thickness=[8, 8], floor_beam_flange_thickness=12).checks
    inertia = (40 * 31.6**3 - 38 * 30**3) / 12
    slenderness = hypot(960, 75) / sqrt(inertia / 124)
    assert checks["upper_1_compression"][1] == exactly((140 - 0.82 * (slenderness - 18)) * 210000 / 47.5**2 / 140)
    assert checks["floor_beam_bending"][1] == exactly(140 - 1.2 * (sqrt(3 + 100 / 72) * 6 - 9))
    assert checks["floor_beam_deflection"][1] == exactly(3.7)
    assert checks["slab_min_thickness"][0] == exactly(1.1 * 164)
    thin = solved(edition="H14", floor_beam_flange_thickness=10).checks
    assert thin["floor_beam_bending"][1] == exactly(23000 / 14.5**2)
    assert solved(3, edition="H14").checks["inner_stringer_deflection"][1] == exactly(16**2 / 20)


@pytest.mark.parametrize("thickness", range(8, 14))
def test_an_outstand_exactly_on_the_plateau_is_not_reduced(solved, thickness):
    flange = {"inner_stringer_flange_thickness": thickness, "inner_stringer_flange_width": 26 * thickness + 10}
    checks = solved(edition="H14", outstand_plateau_ss400=13, **flange).checks
    assert checks["inner_stringer_bending"][1] == exactly(140)


@pytest.mark.parametrize(
    ("edition", "upper", "lower"),
    [
        ("T15", [0.2, 0.2], [0.4, 0.4]),
        ("S39", [0.3, 0.36], [0.6, 0.72]),
        ("H14", [3, 2.5 * sqrt(3.2)], [6, 3 * 1.09 + 2.5 * sqrt(3.2)]),
    ],
)
def test_wind(solved, edition, upper, lower):
    results = solved(edition=edition).results
    assert results["lateral_load_upper"][:2] == exactly(upper)
    assert results["lateral_load_lower"][:2] == exactly(lower)
