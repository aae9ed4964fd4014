"""The concrete books under partial factors, in the invented edition R2."""

import re

import pytest

import xlgen
from books import disagreements
from factors import deaf_to_all_factors, deaf_to_the_live_factor
from xlgen.catalogue import parse_name

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("trial_editions")]
NAMES = "RCBANR2", "RCTGD3R2", "PCPOST3R2", "JISBX12R2"
_ULTIMATE = r".*_ultimate(_shear)?"
_DEAF = {
    _ULTIMATE: "the ultimate load has a rule of its own, on unfactored effects",
    r"slab_.*_thickness": "a proportion",
    r".*_dead_(top|tension)|slab_.*_tension|transverse_(bottom|hogging)": "no tension is allowed, so both sides rise",
}
_UNLIKE_FACTORS = {
    "load_factor_prestress": 0.95,
    "combination_factor_permanent_dead": 1.1,
    "combination_factor_permanent_prestress": 0.9,
    "combination_factor_erection_dead": 0.85,
    "combination_factor_erection_prestress": 1.15,
}
"""R2's own are alike, and would hide a factor that is taken from the wrong load or combination."""


@pytest.mark.parametrize("name", NAMES)
def test_the_solver_agrees_when_no_two_factors_are_alike(name):
    keys = parse_name(name).lay_out().inputs.keyed
    assert disagreements(name, 2, {key: value for key, value in _UNLIKE_FACTORS.items() if key in keys}) == []


@pytest.mark.parametrize("name", NAMES)
def test_only_the_listed_checks_ignore_the_factors(name):
    results = xlgen.calculate(name)
    checks = [key for key in parse_name(name).lay_out().summary.lines if results[f"{key}_ratio"]]
    assert deaf_to_all_factors(name) == {key for key in checks if re.fullmatch("|".join(_DEAF), key)}
    assert deaf_to_the_live_factor(name) == {key for key in checks if re.fullmatch(_ULTIMATE, key)}


def test_a_girder_s_shear_is_factored_once_and_its_ultimate_load_by_its_own_rule():
    plain = xlgen.calculate("RCTGD3H14")
    factored = xlgen.calculate("RCTGD3R2")
    dead, live = plain["edge_dead_shears"][0], plain["edge_live_shears"][0]
    assert factored["edge_end_shear_demand"] == pytest.approx(1.05 * dead + 1.25 * live)
    ultimate = max(1.3 * dead + 2.5 * live, 1.7 * (dead + live))
    assert factored["edge_end_ultimate_shear_demand"] == pytest.approx(ultimate)


def test_prestress_takes_its_own_factor():
    plain = xlgen.calculate("PCPOST3H14", {"prestress_kind": "FULL"})
    factored = xlgen.calculate("PCPOST3R2", {"prestress_kind": "FULL", "load_factor_prestress": 0.9})
    dead = plain["edge_mid_dead_tension_demand"]
    live = plain["edge_mid_service_bottom_demand"] - dead
    assert factored["edge_mid_service_bottom_demand"] == pytest.approx(1.05 * dead + 1.25 * live)
    assert factored["edge_mid_service_bottom_limit"] == pytest.approx(0.9 * plain["edge_mid_service_bottom_limit"])
