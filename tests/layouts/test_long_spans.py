import pytest

import xlgen
from books import disagreements, idle_inputs, plan_of, wrong_substitutions
from xlgen.calc import SCIENTIFIC
from xlgen.catalogue import parse_name
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook

EVERY_FORM = [
    *("SUSP2S31", "SUSP5H14", "ARC2TS31", "ARC2DH14", "ARCTDS39", "ARCLGH2", "ARCLSH14"),
    *("ARCDGS39", "ARCDSH2", "ARCFXH14", "ARCBLS31"),
]


@pytest.mark.slow
@pytest.mark.parametrize("name", EVERY_FORM)
def test_it_passes_and_agrees_with_the_solver(name):
    assert xlgen.calculate(name)["verdict"] == "OK"
    assert disagreements(name, 2) == []


@pytest.mark.parametrize("name", ["SUSP2S31", "ARCLSH2"])
@pytest.mark.slow
def test_the_written_book_recalculates_and_passes_the_audit(name, tmp_path):
    path = xlgen.build_book(name, output=tmp_path).path
    assert violations(SavedBook(path)) == []
    assert xlgen.verify_book(path, engine="ironcalc", vary=1).ok


@pytest.mark.slow
@pytest.mark.libreoffice
def test_libreoffice_finds_the_frequencies_too(tmp_path):
    path = xlgen.build_book("SUSP2H14", output=tmp_path).path
    assert xlgen.verify_book(path, engine="libreoffice", audit=False).ok


def test_verify_gives_an_arch_s_distance_to_its_frame(tmp_path):
    found = xlgen.verify_book(xlgen.build_book("ARC2TS31", output=tmp_path).path, engine="ironcalc", audit=False)
    assert 0 < abs(found.distances["Thrust line"]) < 0.015
    assert 0.01 < abs(found.distances["Deflection lines"]) < 0.2


@pytest.mark.parametrize("name", ["SUSP2S31", "ARCBLS31", "ARC2TS31"])
def test_no_input_is_idle_and_the_page_adds_up(name):
    assert idle_inputs(name) == set()
    assert wrong_substitutions(name) == []


def test_the_thermal_expansion_is_printed_alike_by_every_engine():
    """As a general number it is 0.000012 in Excel and 1.2e-05 in `formulas`."""
    assert plan_of("ARC2TS31").doc.inputs.keyed["thermal_expansion"].decimals == SCIENTIFIC


def test_lost_wires_raise_the_stress_and_do_not_lighten_the_bridge():
    sound, corroded = xlgen.calculate("SUSP2S31"), xlgen.calculate("SUSP2S31", {"cable_loss": 0.2})
    assert corroded["cable_demand"] == pytest.approx(sound["cable_demand"] / 0.8)
    assert corroded["dead_load"] == sound["dead_load"]


def test_a_longer_portal_and_the_amplification_each_cost_capacity():
    usual = xlgen.calculate("ARC2TS31")
    assert xlgen.calculate("ARC2TS31", {"unbraced_panels": 3})["rib_0_ratio"] > usual["rib_0_ratio"]
    assert xlgen.calculate("ARC2TS31", {"count_amplification": 0})["rib_4_ratio"] < usual["rib_4_ratio"]


def all_given(name, **changes):
    """With every default given, so that none adapts."""
    return parse_name(name).lay_out().inputs.defaults | changes


def test_a_cable_that_goes_slack_is_refused():
    inputs = all_given("SUSP2S31", span=30, sag=7, panel_count=8, truss_height=6)
    with pytest.raises(xlgen.InputError, match="slack"):
        xlgen.calculate("SUSP2S31", inputs)


def test_an_arch_that_buckles_under_its_own_weight_is_refused():
    inputs = all_given("ARC2DS31", span=200, rise=20, panel_count=24)
    with pytest.raises(xlgen.InputError, match="buckling thrust"):
        xlgen.calculate("ARC2DS31", inputs)
