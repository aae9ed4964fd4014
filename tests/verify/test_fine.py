"""`verify --fine`: the standard, the warnings that excuse a miss, and the reports."""

import csv
import json

import pytest

import xlgen
from books import edited, with_formula_changed
from xlgen.catalogue import parse_name
from xlgen.errors import FileError
from xlgen.reports.sweep_report import sweep_lines
from xlgen.verify.fine import HeldForce
from xlgen.verify.fine_sweep import Swept
from xlgen.xlsx.reader import SavedBook

QUICKLY = ["--engine", "ironcalc", "--no-audit"]


@pytest.fixture(scope="module")
def langer(tmp_path_factory):
    return xlgen.build_book("ARCLGS31", output=tmp_path_factory.mktemp("arch")).path


def force(distance, warnings=(), governs=True):
    return HeldForce("Thrust", "kN", 1 + distance, 1, distance, governs, warnings)


def verified(path):
    return xlgen.verify_book(path, engine="ironcalc", audit=False, fine=True)


@pytest.mark.parametrize(("distance", "miss"), [(-0.031, "low"), (-0.029, None), (0.149, None), (0.151, "high")])
def test_the_standard_is_3_percent_under_and_15_over(distance, miss):
    assert force(distance).miss == miss
    assert force(distance).is_finding == (miss is not None)
    assert not force(distance, governs=False).is_finding


def test_only_a_warning_of_the_same_side_excuses_a_miss():
    assert not force(-0.1, ("low",)).is_finding
    assert force(-0.1, ("high",)).is_finding


def test_a_sweep_counts_the_unwarned_misses_and_the_needless_warnings():
    forces = [force(-0.1), force(-0.05, ("low",)), force(0.0, ("high",)), force(0.2, ("low", "high"))]
    lines = list(sweep_lines([Swept(parse_name("ARC2TS31"), {}, True, [each]) for each in forces]))
    assert lines[1].split()[-6:] == ["+20.0%", "50%", "25%", "25%", "25%", "25%"]
    assert lines[2].endswith("2 too low (1 unwarned), 1 too high (0 unwarned); 2 of 4 warnings needless.")
    assert lines[-1] == "No warning: ARC2TS31 (designed), Thrust -10.0%"


def test_a_planted_error_is_found_in_the_saved_book(langer, tmp_path):
    cell = SavedBook(langer).names["greatest_thrust"].first
    reference = SavedBook(langer).contents(cell.sheet)[cell].text.removeprefix("=")
    wrong = with_formula_changed(langer, tmp_path / "wrong.xlsx", cell, reference, f"0.9*{reference}")
    (found,) = verified(wrong).cases[0].unwarned
    assert (found.subject, found.is_safe) == ("Thrust", False)
    assert found.distance == pytest.approx(-0.1, abs=0.005)


@pytest.mark.slow
def test_a_miss_passes_with_its_warning_and_fails_without(run, langer, tmp_path):
    warned = run("verify", langer, "--fine", *QUICKLY)
    assert warned.status == 0
    assert "too low, as sheet 0 warns" in warned.out
    tags = SavedBook(langer).tags.addresses
    silent = edited(langer, tmp_path / "silent.xlsx", {tags["summary/advice2"]: "-"})
    unwarned = run("verify", silent, "--fine", *QUICKLY)
    assert unwarned.status == 1
    assert "FAILED against the finer model, but agrees with the solver" in unwarned.out
    assert "TOO LOW, with no warning" in unwarned.out
    assert run("verify", silent, *QUICKLY).status == 0


@pytest.mark.slow
def test_the_json_gains_the_forces_and_keeps_the_other_distances(run, langer):
    (plain,) = json.loads(run("verify", langer, "--json", *QUICKLY).out)
    (fine,) = json.loads(run("verify", langer, "--json", "--fine", "--vary", 1, *QUICKLY).out)
    forces = {each["subject"]: each for each in fine["fine"]["forces"]}
    assert plain["fine"] is None
    assert "Buckling thrust" in plain["distances"]
    assert fine["distances"] == plain["distances"] | {subject: each["distance"] for subject, each in forces.items()}
    assert [forces["Rib"][field] for field in ("side", "miss", "warnings", "finding")] == [
        "unsafe",
        "low",
        ["low"],
        False,
    ]
    assert fine["variations"][0]["fine"]["forces"][0]["book"] != forces["Thrust"]["book"]


@pytest.mark.slow
def test_a_result_that_is_no_number_cannot_be_held(langer, tmp_path):
    with pytest.raises(FileError, match="greatest_thrust is missing or is no number"):
        verified(edited(langer, tmp_path / "text.xlsx", {"greatest_thrust": "none"}))


@pytest.mark.slow
def test_a_type_without_a_finer_model_says_so(run, tmp_path):
    name = next(kind.code for kind in xlgen.book_types() if not (kind.finer_model or kind.editions or kind.counts))
    path = xlgen.build_book(name, output=tmp_path).path
    outcome = run("verify", path, "--fine", *QUICKLY)
    assert outcome.status == 0
    assert f"NOT held against a finer model: {name} has none yet." in outcome.out
    assert json.loads(run("verify", path, "--fine", "--json", *QUICKLY).out)[0]["fine"] is None


def test_an_ok_that_the_finer_model_overturns_is_found_in_spite_of_its_warning(run):
    """A deck Langer's rib bends with its girder, which the book leaves out."""
    built = xlgen.build_book("ARCDGS31", lang="en")
    assert built.verdict == "OK"
    assert built.notes[0].startswith("May be too low (unsafe): rib; ")
    outcome = run("verify", built.path, "--fine", "--engine", "ironcalc")
    assert outcome.status == 1
    assert "The book says OK, but is NG in the finer model: Rib 1.02" in outcome.out


def test_a_ledger_repeats_the_warning_of_each_row(tmp_path):
    (tmp_path / "register.csv").write_text("id,book,span\nA,ARCDGS31,\nB,ARCDGS31,70\nC,RCBANS31,\n")
    xlgen.run_batch(tmp_path / "register.csv", output=tmp_path / "out", books=False, lang="en", workers=1)
    with (tmp_path / "out" / "ledger.csv").open(encoding="utf-8-sig") as file:
        notes = {row["id"]: row["notes"] for row in csv.DictReader(file)}
    assert {id: "May be too low (unsafe): rib; " in note for id, note in notes.items()} == {
        "A": True,
        "B": True,
        "C": False,
    }
