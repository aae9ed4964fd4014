"""What a substructure's pages show beside its results: the governing loads, safety factors and figures."""

from math import cos, radians

import pytest

from books import plan_of
from xlgen.calc import Figure
from xlgen.calc.blocks import Table
from xlgen.calc.expr import as_expr
from xlgen.text import slug

PIER = {"footing_along": 6, "footing_across": 6, "footing_thickness": 1, "soil_cover": 0, "water_level": 1}
PIER |= {"stem_thickness": 2, "stem_width": 2, "stem_height": 5, "cap_height": 0, "reaction_offset": 0}
PIER |= {"dead_reaction": 260, "live_reaction": 100, "seismic_coefficient": 0.25, "vertical_coefficient": 0}
"""Its footing weighs 90 tf and its column 50, and the buoyancy is 36. An earthquake gives H = 100 tf, and
M = 0.25 × (90 × 0.5 + 50 × 3.5 + 260 × 6) = 445 tf·m."""


class Page:
    def __init__(self, name, inputs):
        self.doc = plan_of(name).doc
        self.values = self.doc.evaluate(inputs, "en")

    def block(self, kind, title):
        blocks = (block for chapter in self.doc.chapters for block in chapter.blocks if isinstance(block, kind))
        return next(block for block in blocks if slug(block.title) == title)

    def column(self, title, symbol):
        table = self.block(Table, title)
        return {slug(table.row_names[row]): self.values[cell] for row, cell in table.columns[symbol].cells.items()}

    def series(self, title, name):
        return next(series for series in self.block(Figure, title).series if slug(series.name) == name)

    def points(self, title, name):
        return [[self.values[as_expr(part)] for part in point] for point in self.series(title, name).points]

    def label(self, title, name):
        return self.values[self.series(title, name).labels[0]]

    def stated(self, key):
        (check,) = (check for check in self.doc.graph.checks if check.key == key)
        return self.values[check.statement.value], self.values[check.statement.limit]


def test_the_loads_that_are_listed_are_those_of_the_governing_case():
    page = Page("SUBSTPRS31", PIER)
    seismic = {"column": 50, "cap": 0, "footing": 90, "soil_on_the_footing": 0, "superstructure": 260}
    assert page.column("seismic_governing_case", "V") == pytest.approx(seismic | {"buoyancy": -36, "total": 364})
    assert page.column("seismic_governing_case", "Mh")["total"] == pytest.approx(445)
    assert page.column("normal_governing_case", "V")["total"] == pytest.approx(500)


def test_another_normal_case_governs_when_it_slides():
    """A push of 100 tf has the ratio 1.5 × 100 / (0.6 × 364) without the live load, and under water."""
    page = Page("SUBSTPRS31", PIER | {"horizontal_along": 100, "footing_along": 9, "footing_across": 4})
    vertical = page.column("normal_governing_case", "V")
    assert (vertical["live_load"], vertical["buoyancy"], vertical["total"]) == pytest.approx((0, -36, 364))


def test_sliding_is_stated_as_a_safety_factor_and_as_a_dash_with_no_push():
    page = Page("SUBSTPRS31", PIER)
    assert page.stated("along_seismic_wet_sliding") == pytest.approx((0.6 * 364 / 100, 1.2))
    assert page.stated("along_loaded_dry_sliding") == ("-", 1.5)


def test_the_figure_of_a_triangular_ground_pressure():
    """Dry, e = 445 / 400 m, which is beyond the middle third."""
    page = Page("SUBSTPRS31", PIER)
    contact = 3 * (3 - 445 / 400)
    start, under_toe, under_heel, end = page.points("ground_pressure", "seismic_greatest_pressure_diagram")
    left, _, right, *_ = page.points("ground_pressure", "seismic_greatest_pressure_footing")
    assert page.label("ground_pressure", "seismic_greatest_pressure_toe") == pytest.approx(2 * 400 / (6 * contact))
    assert (end[0] - start[0]) / (right[0] - left[0]) == pytest.approx(contact / 6)
    assert (start[0], under_heel[1]) == pytest.approx((left[0], 0))
    assert under_toe[1] < 0


def test_the_figure_of_earth_pressure():
    """The wall is 7.3 m high and 8.5 m wide. Coulomb's tables give K = 0.2972 at φ = δ = 30°."""
    page = Page("SUBSTATS31", {"friction_angle": 30, "water_level": 0})
    top, foot = (page.label("earth_pressure", f"normal_governing_case_{end}") for end in ("top", "foot"))
    assert (top, foot) == pytest.approx((0.2972, 0.2972 * 15.6), rel=2e-4)
    pushing = page.label("earth_pressure", "normal_governing_case_horizontal_force").removeprefix("PH=")
    assert float(pushing) == pytest.approx(0.2972 * 8.3 * 7.3 * 8.5 * cos(radians(30)), rel=2e-4)


@pytest.mark.parametrize("kind", ["AG", "AT", "AC", "PR", "PC", "PO"])
def test_every_length_that_is_an_input_is_dimensioned(kind):
    doc = plan_of(f"SUBST{kind}S31").doc
    figures = [block for block in doc.chapters[0].blocks if isinstance(block, Figure)]
    drawn = {cell.key for figure in figures for cell in figure.measures.values()}
    assert {cell.key for cell in doc.inputs if cell.unit.symbol == "m"} <= drawn


def test_the_stem_s_loads_are_summed_about_its_base():
    """Above the footing an earthquake gives 0.25 × (50 × 2.5 + 260 × 5), and no weight is off the centre."""
    page = Page("SUBSTPRS31", PIER)
    assert page.column("column_seismic_buoyant", "MHb")["total"] == pytest.approx(356.25)
    assert page.column("column_seismic_buoyant", "MVb")["total"] == pytest.approx(0)


def test_the_table_of_load_cases():
    page = Page("SUBSTATS31", {})
    assert list(page.column("load_cases", "live_load").values()) == ["○", "-", "-", "○", "-", "-"]
    assert list(page.column("load_cases", "buoyancy").values()) == ["-", "-", "-", "○", "○", "○"]
    assert list(page.column("load_cases", "αa").values()) == [1, 1, 1.5, 1, 1, 1.5]


def test_a_section_is_drawn_to_scale():
    """The wall is 0.8 + 0.5 m thick."""
    left, right, top, *_ = Page("SUBSTATS31", {}).points("wall_section_strip_diagrams", "wall")
    assert (top[1] - right[1]) / (right[0] - left[0]) == pytest.approx(1.3)


@pytest.mark.parametrize(("name", "short"), [("SUBSTATS31", "S31当時"), ("SUBSTATH14", "H14道示")])
def test_a_code_for_steel_bridges_is_not_credited_with_concrete_values(name, short):
    assert plan_of(name).doc.code.short.ja == short


def test_the_diagrams_of_a_column():
    """Halfway up, S = 0.25 × (25 + 260) and M = 0.25 × (25 × 1.25 + 260 × 2.5)."""
    page = Page("SUBSTPRS31", PIER)
    for name, share in ("shear", 71.25 / 77.5), ("moment", 170.3125 / 356.25):
        axis, foot, _, middle, *_ = (x for x, _ in page.points("column_section_diagrams", name))
        assert (middle - axis) / (foot - axis) == pytest.approx(share)


@pytest.mark.parametrize("inputs", [{}, {"heel_length": 3}], ids=["trapezium", "triangle"])
@pytest.mark.parametrize("side", ["toe", "heel"])
def test_a_cantilever_s_diagram_ends_at_the_moment_that_is_checked(side, inputs):
    page = Page("SUBSTATS31", inputs)
    drawn = page.column(f"{side}_diagrams", "moment")["6_6"]
    checked = max(page.column(f"{side}_forces", "M").values())
    assert drawn == pytest.approx(-checked if side == "toe" else checked)
