from math import sqrt

import pytest
from pytest import approx

from xlgen.solvers.quadrature import integrate
from xlgen.solvers.search import bisect, cut, greatest_of_parabolas, threshold


@pytest.mark.parametrize("sign", [1, -1])
def test_bisection_reaches_the_last_digit(sign):
    assert bisect(lambda x: sign * (x * x - 2), 0, 2) == approx(sqrt(2), rel=1e-15)


def test_bisection_needs_a_change_of_sign():
    with pytest.raises(ValueError, match="does not change sign"):
        bisect(lambda x: x * x + 1, -1, 1)


@pytest.mark.parametrize(("start", "found"), [(-1, 0), (0, 0), (3e-7, 3e-7), (2.5, 2.5), (4e9, 4e9)])
def test_threshold(start, found):
    assert threshold(lambda x: x > start) == approx(found, rel=1e-12, abs=0)


def test_a_condition_that_never_holds_has_no_threshold():
    assert threshold(lambda x: False) is None


def test_cut_keeps_only_inner_breaks_in_order():
    assert cut(0, 5, [7, 3, 1, 3, 0, -1]) == [0, 1, 3, 5]


@pytest.mark.parametrize(
    ("function", "edges", "greatest"),
    [
        (lambda x: 3 - (x - 0.3) ** 2, [0, 1], 3),
        (lambda x: 3 - (x - 2) ** 2, [0, 1], 2),
        (lambda x: 1 - abs(x - 0.3), [0, 0.3, 1], 1),
        (lambda x: (x - 0.7) ** 2, [0, 1], 0.49),
        (lambda x: x, [2, 2], 2),
    ],
    ids=["vertex", "vertex outside", "kink", "convex", "no room"],
)
def test_greatest_of_parabolas(function, edges, greatest):
    assert greatest_of_parabolas(function, edges) == approx(greatest, rel=1e-14)


def test_integration_is_exact_for_cubics_that_jump():
    assert integrate(lambda x: x**3 if x < 2 else 1, [0, 2, 5]) == approx(7, rel=1e-14)
