"""Shimada and others, ExcelSoft §1.5.3: a truss bridge's floor under S31 and H14, with its old and its thicker slab.

The text gives changes of stress in whole per cents, and neither the slab's span and bars nor any steel section.
"""

import pytest
from pytest import approx

import xlgen


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    """S31, H14, and the same two with the thicker slab."""
    thicker = tmp_path_factory.mktemp("cases") / "thicker-slab.toml"
    thicker.write_text("slab_thickness = 200\npavement_thickness = 0\ncurb_height = 0.2\n")
    return xlgen.compare_books("TRWA5S31", ["H14", str(thicker), f"H14+{thicker}"], output=None).cases


def test_the_changes_of_the_slab_stress(cases):
    """The slab's span is assumed, hence the tolerance of 5 points."""
    first, second, third, fourth = (case.checks["slab_span_concrete"].demand_si for case in cases)
    changes = [second / first - 1, third / first - 1, fourth / second - 1, fourth / first - 1]
    assert changes == approx([0.28, -0.45, -0.45, -0.30], abs=0.05)


@pytest.mark.parametrize(
    ("member", "published", "excess"),
    [("outer_stringer", 0.23, 0.05), ("inner_stringer", 0.23, 0.09), ("floor_beam", 0.07, 0.06)],
)
def test_the_stated_differences_of_the_steel_floor(cases, member, published, excess):
    """These miss: from S31 to H14 the book's stresses rise by more than the published ones.

    The test holds each difference to what docs/comparing.md states and discusses.
    """
    old, new = (case.checks[f"{member}_bending"].demand_si for case in cases[:2])
    assert new / old - 1 - published == approx(excess, abs=0.005)
