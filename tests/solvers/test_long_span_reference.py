"""The suspension and arch references against hand calculations."""

import tomllib
from math import asinh, hypot, pi, sqrt
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from xlgen_layouts.arch.reference import solve as solve_arch
from xlgen_layouts.suspension.reference import solve as solve_suspension

S31, EDITIONS, LONG = (
    tomllib.loads(Path(__file__).with_name(f"{name}_inputs.toml").read_text(encoding="utf-8"))
    for name in ("truss", "edition", "long_span")
)
SECTION = ("shape", "flange_width", "flange_thickness", "web_height", "web_thickness")
ARCHES = ("ARC2T", "ARC2D", "ARCTD", "ARCLG", "ARCLS", "ARCDG", "ARCDS", "ARCFX", "ARCBL")


def exactly(value):
    return approx(value, rel=1e-9, abs=1e-9)


def inputs(family, edition):
    given = S31 | EDITIONS.get(edition, {}) | LONG["common"] | LONG[family] | {"measured_frequency": None}
    plain = {"steel": "SM400" if edition == "H14" else "SS41", "flange_holes": 0, "web_holes": 0, "corrosion": 0}
    for member, plates in LONG["sections"].items():
        given |= {
            f"{member}_{name}": value for name, value in (dict(zip(SECTION, plates, strict=True)) | plain).items()
        }
    return given


def suspension(count=4, edition="S31", **changes):
    given = inputs("suspension", edition) | changes
    unused = ("stringer_count", "seismic", *(("inner_stringer",) if count == 2 else ()))
    return solve_suspension("SUSP", count, edition, {k: v for k, v in given.items() if not k.startswith(unused)})


def arch(kind, edition="S31", **changes):
    return solve_arch(kind, None, edition, inputs("arch", edition) | changes)


def test_suspension_properties():
    results = suspension().results
    arc = 100 * (sqrt(1.16) + asinh(0.4) / 0.4)
    cubed = 200 * (5.32 * sqrt(1.16) / 8 + 3 * asinh(0.4) / 3.2) + 100 * 1.25**1.5
    assert results["cable_length"] == exactly(arc + 2 * hypot(50, 25))
    assert results["cable_flexibility"] * 1.6e7 * 0.0256 == exactly(cubed)
    assert results["girder_stiffness"] == exactly(2.1e7 * 0.01 * 2.5**2)
    assert results["shear_stiffness"] == exactly(2 * 2.1e7 * 0.0045 * 2.5**2 * 2 / hypot(2, 2.5) ** 3)
    assert results["dead_tension"] == exactly(results["dead_load"] * 250)
    assert results["tower_load"] == exactly(results["greatest_thrust"] * 0.9)
    exposed = 1.5 * (2 * 0.27 + 0.17 * hypot(2, 2.5) / 2) + 0.45 + 0.64
    assert results["wind_loads"] == exactly([0.15 * (exposed + 1.5), 0.3 * exposed])
    assert results["modes_antisymmetric"][1] == exactly(np.sin(np.arange(13) * pi / 6))


def test_suspension_shear_lines_jump_by_the_girders_share():
    results = suspension().results
    share = 1 / (1 + results["dead_tension"] / results["shear_stiffness"])
    assert results["il_shear"][0][0] == exactly(share)
    assert results["il_shear"][8][24] == exactly(share / 2)
    assert results["live_shear_min"][8] == exactly(-results["live_shear_max"][8])


def test_two_stringers_have_no_inner_one():
    solution = suspension(count=2, stringer_spacing=4)
    assert not [key for key in (*solution.results, *solution.checks) if key.startswith(("inner", "slab_support"))]


def test_a_patch_blunts_a_sharp_line():
    results = arch("ARC2T", "H14").results
    line = np.array(results["il_moment"][4])
    peak, area = line.max(), line[line > 0].sum() * 80 / 48
    heavy = results["plane_point_load"] * peak * (1 - 10 * peak / (4 * area))
    assert results["live_moment_max"][3] == exactly(heavy + results["plane_uniform_load"] * area)
    assert results["plane_shear_load"] == exactly(1.2 * results["plane_point_load"])


def test_a_full_adjustment_makes_the_arch_funicular():
    results = arch("ARCTD", adjusted_share=1).results
    thrust = results["dead_load"] / 2 * 80**2 / (8 * 13)
    assert results["dead_thrust"] + results["adjustment_thrust"] == exactly(thrust)
    assert results["dead_moments"] == [0] * 9
    assert results["dead_axials"][0] == exactly(thrust * hypot(1, 0.65))
    assert results["adjustment_span"] == exactly(1000 * thrust * 80 / 2.1e7 * (1 / 0.052 + 1 / 0.028))


def test_the_reactions_of_an_arch_carry_its_load():
    hinged, balanced, given = arch("ARC2T").results, arch("ARCBL").results, LONG["arch"]
    assert hinged["reaction_dead"] == exactly(hinged["dead_load"] / 2 * given["span"] / 2)
    assert hinged["reaction_live"] == exactly(
        hinged["plane_shear_load"] + hinged["plane_uniform_load"] * given["span"] / 2
    )
    lines = np.array(balanced["il_reaction"])
    assert (lines + lines[:, ::-1]).sum(axis=0) == exactly(np.ones(lines.shape[1]))


def test_the_upper_laterals_take_more_than_half_of_the_wind():
    assert suspension(lateral_planes=1).results["wind_shares"] == [1, 1]
    with_traffic, alone = suspension(lateral_planes=2).results["wind_shares"]
    assert 0.5 < alone < with_traffic < 0.75


def test_side_spans_restrain_the_rib():
    results = arch("ARCBL").results
    restraint = 1 / (1 + 2 * 30 * results["beam_stiffness"] / (3 * 80 * 0.21 * results["side_girder_inertia"]))
    bending = (8 * 13) ** 2 * 80 * (1 / 120 - restraint / 144) / results["beam_stiffness"]
    assert results["thrust_flexibility"] / (bending + 80 / results["rib_axial_stiffness"]) == exactly(1)
    assert np.shape(results["il_moment"]) == (9, 73)


def test_a_langer_rib_takes_only_the_thrust():
    solution = arch("ARCLG", sun_difference=0)
    results = solution.results
    dead, live = results["dead_axials"][8], results["live_thrust_full"][8]
    capacity = (12000 - 0.5 * (800 * hypot(1, 0.65) / results["member_radius"][0]) ** 2) * 0.052
    assert solution.checks["rib_8"] == exactly(((dead + live) / capacity, 1))
    assert solution.live_load_factors["rib_8"] == exactly((capacity - dead) / live)


def test_a_curved_rib_bends_between_its_verticals():
    curved, straight = (arch("ARC2D", rib_axis=axis, temperature_range=0) for axis in ("CURVED", "POLYGONAL"))
    results = curved.results
    moment = (results["dead_axials"][0] + results["live_axial_full"][0]) * 8 * 13 / 80**2 * 8**2 / 12
    modulus = (0.6 * 1.044**3 - 0.572) / 12 / 0.522
    assert curved.checks["rib_0"][0] - straight.checks["rib_0"][0] == exactly(moment / modulus / 12000)


@pytest.mark.parametrize("kind", ARCHES)
def test_the_beam_model_is_near_the_frame(kind):
    distances = arch(kind).distances()
    assert distances["Thrust line"] < 0.03
    assert distances["Moment lines"] < 0.1
    assert abs(distances["First antisymmetric frequency"]) < 0.1
