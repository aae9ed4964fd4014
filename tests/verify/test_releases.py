"""Books outlive the layout that wrote them."""

import pytest

import releases
import xlgen
from books import edited
from xlgen import catalogue


@pytest.fixture
def old_book(monkeypatch, tmp_path):
    monkeypatch.setattr(catalogue, "book_types", lambda: (releases.EARLIER,))
    path = xlgen.build_book("BEAM", {"span": 10}, output=tmp_path / "old.xlsx").path
    monkeypatch.setattr(catalogue, "book_types", lambda: (releases.LATER,))
    return path


def test_an_earlier_release_is_no_edit(run, old_book):
    outcome = run("verify", old_book, "--engine", "ironcalc", "--vary", 2)
    assert outcome.status == 0
    assert "layout of another release" in outcome.out
    assert "xlgen build BEAM -i" in outcome.out


def test_an_edit_of_an_earlier_release_is_still_seen(old_book, tmp_path):
    audit = xlgen.verify_book(edited(old_book, tmp_path / "edited.xlsx", {"moment": 25.0}), engine="ironcalc").audit
    assert (audit.current_layout, [finding.kind for finding in audit.findings]) == (False, ["edited"])


def test_building_from_it_upgrades_it(run, old_book):
    outcome = run("build", "BEAM", "-i", old_book, "-o", "new.xlsx")
    assert "at their defaults: extra" in outcome.out
    verification = xlgen.verify_book("new.xlsx", engine="ironcalc")
    assert (verification.ok, verification.audit.current_layout, verification.cases[0].inputs["span"]) == (
        True,
        True,
        10,
    )


def test_diff_follows_items_to_their_new_rows(old_book, tmp_path):
    found = xlgen.diff(old_book, xlgen.build_book("BEAM", old_book, output=tmp_path / "new.xlsx").path)
    assert [(change.id, change.old, change.new) for change in found.inputs] == [("extra", None, "0")]
    assert [(change.id, change.old) for change in found.results] == [("whole_load", None)]
    changed = {change.id: (change.old, change.new) for change in found.formulas}
    assert changed["chapter/M"] == ("={load}*{span}^2/8", "={w}*{span}^2/8")
    assert "chapter/span:quote" not in changed
    assert found.moves == []


def test_a_later_release_with_an_unknown_input_is_refused(old_book, tmp_path, monkeypatch):
    new = xlgen.build_book("BEAM", output=tmp_path / "new.xlsx").path
    monkeypatch.setattr(catalogue, "book_types", lambda: (releases.EARLIER,))
    with pytest.raises(xlgen.FileError, match="extra from a later release"):
        xlgen.read_inputs(new)
