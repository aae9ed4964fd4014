import math

import numpy as np
import pytest

from books import blank_document, number
from xlgen.calc import choose, maximum, sqrt, where
from xlgen.calc.evaluate import Values
from xlgen.calc.rounding import formatted, general, round_half_up
from xlgen.calc.units import CM3, KGF_PER_CM2, MM, N_PER_MM2, TF, TF_M, M
from xlgen.errors import LayoutError


@pytest.fixture
def doc():
    return blank_document()[0]


def test_lengths_in_different_units_add(doc):
    total = doc.chapters[0].step("l", "l", number(doc, "a", 2, unit=M) + number(doc, "b", 150, unit=MM))
    assert (doc.evaluate({})[total], total.unit) == (2.15, M)


def test_one_formula_serves_both_unit_systems(doc):
    stress = number(doc, "moment", 12, unit=TF_M) / number(doc, "modulus", 1000, unit=CM3)
    values = doc.evaluate({})
    assert values[stress.to(KGF_PER_CM2)] == pytest.approx(1200)
    assert values[stress.to(N_PER_MM2)] == pytest.approx(117.6798)


@pytest.mark.parametrize(
    "mistake",
    [
        lambda m, tf: m + tf,
        lambda m, tf: m <= tf,
        lambda m, tf: maximum(m, tf),
        lambda m, tf: m + 1,
        lambda m, tf: sqrt(m),
    ],
)
def test_unlike_dimensions_fail_when_the_layout_is_built(doc, mistake):
    with pytest.raises(LayoutError):
        mistake(number(doc, "a", 1, unit=M), number(doc, "b", 1, unit=TF))


@pytest.mark.parametrize("peek", [lambda x: 1 if x > 0 else 2, lambda x: x == 3, lambda x: max(x, 1)])
def test_a_layout_cannot_look_at_a_value(doc, peek):
    with pytest.raises(LayoutError, match="no value yet"):
        peek(number(doc, "a", 3))


def test_arrays_evaluate_many_bridges_at_once(doc):
    x = number(doc, "x", 0)
    formula = where(x > 1, 6 / (x - 3), choose(x, {(0,): 10, (1,): 20}))
    found = Values({x: np.array([0.0, 1.0, 2.0, 3.0])})[formula]
    np.testing.assert_array_equal(found, [10, 20, -6, np.nan])


def test_division_by_zero_is_no_number(doc):
    x = number(doc, "x", 0)
    assert math.isnan(Values({x: 0})[maximum(1 / x, 5)])


def test_a_symbol_cannot_mean_two_things_in_one_formula(doc):
    chapter = doc.chapters[0]
    with pytest.raises(LayoutError, match="means both"):
        chapter.step("c", "c", chapter.step("a", "first", 1) + chapter.step("a", "second", 2))


def test_a_key_cannot_name_an_input_and_a_result(doc):
    number(doc, "filler_ratio", 1)
    with pytest.raises(LayoutError, match="filler_ratio"):
        _ = doc.summary


@pytest.mark.parametrize(
    ("value", "digits", "rounded"), [(1.005, 2, 1.01), (2.5, 0, 3), (-2.5, 0, -3), (1250, -2, 1300)]
)
def test_rounding_is_decimal_and_away_from_zero(value, digits, rounded):
    assert round_half_up(value, digits) == rounded


def test_numbers_as_text():
    assert [formatted(2.675, "0.00"), formatted(-0.0001, "0.00"), formatted(123456, "0.0000E+00")] == [
        "2.68",
        "0.00",
        "1.2346E+05",
    ]
    assert [general(0.1 + 0.2), general(2.1e6)] == ["0.3", "2100000"]
