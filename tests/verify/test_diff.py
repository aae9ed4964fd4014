import json
import re
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

import xlgen
from books import edited
from xlgen.libreoffice import convert
from xlgen.verify.record import Record
from xlgen.verify.snapshot import read_snapshot, snapshot_text
from xlgen.xlsx.content import CellError, Formula
from xlgen.xlsx.reader import SavedBook


def foreign(path, cells, saved=0):
    with xlsxwriter.Workbook(str(path)) as workbook:
        sheet = workbook.add_worksheet("my sheet")
        for place, content in cells.items():
            sheet.write(place, content, None, *([saved] if str(content).startswith("=") else []))
    return path


def brief(changes):
    return [(change.id, change.old, change.new) for change in changes]


def test_a_changed_input_and_its_results_are_reported_apart(run, truss_book, tmp_path):
    outcome = run("diff", truss_book, edited(truss_book, tmp_path / "b.xlsx", {"span": 50.0}), "--json")
    report = json.loads(outcome.out)
    (change,) = report["inputs"]
    assert (outcome.status, report["formulas"]) == (1, [])
    assert (change["label"], change["cell"][:7], change["old"], change["new"]) == ("支間長 L", "S31-0!P", "48", "50")
    assert {"id": "panel_length", "old": "9.6", "new": "10"}.items() <= next(
        c for c in report["results"] if c["id"] == "panel_length"
    ).items()


def test_the_tolerance_is_for_results_alone(truss_book, tmp_path):
    nudged = edited(truss_book, tmp_path / "b.xlsx", {"span": 48.0001})
    found = xlgen.diff(truss_book, nudged, tolerance=1e-3)
    assert (len(found.inputs), found.results) == (1, [])
    assert xlgen.diff(truss_book, nudged).results


def test_a_formula_filled_down_a_table_is_one_change(run, truss_book, tmp_path):
    book = SavedBook(truss_book)
    column = [at for id, at in book.tags.addresses.items() if re.fullmatch(r"main_truss/.*/σ\[\w+_tension\]", id)]
    changes = {at: Formula(book.contents(at.sheet)[at].text + "*1.1") for at in column}
    (change,) = xlgen.diff(truss_book, edited(truss_book, tmp_path / "b.xlsx", changes)).formulas
    assert (change.count, change.old, change.new) == (7, "={N[]}/{Ae[]}*1000", "={N[]}/{Ae[]}*1000*1.1")
    assert "and 6 more cells of its table" in run("diff", truss_book, "b.xlsx").out


def test_saving_in_openpyxl_is_no_change(run, truss_book):
    openpyxl.load_workbook(truss_book).save("resaved.xlsx")
    outcome = run("diff", truss_book, "resaved.xlsx")
    assert (outcome.status, outcome.out) == (0, "No change.\n")


@pytest.mark.libreoffice
@pytest.mark.slow
def test_saving_in_libreoffice_is_no_change(truss_book, tmp_path):
    other = foreign(tmp_path / "other.xlsx", {"A1": 0.1, "A2": "=IF(TRUE, $A$1 * 1e-5, 0)", "B1": "=sum(A:A)"})
    ours, theirs = convert([truss_book, other], "xlsx", tmp_path / "saved")
    assert xlgen.snapshot(ours) == xlgen.snapshot(truss_book)
    assert xlgen.diff(other, theirs).same


@pytest.mark.slow
def test_another_language_or_the_viewing_edition_is_no_change(truss_book, tmp_path):
    assert xlgen.diff(truss_book, xlgen.build_book("TRWA5S31", lang="en", output=tmp_path).path).same
    assert xlgen.diff(truss_book, xlgen.demo_book(truss_book, output=tmp_path).path).same


def test_a_book_against_a_snapshot_that_powershell_saved(run, truss_book, tmp_path):
    Path("book.txt").write_text(run("snapshot", truss_book).out, encoding="utf-16", newline="\r\n")
    assert run("diff", "book.txt", truss_book).status == 0
    found = xlgen.diff("book.txt", edited(truss_book, tmp_path / "b.xlsx", {"panel_length": 9.6}))
    assert brief(found.formulas) == [("design_conditions/type_and_dimensions/λ", "={span}/{np}", "9.6")]


def test_a_foreign_workbook_goes_cell_by_cell(tmp_path):
    old = foreign(tmp_path / "a.xlsx", {"A1": 2, "A2": "=A1*3", "A3": "=A1+1", "B1": "gone"})
    new = foreign(tmp_path / "b.xlsx", {"A1": 4, "A2": "=A1*3", "A3": 3})
    (tmp_path / "a.txt").write_text(xlgen.snapshot(old), encoding="utf-8")
    for found in xlgen.diff(old, new), xlgen.diff(tmp_path / "a.txt", new):
        assert brief(found.inputs) == [("my sheet!A1", "2", "4"), ("my sheet!B1", "gone", None)]
        assert brief(found.formulas) == [("my sheet!A3", "=A1+1", "3")]
        assert brief(found.results) == [("my sheet!A2", "6", "12")]


@pytest.mark.parametrize("formula", ["=IFERROR(MYMACRO(1),0)", "=RAND()"])
def test_what_cannot_be_recalculated_is_compared_by_saved_values(tmp_path, formula):
    found = xlgen.diff(
        foreign(tmp_path / "a.xlsx", {"A1": formula}, 1), foreign(tmp_path / "b.xlsx", {"A1": formula}, 2)
    )
    assert brief(found.results) == [("my sheet!A1", "1", "2")]
    assert "saved values were compared" in found.notes[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("span = 48", "neither a workbook nor a snapshot"),
        ("xlgen snapshot 2\n", "format 2"),
        ("xlgen snapshot 1\n[inputs]\nspan: 4 8", "line 3"),
    ],
)
def test_a_bad_snapshot_exits_2(run, text, message):
    Path("bad.txt").write_text(text)
    outcome = run("diff", "bad.txt", "bad.txt")
    assert outcome.status == 2
    assert message in outcome.err


VALUES = st.one_of(
    st.none(),
    st.booleans(),
    st.text(min_size=1),  # an empty text is recorded as a blank
    st.integers(-(10**9), 10**9).map(lambda n: n / 1000),
    st.just(CellError("#N/A")),
)


@given(VALUES, st.text(st.sampled_from('a"\\n\n: ={}[]')).map(lambda text: Formula(f'"{text}"')))
def test_a_snapshot_reads_back_as_it_was_written(tmp_path_factory, value, formula):
    record = Record(
        "TRWA5S31", "en", {"span": value}, {"a/b[1,2]": formula, "a/b[1,3]": formula, "c:si": value}, {"r[1]": value}
    )
    path = tmp_path_factory.getbasetemp() / "round_trip.txt"
    path.write_bytes(snapshot_text(record).encode())
    assert read_snapshot(path) == record
