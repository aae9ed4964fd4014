"""What the pages of girders and concrete bridges show in place of their searches and their checks' own sides."""

from itertools import islice

import pytest

from xlgen.calc import Figure
from xlgen.calc.blocks import Table
from xlgen.calc.expr import as_expr
from xlgen.catalogue import parse_name
from xlgen.text import slug
from xlgen.verify.variation import varied_inputs


def blocks_of(doc, kind):
    return [block for chapter in doc.chapters for block in chapter.blocks if isinstance(block, kind)]


@pytest.mark.parametrize("name", ["PCPOST5S31", "JISZ20H14"])
def test_a_fibre_stress_passes_exactly_when_its_check_does(name):
    doc = parse_name(name).lay_out()
    base = {cell.key: cell.default for cell in doc.inputs}
    checks = [check for check in doc.graph.checks if check.restated]
    outcomes = set()
    for case in [base, *islice(varied_inputs(doc, base, 1), 12)]:
        values = doc.evaluate(case)
        for check in checks:
            value, limit = values[check.statement.value], values[check.statement.limit]
            passes = value >= limit if check.statement.is_least else value <= limit
            assert passes == (values[check.ratio] <= 1), check.key
            outcomes.add((check.statement.is_least, bool(passes)))
    assert len(outcomes) == 4


def test_the_figure_puts_the_wheels_and_the_band_against_the_roadways_edge():
    """The slab is 6.8 m wide in 12 divisions. The roadway starts at 0.4 m, and the first wheel 0.25 m further in."""
    doc = parse_name("RCBANS31").lay_out()
    values = doc.evaluate({"roadway_width": 6, "curb_width": 0.4})
    (figure,) = (figure for figure in blocks_of(doc, Figure) if slug(figure.title).endswith("loading"))
    places = {slug(one.name): [values[as_expr(x)] * 6.8 / 12 for x, _ in one.points] for one in figure.series}
    assert sorted({round(x, 6) for x in places["wheels"]}) == [0.65, 2.4, 3.4, 5.15]
    assert places["main_band"] == pytest.approx([0.4, 0.4, 5.9, 5.9])


@pytest.mark.parametrize("name", ["RCBANS31", "RCTGD4T15"])
def test_the_printed_first_wheel_gives_the_printed_sum_of_ordinates(name):
    """A checker steps along from that wheel, and reads each ordinate off the printed line."""
    doc = parse_name(name).lay_out()
    values = doc.evaluate({})
    cells = {cell.symbol: values[cell] for cell in reversed(doc.graph.cells) if cell.symbol in ("ug", "ut", "ub")}
    table = next(table for table in blocks_of(doc, Table) if "u4" in table.columns)
    lines = next(b for c in doc.chapters for b in c.blocks if getattr(b, "symbol", "") == "η").span.rows
    for row, line in enumerate(lines):
        left, total = values[table.columns["u4"].entries[row]], 0
        while left <= cells["ub"] + 1e-9:
            for wheel in left, left + cells["ug"]:
                node, share = int(wheel), wheel % 1
                total += max(values[line[node]] * (1 - share) + values[line[node + 1]] * share, 0)
            left += cells["ut"]
        assert total == pytest.approx(values[table.columns["Σηt"].entries[row]], abs=1e-5)


def test_two_girders_reactions_from_the_slab_and_the_steel_are_half_their_load():
    doc = parse_name("SGNC2S31").lay_out()
    values = doc.evaluate({"span": 20})
    (table,) = (table for table in blocks_of(doc, Table) if slug(table.title) == "reactions_by_load_case")
    first, superimposed, live, whole = (values[cell] for cell in table.columns["Re"].cells.values())
    assert first == pytest.approx(10 * doc.graph.results["edge_dead_load"].shaped(values))
    assert whole == pytest.approx(first + superimposed + live)
