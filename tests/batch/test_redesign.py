"""Registers whose bridges are re-designed, and the ledger that tells them from those that are known."""

import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest

import xlgen
from xlgen.batch import executors
from xlgen.inputs.filled_book import FilledBook
from xlgen.inputs.origins import inferred_keys
from xlgen.reports.batch_report import batch_lines

EXAMPLE = Path(__file__).parents[2] / "examples" / "bridge_list.csv"
PUBLISHED = (
    "番号,橋名,形式,架設年,橋長,幅員,等級,判定区分\n"
    "culvert,溝橋1,RCボックス,1961,3,9,,Ⅰ\n"
    "new,新橋,RC床版橋,2001,6.4,6,B,Ⅰ\n"
    "first,一の橋,RC床版橋,1961,6.4,6,一等橋,Ⅲ\n"
    "second,二の橋,RC床版橋,1961,6.4,6,,Ⅲ\n"
    "twin,双子橋,RC床版橋,1962,6.4,6,,Ⅱ\n"
)
SIZES = "slab_depth,main_bar_spacing,main_bar_diameter"
MIXED = (
    f"id,book,year,span,{SIZES}\n"
    "long,RCBANS31,,9,,,\nbare,RCBANS31,,,,,\nstrong,RCBANS31,,4,400,100,25\nthin,RCBANS31,,4,250,125,16\n"
)


def test_a_row_is_designed_under_its_edition_and_ranked_under_another(screened):
    rows = screened(PUBLISHED, editions=["H14"])
    assert list(rows) == ["second", "twin", "first", "new", "culvert"]
    assert [row["basis"] for row in rows.values()] == [*["redesigned"] * 4, "unrated"]
    second, culvert = rows["second"], rows["culvert"]
    used = [float(second[f"used_{name}"]) for name in ("span", "span_count", "width", "year", "grade")]
    assert (second["book"], second["verdict"], second["bridge_name"], used) == (
        "RCBANS31",
        "OK",
        "二の橋",
        [6, 1, 6, 1961, 3],
    )
    assert float(second["main_load_factor_H14"]) < min(1, float(rows["first"]["main_load_factor_H14"]))
    assert (culvert["verdict"], culvert["error"], culvert["bridge_name"]) == ("", "", "溝橋1")

    report = "\n".join(batch_lines(screened.batch))
    assert "4 re-designed, 1 not rated" in report and "1 were designed to H14 itself" in report
    assert "OK" not in report


@pytest.mark.slow
def test_a_row_s_book_bears_its_marks_and_compares_as_the_row_does(screened, tmp_path):
    register = PUBLISHED[: PUBLISHED.index("second")].replace("2001,6.4", "2001,1")
    row = screened(register, editions=["H14"], books=True, verify=True, workers=1)["first"]
    book = tmp_path / "out" / "first.xlsx"
    inputs = {key: value for key, value, _ in FilledBook(book).given().entries}
    assert inferred_keys(inputs) & {"span", "slab_depth", "roadway_width", "bridge_class"} == {"span", "slab_depth"}
    assert (inputs["bridge_name"], row["verified"]) == ("一の橋", "yes")
    own, later = xlgen.compare_books(book, ["H14"], output=None).cases
    assert (float(row["max_ratio"]), float(row["max_ratio_H14"])) == (own.max_ratio, later.max_ratio)
    assert float(row["main_load_factor_H14"]) == later.main_load_factor

    screened(register, editions=["H14"], books=True, workers=1)
    assert (screened.batch.written, screened.batch.resumed) == (0, 1)
    (again,) = xlgen.run_batch(tmp_path / "out", output=tmp_path / "again", books=False).bridges
    assert (again.basis, again.default_count) == ("redesigned", int(row["defaults"]))


def test_rows_on_defaults_come_last_in_grey_and_are_counted_apart(screened, tmp_path, monkeypatch):
    monkeypatch.delattr(executors, "ProcessPoolExecutor")
    rows = screened(MIXED)
    assert [(id, row["basis"], row["verdict"]) for id, row in rows.items()] == [
        ("thin", "given", "NG"),
        ("strong", "given", "OK"),
        ("long", "defaults", "NG"),
        ("bare", "defaults", "OK"),
    ]
    assert next(batch_lines(screened.batch)).endswith(": 1 NG, 1 OK, 2 on defaults, 0 not rated")
    sheet = openpyxl.load_workbook(tmp_path / "out" / "ledger.xlsx").worksheets[0]
    assert [cell.fill.fill_type for cell in sheet["A"][1:]] == [None, None, "solid", "solid"]
    released = "id book verdict max_ratio governing_check live_load_factor frequency defaults inputs bridge_name file"
    assert list(rows["thin"])[:14] == [*released.split(), "error", "notes", "year"]


def test_design_fills_the_blanks_of_named_books_and_holds_what_is_given(screened, monkeypatch):
    monkeypatch.delattr(executors, "ProcessPoolExecutor")
    rows = screened(MIXED + "type,RCBAN,昭和36年,9,,,\nshallow,RCBANS31,,9,160,,\n", design=True)
    assert {id: (row["basis"], row["verdict"]) for id, row in rows.items()} == {
        "thin": ("given", "NG"),
        "strong": ("given", "OK"),
        "shallow": ("redesigned", "NG"),
        "long": ("redesigned", "OK"),
        "type": ("redesigned", "OK"),
        "bare": ("defaults", "OK"),
    }
    assert (rows["type"]["book"], rows["type"]["max_ratio"]) == ("RCBANS31", rows["long"]["max_ratio"])
    assert "no section was found" in rows["shallow"]["notes"]


def test_a_filled_in_book_is_given_once_a_size_is_typed(screened, tmp_path):
    for name, inputs in {"span": {"span": 5}, "depth": {"slab_depth": 420}}.items():
        xlgen.build_book("RCBANS31", inputs, output=tmp_path / "books" / f"{name}.xlsx")
    assert {id: row["basis"] for id, row in screened(tmp_path / "books").items()} == {
        "depth": "given",
        "span": "defaults",
    }


def test_the_summary_counts_the_stock_three_ways(screened, tmp_path):
    screened(PUBLISHED.replace("first,一の橋,RC床版橋", "first,一の橋,石橋"), editions=["H14"])
    sheet = openpyxl.load_workbook(path := tmp_path / "out" / "ledger.xlsx")["Summary"]
    lines = {row[0]: list(row[1:5]) for row in sheet.iter_rows(values_only=True)}
    assert lines["By type"][1:] == ["Re-designed: main factor under 1", "Re-designed: only as designed", "Not rated"]
    assert [lines[name] for name in ("RC slab", "Culvert", "S31", "Ⅲ", "Total")] == [
        [3, 2, 1, 0],
        [1, 0, 0, 1],
        [2, 2, 0, 0],
        [2, 1, 0, 1],
        [5, 2, 1, 2],
    ]
    assert sum(name.startswith("xl/charts/chart") for name in zipfile.ZipFile(path).namelist()) == 4


def test_notes_are_in_the_ledger_s_language(screened):
    assert screened(PUBLISHED, lang="ja")["culvert"]["notes"].startswith("評価なし: 溝橋")


def test_other_processes_give_the_same_ledger(screened):
    assert screened(PUBLISHED, editions=["H14"], workers=2) == screened(PUBLISHED, editions=["H14"], workers=1)


@pytest.mark.slow
def test_the_example_runs_as_it_is(tmp_path):
    command = [sys.executable, "-m", "xlgen", "batch", EXAMPLE, "--with", "H14", "--no-books", "-o", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, "13 re-designed, 4 not rated" in done.stdout) == (0, True)
