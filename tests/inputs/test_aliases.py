"""Two versions of one layout, the second of which has renamed its keys."""

import json
from dataclasses import replace

import pytest

import xlgen
from books import edited, with_formula_changed
from xlgen import catalogue
from xlgen.calc import About, Document, Field, Number, T
from xlgen.calc.units import TF, TF_M, M
from xlgen.errors import InputError, LayoutError
from xlgen.inputs.checking import checked
from xlgen.inputs.filled_book import FilledBook
from xlgen.inputs.origins import inferred_keys
from xlgen.names import BookType
from xlgen.solution import Solution
from xlgen.testing import Workbook
from xlgen.xlsx.reader import SavedBook

WORDS = T("梁", "Beam")
RENAMED = {"length": "span", "weights": "loads", "peak": "moment", "flexure": "bending"}
OLD = BookType("BEAM", WORDS, f"{__name__}:first_version", f"{__name__}:solve", editions=("S31",))
NEW = replace(OLD, layout=f"{__name__}:second_version")
NAME = "BEAMS31"


def beam(name, keys):
    span_key, loads_key, moment_key, check_key = keys
    doc = Document(name, About(WORDS, WORDS, [], [], WORDS), {})
    doc.inputs.group("Inputs")
    span = doc.inputs.add(Field(span_key, "Span", "L", Number(1, 9), M, 4))
    capacity = doc.inputs.add(Field("capacity", "Capacity", "Ma", Number(1, 99), TF_M, 5))
    loads = doc.inputs.lists("Load", "", "AB", [Field(loads_key, "Load", "P", Number(0, 9), TF, 1)])
    chapter = doc.chapter("Beam")
    first, second = (chapter.quote(load, f"P{number}") for number, (load,) in enumerate(loads, start=1))
    moment = chapter.step("M", "Moment", (first + second) * span / 4, TF_M, key=moment_key)
    chapter.check(check_key, "Bending", moment <= capacity)
    doc.highlights.append(moment)
    return doc


def first_version(name):
    return beam(name, RENAMED.keys())


def second_version(name):
    doc = beam(name, RENAMED.values())
    for former, key in RENAMED.items():
        doc.alias(former, key)
    return doc


def with_only_the_result_renamed(name):
    return _with_lever(first_version(name), "lever", former="arm")


def before_the_result_was_renamed(name):
    return _with_lever(first_version(name), "arm")


def _with_lever(doc, key, former=None):
    doc.chapters[0].step("e", "Lever arm", doc.inputs.keyed["length"] / 2, key=key)
    if former:
        doc.alias(former, key)
    return doc


def solve(_type, _count, _edition, inputs):
    moment = sum(inputs["loads"]) / 2 * inputs["span"] / 2
    return Solution({"moment": moment}, {"bending": (moment, inputs["capacity"])})


def solve_with_lever(_type, _count, _edition, inputs):
    moment = sum(inputs["weights"]) / 2 * inputs["length"] / 2
    return Solution({"peak": moment, "lever": inputs["length"] / 2}, {"flexure": (moment, inputs["capacity"])})


@pytest.fixture
def install(monkeypatch):
    def install(*kinds):
        monkeypatch.setattr(catalogue, "book_types", lambda: kinds)

    install(NEW)
    return install


@pytest.fixture
def old_book(install, tmp_path):
    """Written by the first version, with a span of 6 that is inferred and loads of 2 and 3."""
    install(OLD)
    inputs = {"length": 6, "length:inferred": 6, "weights": [2, 3], "capacity": 5}
    path = xlgen.build_book(NAME, inputs, output=tmp_path / "old.xlsx").path
    (tmp_path / "old.txt").write_text(xlgen.snapshot(path), "utf-8")
    install(NEW)
    return path


def test_the_python_api_takes_and_gives_former_keys(install):
    results = xlgen.calculate(NAME, {"length": 6, "weights": [2, 9], "weights_2": 3})
    assert results["peak"] == results["moment"] == results["flexure_demand"] == 7.5
    assert results["peak_si"] == results["flexure_demand_si"] == pytest.approx(7.5 * 9.80665)
    assert (results["flexure_ratio"], results["flexure_verdict"]) == (1.5, "NG")
    assert xlgen.compare_books(NAME, [NAME], output=None).cases[0].checks["flexure"].ratio == 0.4
    with pytest.raises(InputError, match="peak is a result"):
        xlgen.calculate(NAME, {"peak": 1})


def test_toml_and_set_take_former_keys(install, run, tmp_path):
    (toml := tmp_path / "old.toml").write_text("length = 6  # inferred: 6\nweights = [2, 3]  # inferred: [given, 3]")
    (built,) = json.loads(run("build", NAME, "-i", toml, "--json").out)
    book = FilledBook(tmp_path / built["path"])
    assert built["max_ratio"] == 1.5
    assert inferred_keys(checked(book.doc, book.given().entries)) == {"span", "loads_2", "capacity"}
    for key in ("span", "length"):
        (built,) = json.loads(run("build", NAME, "-i", toml, "--set", f"{key}=2", "--json").out)
        assert built["max_ratio"] == 0.5


@pytest.mark.parametrize(
    "inputs", [{"length": 6, "span": 5}, {"loads": [1, 2], "weights": [1, 3]}, {"weights": [1, 2], "loads_2": 3}]
)
def test_two_spellings_must_agree(install, inputs):
    with pytest.raises(InputError, match=" and ".join(inputs) + " name one input"):
        xlgen.calculate(NAME, inputs)


def test_two_spellings_may_agree(install):
    assert xlgen.calculate(NAME, {"length": "6000 mm", "span": 6})["moment"] == 3


def test_a_register_takes_former_keys(install, tmp_path):
    rows = ["id,book,length (mm),span,weights_2", f"a,{NAME},6000,,3", f"b,{NAME},2000,2,", f"c,{NAME},2000,3,"]
    (register := tmp_path / "register.csv").write_text("\n".join(rows))
    bridges = {bridge.id: bridge for bridge in xlgen.run_batch(register, output=tmp_path / "out", books=False).bridges}
    assert [bridges[id].rating.max_ratio for id in "ab"] == [1.2, 0.2]
    assert "span is given in another column too" in bridges["c"].error


def test_an_old_book_is_read_and_upgraded_whole(old_book, tmp_path):
    inputs = xlgen.read_inputs(old_book)
    assert inputs == {"span": 6, "capacity": 5, "loads": [2, 3]}
    assert (inputs["length"], inputs.get("weights"), "length" in inputs) == (6, [2, 3], True)
    assert xlgen.calculate(NAME, inputs | {"length": 2})["moment"] == 2.5
    inputs["length"] = 4
    assert xlgen.calculate(NAME, inputs)["moment"] == 5

    upgraded = xlgen.build_book(NAME, old_book, output=tmp_path / "new.xlsx")
    assert upgraded.notes[0].startswith("Re-designed: 1 input is inferred")
    assert xlgen.verify_book(upgraded.path, engine="ironcalc").ok
    for old in (old_book, tmp_path / "old.txt"):
        assert xlgen.diff(old, upgraded.path) == xlgen.Difference([], [], [], [], [])


def test_diff_shows_a_real_change_once_under_today_s_key(old_book, tmp_path):
    changed = xlgen.build_book(NAME, old_book, overrides={"weights_1": 1}, output=tmp_path / "new.xlsx").path
    found = xlgen.diff(tmp_path / "old.txt", changed)
    assert [(change.id, change.old, change.new) for change in found.inputs] == [("loads_1", "2", "1")]
    results = {change.id: (change.old, change.new) for change in found.results}
    assert results["moment"] == ("7.5", "6")
    assert not any(key.startswith(("peak", "flexure")) for key in results)


def test_an_old_book_is_verified_under_its_former_keys(old_book, tmp_path):
    found = xlgen.verify_book(old_book, engine="ironcalc", vary=2)
    assert found.ok
    assert {"moment", "bending_ratio"} <= {item.key for item in found.cases[0].comparisons}
    assert found.cases[1].inputs["span"] != 6
    wrong = with_formula_changed(
        old_book, tmp_path / "wrong.xlsx", SavedBook(old_book).tags.addresses["beam/M"], "/4", "/8"
    )
    assert "moment" in [item.key for item in xlgen.verify_book(wrong, engine="ironcalc").cases[0].failures]


def test_a_book_whose_formulas_are_still_today_s_has_no_broken_name(install, tmp_path):
    install(replace(OLD, layout=f"{__name__}:before_the_result_was_renamed"))
    path = xlgen.build_book(NAME, output=tmp_path).path
    install(replace(OLD, layout=f"{__name__}:with_only_the_result_renamed", reference=f"{__name__}:solve_with_lever"))
    found = xlgen.verify_book(path, engine="ironcalc")
    assert found.audit.current_layout
    assert found.ok


def test_a_new_book_defines_the_former_names(install, tmp_path):
    path = xlgen.build_book(NAME, output=tmp_path).path
    book = Workbook(path).set(length=6, weights=[2, 9], weights_2=3)
    assert (book["peak"], book["flexure_ratio"], book["span"]) == (7.5, 1.5, 6)
    assert xlgen.read_inputs(edited(path, tmp_path / "typed.xlsx", {"length": 7.0}))["span"] == 7


def test_a_bridge_is_carried_between_books_that_spell_a_key_differently(install, tmp_path):
    install(NEW, replace(OLD, code="JOIST"))
    for source, key, target in (("JOISTS31", "length", NAME), (NAME, "span", "JOISTS31")):
        (toml := tmp_path / "bridge.toml").write_text(f'book = "{source}"\n{key} = 8')
        assert xlgen.calculate(target, toml)["peak"] == 4


@pytest.mark.parametrize(
    ("former", "key", "message"),
    [
        ("old", "spam", "names nothing. Did you mean span"),
        ("capacity", "span", "already names"),
        ("length", "moment", "already names"),
    ],
)
def test_a_wrong_alias_is_a_mistake_in_the_layout(install, former, key, message):
    doc = second_version(catalogue.parse_name(NAME))
    doc.alias(former, key)
    with pytest.raises(LayoutError, match=message):
        _ = doc.summary
