import pytest

import xlgen
from books import disagreements, idle_inputs, plan_of
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook

STUDIES = ["CANTSHEAR", "BOXDIAPH16", "INFWINK"]


@pytest.mark.parametrize("name", [*STUDIES, "BOXDIAPH1", "BOXDIAPH20"])
def test_it_agrees_with_the_solver(name):
    assert disagreements(name, 8) == []


@pytest.mark.parametrize("name", STUDIES)
def test_the_written_book_passes_and_has_a_viewing_edition(name, tmp_path):
    built = xlgen.build_book(name, output=tmp_path)
    assert (built.verdict, violations(SavedBook(built.path)), idle_inputs(name)) == ("OK", [], set())
    assert xlgen.verify_book(built.path, engine="ironcalc", vary=2).ok
    assert xlgen.demo_book(built.path, output=tmp_path).max_ratio == built.max_ratio


@pytest.mark.slow
@pytest.mark.libreoffice
def test_libreoffice_solves_the_beam_on_elastic_supports(tmp_path):
    path = xlgen.build_book("BOXDIAPH3", {"radius": 80}, output=tmp_path).path
    assert xlgen.verify_book(path, engine="libreoffice").ok


def test_uplift_is_warned_of():
    doc = plan_of("INFWINK").doc
    one_load = {"load_positions_1": 3, "load_values_2": 0, "load_values_3": 0}
    assert "lifts off" in doc.evaluate(one_load, "en")[doc.advice[0]]
    assert "lifts off" not in doc.evaluate({}, "en")[doc.advice[0]]
