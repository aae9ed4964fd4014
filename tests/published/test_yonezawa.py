"""Yonezawa (1952), tables 1 to 4. Sizes are in tenths of the overhang: u across it, v and d along the edge.

The printed shears are 4/π of the plate's, and the widths π/4. The figures are lost, so the set-up is inferred.
"""

from math import pi

from pytest import approx
from study_examples import OVERHANG, slab, two_wheels

# One wheel, V·a/P and e/a: rows v, columns u.
TABLE_1 = """
    10.733 7.652 6.201 5.249 4.571 4.074 3.691 3.387 3.139 2.935
    5.857 4.950 4.420 3.887 3.472 3.155 2.907 2.697 2.522 2.379
    4.134 3.756 3.408 3.094 2.824 2.609 2.428 2.278 2.152 2.044
    3.177 2.957 2.795 2.588 2.401 2.247 2.113 1.999 1.901 1.817
    2.582 2.454 2.339 2.212 2.084 1.973 1.873 1.785 1.709 1.642
    2.167 2.076 1.999 1.924 1.834 1.754 1.679 1.611 1.552 1.498
    1.866 1.793 1.751 1.698 1.633 1.576 1.520 1.469 1.420 1.378
    1.639 1.582 1.554 1.519 1.473 1.430 1.382 1.347 1.310 1.276
    1.461 1.419 1.401 1.376 1.341 1.310 1.277 1.245 1.216 1.189
    1.319 1.283 1.269 1.253 1.221 1.191 1.168 1.145 1.123 1.102
    """
TABLE_3 = """
    0.093 0.130 0.161 0.191 0.219 0.246 0.271 0.295 0.319 0.341
    0.170 0.202 0.226 0.258 0.288 0.317 0.345 0.371 0.397 0.420
    0.242 0.266 0.294 0.324 0.354 0.383 0.412 0.439 0.465 0.489
    0.315 0.338 0.358 0.386 0.416 0.446 0.474 0.500 0.526 0.551
    0.387 0.408 0.427 0.452 0.480 0.507 0.534 0.560 0.585 0.609
    0.462 0.481 0.500 0.520 0.545 0.570 0.595 0.621 0.644 0.668
    0.536 0.558 0.571 0.589 0.612 0.635 0.658 0.682 0.705 0.726
    0.609 0.632 0.643 0.658 0.679 0.699 0.723 0.743 0.763 0.784
    0.684 0.705 0.714 0.727 0.746 0.763 0.783 0.803 0.822 0.841
    0.758 0.779 0.788 0.798 0.819 0.840 0.856 0.873 0.891 0.907
    """

# Two wheels, by d: rows u, columns v. Table 2's row d = 4, u = 4 is lost.
TABLE_2 = {
    4: """
        10.784 5.908 4.185 3.228
        7.754 5.055 3.843 3.047
        6.345 4.573 3.560 2.945
        """,
    6: """
        10.759 5.876 4.155 3.206 2.618 2.213
        7.671 4.966 3.773 2.987 2.498 2.165
        6.230 4.454 3.443 2.836 2.391 2.105
        5.309 3.947 3.156 2.651 2.293 2.004
        4.660 3.560 2.890 2.496 2.195 1.948
        4.189 3.272 2.730 2.371 2.110 1.901
        """,
    8: """
        10.746 5.870 4.142 3.193 2.610 2.203 1.915 1.699
        7.665 4.963 3.766 2.972 2.476 2.130 1.826 1.621
        6.217 4.440 3.425 2.815 2.364 2.027 1.871 1.595
        5.275 3.915 3.122 2.617 2.245 1.957 1.732 1.567
        4.609 3.513 2.865 2.442 2.125 1.878 1.683 1.537
        4.123 3.207 2.662 2.299 2.027 1.813 1.642 1.514
        3.755 2.967 2.496 2.181 1.944 1.738 1.600 1.485
        3.464 2.772 2.357 2.082 1.872 1.702 1.565 1.458
        """,
}
TABLE_4 = {
    4: """
        0.093 0.169 0.239 0.310
        0.129 0.198 0.260 0.328
        0.158 0.219 0.281 0.340
        0.184 0.245 0.303 0.355
        """,
    6: """
        0.093 0.170 0.241 0.312 0.382 0.452
        0.130 0.201 0.265 0.335 0.400 0.462
        0.161 0.225 0.290 0.353 0.413 0.475
        0.188 0.253 0.317 0.377 0.436 0.499
        0.215 0.281 0.346 0.401 0.456 0.513
        0.239 0.306 0.366 0.422 0.474 0.526
        """,
    8: """
        0.093 0.170 0.241 0.313 0.383 0.454 0.522 0.589
        0.130 0.201 0.266 0.336 0.404 0.476 0.548 0.617
        0.161 0.225 0.292 0.355 0.423 0.493 0.561 0.627
        0.190 0.255 0.320 0.382 0.445 0.511 0.577 0.638
        0.217 0.285 0.349 0.410 0.471 0.532 0.584 0.651
        0.243 0.312 0.376 0.435 0.493 0.552 0.609 0.661
        0.266 0.337 0.401 0.459 0.514 0.575 0.625 0.673
        0.289 0.361 0.424 0.480 0.534 0.588 0.639 0.686
        """,
}

# Misprints by (d, u, v), with the value that the companion table implies.
TABLE_2_CORRECTED = {(8, 3, 7): 1.783}
TABLE_4_CORRECTED = {(6, 3, 5): 0.418, (8, 2, 6): 0.469, (8, 5, 7): 0.594}


def entries(table):
    rows = enumerate(table.strip().splitlines(), 1)
    return {(row, column): float(x) for row, line in rows for column, x in enumerate(line.split(), 1)}


def two_wheel_entries(tables):
    return {(d, u, v): x for d, table in tables.items() for (u, v), x in entries(table).items()}


def one_wheel_tolerance(u):
    """As a share of the plate's value. The paper's figures stray most for a narrow patch."""
    return 0.01 if u >= 3 else 0.044


def test_table_1():
    for (v, u), printed in entries(TABLE_1).items():
        assert printed == approx(4 / pi * slab(u, v)["shear_coefficient"], rel=one_wheel_tolerance(u)), (u, v)


def test_the_books_own_table_against_table_1():
    sizes, printed = (1, 3, 5, 7, 10), entries(TABLE_1)
    for v, row in zip(sizes, slab(5, 5)["table_shear"], strict=True):
        for u, found in zip(sizes, row, strict=True):
            assert printed[v, u] == approx(4 / pi * found, rel=one_wheel_tolerance(u)), (u, v)


def test_table_2():
    printed = two_wheel_entries(TABLE_2) | TABLE_2_CORRECTED
    errors = [abs(shear / two_wheels(*place) - 1) for place, shear in printed.items()]
    assert len(errors) == 112
    assert round(max(errors), 3) <= 0.067  # 6.747%
    assert sum(error <= 0.02 for error in errors) >= 92


def test_table_3():
    """It is the reciprocal of table 1 within 0.0013."""
    for (v, u), printed in entries(TABLE_3).items():
        found = slab(u, v)["paper_width"] / OVERHANG
        assert found == approx(printed, abs=one_wheel_tolerance(u) * found + 0.0013), (u, v)


def test_table_4():
    """It is the reciprocal of table 2 within 0.0015."""
    for place, printed in (two_wheel_entries(TABLE_4) | TABLE_4_CORRECTED).items():
        found = 1 / two_wheels(*place)
        assert found == approx(printed, abs=0.067 * found + 0.0015), place
