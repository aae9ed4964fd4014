"""A plug-in adds a new form of traffic or slab rule, and no chapter is edited for it."""

import ast
from pathlib import Path

import new_forms
import pytest

import trial_editions as plug_in
import xlgen
from books import blank_document
from xlgen.calc import T
from xlgen.catalogue import parse_name
from xlgen.errors import LayoutError
from xlgen_layouts.chapters.live_load import roadway_loads
from xlgen_layouts.chapters.slab import slab_method
from xlgen_layouts.codes import Code, h14
from xlgen_layouts.codes.slab import SlabRules
from xlgen_layouts.codes.traffic_lanes import LaneTraffic

LAYOUTS = Path(__file__).parents[2] / "layouts"


@pytest.fixture
def girder(trial_editions, monkeypatch):
    """The inputs of a plate girder under the new edition."""
    monkeypatch.setattr(plug_in, "EDITIONS", (new_forms.ADDED,))
    return parse_name("SGNC3R4").lay_out().inputs.defaults


def test_a_new_form_of_slab_rule_gives_the_slab_its_moment(girder):
    """By hand: wl²/10 of slab and pavement, and 0.3 of a wheel of 100 kN."""
    weight = (24.5 * girder["slab_thickness"] + 22.5 * girder["pavement_thickness"]) / 1000
    dead = weight * girder["girder_spacing"] ** 2 / 10
    assert xlgen.calculate("SGNC3R4")["slab_span_moment"] == pytest.approx(dead + 0.3 * 100)


def test_a_new_form_of_slab_rule_sets_the_limits_of_concrete_and_bars(girder):
    results = xlgen.calculate("SGNC3R4")
    assert results["slab_span_concrete_limit"] == pytest.approx(girder["concrete_strength"] / 4)
    assert results["slab_span_bars_limit"] == pytest.approx(140 / 2)


def test_a_new_form_of_traffic_rule_loads_the_girder(girder):
    """By hand: 10 kN/m more on each of two lines adds 20 L/4 to a metre of width, with impact 20/(50 + L)."""
    before = xlgen.calculate("SGNC3R4")
    after = xlgen.calculate("SGNC3R4", {"tandem_line": 40})
    span = girder["span"]
    added = before["edge_loaded_width"] * 20 * span / 4 * (1 + 20 / (50 + span))
    assert after["edge_girder_moment"] - before["edge_girder_moment"] == pytest.approx(added)


def test_a_form_without_its_passage_is_told_where_to_register():
    class Unwritten(LaneTraffic):
        pass

    doc, chapter = blank_document()
    code = Code(h14.EDITION.revised(T("試", "Trial"), Unwritten, SlabRules), doc.inputs)
    with pytest.raises(LayoutError, match="Unwritten: register one with `roadway_loads`"):
        roadway_loads(code.traffic, chapter, None, None)
    with pytest.raises(LayoutError, match="SlabRules: register one with `slab_method`"):
        slab_method(code.slab, None)


def test_no_shared_chapter_or_solver_asks_for_the_form_of_a_traffic_or_slab_rule():
    asking = [
        f"{path.relative_to(LAYOUTS)}:{call.lineno}"
        for folder in ("chapters", "reference")
        for path in (LAYOUTS / folder).rglob("*.py")
        for call in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(call, ast.Call) and ast.unparse(call.func) == "isinstance"
        if ast.unparse(call.args[1]).endswith(("Traffic", "Slab", "Lane", "LaneLoad"))
    ]
    assert asking == []
