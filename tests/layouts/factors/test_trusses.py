"""The trusses under the trial edition with partial factors."""

import re

import pytest

import xlgen
from books import disagreements, idle_inputs
from factors import deaf_to_all_factors, deaf_to_the_live_factor
from xlgen.catalogue import parse_name

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("trial_editions")]
BOOKS = "TRWA4R2", "TRWS3R2", "TRWV3R2", "TRHS2R2", "TRPS3R2"
DEFLECTIONS = ".*_deflection"
"""A deflection is that of the load as it is."""
PROPORTIONS = ".*_(slenderness|plates|flange|web|thickness)"
"""The size of a load does not enter these."""


@pytest.mark.parametrize("name", BOOKS)
def test_the_solver_agrees(name):
    assert disagreements(name, 2) == []


@pytest.mark.parametrize("name", ["TRWA4R2", "TRWV3R2"])
def test_every_check_of_strength_takes_the_load_factors(name):
    results = xlgen.calculate(name)
    with_demand = {key for key in parse_name(name).lay_out().summary.lines if results[f"{key}_ratio"]}
    assert deaf_to_all_factors(name) == {
        key for key in with_demand if re.fullmatch(f"{DEFLECTIONS}|{PROPORTIONS}", key)
    }
    assert deaf_to_the_live_factor(name) == {key for key in with_demand if re.fullmatch(DEFLECTIONS, key)}
    assert idle_inputs(name) == set()


def test_a_lower_chord_has_the_factored_sums_of_a_hand_calculation():
    """The middle lower chord of three panels has its moment centre at midspan, and the floor beams at the thirds."""
    given = parse_name("TRWS3R2").lay_out().inputs.defaults
    results = xlgen.calculate("TRWS3R2")
    span, height, spacing = given["span"], given["truss_height"], results["truss_spacing"]
    dead = results["truss_dead_load"] * span**2 / 9 / height
    live = xlgen.calculate("TRWS3H14")["member_force_max"][2] - dead
    assert results["member_tension"][2] == pytest.approx(1.05 * dead + 1.25 * live)

    upper_wind, lower_wind = results["lateral_load_upper"][0], results["lateral_load_lower"][0]
    from_portal = upper_wind * span / 2 * (span / 6) / spacing
    wind = lower_wind * span**2 / 9 / spacing + from_portal
    assert results["lower_force_wind_live"][1] == pytest.approx(1.05 * dead + 0.9 * 1.25 * live + 1.25 * wind)


def test_an_earthquake_shakes_the_factored_weight_and_the_reactions_have_no_factors():
    plain, factored = xlgen.calculate("TRWS3H14"), xlgen.calculate("TRWS3R2")
    assert factored["lateral_load_lower"][2] == pytest.approx(1.05 * plain["lateral_load_lower"][2])
    for key in "reaction_dead", "reaction_live", "truss_deflection", "frequency":
        assert factored[key] == plain[key]
