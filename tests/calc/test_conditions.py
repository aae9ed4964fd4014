"""Parts of a calculation that apply only under a live condition."""

from itertools import islice

import gangway
import openpyxl
import pytest

import xlgen
from books import blank_document, caches, differences, disagreements, number, recalculated, saved
from xlgen import catalogue
from xlgen.batch.screening import Screen
from xlgen.calc import Field, Figure, Number, Series, T, all_of, blocks, is_given, maximum, value_or, where
from xlgen.calc.summary import factor_in
from xlgen.errors import InputError, LayoutError
from xlgen.inputs.checking import checked
from xlgen.inputs.entries import entries_of
from xlgen.verify.engines import engine_named
from xlgen.verify.variation import varied_inputs
from xlgen.xlsx.content import CellError
from xlgen.xlsx.reader import SavedBook

ENGINES = [
    "ironcalc",
    pytest.param("formulas", marks=pytest.mark.slow),
    pytest.param("libreoffice", marks=[pytest.mark.libreoffice, pytest.mark.slow]),
]
EVERYTHING = {"footway_width": 1, "railing_height": 1.1, "ends": "FIXED"}


@pytest.fixture(autouse=True)
def installed(monkeypatch):
    monkeypatch.setattr(catalogue, "book_types", lambda: (gangway.GANGWAY,))


@pytest.fixture
def doc():
    return catalogue.parse_name("GANGWAY").lay_out()


def bridges(doc, count):
    return list(islice(varied_inputs(doc, doc.inputs.defaults, 3), count))


def test_what_does_not_apply_has_no_value_and_no_part_in_the_verdict():
    results = xlgen.calculate("GANGWAY", lang="en")
    assert results["wheel_moments"] == [1.5, 1.5, None, None]
    assert results["end_moments"] == [[None], [None]]
    assert [results[f"bracket_{part}"] for part in ("demand", "limit_si", "ratio", "live_load_factor")] == [None] * 4
    assert results["bracket_verdict"] == "n/a"
    assert results["deck_load_factor"] is None
    # 1 × 4² / 8 + 3 = 5 kN·m against 12 × 150 × 200² / 6 = 12 kN·m.
    assert (results["verdict"], results["governing_check"]) == ("OK", "Bending")
    assert results["max_ratio"] == pytest.approx(5 / 12)
    assert results["live_load_factor"] == pytest.approx(10 / 3)


def test_a_nested_condition_needs_the_outer_one():
    too_tall = {"railing_height": 1.5}
    assert xlgen.calculate("GANGWAY", too_tall)["railing_verdict"] == "対象外"
    assert xlgen.calculate("GANGWAY", too_tall | {"footway_width": 0.1})["verdict"] == "NG"


def test_variations_take_each_condition_both_ways_and_agree_with_the_solver(doc):
    values = [doc.evaluate(inputs) for inputs in bridges(doc, 30)]
    assert all({own[condition] for own in values} == {0, 1} for condition in doc.graph.conditions)
    assert disagreements("GANGWAY", 40) == []


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("inputs", [{}, EVERYTHING])
def test_each_engine_agrees_and_finds_no_error_value(tmp_path, engine, inputs):
    path = xlgen.build_book("GANGWAY", inputs, output=tmp_path).path
    found = xlgen.verify_book(path, engine=engine, vary=8, seed=len(inputs))
    assert [case.failures for case in found.cases] == [[]] * 9
    assert found.ok


@pytest.mark.parametrize(
    ("mistake", "caught"),
    [
        (lambda solution: solution.inapplicable_checks.remove("bracket"), "bracket_verdict"),
        (lambda solution: solution.results.pop("crowd"), "crowd"),
        (lambda solution: solution.results.update(crowd=0), "crowd"),
        (lambda solution: solution.checks.update(bracket=(0, 5)), "bracket_verdict"),
        (
            lambda solution: (solution.checks.pop("wheel_p1"), solution.inapplicable_checks.add("wheel_p1")),
            "wheel_p1_ratio",
        ),
    ],
)
def test_the_solver_must_say_what_does_not_apply_and_agree(tmp_path, monkeypatch, mistake, caught):
    def solve(*arguments, right=gangway.solve):
        solution = right(*arguments)
        mistake(solution)
        return solution

    monkeypatch.setattr(gangway, "solve", solve)
    found = xlgen.verify_book(xlgen.build_book("GANGWAY", output=tmp_path).path, engine="ironcalc", audit=False)
    assert caught in [failure.key for failure in found.cases[0].failures]


@pytest.mark.parametrize("fixed", [{}, {"footway_width": 0}, {"ends": "FREE"}, {"ends": "FIXED"}])
def test_mixed_bridges_in_one_array_get_their_own_results(doc, fixed):
    rows, summary = [inputs | fixed for inputs in bridges(doc, 25)], doc.summary
    for inputs, rating in zip(rows, Screen(doc, "en").rate(rows, doc.inputs.defaults), strict=True):
        values = doc.evaluate(inputs, "en")
        assert (rating.verdict, rating.governing_check) == (values[summary.verdict], values[summary.governing])
        assert rating.max_ratio == pytest.approx(values[summary.max_ratio])
        for key in ("live_load_factor", "main_load_factor", "deck_load_factor"):
            assert getattr(rating, key) == pytest.approx(factor_in(values, getattr(summary, key)))


def test_a_register_is_rated_and_designed(tmp_path):
    rows = [
        "id,book,ends,weight,footway_width,wheel_loads,wheel_places",
        "a,GANGWAY,FREE,1,0,4,2",
        "b,GANGWAY,FIXED,6,1,,",
    ]
    (register := tmp_path / "register.csv").write_text("\n".join(rows))
    ratios = {b.id: b.rating.max_ratio for b in xlgen.run_batch(register, output=tmp_path / "out", books=False).bridges}
    assert ratios == pytest.approx({"a": (2 + 4) / 12, "b": 6 * 16 / 12 / 12})
    # 6 × 4² / 12 = 8 kN·m needs (8e6 / 12 / 25) ** 0.5 = 163 mm.
    built = xlgen.design_book("GANGWAY", {"ends": "FIXED", "weight": 6}, output=tmp_path)
    assert xlgen.read_inputs(built.path)["depth"] == 170


def test_compare_diff_and_the_viewing_edition(tmp_path):
    (change := tmp_path / "footway.toml").write_text("footway_width = 1")
    comparison = xlgen.compare_books("GANGWAY", [str(change)], output=tmp_path)
    (bracket,) = (row for row in comparison.rows if row.check == "bracket")
    assert bracket.ratios == [None, pytest.approx(14 / 9.80665 / 5)]
    assert "bracket" in comparison.cases[0].inapplicable_checks

    (snapshot := tmp_path / "plain.txt").write_text(xlgen.snapshot("GANGWAY"), "utf-8")
    assert xlgen.diff(snapshot, "GANGWAY").same
    found = xlgen.diff(snapshot, xlgen.build_book("GANGWAY", change, output=tmp_path).path)
    assert not found.formulas
    assert {change.id: (change.old, change.new) for change in found.results}["bracket_verdict"] == ("対象外", "OK")

    demo = SavedBook(xlgen.demo_book("GANGWAY", output=tmp_path).path)
    assert demo.cached(demo.names["bracket_verdict"].first) == "対象外"


def test_the_page_shows_no_numbers_for_what_does_not_apply(doc, tmp_path):
    book = saved(doc, tmp_path / "book.xlsx")
    shown = {id: book.cached(address) for id, address in book.tags.addresses.items()}
    assert shown["footway/λ:line1"] == "n/a"
    assert shown["footway/λ"] == "-"
    assert shown["footway/bracket:ratio:text"] == "n/a (only if there is a footway)"
    assert not shown["footway/remark"]
    assert "3.00 + 0×4.000²/8" in shown["beam/Ml:line1"]
    assert shown["figures/elevation/footway_x[2]"] < -0.1  # left of the drawing
    assert shown["figures/elevation/dimensions"] == "L=4.000"
    assert differences(caches(book), recalculated(book)) == {}


def test_a_check_that_does_not_apply_is_grey_and_not_red(tmp_path):
    live = openpyxl.load_workbook(xlgen.build_book("GANGWAY", output=tmp_path).path)["GANGWAY-0"]
    (rules,) = (area.rules for area in live.conditional_formatting if area.rules[0].type == "cellIs")
    assert [(rule.formula, bool(rule.stopIfTrue)) for rule in rules] == [(['"対象外"'], True), (['"OK"'], False)]
    demo = openpyxl.load_workbook(xlgen.demo_book("GANGWAY", output=tmp_path).path)["GANGWAY-0"]
    assert {cell.fill.fgColor.rgb for row in demo for cell in row if cell.value == "対象外"} == {"FFE7E7E7"}


def test_blocks_remember_their_conditions(doc):
    footway, railing, first_wheel = doc.graph.conditions[:3]
    checks = [block.conditions for block in doc.chapters[0].blocks if isinstance(block, blocks.Check)]
    assert checks == [(footway,), (footway, railing)]
    (table,) = (block for block in doc.chapters[1].blocks if isinstance(block, blocks.Table))
    assert (table.conditions, table.row_conditions[0], table.row_conditions[-1]) == ((), (first_wheel,), ())


def test_a_value_quoted_under_a_condition_is_quoted_again_outside_it():
    doc, chapter = blank_document()
    x = number(doc, "x", 1)
    with chapter.only_if(chapter.condition("x is positive", x > 0)):
        chapter.step("a", "A", 2 * x)
    chapter.step("b", "B", 3 * x)
    chapter.step("c", "C", 4 * x)
    quotes = [block for block in chapter.blocks if isinstance(block, blocks.Quote) and block.cell is x]
    assert [len(quote.conditions) for quote in quotes] == [1, 0]


def guarded_book():
    """Its one check applies if 1 / x > 0, and sets an optional load against y."""
    doc, chapter = blank_document(checked=False)
    x, y = number(doc, "x", 1), number(doc, "y", 1)
    load = number(doc, "load", 0.5, optional=True)
    with chapter.only_if(chapter.condition("x is positive", 1 / x > 0)):
        chapter.check("only", "Only", chapter.step("P", "Load", load * 2) <= y)
    return doc


@pytest.mark.parametrize("engine", ENGINES)
def test_no_fault_passes_for_a_check_that_does_not_apply(tmp_path, engine):
    faults = {
        "it cannot be told whether x is positive": {"x": 0.0},
        "x (x) must be a number": {"x": "one"},
        "no check applies": {"x": -1.0},
        "a check has no ratio": {"y": 0.0},
        "load (load) must be given if x is positive": {"load": None},
    }
    doc = guarded_book()
    book = saved(doc, tmp_path / "book.xlsx")
    assert book.cached(book.names["verdict"].first) == "OK"
    cases = [{book.names[key].first: value for key, value in inputs.items()} for inputs in faults.values()]
    for (message, inputs), cells in zip(faults.items(), engine_named(engine).recalculate(book, cases), strict=True):
        assert message in cells[book.names["verdict"].first]
        assert cells[book.names["only_verdict"].first] == "-"
        with pytest.raises(InputError):
            checked(doc, entries_of(inputs, "inputs"))


def test_an_error_in_one_bridge_s_condition_refuses_that_bridge_alone():
    doc = guarded_book()
    found = list(Screen(doc, "en").rate([{"x": 0}, {"x": -1}, {"load": None}, {}], doc.inputs.defaults))
    assert [text.partition(" (x =")[0] for text in found[:2]] == [
        "it cannot be told whether x is positive",
        "no check applies",
    ]
    assert "must be given" in found[2]
    assert found[3].verdict == "OK"


def test_rules_and_residual_checks_count_only_where_they_apply(doc, tmp_path):
    assert xlgen.calculate("GANGWAY", {"span": 2.8})["verdict"] == "OK"
    with pytest.raises(InputError, match="wider than the span"):
        xlgen.calculate("GANGWAY", {"span": 2.8, "footway_width": 3})
    book = saved(doc, tmp_path / "book.xlsx")
    singular = {book.tags.addresses[f"beam/flexibility[{at}]"]: 1.0 for at in ("1,1", "1,2", "2,1", "2,2")}
    cells = recalculated(book, changes=singular)
    assert cells[book.names["verdict"].first] == "OK"
    assert not any(isinstance(value, CellError) for value in cells.values())
    cells = recalculated(book, changes=singular | {book.names["ends"].first: "FIXED"})
    assert "the inverse fails its check" in cells[book.names["verdict"].first]


def rated_under_a_narrower_condition(doc, chapter, step):
    doc.graph.checks[0].live_load_factor = step
    return doc.summary


def advised(doc, chapter, step):
    doc.advice.append(where(step > 1, "large", ""))
    return doc.summary


@pytest.mark.parametrize(
    "use",
    [
        lambda doc, chapter, step: chapter.step("b", "B", maximum(step, 1)),
        lambda doc, chapter, step: chapter.quote(step),
        lambda doc, chapter, step: chapter.check("b", "B", step <= 1),
        lambda doc, chapter, step: chapter.require(step <= 1, T("", "a is too large")),
        lambda doc, chapter, step: chapter.condition("a is large", step > 1),
        lambda doc, chapter, step: chapter.remark(where(step > 1, "large", "")),
        lambda doc, chapter, step: chapter.work("B", where(step.conditions[0], 0, step)),
        lambda doc, chapter, step: chapter.figure(Figure("F", [Series("s", [(0, step)])], 5, (0, 1))),
        rated_under_a_narrower_condition,
        advised,
    ],
)
def test_what_applies_cannot_use_what_may_not(use):
    doc, chapter = blank_document()
    x = number(doc, "x", 1)
    with chapter.only_if(chapter.condition("x is positive", x > 0)):
        step = chapter.step("a", "A", 2 * x)
    with pytest.raises(LayoutError, match=r'uses chapter/a, which applies only if "x is positive".*value_or'):
        use(doc, chapter, step)


def test_a_fallback_is_printed_with_its_condition(tmp_path):
    doc, chapter = blank_document()
    x = number(doc, "x", -1)
    with chapter.only_if(chapter.condition("x is positive", x > 0)):
        step = chapter.step("a", "A", 2 * x)
    chapter.step("b", "B", value_or(step, x + 5), key="b")
    book = saved(doc, tmp_path / "book.xlsx")
    assert book.cached(book.names["b"].first) == 4
    assert book.cached(book.tags.addresses["chapter/b:line1"]) == "x + 5  (if not: x is positive)"


@pytest.mark.parametrize("engine", ENGINES)
def test_a_footer_passes_over_the_rows_that_do_not_apply(tmp_path, engine):
    doc, chapter = blank_document()
    x = number(doc, "x", -1)
    with chapter.table("Rows", "") as table:
        table.row("maybe", only_if=chapter.condition("x is positive", x > 0)).step("a", "A", 2 * x)
        with pytest.raises(LayoutError, match="otherwise=0"):
            table.greatest("a")
        table.row("between").step("b", "B", x)  # so that the column is no single range
        table.row("always").step("a", "A", 3 * x)
        table.row("again").step("a", "A", 4 * x)
        footers = table.total("a"), table.greatest("a")
    book = saved(doc, tmp_path / "book.xlsx")
    places, cells = [book.tags.addresses[cell.id] for cell in footers], recalculated(book, engine)
    assert [book.cached(at) for at in places] == [cells[at] for at in places] == [-7, -3]


def test_a_condition_cannot_compare_an_input_that_may_be_blank():
    doc, chapter = blank_document()
    width = doc.inputs.add(Field("width", "Width", "b", Number(0, 3), optional=True))
    for test in (width > 0, all_of(is_given(width), width > 0)):
        with pytest.raises(LayoutError, match=r"is_given\(width\)"):
            chapter.condition("it is wide", test)
    with pytest.raises(LayoutError, match=r"chapter\.condition"):
        chapter.only_if(width > 0)
