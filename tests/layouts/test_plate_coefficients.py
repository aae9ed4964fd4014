"""INFSLAB's Guyon-Massonnet coefficients, against values from the plate's Green's function. None is published.

tests/solvers/test_orthotropic_plate.py finds the values of K with the solver.
"""

import numpy as np
import pytest

import xlgen
from books import disagreements
from xlgen.catalogue import parse_name

K = {
    (0.5, 0): (1.257466, 0.620344, 1.803750, 4.798141, -1.428619),
    (0.5, 1): (1.114620, 0.860892, 1.291127, 2.136241, 0.375059),
    (1, 0): (2.366333, -0.604357, 2.372917, 8.891535, 0.145979),
    (1, 0.25): (2.032503, -0.059674, 2.185831, 6.623528, -0.044423),
    (1, 1): (1.631953, 0.468826, 1.869586, 4.189198, 0.048414),
}
"""By θ and α: K(0,0), K(0,b), K(b/2,b/2), K(b,b) and K(b,-b)."""


def plate(divisions, theta, torsion):
    return xlgen.calculate(f"INFSLAB{divisions}", {"theta": theta, "torsion": torsion})


@pytest.mark.parametrize("divisions", [4, 8])
@pytest.mark.parametrize(("theta", "torsion"), K)
def test_the_coefficients_are_exact_at_any_division(divisions, theta, torsion):
    k, mid, edge = plate(divisions, theta, torsion)["distribution"], divisions // 2, divisions
    quarter = 3 * divisions // 4
    found = k[mid][mid], k[mid][edge], k[quarter][quarter], k[edge][edge], k[edge][0]
    assert found == pytest.approx(K[theta, torsion], abs=1e-6)


def test_the_intermediate_values():
    doc = parse_name("INFSLAB8").lay_out()
    values = doc.evaluate({"theta": 1, "torsion": 0.25})
    found = {cell.symbol: values[cell] for cell in doc.graph.cells if cell.id.endswith("[given_α]")}
    wanted = {"c0": 0.142038, "c1": -0.194989, "c2": 0.524493, "d0": -0.0160146, "f2": 0.512450}
    wanted |= {"d2": -0.0845898, "e0": 0.259160, "e1": 0.459550, "e2": 1.05653}
    assert {symbol: found[symbol] for symbol in wanted} == pytest.approx(wanted, rel=1e-5)


def test_massonnets_interpolation_is_not_the_solution():
    results = plate(8, 1, 0.25)
    none, full = results["distribution_no_torsion"][0][0], results["distribution_full_torsion"][0][0]
    assert (none + (full - none) / 2, results["distribution"][0][0]) == pytest.approx((6.540367, 6.623528), abs=1e-6)


def test_the_nodal_mean_is_not_forced_to_one():
    assert np.trapezoid(plate(8, 1, 0)["distribution"][0]) / 8 == pytest.approx(1.054, abs=5e-4)


@pytest.mark.parametrize(
    ("divisions", "theta", "torsion"),
    [(8, 1.480664, 0), (8, 1.4806638, 0), (8, 2.21, 0.1), (8, 3.3, 0.25), (2, 10, 0), (20, 0.05, 1)],
)
def test_it_holds_where_the_published_route_is_singular_and_at_the_limits(divisions, theta, torsion):
    assert disagreements(f"INFSLAB{divisions}", 0, {"theta": theta, "torsion": torsion}) == []
