"""The required steel of RC members: by hand, typed back in, and against the solver where it is hard to find."""

from math import pi, sqrt

import pytest

import xlgen
from books import disagreements

SHALLOW = {"span": 9, "slab_depth": 250, "concrete_strength": 21}
"""A slab bridge whose concrete crushes under the ultimate load, whatever its bars."""
BLOCK_IN_THE_WEB = {"slab_thickness": 100, "slab_cover": 20, "girder_depth": 500, "cross_beam_depth": 400}


def diameter_of(area, count):
    """In mm, of so many bars that have an area in cm²."""
    return 20 * sqrt(area / count / pi)


def greatest_ratio(results, *checks):
    return max(results[f"{check}_ratio"] for check in checks if f"{check}_ratio" in results)


def test_a_wall_by_hand():
    # A neutral axis at k = 0.25 has p = k² / (2n(1 − k)) = 1/360, and j = 1 − k/3 = 11/12.
    moment = xlgen.calculate("SUBSTATS31")["stem_moment"][0] * 1e5
    area, depth = 100 * 120 / 360, 120
    allowable = moment / (area * depth * 11 / 12)
    results = xlgen.calculate("SUBSTATS31", {"wall_bar_allowable": allowable})
    assert results["stem_loaded_required_bars"] == pytest.approx(area)


@pytest.mark.parametrize(
    ("name", "inputs", "governing"),
    [
        ("RCTGD3S31", {"bar_loss": 0.2}, "mid_bars"),
        ("RCTGD3S31", {"slab_thickness": 400}, "mid_bars"),
        ("RCTGD3S31", {"span": 5, "bend_length": 1, "bent_bar_share": 0.8}, "end_bars"),
        ("RCTGD3H14", {"bar_loss": 0.1}, "mid_ultimate"),
        ("RCTGD3H14", {"dead_bar_allowable": 50}, "mid_dead_bars"),
        ("RCTGD3H14", BLOCK_IN_THE_WEB, "mid_ultimate"),
    ],
)
def test_a_girder_with_the_required_bars_is_at_its_limit(name, inputs, governing):
    area = xlgen.calculate(name, inputs)["edge_required_bars"]
    results = xlgen.calculate(name, inputs | {"main_bar_count": 12, "main_bar_diameter": diameter_of(area, 12)})
    checks = [f"edge_{check}" for check in ("end_bars", "mid_bars", "mid_dead_bars", "mid_ultimate")]
    assert results[f"edge_{governing}_ratio"] == greatest_ratio(results, *checks) == pytest.approx(1, abs=1e-9)


@pytest.mark.parametrize("name", ["RCTGD3S31", "RCTGD3H14"])
def test_a_girder_with_the_required_stirrups_is_at_its_limit(name):
    inputs = {"bar_loss": 0.1, "stirrup_legs": 2, "web_thickness": 300}
    area = xlgen.calculate(name, inputs)["edge_bend_required_stirrups"]
    results = xlgen.calculate(name, inputs | {"stirrup_diameter": diameter_of(area, 2)})
    assert greatest_ratio(results, "edge_bend_shear", "edge_bend_ultimate_shear") == pytest.approx(1, abs=1e-9)


@pytest.mark.parametrize(
    ("name", "bars", "check"),
    [
        ("RCBANS39", "main", "strip_mid"),
        ("RCBANH14", "distribution", "transverse"),
        ("SGNC3S31", "span", "slab_span"),
        ("RCTGD3H14", "distribution", "slab_distribution"),
    ],
)
def test_a_slab_with_the_required_bars_is_at_its_limit(name, bars, check):
    inputs = {f"{bars}_bar_diameter": 20}
    area = xlgen.calculate(name, inputs)[f"{check}_required_bars"]
    results = xlgen.calculate(name, inputs | {f"{bars}_bar_spacing": 1000 * pi / area})
    assert results[f"{check}_bars_ratio"] == pytest.approx(1, abs=1e-9)


def test_an_abutment_with_the_required_bars_is_at_its_limit():
    first = xlgen.calculate("SUBSTATS31")
    parts = ("stem", "toe", "heel")
    results = xlgen.calculate("SUBSTATS31", {f"{part}_bars": first[f"{part}_required_bars"] for part in parts})
    for part in parts:
        checks = [f"{part}_{case}_bars" for case in ("loaded", "unloaded", "normal", "seismic")]
        assert greatest_ratio(results, *checks) == pytest.approx(1, abs=1e-9)


@pytest.mark.parametrize("toe", [0, 1e-6, 1e-3])
def test_a_toe_with_next_to_no_moment_needs_next_to_no_bars(toe):
    assert xlgen.calculate("SUBSTATS31", {"toe_length": toe})["toe_required_bars"] == pytest.approx(0, abs=1e-4)
    assert disagreements("SUBSTATS31", 0, {"toe_length": toe}) == []


def test_the_solver_agrees_on_a_deck_that_needs_a_great_deal_of_steel():
    inputs = {"slab_thickness": 80, "compression_bar_ratio": 1, "slab_cover": 39, "bar_allowable": 600}
    assert xlgen.calculate("RCTGD3S31", inputs)["slab_span_required_bars"] > 0.15 * 100 * 4.1
    assert disagreements("RCTGD3S31", 0, inputs) == []


def test_the_solver_agrees_where_the_bars_do_not_yield():
    assert disagreements("RCBANH14", 0, SHALLOW | {"span": 7, "slab_depth": 300}) == []


def test_a_section_that_no_steel_can_save_says_so(tmp_path):
    results = xlgen.calculate("RCBANH14", SHALLOW)
    assert (results["strip_mid_required_bars"], results["strip_required_bars"]) == ("∞", "∞")
    heaviest = xlgen.calculate("RCBANH14", SHALLOW | {"main_bar_diameter": 51, "main_bar_spacing": 50})
    assert heaviest["strip_mid_ultimate_verdict"] == "NG"
    assert xlgen.verify_book(xlgen.build_book("RCBANH14", SHALLOW, output=tmp_path).path, engine="ironcalc").ok


def test_the_solver_sees_the_customary_seven_eighths_in_place_of_the_lever_arm(monkeypatch):
    monkeypatch.setattr("xlgen_layouts.chapters.required_steel.Rectangle.arm", lambda self, axis: 7 * self.depth / 8)
    wrong = {key for key, _, _ in disagreements("RCBANS39", 0)}
    assert wrong == {f"{part}_required_bars" for part in ("strip", "strip_end", "strip_mid", "transverse")}
