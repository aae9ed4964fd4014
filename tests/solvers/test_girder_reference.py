"""The simple-span girder reference against hand calculations: three girders at 2.5 m under a deck of 6.8 m."""

from math import hypot, isfinite, pi, sqrt

import numpy as np
import pytest
from pytest import approx

IMPACT = 1.25
EDGE_WIDTH = 3**2 / 5  # the lever line's area under the roadway
EDGE_FIRST_STAGE = 0.375 * 3.4**2 / 5 + 2.5 * 0.05 * 0.45 + 0.3
EDGE_SUPERIMPOSED = 0.115 * EDGE_WIDTH + 0.3 * 3.2 / 2.5
EDGE_DEAD = EDGE_FIRST_STAGE + EDGE_SUPERIMPOSED
WEIGHT = 0.375 * 6.8 + 0.115 * 6 + 0.6 + 3 * 2.5 * 0.05 * 0.45 + 0.9


def exactly(value):
    return approx(value, rel=1e-11, abs=1e-11)


def steel(flange, web=1.0):
    """Area, inertia, and the distances from the centroid to the top and the bottom, in cm."""
    area, arm = 70 * flange + 150 * web, 75 + flange / 2
    drop = 10 * flange * arm / area
    inertia = web * 150**3 / 12 + 70 * flange * (arm**2 + flange**2 / 12) - area * drop**2
    return area, inertia, 75 + flange + drop, 75 + flange - drop


def equivalent(main, end):
    in_ends = (0.2**3 / 3 - 0.2**4 / 4) / (0.5**3 / 3 - 0.5**4 / 4)
    return 1 / (in_ends / end + (1 - in_ends) / main)


class Composite:
    """The edge girder by the usual transformed section, in kgf and cm."""

    def __init__(self, flange, ratio):
        area, inertia, top, bottom = steel(flange)
        self.slab_area, self.ratio, distance = 215 * 15 / ratio, ratio, top + 12.5
        self.area, self.slab_inertia = area + self.slab_area, self.slab_area * 15**2 / 12
        self.arm = distance * area / self.area
        self.inertia = inertia + self.slab_inertia + self.slab_area * self.arm * distance
        self.levels = np.array([self.arm - 12.5, self.arm - distance - bottom, self.arm + 7.5])

    def stresses(self, moment, force=0.0, held=0.0):
        """At the top, the bottom and the slab; `held` is the slab's stress before the restraint is let go."""
        released = force / self.area + (moment + force * self.arm) * self.levels / self.inertia
        return released * [1, -1, 1 / self.ratio] - [0, 0, held]

    def restrained(self, strain):
        return self.stresses(0, 2.1e6 * strain * self.slab_area, 2.1e6 * strain / self.ratio)

    def slab_force(self, strain):
        return 2.1e6 * strain * self.slab_area * (1 - self.slab_area * (1 / self.area + self.arm**2 / self.inertia))


CASES = [("SGNR", edition) for edition in ("T15", "S14")] + [
    (kind, edition) for kind in ("SGNC", "SGNR", "SGCP", "CGD") for edition in ("S31", "S39", "H2", "H14")
]


@pytest.mark.parametrize(("kind", "edition"), CASES)
@pytest.mark.parametrize(
    ("count", "deck"), [(2, {"girder_spacing": 4}), (10, {"roadway_width": 18, "footway_width": 3})]
)
def test_every_book_gives_finite_answers_and_positive_limits(girders, kind, edition, count, deck):
    solution = girders(count, kind, edition, 2 if kind == "CGD" else 1, measured_frequency=3, **deck)
    assert all(np.isfinite(value).all() for value in solution.results.values())
    assert all(isfinite(demand) and demand >= 0 and limit > 0 for demand, limit in solution.checks.values())
    assert any(key.startswith(("inner", "cross_beam", "slab_support")) for key in solution.checks) == (count > 2)
    for key, factor in solution.live_load_factors.items():
        assert (factor < 1) == (solution.checks[key][0] > solution.checks[key][1])


def test_forces_by_the_lever_rule(girders):
    results = girders(distribution_method="LEVER").results
    live = IMPACT * EDGE_WIDTH
    assert results["edge_dead_load"] == exactly(EDGE_FIRST_STAGE)
    assert results["inner_superimposed_load"] == exactly(0.115 * 2.4 - 2 * 0.3 * 0.7 / 2.5)
    assert results["edge_girder_moment"] == exactly(EDGE_DEAD * 112.5 + live * (5 * 7.5 + 0.35 * 112.5))
    assert results["edge_end_moment"] == exactly(EDGE_DEAD * 72 + live * (5 * 4.8 + 0.35 * 72))
    assert results["edge_end_shear"] == exactly(EDGE_DEAD * 9 + live * (5 * 0.8 + 0.35 * 9.6))
    assert results["edge_reaction"] == exactly(EDGE_DEAD * 15 + live * (5 + 0.35 * 15))


def test_stresses_of_a_corroded_section(girders):
    solution = girders(edge_end_corrosion=2)
    checks, (_, inertia, top, _) = solution.checks, steel(1.8, 0.8)
    sigma, tau = 1e5 * solution.results["edge_end_moment"] * top / inertia, solution.results["edge_end_shear"] / 0.12
    assert checks["edge_end_top_flange"] == exactly((sigma, 1200))
    assert checks["edge_end_outstand"] == exactly((392 / 36, 12))
    assert checks["edge_end_combined"][0] == exactly((sigma / 1300) ** 2 + (tau / 1000) ** 2)
    assert checks["edge_end_panel"][0] == exactly(1.875**4 * ((sigma / 3650) ** 2 + (tau / (610 + 810 * 1.44)) ** 2))
    casting = 72e5 * (EDGE_FIRST_STAGE + 0.1 * 3.4**2 / 5) * top / inertia
    assert checks["edge_end_casting"] == exactly((casting, 1.25 * (1200 - 0.5 * (50 / 3) ** 2)))
    area = 2 * 13 * 1.4 + 24 * 0.8**2
    column = 1200 - 0.05 * 75**2 * area / (1.4 * 26.8**3 / 12)
    assert checks["edge_bearing_stiffener"] == exactly((1000 * solution.results["edge_reaction"] / area, column))
    assert checks["stiffener_rigidity"] == exactly((150 * 8 * 1.44 / 11, 576))


@pytest.mark.parametrize(
    ("stiffeners", "spacing", "shear_stress", "web_limit"),
    [(0, 2, 810 + 610 * 0.75**2, 160), (1, 1.25, 1270 + 610 * 1.44, 256), (1, 1.2, 950 + 810 * 1.25**2, 256)],
)
def test_end_panel_and_its_live_load_factor(girders, stiffeners, spacing, shear_stress, web_limit):
    solution = girders(distribution_method="LEVER", horizontal_stiffeners=stiffeners, stiffener_spacing=spacing)
    capacity = 0.15 * shear_stress / 1.5**2
    expected = (capacity - 15 * EDGE_DEAD) / (IMPACT * EDGE_WIDTH * 10.25)
    assert solution.live_load_factors["edge_bearing_panel"] == exactly(expected)
    assert solution.checks["edge_end_web"] == exactly((150, web_limit))


def test_grid_and_cross_beam(girders):
    results = girders().results
    z = (30 * 104**3 - 29 * 100**3) / 12 / equivalent(steel(3)[1], steel(2)[1]) * 6**3
    to_edge = z / (2 + 3 * z)
    assert results["grid_stiffness"] == exactly(z)
    assert results["distribution"][0] == exactly([1 - to_edge / 2, to_edge, -to_edge / 2])
    live = IMPACT * (5 + 0.35 * 18.75) * 2.5  # on the middle girder, which outweighs the two edges
    # The curbs bend it the other way, and give no relief.
    assert results["cross_beam_shear"] == exactly(to_edge * live)
    assert results["cross_beam_moment"] == exactly(2.5 * to_edge * live)


def test_loaded_width_of_the_middle_girder(girders):
    results = girders().results
    edge, own, _ = results["distribution"][1]
    slope = (own - edge) / 2.5
    whole, band = 6 * own - 9 * slope, 5.5 * own - 2.75**2 * slope
    assert results["inner_loaded_width"] == exactly((whole + band) / 2)
    assert results["inner_loaded_width_shear"] == exactly(2.5)
    assert girders(width_rule=2).results["inner_loaded_width"] == exactly(0.99 * whole)


def test_live_load_stands_only_where_the_line_is_positive(girders):
    results = girders(2, girder_spacing=4, width_rule=2).results
    assert results["edge_loaded_width"] == exactly(5**2 / 8)
    assert results["edge_superimposed_load"] == exactly(0.115 * 3 + 0.3)


def test_t15_trucks_in_the_crowd(girders):
    results = girders(2, "SGNR", "T15", girder_spacing=4).results
    trucks, impact = (4.55 + 2.75 + 1.85 + 0.05) / 4, 1 + 20 / 90
    displaced = 0.6 * 1.35 * (4.5 * 7.5 - (3.75**2 + 0.75**2) / 4)
    live = 0.6 * 25 / 8 * 112.5 + trucks * (impact * (4.5 * 7.5 + 1.5 * 6) - displaced)
    dead = 112.5 * (results["edge_dead_load"] + results["edge_superimposed_load"])
    assert results["edge_girder_moment"] == exactly(dead + live)


def test_a_heavy_roller_governs_the_deflection(girders):
    solution = girders(2, "SGNR", "T15", girder_spacing=4, roller_weight_class1=40)
    point = (4.55 + 2.75) / 4 * (20 - 0.6 * 1.35 * (4.5 - (3.75**2 + 0.75**2) / 30))
    sag = (point * 30**3 / 48 + 0.6 * 25 / 8 * 5 * 30**4 / 384) / (0.21 * solution.results["edge_equivalent_inertia"])
    assert solution.checks["edge_deflection"] == exactly((1000 * sag, 50))


def test_riveted_tension_flange_loses_its_holes(girders):
    checks = girders(kind="SGNR").checks
    assert checks["edge_girder_bottom_flange"][1] == exactly(1300 * (1 - 2.5 * (6 + 2) / (120 + 34)))


def test_h14_patch(girders):
    results = girders(edition="H14", distribution_method="LEVER").results
    dead, live = results["edge_dead_load"] + results["edge_superimposed_load"], IMPACT * EDGE_WIDTH
    assert results["edge_end_moment"] == exactly(72 * dead + live * (10 * 4.8 * 10 * 5 / 6 + 3.5 * 72))
    assert results["edge_girder_shear"] == exactly(9 * dead + live * (12 * 8 * (1 - 10 / 48) + 3.5 * 9.6))


def test_slab_on_two_girders(girders):
    assert girders(2, girder_spacing=4).results["slab_span_moment"] == exactly(0.98 + 8 * (74 / 54) * 1.5 / 4.4)
    solution = girders(2, edition="H2", girder_spacing=4)
    assert solution.results["slab_span_moment"] == exactly(0.98 + 8 * 0.55 * 1.125)
    assert solution.results["slab_distribution_moment"] == exactly(8 * 0.44)
    assert solution.checks["slab_min_thickness"][0] == exactly(1.1 * 270)


def test_composite_stresses_and_camber(girders):
    solution = girders(kind="SGCP", distribution_method="LEVER")
    short, creeping, shrinking = (Composite(3, ratio) for ratio in (7, 14, 21))
    _, inertia, top, bottom = steel(3)
    sustained, live = 112.5e5 * EDGE_SUPERIMPOSED, short.stresses(1e5 * IMPACT * EDGE_WIDTH * 76.875)
    dead = 112.5e5 * EDGE_FIRST_STAGE / inertia * np.array([top, bottom, 0]) + short.stresses(sustained)
    # Twice the initial strain at half the modulus: holding the slab takes just its initial stresses.
    force, moment = (sustained / short.inertia * each for each in (short.slab_area * short.arm, short.slab_inertia))
    long_term = creeping.stresses(moment, force, short.stresses(sustained)[2]) + shrinking.restrained(2e-4)
    warm = abs(short.restrained(1.2e-4))
    at_yield = np.maximum(1.3 * dead + long_term + warm, 0) + 2 * live
    for name, expected in {
        "top_flange": ((dead + live)[0], 1200),
        "top_long_term": ((dead + long_term + live)[0], 1380),
        "bottom_temperature": ((dead + long_term + warm + live)[1], 1495),
        "slab_temperature": ((dead + warm + live)[2], 69),
        "top_yield": (at_yield[0], 2400),
        "slab_yield": (at_yield[2], 126),
    }.items():
        assert solution.checks[f"edge_girder_{name}"] == exactly(expected)

    on_steel = 10 * EDGE_FIRST_STAGE / equivalent(inertia, steel(2)[1])
    on_composite = 10 * EDGE_SUPERIMPOSED / equivalent(short.inertia, Composite(2, 7).inertia)
    creep = (moment + force * creeping.arm) / creeping.inertia
    shrinkage = 2e-4 * shrinking.slab_area * shrinking.arm / shrinking.inertia
    camber = (
        5 / 384 * 3000**4 * (on_steel + on_composite) + 5 / 48 * 3000**2 * creep
    ) / 2.1e6 + 3000**2 / 8 * shrinkage
    assert solution.results["edge_camber"] == exactly(10 * camber)


@pytest.mark.parametrize(("span", "width"), [(10, 0.4 + 0.96 * 0.7 + 0.89 * 1.05), (3, 0.4 + 0.7 * 1.9 / 3 + 0.45)])
def test_effective_width_of_a_short_span(girders, span, width):
    assert girders(kind="SGCP", span=span, section_change=1).results["edge_end_effective_width"] == exactly(width)


@pytest.mark.parametrize(("height", "stud"), [(104.5, 30 * 1.9**2), (100, 5.5 * 19)])
def test_studs(girders, height, stud):
    checks, end = girders(kind="SGCP", distribution_method="LEVER", stud_height=height).checks, Composite(2, 7)
    shear = 1000 * (15 * EDGE_SUPERIMPOSED + IMPACT * EDGE_WIDTH * 10.25)
    warm, shrinkage = end.slab_force(1.2e-4) / 125, Composite(2, 21).slab_force(2e-4) / 125
    flow = shear * end.slab_area * end.arm / end.inertia + warm
    assert checks["edge_studs"] == exactly((flow / 10, 3 * stud * sqrt(210) / 200))
    assert checks["edge_studs_shrinkage"][0] == exactly((warm + shrinkage) / 10)
    assert checks["stud_spacing"] == exactly((300, 450))


@pytest.mark.parametrize(
    ("edition", "wind", "increase"),
    [("T15", 0.6, 1.25), ("S31", 0.603, 1.25), ("S39", 0.24 + 0.45 * 1.56, 1.2), ("H14", 8.04 - 1.36, 1.2)],
)
def test_wind(girders, edition, wind, increase):
    results = girders(kind="SGNR", edition=edition, seismic_coefficient=0, edge_girder_corrosion=1).results
    assert (results["wind_load"], results["lateral_load"]) == exactly((wind, wind / increase))


def test_bracing_in_an_earthquake(girders):
    solution, reaction = girders(lateral_corrosion=2), 15 * 0.2 * WEIGHT / 1.6
    assert solution.results["sway_diagonal_force"] == exactly(reaction / 2 * hypot(1.25, 1.5) / 2.5)
    stress, slenderness = 1000 * reaction / 2 * sqrt(2) / (19 * 0.8), 100 * sqrt(2)
    assert solution.checks["lateral_compression"] == exactly((stress, 360 * (0.5 + slenderness / 1000)))


def test_weight_and_frequency(girders):
    results = girders(measured_frequency=3).results
    bracing = 19 * (28 * (2.5 + hypot(1.25, 1.5)) + 12 * hypot(2.5, 2.5))
    assert results["steel_weight"] == exactly(1.2 * 7.85e-4 * (3 * (18 * 360 + 12 * 290) + 5 * 220 + bracing))
    rigidity = 3 * 0.21 * equivalent(steel(3)[1], steel(2)[1])
    assert results["frequency_ratio"] == exactly(3 / (pi / 1800 * sqrt(rigidity * 9.80665 / WEIGHT)))


@pytest.mark.parametrize(("kind", "count"), [("SGXX", 3), ("SGNC", 1), ("SGNC", None), ("CGD", 4)])
def test_an_unknown_type_or_count_is_refused(girders, kind, count):
    with pytest.raises(ValueError, match=kind):
        girders(count, kind)
