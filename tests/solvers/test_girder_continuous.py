"""The continuous girder's reference against hand calculations, mostly on two prismatic spans of 30 m."""

from math import pi, sqrt

import pytest
from pytest import approx

EDGE_WIDTH = 3**2 / 5
LIVE = 1.25 * EDGE_WIDTH
PEAK = 0.6 * (1 - 0.6**2) / 4  # the support moment over the span, for a load at its worst tenth point


def exactly(value):
    return approx(value, rel=1e-11, abs=1e-11)


@pytest.fixture
def continuous(girders):
    def solve_with(spans=(30, 30), edition="S31", **changes):
        solution = girders(3, "CGD", edition, len(spans), spans=spans, distribution_method="LEVER", **changes)
        results = solution.results
        return solution, results, results["edge_dead_load"] + results["edge_superimposed_load"]

    return solve_with


def test_stations(continuous):
    _, results, dead = continuous()
    assert results["edge_girder_moment"] == exactly(63 * dead + LIVE * (5 * 30 * 0.2064 + 0.35 * 85.5))
    assert results["edge_support_moment"] == exactly(112.5 * dead + LIVE * (5 * 30 * PEAK + 0.35 * 112.5))
    assert results["edge_change_moment"] == exactly(18 * dead + LIVE * (5 * 24 * PEAK + 0.35 * 45))
    assert results["edge_support_shear"] == exactly(18.75 * dead + LIVE * (5 + 0.35 * 18.75))
    behind = 30 * (0.625 * 0.4**2 - 0.4**4 / 16 + 1 / 16)
    assert results["edge_girder_shear"] == exactly(0.75 * dead + LIVE * (5 * 0.484 + 0.35 * behind))
    assert results["edge_moment_min"][10] == exactly(-results["edge_support_moment"])


def test_hogging_compresses_the_free_bottom_flange(continuous):
    checks = continuous()[0].checks
    assert checks["edge_support_bottom_flange"][1] == exactly(1200 - 0.5 * 12.5**2)
    assert checks["edge_support_top_flange"][1] == exactly(1300)
    assert checks["edge_support_flange"] == exactly((12.5, 30))


def test_h14_patch(continuous):
    _, results, dead = continuous(edition="H14")
    assert results["edge_moment_max"][4] == exactly(63 * dead + LIVE * (10 * 6.192 * 10 * 5 / 6 + 3.5 * 85.5))
    assert results["edge_reaction_max"][1] == exactly(37.5 * dead + LIVE * (12 * 10 + 3.5 * 37.5))
    short, dead = continuous((8, 8), "H14")[1:]
    assert short["edge_reaction_max"][1] == exactly(10 * dead + EDGE_WIDTH * (78 / 58) * (12 + 3.5) * 10)


def test_settlement_and_uplift(continuous):
    solution, results, _ = continuous(settlement=10)
    dead = results["edge_dead_load"]
    per_end = 1.5 * 0.21 * results["edge_girder_inertia"] * 0.01 / 30**3  # the middle support gives twice this
    still = continuous()[1]
    assert results["edge_moment_max"][10] - still["edge_moment_max"][10] == exactly(60 * per_end)
    assert results["edge_moment_min"][10] - still["edge_moment_min"][10] == exactly(-30 * per_end)
    lifting, live = dead * 30 / 16 + per_end, 2 * LIVE * (5 * PEAK + 0.35 * 30 / 16)
    assert solution.checks["edge_uplift_right"] == exactly((lifting + live, dead * 210 / 16))
    assert solution.live_load_factors["edge_uplift_left"] == exactly((dead * 210 / 16 - lifting) / live)


def test_unequal_spans_take_impact_from_their_mean(continuous):
    _, results, dead = continuous((20, 40))
    live = EDGE_WIDTH * 1.25 * (5 * 40**2 * 4 * PEAK / 120 + 0.35 * 150)
    assert results["edge_support_moment"] == exactly(150 * dead + live)


def test_a_stiffer_support_zone_draws_moment(continuous):
    _, results, dead = continuous(edge_support_web_height=2000, line_load=0, uniform_load=0)
    relief = 1 - results["edge_girder_inertia"] / results["edge_support_inertia"]
    rotation = (1 / 12 - relief * (1 / 12 - 0.8**3 / 3 + 0.8**4 / 4)) / 2
    assert results["edge_support_moment"] == exactly(900 * dead * rotation / ((1 - relief * (1 - 0.8**3)) / 3))


def test_stiffness(continuous):
    solution, results, dead = continuous()
    rigidity = 0.21 * results["edge_girder_inertia"]
    sag = EDGE_WIDTH * (5 * 23 / 1536 * 30**3 + 0.35 * 7 / 768 * 30**4) / rigidity
    assert solution.checks["edge_deflection_2"] == exactly((1000 * sag, 50))
    assert results["edge_camber"] == exactly([1000 * dead * 30**4 / 192 / rigidity] * 2)
    ratio = results["cross_beam_inertia"] / results["inner_girder_inertia"]
    assert results["grid_stiffness"] == exactly(ratio * 23 / 32 * 6**3)
    assert results["sway_chord_force"] == exactly(results["lateral_load"] * 37.5 / 2)
    assert results["frequency"] == approx(pi / 1800 * sqrt(3 * rigidity * 9.80665 / results["dead_load"]), rel=1e-6)


def test_an_edition_without_a_lane_load_is_refused(continuous):
    with pytest.raises(ValueError, match="needs an edition with an L load"):
        continuous(edition="S14")
