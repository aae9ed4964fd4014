"""The substructure reference against closed forms and hand calculations, in tf and m."""

from math import atan, cos, pi, radians, sin, sqrt

import pytest
from pytest import approx

from xlgen.solvers.cracked_column import CrackedColumn, RoundedRectangle
from xlgen.solvers.rigid_base import ground_reaction
from xlgen.solvers.trial_wedge import Backfill, Wedges
from xlgen_layouts.substructure.reference import solve

GIVEN = {
    "dead_reaction": 100, "live_reaction": 50, "inertia_share": 1, "horizontal_along": 0, "water_level": 2,
    "footing_thickness": 1, "stem_height": 4, "soil_unit_weight": 1.8, "base_friction": 0.6, "ground_allowable": 40,
    "concrete_strength": 210, "bar_cover": 100, "toe_bars": 20, "heel_bars": 20, "stem_bars": 20,
    "concrete_unit_weight": 2.5, "plain_unit_weight": 2.3, "water_unit_weight": 1, "surcharge": 1,
    "seismic_coefficient": 0.2, "vertical_coefficient": 0.1, "ground_seismic_increase": 1.5,
    "eccentricity_divisor_normal": 6, "eccentricity_divisor_seismic": 3,
    "sliding_factor_normal": 1.5, "sliding_factor_seismic": 1.2, "concrete_seismic_increase": 1.5,
    "modular_ratio": 15, "concrete_safety_factor": 3, "concrete_allowable_max": 80, "shear_lever_ratio": 0.875,
    "wall_bar_allowable": 1600, "wall_shear_allowable": 4, "plain_compression_divisor": 4, "plain_tension_divisor": 80,
    "wall_friction_share": 0, "soil_seismic_friction_share": 0.5, "continuous_slab_divisor": 10,
    "width": 10, "toe_length": 1, "heel_length": 2, "seat_width": 0.6, "parapet_thickness": 0.4, "parapet_height": 1,
    "bearing_offset": 0.5, "friction_angle": 30, "front_batter": 0.4, "back_batter": 1.8,
    "counterfort_count": 4, "counterfort_thickness": 0.4, "counterfort_bars": 30,
    "footing_along": 5, "footing_across": 6, "stem_thickness": 2, "stem_width": 4, "cap_length": 5, "cap_height": 1,
    "soil_cover": 0.5, "reaction_offset": 0, "live_offset": 1, "horizontal_across": 5, "deck_height": 1,
    "round_face_inset": 0.1, "footing_spread_toe": 2, "footing_spread_heel": 1,
}  # fmt: skip


def exactly(value):
    return approx(value, rel=1e-11, abs=1e-11)


def solved(kind, edition="S39", **changes):
    return solve(kind, None, edition, GIVEN | changes)


@pytest.mark.parametrize("angles", [(30, 0, 0), (30, 30, 0), (35, 12, 20), (25, 0, 40)])
@pytest.mark.parametrize("kh, kv", [(0, 0), (0.2, 0.1), (0.35, 0.1)])
def test_wedges_give_coulomb_and_mononobe_okabe(angles, kh, kv):
    (phi, delta, lean), tilt = map(radians, angles), atan(kh / (1 - kv))
    root = sqrt(sin(phi + delta) * sin(phi - tilt) / (cos(lean + tilt + delta) * cos(lean)))
    expected = cos(phi - tilt - lean) ** 2 / (cos(tilt) * cos(lean) ** 2 * cos(lean + tilt + delta) * (1 + root) ** 2)
    assert Wedges(phi, delta, lean, kh, 1 - kv).coefficient == exactly(expected)


def test_a_backfill_that_flows_is_refused():
    with pytest.raises(ValueError, match="beyond the friction angle"):
        Wedges(radians(20), 0, 0, 0.4).force(Backfill(1), 1)


def test_rankine_thrust_with_surcharge_and_water():
    wedges, fill = Wedges(radians(30), 0), Backfill(1.8, surcharge=1, water_depth=4, water_unit_weight=1)
    force, moment = 32.4 + 6 - 2, 32.4 * 2 + 6 * 3 - 2 * 2 / 3
    assert wedges.thrust(fill, 6) == exactly((force / 3, 0, moment / force))
    assert wedges.horizontal_pressure(fill, 6) == exactly((1 + 10.8 - 2) / 3)


@pytest.mark.parametrize(
    "position, expected",
    [(2.5, (0, 6, 15, 5)), (2, (0, 6, 20, 0)), (1, (0, 3, 40, 0)), (5, (3, 6, 0, 40)), (-1, (0, 0.006, 20000, 0))],
)
def test_ground_takes_no_tension(position, expected):
    assert ground_reaction(6, 60, position, 0.006) == exactly(expected)


def test_circular_column_cracked_to_its_centre():
    """A half disc of radius 1 has moments 2/3 and π/8; the ring adds no force."""
    circle = RoundedRectangle(2, 2, 1)
    column = CrackedColumn(circle, circle.inset(0.1), 0.002, 15)
    assert column.stresses(2 / 3, pi / 8 + 0.03 * pi * 0.9**3)[:2] == exactly((1, 15 * 0.9))


def test_rectangular_column_wholly_compressed():
    outline = RoundedRectangle(2, 3)
    area, inertia = 6 + 0.03 * 9.2, 2 + 0.03 * (2 * 2.8 * 0.81 + 2 * 1.8**3 / 12)
    stresses = CrackedColumn(outline, outline.inset(0.1), 0.002, 15).stresses(100, 10)
    assert stresses[:2] == exactly((100 / area + 10 / inertia, 15 * (9 / inertia - 100 / area)))


def test_inverted_t():
    results = solved("SUBSTAT").results
    thrust = 10 * 38.4 * cos(pi / 6) / (1 + sqrt(0.5)) ** 2
    down = 150 + 210 + 180 + 20 + thrust / 2
    assert [results[key] for key in ("concrete_weight", "soil_weight", "buoyancy")] == exactly([210, 180, 70])
    assert results["vertical_force"][0] == exactly(down)
    tipping = thrust * cos(pi / 6) * 82.8 / 38.4 - thrust + 250 * 0.5 + 10 * 0.2 - 200
    assert results["eccentricity"][0] == exactly(tipping / down)
    toe, heel = results["toe_pressure"][0], results["heel_pressure"][0]
    assert results["toe_moment"][0] == exactly(toe / 3 + (3 * toe + heel) / 24 - 2.5 / 2)
    assert results["heel_moment"][0] == exactly(12.5 * 2 + thrust / 20 * 4 / 3 - (toe + heel) / 3 - heel * 4 / 3)
    assert results["stem_moment"][0] == exactly((1.8 * 125 / 6 + 12.5) / 3 - 0.3)


def test_gravity_abutment():
    solution = solved("SUBSTAG")
    assert solution.results["base_width"] == exactly(4.2)
    assert solution.results["concrete_weight"] == exactly(23 * (2.4 * 1 + 1.2 * 4 + 0.4 * 1 + 1.8 * 6 / 2))
    assert solution.checks["stem_seismic_tension"][1] == exactly(1.5 * 210 / 80)
    assert "heel_moment" not in solution.results


def test_counterforts_displace_soil_and_carry_the_wall():
    solution = solved("SUBSTAC")
    assert solution.results["soil_weight"] == exactly(1.8 * (100 - 6.4))
    assert solution.checks["wall_normal_shear"] == exactly((10 / 3 * 1.4 / (0.875 * 0.9) / 10, 4))


def test_h14_raises_the_seismic_coefficient():
    modified = {"modified_base_soil": 0.6, "modified_slope_soil": 1, "modified_base_wall": 0, "modified_slope_wall": 0}
    results = solved("SUBSTAT", "H14", **modified).results
    assert results["earth_thrust"][2] == exactly(0.8 * 0.9 * 324)
    assert results["stem_pressure_seismic"] == exactly(solved("SUBSTAT").results["stem_pressure_seismic"])


@pytest.mark.parametrize("kind, area", [("SUBSTPR", 8), ("SUBSTPC", pi), ("SUBSTPO", 4 + pi)])
def test_pier(kind, area):
    results, stem = solved(kind).results, 10 * area
    assert results["stem_area"] == exactly(area)
    assert results["buoyancy"] == exactly(45 + area / 2)
    assert results["along_horizontal_force"][2] == exactly(0.2 * (100 + 75 + stem + 25))
    assert results["along_stem_axial"][2] == exactly(0.9 * (125 + stem) - area)
    assert results["across_stem_moment"][:2] == exactly([50 + 5 * 6, 0.2 * (600 + 2 * stem + 25 * 4.5)])


def test_a_narrow_column_crowds_the_footing_s_moment_into_its_effective_width():
    narrow, whole = (solved("SUBSTPR", footing_spread_toe=spread).checks for spread in (2, 10))
    assert narrow["across_toe_seismic_bars"][0] == exactly(whole["across_toe_seismic_bars"][0] * 5 / (2 + 2 * 0.9))
    assert narrow["across_toe_seismic_shear"] == whole["across_toe_seismic_shear"]


def test_plain_concrete_s_shear_peaks_at_one_and_a_half_times_its_mean():
    solution = solved("SUBSTAG")
    thickness = 0.4 + 1 + 1.8 * 5 / 6
    assert solution.checks["stem_seismic_shear"][0] == exactly(1.5 * solution.results["stem_shear"][2] / thickness / 10)
