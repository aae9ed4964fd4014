"""A publisher's register, up to the point at which its bridges are designed."""

import pytest

import xlgen
from xlgen.batch.published import glossary
from xlgen.batch.published.bridge_types import type_spelt
from xlgen.batch.published.glossary import OwnTerms, read_own_terms
from xlgen.batch.register import read_register
from xlgen.text import say

HEADER = "管理番号,橋梁の種類,架設年,橋長,幅員,径間数,活荷重・等級,適用示方書,斜角,判定区分\n"


@pytest.fixture
def read(tmp_path):
    """Returns the bridges in the register's order. `read.notes` are the register's."""

    def bridges(register, columns=None):
        if isinstance(register, str):
            text, register = register, tmp_path / "register.csv"
            register.write_text(text, encoding="utf-8")
        own = OwnTerms()
        if columns is not None:
            (path := tmp_path / "columns.toml").write_text(columns, encoding="utf-8")
            own = read_own_terms(path)
        found = read_register(register, False, own, "en")
        bridges.notes = " ".join(say(note, "en") for note in found.notes)
        return found.bridges

    return bridges


@pytest.mark.parametrize(
    ("spellings", "expected"),
    [
        ("RC床版橋|ＲＣ 中実床板|鉄筋コンクリート単純スラブ橋|311|310.0|311:RC橋_RC中実床版|RC slab|rcban", "RCBAN"),
        ("RCT桁橋|RC単純Tげた|321", "RCTGD"),
        ("PC床版橋|PC床板橋|PCスラブ桁橋|プレテン床版|411", "JISZ JISBX JISTX"),
        ("プレテンション方式PC単純中空床版橋|412", "JISTX"),
        ("PCT桁橋|ポステンT桁|423", "PCPOST"),
        ("鋼Ｉ桁橋(w)|鋼I桁橋w|鈑桁橋|鋼単純非合成鈑桁|鋼H桁(W)|H形鋼橋|121|825", "SGNR SGNC"),
        ("鋼単純合成I桁|122", "SGCP"),
        ("鋼3径間連続鈑桁橋", "CGD"),
        ("221", "SGNR"),
        ("下路式鋼トラス橋(w)|140", "TRWV TRWS"),
        ("鋼アーチ橋|ランガー桁橋", "ARCLG"),
        ("RC ボックス|ﾎﾞｯｸｽｶﾙﾊﾞｰﾄ|PC・RCボックス|たわみ性コルゲート|335", "Culvert"),
        ("混合橋（鋼＋RC）|PCT桁橋/PC床版橋|鋼アーチ橋　等|鋼H桁+RCT桁ﾊｼ", "Mixed types"),
        ("PC箱桁橋|131", "Box girder"),
        ("RCラーメン橋|360", "Rigid frame"),
        ("石床版橋|木床版橋|650", "Stone or timber"),
        ("RC中空床版|PC中空床版橋|312|413", "Hollow slab, not pretensioned"),
        ("プレテンT桁|421", "Pretensioned T girders"),
        ("鋼Ｉ桁斜張橋|155", "Cable-stayed or Nielsen"),
        ("鋼橋|PC|RC橋", "Form not told"),
        ("鋼床版橋|床版橋|PCI桁橋|RC連続床版橋|RCゲルバーT桁|上路式鋼トラス|PC床版橋（バイプレ）|424|999", "Other"),
    ],
)
def test_a_spelling_or_a_code_gives_its_books_or_none(spellings, expected):
    for spelling in spellings.split("|"):
        found = type_spelt((spelling,), OwnTerms())
        assert (" ".join(own.kind.code for own in found.books) or found.title.en) == expected, spelling


def test_the_types_use_only_words_that_are_listed():
    data = glossary.glossary()
    used = {word for rule in data["types"] for words in (*rule["when"], rule.get("may", "")) for word in words.split()}
    assert used - set(data["words"]) == {"*"}
    assert set(data["longest"]) <= {kind.code for kind in xlgen.book_types()}


@pytest.mark.parametrize(
    "register",
    [
        ",施設名,橋梁の種類,架設年（西暦）,橋長（m）,幅員（m）,健全度Ⅰ,健全度Ⅱ,健全度Ⅲ\nA,橋,RC床版橋,1961.0,6.4,7,,○,\n",
        "shisetsu_bangou,syogen.kasetsu_nendo,syogen.kyouchou,syogen.fukuin,syogen.kouzou_keishiki.joubu,"
        "tenken.kiroku.hantei_kubun\nA,1961,6.4,7,311,2\n",
        "施設ID,架設年度_西暦,橋長(m),幅員(m),径間数,上部工（使用材料）,上部工（構造形式）,溝橋(ｶﾙﾊﾞｰﾄ),点検記録_判定区分\n"
        "A,1961,6.4,7,1,RC橋,床版橋,無,Ⅱ\n",
        "橋梁一覧\n番号,橋梁名,架設年度,橋長,幅員,形式,点検記録\n,（フリガナ）,（西暦）,(cm),(m),,判定区分\nA,橋,1961,640,7,RC床版,II\n",
        "橋梁番号,完成年号,完成年,橋長,全幅員,地覆幅,上部構造形式,健全性\nA,昭和,36,L=6.4m,8.2,0.6,RC床版橋,Ⅱ（予防保全段階）\n",
        "id,架設年,橋長,幅員,,,上部工,下部工,健全度\n,,,全幅員,有効幅員,歩道,形式,形式,\nA,S36.4,6.4,9,7,1,RC床版橋,RCラーメン,2\n",
    ],
    ids=range(6),
)
def test_the_usual_headers_give_one_bridge(read, register):
    (bridge,) = read(register)
    inputs = bridge.inputs
    assert (bridge.id, bridge.book, inputs["span"], inputs["roadway_width"], bridge.grade) == ("A", "RCBANS31", 6, 7, 2)


def test_a_workbook_with_the_grades_under_one_title_and_an_untitled_id(read, saved):
    top = [None, "橋梁の種類", "架設年\n（西暦）", "橋長\n（m）", "健全度", None, None, None, "点検計画"]
    under = [None] * 4 + [*"ⅠⅡⅢⅣ", "2023年", "2024年"]
    rows = [top, under, ["83-1", "RC床版橋", 1961, 6.4, None, None, "○", None, None, "○"]]
    (bridge,) = read(saved(rows, ["A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:H1", "I1:J1"]))
    assert (bridge.id, bridge.book, bridge.grade) == ("83-1", "RCBANS31", 3)
    assert "Used 健全度 Ⅰ, 健全度 Ⅱ, 健全度 Ⅲ, 健全度 Ⅳ: the inspection grade" in read.notes
    assert "only passed through: 点検計画 2023年, 点検計画 2024年." in read.notes


@pytest.mark.parametrize(
    ("row", "book", "note"),
    [
        ("RC床版橋,不明,6,6,,,", "RCBANT15", "Its year is unknown"),
        ("RC床版橋,36年度,6,6,,,", "RCBANT15", "cannot be read: its era is not told"),
        ("RC床版橋,不明,6,6,,TL-14,", "RCBANS31", "Its year is unknown"),
        ("RC床版橋,1918,6,6,,,", "RCBANT15", "older than T15"),
        ("RC床版橋,令和2年,6,6,,,", "RCBANH14", "No later edition"),
        ("RC床版橋,1995,6,6,,TL-20,", "RCBANH2", "is of an earlier code"),
        ("RC床版橋,1961,6,6,,B活荷重,", "RCBANS31", "is none of S31"),
        ("RC床版橋,1995,6,6,,,昭和31年鋼道路橋設計示方書", "RCBANS31", "applied code, of 1956"),
        ("RC床版橋,1961,6,6,,,S55道示", "RCBANH2", "applied code, of 1980"),
        ("PC床版橋,1950,10,6,,,", "JISZ20S31", "older than S31"),
        ("PC床版橋,1980,11,6,,,", "JISBX10H2", "pretensioned"),
        ("PC床版橋,1980,12,6,,,", "JISTX10H2", "pretensioned"),
    ],
)
def test_the_edition_follows_the_code_the_class_and_the_year(read, row, book, note):
    (bridge,) = read(f"{HEADER}A,{row}\n")
    assert (bridge.book, note in bridge.notes) == (book, True)


@pytest.mark.parametrize(
    ("length", "count", "spans"),
    [
        (2.2, "", (1, 2)),  # 2.2 - 2 × (0.15 + 0.018) = 1.86, and the book's shortest is 2
        (10.4, "", (1, 9.9)),  # 10.4 - 2 × (0.15 + 0.083)
        (24, "", (3, 7.6)),  # two would be over 10 m: 8 - 2 × (0.15 + 0.064)
        (24, "2径間", (2, 11.5)),  # 12 - 2 × (0.15 + 0.096)
    ],
)
def test_the_length_is_split_and_loses_its_seats(read, length, count, spans):
    (bridge,) = read(f"{HEADER}A,RC床版橋,1961,{length},6,{count}\n")
    assert (bridge.span_count, bridge.assumed["span"], "span" in bridge.given) == (*spans, False)


def test_a_continuous_girder_has_seats_at_its_ends_only(read):
    (bridge,) = read(f"{HEADER}A,鋼連続鈑桁,1968,90,7,3\n")
    assert bridge.assumed == {"spans_1": 29.7, "spans_2": 29.7, "spans_3": 29.7}  # (90 - 2 × 0.39) / 3


def test_a_span_under_the_book_s_own_label_outranks_the_length(read):
    (bridge,) = read("id,形式,架設年,橋長,幅員,アーチの支間長\nA,鋼アーチ橋,1968,110,7,80\n")
    assert (bridge.given["span"], bridge.assumed) == (80, {})


def test_a_width_is_cut_to_the_book_s_or_assumed(read):
    wide, unknown = read(f"{HEADER}A,RC床版橋,1931,6,25\nB,RC床版橋,1961,6,0\n")
    assert wide.assumed["roadway_width"] == 13.2 and "wider than the book takes" in wide.notes
    assert unknown.assumed["roadway_width"] == 6 and "width is unknown" in unknown.notes


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("RCボックス,1961,3,5.5～6", "Not rated: Culvert (RCボックス): there is no book of this type."),
        (",1961,3,6", "the register gives no type"),
        ("RC床版橋,1961,1.8,6", "a span of 1.5 m is outside the range of RCBAN S31"),
        ("RC床版橋,1961,40,6,2", "a span of 19.4 m is outside"),
        ("RC床版橋,1961,不明,6", "neither a length nor a span"),
        ("RC床版橋,1961,6,2", "probably a footbridge"),
    ],
)
def test_a_bridge_that_no_book_takes_is_no_error(read, row, cause):
    (bridge,) = read(f"{HEADER}A,{row}\n")
    assert (bridge.basis, bridge.book, bridge.error, cause in bridge.notes) == ("unrated", "", "", True)


@pytest.mark.parametrize(
    ("row", "column"), [("6,5.5～6.0", "幅員"), ("6²,6", "橋長"), ("-6,6", "橋長"), ("6,6,1.5", "径間数")]
)
def test_a_dimension_that_cannot_be_read_makes_a_bad_row(read, row, column):
    assert read(f"{HEADER}A,RC床版橋,1961,{row}\n")[0].error.startswith(f"row 2, column {column}: ")


def test_another_value_that_cannot_be_read_is_reported(read):
    (bridge,) = read(f"{HEADER}A,RC床版橋,戦前,6,6,,特等,道示,斜め,Ⅴ\n")
    assert (bridge.error, bridge.notes.count("counts as unknown"), read.notes.count("unknown, in row 2")) == ("", 5, 5)


@pytest.mark.parametrize(
    ("skew", "flagged"), [("60", 60), ("右70°30′", 70.5), ("120度", 60), ("80", None), ("直橋", None)]
)
def test_a_sharp_skew_is_flagged(read, skew, flagged):
    (bridge,) = read(f"{HEADER}A,RC床版橋,1961,6,6,,,,{skew}\n")
    assert (bridge.ignores_skew and bridge.skew, "skewed" in bridge.notes) == (flagged or False, bool(flagged))


def test_a_book_with_an_input_for_the_skew_takes_it(read, monkeypatch):
    monkeypatch.setitem(glossary.glossary()["inputs"], "skew", "pavement_thickness")
    (bridge,) = read(f"{HEADER}A,RC床版橋,1961,6,6,,,,60\n")
    assert (bridge.given["pavement_thickness"], bridge.ignores_skew) == (60, False)


def test_ids_that_are_missing_or_repeated_fall_back_on_the_row(read):
    bridges = read(HEADER + "".join(f"{id},RCボックス\n" for id in ("A", "", "a", "B")))
    assert [(bridge.id, bridge.error) for bridge in bridges] == [
        (id, "") for id in ("A-row-2", "row-3", "a-row-4", "B")
    ]
    assert "named by their rows" in read.notes


def test_a_header_that_is_there_twice_is_not_guessed(read):
    (bridge,) = read("id,形式,橋長,橋長\nA,RC床版橋,6,8\n")
    assert (bridge.book, "Choose one with --columns" in read.notes) == ("", True)


def test_a_file_maps_other_headers_and_spellings(read):
    columns = """
        [columns]
        id = "記号"
        type = "つくり"
        length = "長さ"
        width = ""
        slab_depth = "実測厚(cm)"
        [types]
        "場所打ち版" = "RC床版"
    """
    (bridge,) = read("記号,つくり,year,長さ(cm),幅員,実測厚(cm)\nA,場所打ち版,1961,640,9,35\n", columns)
    assert (bridge.id, bridge.given, bridge.assumed) == ("A", {"slab_depth": 350}, {"span": 6, "roadway_width": 6})


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ('[columns]\nwidth = "幅員計"', "has no such column. Did you mean 幅員"),
        ('[columns]\nwidht = "幅員"', "widht is neither a fact"),
        ("[columns]\nwidth = 5", "must be a header"),
        ('[types]\n"版" = "RC床盤"', "is not known either"),
        ("", "needs"),
    ],
)
def test_a_wrong_mapping_is_refused(read, columns, cause):
    with pytest.raises(xlgen.XlgenError, match=cause):
        read(f"{HEADER}A,RC床版橋,1961,6,6\n", columns)
