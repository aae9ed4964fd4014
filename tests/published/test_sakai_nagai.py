"""Sakai and Nagai (1980): the "Eq. (21)" values of table 1 and the "Eq. (32)" values of tables 2 to 7, in kgf/cm².

The figure of the two boxes is lost. Their sizes and loads are inferred from the tables, which do not fix the plates.
So the warping stresses are rescaled to the section moduli that the tables imply. The test bears out how the formulas
vary with the radius and the spacing, and not their scale.
"""

import numpy as np
import pytest
from pytest import approx
from study_examples import KGF_PER_CM2, box

TYPES = {1: {}, 2: {"box_width": 4.5, "box_height": 2, "top_width": 4.5, "bottom_width": 4.5}}
SECTION_MODULI = {1: 0.08876, 2: 0.2135}

TABLE_1 = {
    (1, 100): {12: (45.9, 40.0), 6: (158.5, 93.2)},
    (1, 50): {12: (97.2, 54.9), 6: (335.4, 145.3)},
    (1, 30): {12: (246.8, 94.6), 6: (851.3, 281.2)},
    (2, 100): {12: (10.1, 13.9), 6: (34.9, 29.3)},
    (2, 50): {12: (19.6, 16.7), 6: (67.5, 38.8)},
    (2, 30): {12: (47.2, 24.0), 6: (162.8, 64.1)},
}
"""By type, radius and diaphragms: under the uniform load and under the point load."""

COUNTS = (12, 10, 8, 6, 2)
TABLES_2_TO_7 = {
    (1, 100): (
        "6.4 9.7 12.3 14.3 15.6 16.2 | 8.3 12.6 15.9 18.1 19.1 | 11.4 17.4 21.3 23.3 | 17.1 25.5 29.8 | 64.0",
        "0.7 1.3 2.0 2.6 3.3 6.4 | 0.9 1.8 2.7 3.7 7.0 | 1.4 2.7 4.1 7.8 | 2.3 4.5 9.2 | 14.8",
    ),
    (1, 50): (
        "11.4 18.9 25.0 29.6 32.8 34.3 | 15.2 25.1 32.8 37.9 40.5 | 21.5 35.2 44.6 49.3 | 33.2 52.9 62.8 | 133.7",
        "1.6 3.1 4.6 6.1 7.5 11.4 | 2.2 4.3 6.4 8.5 12.8 | 3.3 6.5 9.5 14.9 | 5.4 10.6 17.9 | 31.1",
    ),
    (1, 30): (
        "24.9 44.7 61.1 73.9 82.6 87.1 | 34.0 60.3 81.1 95.4 102.6 | 49.2 85.9 111.7 124.9 | 78.1 131.3 159.2 | 335.0",
        "4.4 8.7 12.8 16.5 19.8 25.0 | 6.2 12.1 17.6 22.4 28.8 | 9.2 17.9 25.5 34.1 | 15.1 28.8 42.2 | 78.9",
    ),
    (2, 100): (
        "5.3 7.1 8.6 9.7 10.4 10.8 | 6.7 9.1 10.9 12.1 12.7 | 8.9 12.2 14.4 15.5 | 12.8 17.4 19.8 | 43.1",
        "0.4 0.7 1.1 1.5 1.8 5.3 | 0.5 1.0 1.5 2.0 5.6 | 0.8 1.5 2.3 6.1 | 1.3 2.5 6.9 | 9.9",
    ),
    (2, 50): (
        "8.0 12.2 15.6 18.2 19.9 20.8 | 10.5 16.0 20.2 23.1 24.5 | 14.4 22.1 27.3 29.9 | 21.7 32.6 38.1 | 81.8",
        "0.9 1.7 2.6 3.4 4.2 8.1 | 1.2 2.4 3.6 4.7 8.9 | 1.8 3.6 5.3 10.0 | 3.0 5.9 11.7 | 19.0",
    ),
    (2, 30): (
        "15.6 26.5 35.7 42.8 47.7 50.1 | 20.9 35.6 47.1 55.0 59.1 | 29.8 50.2 64.5 71.9 | 46.6 76.1 91.7 | 193.6",
        "2.5 4.9 7.1 9.2 11.0 15.6 | 3.4 6.7 9.8 12.4 17.7 | 5.1 9.9 14.2 20.7 | 8.4 16.0 25.2 | 45.6",
    ),
}
"""By type and radius, under the same two loads: for each count, from an end to the middle.

Table 3 has its counts one row low, and table 4 its first row for 8 diaphragms one column to the right.
"""

CORRECTED = {(1, 50, 6, 145.3): 144.6, (1, 100, 8, 7.8): 7.9}
"""The misprints, by type, radius, diaphragms and printed value. Both are under the point load."""


def corrected(kind, radius, count, printed):
    return [CORRECTED.get((kind, radius, count, float(x)), float(x)) for x in printed]


def stress_per_torque(results):
    return results["diaphragm_stress"] / max(results["design_torque"], *np.abs(results["beam_torques"]))


@pytest.mark.parametrize("count", [12, 6])
@pytest.mark.parametrize(("kind", "radius"), TABLE_1)
def test_the_warping_stresses(kind, radius, count):
    results = box(count, radius=radius, **TYPES[kind])
    scale = results["section_modulus"] / SECTION_MODULI[kind] / KGF_PER_CM2
    found = [scale * results[f"warping_stress_{load}"] for load in ("uniform", "point")]
    assert found == approx(corrected(kind, radius, count, TABLE_1[kind, radius][count]), abs=0.2)


@pytest.mark.parametrize("count", COUNTS)
@pytest.mark.parametrize(("kind", "radius"), TABLES_2_TO_7)
def test_the_diaphragm_stresses(kind, radius, count):
    results = box(count, radius=radius, **TYPES[kind])
    uniform, point = (np.array(results[f"torque_{part}"][: count // 2]) for part in ("uniform", "curvature"))
    # The book designs for the whole eccentric torque. The tables share it between the two central diaphragms.
    point[-1] += (results["design_torque"] - uniform[-1] - point[-1]) / 2
    for torques, row in zip((uniform, point), TABLES_2_TO_7[kind, radius], strict=True):
        printed = corrected(kind, radius, count, row.split("|")[COUNTS.index(count)].split())
        assert torques * stress_per_torque(results) / KGF_PER_CM2 == approx(printed, abs=0.06)
