"""A tolerance of the suspension books stops at its cap, and a book warns where its method may be further off."""

import pytest

import xlgen
from books import disagreements
from xlgen.catalogue import parse_name
from xlgen.inputs.checking import nested
from xlgen_layouts.suspension import nonlinear
from xlgen_layouts.suspension.reference import nonlinear as solver_nonlinear

BOOK = "SUSP2S31"
STIFF_GIRDER = {"span": 30, "sag": 7, "panel_count": 8, "truss_height": 6, "temperature_range": 5}
BARE_CABLE = {"span": 600, "sag": 2, "panel_count": 150, "truss_height": 0.2, "cable_area": 3000}


def solution(inputs):
    doc = parse_name(BOOK).lay_out()
    return doc.name.solve(nested(doc, doc.inputs.defaults | inputs))


def warns(inputs):
    doc = parse_name(BOOK).lay_out()
    values = doc.evaluate(doc.inputs.defaults | inputs, "en")
    return any("lateral frequency" in values[advice] for advice in doc.advice)


@pytest.mark.parametrize(("inputs", "least", "most"), [(STIFF_GIRDER, 0.05, 0.1), (BARE_CABLE, 200, 1000)])
def test_at_the_ends_of_the_range_only_the_lateral_frequency_is_off_and_the_book_says_so(inputs, least, most):
    assert least < xlgen.calculate(BOOK, inputs)["stiffness_parameter"] < most
    ((key, in_book, exact),) = disagreements(BOOK, 0, inputs)
    assert key == "lateral_frequency"
    assert in_book > 1.01 * exact
    assert warns(inputs)


def test_the_usual_bridge_has_no_warning():
    assert not warns({})


def test_the_tolerances_of_a_nearly_bare_cable_stop_at_their_caps():
    tolerances = {key: relative for key, (relative, _) in solution(BARE_CABLE).tolerances.items()}
    assert tolerances["lateral_frequency"] == 0.01
    assert max(relative for key, relative in tolerances.items() if key.startswith(("wind_", "chord_"))) == 0.001
    assert tolerances["lateral"] == 0.001


def test_too_few_passes_are_caught_even_if_the_solver_expects_them(monkeypatch):
    monkeypatch.setattr(nonlinear, "_PASSES", 2)
    monkeypatch.setattr(solver_nonlinear, "_PASSES", 2)
    assert "nonlinear_thrust" in {key for key, *_ in disagreements(BOOK, 0)}
