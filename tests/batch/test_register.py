import openpyxl
import pytest

import xlgen
from xlgen.batch import tables

CLEAN = "id,book,橋名,span,pavement_thickness\nA,RCBANS31,吾妻橋,6.5,80\n"
AS_SAVED = {
    "shift-jis": CLEAN.replace("\n", "\r\n").encode("cp932"),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "semicolons": CLEAN.replace(",", ";"),
    "titles and gaps": '橋梁台帳,,\n"令和8年, 4月"\n\n' + CLEAN.replace("\nA", "\n,,,,\nA") + "\n",
    "case and spaces": " ID , Book ,橋名, SPAN ,Pavement Thickness\n A , rcbans31 ,　吾妻橋, 6.5 ,80\n",
    "full width": "ＩＤ,ｂｏｏｋ,橋名,支間長,pavement_thickness\nA,ＲＣＢＡＮＳ３１,吾妻橋,＋６．５,８０\n",
    "units in the header": 'id,book,Bridge name,支間長（ｍｍ）,pavement_thickness [cm]\nA,RCBANS31,吾妻橋,"6,500",8\n',
    "units after": "id,book,橋名,span (mm),pavement_thickness\nA,RCBANS31,吾妻橋,650 cm,0.08ｍ\n",
}


@pytest.fixture(scope="module")
def ratio():
    return xlgen.calculate("RCBANS31", {"span": 6.5, "pavement_thickness": 80})["max_ratio"]


@pytest.mark.parametrize("form", AS_SAVED)
def test_a_file_as_it_is_saved_gives_the_clean_result(screened, ratio, form):
    row = screened(AS_SAVED[form])["A"]
    assert (float(row["max_ratio"]), row["bridge_name"], int(row["inputs"]) - int(row["defaults"])) == (
        ratio,
        "吾妻橋",
        2,
    )


def workbook(path, *rows):
    book = openpyxl.Workbook()
    book.active["A1"] = "表紙"
    sheet = book.create_sheet("台帳")
    for row in [["橋梁台帳"], ["id", "book", "span", "pavement_thickness"], *rows]:
        sheet.append(row)
    book.save(path)
    return book


def test_a_workbook_with_numbers_as_text_and_a_formula_never_calculated(screened, ratio, tmp_path):
    workbook(path := tmp_path / "r.xlsx", [101, "RCBANS31", "6.5", 80], [], [102, "RCBANS31", "=6+0.5"])
    rows = screened(path)
    assert float(rows["101"]["max_ratio"]) == ratio
    assert rows["102"]["error"].startswith("row 5, column span: span is a formula with no saved value")


def test_merged_cells_are_not_read_as_blanks(screened, tmp_path):
    book = workbook(path := tmp_path / "r.xlsx", ["A", "RCBANS31", 6.5], ["B", "RCBANS31"])
    book["台帳"].merge_cells("C3:C4")
    book.save(path)
    with pytest.raises(xlgen.FileError, match="C3:C4 are merged"):
        screened(path)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B,RCBANS31,abc", "row 3, column span: span is 'abc', but must be a number"),
        ("B,RCBANS31,6 kN", "its unit is of another kind"),
        ('B,RCBANS31,"6,5"', "write a decimal point"),
        ("B,RCBANS31,6,500", "row 3, column 4: it has a value but no header"),
        ("B,RCBAN3S31,6", "row 3, column book: RCBAN3S31"),
        ("B,,6", "row 3, column book: a book is needed"),
        (",RCBANS31,6", "row 3, column id: an id is needed"),
        ("B,SUBSTATS31,6", "SUBSTATS31 has no such input"),
        ("B,RCBANS31,6¹", "span is '6¹', but must be a number"),
        ("B,RCBANS31,①②", "span is '①②', but must be a number"),
        ("B,RCBANS31,W=6m", "span is 'W=6m', but must be a number"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_go_on(screened, row, cause):
    good, bad = screened(f"id,book,span\nA,RCBANS31,6\n{row}\n").values()
    assert (good["verdict"], bad["verdict"]) == ("OK", "ERROR")
    assert cause in bad["error"]


def test_a_default_gives_way_to_what_is_given_and_a_given_value_does_not(screened):
    rows = screened("id,book,span,bend_length\nA,RCBANS31,2,\nB,RCBANS31,2,1.2\n")
    assert (rows["A"]["verdict"], "bend_length was not given" in rows["A"]["notes"]) == ("OK", True)
    assert (rows["B"]["verdict"], "bend_length = 1.2" in rows["B"]["error"]) == ("ERROR", True)


def test_duplicate_ids_are_both_bad(screened):
    rows = screened("id,book\na1,RCBANS31\nＡ1,RCBANS31\n")
    assert [row["error"][-7:] for row in rows.values()] == [" row 3.", " row 2."]


@pytest.mark.parametrize(
    ("register", "cause"),
    [
        ("id;book;pavement_thickness\nA;RCBANS31;1,000\n", "may be a decimal point"),
        ("id,book,span (ft)\nA,RCBANS31,6\n", "no unit that xlgen knows"),
        ("id,book,span,支間長\nA,RCBANS31,6,7\n", "given in another column too"),
    ],
)
def test_what_is_ambiguous_is_not_guessed(screened, register, cause):
    assert cause in screened(register)["A"]["error"]


@pytest.mark.parametrize(
    ("register", "cause"),
    [
        ("name,span\nA,6\n", "no header row"),
        ("id,book\n", "holds no bridges"),
        ("id,book,span,Span\nA,RCBANS31,6,6\n", "column Span twice"),
        ('id,book,route\nA,RCBANS31,"1\nB,RCBANS31,2\n', "row 2: a quotation mark is never closed"),
        ("id,book\n" + "\n" * (tables.MAX_ROWS + 100), "limit of 1,000,000 rows"),
    ],
    ids=range(5),
)
def test_a_file_that_cannot_be_read_writes_nothing(screened, tmp_path, register, cause):
    with pytest.raises(xlgen.FileError, match=cause):
        screened(register)
    assert not (tmp_path / "out").exists()


def test_other_columns_pass_through_and_a_near_key_is_pointed_out(screened):
    row = screened("id,book,route,spam,幅員,verdict\nA,RCBANS31,007,6,5,old\n")["A"]
    assert (row["route"], row["spam"], row["register_verdict"], row["defaults"]) == ("007", "6", "old", row["inputs"])
    unused, for_design, near = screened.batch.notes
    assert unused == "Not used, and only passed through: route, spam, 幅員, verdict."
    assert (for_design, near[-18:]) == ("With --design, these would be used: 幅員.", "Did you mean span?")


def test_one_book_s_label_serves_the_others(screened):
    assert screened("id,book,支間長\nA,RCBANS31,\nB,ARCTDS31,78\n")["B"]["error"] == ""


def test_a_folder_of_books_is_a_register(screened, ratio, tmp_path):
    xlgen.build_book("RCBANS31", {"span": 6.5, "pavement_thickness": 80}, output=tmp_path / "books" / "A.xlsx")
    (tmp_path / "books" / "B.xlsx").write_text("not a book")
    rows = screened(tmp_path / "books")
    assert (float(rows["A"]["max_ratio"]), int(rows["A"]["inputs"]) - int(rows["A"]["defaults"])) == (ratio, 2)
    assert "not an Excel workbook" in rows["B"]["error"]


def test_toml_and_settings_take_units_too(ratio, tmp_path):
    (path := tmp_path / "a.toml").write_text(
        "span ＝ ６，５００ mm  # 支間\npavement_thickness = '8cm'\n", encoding="cp932"
    )
    assert xlgen.calculate("RCBANS31", path)["max_ratio"] == ratio
    strong = xlgen.calculate("RCBANS31", {"concrete_strength": "19.6133 N/㎟"})
    assert strong == xlgen.calculate("RCBANS31", {"concrete_strength": 200})
