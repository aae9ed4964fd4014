"""A mistake in a layout raises a LayoutError that names the step and the cure."""

import re
from types import SimpleNamespace

import pytest

from books import blank_document, number
from xlgen import catalogue
from xlgen.calc import (
    Const,
    Field,
    Figure,
    InputSheet,
    Number,
    T,
    all_of,
    choose,
    inverse,
    item_at,
    maximum,
    product,
    sqrt,
    where,
)
from xlgen.calc.units import KN, KN_M, KN_M_PER_M, KN_PER_M2, MM, TF_M_PER_M, M
from xlgen.errors import LayoutError
from xlgen.names import BookType
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.plan import Plan

FIELD = Field("width", "Width", "b", Number(0, 9), M, 1)
WORDS = T("文", "words")


def slab():
    doc, chapter = blank_document()
    load = number(doc, "load", 10, unit=KN_PER_M2)
    span = number(doc, "span", 4, unit=M)
    return SimpleNamespace(doc=doc, chapter=chapter, load=load, span=span, depth=number(doc, "depth", 300, unit=MM))


def unlike_terms(s):
    s.chapter.step(
        "Md",
        "Moment",
        s.load * s.span**2 / 8 + s.span,
    )


def empty_table(s):
    with s.chapter.table("Sections", "Section"):
        pass


def total_of_no_column(s):
    with s.chapter.table("Sections", "Section") as table:
        table.row("A").step("a", "A", s.span)
        table.total("b")


def check_in_a_row(s):
    with s.chapter.table("Sections", "Section") as table:
        table.row("A").check("fit", "Fit", all_of(s.span > 0))


def wide(s):
    return s.chapter.matrix("W", "Wide", (["1"], ["1", "2"]), [[1, 2]])


MISTAKES = [
    (
        lambda s: s.chapter.step("M", "Moment", s.load * s.span**2 / 8, KN_M),
        r"chapter/M is given in kN·m.*Const\(1, M\).*KN_M_PER_M",
    ),
    (unlike_terms, r"in step\('Md', \.\.\.\): unlike dimensions: m and N\."),
    (lambda s: s.chapter.step("l", "Length", s.span + 2), r"in step\('l'.*Const\(5, M\)"),
    (lambda s: s.chapter.step("r", "Root", sqrt(s.span)), r"in step\('r'.*is no unit: divide"),
    (lambda s: s.chapter.step("V", "Volume", s.span**3), r"chapter/V needs a unit.*named"),
    (lambda s: s.doc.section(WORDS), r"chapter = doc.chapter\(title\), and then chapter.section"),
    (lambda s: InputSheet({}).add(FIELD), r"the input width .*inputs.group\(title\) first"),
    (lambda s: InputSheet({}).note(WORDS), r"inputs.group\(title\) first"),
    (lambda s: blank_document(checked=False)[0].summary, r"no check.*chapter.check"),
    (lambda s: s.chapter.step("k", "Factor", where(s.span == s.depth, 1, 2)), r"in step\('k'.*a.equals\(b\)"),
    (lambda s: s.chapter.step("k", "Factor", (s.span != s.depth) * s.span), r"in step\('k'.*negated"),
    (lambda s: s.chapter.require(s.span == s.depth, WORDS), r"a.equals\(b\)"),
    (lambda s: s.chapter.require(s.span > 0, "too short"), r"too short.*T\(japanese, english\)"),
    (lambda s: s.chapter.step("k", "Factor", max(s.span, s.depth)), r"in step\('k'.*maximum\(\)"),
    (lambda s: s.chapter.check("fit", "Fit", s.span <= 1.25 * s.span), r"the check fit must read.*a step of its own"),
    (lambda s: s.chapter.check("fit", "Fit", s.span <= s.depth), r"the check fit.*one in another unit"),
    (lambda s: s.chapter.check("fit", "Fit", s.span), r"the check fit must read"),
    (check_in_a_row, r"the check fit must read"),
    (lambda s: s.chapter.step("b", "Width", FIELD), r"in step\('b'.*cannot hold a Field.*inputs.add"),
    (lambda s: s.chapter.step("b", "Width", maximum([s.span, s.depth])), r"in step\('b'.*Spread a list"),
    (lambda s: s.chapter.step("b", "Width", maximum()), r"in step\('b'.*MAX of nothing"),
    (lambda s: s.chapter.step("b", "Width", s.span**s.span), r"in step\('b'.*power\(base, exponent\)"),
    (lambda s: s.chapter.step("b", "Width", choose(s.span, {"AB": 1, "C": 2})), r"in step\('b'.*a tuple of options"),
    (lambda s: s.chapter.work("Item", item_at([], Const(1))), r"in work\('Item'.*at least one cell"),
    (lambda s: s.chapter.step("b", "Width", 2 * where(s.span > 0, 1, 2)), r"in chapter/b: .*a step of its own"),
    (lambda s: s.chapter.step("b", "Width", s.span, key="Width"), r"the key Width is not snake_case"),
    (lambda s: s.chapter.step("b", "Width", s.span, key="m1"), r"the key m1 for a cell's address"),
    (lambda s: s.doc.highlights.append(s.chapter.step("b", "Width", s.span)), r"chapter/b .*a key of its own"),
    (empty_table, r"chapter/sections is empty"),
    (total_of_no_column, r"chapter/sections has no column b. Its columns are: a"),
    (lambda s: s.chapter.matrix("K", "Stiffness", (["1", "2"], ["1"]), [[1]]), r"chapter/stiffness names 2 rows of 1"),
    (lambda s: inverse(s.chapter, "F", "Inverse", wide(s)), r"F: W is not square"),
    (lambda s: product(s.chapter, "P", "Product", wide(s), wide(s)), r"P: W has 2 columns.*transposed"),
    (lambda s: s.chapter.figure(Figure("Side", [], 5, (0, 1))), r"the figure side needs a series"),
    (lambda s: s.doc.inputs.add_code_value("Loads", FIELD), r"the code value width needs a citation"),
    (lambda s: InputSheet({"width": [1, 2]}).add(FIELD), r"the default of width.*inputs.lists"),
    (lambda s: InputSheet({"width": 1}).lists("", "", "AB", [FIELD]), r"the default of width.*a list for its 2 rows"),
]


@pytest.mark.parametrize(("mistake", "message"), MISTAKES)
def test_the_message_names_the_step_and_the_cure(mistake, message):
    def build():
        book = slab()
        mistake(book)
        assert book.doc.summary
        Plan(book.doc, Identity("TEST", "en"))

    with pytest.raises(LayoutError, match=message):
        build()


def test_a_moment_per_metre_has_a_unit():
    s = slab()
    moments = [s.chapter.step("M", "Moment", s.load * s.span**2 / 8, unit) for unit in (KN_M_PER_M, TF_M_PER_M)]
    assert [s.doc.evaluate({})[moment] for moment in moments] == pytest.approx([20, 20 / 9.80665])


def lay_out_with_unlike_terms(name):
    _, chapter = blank_document(name)
    chapter.step("S", "Shear", Const(1, KN) + Const(1, M))


def lay_out_with_no_check(name):
    return blank_document(name, checked=False)[0]


@pytest.mark.parametrize(
    ("layout", "shown"),
    [
        (
            "lay_out_with_unlike_terms",
            r" at .*test_mistakes\.py:\d+: in step\('S', \.\.\.\): .*\n    chapter\.step\(.*",
        ),
        ("lay_out_with_no_check", r": the book has no check.*"),
    ],
)
def test_the_command_line_shows_the_author_s_line_and_no_traceback(run, monkeypatch, layout, shown):
    monkeypatch.setattr(catalogue, "book_types", lambda: (BookType("WRONG", WORDS, f"{__name__}:{layout}", ""),))
    outcome = run("build", "WRONG")
    assert outcome.status == 2
    assert re.fullmatch(f"xlgen: A mistake in the layout{shown}\n", outcome.err)
