from itertools import islice

import numpy as np
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from xlgen.batch.screening import Screen
from xlgen.calc.rounding import round_each, round_half_up
from xlgen.calc.summary import factor_in
from xlgen.catalogue import book_types, parse_name
from xlgen.verify.variation import varied_inputs

NAMES = [
    *("TRWA3H14", "TRWV2T15", "SGCP3S31", "SGNR3S14", "CGD22H2", "PCPOST3S39", "JISTX5H14", "RCTGD3T15", "RCBANH14"),
    *("SUSP2S31", "ARCBLH14", "ARCLSS31", "SUBSTACH14", "SUBSTPOS31"),
    *(f"{kind.code}{kind.counts[1] if kind.counts else ''}" for kind in book_types() if not kind.editions),
]


@pytest.mark.parametrize("name", NAMES)
def test_rows_evaluated_together_get_their_books_results(name):
    doc = parse_name(name).lay_out()
    defaults, summary = {cell.key: cell.default for cell in doc.inputs}, doc.summary
    bridges = [{}, *islice(varied_inputs(doc, defaults, 1), 4)]
    for inputs, rating in zip(bridges, Screen(doc, "en").rate(bridges, defaults), strict=True):
        values = doc.evaluate(inputs, "en")
        assert (rating.verdict, rating.governing_check) == (values[summary.verdict], values[summary.governing])
        assert rating.max_ratio == pytest.approx(values[summary.max_ratio], rel=1e-11)
        for key in ("live_load_factor", "main_load_factor", "deck_load_factor"):
            factor = factor_in(values, getattr(summary, key))
            assert getattr(rating, key) == (factor and pytest.approx(factor, rel=1e-11))
        assert rating.main_load_check == (None if summary.main_load_check is None else values[summary.main_load_check])
        frequency = doc.graph.results.get("frequency")
        assert rating.frequency == (frequency and pytest.approx(frequency.shaped(values), rel=1e-11))


@seed(0)
@settings(max_examples=300, deadline=None, database=None)
@given(st.floats(-1e16, 1e16) | st.integers(-(10**7), 10**7).map(lambda n: n / 1000), st.sampled_from([0, 2, 6, 9, 12]))
def test_an_array_is_rounded_as_a_cell_is(value, decimals):
    assert round_each(np.array([value]), decimals)[0] == round_half_up(value, decimals)
