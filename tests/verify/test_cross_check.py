import json

import openpyxl
import pytest

import xlgen
from books import address_of, edited, with_formula_changed
from xlgen.libreoffice import convert
from xlgen.xlsx.address import Address
from xlgen.xlsx.content import Formula
from xlgen.xlsx.package import read_parts, zipped
from xlgen.xlsx.reader import SavedBook

IRONCALC = ("--engine", "ironcalc")
REACTION = "main_truss/reaction_at_one_bearing"
PLANTED = {
    "sign": ("floor_beam/design_forces/ML", "(1+", "(1-", "floor_beam_moment"),
    "reference": (f"{REACTION}/R", address_of(f"{REACTION}/RL").a1, address_of(f"{REACTION}/Rd").a1, "reaction_total"),
    "unit factor": (
        "stringers/checks/stresses/σ[outer_stringer]",
        "*100000",
        "*10000",
        "outer_stringer_bending_demand",
    ),
}


def test_a_fresh_book_agrees_with_the_solver(run, truss_book):
    outcome = run("verify", truss_book, *IRONCALC, "--vary", 2)
    assert outcome.status == 0
    assert "agrees with the solver" in outcome.out


@pytest.mark.parametrize("kind", PLANTED)
def test_a_planted_error_is_found_and_named(run, truss_book, tmp_path, kind):
    cell, old, new, result = PLANTED[kind]
    address = address_of(cell)
    outcome = run(
        "verify", with_formula_changed(truss_book, tmp_path / "wrong.xlsx", address, old, new), *IRONCALC, "--no-audit"
    )
    assert outcome.status == 1
    assert any(line.split()[0] == result and line.endswith("WRONG") for line in outcome.out.splitlines())


def test_a_constant_that_is_right_today_fails_under_variation(truss_book, tmp_path):
    frozen = edited(truss_book, tmp_path / "frozen.xlsx", {"panel_length": 9.6})
    own, varied = xlgen.verify_book(frozen, engine="ironcalc", vary=1).cases
    assert not own.failures
    assert varied.failures[0].result == "panel_length"


def test_the_same_seed_gives_the_same_variations(truss_book):
    first, again, other = (
        xlgen.verify_book(truss_book, engine="ironcalc", vary=1, seed=s).cases[1].inputs for s in (1, 1, 2)
    )
    assert first == again != other


def test_an_error_cell_fails_even_if_no_result_uses_it(truss_book, tmp_path):
    broken = edited(truss_book, tmp_path / "error.xlsx", {Address("S31-3", 2, 50): Formula("1/0")})
    (failure,) = xlgen.verify_book(broken, engine="ironcalc").cases[0].failures
    assert (failure.cell, failure.book) == ("S31-3!AY3", "#DIV/0!")


def test_a_missing_result_fails(truss_book, tmp_path):
    parts = read_parts(truss_book)
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'name="frequency"', b'name="renamed"')
    (tmp_path / "missing.xlsx").write_bytes(zipped(parts))
    failures = xlgen.verify_book(tmp_path / "missing.xlsx", engine="ironcalc").cases[0].failures
    assert [failure.result for failure in failures] == ["frequency"]


def test_json_lists_every_result(run, truss_book):
    (report,) = json.loads(run("verify", truss_book, *IRONCALC, "--json").out)
    rows = {row["result"]: row for row in report["results"]}
    assert rows["il_lower[3,3]"]["solver"] == pytest.approx(1.2)
    assert rows["frequency"].keys() >= {"book", "solver", "difference", "tolerance", "cell"}
    inputs = xlgen.read_inputs(truss_book)
    reported = {name for name in SavedBook(truss_book).names if name not in inputs and not name.startswith("xlgen_")}
    assert {result.partition("[")[0] for result in rows} == reported


def test_a_failure_to_read_outranks_a_finding(run, truss_book, tmp_path):
    wrong = edited(truss_book, tmp_path / "wrong.xlsx", {"frequency": 1.0})
    outcome = run("verify", "absent.xlsx", wrong, *IRONCALC)
    assert outcome.status == 2
    assert "absent.xlsx does not exist" in outcome.err
    assert "frequency" in outcome.out


def test_a_number_stored_as_text_is_named(run, truss_book, tmp_path):
    outcome = run("verify", edited(truss_book, tmp_path / "text.xlsx", {"span": "48"}), *IRONCALC)
    assert outcome.status == 2
    assert "S31-0!P" in outcome.err
    assert "span is '48'" in outcome.err


@pytest.mark.libreoffice
def test_a_book_filled_in_and_saved_by_libreoffice(truss_book, tmp_path):
    filled = edited(
        truss_book,
        tmp_path / "吾妻橋 調査.xlsx",
        {"span": 52.5, "bridge_name": "吾妻橋", "inner_stringer_steel": "sm50"},
    )
    (resaved,) = convert([filled], "xlsx", tmp_path / "saved")
    verification = xlgen.verify_book(resaved, engine="ironcalc", vary=1)
    assert verification.ok
    assert verification.cases[0].inputs["span"] == 52.5


@pytest.mark.slow
def test_a_book_filled_in_and_saved_by_openpyxl(truss_book, tmp_path):
    workbook = openpyxl.load_workbook(truss_book)
    ((sheet, cell),) = workbook.defined_names["rise"].destinations
    workbook[sheet][cell] = 0
    workbook.save(tmp_path / "resaved.xlsx")
    verification = xlgen.verify_book(tmp_path / "resaved.xlsx", engine="ironcalc")
    assert verification.ok
    assert verification.cases[0].inputs["rise"] == 0
