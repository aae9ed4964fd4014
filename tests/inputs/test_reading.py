import zipfile

import openpyxl
import pytest

import xlgen
from books import edited, plan_of
from xlgen.inputs.checking import checked
from xlgen.inputs.entries import entries_of
from xlgen.xlsx import package
from xlgen.xlsx.content import Formula

TOML = 'book = "TRWA5S31"\nbridge_name = "吾妻橋"\nspan = 52.5\n'


def given(**values):
    return checked(plan_of("TRWA5S31").doc, entries_of(values, "here"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_toml_as_windows_saves_it(tmp_path, encoding, newline):
    (tmp_path / "in.toml").write_text(TOML, encoding=encoding, newline=newline)
    inputs = xlgen.read_inputs(tmp_path / "in.toml")
    assert (inputs["bridge_name"], inputs["span"]) == ("吾妻橋", 52.5)


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_template_holds_every_default(tmp_path, truss_book, lang):
    text = xlgen.input_template("TRWA5S31", lang=lang)
    (tmp_path / "in.toml").write_text(text, encoding="utf-8")
    inputs = xlgen.read_inputs(tmp_path / "in.toml")
    assert inputs == xlgen.read_inputs(truss_book)
    assert [key for key in inputs if f"\n{key} = " not in text] == []


def test_values_as_people_type_them():
    inputs = given(**{" Span ": "５２．５", "steel_modulus": "2,000,000", "upper_steel": "sm50, SM50Y"})
    assert [inputs[key] for key in ("span", "steel_modulus", "upper_steel_1", "upper_steel_2")] == [
        52.5,
        2e6,
        "SM50",
        "SM50Y",
    ]


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"span": -48}, "here: span is -48, but must be a number from 15 to 200 m."),
        ({"span": "long"}, "span is 'long'"),
        ({"span": "4,8"}, "span is '4,8'"),
        ({"span": ""}, "span is blank"),
        ({"span": float("nan")}, "span is NAN"),
        ({"bridge_class": True}, "bridge_class is True"),
        ({"stringer_count": 4.5}, "a whole number from 3 to 8"),
        ({"bridge_name": "a\x00b"}, "bridge_name"),
        ({"bridge_name": "a" * 101}, "1 to 100 characters"),
        ({"spna": 48}, "Did you mean span?"),
        ({"frequency": 3}, "frequency is a result"),
        ({"upper_steel": ["SS41"]}, "a list of 2"),
        ({"upper_steel_2": "SM570"}, "one of SS41, SM41, SM50, SM50Y"),
        ({"stringer_spacing": 2.4}, "here: the outer stringers lie outside the deck (stringer_spacing = 2.4,"),
    ],
)
def test_bad_values_are_named(values, message):
    with pytest.raises(xlgen.InputError) as error:
        given(**values)
    assert message in str(error.value)


def test_a_blue_cell_whose_formula_has_no_saved_value(truss_book, tmp_path):
    with pytest.raises(xlgen.InputError, match="rise is a formula with no saved value"):
        xlgen.read_inputs(edited(truss_book, tmp_path / "formula.xlsx", {"rise": Formula("1/2")}))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.toml", b"span = about 48\n", "not valid TOML.*span = about 48"),
        ("a.toml", b"", "holds no inputs"),
        ("a.toml", b"\x00\x01\x02", "is not text"),
        ("a.toml", b"#" * 1_000_001, "larger than the limit of 1 MB"),
        ("a.xlsx", b"", "it is empty"),
        ("a.xlsx", b"id,span\n", "not an Excel workbook"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xls", bytes.fromhex("d0cf11e0a1b11ae1"), "old .xls format"),
        ("a.xlsx", bytes.fromhex("d0cf11e0a1b11ae1") + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_cannot_be_read(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(xlgen.FileError, match=message):
        xlgen.read_inputs(tmp_path / name)


def test_a_foreign_workbook(tmp_path):
    openpyxl.Workbook().save(tmp_path / "foreign.xlsx")
    with pytest.raises(xlgen.FileError, match="not a book that xlgen wrote"):
        xlgen.read_inputs(tmp_path / "foreign.xlsx")


def test_a_workbook_with_a_broken_sheet(truss_book, tmp_path):
    parts = package.read_parts(truss_book)
    parts["xl/worksheets/sheet2.xml"] = parts["xl/worksheets/sheet2.xml"][:5000]
    (tmp_path / "broken.xlsx").write_bytes(package.zipped(parts))
    with pytest.raises(xlgen.FileError, match="damaged"):
        xlgen.read_inputs(tmp_path / "broken.xlsx")


def test_a_workbook_that_unpacks_past_the_limit(tmp_path):
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(package.MAX_UNPACKED_SIZE + 1))
    with pytest.raises(xlgen.FileError, match="unpacks to more than the limit of 200 MB"):
        xlgen.read_inputs(tmp_path / "big.xlsx")


def test_a_book_of_a_newer_format(truss_book, tmp_path):
    with pytest.raises(xlgen.FileError, match="newer format"):
        xlgen.read_inputs(edited(truss_book, tmp_path / "newer.xlsx", {"xlgen_format": "99"}))
