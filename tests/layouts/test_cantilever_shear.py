"""CANTSHEAR beyond what Yonezawa prints. None of the values is published.

tests/solvers/test_studies_reference.py finds the converged shears with the solver.
"""

import pytest
from pytest import approx
from study_examples import OVERHANG, slab, two_wheels


@pytest.mark.parametrize("d", [4, 6, 8])
def test_a_second_wheel_adds_the_first_ones_line(d):
    assert slab(4, 4, d)["paper_width"] / OVERHANG == approx(1 / two_wheels(d, 4, 4), rel=1e-9)


@pytest.mark.parametrize(
    ("patch", "shear"),
    [((1, 1), 8.0760), ((5, 5), 1.6392), ((10, 1), 2.3073), ((1, 10), 1.0002), ((10, 10), 0.8702), ((4, 4, 8), 2.0558)],
)
def test_the_converged_series(patch, shear):
    """Within the last digit given and the 3e-5 of ten terms."""
    assert slab(*patch)["shear_coefficient"] == approx(shear, abs=5e-5 + 3e-5 * shear)


@pytest.mark.parametrize(("rule", "least", "greatest"), [("1939", 1.07, 1.85), ("yonezawa", 0.90, 1.13)])
def test_the_design_rules_over_the_patches_of_the_paper(rule, least, greatest):
    ratios = [slab(u, v)[f"ratio_{rule}"] for u in range(1, 11) for v in range(1, 11)]
    assert (min(ratios), max(ratios)) == approx((least, greatest), abs=0.005)
