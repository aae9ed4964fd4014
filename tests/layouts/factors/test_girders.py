"""The girder books under the trial edition with partial factors."""

import re

import pytest

import xlgen
from books import disagreements, idle_inputs
from factors import deaf_to_all_factors, deaf_to_the_live_factor

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("trial_editions")]
BOOKS = "SGNC2R2", "SGNR3R2", "SGCP3R2", "CGD23R2"
UNFACTORED = {
    r".*_deflection(_\d)?": "A deflection is that of the load as it is.",
    r".*_yield": "The yield check has factors of its own.",
}
NO_LOAD = {
    r"(cross_beam|\w+_(girder|end|change|support))_flange|.*_(web|outstand|slenderness)": "A proportion.",
    r"slab_\w+_thickness|stiffener_\w+|stud_spacing": "A least size or a greatest spacing.",
    r".*_uplift_\w+": "Dead load both lifts and holds, so equal factors cancel.",
}
MOVES = {r".*_change_(shear|combined|panel)": "A greater factor on live load moves the governing point."}


def unexplained(keys, reasons):
    return {key for key in keys if not any(re.fullmatch(pattern, key) for pattern in reasons)}


@pytest.mark.parametrize("name", BOOKS)
def test_every_check_of_strength_takes_the_load_factors(name):
    assert unexplained(deaf_to_all_factors(name), UNFACTORED | NO_LOAD) == set()
    assert unexplained(deaf_to_the_live_factor(name), UNFACTORED | MOVES) == set()
    assert idle_inputs(name) == set()


@pytest.mark.parametrize("name", BOOKS)
def test_the_solver_agrees(name):
    assert disagreements(name, 3) == []


def test_the_design_moment_is_the_factored_sum():
    """The live part comes from a second book whose factor on live load is greater by 1."""
    plain = xlgen.calculate("SGNC3H14")["edge_girder_moment"]
    factored = xlgen.calculate("SGNC3R2")["edge_girder_moment"]
    live = xlgen.calculate("SGNC3R2", {"load_factor_live": 2.25})["edge_girder_moment"] - factored
    assert factored == pytest.approx(1.05 * (plain - live) + 1.25 * live)


@pytest.mark.parametrize("kind", ["SGNC3", "CGD23"])
def test_a_pier_is_offered_reactions_without_factors(kind, tmp_path):
    def taken(edition):
        bridge = xlgen.build_book(kind + edition, output=tmp_path).path
        pier = xlgen.read_inputs(xlgen.build_book(f"SUBSTPR{edition}", bridge, output=tmp_path / kind).path)
        return pier["dead_reaction"], pier["live_reaction"]

    assert taken("R2") == pytest.approx(taken("H14"))
