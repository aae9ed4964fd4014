"""FORUM8's sample calculation Kui_8, under the 2012 specifications: two sections of a footing 2.5 m thick.

The figures are as quoted in the repository qua2psy10-web/claude-work-piles. The concrete is of 24 N/mm², the bars are
SD345, and n = 15. A book works per metre of width, so the steel and the forces are divided by the section's width.
"""

from typing import NamedTuple

import pytest
from pytest import approx
from worked_examples import Calculation

THICKNESS = 2500


class Section(NamedTuple):
    """In mm, kN·m and N/mm²."""

    width: float
    depth: float
    bars: float
    moment: float
    axis: float
    concrete_stress: float
    bar_stress: float
    ultimate_moment: float

    @property
    def metres(self):
        return self.width / 1000

    @property
    def bars_per_metre(self):
        """In cm²."""
        return self.bars / 100 / self.metres


SECTIONS = [
    Section(12000, 2300, 47629.8, 12963.75, 467.2, 2.16, 126.93, 37228.61),
    Section(8780, 2390, 18241.2, 4463.27, 356.1, 1.26, 107.72, 14927.40),
]


def toe(depth, given, **inputs):
    footing = {"footing_thickness": THICKNESS / 1000, "bar_cover": THICKNESS - depth}
    return Calculation("SUBSTATH14", footing | inputs, given)


def strip(section):
    """Of a slab bridge. No slab is this deep, so the depth and the steel are given as steps."""
    given = {
        "bars_and_allowable_stresses/d": section.depth / 10,
        "bars_and_allowable_stresses/As0": section.bars_per_metre,
        "strip_of_1_m_stresses/M[midspan]": section.moment / section.metres,
    }
    return Calculation("RCBANH14", {"concrete_strength": 24, "bar_yield": 345}, given)


def assert_as_printed(section, axis, concrete_stress, bar_stress):
    """The axis and the bars' stress are within one unit of the last digit, and the concrete's within half of one."""
    assert axis == approx(section.axis, abs=0.1)
    assert concrete_stress == approx(section.concrete_stress, abs=0.005)
    assert bar_stress == approx(section.bar_stress, abs=0.01)


@pytest.mark.parametrize("section", SECTIONS)
def test_the_stresses_by_the_formulas_of_a_footing(section):
    given = {"toe_design_forces/M[normal_greatest]": 1e6 * section.moment / section.metres}
    steps = toe(section.depth, given, toe_bars=section.bars_per_metre)
    axis = steps["members/toe/k"] * section.depth
    assert_as_printed(section, axis, steps["toe_normal_concrete_demand"], steps["toe_normal_bars_demand"])


@pytest.mark.parametrize("section", SECTIONS)
def test_the_stresses_by_the_formulas_of_a_slab_bridge(section):
    steps = strip(section)
    axis = 10 * steps["strip_of_1_m_cracked_sections/xn[midspan]"]
    assert_as_printed(section, axis, steps["strip_mid_concrete_demand"], steps["strip_mid_bars_demand"])


@pytest.mark.parametrize("section", SECTIONS)
def test_the_ultimate_moment(section):
    """The book's rectangular stress block gives 0.04% and 0.02% more than is printed."""
    assert strip(section)["strip_mid_ultimate_limit"] * section.metres == approx(section.ultimate_moment, rel=4e-4)


@pytest.mark.parametrize(("depth", "shear", "stress"), [(2300, 9132.81, 0.276), (2390, 1833.66, 0.053)])
def test_the_mean_shear_stress(depth, shear, stress):
    """On a width of 14.4 m."""
    steps = toe(depth, {"toe_design_forces/S[normal_greatest]": 1e3 * shear / 14.4})
    assert steps["toe_normal_shear_demand"] == approx(stress, abs=5e-4)
