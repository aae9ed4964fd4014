"""What the suspension book's pages show and no result reports: worked ordinates, figures and reactions."""

import re
from itertools import pairwise

import pytest

from books import plan_of
from xlgen.calc import Figure
from xlgen.calc.expr import as_expr
from xlgen.text import slug

BOOK = "SUSP2S31"
STIFF = {"truss_height": 5, "lateral_planes": 1}
"""Wind then governs the chords, at midspan."""


class Pages:
    def __init__(self, inputs=None):
        self.doc = plan_of(BOOK).doc
        self.values = self.doc.evaluate(inputs or {}, "en")

    def __getitem__(self, key):
        return self.doc.graph.results[key].shaped(self.values)

    def cells(self, pattern):
        found = [self.values[cell] for cell in self.doc.graph.cells if re.search(pattern, cell.id)]
        assert found, pattern
        return found

    def points(self, title, series):
        figures = [block for chapter in self.doc.chapters for block in chapter.blocks if isinstance(block, Figure)]
        (figure,) = (figure for figure in figures if slug(figure.title) == title)
        (line,) = (line for line in figure.series if slug(line.name) == series)
        return [tuple(self.values[as_expr(part)] for part in point) for point in line.points if point]


def test_the_worked_ordinates_lie_on_the_lines_that_the_checks_use():
    pages = Pages()
    moments = [line[3 * index] for index, line in enumerate(pages["il_moment"], start=1)]
    shears = [line[3 * index] for index, line in enumerate(pages["il_shear"])]
    assert pages.cells(r"moment_ordinates/ηM\[") == pytest.approx(moments)
    assert pages.cells(r"shear_ordinates/ηS\[") == pytest.approx(shears)


@pytest.mark.parametrize(("inputs", "index"), [({}, 5), (STIFF, 8)])
def test_the_printed_line_of_moment_is_that_of_the_worst_chord(inputs, index):
    pages = Pages(inputs)
    assert max(range(1, 9), key=lambda at: pages[f"chord_{at}_ratio"]) == index
    left, right = pages.cells(r"governing_table/ηM\["), pages.cells(r"governing_table/ηM'\[")
    assert left + right[::-1] == pytest.approx(pages["il_moment"][index - 1])


@pytest.mark.parametrize(("inputs", "index"), [({}, 5), (STIFF, 8)])
def test_the_printed_terms_add_up_to_the_sums_that_the_wind_forces_use(inputs, index):
    pages = Pages(inputs)
    totals = [pages.cells(rf"terms_of_the_sums/{column}\[total")[0] for column in ("S1j", "S2j", "M1j", "M2j")]
    assert totals == pytest.approx([*pages["selberg_shear_sums"], *pages["selberg_moment_sums"][index - 1][:2]])


def test_the_marked_peak_of_a_moment_line_is_under_its_section():
    pages = Pages()
    (mark,) = pages.points("moment_influence_line", "greatest")
    assert mark == pytest.approx((5 / 16, pages["il_moment"][4][15]))


def test_the_summary_names_the_governing_combination():
    """By hand, the chord has (115.0 + 193.2)/1.25 = 246.6 tf, against 240.8 tf with temperature too."""
    pages = Pages()
    assert pages.cells(r"stresses/combination\[chord_5_16") == ["Live + wind"]
    assert pages.cells(r"stresses/combination\[diagonal_0") == ["Live"]
    assert pages.cells(r"stresses/combination\[lateral_0") == ["Wind"]


def test_the_drawn_line_of_shear_jumps_once_at_its_section():
    pages = Pages()
    points = pages.points("shear_influence_line", "governing")
    jumps = {x: after - before for (x, before), (next_x, after) in pairwise(points) if x == next_x}
    kappa = 1 / (1 + pages["dead_tension"] / pages["shear_stiffness"])
    assert {x: jump for x, jump in jumps.items() if jump} == pytest.approx({0: kappa})


def test_the_shear_envelope_is_antisymmetric():
    pages = Pages()
    points = pages.points("shear_envelope", "live_load")
    greatest, least = pages["live_shear_max"][0], pages["live_shear_min"][0]
    assert [points[at] for at in (0, 16, 17, 33)] == [(0, greatest), (1, -least), (0, least), (1, -greatest)]
    assert pages.points("shear_envelope", "least") == [(1, -greatest)]


def test_the_towers_less_the_anchorages_carry_the_dead_load():
    pages = Pages()
    (tower,), (uplift,) = (pages.cells(rf"by_load_case/{symbol}\[dead\]") for symbol in ("Vt", "Va"))
    assert 4 * (tower - uplift) == pytest.approx(pages["dead_load"] * 206)


def test_the_greatest_reactions_are_sums_of_the_load_cases():
    pages = Pages()
    assert sum(pages.cells(r"/Vt\[(dead|live_greatest|cooling)\]")) == pytest.approx(pages["tower_load"])
    assert sum(pages.cells(r"/R\[(dead|live_greatest|warming)\]")) == pytest.approx(pages["bearing_reaction_max"])
    assert sum(pages.cells(r"/R\[(dead|live_least|cooling)\]")) == pytest.approx(pages["bearing_reaction_min"])


def test_a_tower_takes_the_wind_on_the_cables_and_what_the_hangers_pass_to_them():
    pages = Pages()
    (suspended,) = pages.cells("tension/wsp$")
    expected = [pages["cable_wind"] * 103 + suspended * series for series in pages["selberg_shear_sums"]]
    assert pages.cells(r"under_wind/Rtw\[") == pytest.approx(expected)


def test_a_chord_that_its_holes_weaken_shows_the_stress_on_its_net_area():
    """Four holes of 25 mm in each of the four plates, 14 mm thick, leave 154 - 56 cm²."""
    pages = Pages({"chord_flange_holes": 4, "chord_web_holes": 4})
    assert pages.cells(r"stresses/σ\[chord_5_16\]") == pytest.approx([1000 * pages["chord_5_demand"] / 98])
    assert pages.cells(r"stresses/σa\[chord_5_16\]") == pytest.approx([1900])
