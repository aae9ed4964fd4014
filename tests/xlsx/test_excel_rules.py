"""Each rule must be able to fail."""

import pytest

from books import blank_document, edited, saved
from xlgen.xlsx.address import Address, Area
from xlgen.xlsx.content import Formula
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook

FREE, MERGED = Address("TEST-1", 100, 0), Address("TEST-0", 1, 1)
SHEET = "xl/worksheets/sheet2.xml"


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return saved(blank_document()[0], tmp_path_factory.mktemp("rules") / "small.xlsx")


def test_a_small_book_keeps_the_rules(book):
    assert violations(book) == []


@pytest.mark.parametrize(
    ("address", "content", "fault"),
    [
        (FREE, Formula("1+" * 5000 + "1"), "too long"),
        (FREE, Formula("ABS(" * 65 + "1" + ")" * 65), "nested too deeply"),
        (FREE, Formula("SUM(" + "1," * 255 + "1)"), "too many arguments"),
        (FREE, Formula(f'"{"a" * 256}"'), "a text in the formula"),
        (FREE, Formula("XLOOKUP(1,A1,A2)"), "XLOOKUP is not"),
        (FREE, Formula("ABS(1"), "malformed"),
        (FREE, Formula("1"), "no cached value"),
        (FREE, Formula("MINVERSE(A200:B201)"), "MINVERSE"),
        (FREE, "a" * 32768, "text is too long"),
        (MERGED, Formula("1", Area(MERGED, MERGED)), "array formula is in merged"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_faults_of_cells(book, tmp_path, address, content, fault):
    assert fault in " ".join(violations(SavedBook(edited(book.path, tmp_path / "bad.xlsx", {address: content}))))


@pytest.mark.parametrize(
    ("part", "old", "new", "fault"),
    [
        ("xl/workbook.xml", 'name="share"', 'name="fck1"', "looks like a reference"),
        ("xl/workbook.xml", 'name="share"', 'name="RC"', "looks like a reference"),
        ("xl/workbook.xml", 'name="share"', 'name="Verdict"', "used twice"),
        ("xl/workbook.xml", 'name="Overview"', f'name="{"a" * 32}"', "sheet name"),
        (SHEET, "</mergeCells>", '<mergeCell ref="A2:B2"/></mergeCells>', "overlap"),
        (SHEET, "<formula1>", f"<formula1>{'1' * 260}", "validation list"),
    ],
    ids=lambda value: value[:20],
)
def test_faults_of_structure(book, part, old, new, fault):
    parts = {**book.parts, part: book.parts[part].replace(old.encode(), new.encode())}
    assert fault in " ".join(violations(SavedBook(book.path, parts)))
