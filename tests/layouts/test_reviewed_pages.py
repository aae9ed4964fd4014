"""What reviews of the printed pages asked for, as far as a test can see it."""

import re
from collections import defaultdict
from functools import cache
from itertools import islice, pairwise

import pytest

import xlgen
from pages import faults, page_lines
from xlgen.calc import blocks
from xlgen.calc.expr import Cell, Expr, Op, cells_in, quoted
from xlgen.calc.interest import interest_in
from xlgen.calc.main_inputs import main_figure
from xlgen.calc.reading import Reading
from xlgen.calc.units import M
from xlgen.catalogue import parse_name
from xlgen.verify.variation import varied_inputs
from xlgen.xlsx.grid import PAGE_COLUMNS
from xlgen.xlsx.identity import Identity
from xlgen.xlsx.plan import Plan
from xlgen.xlsx.report import Report

MOST_PAGES = {"TRWA5S31": 46, "SUSP2S31": 48, "SUBSTATS31": 21}
"""70% of the 67, 69 and 30 that the first release printed."""
REVIEWED = [pytest.param(name, marks=() if name == "SUBSTATS31" else pytest.mark.slow) for name in MOST_PAGES]
EVERY_TYPE = [
    pytest.param(kind.code + (kind.editions[-at % len(kind.editions)] if kind.editions else ""), marks=pytest.mark.slow)
    for at, kind in enumerate(xlgen.book_types())
]
SPREADSHEET_SYNTAX = re.compile(
    r'\b(MAX|MIN|INT|SUM|SQRT|ABS|SINH?|COSH?|A?TAN|EXP|LN|MMULT|MINVERSE)\(|10\^|\dE[-+]\d|"\w"'
)


@cache
def document(name):
    return parse_name(name).lay_out()


def report(name, inputs=None, lang="ja"):
    values = document(name).evaluate(inputs or {}, lang)
    return Report(document(name), Identity(name, lang, demo=True), values), values


def bridges(name, count):
    doc = document(name)
    return [{}, *islice(varied_inputs(doc, doc.inputs.defaults, 0), count)]


@pytest.mark.parametrize("name", REVIEWED)
def test_the_document_is_no_longer_than_its_limit(name):
    assert report(name)[0].page_count <= MOST_PAGES[name]


@pytest.mark.parametrize("name", [*REVIEWED, *EVERY_TYPE])
def test_the_pages_of_any_bridge_hold_no_spreadsheet_syntax_and_nothing_from_nowhere(name):
    live = Plan(document(name), Identity(name, "ja"))
    for inputs, lang in zip(bridges(name, 1), ("ja", "en"), strict=True):
        pages, values = report(name, inputs, lang)
        lines = [*page_lines(pages, values, lang), *page_lines(live, values, lang, live.sheets[2:])]
        assert [line for line in lines if SPREADSHEET_SYNTAX.search(line)] == []
        assert faults(pages, lang, inputs) == []
        assert list(unexplained(document(name), pages, values)) == []


def unexplained(doc, pages, values):
    """The symbols of worked formulas whose values the chapter does not show."""
    reading = Reading(doc, values)
    sheet = pages.sheets[-1]
    starts = [strip.top for heading, on, strip in pages.headings if on is sheet and heading.level == 1]
    for chapter, (top, end) in zip(doc.chapters, pairwise([*starts, sheet.height]), strict=False):
        items = (item for item in sheet.items if top <= item.row < end and item.column < PAGE_COLUMNS)
        values_shown = (item for item in items if isinstance(item.content, Expr) and item.style.align != "left")
        cells = (cell for item in values_shown for cell in islice(cells_in(item.content), 1))  # a power of ten is text
        shown = set(map(quoted, cells))
        for block, truth in zip(chapter.blocks, interest_in(chapter, reading.relevance), strict=True):
            if truth and isinstance(block, blocks.Step | blocks.Example):
                for step in (
                    [block.cell] if isinstance(block, blocks.Step) else [w.step for w in reading.examples(block)]
                ):
                    used = cells_in(reading.branch(step.formula).formula) if isinstance(step.formula, Op) else ()
                    yield from ((step.id, cell.id) for cell in used if cell.symbol and quoted(cell) not in shown)


@pytest.mark.parametrize("name", ["TRWA5S31", pytest.param("SUSP2S31", marks=pytest.mark.slow)])
def test_a_line_that_is_grey_in_the_live_book_is_one_that_the_pdf_leaves_out(name):
    doc, grey = document(name), 0
    live = Reading(doc)
    for inputs in bridges(name, 2):
        values = doc.evaluate(inputs)
        fixed = Reading(doc, values)
        for chapter in doc.chapters:
            truths = interest_in(chapter, live.relevance), interest_in(chapter, fixed.relevance)
            for block, may_apply, applies in zip(chapter.blocks, *truths, strict=True):
                if (flag := live.flag("line", may_apply)) is not None and values[flag] == 0:
                    grey += 1
                    assert not applies, block
    assert grey > 0


@pytest.mark.parametrize("name", REVIEWED)
def test_a_symbol_is_one_kind_of_quantity(name):
    """A force or a moment may be for the whole width or for one metre of it."""
    kinds = defaultdict(dict)
    for sheet in Plan(document(name), Identity(name, "ja")).sheets[2:]:
        for cell in (item.content for item in sheet.items if item.column < PAGE_COLUMNS):
            if isinstance(cell, Cell) and cell.symbol:
                kinds[cell.symbol].setdefault(cell.unit.dimension, cell)

    def clash(cells):
        units = [cell.unit for cell in cells]
        per_metre = len(units) == 2 and M.dimension in (
            (units[0] / units[1]).dimension,
            (units[1] / units[0]).dimension,
        )
        return len(units) > 1 and not (per_metre and units[0].dimension[1])

    assert {symbol: [c.id for c in cells.values()] for symbol, cells in kinds.items() if clash(cells.values())} == {}


@pytest.mark.parametrize("name", REVIEWED)
def test_the_guide_explains_every_section(name):
    sections = []
    for block in (block for chapter in document(name).chapters for block in chapter.blocks):
        if isinstance(block, blocks.Heading) and block.level < 3:
            sections.append([block, False])
        sections[-1][1] |= isinstance(block, blocks.Guide)
    assert [heading.title for heading, has_guide in sections if heading.level == 2 and not has_guide] == []


@pytest.mark.parametrize("name", [*REVIEWED, *(name for name in EVERY_TYPE if parse_name(name.values[0]).edition)])
def test_sheet_0_starts_with_the_verdict_and_the_main_dimensions_beside_a_drawing(name):
    plan = Plan(document(name), Identity(name, "ja"))
    sheet, keys = plan.sheets[1], ("span", "spans", "roadway_width", "stem_height", "column_height")
    assert plan.names["verdict"].first.row < plan.names["max_ratio"].first.row < sheet.frozen_rows <= 6
    rows = [plan.names[key].last.row for key in keys if key in plan.doc.inputs.keyed]
    assert rows and max(rows) < 30
    (chart,) = sheet.charts
    assert chart.figure.series is main_figure(plan.doc).series
    assert chart.row <= max(rows) and chart.column > PAGE_COLUMNS
