from math import pi, sqrt

import pytest

import xlgen
from books import caches, differences, disagreements, idle_inputs, recalculated, wrong_substitutions
from xlgen.names import BookName
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook
from xlgen_layouts.girder.defaults import defaults_of

SMALLEST_AND_LARGEST = [
    *("SGNC2S31", "SGNC10H14", "SGNC4S39", "SGNR2T15", "SGNR10S14", "SGNR5T15", "SGNR3H2"),
    *("SGCP2H14", "SGCP10S31", "SGCP4H2", "CGD22S31", "CGD510H14", "CGD34S39", "CGD43H2"),
]
PLATES = {"top_width": 400, "top_thickness": 20, "web_height": 1600, "web_thickness": 10}
PLATES |= {"bottom_width": 400, "bottom_thickness": 20}
STEEL = (40 * 164**3 - 39 * 160**3) / 12


def alike(*parts):
    return {f"{part}_{key}": value for part in parts for key, value in PLATES.items()}


@pytest.mark.slow
@pytest.mark.parametrize("name", SMALLEST_AND_LARGEST)
def test_it_agrees_with_the_solver(name):
    assert disagreements(name, 3) == []


@pytest.mark.parametrize("name", ["SGNC3S31", "SGNR4T15", "SGCP4H14", "CGD34S31"])
@pytest.mark.slow
def test_the_written_book_passes_and_recalculates_without_an_error(name, tmp_path):
    built = xlgen.build_book(name, output=tmp_path)
    assert (built.verdict, built.max_ratio > 0.85) == ("OK", True)
    assert violations(SavedBook(built.path)) == []
    assert xlgen.verify_book(built.path, engine="ironcalc", vary=2, audit=False).ok


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["formulas", pytest.param("libreoffice", marks=pytest.mark.libreoffice)])
def test_the_other_engines_agree_on_every_cell(engine, tmp_path):
    book = SavedBook(xlgen.build_book("SGNC2S31" if engine == "formulas" else "CGD23H14", output=tmp_path).path)
    assert differences(caches(book), recalculated(book, engine)) == {}


def test_every_name_has_an_example():
    kinds = [kind for kind in xlgen.book_types() if kind.code in ("SGNC", "SGNR", "SGCP", "CGD")]
    names = [BookName(kind, count, edition) for kind in kinds for count in kind.counts for edition in kind.editions]
    assert len(names) == 270
    assert all(defaults_of(name)["girder_spacing"] > 2 for name in names)


@pytest.mark.parametrize("name", ["SGCP3S31", "SGNR2T15", "CGD23H14"])
def test_no_input_is_idle_and_the_page_adds_up(name):
    assert idle_inputs(name) == set()
    assert wrong_substitutions(name) == []


def test_two_girders_by_hand():
    inputs = {"span": 24, "girder_spacing": 3, "roadway_width": 4, "slab_thickness": 200, "assumed_steel": 0.15}
    results = xlgen.calculate("SGNC2S31", inputs | alike("edge_girder", "edge_end"))
    width = 3.5**2 / (2 * 3)
    dead = 2.5 * 0.2 * 2.4 + 2.5 * 0.05 * 0.55 + 0.15 * 2 + 2.3 * 0.05 * 2 + 2.5 * 0.4 * 0.25 + 0.05
    moment = dead * 72 + width * (5 * 6 + 0.35 * 72) * (1 + 20 / 74)
    assert results["edge_girder_moment"] == pytest.approx(moment)
    assert results["edge_girder_top_flange_demand"] == pytest.approx(moment * 1e5 * 82 / STEEL)
    assert results["edge_deflection_demand"] == pytest.approx(
        1000 * width * (5 * 24**3 / 48 + 5 * 0.35 * 24**4 / 384) / (0.21 * STEEL)
    )
    assert results["frequency"] == pytest.approx(pi / (2 * 24**2) * sqrt(0.21 * STEEL * 9.80665 / dead))
    wheel = 0.4 * 8 * 2 / 3.4 * (1 + 20 / 53) / 0.8
    assert results["slab_span_moment"] == pytest.approx((2.5 * 0.2 + 2.3 * 0.05) * 9 / 8 + wheel)


def test_the_lever_rule_by_its_switch():
    results = xlgen.calculate("SGNC4S31", {"distribution_method": "lever", "girder_spacing": 2.4, "roadway_width": 8})
    assert (results["edge_loaded_width"], results["inner_loaded_width"]) == pytest.approx((2.8**2 / 4.8, 2.4))


def test_a_composite_section_by_hand():
    inputs = {"span": 30, "girder_spacing": 2.5, "slab_thickness": 180} | alike("inner_girder")
    results = xlgen.calculate("SGCP3S31", inputs)
    slab, steel = 250 * 18 / 7, 320
    inertia = STEEL + slab * 18**2 / 12 + slab * steel / (slab + steel) * (82 + 5 + 9) ** 2
    assert results["inner_girder_effective_width"] == pytest.approx(2.5)
    assert results["inner_girder_composite_inertia"] == pytest.approx(inertia)


def test_a_riveted_web_is_as_high_as_the_gap_between_its_angles():
    inputs = {"stiffener_spacing": 1, "edge_end_web_height": 1400, "edge_end_web_thickness": 8}
    results = xlgen.calculate("SGNR4T15", inputs | {"edge_end_angle_leg": 130})
    stress = results["edge_bearing_shear"] * 1000 / (140 * 0.8)
    buckling = (100 * 8 / 1140) ** 2 * (580 + 770 * 1.14**2)
    assert results["edge_bearing_panel_demand"] == pytest.approx((stress / buckling) ** 2)


def test_the_combined_stress_allows_for_rivet_holes():
    results = xlgen.calculate("SGNR4T15")
    by_parts = results["edge_girder_bottom_flange_ratio"] ** 2 + results["edge_girder_shear_ratio"] ** 2
    assert results["edge_girder_combined_demand"] == pytest.approx(by_parts)


def test_bearing_stiffeners_have_their_own_steel():
    results = xlgen.calculate("SGCP4H14", {"bearing_stiffener_steel": "SM400"})
    assert results["edge_bearing_stiffener_limit"] == pytest.approx(140)


def test_settlement_of_two_equal_spans():
    inputs = {"spans": [30, 30]} | alike("edge_girder", "edge_support")
    level, sunk = (xlgen.calculate("CGD22S31", inputs | {"settlement": mm}) for mm in (0, 20))
    moment = 3 * 0.21 * STEEL * 0.02 / 30**2
    assert sunk["edge_moment_max"][10] - level["edge_moment_max"][10] == pytest.approx(moment)
    assert level["edge_moment_min"][10] - sunk["edge_moment_min"][10] == pytest.approx(moment / 2)
    assert level["frequency"] == pytest.approx(pi / 1800 * sqrt(2 * 0.21 * STEEL * 9.80665 / level["dead_load"]))


def test_a_short_end_span_lifts_off():
    results = xlgen.calculate("CGD34S31", {"spans": [16, 40, 30]})
    assert (results["edge_uplift_left_verdict"], results["edge_uplift_right_verdict"]) == ("NG", "OK")


def test_the_live_load_factor_brings_each_check_to_its_limit():
    results = xlgen.calculate("SGCP3S31")
    for check in "edge_end_combined", "inner_bearing_panel", "edge_girder_bottom_yield", "edge_studs":
        factor = results[f"{check}_live_load_factor"]
        scaled = xlgen.calculate("SGCP3S31", {"line_load": 5 * factor, "uniform_load": 0.35 * factor})
        assert scaled[f"{check}_ratio"] == pytest.approx(1)


def test_the_same_bridge_as_composite():
    plain, composite = xlgen.compare_books("SGNC3S31", ["SGCP3S31"], output=None).cases
    assert composite.checks["edge_girder_casting"].ratio == pytest.approx(plain.checks["edge_girder_casting"].ratio)
    assert composite.checks["edge_deflection"].ratio < 0.6 * plain.checks["edge_deflection"].ratio


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("SGNC3S31", {"section_change": 16}, "beyond midspan"),
        ("SGNC3H14", {"span": 14}, "needs the T load"),
        ("SGNC3S31", {"girder_spacing": 3.5, "roadway_width": 6}, "outside the deck"),
        ("SGNC3S31", {"edge_end_corrosion": 9}, "corrosion takes a whole plate"),
        ("CGD34S31", {"spans": [12, 40, 30]}, "over 2.5 times"),
        ("CGD61S31", {}, "2 to 5 spans, then 2 to 10 girders"),
        ("SGCP3T15", {}, "exists under S31, S39, H2, H14"),
        ("COMGD", {}, "COMGD is now SGCP3S31"),
    ],
)
def test_what_it_does_not_cover_is_refused(name, inputs, message):
    with pytest.raises(xlgen.InputError, match=message):
        xlgen.calculate(name, inputs)
