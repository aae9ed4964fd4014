"""Tahara and Kutsukake (1955), tables 5, 6 and 9 to 12."""

import numpy as np
import pytest

import xlgen
from xlgen_layouts.tables.sway.paper import PRINTED

MM_PER_MN = 1e-5 * 10 / 9.80665e-6
CORRECTED = {-0.0808: -0.0721, 9.67: 0.970, -1.297: -1.540}
"""The paper's three slips among these values, with those of a beam-element grillage."""


@pytest.fixture(scope="module")
def results():
    return xlgen.calculate("INFSWAY4")


@pytest.mark.parametrize("model", PRINTED)
@pytest.mark.parametrize("loaded", [0, 1])
def test_the_printed_totals(results, model, loaded):
    middle, under, deflection = ([CORRECTED.get(x, x) for x in row] for row in PRINTED[model][loaded])
    assert np.array(results[f"moment_{model}"])[:, loaded] == pytest.approx(middle, abs=0.0006)
    assert np.array(results[f"moment_{model}_load"])[:, loaded] == pytest.approx(under, abs=0.0006)
    assert np.array(results[f"deflection_{model}"])[:, loaded] / MM_PER_MN == pytest.approx(deflection, abs=0.02)


def test_deflections_under_the_loads_against_a_grillage(results):
    """The paper's are up to 7% off."""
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
