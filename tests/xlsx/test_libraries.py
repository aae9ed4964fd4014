"""The workarounds for the spreadsheet libraries take effect, or else say that they do not."""

import ast
import gc
import tomllib
from pathlib import Path

import formulas
import openpyxl
import pytest
import xlsxwriter.worksheet

from books import blank_document, edited, number, recalculated, saved
from xlgen.calc import settled, where
from xlgen.errors import EngineError
from xlgen.verify.engines import engine_named
from xlgen.xlsx import amendments
from xlgen.xlsx.address import Address
from xlgen.xlsx.content import Formula
from xlgen.xlsx.libraries import LibraryError
from xlgen.xlsx.package import unzipped
from xlgen.xlsx.reader import SavedBook
from xlgen.xlsx.seal import sealed
from xlgen.xlsx.workbook import new_workbook

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    doc, chapter = blank_document()
    tie = number(doc, "tie", 1.005)
    chapter.step("r", "Rounded", settled(tie, 2), key="rounded")
    chapter.work("Nothing", where(tie > 0, "", tie), key="nothing")
    return saved(doc, tmp_path_factory.mktemp("libraries") / "book.xlsx")


def written(final=False):
    with new_workbook("", "", final) as draft:
        draft.workbook.add_worksheet().write_formula("A1", "=B1", None, "")
    return unzipped(draft.content)


def test_each_library_with_a_workaround_is_capped():
    requirements = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    capped = {requirement.split(">=")[0] for requirement in requirements if ",<" in requirement}
    assert capped >= {"formulas", "ironcalc", "openpyxl", "xlsxwriter"}


@pytest.mark.parametrize("module", ["workbook", "writer", "reader", "amendments"])
def test_books_are_written_and_read_without_private_attributes(module):
    tree = ast.parse((ROOT / "xlgen" / "xlsx" / f"{module}.py").read_text("utf-8"))
    foreign = [node for node in ast.walk(tree) if isinstance(node, ast.Attribute) and ast.unparse(node.value) != "self"]
    assert {node.attr for node in foreign if node.attr.startswith("_")} <= {"_replace", "__init__"}


def test_an_empty_result_is_saved_as_a_text(book):
    where_it_is = book.names["nothing"].first
    cell = openpyxl.load_workbook(book.path, data_only=True)[where_it_is.sheet][where_it_is.a1]
    assert cell.data_type == "str"


def test_a_writer_that_saves_an_empty_result_in_another_way_is_refused(monkeypatch):
    write = xlsxwriter.worksheet.Worksheet.write_formula
    monkeypatch.setattr(xlsxwriter.worksheet.Worksheet, "write_formula", lambda *args: write(*args[:-1], 0))
    amendments._try_on_a_sample.cache_clear()
    with pytest.raises(LibraryError, match=r"With XlsxWriter 3\.\d.*empty text. Install xlgen again"):
        written()


def test_only_a_final_workbook_is_locked():
    assert b"lockStructure" not in written()["xl/workbook.xml"]
    assert b'<workbookProtection lockStructure="1"/>' in written(final=True)["xl/workbook.xml"]


def test_a_workbook_that_cannot_be_locked_is_refused():
    parts = {name: part.replace(b"<bookViews>", b"<bookViews >") for name, part in written().items()}
    with pytest.raises(LibraryError, match="lock a workbook's structure"):
        amendments.with_locked_structure(parts)


def test_a_workbook_with_no_place_for_its_digest_is_refused():
    with pytest.raises(LibraryError, match="record the digest"):
        sealed(written())  # its placeholder has been filled already


def test_a_sheet_is_found_in_a_file_that_another_program_saved(book, tmp_path):
    """openpyxl names its parts from the archive's root, and XlsxWriter from the workbook's folder."""
    workbook = openpyxl.load_workbook(book.path)
    workbook.create_sheet("A & B", 0)["A1"] = 1234.5
    workbook.save(tmp_path / "saved.xlsx")
    other = SavedBook(tmp_path / "saved.xlsx")
    assert b"<v>1234.5</v>" in other.parts[other.part_of("A & B")]
    assert [book.part_of(sheet) for sheet in book.sheet_names[:2]] == [f"xl/worksheets/sheet{n}.xml" for n in (1, 2)]


def test_ironcalc_reads_a_blank_that_openpyxl_saved_as_a_blank(book, tmp_path):
    workbook = openpyxl.load_workbook(book.path)
    workbook["TEST-1"]["A200"].number_format = "0.0"
    workbook["TEST-1"]["A201"] = "=COUNTA(A200)"
    workbook.save(tmp_path / "saved.xlsx")
    assert recalculated(SavedBook(tmp_path / "saved.xlsx"), "ironcalc")[Address("TEST-1", 200, 0)] == 0


def process_state():
    return dict(formulas.get_functions()), gc.isenabled(), gc.get_threshold(), gc.get_freeze_count() > 0


@pytest.fixture(params=["collecting", "not collecting", "frozen"])
def collector(request):
    if request.param == "not collecting":
        gc.disable()
    if request.param == "frozen":
        gc.freeze()
    yield
    gc.unfreeze()
    gc.enable()


@pytest.mark.usefixtures("collector")
def test_formulas_leaves_the_process_as_it_found_it(book):
    before = process_state()
    tie = book.names["tie"].first
    rounded = []
    for cells in engine_named("formulas").recalculate(book, [{}, {tie: 2.675}]):
        assert process_state() == before  # between the cases too
        rounded.append(cells[book.names["rounded"].first])
    assert rounded == [1.01, 2.68]


def test_formulas_leaves_the_process_as_it_found_it_after_a_failure(book, tmp_path):
    changes = {Address("TEST-1", 200, 0): Formula("NOSUCH(1)"), Address("TEST-1", 201, 0): Formula("1+*2")}
    broken = SavedBook(edited(book.path, tmp_path / "broken.xlsx", changes))
    before = process_state()
    with pytest.raises(EngineError, match="cannot load"):
        recalculated(broken, "formulas")
    assert process_state() == before


def test_formulas_is_refused_if_its_functions_cannot_be_patched(book, monkeypatch):
    table = formulas.get_functions()
    monkeypatch.setattr(formulas, "get_functions", lambda: dict(table))
    with pytest.raises(LibraryError, match=r"With formulas 1\.3.*ROUND and MINVERSE"):
        recalculated(book, "formulas")
