"""The figures of the deck and the floor system, against statics by hand.

The default bridge has a roadway of 6 m, curbs of 0.4 m, four stringers at 1.8 m and floor beams of 7.4 m. Its trucks
are 2.75 m wide, with wheels 1.75 m apart that keep 0.25 m from the roadway's edge.
"""

from itertools import pairwise

import pytest

from books import plan_of
from xlgen.calc import Expr, Figure
from xlgen.calc.expr import as_expr
from xlgen.text import slug

WIDE = {"roadway_width": 11, "stringer_count": 5, "stringer_spacing": 2.5, "footway_width": 1}


class Figures:
    def __init__(self, inputs=None, book="TRWA5S31"):
        self.doc = plan_of(book).doc
        self.values = self.doc.evaluate(inputs or {}, "en")

    def __getitem__(self, key):
        return self.doc.graph.results[key].shaped(self.values)

    def cell(self, id):
        (cell,) = (cell for cell in self.doc.graph.cells if cell.id == id)
        return self.values[cell]

    def _series(self, title, name):
        figures = [block for chapter in self.doc.chapters for block in chapter.blocks if isinstance(block, Figure)]
        (figure,) = (figure for figure in figures if slug(figure.title) == title)
        (series,) = (series for series in figure.series if slug(series.name) == name)
        return series

    def texts(self, title, name):
        shown = (self.values[label] for label in self._series(title, name).labels if isinstance(label, Expr))
        return [text.strip() for text in shown if text.strip()]

    def numbers(self, title, name):
        return [float(text.rpartition("=")[2]) for text in self.texts(title, name)]

    def shape(self, title, name):
        """A diagram's points, as shares of its span and of its greatest value."""
        points = [[self.values[as_expr(part)] for part in point] for point in self._series(title, name).points]
        (left, base), (right, _) = points[0], points[-1]
        greatest = max((y - base for _, y in points), key=lambda height: (round(abs(height), 9), height))
        return [((x - left) / (right - left), (y - base) / greatest) for x, y in points]


def test_the_stringers_show_only_the_wheels_on_their_lines():
    figures, title = Figures(), "wheels_on_the_stringers"
    assert figures.numbers(title, "outer_stringer_wheels") == [1.85, 0.1]
    assert figures.numbers(title, "outer_stringer_ordinates") == [1.028, 0.056]
    assert figures.numbers(title, "inner_stringer_wheels") == [0, 1.75, -1]
    assert figures.numbers(title, "inner_stringer_ordinates") == [1, 0.028, 0.444]


def test_a_truck_that_does_not_fit_is_not_drawn():
    figures = Figures({"roadway_width": 4.5, "stringer_count": 3})
    assert figures.numbers("wheels_on_the_stringers", "inner_stringer_wheels") == [0, 1.75]
    assert len(figures.numbers("trucks_on_the_floor_beam", "moment_wheels")) == 2


def test_the_floor_beams_wheels_by_hand():
    # The resultant is 0.25 m right of midspan, and the section 0.25 m left of it, at 3.45 m.
    figures, title = Figures(), "trucks_on_the_floor_beam"
    assert figures.numbers(title, "moment_wheels") == [1.7, 3.45, 4.45, 6.2]
    by_hand = [1.7 * 3.95 / 7.4, 3.45 * 3.95 / 7.4, 3.45 * 2.95 / 7.4, 3.45 * 1.2 / 7.4]
    assert figures.numbers(title, "moment_ordinates") == pytest.approx(by_hand, abs=5e-4)
    assert figures.numbers(title, "shear_wheels") == [0.95, 2.7, 3.7, 5.45]


@pytest.mark.parametrize("roadway", [4.5, 5.1, 6, 8, 9, 11, 12.5])
@pytest.mark.parametrize(("effect", "symbol"), [("moment", "ΣηM"), ("shear", "ΣηS")])
def test_the_drawn_wheels_give_the_sum_that_the_check_uses(roadway, effect, symbol):
    figures, span = Figures({"roadway_width": roadway, "stringer_spacing": roadway / 3.5}), roadway + 1.4
    wheels = figures.numbers("trucks_on_the_floor_beam", f"{effect}_wheels")
    reaction = sum(1 - x / span for x in wheels)
    moment = max(reaction * at - sum(at - x for x in wheels if x < at) for at in wheels)
    by_statics = moment if effect == "moment" else reaction
    assert figures.cell(f"floor_beam/live_load/{symbol}") == pytest.approx(by_statics, abs=4e-3)


def test_the_axles_along_a_stringer_by_hand():
    # The resultant is 0.8 m from the rear axle, so that axle stands 0.4 m short of the middle of 9.6 m.
    figures = Figures()
    assert figures.numbers("axles", "moment_wheels") == [4.4, 8.4]
    assert figures.numbers("axles", "moment_ordinates") == pytest.approx([4.4 * 5.2 / 9.6, 4.4 * 1.2 / 9.6], abs=5e-4)
    assert figures.numbers("axles", "shear_ordinates") == pytest.approx([1, 5.6 / 9.6], abs=5e-4)


def test_the_roller_is_drawn_where_it_stands():
    figures = Figures(book="TRWA5S14")
    drawn = figures.numbers("roller_on_the_floor_beam", "moment_ordinates")
    assert len(drawn) == 2
    assert sum(drawn) == pytest.approx(figures.cell("floor_beam/live_load/roller/ΣηM"), abs=1e-3)


@pytest.mark.parametrize("inputs", [{}, WIDE, {"stringer_count": 8, "stringer_spacing": 0.8}])
@pytest.mark.parametrize("load", ["dead", "live"])
def test_a_shear_diagram_encloses_no_net_area(inputs, load):
    """The moment is 0 at both supports."""
    points = Figures(inputs).shape("floor_beam_diagrams", f"shear_{load}")
    area = sum((x1 - x0) * (y0 + y1) / 2 for (x0, y0), (x1, y1) in pairwise(points))
    assert area == pytest.approx(0, abs=1e-9)


def test_the_dead_moment_under_the_outer_stringer_by_hand():
    figures = Figures()
    outer, inner = (9.6 * figures[f"{place}_stringer_dead_load"] for place in ("outer", "inner"))
    own = 1.15 * 7.85 * 0.02484
    reaction = outer + inner + own * 3.7
    at_midspan = reaction * 3.7 - outer * 2.7 - inner * 0.9 - own * 3.7**2 / 2
    under_stringer = figures.shape("floor_beam_diagrams", "moment_dead")[1]
    assert under_stringer == pytest.approx((1 / 7.4, (reaction - own / 2) / at_midspan))


def test_the_cross_section_names_its_beams_and_any_footway():
    title = "deck_and_floor_system"
    assert Figures().texts(title, "names") == ["ST1", "ST2", "ST3", "ST4"]
    assert Figures().texts(title, "footway") == []
    assert Figures(WIDE).texts(title, "footway") == ["Wf=1.000"]
    assert Figures(WIDE).texts(title, "spacing") == ["4@2.500=10.000"]
