"""Tables as people keep them. Each form of one bridge must give the same inputs."""

import tracemalloc
import zipfile

import pytest
from openpyxl.styles import Border, Side
from openpyxl.styles.cell_style import StyleArray

import xlgen

BOOK = "RCBANS31"
BRIDGE = {"span": 9, "pavement_thickness": 150}
ROW = f"A,{BOOK},9,15\n"
HEADERS = {
    "a row of units": "id,book,支間長,舗装厚\n,,(m),(cm)\n",
    "bare units": "id,book,支間長,舗装厚\n-,-,m,単位:cm\n",
    "labels repeated over the units": "id,book,支間長,舗装厚\nid,book,（ｍ）,[cm]\n",
    "labels under a group": "id,book,諸元,\n,,支間長(m),舗装厚(cm)\n",
    "a group over the labels": "台帳\n基本,,諸元,\nid,book,支間長(m),舗装厚(cm)\n",
    "a group, labels and units": "id,book,諸元,\n,,支間長,舗装厚\n,,m,cm\n",
    "a unit in the group": "id,book,支間長,厚さ(cm)\n,,,舗装厚\n",
    "units with no brackets": "id,book,span_m,舗装厚 cm\n",
    "a line break": 'id,book,"支間長\n(m)","舗装\n厚cm"\n',
    "the greatest span": "id,book,最大支間長(m),舗装厚(cm)\n",
}


def given(screened, register):
    screened(register)
    assert [bridge.error for bridge in screened.batch.bridges if bridge.error] == []
    return {bridge.id: bridge.given for bridge in screened.batch.bridges}


def notes(screened):
    return " ".join(screened.batch.notes)


@pytest.mark.parametrize("form", HEADERS)
def test_a_header_is_joined_from_its_rows(screened, form):
    assert given(screened, HEADERS[form] + ROW) == {"A": BRIDGE}


@pytest.mark.parametrize(
    ("header", "merges"),
    [
        ([["id", "book", "諸元"], [None, None, "支間長(m)", "舗装厚(cm)"]], ["A1:A2", "B1:B2", "C1:D1"]),
        ([["id", "book", "支間長", "舗装厚"], [None, None, "(m)", "(cm)"]], ["A1:A2", "B1:B2"]),
        ([["橋梁台帳"], ["id", "book", "支間長", "舗装厚(cm)"], []], ["A1:D1", "A2:A3", "B2:B3", "C2:C3", "D2:D3"]),
    ],
)
def test_a_merged_header_is_joined(screened, saved, header, merges):
    assert given(screened, saved([*header, ["A", BOOK, 9, 15]], merges)) == {"A": BRIDGE}


def test_a_first_row_with_no_id_is_not_taken_for_more_of_the_header(screened):
    assert "row 2, column book" in screened(f"id,book,span\n,,9m\nA,{BOOK},9\n")[""]["error"]


def test_a_unit_over_the_whole_table_is_pointed_out(screened):
    screened(f",,（単位：cm）\nid,book,舗装厚\nA,{BOOK},15\n")
    assert "（単位：cm） above the table is not applied" in notes(screened)


def test_a_header_may_come_again_but_not_changed(screened):
    header = HEADERS["a row of units"]
    assert given(screened, header + ROW + header + ROW.replace("A,", "B,")) == {"A": BRIDGE, "B": BRIDGE}
    with pytest.raises(xlgen.FileError, match="row 4: a second header"):
        screened(header + ROW + "id,book,舗装厚,支間長\n")


def test_what_is_unknown_is_blank_and_a_ditto_mark_repeats(screened):
    cells = {"A": "-", "B": "不明", "C": "－", "D": "80", "E": "〃", "F": "同上"}
    found = given(screened, "id,book,舗装厚\n" + "".join(f"{id},{BOOK},{cell}\n" for id, cell in cells.items()))
    assert [found[id].get("pavement_thickness") for id in cells] == [None, None, None, 80, 80, 80]
    assert {b.id for b in screened.batch.bridges if "counts as blank" in b.notes} == {"A", "B", "C"}


@pytest.mark.parametrize(
    "aside", ["合計,,11", "合　計,2橋,11", "Total,,11", "※支間長は現地計測による", "注1) 略,,", "以上"]
)
def test_totals_and_footnotes_are_skipped_with_a_note(screened, aside):
    assert list(given(screened, f"id,book,span\n合計橋,{BOOK},6\n※1,{BOOK},5\n{aside}\n")) == ["合計橋", "※1"]
    assert "Skipped as totals or footnotes: row 4" in notes(screened)


def test_a_merged_remark_is_skipped_and_a_merged_route_is_shared(screened, saved):
    rows = [["id", "book", "路線"], ["A", BOOK, "県道1号"], ["B", BOOK], [], ["現地計測による"]]
    assert [row["路線"] for row in screened(saved(rows, ["C2:C3", "A5:C5"])).values()] == ["県道1号"] * 2
    assert "row 5 (現地計測による)" in notes(screened)


def test_a_row_with_a_stray_comma_is_pointed_out(screened):
    screened(f"id,book,span,舗装厚\nA,{BOOK},6,\nB,{BOOK},6,50,\nC,{BOOK},6,\n")
    assert "Check that a comma has not moved them: row 3." in notes(screened)


def test_what_is_hidden_gets_a_note(screened, saved):
    def hide(sheet):
        sheet.row_dimensions[2].hidden = sheet.column_dimensions["C"].hidden = True
        old = sheet.parent.copy_worksheet(sheet)
        old.title, old.sheet_state, old["C2"] = "旧", "hidden", 4

    assert given(screened, saved([["id", "book", "span"], ["A", BOOK, 9]], change=hide)) == {"A": {"span": 9}}
    assert [note.partition(": ")[2] for note in screened.batch.notes] == ["旧.", "row 2.", "span."]


def test_japanese_dates_are_dates(screened, saved):
    def built_in(sheet):
        for place, number in {"C2": 57, "D2": 31}.items():
            sheet[place]._style = StyleArray([0, 0, 0, number, 0, 0, 0, 0, 0])

    cells = ["A", BOOK, 22372, 22372, (22372, '[$-411]ggge"年"'), (36, '"昭和"0"年"'), (45366, "yyyy/m/d")]
    row = screened(saved([["id", "book", *"abcd", "作成日"], cells], change=built_in))["A"]
    assert [row[column] for column in "abcd"] == [*["1961-04-01"] * 3, "昭和36年"]
    assert screened.batch.bridges[0].given == {"prepared_on": "2024-03-15"}


@pytest.mark.parametrize(
    ("id", "span", "pavement", "loss"),
    [
        ((7, "0000"), 9, (15, '0"cm"'), (0.1, "0%")),
        ((7, "0000"), (9000, '0.0,"m"'), (150, '"t="0_ '), (10, '0"%"')),
        ("0007", "L=9.0m", (0.15, "0.00\\m;[Red]0.00"), "１０％"),
    ],
)
def test_a_number_is_read_as_it_is_shown(screened, saved, id, span, pavement, loss):
    rows = [["id", "book", "span", "舗装厚", "bar_loss (%)"], [id, BOOK, span, pavement, loss]]
    assert given(screened, saved(rows)) == {"0007": BRIDGE | {"bar_loss": 0.1}}


def test_a_format_with_an_unknown_unit_is_pointed_out(screened, saved):
    screened(saved([["id", "book", "span"], ["A", BOOK, (9, '0"尺"')]]))
    assert "span shows 尺 after its numbers" in notes(screened)


def test_a_strict_workbook_is_read(screened, saved, tmp_path):
    usual = zipfile.ZipFile(saved([["id", "book", "span"], ["A", BOOK, 9]]))
    with usual, zipfile.ZipFile(path := tmp_path / "strict.xlsx", "w") as strict:
        for name in usual.namelist():
            part = usual.read(name)
            for kind, rest in (b"spreadsheetml", b"main"), (b"officeDocument", b"relationships"):
                old = b"schemas.openxmlformats.org/%s/2006/%s" % (kind, rest)
                part = part.replace(old, b"purl.oclc.org/ooxml/%s/%s" % (kind, rest))
            strict.writestr(name, part)
    assert given(screened, path) == {"A": {"span": 9}}


def test_borders_to_the_last_column_take_no_memory(screened, saved):
    def rule(sheet):
        for row in range(2, 302):
            sheet.cell(row, 16_384).border = Border(bottom=Side("thin"))

    screened(f"id,book\nA,{BOOK}\n")
    path = saved([["id", "book"], *([f"B{number}", BOOK] for number in range(300))], change=rule)
    tracemalloc.start()
    count, peak = len(screened(path)), tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (count, peak < 300 * 16_384 * 8 / 2) == (300, True)


@pytest.mark.parametrize(
    ("written", "meant"), [("一等橋", 1), ("２等橋", 2), ("tl14", 2), ("一等橋 (TL-20)", 1), ("2", 2)]
)
def test_a_class_is_read_by_its_name_or_its_load(screened, written, meant):
    assert given(screened, f"id,book,橋の等級\nA,{BOOK},{written}\n") == {"A": {"bridge_class": meant}}


@pytest.mark.parametrize("row", ["RCBANS14,TL-20", "RCBANS31,一等橋(TL-14)", "RCBANS31,三等橋", "RCBANH14,一等橋"])
def test_a_class_of_another_edition_is_refused(screened, row):
    assert "bridge_class is" in screened(f"id,book,bridge_class\nA,{row}\n")["A"]["error"]


def test_columns_with_one_header_or_none_pass_through(screened):
    row = screened(f"id,book,備考,,備考,span\nA,{BOOK},a,b,c,6\n")["A"]
    assert [row[title] for title in ("備考", "column 4", "備考 (2)")] == ["a", "b", "c"]
