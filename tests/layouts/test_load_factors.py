"""The live-load factor of the main structure, apart from that of the deck slab."""

import pytest

import xlgen


def least(results, keys):
    factors = [results[f"{key}_live_load_factor"] for key in keys]
    return min(factor for factor in factors if factor is not None)


@pytest.mark.parametrize("name", ["TRWA3S31", "SGCP3H14", "RCTGD3H2", "PCPOST3S39"])
def test_the_deck_is_the_slab_between_the_beams_and_the_rest_is_the_main_structure(name):
    results = xlgen.calculate(name)
    checks = {key.removesuffix("_verdict") for key in results if key.endswith("_verdict")}
    deck = {key for key in checks if key.startswith("slab_")}
    assert results["deck_load_factor"] == pytest.approx(least(results, deck))
    assert results["main_load_factor"] == pytest.approx(least(results, checks - deck))
    assert results["live_load_factor"] == min(results["main_load_factor"], results["deck_load_factor"])


def test_weak_distribution_bars_do_not_hide_the_girders(tmp_path):
    sound = xlgen.calculate("RCTGD3H14")
    weak = xlgen.build_book("RCTGD3H14", {"distribution_bar_spacing": 600}, output=tmp_path)
    assert weak.live_load_factor == weak.deck_load_factor < 0.5
    assert weak.main_load_factor == sound["main_load_factor"] > 1


def test_each_part_names_its_own_check_when_both_factors_are_zero():
    overloaded = {"bar_allowable": 30, "girder_bar_allowable": 40, "pavement_thickness": 150, "span_bar_spacing": 600}
    results = xlgen.calculate("RCTGD3H14", overloaded, lang="en")
    assert results["main_load_factor"] == results["deck_load_factor"] == 0
    assert results["deck_load_check"].startswith("Slab")
    assert not results["main_load_check"].startswith("Slab")


def test_a_slab_bridge_has_no_deck_factor():
    results = xlgen.calculate("RCBANS39")
    assert (results["deck_load_factor"], results["deck_load_check"]) == (None, None)
    assert results["main_load_factor"] == results["live_load_factor"]


def test_a_comparison_gives_both_factors():
    _, modern = xlgen.compare_books("RCTGD3S39", ["H14"], output=None).cases
    assert modern.live_load_factor == min(modern.main_load_factor, modern.deck_load_factor)
    assert modern.main_load_factor != modern.deck_load_factor
