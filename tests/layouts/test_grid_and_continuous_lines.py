"""INFSGRID and INFCONTB, against values from the stiffness method. None of them is published.

tests/solvers/test_tables_reference.py finds them with the solver.
"""

import pytest

import xlgen

GRIDS = [
    (3, 10, 1, [0.843750, 0.312500, -0.156250]),
    (4, 10, 1, [0.751456, 0.345631, 0.054369, -0.151456]),
    (7, 10, 1.2, [0.748034, 0.340983, 0.081250, -0.028367, -0.048831, -0.033000, -0.008064]),
    (7, None, 1.2, [0.503934, 0.390010, 0.276086, 0.162162, 0.048238, -0.065686, -0.179610]),
]


@pytest.mark.parametrize(("girders", "stiffness", "edge", "row"), GRIDS)
def test_the_edge_girders_line(girders, stiffness, edge, row):
    inputs = {"edge_ratio": edge} | ({"grid_stiffness": stiffness} if stiffness else {"cross_beam": "RIGID"})
    assert xlgen.calculate(f"INFSGRID{girders}", inputs)["distribution"][0] == pytest.approx(row, abs=1e-6)


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        (15, [5.742188, -3.515625, -1.406250, 0.105469, 0.382813, 0.722656]),
        (50, [-1.250000, -2.500000, 7.500000, 0.500000, -0.083333, 0.583333]),
        (85, [0.351563, 0.703125, -1.406250, -0.105469, 0.023438, -0.128906]),
    ],
)
def test_three_unequal_spans(load, expected):
    results = xlgen.calculate("INFCONTB3", {"spans": [30, 40, 30], "stiffnesses": [1, 2, 1]})
    rows = [*(results["il_moment"][row] for row in (5, 10, 15)), results["il_shear"][11], *results["il_reaction"][:2]]
    assert [row[results["il_positions"].index(load)] for row in rows] == pytest.approx(expected, abs=1e-6)
