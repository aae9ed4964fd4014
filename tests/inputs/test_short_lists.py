"""Lists that may be shorter than their greatest length."""

import gangway
import pytest

import xlgen
from books import blank_document, recalculated
from xlgen import catalogue
from xlgen.calc import Field, Number, is_blank, maximum, where
from xlgen.errors import InputError, LayoutError
from xlgen.inputs.checking import checked, nested
from xlgen.inputs.entries import entries_of
from xlgen.xlsx.reader import SavedBook


@pytest.fixture
def installed(monkeypatch):
    monkeypatch.setattr(catalogue, "book_types", lambda: (gangway.GANGWAY,))


def read(value, optional=False, least=None):
    doc, _ = blank_document()
    doc.inputs.lists(
        "Axle", "", "123", [Field("loads", "Load", "P", Number(0, 2000), default=9, optional=optional)], least
    )
    return nested(doc, checked(doc, entries_of({"loads": value}, "inputs")))["loads"]


@pytest.mark.parametrize("value", [[5], (5,), 5, "5", "[5]", "5,", [5, None], [5, "", ""]])
def test_the_rest_are_blank_and_not_defaults(value):
    assert read(value, optional=True) == read(value, least=1) == [5, None, None]


def test_a_gap_is_refused_only_where_the_layout_says_so():
    assert read("5,,6", optional=True) == [5, None, 6]
    with pytest.raises(InputError, match="Axle: 3 follows a blank row"):
        read("5,,6", least=1)


@pytest.mark.parametrize(
    ("value", "least", "message"),
    [
        ([1, 2, 3, 4], 0, "a list of up to 3"),
        ([1], 2, "a list of 2 to 3"),
        ("", 1, "loads_1 is blank"),
        ("1,000", 1, "write thousands without one"),
        ([1, 2], None, "a list of 3 "),
    ],
)
def test_a_wrong_length_is_refused(value, least, message):
    with pytest.raises(InputError, match=message):
        read(value, least=least)


def test_a_short_list_goes_through_set_toml_and_the_book(installed, run, tmp_path):
    template = xlgen.input_template("GANGWAY")
    assert "wheel_loads = [3, 2]\n" in template
    (toml := tmp_path / "in.toml").write_text(template, "utf-8")
    assert xlgen.read_inputs(toml)["wheel_loads"] == [3, 2, None, None]
    toml.write_text(template.replace("[3, 2]", "[]").replace("[1, 2.5]", "[]"), "utf-8")
    assert xlgen.read_inputs(toml)["wheel_loads"] == [None] * 4

    assert run("build", "GANGWAY", "--set", "wheel_loads=7", "--set", "wheel_places=2", "-o", "one.xlsx").status == 0
    assert xlgen.read_inputs(tmp_path / "one.xlsx")["wheel_loads"] == [7, None, None, None]
    assert "Wheel: P2 is given only in part" in run("build", "GANGWAY", "--set", "wheel_loads=7").err


def test_a_gap_typed_into_the_book_turns_the_verdict_into_a_message(installed, tmp_path):
    book = SavedBook(xlgen.build_book("GANGWAY", output=tmp_path, lang="en").path)
    last_row = {book.names[key].last: 1.0 for key in ("wheel_loads", "wheel_places")}
    assert "P4 follows a blank row" in recalculated(book, changes=last_row)[book.names["verdict"].first]


def test_a_step_that_always_applies_must_allow_for_a_blank_item():
    doc, chapter = blank_document()
    (first,), (second,) = doc.inputs.lists("Axle", "", "12", [Field("loads", "Load", "", Number(0, 9), default=1)], 1)
    chapter.work("Guarded", first + where(is_blank(second), 0, second))
    chapter.work("Unguarded", maximum(first, second))
    with pytest.raises(LayoutError, match=r"chapter/unguarded uses loads_2, .* is_given\(loads_2\)"):
        _ = doc.summary
