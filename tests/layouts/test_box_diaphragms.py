"""BOXDIAPH beyond what Sakai and Nagai print. None of the values is published.

tests/solvers/test_studies_reference.py finds the section and the beam with the solver.
"""

from math import hypot

import numpy as np
import pytest
from pytest import approx
from study_examples import TONNE, box


@pytest.mark.parametrize(
    ("radius", "limit", "spacing"), [(100, 0.05, 2.875), (100, 0.1, 4.534), (None, 0.05, 4.478), (None, 0.1, 8.103)]
)
def test_the_greatest_spacing(radius, limit, spacing):
    """Equation 29 as printed has a factor L too many. Straight, it is 2·L_D² + 60·L_D = ε(L² + 30L)."""
    assert box(12, radius=radius, stress_limit=limit)["max_spacing"] == approx(spacing, abs=5e-4)


def test_the_section_against_direct_integration():
    found = [box(12)[f"warping_{key}"] for key in ("top", "bottom", "inertia")]
    assert found == approx([0.87766, 1.62234, 8.17598e-2], rel=1e-6)


def test_the_beam_on_elastic_supports():
    """E·I_dw = 777 000 tf·m² and K = 300 000 tf·m. Only their ratio acts, and the braces are sized to give it."""
    ratio = 3e5 / 777_000
    area = 1e4 * ratio * 8.17598e-2 * hypot(2, 2.5) ** 3 / (8 * (2 * 2.5) ** 2)
    results = box(12, radius=50, diaphragm_type="X", brace_area=area)
    assert results["stiffness_ratio"] == approx(ratio * 5**3, rel=1e-6)
    torques = np.array(results["beam_torques"][:6]) / TONNE
    assert torques == approx([26.060, 44.124, 59.283, 71.396, 80.166, 91.965], abs=5e-4)
    moments = np.array([*results["beam_moments"][12:14], results["beam_moment_under_load"]]) / TONNE
    assert moments == approx([-38.436, 28.786, 28.786], abs=5e-4)
