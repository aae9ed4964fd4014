"""Each edition's rules against a hand calculation, and the meaning of the live-load factor."""

from math import sqrt

import pytest

import xlgen

BRIDGE = {"span": 48, "truss_height": 7, "rise": 1, "slab_thickness": 150}


def test_h14_patch_on_the_lines_of_the_example():
    """The areas under a 10 m patch come from a stiffness-method solution."""
    results = xlgen.calculate("TRWA5H14", BRIDGE)
    width = (5.5 * 3.95 + 0.5 * 0.5 * 0.95) / 7.4
    live = [most - dead for most, dead in zip(results["member_force_max"], results["member_force_dead"], strict=True)]
    assert live[3] == pytest.approx(width * (10 * 10.3742 + 3.5 * 29.7290) * (1 + 20 / 98), rel=1e-5)  # L2-L4
    assert live[7] == pytest.approx(width * (12 * 2.02600 + 3.5 * 2.13339) * (1 + 20 / 86), rel=1e-5)  # L2-U3


@pytest.mark.parametrize(("load", "wheel", "factor"), [("B", 100, 9.6 / 32 + 7 / 8), ("A", 80, 1)])
def test_h14_slab_and_floor(load, wheel, factor):
    results = xlgen.calculate("TRWA5H14", BRIDGE | {"bridge_class": load})
    dead = (24.5 * 0.15 + 22.5 * 0.05) * 1.8**2 / 10
    assert results["slab_span_moment"] == pytest.approx(dead + 0.8 * (0.12 * 1.8 + 0.07) * wheel)
    assert results["slab_min_thickness_demand"] == pytest.approx(1.1 * (30 * 1.8 + 110))
    live = results["inner_stringer_moment"] - results["inner_stringer_dead_load"] * 9.6**2 / 8
    assert live == pytest.approx((1 + 0.85 / 1.8) * 100 * 9.6 / 4 * factor * (1 + 20 / 59.6))


@pytest.mark.parametrize(("roadway", "by_factor"), [(6, 5.94), (7, 6.79), (9, 8.37)])
def test_the_second_width_rule_of_s31(roadway, by_factor):
    inputs = {"roadway_width": roadway, "stringer_spacing": 2, "width_rule": 2}
    assert 2 * xlgen.calculate("TRWA5S31", inputs)["loaded_width"] == pytest.approx(by_factor)


def test_t15_reaction_under_two_trucks_in_a_crowd():
    results = xlgen.calculate("TRWA5T15", BRIDGE | {"bridge_class": 2})
    crowd, lines, impact = 100 / 218, 2 * (1 + 2 * 0.3 / 7.4), 1 + 20 / 108
    facing_in = (3 + 1 * 45 / 48) * impact - crowd * 1.35 * (3.75 - 3.75**2 / 96)
    facing_out = 3 * impact - crowd * 1.35 * (0.75 - 0.75**2 / 96)
    assert results["reaction_live"] == pytest.approx(crowd * 3 * 24 + lines * max(facing_in, facing_out))


def test_a_riveted_member_by_its_rectangles():
    sizes = {"shape": "II", "flange_width": 500, "web_height": 400, "web_thickness": 12, "angle_leg": 100}
    sizes |= {"angle_thickness": 10, "web_holes": 3, "angle_holes": 1}
    results = xlgen.calculate("TRWV2S31", {f"lower_{key}_1": value for key, value in sizes.items()})
    area = 2 * 40 * 1.2 + 4 * 19
    inertia = 2 * 1.2 * 40**3 / 12 + 2 * (10 * 40**3 - 9 * 38**3 - 1 * 20**3) / 12
    assert results["member_area"][1] == pytest.approx(area)
    assert results["member_net_area"][1] == pytest.approx(area - 2.5 * (6 * 1.2 + 4 * 1.0))
    assert results["member_radius"][1] == pytest.approx(sqrt(inertia / area))


def test_tanakas_formulas():
    assert xlgen.calculate("TRWA5S31")["tanaka_weight"] == pytest.approx((4.08 * 48 + 153.9) * 6 * 48 / 1000)
    parallel = xlgen.calculate("TRPS4H14", {"footway_width": 0.5})
    assert parallel["tanaka_truss_weight"] == pytest.approx((3.73 * 48 + 28.7) * 7 * 48 * 9.80665 / 1000)


def test_a_hanger_takes_no_less_than_its_floor_beam_gives():
    wide = {"roadway_width": 11.5, "stringer_count": 6, "stringer_spacing": 2.2}
    results = xlgen.calculate("TRPS4H14", wide)
    wheels, room = 8 * 100 * (12.9 / 32 + 7 / 8) * (1 + 20 / 62.9), 5.5 - (3 * 2.75 + 1.75) / 2
    assert results["member_force_max"][11] - results["member_force_dead"][11] == pytest.approx(
        wheels * (0.5 + room / 12.9)
    )


def test_the_live_load_factor_brings_each_check_to_its_limit():
    results = xlgen.calculate("TRWA5S31")
    loads = {"rear_wheel": 8, "front_wheel": 2, "line_load": 5, "uniform_load": 0.35}
    for check in "slab_span_bars", "floor_beam_bending", "diagonal_5_compression", "lower_2_lateral":
        factor = results[f"{check}_live_load_factor"]
        scaled = xlgen.calculate("TRWA5S31", {key: value * factor for key, value in loads.items()})
        assert scaled[f"{check}_ratio"] == pytest.approx(1)
    assert results["live_load_factor"] == min(f for f in results["check_live_load_factors"] if f is not None)


def test_the_factor_is_blank_without_live_load_and_zero_where_dead_load_fails():
    results = xlgen.calculate("TRWA5S31", {"lower_corrosion_3": 7})
    assert results["strut_compression_live_load_factor"] is None
    assert results["lower_3_lateral_unloaded_live_load_factor"] is None
    assert (results["lower_3_tension_live_load_factor"], results["live_load_factor"]) == (0, 0)
