"""A firm's file of confirmed code values."""

import tomllib

import pytest

import xlgen
from books import caches, edited, recalculated
from xlgen.catalogue import parse_name
from xlgen.xlsx.reader import SavedBook

CONFIRMED = """edition = "S31"
line_load = { value = 5, source = "Our copy, p. 7" }
rear_wheel = { value = 8.5, source = "Our copy, p. 6" }
"""


@pytest.fixture(scope="module")
def confirmed_book(tmp_path_factory):
    folder = tmp_path_factory.mktemp("confirmed")
    (folder / "firm.toml").write_text(CONFIRMED)
    return xlgen.build_book("TRWA3S31", code_values=[folder / "firm.toml"], lang="en", output=folder).path


def test_the_book_shows_the_firms_value_and_source_and_verifies(confirmed_book):
    assert xlgen.read_inputs(confirmed_book)["rear_wheel"] == 8.5
    shown = caches(SavedBook(confirmed_book))
    for key, source in ("rear_wheel", "Our copy, p. 6"), ("line_load", "Our copy, p. 7"):
        cell = SavedBook(confirmed_book).names[key].first
        assert any(source in str(value) for at, value in shown.items() if at[:2] == cell[:2] and at.column < 33)
    assert xlgen.verify_book(confirmed_book, engine="ironcalc").ok


def test_typing_over_a_confirmed_value_takes_its_source_off_the_page(confirmed_book, tmp_path):
    book = SavedBook(edited(confirmed_book, tmp_path / "typed.xlsx", {"line_load": 4.0}))
    cell = book.names["line_load"].first
    line = [value for at, value in recalculated(book).items() if at[:2] == cell[:2] and at.column < 33]
    assert 4.0 in line
    assert not any("Our copy" in str(value) for value in line)


@pytest.mark.slow
def test_the_printed_file_holds_every_value_and_changes_nothing(run, tmp_path):
    text = run("codes", "h14").out
    assert tomllib.loads(text)["patch_load_shear"] == {"value": 12, "source": ""}
    assert "slab_thickness_slope_simple" in tomllib.loads(text)  # of two girders only
    (tmp_path / "h14.toml").write_text(text, encoding="utf-8")
    plain = xlgen.build_book("TRHS2H14", output="a").path
    assert xlgen.build_book("TRHS2H14", code_values=["h14.toml"], output="b").path.read_bytes() == plain.read_bytes()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('edition = "S31"\nline_load = { value = 6, source = "" }', "needs a source"),
        ('edition = "S31"\nline_load = { value = 5000, source = "p. 7" }', "from 1 to 25"),
        ('edition = "S31"\nline_lod = { value = 5, source = "p. 7" }', "line_load"),
        ('edition = "S31"\nline_load = 5', "write line_load as"),
        ('edition = "H14"', "no book here is of that edition"),
        ("", "names no edition"),
    ],
)
def test_a_bad_file_is_refused(run, tmp_path, text, message):
    (tmp_path / "firm.toml").write_text(text)
    outcome = run("build", "TRWA3S31", "--code-values", "firm.toml")
    assert (outcome.status, message in outcome.err) == (2, True)
    assert not (tmp_path / "output").exists()


@pytest.mark.parametrize("edition", ["S31", "S39"])
def test_the_early_yield_points_are_those_of_their_time(edition):
    """Shimada, リベット構造 (1968), §4.1."""
    defaults = parse_name(f"SGCP3{edition}").lay_out().inputs.defaults
    assert (defaults["yield_stress_ss41"], defaults["yield_stress_sm50"]) == (2300, 3200)


def test_an_earlier_releases_template_opens_and_takes_the_corrected_value(tmp_path):
    (tmp_path / "firm.toml").write_text('edition = "S39"\nyield_stress_ss41 = { value = 2350, source = "" }\n')
    built = xlgen.build_book("SGCP2S39", code_values=[tmp_path / "firm.toml"], output=tmp_path)
    assert xlgen.read_inputs(built.path)["yield_stress_ss41"] == 2300


def test_a_citation_gives_the_edition_that_was_seen_and_its_clause():
    lines = xlgen.code_values_template("H14", "en").splitlines()
    remark = lines[lines.index('impact_numerator = { value = 20, source = "" }') - 1]
    assert "secondary: two design calculations under H29" in remark
    assert remark.endswith("(H29 Ⅰ table 8.3.2)]")


def test_a_book_keeps_a_superseded_value_and_says_so(tmp_path):
    old = xlgen.build_book("SGCP2S39", {"yield_stress_ss41": 2350}, output=tmp_path / "old.xlsx").path
    upgraded = xlgen.build_book("SGCP2S39", old, output=tmp_path / "new.xlsx")
    assert xlgen.read_inputs(upgraded.path)["yield_stress_ss41"] == 2350
    (note,) = upgraded.notes
    assert "--set yield_stress_ss41=2300" in note
    assert note in xlgen.verify_book(old, engine="ironcalc").audit.notes
