"""The studies' reference against values from other methods, closed forms and equilibrium."""

from math import hypot

import numpy as np
import pytest
import study_examples
from pytest import approx

from xlgen.solvers import diaphragms
from xlgen.solvers.box_distortion import BoxLoads, CurvedBox
from xlgen.solvers.cantilever_plate import CantileverPlate, Patch
from xlgen_layouts.studies.reference import solve

BOX = study_examples.BOX | {
    "uniform_load": 10,
    "point_load": 100,
    "load_position": None,
    "stress_limit": 0.05,
    "stiffness_limit": 30,
    "allowable_shear": 80,
}


def foundation_beam(length, load, position):
    inputs = {"length": length, "stiffness": 2e5, "foundation_modulus": 2e4}
    inputs |= {"load_values": [load, 0, 0, 0, 0, 0], "load_positions": [position, 0, 0, 0, 0, 0]}
    return solve("INFWINK", None, None, inputs).results


@pytest.mark.parametrize(
    ("across", "along", "second", "shear"),
    [
        (0.1, 0.1, None, 8.0760),
        (0.5, 0.5, None, 1.6392),
        (1.0, 0.1, None, 2.3073),
        (0.1, 1.0, None, 1.0002),
        (1.0, 1.0, None, 0.8702),
        (0.4, 0.4, 0.8, 2.05585),
    ],
)
def test_the_cantilever_meets_the_converged_series(across, along, second, shear):
    inputs = {"overhang": 1, "patch_across": across, "patch_along": along, "patch_offset": 0}
    inputs |= {"second_wheel": second, "poisson": 0, "wheel_load": 100}
    assert solve("CANTSHEAR", None, None, inputs).results["shear_coefficient"] == approx(shear, abs=5e-5)


def test_a_long_cantilever_under_a_full_load_carries_it_as_a_beam():
    assert CantileverPlate(40, 0.3).edge_shear(Patch(0.2, 0.7, 40), np.zeros(1)) == approx([1 / 40], rel=1e-8)


def test_the_box_section():
    results = solve("BOXDIAPH", 12, None, BOX).results
    found = [results[key] for key in ("warping_top", "warping_bottom", "warping_inertia")]
    assert found == approx([0.87766, 1.62234, 8.17598e-2], rel=1e-6)


@pytest.mark.parametrize(
    ("radius", "limit", "spacing"),
    [(100, 0.05, 2.875), (100, 0.1, 4.534), (None, 0.05, 4.478), (None, 0.1, 8.103)],
)
def test_the_greatest_spacing(radius, limit, spacing):
    """Straight, the roots of 2·L_D² + 60·L_D = ε(L² + 30L)."""
    found = solve("BOXDIAPH", 12, None, BOX | {"radius": radius, "stress_limit": limit}).results["max_spacing"]
    assert found == approx(spacing, abs=5e-4)


def test_the_diaphragms_meet_their_closed_forms():
    b, h = 2, 2.5
    cross, vee = hypot(b, h), hypot(b / 2, h)
    assert diaphragms.plate(b, h, 7) == approx((4 * 7 * b * h, 1 / (2 * b * h)))
    assert diaphragms.cross_bracing(b, h, 7) == approx((8 * 7 * (b * h) ** 2 / cross**3, cross / (4 * b * h)))
    assert diaphragms.vee_bracing(b, h, 7) == approx((2 * 7 * (b * h) ** 2 / vee**3, vee / (2 * b * h)))
    u, v, w = b / 5, b / 2, h / 3
    stiffness = 48 * (u + v + 6 * w) / (u * v + 2 * w * (u + v) + 3 * w**2)
    assert diaphragms.frame(b, h, top=5, bottom=2, web=3) == approx((stiffness, (v + 3 * w) / (u + v + 6 * w) / 4))


def test_the_box_on_elastic_supports():
    found = CurvedBox(65, 1 / 50, 12, 777_000, 3e5).response(BoxLoads(1, 10, 32.5, 1), np.array([30, 32.5]))
    assert found.torques[:6] == approx([26.060, 44.124, 59.283, 71.396, 80.166, 91.965], rel=1e-4)
    assert found.warping_moments == approx([-38.436, 28.786], rel=1e-4)


def test_the_foundation_beam():
    results = foundation_beam(10, 500, 3)
    assert np.take(results["deflection"], [0, 12, 24, 40]) == approx([2.2012, 5.3072, 2.0825, -1.1964], abs=5e-5)
    found = results["load_moment"][0], results["moment"][24], results["shear"][12], results["load_shear_right"][0]
    assert found == approx((316.153, -45.248, 244.089, -255.911), abs=5e-4)


def test_a_long_foundation_beam_loaded_at_its_end_is_a_semi_infinite_one():
    results, wave = foundation_beam(250, 500, 0), (2e4 / 8e5) ** 0.25
    assert results["greatest_reaction"] == approx(2 * 500 * wave, rel=1e-12)
    assert (results["shear"][0], results["load_shear_right"][0]) == approx((0, -500), abs=1e-9)
    assert results["load_moment"] == [0] * 6


@pytest.mark.parametrize(("kind", "count"), [("BOXDIAPH", 0), ("BOXDIAPH", None), ("INFSLAB", 8)])
def test_an_unknown_study_is_refused(kind, count):
    with pytest.raises(ValueError, match=kind):
        solve(kind, count, None, BOX)
