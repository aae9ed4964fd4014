"""The influence tables' reference against published values, closed forms and equilibrium."""

from math import hypot

import numpy as np
import pytest
from pytest import approx

from xlgen.solvers.beam_elements import Beam, sample_points
from xlgen.solvers.continuous_beam import unit_responses
from xlgen_layouts.tables.reference import solve

# The test bridge of Tahara and Kutsukake (1955). The bracing's height and diagonal are made up.
TAHARA = {
    "span": 21.05,
    "girder_spacing": 1.7,
    "girder_inertia": 1418200,
    "edge_ratio": 1,
    "steel_modulus": 2.1e6 * 0.0980665,
    "slab_thickness": 150,
    "modular_ratio": 8,
    "bracing_count": 3,
    "load_position": 0.375,
    "bracing_chord_inertia": 149448,
    "bracing_diagonal_area": 13,
    "bracing_height": 0.9,
    "bracing_inertia": 88800,
}


def exactly(value):
    return approx(np.asarray(value, dtype=float), rel=1e-12, abs=1e-12)


def table(kind, count, **inputs):
    return {key: np.array(value) for key, value in solve(kind, count, None, inputs).results.items()}


def continuous(spans, stiffnesses=None, depth_ratios=None):
    count = len(spans)
    given = {"stiffnesses": stiffnesses or [1e6] * count, "depth_ratios": depth_ratios or [1] * (count + 1)}
    return table("INFCONTB", count, spans=spans, depth_exponent=3, **given)


@pytest.mark.parametrize("n", [2, 6, 20])
def test_simple_beam_coefficients_are_whole_numbers(n):
    results = table("INFSBEAM", n, span=31.7, stiffness=2.3e6)
    inner = np.arange(1, n)
    left, right = np.minimum.outer(inner, inner), n - np.maximum.outer(inner, inner)
    assert results["moment_coefficients"] == exactly(left * right)
    assert results["deflection_coefficients"] == exactly(left * right * (n**2 - left**2 - right**2))
    assert results["curvature_coefficients"] == approx(6 * left * right - n * np.eye(n - 1), rel=1e-11)
    assert results["il_deflection"][n // 2, n // 2] == exactly(31.7**3 / (48 * 2.3))
    assert results["il_moment"][n // 2, n // 2] == exactly(31.7 / 4)


@pytest.mark.parametrize(
    ("stiffness", "edge", "cross_beam", "row"),
    [
        (0, 1, "ELASTIC", [1, 0, 0]),
        (10, 1, "ELASTIC", [0.843750, 0.312500, -0.156250]),
        (10, 1, "ELASTIC", [0.751456, 0.345631, 0.054369, -0.151456]),
        (10, 1.2, "ELASTIC", [0.748034, 0.340983, 0.081250, -0.028367, -0.048831, -0.033000, -0.008064]),
        (0, 1.2, "RIGID", [0.503934, 0.390010, 0.276086, 0.162162, 0.048238, -0.065686, -0.179610]),
    ],
)
def test_grid_edge_girder(stiffness, edge, cross_beam, row):
    results = table("INFSGRID", len(row), grid_stiffness=stiffness, edge_ratio=edge, cross_beam=cross_beam)
    assert results["distribution"][0] == approx(row, abs=6e-7)


@pytest.mark.parametrize("z", [1e-9, 1, 1e5])
def test_three_girders_by_leonhardt(z):
    shares = table("INFSGRID", 3, grid_stiffness=z, edge_ratio=0.2, cross_beam="ELASTIC")["distribution"]
    to_edge = z / (2 + 2 * z + z / 0.2)
    assert shares[:, 1] == exactly([to_edge, 1 - 2 * to_edge, to_edge])


def test_three_unequal_spans():
    results, loads = continuous([30, 40, 30], [1, 2, 1]), [5, 15, 25]
    rows = [*results["il_moment"][[5, 10, 15]], results["il_shear"][11], *results["il_reaction"][:2]]
    expected = [
        [5.742188, -3.515625, -1.406250, 0.105469, 0.382813, 0.722656],
        [-1.250000, -2.500000, 7.500000, 0.500000, -0.083333, 0.583333],
        [0.351563, 0.703125, -1.406250, -0.105469, 0.023438, -0.128906],
    ]
    assert np.array(rows).T[loads] == approx(np.array(expected), abs=6e-7)


def test_areas_of_two_equal_spans():
    results = continuous([20, 20])
    assert results["moment_area_positive"][[4, 10]] == exactly([0.095 * 400, 0])
    assert results["moment_area_negative"][[4, 10]] == exactly([-0.025 * 400, -400 / 8])
    assert results["reaction_area_positive"] == exactly([20 * 7 / 16, 25, 20 * 7 / 16])
    assert results["shear_area_negative"][[0, 10]] == exactly([-20 / 16, -12.5])
    assert results["deflection_area_positive"] == exactly([7 * 20**4 / 768] * 2)
    assert results["deflection_area_negative"] == exactly([-(20**4) / 256] * 2)
    # At 0.9 of the span the line is ξ(0.225ξ² − 0.125)·l up to the section: the first seven tenths hog.
    own_span = 0.225 * 0.7**4 / 4 - 0.125 * 0.7**2 / 2
    assert results["moment_area_negative"][9] == exactly(400 * (own_span - 0.9 / 16))


def test_a_load_at_a_shear_section_is_just_right_of_it():
    shear = continuous([20, 20])["il_shear"]
    assert shear[[0, 5, 10, 11, 21], [0, 5, 10, 10, 20]] == exactly([1, 13 / 32, 0, 1, 0])


def test_seven_haunched_spans_are_in_equilibrium():
    results = continuous([5, 120, 33, 8, 70, 41, 9], [1e3, 1e9, 1e5, 1e7, 1e4, 1e8, 1e6], [1, 3, 2, 1, 3, 1.5, 2, 3])
    positions, reactions = results["il_positions"], results["il_reaction"]
    arms = np.maximum(positions[:, None] - positions, 0)
    assert reactions.sum(axis=0) == exactly(np.ones(71))
    assert results["il_moment"] == approx(arms[:, ::10] @ reactions - arms, abs=1e-11)


@pytest.mark.parametrize(("ratio", "error"), [(2, 1e-5), (3, 1e-4)])
def test_sampling_a_haunch_at_thirty_points_is_close_to_a_fine_mesh(ratio, error):
    nodes = np.interp(np.arange(151), [0, 50, 100, 150], [0, 20, 50, 70])
    x = sample_points(nodes)
    into_haunch = np.interp(x, [10, 20, 35, 50, 60], [0, 1, 0, 1, 0])
    fine = unit_responses(Beam(nodes, 1e9 * (1 + (ratio - 1) * into_haunch**2) ** 3), [0, 50, 100, 150]).points
    results = continuous([20, 30, 20], depth_ratios=[1, ratio, ratio, 1])
    for key, lines in (("il_moment", fine.moments[::5, ::5]), ("il_deflection", 1e9 * fine.deflections[25::50, ::5])):
        assert np.abs(results[key] - lines).max() < error * np.abs(lines).max()


@pytest.mark.parametrize(
    ("model", "loaded", "moments", "deflections"),
    [
        ("both", 0, [2630, 1519, 321, -721, 2791, 1297, 284, -622], [8562, 4547, 1004, -2185, 7906, 4193, 928, -2017]),
        ("both", 1, [1519, 1033, 877, 321, 1297, 1439, 729, 284], [4547, 3837, 2539, 1004, 4193, 3553, 2336, 928]),
        ("bracing", 1, [1518, 1025, 895, 311, 1277, 1469, 730, 274], [4505, 3887, 2566, 970, 4153, 3600, 2361, 896]),
        ("slab", 0, [2905, 1205, 125, -485, 2971, 1111, 117, -448], [9254, 3807, 407, -1540, 8541, 3516, 376, -1423]),
    ],
)
def test_the_bridge_of_tahara_and_kutsukake(model, loaded, moments, deflections):
    """Moments in 1e-4 P·l and deflections in 1e-8 cm/kgf, at midspan and then under the load."""
    results = table("INFSWAY", 4, **TAHARA | {"slab_thickness": 10 * (12 * 281) ** (1 / 3)})
    for name, expected, unit in (("moment", moments, 1e-4), ("deflection", deflections, 0.1 / 9.80665)):
        found = np.hstack([results[f"{name}_{model}{suffix}"][:, loaded] for suffix in ("", "_load")])
        assert found / unit == approx(expected, abs=0.6)


def test_one_bracing_under_the_load_is_the_grid():
    sway = table("INFSWAY", 6, **TAHARA | {"bracing_count": 1, "load_position": 0.5, "edge_ratio": 1.3})
    z = 88800 / 1418200 * (21.05 / 3.4) ** 3
    grid = table("INFSGRID", 6, grid_stiffness=z, edge_ratio=1.3, cross_beam="ELASTIC")
    assert sway["moment_bracing"] == exactly(grid["distribution"] / 2)


def test_convergence_of_three_girders():
    wave, slab = 7 * np.pi / 21.05, 0.15**3 / (12 * 8) * 6 / 1.7**3
    reaction = 4 / 21.05 * np.sin(7 * np.pi * 0.375) / (1.5 + 0.014182 * wave**4 / slab)
    expected = abs(reaction * np.sin(7 * np.pi * 0.375)) / wave**2 / 21.05
    assert solve("INFSWAY", 3, None, TAHARA).checks["convergence"] == approx((expected, 0.001), rel=1e-11)


def test_bracing_inertia():
    results = table("INFSWAY", 4, **TAHARA | {"bracing_inertia": None})
    sine, cosine = 170 / hypot(170, 90), 90 / hypot(170, 90)
    assert results["bracing_inertia_paper"] == exactly(1 / (1 / 149448 + 3 / (2 * 170**2 * 13 * sine)))
    assert results["bracing_inertia_used"] == exactly(1 / (1 / 149448 + 3 / (2 * 170**2 * 13 * sine * cosine**2)))
    assert results["distribution"].sum(axis=0) == exactly(np.ones(4))


@pytest.mark.parametrize(("kind", "count"), [("INFARCH", 4), ("INFSGRID", 2), ("INFSBEAM", None)])
def test_an_unknown_table_or_count_is_refused(kind, count):
    with pytest.raises(ValueError, match=kind):
        solve(kind, count, None, {})
