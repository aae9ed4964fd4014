import pytest

import xlgen
from books import address_of, edited, with_formula_changed
from office import edited_in_libreoffice
from xlgen.xlsx.package import read_parts, zipped
from xlgen.xlsx.reader import SavedBook

PANEL = address_of("design_conditions/type_and_dimensions/λ")
REACTION = address_of("main_truss/reaction_at_one_bearing/Rd")


def audited(path):
    return xlgen.verify_book(path, engine="ironcalc")


def kinds(verification):
    return [(finding.kind, finding.cell) for finding in verification.audit.findings]


def test_the_right_constant_in_place_of_a_formula(run, truss_book, tmp_path):
    outcome = run("verify", edited(truss_book, tmp_path / "constant.xlsx", {PANEL: 9.6}), "--engine", "ironcalc")
    assert outcome.status == 1
    assert f"overwritten: {PANEL}  格間長 λ" in outcome.out
    assert "FAILED the audit, but agrees with the solver" in outcome.out


def test_the_first_wrong_cell_comes_with_the_results_that_depend_on_it(truss_book, tmp_path):
    total = address_of("summary/reaction_total")  # on an earlier sheet, but later in the calculation
    path = with_formula_changed(
        edited(truss_book, tmp_path / "a.xlsx", {total: 1.0}), tmp_path / "b.xlsx", REACTION, "/2", "*0.5"
    )
    verification = audited(path)
    assert kinds(verification)[:2] == [("edited", str(REACTION)), ("overwritten", str(total))]
    assert verification.audit.findings[0].dependents == ["reaction_dead", "reaction_total", "reaction_total_si"]


def test_an_edit_of_the_printed_numbers_alone(truss_book, tmp_path):
    line = SavedBook(truss_book).tags.addresses["floor_beam/design_forces/ML:line2"]
    assert kinds(audited(edited(truss_book, tmp_path / "text.xlsx", {line: "1 + 1"}))) == [("overwritten", str(line))]


@pytest.mark.parametrize("target", [b"#REF!", b"'S31-0'!$A$1"])
def test_a_broken_name_is_reported_and_its_input_still_read(truss_book, tmp_path, target):
    parts = read_parts(truss_book)
    before, _, after = parts["xl/workbook.xml"].partition(b'<definedName name="span">')
    parts["xl/workbook.xml"] = before + b'<definedName name="span">' + target + after[after.index(b"<") :]
    (tmp_path / "name.xlsx").write_bytes(zipped(parts))
    verification = audited(tmp_path / "name.xlsx")
    assert [(finding.kind, finding.label) for finding in verification.audit.findings] == [("broken name", "span")]
    assert verification.cases[0].inputs["span"] == 48


def test_stale_values_are_one_finding(truss_book, tmp_path):
    verification = audited(edited(truss_book, tmp_path / "stale.xlsx", {"span": 50.0}))
    (finding,) = verification.audit.findings
    assert (finding.kind, finding.cell, finding.found, finding.expected) == ("stale", str(PANEL), "9.6", "10")
    assert not verification.cases[0].failures


def test_changed_code_values_are_listed_and_no_failure(run):
    run("build", "TRWA5S31", "--set", "bar_allowable=1400", "-o", "code.xlsx")
    outcome = run("verify", "code.xlsx", "--engine", "ironcalc")
    assert outcome.status == 0
    assert any("bar_allowable" in line and "1300 -> 1400" in line for line in outcome.out.splitlines())


@pytest.mark.libreoffice
@pytest.mark.slow
def test_rows_and_columns_inserted_in_libreoffice(truss_book, tmp_path):
    between_members = SavedBook(truss_book).tags.addresses["upper_steel_2"].row
    statements = [
        f'book.Sheets.getByName("S31-0").Rows.insertByIndex({between_members}, 1)',
        'book.Sheets.getByName("S31-4").Columns.insertByIndex(1, 1)',
    ]
    path = edited_in_libreoffice(truss_book, tmp_path / "inserted.xlsx", statements)
    verification = audited(path)
    assert kinds(verification) == [("moved", f"S31-0!A{between_members + 1}"), ("moved", "S31-4!B1")]
    assert not verification.cases[0].failures
    found = xlgen.diff(truss_book, path)
    assert [change.new for change in found.moves] == ["1 row inserted", "1 column inserted"]
    assert found.inputs == found.formulas == found.results == []
