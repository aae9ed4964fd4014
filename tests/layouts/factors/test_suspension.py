"""The suspension bridge under the trial edition with partial factors."""

import re

import pytest

import xlgen
from books import disagreements, idle_inputs
from factors import deaf_to_all_factors, deaf_to_the_live_factor
from xlgen.catalogue import parse_name

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("trial_editions")]
BOOK = "SUSP3R2"
DEFLECTIONS = ".*deflection"
"""A deflection is that of the load as it is."""
PROPORTIONS = ".*_(slenderness|plates|flange|web|thickness)"
"""No load enters these."""


@pytest.mark.parametrize("name", ["SUSP2R2", BOOK])
def test_the_solver_agrees(name):
    assert disagreements(name, 3) == []


def test_every_check_of_strength_takes_the_load_factors():
    checks = parse_name(BOOK).lay_out().summary.lines
    assert deaf_to_all_factors(BOOK) == {key for key in checks if re.fullmatch(f"{DEFLECTIONS}|{PROPORTIONS}", key)}
    assert deaf_to_the_live_factor(BOOK) == {key for key in checks if re.fullmatch(DEFLECTIONS, key)}
    assert idle_inputs(BOOK) == set()


def test_the_cable_has_the_factored_sum_of_a_hand_calculation():
    given = parse_name(BOOK).lay_out().inputs.defaults
    results = xlgen.calculate(BOOK)
    span, sag = given["span"], given["sag"]
    dead = results["dead_load"] / 2 * span**2 / (8 * sag)
    thrust = 1.05 * dead + 1.25 * results["live_thrust"] - 0.9 * 1.05 * results["temperature_thrust"]
    assert results["cable_tension"] == pytest.approx(thrust * (1 + (4 * sag / span) ** 2) ** 0.5)


def test_no_factor_stiffens_the_bridge_or_reaches_its_supports():
    plain, factored = xlgen.calculate("SUSP3H14"), xlgen.calculate(BOOK)
    for key in "stiffness_parameter", "live_moment_max", "wind_moments_alone", "nonlinear_moment", "frequency":
        assert factored[key] == plain[key]
    for key in "greatest_thrust", "tower_load", "anchor_uplift", "bearing_reaction_max":
        assert factored[key] == plain[key]
