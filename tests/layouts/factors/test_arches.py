"""The arches and their finer model under the trial edition with partial factors."""

import re

import pytest
from pytest import approx

import xlgen
from books import disagreements
from factors import deaf_to_all_factors, deaf_to_the_live_factor
from xlgen.catalogue import parse_name
from xlgen.documents import document_of
from xlgen.verify.fine_sweep import held_unsaved

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("trial_editions")]
FORMS = ["ARC2T", "ARC2D", "ARCTD", "ARCLG", "ARCLS", "ARCDG", "ARCDS", "ARCFX", "ARCBL"]
DEFLECTIONS = "(.*_)?deflection"
"""A deflection is that of the load as it is."""
PROPORTIONS = ".*_(web|flange|slenderness|plates?|outstand|thickness)"
"""No load enters these."""
SUPPORTS = {"Thrust", "Reaction", "Fixing moment", "End reaction", "Uplift"}


def matching(name, *patterns):
    checks = document_of(parse_name(name)).summary.lines
    return {key for key in checks if any(re.fullmatch(pattern, key) for pattern in patterns)}


def governing_forces(name, **changes):
    doc = document_of(parse_name(name))
    return {force.subject: force for force in held_unsaved(doc, doc.inputs.defaults | changes) if force.governs}


@pytest.mark.parametrize("kind", FORMS)
def test_every_check_of_strength_takes_the_load_factors(kind):
    name = f"{kind}R2"
    assert deaf_to_all_factors(name) == matching(name, DEFLECTIONS, PROPORTIONS)
    assert deaf_to_the_live_factor(name) == matching(name, DEFLECTIONS)


@pytest.mark.parametrize("kind", FORMS)
def test_the_solver_agrees(kind):
    assert disagreements(f"{kind}R2", 2) == []


@pytest.mark.parametrize(("beside_temperature", "temperature_factor"), [(0.5, 0), (1, 0.9 * 1.05)])
def test_the_tie_takes_the_worse_combination(beside_temperature, temperature_factor):
    """By hand, from the thrusts with no factor. Temperature governs only if the whole live load goes with it."""
    plain = xlgen.calculate("ARCTDH14", {"adjusted_share": 0})
    dead = 1.05 * plain["dead_thrust"]
    live = 1.25 * plain["live_thrust_full"][-1]
    temperature = temperature_factor * plain["temperature_thrust"]
    given = {"adjusted_share": 0, "combination_factor_temperature_live": beside_temperature}
    factored = xlgen.calculate("ARCTDR2", given)
    assert factored["tie_demand"] == approx(dead + live + temperature)
    assert factored["tie_live_load_factor"] == approx((factored["tie_limit"] - dead - temperature) / live)
    assert factored["greatest_thrust"] == approx(plain["greatest_thrust"])


@pytest.mark.parametrize("kind", ["ARCTD", "ARCDS", "ARCBL"])
def test_the_finer_model_factors_what_the_book_does(kind):
    """With no amplification, one multiple on every load must leave each distance as it was."""
    factors = {"load_factor_dead": 1.05, "load_factor_live": 1.25, "load_factor_temperature": 1.05}
    raised = {key: 1.2 * factor for key, factor in factors.items()}
    before = governing_forces(f"{kind}R2", count_amplification=0, **factors)
    after = governing_forces(f"{kind}R2", count_amplification=0, **raised)
    for subject, force in before.items():
        multiple = 1 if subject in SUPPORTS else 1.2
        assert after[subject].finer == approx(multiple * force.finer), subject
        assert after[subject].distance == approx(force.distance, abs=1e-9), subject
