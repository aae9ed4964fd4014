from itertools import islice

import numpy as np
import pytest

import xlgen
from books import caches, differences, disagreements, edited, idle_inputs, plan_of, recalculated
from xlgen.calc.operations import is_error
from xlgen.names import BookName
from xlgen.verify.variation import varied_inputs
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook
from xlgen_layouts.truss.defaults import defaults_of

CHANGES = {
    "span": 85.0,
    "rise": 0.0,
    "roadway_width": 9.0,
    "stringer_count": 5.0,
    "stringer_spacing": 2.1,
    "bridge_class": 2.0,
    "floor_beam_steel": "SM50Y",
    "floor_beam_corrosion": 1.5,
    "measured_frequency": 3.2,
    "bridge_name": "=1+1",
}


EDITIONS = "T15", "S14", "S31", "S39", "H2", "H14"
COUNTS = {
    "TRWA": (3, 6, 15, 4, 3, 7),
    "TRWS": (4, 3, 5, 3, 6, 4),
    "TRWV": (3, 2, 5, 2, 3, 4),
    "TRHS": (2, 3, 4, 2, 2, 3),
    "TRPS": (3, 4, 2, 8, 3, 2),
}
"""One count for each edition. tools/sweep.py tries them all."""


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", [f"{kind}{n}{e}" for kind, ns in COUNTS.items() for n, e in zip(ns, EDITIONS, strict=True)]
)
def test_every_type_and_edition_agrees_with_the_solver(name):
    assert disagreements(name, 2) == []


@pytest.mark.parametrize("name", ["TRWA3H2", "TRWS3S14", "TRWV2H14", "TRHS2T15", "TRPS2S39"])
def test_the_written_book_passes_and_recalculates_without_an_error(name, tmp_path):
    built = xlgen.build_book(name, output=tmp_path)
    assert built.verdict == "OK"
    assert built.max_ratio > 0.85
    cases = xlgen.verify_book(built.path, engine="ironcalc", vary=2, seed=sum(name.encode()), audit=False).cases
    assert [case.failures for case in cases] == [[]] * 3


def test_every_name_has_an_example():
    names = [BookName(k, n, e) for k in xlgen.book_types() if k.code in COUNTS for n in k.counts for e in k.editions]
    assert len(names) == 282
    assert all(defaults_of(name)["span"] >= 24 for name in names)


@pytest.mark.parametrize(
    "engine",
    [
        pytest.param("formulas", marks=pytest.mark.slow),
        "ironcalc",
        pytest.param("libreoffice", marks=pytest.mark.libreoffice),
    ],
)
def test_every_cached_value_is_what_an_engine_calculates(truss_book, engine):
    book = SavedBook(truss_book)
    assert differences(caches(book), recalculated(book, engine)) == {}


@pytest.mark.libreoffice
@pytest.mark.slow
def test_typing_into_the_book_equals_a_fresh_build_and_the_solver(truss_book, tmp_path):
    typed = edited(truss_book, tmp_path / "typed.xlsx", CHANGES)
    fresh = SavedBook(xlgen.build_book("TRWA5S31", CHANGES, output=tmp_path).path)
    assert differences(caches(fresh), recalculated(SavedBook(typed), "libreoffice")) == {}
    assert xlgen.verify_book(typed, engine="libreoffice", audit=False).ok  # its saved values are stale


@pytest.mark.slow
def test_the_largest_book_keeps_excels_rules_in_english(tmp_path):
    assert violations(SavedBook(xlgen.build_book("TRWA15H14", lang="en", output=tmp_path).path)) == []


@pytest.mark.parametrize("name", ["TRWA5S31", "TRWV2H14", "TRHS2T15"])
def test_no_input_is_idle(name):
    assert idle_inputs(name) == set()


def test_one_pass_over_arrays_equals_one_bridge_at_a_time():
    doc = plan_of("TRWA5S31").doc
    bridges = list(islice(varied_inputs(doc, {cell.key: cell.default for cell in doc.inputs}, seed=3), 4))
    columns = {
        cell.key: np.array(
            [np.nan if b[cell.key] is None else b[cell.key] for b in bridges], object if cell.holds_text else float
        )
        for cell in doc.inputs
    }
    together = doc.evaluate(columns)
    for index, bridge in enumerate(bridges):
        alone = doc.evaluate(bridge)
        for cell in (cell for result in doc.graph.results.values() for cell in result.span.cells):
            value = together[cell]
            assert not is_error(alone[cell])
            assert (value[index] if isinstance(value, np.ndarray) else value) == pytest.approx(alone[cell], abs=1e-9), (
                cell.id
            )


def test_hand_calculation_of_the_default_bridge():
    results = xlgen.calculate("TRWA5S31")
    slab = (2.5 * 0.15 + 2.3 * 0.05) * 1.8**2 / 10 + 0.2 * 8 * 1.8 / 2.2 * (1 + 20 / 51.8)
    assert results["slab_span_moment"] == pytest.approx(slab)
    assert results["truck_count"] == 2
    assert results["outer_stringer_share"] == pytest.approx((1.85 + 0.1) / 1.8)
    assert results["inner_stringer_share"] == pytest.approx(1 + 0.05 / 1.8 + 0.8 / 1.8)
    assert results["floor_beam_wheel_load"] == pytest.approx(8 + 2 * 5.6 / 9.6)
    assert results["loaded_width"] == pytest.approx((5.5 * 3.95 + 0.5 * 0.5 * 0.95) / 7.4)


def test_an_overstressed_bridge_is_a_result():
    results = xlgen.calculate("TRWA5S31", {"floor_beam_corrosion": 2}, lang="en")
    assert (results["verdict"], results["governing_check"]) == ("NG", "Floor beam: bending")
