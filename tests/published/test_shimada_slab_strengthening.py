"""Shimada and others, ExcelSoft §1.5.3: the slab's concrete stress in four cases.

The text gives whole per cents and neither the slab's span nor its bars, hence the tolerance of 5 points.
"""

import pytest

import xlgen


def test_the_changes_of_the_slab_stress(tmp_path):
    thicker = tmp_path / "thicker-slab.toml"
    thicker.write_text("slab_thickness = 200\npavement_thickness = 0\ncurb_height = 0.2\n")
    cases = xlgen.compare_books("TRWA5S31", ["H14", str(thicker), f"H14+{thicker}"], output=None).cases
    first, second, third, fourth = (case.checks["slab_span_concrete"].demand_si for case in cases)
    changes = [second / first - 1, third / first - 1, fourth / second - 1, fourth / first - 1]
    assert changes == pytest.approx([0.28, -0.45, -0.45, -0.30], abs=0.05)
