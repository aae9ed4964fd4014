"""What the page shows of a small calculation: live, as an engine recalculates it, and set anew for one bridge."""

import re

import pytest

from books import blank_document, number, recalculated, saved
from pages import page_lines
from xlgen.calc import Choice, Citation, Field, Number, Publication, where
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.plan import Plan
from xlgen.xlsx.report import Report

HANDBOOK = Publication("Handbook", "A. Author, Handbook of Posts")


@pytest.fixture(scope="module")
def doc():
    """Three posts under loads of 10, 30 and 20. The first is slender, and a footway may add to each."""
    doc, page = blank_document(checked=False)

    def code_value(key, value, citation):
        return doc.inputs.add_code_value(
            "Steel", Field(key, key, "", Number(1, 1000), default=value, citation=citation)
        )

    squash = code_value("squash", 40, Citation("secondary", seen_in=HANDBOOK.at("§2")))
    euler = code_value("euler", 900, Citation("stand-in"))
    footway, crowd = number(doc, "Wf", 0, absent_at_zero=True), number(doc, "q", 5)
    page.section("Footway")
    page.note("A crowd stands on it.")
    extra = page.step("Pf", "Crowd load", crowd * footway, key="crowd_load")
    page.section("Posts")
    page.cite(HANDBOOK.at("eq. (3)"))
    with page.working():
        share = page.step("k", "Share", number(doc, "parts", 4) / 4, key="share_of_load")
    with page.table("Posts", "Post") as table:
        for name, load, length in ("A", 10, 6), ("B", 30, 2), ("C", 20, 3):
            row = table.row(name)
            own = row.quote(number(doc, f"load_{name.lower()}", load), "P", "Load")
            long = row.quote(number(doc, f"length_{name.lower()}", length), "l", "Length")
            force = row.step("N", "Force", share * own + extra, key="forces")
            limit = row.step("Na", "Strength", where(long <= 5, squash - long, euler / long**2))
            row.check(f"post_{name.lower()}", f"Post {name}", force <= limit)
    needed, actual = page.step("tr", "Needed", share * 11), page.quote(number(doc, "t", 15))
    page.check("thickness", "Thickness", needed <= actual).show_as(actual, at_least=needed)
    page.summarise("Posts")
    assert doc.summary
    return doc


def printed(doc, **inputs):
    values = doc.evaluate(inputs, "en")
    return "\n".join(page_lines(Report(doc, Identity("TEST", "en", demo=True), values), values, "en"))


@pytest.mark.parametrize("engine", ["ironcalc", "formulas", pytest.param("libreoffice", marks=pytest.mark.libreoffice)])
def test_the_live_example_follows_the_governing_row(doc, tmp_path, engine):
    book = saved(doc, tmp_path / "book.xlsx")

    def text(cells):
        return " | ".join(
            str(cells.get(at)) for id, at in book.tags.addresses.items() if id.startswith("chapter/posts")
        )

    as_built = text(recalculated(book, engine))
    assert "Strength (B)" in as_built and "40 - 2.000" in as_built and "900/" not in as_built and "Post B" in as_built
    heavier = text(recalculated(book, engine, {book.names["load_a"].first: 24.0}))  # 24/25 against 30/38
    assert "Strength (A)" in heavier and "900/6.000²" in heavier and "stand-in" in heavier and "Post A" in heavier


def test_a_line_that_does_not_apply_is_grey_until_an_input_needs_it(doc, tmp_path):
    book, plan = saved(doc, tmp_path / "book.xlsx"), Plan(doc, Identity("TEST", "en"))
    row = book.names["crowd_load"].first.row
    (flag,) = (plan.addresses[flag] for flag, top, count in plan.sheets[2].dimmed if top <= row < top + count)
    assert (book.cached(flag), recalculated(book, changes={book.names["wf"].first: 2.0})[flag]) == (0, 1)
    sheet = book.parts[book.part_of("TEST-1")].decode()
    assert f"<formula>${flag.a1[:2]}${flag.row + 1}=0</formula>" in sheet
    assert sheet.count('hidden="1"') == 2  # the row and the column of tags


def test_set_anew_it_leaves_out_what_the_bridge_lacks_and_numbers_the_rest(doc):
    without, with_footway = printed(doc), printed(doc, Wf=1)
    assert [word in without for word in ("Crowd load", "A crowd", "Footway", "Pf", "q =")] == [False] * 5
    assert "1.1 Posts" in without and "N = k·P = 1.000×30.000 = 30.000" in without
    assert "1.2 Posts" in with_footway and "k·P + Pf" in with_footway and "q = 5.000" in with_footway


def test_set_anew_it_gives_the_branches_that_some_row_takes_and_their_code_values(doc):
    assert (
        "Strength (A) (if l > 5) stand-in" in printed(doc) and "900/6.000²" in printed(doc) and "euler" in printed(doc)
    )
    stocky = printed(doc, length_a=4)
    assert "900" not in stocky and "euler" not in stocky and "Of the 1 code values" in stocky


def test_a_step_of_the_working_area_is_quoted_without_its_formula(doc):
    assert "Share k = 1.000" in printed(doc)
    assert "parts/4" not in printed(doc)


def test_a_source_stands_beside_its_rule_until_the_value_is_typed_over(doc):
    assert "Strength (B) (if l ≦ 5) Handbook §2" in printed(doc)
    assert "Strength (B) (if l ≦ 5) changed (unchecked)" in printed(doc, squash=41)
    assert "Strength (B) (if l ≦ 5) confirmed" in printed(doc, **{"squash:source": "Our copy, p. 3"})
    assert "Posts Handbook eq. (3)" in printed(doc)
    assert printed(doc).endswith("Handbook A. Author, Handbook of Posts")


def test_a_restated_check_reads_the_right_way_round_and_keeps_its_results(doc):
    assert "t = 15.000 ≧ Needed tr = 11.000" in printed(doc)
    assert "Thickness 10.000 < 11.000 1.100 NG" in printed(doc, t=10)
    values = doc.evaluate({})
    assert [doc.graph.results[f"thickness_{side}"].shaped(values) for side in ("demand", "limit")] == [11, 15]


def test_the_summary_lists_every_failure_and_otherwise_the_governing_case(doc):
    def listed(**inputs):
        summary = printed(doc, **inputs).partition("1. Chapter Value")[2].partition("Thickness")[0]
        return [name for name in "ABC" if f"Post {name}" in summary]

    assert (listed(), listed(load_a=26, load_c=38)) == (["B"], ["A", "C"])


def test_each_formula_is_worked_for_the_row_that_governs_its_own_check():
    doc, page = blank_document(checked=False)
    doc.inputs.add(Field("rule", "Rule", "C", Choice((1, 2)), default=2, meanings={1: "by halves", 2: "in full"}))
    share = page.step("k", "Share", where(doc.inputs.keyed["rule"].equals(1), 0.5, 1))
    with page.table("Beams", "Beam") as table:
        for name, moment, shear in ("outer", 9, 2), ("inner", 5, 8):
            row = table.row(name)
            bending = row.step("σ", "Bending", share * row.quote(number(doc, f"m_{name}", moment), "M"))
            check = row.check(f"{name}_bending", f"{name} bending", bending <= 10)
            live = row.quote(number(doc, f"live_{name}", 0.5 if name == "outer" else 4), "Ml")
            check.live_load_factor = row.step("kL", "Factor", (10 - bending + live) / live)  # 3 and 2.25
            stress = row.step("τ", "Shear", 1.1 * row.quote(number(doc, f"s_{name}", shear), "S"))
            row.check(f"{name}_shear", f"{name} shear", stress <= 10)
    text = printed(doc)
    assert "Bending (outer)" in text and "Shear (inner)" in text and "Factor (inner)" in text
    assert "Bending (inner)" not in text and "Shear (outer)" not in text
    assert "inner shear τ = 8.800 ≦ 10 Ratio 0.880 OK" in text
    assert "Share (if in full) k = 1.000" in text and "C =" not in text


@pytest.mark.libreoffice
def test_a_check_with_no_live_load_factor_shows_none_and_not_zero(tmp_path):
    doc, page = blank_document(checked=False)
    with page.table("Beams", "Beam") as table:
        for name, stress in ("rated", 4), ("unrated", 8):
            row = table.row(name)
            check = row.check(name, name, row.quote(number(doc, f"s_{name}", stress), "σ") <= 10)
            check.live_load_factor = row.step("kL", "Factor", 10 / check.demand) if name == "rated" else None
    page.check("alone", "Alone", page.quote(number(doc, "t", 1)) <= 2)
    page.summarise()
    book = saved(doc, tmp_path / "book.xlsx")
    cells = recalculated(book, "libreoffice")
    assert [cells.get(at) for id, at in book.tags.addresses.items() if id.endswith(":column7")] in ([""], [None])


def test_rows_that_differ_only_in_bare_numbers_are_worked_once():
    doc, page = blank_document()
    names = ["a", "b", "c"]
    areas = page.column("F", "Areas", names, [number(doc, name, at + 1) for at, name in enumerate(names)])
    with page.table("Halves", "Row") as table:
        for name, area in zip(names, areas, strict=True):
            table.row(name).step("G", "Half", area / 2)
    assert re.findall(r"Half \(\w\).*", printed(doc)) == ["Half (c) G = 3.000/2 = 1.500"]
