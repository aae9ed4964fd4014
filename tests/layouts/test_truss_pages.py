"""The figures and tables of a truss book that no key reports, against calculation by hand.

TRWA5S31 spans 48 m in five panels. Its trusses are 7.4 m apart and 8 m high at midspan, its roadway is 6 m wide, and
it weighs 5.985 tf/m.
"""

from itertools import groupby, pairwise

import pytest

from books import plan_of
from xlgen.calc import Expr, Figure
from xlgen.calc.blocks import Example, Step, Table
from xlgen.calc.expr import as_expr
from xlgen.calc.reading import Reading
from xlgen.calc.units import ONE
from xlgen.text import say


class Page:
    def __init__(self, name="TRWA5S31", **inputs):
        doc = plan_of(name).doc
        self.blocks = [block for chapter in doc.chapters for block in chapter.blocks]
        self.values = doc.evaluate(inputs, "en")

    def find(self, kind, title):
        (block,) = (b for b in self.blocks if isinstance(b, kind) and say(b.title, "en").startswith(title))
        return block

    def series(self, figure, name):
        (series,) = (one for one in self.find(Figure, figure).series if say(one.name, "en") == name)
        return series

    def strokes(self, figure, name):
        runs = groupby(self.series(figure, name).points, key=lambda point: point is None)
        return [
            [tuple(self.values[as_expr(part).to(ONE)] for part in point) for point in points]
            for is_gap, points in runs
            if not is_gap
        ]

    def labels(self, figure, name):
        return [self.values[text] for text in self.series(figure, name).labels if isinstance(text, Expr)]

    def column(self, title, symbol):
        table = self.find(Table, title)
        return {say(table.row_names[row], "en"): self.values[cell] for row, cell in table.columns[symbol].cells.items()}


def area_within(corners):
    return abs(sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in pairwise([*corners, corners[0]]))) / 2


def test_the_reactions_to_an_earthquake_balance_the_shaken_weight():
    page = Page()
    at_upper_chord = 0.190 * 6 / 2
    assert page.column("Reactions by", "RH")["Earthquake, across (±)"] == pytest.approx(0.2 * 5.985 * 48 / 2)
    assert page.column("Reactions by", "RV")["Earthquake, across (±)"] == pytest.approx(
        0.2 * at_upper_chord * 24 * 8 / 7.4
    )


def test_the_vertical_reactions_part_the_footway_from_the_roadway():
    """Two footways of 1.5 m put the trusses 10.4 m apart, and the roadway's edge 2.2 m from one."""
    vertical = Page(footway_width=1.5).column("Reactions by", "RV")
    width = 5.5 * (1 - 4.95 / 10.4) + 0.5 * 0.5 * (1 - 7.95 / 10.4)
    assert vertical["Footway crowd"] == pytest.approx(0.35 * 1.5 * 24)
    assert vertical["Live load with impact"] == pytest.approx(width * (5 + 0.35 * 24) * (1 + 20 / 98))
    parts = vertical["Dead load"] + vertical["Live load with impact"] + vertical["Footway crowd"]
    assert vertical["Dead + live"] == pytest.approx(parts)


@pytest.mark.parametrize(("rule", "full_width"), [(1, 5.5), (2, 6)])
def test_the_transverse_line_has_the_ordinates_of_the_lever_rule(rule, full_width):
    ordinates = Page(width_rule=rule).labels("The load on the transverse influence line", "Ordinates")
    assert ordinates == pytest.approx([1 - 0.7 / 7.4, 1 - (0.7 + full_width) / 7.4])


def test_the_plan_has_four_stringers_about_the_axis():
    strokes = Page().strokes("Plans", "Stringer")
    (left, _), (right, _) = strokes[0]
    places = sorted({round(stroke[0][1] / (right - left) * 48, 9) for stroke in strokes})
    assert places == pytest.approx([-2.7, -0.9, 0.9, 2.7])


def test_the_diagram_gives_a_reversing_diagonal_both_its_forces():
    """L4-U5 has the areas +6.227 and -5.160 m and the peaks +0.511 and -0.437, under 14.84 tf and 1.039 tf/m."""
    dead = 5.985 / 2 * (6.227 - 5.160)
    dynamic = 1 + 20 / 86
    tension = dead + (14.84 * 0.511 + 1.039 * 6.227) * dynamic
    compression = dead - 1.3 * (14.84 * 0.437 + 1.039 * 5.160) * dynamic
    written = Page().labels("Design forces", "Diagonal")[-2:]
    assert list(map(float, written)) == pytest.approx([tension, compression], rel=2e-3)


@pytest.mark.parametrize(
    ("name", "member", "width", "area", "callout"),
    [
        ("TRWA5S31", "End post L0-U1", 350, 4 * 350 * 11, "2-Web 350×11"),
        ("TRWV4T15", "End post L0-U1", 550, 550 * 14 + 2 * 350 * 8 + 4 * 9 * (150 - 9), "4-L 75×75×9"),
        ("TRWV4T15", "Lower chord L3-L4", 480, 2 * 400 * 11 + 4 * 10 * (180 - 10), "2-Web 400×11"),
    ],
)
def test_a_sketch_encloses_the_area_of_its_plates(name, member, width, area, callout):
    page = Page(name)
    figure = "Chord sections" if "chord" in member else "Web sections"
    plates = page.strokes(figure, f"{member}: plates")
    across = [x for plate in plates for x, _ in plate]
    scale = width / (max(across) - min(across))
    assert sum(map(area_within, plates)) * scale**2 == pytest.approx(area)
    assert callout in page.labels(figure, f"{member}: sizes")


def test_an_h_lies_with_its_flanges_in_the_plane_of_the_truss():
    """L2-L4 has flanges of 320 by 16 mm on a web of 300 mm."""
    corners = [point for plate in Page().strokes("Chord sections", "Lower chord L2-L4: plates") for point in plate]
    across, up = (max(values) - min(values) for values in zip(*corners, strict=True))
    assert across / up == pytest.approx(332 / 320)


def test_the_plates_are_stated_by_the_one_nearest_its_limit():
    """The limits are 12 for an outstand and 40 for an internal plate. U3-L4 is never compressed."""
    ratios = Page().column("Plates in compression", "b/t")
    assert [ratios["U1-U3"], ratios["L2-U3"]] == pytest.approx([300 / 9, (340 - 9) / 32])
    assert ratios["U3-L4"] == "-"


@pytest.mark.parametrize("name", ["TRWA5S31", pytest.param("TRPS4H14", marks=pytest.mark.slow)])
def test_the_reversal_that_is_worked_out_is_the_design_force_against_the_dead_load(name):
    """The page shows the very cell that is checked, with the live load increased by 30%."""
    page = Page(name)
    dead, pull, push = (page.column("Member forces", symbol) for symbol in ("Nd", "NLp", "NLn"))
    by_hand = [1.3 * (pull if dead[member] < 0 else push)[member] - abs(dead[member]) for member in dead]
    doc = plan_of(name).doc
    reading = Reading(doc, doc.evaluate({}))
    blocks = (block for chapter in doc.chapters for block in chapter.blocks if isinstance(block, Example))
    forces = (block for block in blocks if block.cell.key in ("member_tension", "member_compression"))
    worked = [reading.values[example.result] for block in forces for example in reading.examples(block)]
    assert any(force == pytest.approx(reversed_force) for force in worked for reversed_force in by_hand if force > 0)


def test_the_portal_by_hand_agrees_with_its_matrices():
    page = Page()
    steps = {block.cell.symbol: page.values[block.cell] for block in page.blocks if isinstance(block, Step)}
    for symbol in "X", "Y":
        assert steps[symbol] == pytest.approx(max(page.column("Forces in the portal", symbol).values(), key=abs))
