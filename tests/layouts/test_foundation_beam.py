"""INFWINK's closed form, on a free beam under one load. None of the values is published.

tests/solvers/test_studies_reference.py finds the same values by integrating the differential equation.
"""

import numpy as np
import pytest
from pytest import approx

import xlgen


@pytest.fixture(scope="module")
def results():
    inputs = {"length": 10, "stiffness": 2e5, "foundation_modulus": 2e4}
    return xlgen.calculate("INFWINK", inputs | {"load_values": [500, 0, 0, 0, 0, 0], "load_positions": [3] * 6})


def test_the_deflections_at_0_3_6_and_10_m(results):
    assert np.take(results["deflection"], [0, 12, 24, 40]) == approx([2.2012, 5.3072, 2.0825, -1.1964], abs=5e-5)


def test_the_moments_at_3_and_6_m(results):
    assert (results["load_moment"][0], results["moment"][24]) == approx((316.153, -45.248), abs=5e-4)


def test_the_shears_either_side_of_the_load(results):
    assert (results["load_shear_left"][0], results["load_shear_right"][0]) == approx((244.089, -255.911), abs=5e-4)
