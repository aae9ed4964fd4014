import numpy as np
import pytest

import xlgen
from books import caches, differences, disagreements, recalculated
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook

EXTREMES = [
    "INFSBEAM2",
    "INFSBEAM20",
    "INFSGRID3",
    "INFSGRID12",
    "INFCONTB2",
    "INFCONTB7",
    "INFSWAY3",
    "INFSWAY8",
    "INFSLAB2",
    "INFSLAB20",
]


@pytest.mark.parametrize("name", EXTREMES)
def test_the_smallest_and_largest_agree_with_the_solver(name):
    assert disagreements(name, 4) == []


@pytest.mark.parametrize("name", ["INFSBEAM2", "INFSGRID12", "INFCONTB5", "INFSWAY4", "INFSLAB5"])
def test_the_written_book_recalculates_to_the_solvers_values(name, tmp_path):
    built = xlgen.build_book(name, output=tmp_path)
    assert built.verdict == "OK"
    assert violations(SavedBook(built.path)) == []
    assert xlgen.verify_book(built.path, engine="ironcalc", vary=1, audit=False).ok


@pytest.mark.parametrize("engine", ["formulas", pytest.param("libreoffice", marks=pytest.mark.libreoffice)])
def test_the_other_engines_solve_the_matrices_too(engine, tmp_path):
    book = SavedBook(xlgen.build_book("INFSWAY3", output=tmp_path).path)
    assert differences(caches(book), recalculated(book, engine)) == {}


def test_no_cross_beam_shares_nothing():
    assert np.allclose(xlgen.calculate("INFSGRID5", {"grid_stiffness": 0})["distribution"], np.eye(5))


def test_areas_of_two_equal_spans():
    results = xlgen.calculate("INFCONTB2", {"spans": [10, 10], "stiffnesses": [1000, 1000]})
    assert results["moment_area_negative"][10] == pytest.approx(-100 / 8)
    assert results["reaction_area_positive"] == pytest.approx([70 / 16, 12.5, 70 / 16])
    assert results["deflection_area_positive"][0] == pytest.approx(1e6 * 1e4 / 1000 * (5 / 384 - 1 / 256))


def test_a_haunch_draws_moment_to_its_support():
    uniform, haunched = (xlgen.calculate("INFCONTB2", {"depth_ratios": [1, r, 1]})["il_moment"][10][5] for r in (1, 2))
    assert uniform == pytest.approx(-3 * 30 / 32)
    assert -30 / 4 < haunched < 1.3 * uniform


def test_a_former_name_says_what_to_use():
    with pytest.raises(xlgen.InputError, match="PGRID is now INFSGRID7"):
        xlgen.calculate("PGRIDV00.XLS")
