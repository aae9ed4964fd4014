from math import sqrt

import pytest
from pytest import approx

from xlgen.solvers.cracked_section import BarLayer, CrackedSection
from xlgen.solvers.polygons import rectangle, section_properties


def test_hollow_rectangle_away_from_the_origin():
    box = section_properties([rectangle(10, 14, 20, 26), rectangle(11, 13, 21, 25)[::-1]])
    assert (box.area, box.width, box.depth) == approx((16, 4, 6))
    assert box.inertia_x == approx((4 * 6**3 - 2 * 4**3) / 12)
    assert box.inertia_y == approx((6 * 4**3 - 4 * 2**3) / 12)
    assert (box.modulus_x, box.modulus_y) == approx((box.inertia_x / 3, box.inertia_y / 2))


def test_triangle_takes_its_modulus_at_the_apex():
    triangle = section_properties([[(0, 0), (4, 0), (0, 6)]])
    assert triangle.modulus_x == approx(4 * 6**2 / 24)
    assert triangle.product_of_inertia == approx(-(4**2) * 6**2 / 72)


def test_least_radius_of_a_tilted_rectangle():
    assert section_properties([[(0, 0), (8, 6), (5, 10), (-3, 4)]]).least_radius == approx(5 / sqrt(12))


def test_singly_reinforced_section():
    width, depth, area, ratio, moment = 100, 12, 16, 15, 2e5
    np = ratio * area / (width * depth)
    k = sqrt(2 * np + np**2) - np
    j = 1 - k / 3
    stresses = CrackedSection(width, [BarLayer(depth, area)], ratio).stresses(moment)
    assert stresses.concrete == approx(2 * moment / (k * j * width * depth**2), rel=1e-13)
    assert stresses.bars == approx([moment / (area * j * depth)], rel=1e-13)


@pytest.mark.parametrize("cover", [3, 8], ids=["upper bars compressed", "upper bars in tension"])
def test_doubly_reinforced_section_is_in_equilibrium(cover):
    section = CrackedSection(100, [BarLayer(12, 16), BarLayer(cover, 8)], 15)
    axis, (concrete, (lower, upper)) = section.neutral_axis(), section.stresses(2e5)
    assert 16 * lower + 8 * upper == approx(100 * axis * concrete / 2, rel=1e-13)
    assert 16 * lower * (12 - axis / 3) + 8 * upper * (cover - axis / 3) == approx(2e5, rel=1e-13)
