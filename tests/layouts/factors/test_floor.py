"""The slab, the stringers and the floor beam under the trial edition with partial factors."""

import re

import pytest

import xlgen
from books import disagreements
from factors import deaf_to_all_factors, deaf_to_the_live_factor
from xlgen.catalogue import parse_name

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("trial_editions")]
BOOK = "TRWA5R2"
BEAMS = "outer_stringer", "inner_stringer", "floor_beam"
DEFLECTIONS = {f"{beam}_deflection" for beam in BEAMS}
"""A deflection is that of the load as it is."""
PROPORTIONS = {
    *(f"{beam}_web" for beam in BEAMS),
    "floor_beam_flange",
    "slab_min_thickness",
    "slab_cantilever_thickness",
}
"""No load enters these."""


def of_the_floor(keys):
    return {key for key in keys if re.match("slab_|(outer|inner)_stringer_|floor_beam_", key)}


def test_every_check_of_strength_takes_the_load_factors():
    assert of_the_floor(deaf_to_all_factors(BOOK)) == DEFLECTIONS | PROPORTIONS
    assert of_the_floor(deaf_to_the_live_factor(BOOK)) == DEFLECTIONS


def test_the_solver_agrees():
    assert disagreements(BOOK, 3) == []


def test_the_slab_moment_is_the_factored_sum():
    """By hand: wl²/10, and 0.8 (0.12 l + 0.07) P for the B load on a span under 2.5 m."""
    given = {"stringer_count": 4, "stringer_spacing": 1.8, "slab_thickness": 200, "pavement_thickness": 80}
    results = xlgen.calculate(BOOK, {**given, "roadway_width": 6, "bridge_class": "B"})
    dead = (24.5 * 0.2 + 22.5 * 0.08) * 1.8**2 / 10
    live = 0.8 * (0.12 * 1.8 + 0.07) * 100
    assert results["slab_span_moment"] == pytest.approx(1.05 * dead + 1.25 * live)


def test_the_floor_beam_shear_is_the_factored_sum():
    """By hand: half of the stringers and of its own weight, and the rest of the unfactored shear is live."""
    given = parse_name(BOOK).lay_out().inputs.defaults
    plain = xlgen.calculate("TRWA5H14")
    stringers = (
        2 * plain["outer_stringer_dead_load"] + (given["stringer_count"] - 2) * plain["inner_stringer_dead_load"]
    )
    flanges = 2 * given["floor_beam_flange_width"] * given["floor_beam_flange_thickness"]
    web = given["floor_beam_web_height"] * given["floor_beam_web_thickness"]
    own_weight = given["floor_detail_factor"] * 77 * (flanges + web) * 1e-6
    dead = (stringers * plain["panel_length"] + own_weight * plain["truss_spacing"]) / 2
    live = plain["floor_beam_shear"] - dead
    assert xlgen.calculate(BOOK)["floor_beam_shear"] == pytest.approx(1.05 * dead + 1.25 * live)
