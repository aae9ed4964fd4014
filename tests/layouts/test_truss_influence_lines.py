"""The default truss's influence lines, against values from the stiffness method. None of them is published.

tests/solvers/test_truss_reference.py finds the same values with the solver.
"""

import numpy as np
import pytest

import xlgen

ORDINATES = {
    "il_upper": [[-1.044529, -0.783397, -0.522265, -0.261132], [-0.731677, -1.463353, -0.975569, -0.487784]],
    "il_lower": [
        [0.548571, 0.411429, 0.274286, 0.137143],
        [0.867097, 1.114839, 0.743226, 0.371613],
        [0.6, 1.2, 1.2, 0.6],
    ],
    "il_diagonal": [
        [-0.970016, -0.727512, -0.485008, -0.242504],
        [0.871370, 0.653528, 0.435685, 0.217843],
        [0.330949, -0.633987, -0.422658, -0.211329],
        [-0.257658, 0.660949, 0.440633, 0.220316],
        [0.255451, 0.510902, -0.436859, -0.218429],
    ],
}
POSITIVE = [0, 0, 13.1657, 29.7290, 34.56, 0, 20.9129, 2.13339, 11.8004, 6.22662]
NEGATIVE = [-25.0687, -35.1205, 0, 0, 0, -23.2804, 0, -11.1288, -1.58365, -5.16039]


@pytest.fixture(scope="module")
def results():
    return xlgen.calculate("TRWA5S31")


@pytest.mark.parametrize("key", ORDINATES)
def test_ordinates_to_six_decimals(results, key):
    np.testing.assert_allclose(results[key], [[0, *row, 0] for row in ORDINATES[key]], rtol=0, atol=5e-7)


def test_areas_to_six_digits(results):
    np.testing.assert_allclose(results["member_area_positive"], POSITIVE, rtol=5e-6, atol=1e-12)
    np.testing.assert_allclose(results["member_area_negative"], NEGATIVE, rtol=5e-6, atol=1e-12)
