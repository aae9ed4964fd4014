"""Carrying a bridge to another book, and comparing cases."""

import json
from pathlib import Path

import openpyxl
import pytest

import xlgen


@pytest.mark.slow
def test_a_filled_book_carries_over_to_h14(run):
    changes = {"span": 52, "railing_weight": 0.1, "concrete_strength": 240, "upper_steel_2": "SM50", "rear_wheel": 9}
    old = xlgen.build_book("TRWA5S31", changes, output=".").path
    outcome = run("build", "TRWA5H14", "-i", old)
    inputs = xlgen.read_inputs("output/TRWA5H14V00.xlsx")
    assert (inputs["span"], inputs["slab_thickness"], inputs["upper_steel"]) == (52, 150, ["SS400", "SM490"])
    assert inputs["railing_weight"] == pytest.approx(0.980665)
    assert inputs["concrete_strength"] == pytest.approx(23.53596)
    assert (inputs["rear_wheel"], inputs["bridge_class"]) == (100, "B")
    assert "code values are those of H14: rear_wheel." in outcome.out
    assert "bridge_class, width_rule, inner_distribution." in outcome.out


def test_sections_do_not_carry_to_other_members_and_that_is_said(tmp_path):
    source = tmp_path / "bridge.toml"
    source.write_text('book = "TRPS2S31"\nspan = 26\nfloor_beam_web_height = 900\nupper_flange_width = [333]\n')
    built = xlgen.build_book("TRHS2S31", source, output=tmp_path)
    inputs = xlgen.read_inputs(built.path)
    assert (inputs["span"], inputs["floor_beam_web_height"]) == (26, 900)
    assert inputs["upper_flange_width"] != [333]
    assert any(note.startswith("Not carried") and "upper_*" in note for note in built.notes)


def test_a_grade_that_the_edition_lacks_is_listed(tmp_path):
    source = tmp_path / "bridge.toml"
    source.write_text('book = "TRWA3S31"\nfloor_beam_steel = "SM50Y"\n')
    notes = xlgen.build_book("TRWA3S14", source, output=tmp_path).notes
    assert any(note.startswith("Not carried: floor_beam_steel = 'SM50Y'") for note in notes)


def test_compare_prints_and_writes_one_page(run, truss_book):
    Path("thicker-slab.toml").write_text("slab_thickness = 200\n")
    outcome = run("compare", truss_book, "--with", "H14", "--with", "H14+thicker-slab.toml", "--json")
    report = json.loads(outcome.out)
    row = next(row for row in report["rows"] if row["check"] == "slab_min_thickness")
    assert row["ratios"] == pytest.approx([110 / 150, 180.4 / 150, 180.4 / 200])
    assert row["changes"] == pytest.approx([180.4 / 110 - 1, 180.4 / 200 * 150 / 110 - 1])
    sheet = openpyxl.load_workbook(report["path"]).active
    assert len(sheet._charts) == 1
    assert sheet.sheet_properties.pageSetUpPr.fitToPage
    assert any(cell.value == pytest.approx(180.4 / 200) for line in sheet for cell in line)
    assert "slab_min_thickness" in run("compare", truss_book, "--with", "s39", "--force").out


@pytest.mark.parametrize(
    ("case", "message"), [("H29", "T15, S14"), ("H14+", "a file must follow"), ("H14+none.toml", "none.toml")]
)
def test_a_bad_case_is_refused_and_nothing_is_written(run, case, message):
    outcome = run("compare", "TRWA3S31", "--with", case)
    assert (outcome.status, message in outcome.err, Path("output").exists()) == (2, True, False)


@pytest.mark.parametrize(("former", "name"), [("TRUSA", "TRWV4T15"), ("TRUSDV00", "TRWV4H14")])
def test_a_former_name_gets_the_name_to_use(run, former, name):
    outcome = run("build", former)
    assert (outcome.status, name in outcome.err) == (2, True)


def test_h12_builds_h14_with_a_note(run):
    assert "H14 is used" in run("build", "TRWA3H12V00").out
    assert Path("output/TRWA3H14V00.xlsx").is_file()
