"""INFSWAY on the Yoneshiro bridge, beyond what its paper prints: against a grillage of beam elements, and by hand."""

import numpy as np
import pytest

import xlgen

MM_PER_MN = 1e-5 * 10 / 9.80665e-6
"""The unit in which the paper prints its deflections."""


def test_deflections_under_the_loads_against_a_grillage():
    """Those of Tahara and Kutsukake are up to 7% off."""
    results = xlgen.calculate("INFSWAY4")
    found = np.array(results["deflection_both_load"])[:, 0] / MM_PER_MN
    assert found == pytest.approx([7.906, 4.193, 0.928, -2.017], abs=0.001)


def test_half_the_bracings_inertia():
    moments = xlgen.calculate("INFSWAY4", {"bracing_inertia": 44400})["moment_both"]
    assert (moments[0][0], moments[1][1]) == pytest.approx((0.2683, 0.1116), abs=1e-4)


def test_a_blank_inertia_takes_the_corrected_formula():
    results = xlgen.calculate("INFSWAY4", {"bracing_inertia": None})
    sine, cosine = 170 / np.hypot(170, 90), 90 / np.hypot(170, 90)
    assert results["bracing_inertia_used"] == pytest.approx(
        1 / (1 / 149448 + 3 / (2 * 170**2 * 12.85 * sine * cosine**2))
    )
