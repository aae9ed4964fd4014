from math import exp, pi, sqrt

import pytest

import xlgen
from books import disagreements, idle_inputs, wrong_substitutions
from xlgen.names import BookName
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook
from xlgen_layouts.examples import example_of

SMALLEST_AND_LARGEST = [
    *("PCPOST3S31", "PCPOST10H14", "JISZ5S39", "JISZ24H2", "JISBX6H14", "JISTX5H2", "JISTX11H14"),
    *("RCBANT15", "RCBANS39", "RCBANH14", "RCTGD2S14", "RCTGD8H2", "RCTGD3S31"),
]


@pytest.mark.slow
@pytest.mark.parametrize("name", SMALLEST_AND_LARGEST)
def test_it_agrees_with_the_solver(name):
    assert disagreements(name, 3) == []


@pytest.mark.parametrize("name", ["PCPOST5S31", "JISTX6H14", "RCTGD3T15"])
@pytest.mark.slow
def test_the_written_book_passes_and_recalculates_without_an_error(name, tmp_path):
    built = xlgen.build_book(name, output=tmp_path)
    assert (built.verdict, built.max_ratio > 0.85) == ("OK", True)
    assert violations(SavedBook(built.path)) == []
    assert xlgen.verify_book(built.path, engine="ironcalc", vary=2, audit=False).ok


@pytest.mark.slow
@pytest.mark.libreoffice
def test_libreoffice_solves_the_plate_too(tmp_path):
    path = xlgen.build_book("PCPOST3H14", output=tmp_path).path
    assert xlgen.verify_book(path, engine="libreoffice", audit=False).ok


def test_every_name_has_an_example():
    kinds = [kind for kind in xlgen.book_types() if "concrete" in kind.layout]
    names = [BookName(k, count, edition) for k in kinds for count in k.counts or [None] for edition in k.editions]
    assert len(names) == 240
    assert all(example_of("xlgen_layouts.concrete", name)["span"] >= 6 for name in names)


@pytest.mark.parametrize("name", ["PCPOST3H2", "JISZ5H14", "JISTX5H2", "RCBANH14", "RCTGD3T15"])
def test_no_input_is_idle(name):
    assert idle_inputs(name) == set()


@pytest.mark.parametrize("name", ["PCPOST3H2", "JISTX5H2", "RCBANH14"])
def test_the_page_adds_up(name):
    assert wrong_substitutions(name) == []


def test_a_slab_by_hand():
    inputs = {"span": 6, "slab_depth": 400, "main_bar_height": 50, "main_bar_diameter": 22, "main_bar_spacing": 125}
    results = xlgen.calculate("RCBANS31", inputs | {"concrete_strength": 210})
    ratio = 15 * 8 * pi * 1.1**2 / (100 * 35)
    k = sqrt(2 * ratio + ratio**2) - ratio
    moment = results["strip_dead_moments"][2] + results["strip_live_moments"][2]
    assert results["strip_neutral_axes"][1] == pytest.approx(35 * k)
    assert results["strip_mid_bars_demand"] == pytest.approx(moment * 1e5 / (8 * pi * 1.1**2 * 35 * (1 - k / 3)))
    weight = 2.5 * 0.4 * 6.8 + 2.3 * 0.05 * 6 + 2 * (2.5 * 0.4 * 0.25 + 0.05)
    assert results["frequency"] == pytest.approx(pi / 72 * sqrt(2.35e6 * 6.8 * 0.4**3 / 12 * 9.80665 / weight))


def test_the_t_load_governs_a_short_span_and_the_l_load_a_long_one():
    short, long = (xlgen.calculate(name) for name in ("RCBANH14", "PCPOST5S31"))
    assert short["strip_live_moments"][2] == short["strip_truck_moments"][2] > short["strip_lane_moments"][2]
    assert long["edge_live_moments"][2] == long["edge_lane_moments"][2] > long["edge_truck_moments"][2]


@pytest.mark.parametrize(("slab", "in_web"), [(170, True), (400, False)])
def test_the_neutral_axis_falls_in_the_web_or_in_the_flange(slab, in_web):
    inputs = {"slab_thickness": slab, "girder_depth": 1000, "main_bar_height": 100, "web_thickness": 400}
    inputs |= {"main_bar_count": 10, "main_bar_diameter": 28, "girder_spacing": 1.8}
    x, steel = xlgen.calculate("RCTGD4S31", inputs)["inner_neutral_axes"][1], 15 * 10 * pi * 1.4**2
    assert (x > slab / 10) is in_web
    assert 180 * x**2 / 2 - 140 * max(x - slab / 10, 0) ** 2 / 2 == pytest.approx(steel * (90 - x))


def test_friction_and_the_ultimate_moment_by_hand():
    inputs = {"span": 25, "tendon_height": 150, "end_tendon_height": 750, "anchor_slip": 0.1, "jacking_stress": 11000}
    inputs |= {"girder_depth": 1400, "tendon_count": 4, "tendon_area": 400, "tendon_strength": 15500}
    results = xlgen.calculate("PCPOST5S31", inputs | {"concrete_strength": 400, "cast_strength": 400})
    assert results["anchored_stresses"][2] == pytest.approx(11000 * exp(-0.3 * 4 * 0.6 / 25 - 0.004 * 12.5))
    pull = 16 * 0.93 * 15500
    assert results["inner_mid_ultimate_limit"] == pytest.approx(pull * (125 - pull / (2 * 0.85 * 400 * 160)) / 1e5)


def test_the_lightest_girder_decides_the_bottoms_compression_under_dead_load():
    results = xlgen.calculate("JISZ16S31")
    lacking = max(results["each_dead_moment"]) - min(results["each_dead_moment"])
    heaviest = results["girder_dead_bottom_stresses"][-1]
    per_moment = (heaviest - results["girder_service_bottom_stresses"][-1]) / results["girder_live_moments"][-1]
    assert lacking > 0
    assert results["girder_mid_dead_bottom_demand"] == pytest.approx(heaviest + lacking * per_moment)


def test_a_given_effective_force_replaces_the_losses():
    one, other = (xlgen.calculate("PCPOST5S31", {"effective_prestress": 255, "jacking_stress": s}) for s in (6e3, 18e3))
    assert one["edge_effective_forces"] == pytest.approx([255] * 3)
    assert one["transfer_forces"] == pytest.approx([300] * 3)
    assert one["check_ratios"] == other["check_ratios"]


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("JISBX10S31", {}, "exists under H2, H14"),
        ("PCPOST5T15", {}, "exists under S31, S39, H2, H14"),
        ("POSTR", {}, "POSTR is now PCPOST4S31"),
        ("PCPOST5S31", {"tendon_height": 1000, "end_tendon_height": 1000}, "above the centroid|does not compress"),
        ("PCPOST5S31", {"top_width": 1700}, "not less than the girder spacing"),
        ("JISTX10H14", {"void_width": 700}, "as wide as the girder"),
        ("JISTX10H14", {"end_tendon_height": 300}, "debonded strands outside the girder"),
        ("JISZ20S31", {"roadway_width": 9, "girder_spacing": 0.33}, "differ in width"),
        ("RCTGD4S31", {"bend_length": 7}, "beyond midspan"),
    ],
)
def test_what_cannot_be_built_is_refused_with_its_cause(name, inputs, message):
    with pytest.raises(xlgen.InputError, match=message):
        xlgen.calculate(name, inputs)
