"""The design calculation of 旭高架橋 Aランプ (Aichi, under the 2017 specifications), a continuous composite girder.

The figures are from a machine-made extract of it, in the repository ollejanaitte/spacer-clone, and the section numbers
are the calculation's. Only the steps that it shares with the H14 books are tested. Each tolerance is half of the last
printed digit, unless the test gives a reason for more.
"""

import pytest
from pytest import approx
from worked_examples import Calculation

import xlgen

STEEL, COMPOSITE = "SGNC4H14", "SGCP4H14"


def section(top, web, bottom):
    """The edge girder's plates at midspan, in mm."""
    names = ("top_width", "top_thickness", "web_height", "web_thickness", "bottom_width", "bottom_thickness")
    return {f"edge_girder_{name}": size for name, size in zip(names, (*top, *web, *bottom), strict=True)}


FIRST = section((620, 22), (2537, 14), (680, 21))
SAGGING = section((620, 27), (2652, 14), (680, 21))
HOGGING = section((620, 27), (2643, 14), (680, 30))


@pytest.mark.parametrize(("plates", "inertia"), [(FIRST, 6_473_032), (SAGGING, 7_714_024), (HOGGING, 8_748_717)])
def test_the_inertia_of_an_i_section(plates, inertia):
    """§3.2. The source leaves out the flanges' inertia about their own axes, which is under 0.01%."""
    assert Calculation(STEEL, plates)["edge_girder_inertia"] == approx(inertia, rel=1e-4)


def test_the_area_and_the_centroid_of_an_i_section():
    """§3.2."""
    steps = Calculation(STEEL, FIRST)
    assert steps["As[edge_span]"] == approx(634.38, abs=0.005)
    assert steps["yu[edge_span]"] == approx(130.33, abs=0.005)


@pytest.mark.parametrize(
    ("plates", "moment", "top", "bottom"), [(SAGGING, 6673.7, 113, 121), (HOGGING, 9070.3, 147, 133)]
)
def test_the_flange_stresses(plates, moment, top, bottom):
    """§3.2, as magnitudes."""
    given = {"edge_girder_moment/Md[midspan]": moment, "edge_girder_moment/Ml[midspan]": 0}
    steps = Calculation(STEEL, plates, given)
    assert steps["edge_girder_top_flange_demand"] == approx(top, abs=0.5)
    assert steps["edge_girder_bottom_flange_demand"] == approx(bottom, abs=0.5)


def test_the_factor_k_of_lateral_buckling():
    """§4.2. It depends on the areas of the web and the compressed flange alone."""
    steps = Calculation(STEEL, FIRST)
    assert steps["edge_girder_midspan/lateral_buckling_while_the_slab_is_cast/K"] == approx(2.074, abs=5e-4)


def composite(width):
    """A slab 230 mm thick. Its underside is 220 mm above the steel, and its centroid therefore 33.5 cm."""
    given = {"edge_girder_effective_width": width, "zu[edge_span]": 33.5}
    return Calculation(COMPOSITE, FIRST | {"slab_thickness": 230}, given)


@pytest.fixture(scope="module")
def effective():
    return composite(3.993)


@pytest.fixture(scope="module")
def whole():
    """The source restrains the slab's whole width, where a book restrains the effective width."""
    return composite(4.005)


@pytest.mark.parametrize(
    ("mark", "area", "inertia", "below_steel_top"),
    [("", 1946.50, 18_008_524, 19.89), ("2", 1071.75, 13_440_812, 63.47)],
)
def test_the_composite_section(effective, mark, area, inertia, below_steel_top):
    """§4.2, for n = 7 and n = 21. The width is printed to 1 mm, and half of that moves the results by these amounts."""
    assert effective[f"Av{mark}[edge_span]"] == approx(area, rel=1e-4)
    assert effective[f"Iv{mark}[edge_span]"] == approx(inertia, rel=1e-4)
    assert effective[f"dc{mark}[edge_span]"] - 33.5 == approx(below_steel_top, abs=0.01)


def test_the_restraint_of_a_difference_of_temperature(effective, whole):
    """§4.2. The moment's arm carries the rounding of the effective width."""
    force = whole["edge_girder_midspan/stresses/PT"]
    assert force == approx(3158.2, abs=0.05)
    assert force * effective["dc[edge_span]"] / 100 == approx(1686.3, rel=1e-4)


def test_the_restraint_of_shrinkage(effective, whole):
    """§4.2. The printed figures include the load factor of 1.05, which H14 does not have."""
    force = 1.05 * whole["edge_girder_midspan/stresses/P2"]
    assert force == approx(1842.3, abs=0.05)
    assert force * effective["dc2[edge_span]"] / 100 == approx(1786.5, rel=1e-4)


def test_the_shear_stress_in_the_web():
    """§4.2, under the three parts of its factored shear."""
    plates = {"edge_end_web_height": 2537, "edge_end_web_thickness": 14}
    parts = {"S1": 663.1, "S2": 281.6, "Sl": 922.1}
    given = {f"edge_girder_shear/{symbol}[support]": force for symbol, force in parts.items()}
    assert Calculation(COMPOSITE, plates, given)["edge_bearing_shear_demand"] == approx(53, abs=0.5)


@pytest.mark.parametrize(("span", "impact"), [(40.156, 0.222), (45.584, 0.209), (51.013, 0.198)])
def test_the_impact_factor(span, impact):
    """§3.1."""
    assert Calculation(STEEL, {"span": span})["forces/live_load_on_a_strip/i"] == approx(impact, abs=5e-4)


def test_the_wind_load():
    """§3.3, with the source's factor of 1.30 for a parallel bridge.

    The bridge is 8.010 m wide and 8.110 m deep, and the source takes B/D as 1. A book takes the true ratio, and gives
    0.07% more.
    """

    def load(width):
        deck = {"roadway_width": width - 0.8, "curb_width": 0.4}
        return 1.30 * Calculation(STEEL, deck, {"lateral_loads/Dw": 8.110})["wind_load"]

    assert load(8.110) == approx(40.06, abs=0.005)
    assert load(8.010) / 40.06 - 1 == approx(0.0007, abs=1e-4)


def test_the_wheel_moment_of_the_cantilever_slab():
    """Chapter 2. The deck is made as wide as puts the wheel 1.004 m from the cantilever's root."""
    deck = {"roadway_width": 9.858, "girder_spacing": 2.4, "edge_girder_top_width": 300, "edge_end_top_width": 300}
    steps = Calculation(STEEL, deck)
    assert steps["moment_in_the_cantilever/lw"] == approx(1.004)
    assert steps["moment_in_the_cantilever/Mw"] == approx(64.56, abs=0.005)


def test_the_moments_of_the_simple_slab_as_formulas():
    """Chapter 2. Its span of 4.512 m has the increase K = 1.145, by a rule for long spans that the books lack."""

    def slab(pavement):
        inputs = {"girder_spacing": 4.512, "pavement_thickness": pavement}
        return Calculation("SGNC2H14", inputs, {"moments_in_the_simple_slab/kα": 1.145})

    paved, bare = slab(80), slab(0)
    assert paved["moments_in_the_simple_slab/ML"] == approx(70.01, abs=0.005)
    assert paved["moment_on_the_distribution_bars/My1"] == approx(49.12, abs=0.005)
    assert paved["moments_in_the_simple_slab/Md"] - bare["moments_in_the_simple_slab/Md"] == approx(4.58, abs=0.005)


def test_a_book_refuses_that_slab_s_span():
    with pytest.raises(xlgen.InputError, match="girder_spacing"):
        xlgen.calculate("SGNC2H14", {"girder_spacing": 4.512})
