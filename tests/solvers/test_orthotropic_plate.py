"""The plate against the difference equations that are exact at its nodes, and against equilibrium."""

from math import cos, cosh, pi, sinh, sqrt

import numpy as np
import pytest
from pytest import approx

from xlgen.solvers.orthotropic_plate import plate_lines
from xlgen.solvers.quadrature import gauss_rule
from xlgen_layouts.tables.reference import solve


def table(theta, torsion, divisions=8):
    results = solve("INFSLAB", divisions, None, {"theta": theta, "torsion": torsion}).results
    return {key: np.array(value) for key, value in results.items()}


@pytest.mark.parametrize(
    ("theta", "torsion", "expected"),
    [
        (0.5, 0, (1.257466, 0.620344, 1.803750, 4.798141, -1.428619)),
        (0.5, 1, (1.114620, 0.860892, 1.291127, 2.136241, 0.375059)),
        (1, 0, (2.366333, -0.604357, 2.372917, 8.891535, 0.145979)),
        (1, 0.25, (2.032503, -0.059674, 2.185831, 6.623528, -0.044423)),
        (1, 1, (1.631953, 0.468826, 1.869586, 4.189198, 0.048414)),
    ],
)
def test_distribution(theta, torsion, expected):
    assert table(theta, torsion)["distribution"][[4, 4, 6, 8, 8], [4, 8, 6, 8, 0]] == approx(expected, abs=6e-7)


@pytest.mark.parametrize("theta", [0.05, 1.480664, 10])
@pytest.mark.parametrize("torsion", [0, 0.25, 1 - 1e-12, 1])
def test_inner_nodes_obey_the_difference_equation(theta, torsion):
    results, t = table(theta, torsion), 2 * pi * theta / 8
    a, b = t * sqrt((1 + torsion) / 2), t * sqrt((1 - torsion) / 2)
    sa, sb = sinh(a) / a, np.sinc(b / pi)
    w, m = results["distribution"] / (8 * t**4), 4 * results["transverse_moment"]
    left = (cos(b) * cosh(a) + torsion * t**2 * sa * sb / 2) * m[1:-1] - (m[:-2] + m[2:]) / 2
    left += t**4 * sa * sb / 2 * w[1:-1]
    assert left == approx((sb * cosh(a) + sa * cos(b)) / 4 * np.eye(9)[1:-1], abs=1e-11 * cosh(a))
    assert m[[0, -1]] == approx(0, abs=1e-12)
    assert results["distribution"] == approx(results["distribution"].T, abs=1e-12)


def test_the_mean_across_the_width_is_one():
    points, weights = (each.ravel() for each in gauss_rule(np.array([-1.0, 0.3, 1.0]), 20))
    assert weights @ plate_lines(0.8, 0.4, points, np.array([-1.0, 0.3])).distribution == approx([2, 2], rel=1e-12)


def test_a_narrow_plate_bends_across_like_a_beam_on_even_bedding():
    assert table(0.05, 0)["transverse_moment"][4, [0, 4]] == approx([-0.25, 0.25], rel=1e-3)


def test_the_limits_of_torsion():
    results = table(0.7, 0.3)
    assert results["distribution_no_torsion"] == approx(table(0.7, 0)["distribution"])
    assert results["distribution_full_torsion"] == approx(table(0.7, 1 - 1e-15)["distribution"], rel=1e-12)
