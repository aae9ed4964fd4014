"""The Warren-truss reference against hand calculations, in tf, m and kgf/cm²."""

from math import hypot, isfinite, pi, sqrt

import numpy as np
import pytest
from pytest import approx

DEAD_LOAD = (2.5 * (0.15 * 6.8 + 2 * 0.4 * 0.25 + 4 * 0.05 * 0.35) + 2.3 * 0.05 * 6 + 0.1 + 0.3 * 6) / 2
LOADED_WIDTH = 5.5 * 3.95 / 7.4 + 0.5 * 0.5 * 0.95 / 7.4


def exactly(value):
    return approx(value, rel=1e-11, abs=1e-11)


def test_influence_lines_of_the_published_five_panel_truss(solved):
    table = np.array(
        [
            [-1.044529, -0.783397, -0.522265, -0.261132, 0, -25.0687],
            [-0.731677, -1.463353, -0.975569, -0.487784, 0, -35.1205],
            [0.548571, 0.411429, 0.274286, 0.137143, 13.1657, 0],
            [0.867097, 1.114839, 0.743226, 0.371613, 29.7290, 0],
            [0.6, 1.2, 1.2, 0.6, 34.56, 0],
            [-0.970016, -0.727512, -0.485008, -0.242504, 0, -23.2804],
            [0.871370, 0.653528, 0.435685, 0.217843, 20.9129, 0],
            [0.330949, -0.633987, -0.422658, -0.211329, 2.13339, -11.1288],
            [-0.257658, 0.660949, 0.440633, 0.220316, 11.8004, -1.58365],
            [0.255451, 0.510902, -0.436859, -0.218429, 6.22662, -5.16039],
        ]
    )
    results = solved().results
    lines = np.array(results["il_upper"] + results["il_lower"] + results["il_diagonal"])
    assert lines == approx(np.pad(table[:, :4], ((0, 0), (1, 1))), abs=1e-6)
    assert results["member_area_positive"] == approx(table[:, 4], rel=5e-6)
    assert results["member_area_negative"] == approx(table[:, 5], rel=5e-6)


@pytest.mark.parametrize("panels", range(3, 16))
def test_every_count_gives_finite_answers_and_exact_lower_chords(solved, panels):
    solution = solved(panels, rise=0)
    assert all(isfinite(number) for check in solution.checks.values() for number in check)
    points = np.linspace(0, 48, panels + 1)
    for index, row in enumerate(solution.results["il_lower"]):
        pivot = (index + 0.5) * 48 / panels
        assert row == exactly(np.minimum(points * (48 - pivot), pivot * (48 - points)) / 48 / 7)


@pytest.mark.parametrize(("width", "trucks"), [(4.999, 1), (5, 2), (7.75, 3), (10.5, 4)])
def test_trucks_that_fit_exactly_count(solved, width, trucks):
    assert solved(roadway_width=width).results["truck_count"] == trucks


def test_slab_moments(solved):
    results = solved().results
    assert results["slab_span_moment"] == exactly(0.49 * 1.8**2 / 10 + 0.2 * 8 * 1.8 / 2.2 * (1 + 20 / 51.8))
    assert solved(stringer_spacing=2.4, stringer_count=3).results["slab_support_moment"] == exactly(
        0.49 * 2.4**2 / 10 + 0.4 * 8 * 1.4 / 2.8 * (1 + 20 / 52.4)
    )
    dead = 0.375 * 0.95**2 / 2 + 0.115 * 0.55**2 / 2 + (0.25 + 0.05) * 0.75
    live = 8 * 0.3 / (1.4 * 0.3 + 0.3) * (1 + 20 / 50.95)
    assert solved(stringer_spacing=1.6).results["slab_cantilever_moment"] == exactly(dead + live)


def test_stringers(solved):
    results = solved().results
    own = 2.5 * 0.05 * 0.35 + 1.1 * 7.85 * 0.014
    deck = (0.375 * 2.5**2 / 2 + 0.115 * 2.1**2 / 2 + 0.3 * 2.3) / 1.8
    assert results["outer_stringer_dead_load"] == exactly(deck + own)
    assert results["outer_stringer_share"] == exactly((1.85 + 0.1) / 1.8)
    share, dead = 1 + (0.8 + 0.05) / 1.8, 0.49 * 1.8 + own
    assert results["inner_stringer_share"] == exactly(share)
    live = share * (1 + 20 / 59.6)
    assert results["inner_stringer_moment"] == exactly(dead * 9.6**2 / 8 + live * 10 * 8.8**2 / (4 * 9.6))
    assert results["inner_stringer_shear"] == exactly(dead * 4.8 + live * (8 + 2 * 5.6 / 9.6))
    assert solved(inner_distribution=2).results["inner_stringer_share"] == exactly(1.8 / 1.75)


def test_floor_beam(solved):
    solution = solved(floor_beam_steel="SM50")
    results, wheel, own = solution.results, 8 + 2 * 5.6 / 9.6, 1.1 * 7.85 * 0.022
    outer, inner = (9.6 * results[f"{place}_stringer_dead_load"] for place in ("outer", "inner"))
    live = wheel * (1 + 20 / 57.4)
    assert results["floor_beam_wheel_load"] == exactly(wheel)
    assert results["floor_beam_moment"] == exactly(
        outer * 1.0 + inner * 2.8 + own * 7.4**2 / 8 + live * (4 * 3.45**2 / 7.4 - 1.75)
    )
    assert results["floor_beam_shear"] == exactly(outer + inner + own * 3.7 + live * 4 * 4.2 / 7.4)
    sag = sum(wheel * a * (3 * 7.4**2 - 4 * a**2) / 24 for a in (1.45, 3.2)) / (0.21 * results["floor_beam_inertia"])
    assert solution.checks["floor_beam_deflection"] == exactly((1000 * sag, 7400 / 600))
    assert solution.checks["floor_beam_bending"][1] == exactly(1800 - 1.1 * 6**2)
    assert solution.checks["floor_beam_web"] == exactly((100, 160 * sqrt(13 / 19)))


@pytest.mark.parametrize(("span", "bridge_class", "load"), [(80, 1, 0.35), (100, 2, 0.7 * 0.33), (140, 1, 0.3)])
def test_uniform_load(solved, span, bridge_class, load):
    assert solved(span=span, bridge_class=bridge_class).results["truss_uniform_load"] == exactly(load * LOADED_WIDTH)


def test_middle_lower_chord(solved):
    solution = solved(lower_corrosion=[0, 0, 1])
    dead, live = DEAD_LOAD * 34.56, LOADED_WIDTH * (5 * 1.2 + 0.35 * 34.56) * (1 + 20 / 98)
    net = 0.9 * (2 * 40 + 2 * 30 - 6 * 2.5)
    assert solution.checks["lower_3_tension"] == exactly((1000 * (dead + live) / net, 1300))
    loads = solution.results["lateral_load_lower"]
    vertical, increases = (dead + live, dead, dead), (1.25, 1.25, 1.6)
    thrusts = [upper * 19.2 * 4.8 / 7.4 for upper in solution.results["lateral_load_upper"]]
    cases = zip(vertical, loads, thrusts, increases, strict=True)
    forces = [(n + w * 19.2 * 28.8 / 2 / 7.4 + thrust) / k for n, w, thrust, k in cases]
    assert solution.checks["lower_3_lateral"] == exactly((1000 * forces[0] / net, 1300))
    assert solution.checks["lower_3_lateral_unloaded"] == exactly((1000 * max(forces[1:]) / net, 1300))


def test_a_diagonal_without_dead_load_reverses_both_ways(solved):
    results = solved(rise=0).results
    live = LOADED_WIDTH * (5 * 0.4 + 0.35 * 4.8) * hypot(4.8, 7) / 7 * (1 + 20 / 86)
    assert (results["member_tension"][-1], results["member_compression"][-1]) == exactly((1.3 * live, 1.3 * live))


def test_plates_and_slenderness_depend_on_compression(solved):
    checks = solved().checks
    assert (checks["diagonal_2_plates"][0], checks["diagonal_2_slenderness"][1]) == (0, 200)
    assert (checks["diagonal_3_plates"][0], checks["diagonal_3_slenderness"][1]) == exactly((36 / 40, 120))
    assert checks["upper_1_plates"] == exactly((38 / 40, 1))
    assert "diagonal_1_tension" not in checks


def test_laterals_and_portal(solved):
    solution, post = solved(rise=0), hypot(4.8, 7)
    results = solution.results
    upper, lower = (1.5 * 0.4 * (chord + 5 * post) / chord for chord in (38.4, 48))
    lower += 0.25 + 0.15 + 0.05 + 0.64
    assert results["lateral_load_upper"] == exactly([0.15 * upper, 0.3 * upper, 0.12 * 48 / 38.4])
    assert results["lateral_load_lower"] == exactly([0.15 * (lower + 1.5), 0.3 * lower, 0.4 * DEAD_LOAD - 0.12])
    shear = 0.3 * upper / 1.25 * 1.5 * 9.6
    assert (results["strut_force"], results["upper_lateral_force"]) == exactly((shear, shear * hypot(9.6, 7.4) / 7.4))
    beam_inertia, post_inertia = (20 * 64**3 - 19 * 60**3) / 12, (30 * 40**3 - 29 * 36**3) / 12
    k, load = beam_inertia * post / (post_inertia * 7.4), 0.3 * upper * 19.2
    top, foot = (load * post / 2 * part / (6 * k + 1) for part in (3 * k, 3 * k + 1))
    assert (results["portal_top_moment"][1], results["portal_foot_moment"][1]) == exactly((top, foot))
    column = 7.2e6 / (740**2 * 140 / ((2 * 2 * 20**3 + 60) / 12))
    usage = 1000 * load / 2 / 140 / column + 1e5 * top * 32 / beam_inertia / (1200 - 0.5 * 30**2)
    assert solution.checks["portal_combined"] == exactly((usage / 1.25, 1))


def test_a_strong_earthquake_puts_the_windward_chord_in_compression(solved):
    assert solved().checks["lower_1_lateral_reversed"][0] == 0
    solution = solved(seismic_coefficient=0.8)
    results = solution.results
    lateral = results["lateral_load_lower"][2] * 9.6 * 38.4 / 2 / 7.4 + results["portal_thrust"][2]
    push = (lateral - results["member_force_dead"][2]) / 1.6
    assert push > 0
    assert solution.checks["lower_1_lateral_reversed"][0] == exactly(1000 * push / 140)


def test_the_late_editions_amplify_the_portal_beam_s_moment(solved):
    solution, inertia = solved(edition="H2"), (20 * 64**3 - 19 * 60**3) / 12
    axial = 1000 * solution.results["lateral_load_upper"][1] * 24 / 2 / 140
    bending = 1e5 * solution.results["portal_top_moment"][1] * 32 / inertia
    euler, column = 12e6 * inertia / 140 / 740**2, 12e6 / (6700 + 740**2 * 140 / ((2 * 2 * 20**3 + 60) / 12))
    column *= 2.1e6 / 60**2 / 1400  # its web buckles locally
    usage = axial / column + bending / (1400 - 24 * (30 - 4.5)) / (1 - axial / (1.2 * euler))
    assert solution.results["portal_case_ratios"][1] == exactly(usage / 1.2)


def test_the_portal_beam_s_web_is_held_to_a_girder_s_limit(solved):
    assert solved().checks["portal_plates"] == exactly((9.5 / 2 / 12, 1))
    assert solved(portal_web_thickness=4).checks["portal_plates"] == exactly((150 / 160, 1))


def test_steel_weight(solved):
    results = solved(rise=0).results
    assert results["floor_steel_weight"] == exactly(1.1 * 7.85 * (4 * 48 * 0.014 + 6 * 7.4 * 0.022))
    trusses = 2 * (0.014 * (38.4 + 48) + 0.0156 * 10 * hypot(4.8, 7))
    bracing = 0.006 * (18 * hypot(9.6, 7.4) + 3 * 7.4) + 0.014 * 2 * 7.4
    assert results["truss_steel_weight"] == exactly(1.2 * 7.85 * (trusses + bracing))


def test_stiffness_of_the_chords_by_virtual_work(solved):
    results = solved(4, rise=0, measured_frequency=3).results
    loaded, probe = [108, 252, 216, 288, 216, 252, 108], [3, 9, 6, 12, 6, 9, 3]  # moments at the chords' pivots
    sag = np.dot(loaded, probe) * 12 / 7**2 / (2.1e7 * 0.014)
    stiffness = 2 * 5 * 48**4 / (384 * sag)
    assert results["bending_stiffness_chords"] == exactly(stiffness)
    assert results["frequency_chords"] == exactly(pi / (2 * 48**2) * sqrt(stiffness * 9.80665 / (2 * DEAD_LOAD)))
    assert results["frequency"] < results["frequency_chords"]
    assert results["frequency_ratio"] == exactly(3 / results["frequency"])
    assert solved().results["frequency_ratio"] == "-"


@pytest.mark.parametrize("book", [{"count": 1}, {"edition": None}, {"edition": "X1"}, {"kind": "TRXX"}])
def test_an_unknown_book_is_refused(solved, book):
    with pytest.raises(ValueError, match=r"panels|edition|type"):
        solved(**book)
