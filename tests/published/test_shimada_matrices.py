"""Shimada and others, §5.3, §5.4, §6.4 and §12.5. Where the print is wrong, a stiffness-method value stands in."""

import numpy as np
import pytest

import xlgen
from books import blank_document
from xlgen.calc import Const
from xlgen.calc.units import CM, CM2, KGF, KGF_PER_CM2, TF
from xlgen_layouts.girder.proposal import Proposal

GRIDS = [
    (3, 10, 1, [0.843750, 0.312500, -0.156250]),
    (4, 10, 1, [0.751456, 0.345631, 0.054369, -0.151456]),
    (7, 10, 1.2, [0.748034, 0.340983, 0.081250, -0.028367, -0.048831, -0.033000, -0.008064]),
    (7, None, 1.2, [0.503934, 0.390010, 0.276086, 0.162162, 0.048238, -0.065686, -0.179610]),
]


def test_the_matrices_of_six_panels():
    """Equations 6.7, 6.9 and 6.10. The last row of 6.7 is printed 1 1 3 4 5, and the others lack a column."""
    results = xlgen.calculate("INFSBEAM6")
    moments = [[5, 4, 3, 2, 1], [4, 8, 6, 4, 2], [3, 6, 9, 6, 3], [2, 4, 6, 8, 4], [1, 2, 3, 4, 5]]
    relative = [[24, 24, 18, 12], [24, 42, 36, 24], [18, 36, 48, 36], [12, 24, 36, 42], [6, 12, 18, 24]]
    deflections = [[50, 76, 78, 62], [76, 128, 138, 112], [78, 138, 162, 138], [62, 112, 138, 128], [34, 62, 78, 76]]
    assert np.allclose(results["moment_coefficients"], moments)
    assert np.allclose(np.array(results["curvature_coefficients"])[:, :4], relative)
    assert np.allclose(np.array(results["deflection_coefficients"])[:, :4], deflections)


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


def proposal():
    doc, page = blank_document()
    sizes = Const(160, CM), Const(144, CM2), Const(1700, KGF_PER_CM2), Const(2100, KGF_PER_CM2)
    return doc, Proposal(page, *sizes)


def test_flange_areas_of_a_steel_girder():
    doc, proposed = proposal()
    areas = proposed.for_steel(Const(3e7, KGF * CM))
    assert [doc.evaluate({})[area] for area in areas] == pytest.approx([91.9412, 60.7143], abs=1e-4)


def test_flange_areas_of_a_composite_girder():
    """The printed formulas give 47.5139 and 85.8328; these are the roots of the section analysis."""
    doc, proposed = proposal()
    moment = Const(2e7, KGF * CM)
    areas = proposed.for_composite(moment, moment, Const(700, CM2), Const(16, CM), TF)
    assert [doc.evaluate({})[area] for area in areas] == pytest.approx([47.7085, 84.5153], abs=1e-4)
