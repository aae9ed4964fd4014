"""Tahara and Kutsukake (1955), tables 5, 6 and 9 to 12.

The two loads and their places are inferred from the tables. The bracing's inertia is the paper's own.
"""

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
