"""A design example of a 33 m composite bridge of four girders, under the 2017 specifications.

The figures are from nine re-typed pages of it: GirderGenTest/TestData/Test.pdf in the repository
Malme3DModel/GirderGenBrpyServer. They do not give the cross beam, so the live load on each girder is not compared.
"""

import pytest
from pytest import approx
from worked_examples import Calculation

SPAN = 33
BRIDGE = {
    "span": SPAN,
    "girder_spacing": 2.55,
    "roadway_width": 8.5,
    "curb_width": 0.6,
    "curb_height": 0.325,  # which gives the stated 4.78 kN/m
    "railing_weight": 0.50 + 0.60 / 2,  # a book has no input for the services, and only their total counts here
    "slab_thickness": 220,
    "pavement_thickness": 75,
    "haunch_height": 60,
    "assumed_steel": 4 * 4.41 / 8.5,
    "formwork_load": 1.0,
    "edge_girder_top_width": 310,
    "inner_girder_top_width": 310,
    "edge_end_web_height": 1676,
    "edge_end_web_thickness": 9,
    "inner_end_web_height": 1678,
    "inner_end_web_thickness": 9,
}
HAUNCHES = {"wh[edge_girder]": 1.23, "wh[inner_girder]": 1.75}
"""In kN/m, as stated. The source's haunches are of two heights, and a book's are of one."""


@pytest.fixture(scope="module")
def steps():
    return Calculation("SGCP4H14", BRIDGE, HAUNCHES)


def test_the_impact_factor(steps):
    assert steps["forces/live_load_on_a_strip/i"] == approx(0.241, abs=5e-4)


def test_the_dead_load_of_the_whole_bridge(steps):
    """The four girders' moments and reactions, before and after composite action. The source rounds each load."""
    assert steps["dead_load"] * SPAN**2 / 8 == approx(11_650 + 2154, rel=1e-3)
    assert steps["dead_load"] * SPAN / 2 == approx(1412 + 262, rel=1e-3)


@pytest.mark.parametrize(("girder", "printed", "difference"), [("edge", 3008, -0.020), ("inner", 2817, +0.085)])
def test_the_stated_difference_of_the_moment_before_composite_action(steps, girder, printed, difference):
    """These two miss. A book shares the wet slab by the lever rule, and takes no relief from the overhang.

    The source's four moments add up to the statical total, and the book's to 3% more.
    """
    moment = steps[f"{girder}_girder_midspan/lateral_buckling_while_the_slab_is_cast/Me"]
    assert moment / printed - 1 == approx(difference, abs=5e-4)


def test_the_effective_widths(steps):
    """Their sum agrees. Each is 25 mm off, since the source halves the clear slab between haunches of two heights."""
    edge, inner = (1000 * steps[f"{girder}_girder_effective_width"] for girder in ("edge", "inner"))
    assert edge + inner == approx(2275 + 2576, abs=1.001)
    assert (edge - 2275, inner - 2576) == approx((25, -26), abs=0.5)


@pytest.mark.parametrize(
    ("girder", "before", "after", "live", "stress"), [("edge", 361, 90, 386, 63), ("inner", 345, 41, 459, 65)]
)
def test_the_shear_stress_at_the_support(girder, before, after, live, stress):
    """Under the printed reactions, times 1.05 for dead load and 1.25 for live load."""
    parts = {"S1": 1.05 * before, "S2": 1.05 * after, "Sl": 1.25 * live}
    given = {f"{girder}_girder_shear/{symbol}[support]": force for symbol, force in parts.items()}
    assert Calculation("SGCP4H14", BRIDGE, given)[f"{girder}_bearing_shear_demand"] == approx(stress, abs=0.5)
