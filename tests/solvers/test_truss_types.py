"""Verticals, riveted sections, footways and live-load factors against hand calculations, under S31."""

from math import hypot, isfinite, sqrt

import pytest
from pytest import approx

LOADED_WIDTH = 5.5 * 3.95 / 7.4 + 0.5 * 0.5 * 0.95 / 7.4


def exactly(value):
    return approx(value, rel=1e-11, abs=1e-11)


@pytest.mark.parametrize(
    ("kind", "diagonals", "verticals", "compressed"),
    [
        ("TRHS", [-4, -4, 2], [4, 4, 0], {1, 2}),
        ("TRPS", [-4, 4, -2], [0, 2, 0], {2}),
        ("TRWV", [-4, 4, 2], [0, 0, 0], set()),
    ],
)
def test_web_forces_follow_the_shear_of_a_load_at_l2(solved, kind, diagonals, verticals, compressed):
    solution = solved(3, kind, rise=0)
    results = solution.results
    assert [row[2] for row in results["il_diagonal"]] == exactly([n / 6 * hypot(8, 7) / 7 for n in diagonals])
    assert [row[2] for row in results["il_vertical"]] == exactly([n / 6 for n in verticals])
    assert {n for n in (1, 2, 3) if f"vertical_{n}_compression" in solution.checks} == compressed
    assert len(results["plate_held_ratio"]) == 2 + 3 + len(compressed)


def test_a_hanger_takes_the_floor_beams_impact(solved):
    results = solved(3, "TRPS").results
    live = LOADED_WIDTH * (5 + 0.35 * 8) * (1 + 20 / 57.4)
    assert results["member_tension"][-3] == exactly(8 * results["truss_dead_load"] + live)


def test_a_vertical_without_diagonals_on_top_holds_the_chords_kink(solved):
    results = solved(2, "TRPS", rise=1).results
    assert results["il_vertical"][1][2] == exactly(12 / 8 * 2 / 12)  # M/h times the change of slope


def test_riveted_members(solved):
    results = solved(3, "TRWV", lower_corrosion=[0, 0, 2]).results
    assert results["member_area"][:3] == exactly([168, 168, 128])
    assert results["member_net_area"][0] == exactly(168 - 2.5 * (2 + 2 + 4))
    assert results["member_net_area"][4] == exactly(0.8 * (60 + 4 * 17.2 - 2.5 * 6))
    inertia_y = 2 * 30 * (11**3 - 10**3) / 3 + 4 * (8 * (12**3 - 11**3) + (20**3 - 11**3)) / 3
    inertia_x = 2 * 30**3 / 12 + 4 * (8 * (15**3 - 14**3) + (15**3 - 6**3)) / 3
    assert results["member_radius"][2] == exactly(sqrt(min(inertia_x, inertia_y) / 128))
    covered = inertia_x + 40 * (16**3 - 15**3) / 3 - (40 * 15.5) ** 2 / 168
    assert results["member_radius"][0] == exactly(sqrt(min(covered, inertia_y + 40**3 / 12) / 168))
    assert results["plate_outstand_ratio"][1:3] == exactly([9, 9])
    assert results["plate_held_ratio"][1:3] == exactly([31, 27])


def test_a_riveted_stringer_without_covers(solved):
    solution = solved(3, "TRWV", inner_stringer_flange_thickness=0)
    results, checks = solution.results, solution.checks
    inertia = 60**3 / 12 + 4 * (8 * (30**3 - 29**3) + (30**3 - 21**3)) / 3
    stress = 1e5 * results["inner_stringer_moment"] * 30 / inertia
    assert checks["inner_stringer_bending"] == exactly((stress, 1300 * (34 - 5) / 34))
    assert checks["inner_stringer_web"][0] == exactly(42)
    haunch = 2.5 * 0.05 * (0.19 + 0.15)
    assert results["inner_stringer_dead_load"] == exactly(0.49 * 1.8 + haunch + 1.1 * 7.85 * 0.0128)


def test_footways(solved):
    solution = solved(footway_width=1.5, stringer_spacing=2.4)  # stringers at ±1.2 and ±3.6, footways from 3 to 4.5
    results, own = solution.results, 2.5 * 0.05 * 0.35 + 1.1 * 7.85 * 0.014
    assert (results["truss_spacing"], results["truss_footway_load"]) == exactly((10.4, 0.35 * 1.5))
    cantilever = 0.375 * 1.25**2 / 2 + (0.5 + 0.5) * 0.85**2 / 2 + 0.3 * 1.05
    assert results["slab_cantilever_moment"] == exactly(cantilever)
    reach = 0.6 * 0.25 / 2
    dead = 0.49 * 2.4 + (0.5 - 0.115) * reach + own
    assert results["inner_stringer_dead_load"] == exactly(dead)
    wheels = (1 + (1.4 + 0.65) / 2.4) * (1 + 20 / 59.6) * (8 + 2 * 5.6 / 9.6)
    assert results["inner_stringer_shear"] == exactly((dead + 0.5 * reach) * 4.8 + wheels)
    bare = solved(footway_width=1.5, stringer_spacing=2.4, footway_load_floor=0, footway_load_main=0).results
    assert results["floor_beam_moment"] - bare["floor_beam_moment"] == exactly(0.5 * 1.5 * 9.6 * 1.45)
    assert results["reaction_live"] - bare["reaction_live"] == exactly(0.525 * 24)


@pytest.mark.parametrize(("kind", "per_area"), [("TRWS", 3.73 * 48 + 28.7), ("TRWA", 3.01 * 48 + 63.7)])
def test_tanakas_formula_follows_the_upper_chord(solved, kind, per_area):
    assert solved(kind=kind).results["tanaka_truss_weight"] == exactly(per_area * 6 * 48 / 1000)


def test_the_live_load_times_a_factor_brings_its_check_to_the_limit(solved):
    roomy = {"tension_allowable_ss41": 2000, "column_base_ss41": 2500}
    factors = solved(**roomy).live_load_factors
    keys = ("slab_span_bars", "floor_beam_shear", "truss_deflection", "lower_2_lateral", "diagonal_4_compression")
    for key in keys:
        loads = {"rear_wheel": 8, "front_wheel": 2, "line_load": 5, "uniform_load": 0.35}
        demand, limit = solved(**roomy, **{name: factors[key] * load for name, load in loads.items()}).checks[key]
        assert demand == exactly(limit)


def test_factors_of_checks_that_wait_for_compression(solved):
    solution = solved(diagonal_web_thickness=[8] * 5)
    factors, results = solution.live_load_factors, solution.results
    dead, least = results["member_force_dead"][8], results["member_force_min"][8]
    assert factors["diagonal_4_plates"] == exactly(dead / (1.3 * (dead - least)))
    assert factors["diagonal_3_plates"] == 0
    assert not {"diagonal_1_plates", "diagonal_2_plates", "diagonal_2_compression", "strut_compression"} & set(factors)


@pytest.mark.parametrize("edition", ["T15", "S14", "S31", "S39", "H2", "H14"])
@pytest.mark.parametrize("kind", ["TRWA", "TRWS", "TRWV", "TRHS", "TRPS"])
def test_every_book_gives_finite_checks(solved, kind, edition):
    solution = solved(3, kind, edition, footway_width=1)
    assert all(isfinite(demand) and limit > 0 for demand, limit in solution.checks.values())
    assert set(solution.live_load_factors) < set(solution.checks)
