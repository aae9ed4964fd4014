"""Shimada and others, 標準的な橋の設計計算書を作成するエクセルSoft, §6.4: the matrices of a simple beam."""

import numpy as np

import xlgen


def test_the_matrices_of_six_panels():
    """Equations 6.7, 6.9 and 6.10. The last row of 6.7 is printed 1 1 3 4 5, and the others lack a column."""
    results = xlgen.calculate("INFSBEAM6")
    moments = [[5, 4, 3, 2, 1], [4, 8, 6, 4, 2], [3, 6, 9, 6, 3], [2, 4, 6, 8, 4], [1, 2, 3, 4, 5]]
    relative = [[24, 24, 18, 12], [24, 42, 36, 24], [18, 36, 48, 36], [12, 24, 36, 42], [6, 12, 18, 24]]
    deflections = [[50, 76, 78, 62], [76, 128, 138, 112], [78, 138, 162, 138], [62, 112, 138, 128], [34, 62, 78, 76]]
    assert np.allclose(results["moment_coefficients"], moments)
    assert np.allclose(np.array(results["curvature_coefficients"])[:, :4], relative)
    assert np.allclose(np.array(results["deflection_coefficients"])[:, :4], deflections)
