"""An edition is data that a plug-in can add, and no chapter or solver knows it by its name."""

import ast
import re
from dataclasses import replace
from pathlib import Path

import pytest

import xlgen
from books import blank_document, plan_of
from xlgen.calc import Citation, T
from xlgen.catalogue import parse_name
from xlgen.editions import AddedEdition
from xlgen.errors import LayoutError
from xlgen.inputs.checking import nested
from xlgen_layouts import BOOK_TYPES
from xlgen_layouts.codes import Code, h14, open_code
from xlgen_layouts.codes.combinations import PartialFactors
from xlgen_layouts.codes.values import Rules, Value, cited

pytestmark = pytest.mark.usefixtures("trial_editions")
LAYOUTS = Path(__file__).parents[2] / "layouts"
_QUICK = "RCTGD", "SUBSTAT"
TYPES = [
    pytest.param(kind.code, marks=() if kind.code in _QUICK else pytest.mark.slow)
    for kind in BOOK_TYPES
    if "H14" in kind.editions
]


def formulas_of(name):
    plan = plan_of(name)
    return {id: str(plan.contents.get(address)).replace("'R1-", "'H14-") for id, address in plan.live.items()}


@pytest.mark.parametrize("code", TYPES)
def test_a_renamed_copy_of_h14_gives_the_books_of_h14(code):
    assert formulas_of(f"{code}R1") == formulas_of(f"{code}H14")
    assert xlgen.calculate(f"{code}R1") == xlgen.calculate(f"{code}H14")

    doc = parse_name(f"{code}H14").lay_out()
    copy, original = (parse_name(code + edition).solve(nested(doc, doc.inputs.defaults)) for edition in ("R1", "H14"))
    assert (copy.results, copy.checks) == (original.results, original.checks)


def test_a_renamed_copy_of_h14_is_designed_as_h14_is(tmp_path):
    given = {"span": 11.5, "roadway_width": 6.5}
    copy, original = (xlgen.design_book(f"RCTGD{edition}", given, output=tmp_path).path for edition in ("R1", "H14"))
    assert xlgen.read_inputs(copy) == xlgen.read_inputs(original)


def test_no_chapter_or_solver_names_an_edition():
    """The catalogue, the editions' own modules and the record of each period's practice are where names belong."""
    homes = "__init__.py", "corrections.py", "codes/", "reference/editions.py", "practice/period.py"
    named = [
        f"{path.relative_to(LAYOUTS)}:{node.lineno}"
        for path in LAYOUTS.rglob("*.py")
        if not path.relative_to(LAYOUTS).as_posix().startswith(homes)
        for comparison in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(comparison, ast.Compare | ast.Dict | ast.Match | ast.Assign)
        for node in ast.walk(comparison)
        if isinstance(node, ast.Constant) and re.fullmatch(r"T15|S14|S31|S39|H14|H29", str(node.value))
    ]
    assert named == []


def test_partial_factors_multiply_the_loads_and_set_the_resistance():
    """By hand, from the unfactored book. Its dead-load moment is wL²/8, and its shear wL/2."""
    plain, factored = xlgen.calculate("TRWA5H14"), xlgen.calculate("TRWA5R2")
    load, span = plain["inner_stringer_dead_load"], plain["panel_length"]
    for effect, dead in ("moment", load * span**2 / 8), ("shear", load * span / 2):
        live = plain[f"inner_stringer_{effect}"] - dead
        assert factored[f"inner_stringer_{effect}"] == pytest.approx(1.05 * dead + 1.25 * live)
    steel = parse_name("TRWA5R2").lay_out().inputs.defaults["inner_stringer_steel"]
    yield_point = {"SS400": 235, "SM400": 235, "SM490": 315, "SM490Y": 355}[steel]
    assert factored["inner_stringer_shear_limit"] == pytest.approx(0.44 * yield_point)


def test_a_partial_factor_that_the_edition_forgets_is_an_error():
    code = Code(h14.EDITION.revised(T("試", "Trial"), PartialFactors), blank_document()[0].inputs)
    with pytest.raises(LayoutError, match="cites no value combination_factor_main_dead"):
        code.combinations.main.factor("dead")


def test_a_misspelt_key_does_not_leave_the_old_value_in_force():
    with pytest.raises(LayoutError, match="Did you mean bar_allowable"):
        h14.EDITION.revised(T("試", "Trial"), values=cited(Citation("assumption"), bar_alowable=120))


class CulvertRules(Rules):
    subject = T("カルバート", "Culverts")
    pressure_at_rest = Value(T("静止土圧係数", "Earth pressure at rest"), "K0")


def test_a_layout_adds_its_own_cited_values_to_an_edition():
    doc, _ = blank_document()
    citation = Citation("assumption")
    code = open_code("H14", doc.inputs)
    cell = code.own_rules(CulvertRules, cited(citation, pressure_at_rest=0.5)).pressure_at_rest
    assert (doc.inputs.keyed["pressure_at_rest"] is cell, cell.default, cell.field.citation) == (True, 0.5, citation)
    assert "pressure_at_rest" not in h14.EDITION.values
    with pytest.raises(LayoutError, match="already has a value surcharge"):
        code.own_rules(CulvertRules, cited(citation, surcharge=5))


def test_an_added_edition_serves_only_its_types():
    edition = AddedEdition("R3", "", "", built_like="H14", types=("SGNC",))
    assert [kind.code for kind in BOOK_TYPES if edition.serves(kind.code, kind.editions)] == ["SGNC"]
    with pytest.raises(LayoutError, match="cannot stand in a book's name"):
        replace(edition, name="REIWA7")
