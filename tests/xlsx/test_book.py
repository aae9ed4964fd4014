"""The conventions that every book keeps, on the truss book."""

import re
from xml.etree import ElementTree

import openpyxl
import pytest
from openxml_audit import OpenXmlValidator

import xlgen
from books import caches, differences, edited, plan_of, recalculated
from xlgen.calc import Number
from xlgen.xlsx import styles
from xlgen.xlsx.address import parse_area
from xlgen.xlsx.content import CellError, Formula
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.patch import MAIN
from xlgen.xlsx.reader import SavedBook


@pytest.fixture(scope="module")
def book(truss_book):
    return SavedBook(truss_book)


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    return SavedBook(xlgen.build_book("TRWA5S31", lang="en", output=tmp_path_factory.mktemp("en")).path)


@pytest.fixture(scope="module")
def demo(tmp_path_factory, truss_book):
    return SavedBook(xlgen.demo_book(truss_book, output=tmp_path_factory.mktemp("demo")).path)


def unlocked_and_blue(book):
    workbook = openpyxl.load_workbook(book.path, read_only=True)
    cells = [
        (sheet.title, cell) for sheet in workbook for row in sheet.iter_rows() for cell in row if cell.value is not None
    ]
    unlocked = {(title, cell.coordinate) for title, cell in cells if not cell.protection.locked}
    blue = {(title, cell.coordinate) for title, cell in cells if cell.fill.fgColor.rgb == "FF" + styles.BLUE[1:]}
    workbook.close()
    return unlocked, blue


def test_sheets(book):
    assert book.sheet_names == ["概要説明", *(f"S31-{number}" for number in range(8))]


@pytest.mark.parametrize("edition", ["book", "demo"])
@pytest.mark.slow
def test_schema_and_excels_rules(edition, request):
    book = request.getfixturevalue(edition)
    assert [str(error) for error in OpenXmlValidator().validate(book.path).errors] == []
    assert violations(book) == []


def test_only_inputs_are_blue_and_unlocked(book):
    plan = plan_of("TRWA5S31")
    inputs = {("S31-0", plan.addresses[cell].a1) for cell in plan.doc.inputs if cell.default is not None}
    assert unlocked_and_blue(book) == (inputs, inputs)


def test_every_input_has_validation_and_a_prompt(book):
    plan = plan_of("TRWA5S31")
    rules = ElementTree.fromstring(book.parts[book.part_of("S31-0")]).iter(f"{MAIN}dataValidation")
    assert {rule.get("sqref") for rule in rules if rule.get("prompt")} == {
        plan.addresses[c].a1 for c in plan.doc.inputs
    }


def test_matrices_are_array_formulas_in_the_working_area(book):
    arrays = {c for c in book.contents("S31-6").values() if isinstance(c, Formula) and c.array}
    assert sorted(array.text.partition("(")[0] for array in arrays) == ["MINVERSE", "MMULT", "MMULT"]
    assert all(array.array.first.column > 33 for array in arrays)


def test_figures_follow_the_inputs(book):
    charts = "".join(part.decode() for name, part in book.parts.items() if name.startswith("xl/charts/chart"))
    plotted = [address for text in re.findall(r"<c:f>(.+?)</c:f>", charts) for address in parse_area(text).cells]
    higher = recalculated(book, changes={book.names["rise"].first: 3.0})
    assert {address.sheet for address in plotted if higher.get(address) != book.cached(address)} >= {"S31-1", "S31-5"}


def test_both_languages_have_the_same_cells(book, english):
    def numbers(saved):
        return {(saved.sheet_names.index(a.sheet), a.a1): v for a, v in caches(saved).items() if isinstance(v, float)}

    assert numbers(english) == numbers(book)
    assert [
        text for text in caches(english).values() if isinstance(text, str) and re.search("[ぁ-ヿ一-鿿（）、。]", text)
    ] == []


@pytest.mark.parametrize(
    ("key", "value", "named"),
    [
        ("span", None, "(span)"),
        ("span", "48 m", "(span)"),
        ("span", -48.0, "(span)"),
        ("span", CellError("#N/A"), "(span)"),
        ("stringer_count", 4.5, "(stringer_count)"),
        ("floor_beam_steel", "SS400", "(floor_beam_steel)"),
        ("bridge_name", " ", "(bridge_name)"),
        ("measured_frequency", "high", "(measured_frequency)"),
        ("tension_allowable_ss41", 130.0, "(tension_allowable_ss41)"),
        ("stringer_spacing", 2.4, "outside the deck"),
        ("floor_beam_corrosion", 12.0, "corrosion takes a whole plate"),
    ],
)
def test_pasted_nonsense_never_shows_ok(english, key, value, named):
    cells = recalculated(english, changes={english.names[key].first: value})
    assert named in cells[english.names["verdict"].first]
    assert "OK" not in cells.values()


def test_users_text_stays_text(tmp_path):
    texts = {"bridge_name": '=HYPERLINK("x")', "prepared_by": "{=1+1}", "prepared_on": "#N/A"}
    book = SavedBook(xlgen.build_book("TRWA5S31", texts, output=tmp_path).path)
    assert {key: book.contents("S31-0")[book.names[key].first] for key in texts} == texts
    assert not any(isinstance(value, CellError) for value in caches(book).values())


def test_the_viewing_edition_has_the_same_values_and_figures(book, demo):
    def values(saved):
        return {cell.id: saved.cached(saved.tags.addresses[cell.id]) for cell in plan_of("TRWA5S31").doc.graph.cells}

    assert differences(values(book), values(demo)) == {}
    assert demo.names.keys() == book.names.keys()
    assert [name for name in demo.parts if "chart" in name] == [name for name in book.parts if "chart" in name]
    assert any("閲覧用" in str(value) for value in demo.cached_values("S31-1").values())


def test_the_viewing_edition_has_no_formula_and_is_locked(demo):
    sheets = [demo.parts[demo.part_of(sheet)] for sheet in demo.sheet_names]
    assert not any(re.search(rb"<f[ >]|<formula", sheet) for sheet in sheets)
    assert all(b"<sheetProtection" in sheet for sheet in sheets)
    assert b'lockStructure="1"' in demo.parts["xl/workbook.xml"]
    assert unlocked_and_blue(demo)[0] == set()


def test_the_viewing_edition_of_a_filled_in_book_is_recalculated(truss_book, tmp_path):
    filled = edited(truss_book, tmp_path / "filled.xlsx", {"span": 60.0})
    demo = SavedBook(xlgen.demo_book(filled, output=tmp_path).path)
    assert (demo.path.name, demo.cached(demo.names["panel_length"].first)) == ("TRWA5S31VN0.xlsx", 12)


def test_every_guard_accepts_its_limits_and_refuses_what_is_beyond(english):
    """The solver sees valid inputs only, so the guards are tried here, all inputs at once."""
    plan = plan_of("TRWA5S31", "en")
    guards = zip(plan.doc.inputs, plan.doc.summary.guards, strict=False)
    flags = {cell: plan.addresses[guard.flag] for cell, guard in guards if isinstance(cell.field.domain, Number)}
    trials = [
        (lambda d: d.low, 0),
        (lambda d: d.high, 0),
        (lambda d: d.low - 1e-6, 1),
        (lambda d: d.high * 1.000001, 1),
        (lambda d: "1", 1),
    ]
    for value, fault in trials:
        cells = recalculated(english, changes={plan.addresses[cell]: value(cell.field.domain) for cell in flags})
        assert [cell.key for cell, flag in flags.items() if cells[flag] != fault] == []
