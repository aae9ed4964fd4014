"""Inferred inputs: their marks in the book and in TOML, and how they travel."""

import re
import tomllib
from dataclasses import replace

import openpyxl
import pytest

import xlgen
from books import caches, differences, edited, plan_of, recalculated
from office import edited_in_libreoffice
from pages import faults
from xlgen.batch.register import read_register
from xlgen.building import book_bytes
from xlgen.inputs.carrying import carried
from xlgen.inputs.checking import checked
from xlgen.inputs.entries import entries_of
from xlgen.inputs.origins import inferred_keys, marked
from xlgen.inputs.sources import inputs_for, read_source
from xlgen.inputs.toml_file import filled
from xlgen.xlsx.content import CellError
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook

NAME = "SUBSTATS31"
"""A small book that has an edition."""
GIRDER, TRUSS = "SGNC3S31", "TRWA5S31"
NOTICES = "marks/notice:summary", "marks/notice:cover"


def written(path, name, inputs, demo=False):
    path.write_bytes(book_bytes(plan_of(name).doc, inputs, "en", demo)[0])
    return path


def read_back(path, name, **overrides):
    return inputs_for(plan_of(name).doc, read_source(path), overrides)


@pytest.fixture(scope="module")
def inputs():
    own = plan_of(NAME).doc.inputs.defaults | {"toe_length": 4 / 3}
    return marked(own, ["toe_length", "concrete_strength", "footing_thickness"])


@pytest.fixture(scope="module")
def book(inputs, tmp_path_factory):
    return written(tmp_path_factory.mktemp("marked") / "bridge.xlsx", NAME, inputs)


@pytest.fixture(scope="module")
def girder_inputs():
    """A grade, a zero, a quantity in tf, and a size in a table."""
    keys = ["edge_girder_steel", "footway_width", "railing_weight", "edge_girder_top_width"]
    return marked(plan_of(GIRDER).doc.inputs.defaults, keys)


def test_a_blank_is_never_marked_and_a_changed_value_is_given():
    inputs = marked({"a": 1, "b": None, "c": "SS41", "d": 0}, "abcd")
    assert "b:inferred" not in inputs
    assert inferred_keys(inputs) == {"a", "c", "d"}
    assert inferred_keys(inputs | {"a": 1.001, "c": "ss41", "d": None}) == {"c"}


def test_a_plain_book_shows_nothing_of_it(truss_book):
    book = SavedBook(truss_book)
    shown = {book.cached(at) or None for id, at in book.tags.addresses.items() if id.startswith("marks/")}
    assert shown == {None}
    assert not re.search("marks|:inferred", xlgen.snapshot(NAME))


def test_typing_over_a_cell_turns_it_to_given(girder_inputs, tmp_path):
    book = SavedBook(written(tmp_path / "girder.xlsx", GIRDER, girder_inputs))
    at = book.tags.addresses

    def shown(**typed):
        cells = recalculated(book, changes={at[key]: value for key, value in typed.items()})
        assert cells[at[NOTICES[0]]] == cells[at[NOTICES[1]]]
        return cells[at["marks/railing_weight:word"]], cells[at[NOTICES[0]]]

    assert violations(book) == []
    assert differences(caches(book), recalculated(book)) == {}
    assert book.cached(at["marks/span:word"]) == "given"
    word, notice = shown(edge_girder_steel=girder_inputs["edge_girder_steel"].lower(), span=31.0)
    assert (word, "4 of them inferred" in notice, "no evidence of safety" in notice) == ("inferred", True, True)
    word, notice = shown(railing_weight=CellError("#N/A"), footway_width=None)
    assert (word, "2 of them inferred" in notice) == ("given", True)
    typed = {"railing_weight": 0.07, "footway_width": 1.0, "edge_girder_steel": "SM50", "edge_girder_top_width": 333.0}
    assert shown(**typed) == ("given", "RE-DESIGNED: every inferred input has since been typed over.")


@pytest.mark.parametrize("name", ["RCBANS39", GIRDER, "ARCFXH14"])
def test_the_marks_fit_the_page_and_the_cover_stays_one(name):
    plan = plan_of(name)
    inputs = marked(plan.doc.inputs.defaults, (cell.key for cell in plan.doc.inputs.origins))
    assert faults(plan, "ja", inputs) == faults(plan, "en", inputs) == []
    assert plan.live["cover/code_notice"].row < plan.sheets[2].breaks[0]


def test_the_viewing_edition_has_the_sign_in_its_format(inputs, tmp_path):
    path = written(tmp_path / "demo.xlsx", NAME, inputs, demo=True)
    sheet, at = openpyxl.load_workbook(path, read_only=True)["S31-0"], SavedBook(path).tags.addresses
    cells = [sheet[at[key].a1] for key in ("toe_length", "heel_length")]
    assert [(cell.font.italic, cell.number_format.startswith('"*"')) for cell in cells] == [
        (True, True),
        (False, False),
    ]
    assert inferred_keys(read_back(path, NAME)) == inferred_keys(inputs)


def test_a_marked_book_verifies_and_a_hidden_notice_is_an_edit(book, tmp_path):
    assert xlgen.verify_book(book, engine="ironcalc", vary=1).ok
    silenced = edited(book, tmp_path / "edited.xlsx", {SavedBook(book).tags.addresses[NOTICES[1]]: "fine"})
    assert xlgen.verify_book(silenced, engine="ironcalc").audit.findings[0].kind == "overwritten"
    assert [change.id for change in xlgen.diff(book, silenced).formulas] == [NOTICES[1]]


def test_building_from_a_book_keeps_what_was_not_typed_over(book, inputs, tmp_path):
    typed_over = edited(book, tmp_path / "typed.xlsx", {"toe_length": 1.3})
    same = {"concrete_strength": inputs["concrete_strength"]}
    built = xlgen.build_book(NAME, typed_over, overrides=same, output=tmp_path / "new.xlsx")
    assert inferred_keys(read_back(built.path, NAME)) == {"footing_thickness"}
    assert [note.split(".")[0] for note in built.notes] == ["Re-designed: 1 input is inferred"]
    assert xlgen.read_inputs(built.path).keys() == plan_of(NAME).doc.inputs.keyed.keys()


def test_diff_shows_only_which_inputs_are_marked(book, inputs, tmp_path):
    plain = written(tmp_path / "plain.xlsx", NAME, {"toe_length": inputs["toe_length"]})
    found = xlgen.diff(plain, book)
    assert {change.id for change in found.inputs} == {f"{key}:inferred" for key in inferred_keys(inputs)}
    assert replace(found, inputs=[]).same
    (stored := tmp_path / "snapshot.txt").write_text(xlgen.snapshot(book), encoding="utf-8")
    assert xlgen.diff(stored, book).same


def test_carrying_keeps_marks_through_a_conversion_and_marks_new_defaults(girder_inputs):
    source, target = plan_of(GIRDER).doc, plan_of("SGNC3H14").doc
    given = carried(girder_inputs, source, target, "test")
    there = checked(target, given.entries)
    assert there["railing_weight"] == pytest.approx(girder_inputs["railing_weight"] * 9.80665)
    assert (girder_inputs["edge_girder_steel"], there["edge_girder_steel"]) == ("SM41", "SM400")
    assert inferred_keys(there) >= {*inferred_keys(girder_inputs), "bridge_class"}
    assert "span" not in inferred_keys(there)
    assert ":inferred" not in " ".join(given.notes)
    assert not inferred_keys(checked(target, carried(source.inputs.defaults, source, target, "test").entries))


def test_a_comparison_says_it_once_and_prints_the_notice(book, tmp_path):
    found = xlgen.compare_books(book, ["H14"], output=tmp_path)
    assert sum("Re-designed" in note for case in found.cases for note in case.notes) == 1
    assert found.cases[0].inferred_inputs == 3 <= found.cases[1].inferred_inputs
    assert any("no evidence of safety" in str(text) for _, text in SavedBook(found.path).all_contents())


def test_a_folder_of_books_keeps_the_marks(book, inputs):
    (bridge,) = read_register(book.parent).bridges
    assert inferred_keys(bridge.given) == inferred_keys(inputs)
    assert bridge.notes.startswith("Re-designed: 3 inputs")


def test_the_toml_gives_the_same_book(tmp_path):
    doc = plan_of(TRUSS).doc
    code = next(iter(doc.inputs.confirmations))
    confirmed = {f"{code.key}:basis": code.default, f"{code.key}:source": 'p. 12, "Table 3"'}
    own = doc.inputs.defaults | confirmed | {"span": 48.00000000000001, "bridge_name": "橋 # inferred: 1"}
    own = marked(own, ["span", "upper_steel_2", "lower_web_height_1"])
    (path := tmp_path / "bridge.toml").write_text(filled(doc, own, "en"), encoding="utf-8")
    assert tomllib.loads(path.read_text(encoding="utf-8")).keys() == {"book", *doc.inputs.keyed, *confirmed}
    assert read_back(path, TRUSS) == checked(doc, entries_of(own, "test")) == own
    built = xlgen.build_book(TRUSS, path, lang="en", output=tmp_path)
    assert built.path.read_bytes() == book_bytes(doc, own, "en")[0]


def test_editing_the_toml_makes_a_value_given(tmp_path):
    (path := tmp_path / "bridge.toml").write_text(
        "span = 49  # inferred: 48\n"
        "curb_width = 0.4  # inferred: from a photograph\n"
        "curb_height = 0.3  # inferred: 0.3  # to be measured\n"
        'upper_steel = [\n  "SS41",\n  "SS41",\n]  # inferred: [given, "SS41"]\n'
    )
    inferred = inferred_keys(read_back(path, TRUSS))
    assert inferred >= {"curb_height", "upper_steel_2", "roadway_width"}  # the last is left at its default
    assert inferred.isdisjoint({"span", "curb_width", "upper_steel_1"})


@pytest.mark.libreoffice
@pytest.mark.slow
def test_the_marks_survive_saving_in_libreoffice(book, tmp_path):
    typing = 'book.NamedRanges.getByName("footing_thickness").ReferredCells.getCellByPosition(0, 0).Value = 1.234'
    saved = edited_in_libreoffice(book, tmp_path / "saved.xlsx", [typing])
    assert inferred_keys(read_back(saved, NAME)) == {"toe_length", "concrete_strength"}
    assert "2 of them inferred" in SavedBook(saved).cached(SavedBook(saved).tags.addresses[NOTICES[0]])
    assert xlgen.verify_book(saved, engine="ironcalc").ok
