"""Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §2.4.7: the diagonals of a 48 m truss.

The table rounds lengths and slopes to three decimals before it uses them, so its last digit may be one off.
"""

import numpy as np
import pytest
from pytest import approx

import xlgen

DIAGONALS = slice(5, 10)
"""L0-U1, U1-L2, L2-U3, U3-L4 and L4-U5, in the lists of all the members."""


@pytest.fixture(scope="module")
def results():
    return xlgen.calculate("TRWA5S31", {"span": 48, "truss_height": 7, "rise": 1})


def test_the_lengths(results):
    assert results["member_length"][DIAGONALS] == approx([8.488, 8.488, 9.116, 9.116, 9.330], abs=5e-4)


def test_the_peaks_of_the_influence_lines(results):
    lines = np.array(results["il_diagonal"])
    assert lines.max(axis=1) == approx([0, 0.872, 0.331, 0.661, 0.511], abs=1e-3)
    assert lines.min(axis=1) == approx([-0.970, 0, -0.634, -0.258, -0.437], abs=1e-3)


def test_the_areas(results):
    """Three are printed wrongly (docs/departures.md), and are left out. The rest carry a rounded slope."""
    positive, negative = (results[f"member_area_{sign}"][DIAGONALS] for sign in ("positive", "negative"))
    assert [positive[1], positive[3]] == approx([20.921, 11.798], rel=5e-4)
    assert [negative[0], negative[2], negative[4]] == approx([-23.290, -11.126, -5.160], rel=5e-4)
