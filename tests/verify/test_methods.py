"""Which results count as checked by another method, and how `verify` tells it."""

from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache

import pytest

import xlgen
from xlgen.catalogue import parse_name
from xlgen.documents import laid_out
from xlgen.methods import OtherMethod
from xlgen.reports.verify_report import as_json, verification_lines
from xlgen.verify import methods
from xlgen.verify.methods import Count, Counts, claims_of, other_methods
from xlgen_layouts import BOOK_TYPES

BOOKS = {
    "truss": ("TRWV2H14",),
    "girder": ("SGCP3S31", "SGNC3S31", "CGD23S31"),
    "concrete": ("PCPOST3S31", "RCTGD4H14", "RCBANS31"),
    "suspension": ("SUSP3S31",),
    "arch": ("ARCLGS31", "ARCBLS31"),
    "substructure": ("SUBSTATS31", "SUBSTACH14", "SUBSTPOH14"),
    "tables": ("INFSBEAM2", "INFSGRID3", "INFCONTB2", "INFSWAY3", "INFSLAB2"),
    "studies": ("CANTSHEAR", "BOXDIAPH2", "INFWINK"),
}
"""By family, books that have between them every result that it claims."""


@cache
def document(name):
    return laid_out(parse_name(name))


@pytest.fixture(scope="module")
def plate(tmp_path_factory):
    """Four matrices of 3 × 3 by another method, and the eight results of one check."""
    built = xlgen.build_book("INFSLAB2", output=tmp_path_factory.mktemp("plate"))
    return xlgen.verify_book(built.path, engine="ironcalc")


def test_results_and_their_values_are_counted_apart(plate):
    assert plate.counts == Counts(another_method=Count(results=4, values=36), same_formula=Count(results=8, values=8))


def test_the_report_gives_both_counts(plate):
    assert list(verification_lines(plate, everything=False))[1:3] == [
        "  Checked by another method: 4 results (36 values)",
        "  Checked by the same formula twice: 8 results (8 values)",
    ]


def test_the_full_report_names_the_methods_and_tags_each_value(plate):
    lines = list(verification_lines(plate, everything=True))
    assert "book: difference equations; solver: the plate's Green's function" in lines[2]
    rows = {line.split()[0]: line.rstrip() for line in lines}
    assert rows["distribution[1,1]"].endswith("another method")
    assert rows["max_ratio"].endswith("same formula")


def test_the_json_has_the_counts_and_the_tags(plate):
    report = as_json(plate)
    assert report["counts"] == {
        "another_method": {"results": 4, "values": 36},
        "same_formula": {"results": 8, "values": 8},
    }
    tags = {row["result"]: (row["checked_by"], row["book_method"]) for row in report["results"]}
    assert tags["distribution[1,1]"] == ("another method", "difference equations")
    assert tags["verdict"] == ("same formula", None)


def test_a_type_that_lists_no_methods_claims_none():
    assert claims_of(replace(parse_name("INFSLAB2").type, methods="")) == []


def test_no_claim_reaches_a_ratio_a_verdict_an_si_copy_or_a_live_load_factor(monkeypatch):
    monkeypatch.setattr(methods, "claims_of", lambda _: [OtherMethod("one", "another", keys=("*",))])
    doc = document("RCBANS31")
    claimed = other_methods(doc).keys()
    assert claimed >= {"strip_mid_bars_demand", "strip_mid_bars_limit", "frequency"}
    derived = {f"strip_mid_bars_{part}" for part in ("ratio", "verdict", "demand_si", "limit_si", "live_load_factor")}
    derived |= {"max_ratio", "verdict", "governing_check", "check_ratios", "live_load_factor", "dead_load_si"}
    assert doc.graph.results.keys() - claimed >= derived


def test_every_type_has_a_list_of_claims():
    assert [kind.code for kind in BOOK_TYPES if not claims_of(kind)] == []


@pytest.mark.slow
@pytest.mark.parametrize("family", BOOKS)
def test_each_pattern_of_a_family_names_a_result(family):
    kinds = [kind for kind in BOOK_TYPES if kind.methods.startswith(f"xlgen_layouts.{family}.")]
    claims = {claim for kind in kinds for claim in claims_of(kind)}
    assert {code for claim in claims for code in claim.types} <= {kind.code for kind in kinds}
    unused = {(claim, pattern) for claim in claims for pattern in claim.keys}
    for doc in map(document, BOOKS[family]):
        own = claims_of(doc.name.type)
        keys = other_methods(doc)
        unused -= {
            (claim, pattern) for claim in own for pattern in claim.keys if any(fnmatchcase(k, pattern) for k in keys)
        }
    assert unused == set()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "by_another_method", "by_the_same_formula"),
    [
        (
            "TRWV2H14",
            "il_diagonal portal_foot_moment truss_deflection slab_span_bars_demand",
            "truss_dead_load slab_span_moment plate_held_ratio member_force_max slab_span_bars_limit",
        ),
        ("SGCP3S31", "distribution edge_girder_top_flange_demand", "edge_girder_effective_width wind_load frequency"),
        ("SGNC3S31", "edge_girder_inertia", "edge_girder_top_flange_demand edge_bearing_stiffener_demand"),
        ("CGD23S31", "il_moment frequency", "edge_moment_max edge_uplift_left_demand"),
        ("PCPOST3S31", "anchored_stresses edge_ultimate_axes", "edge_effective_forces edge_mid_service_top_demand"),
        ("RCTGD4H14", "edge_neutral_axes edge_mid_bars_demand", "edge_end_shear_limit edge_dead_moments"),
        ("SUSP3S31", "il_thrust wind_shears", "selberg_amplitudes symmetric_terms rayleigh_work dead_tension"),
        ("ARCLGS31", "il_thrust frequencies_symmetric", "buckling_thrust amplification swaying_frequency"),
        ("SUBSTATS31", "pressure_normal heel_moment", "loaded_dry_sliding_limit stem_loaded_shear_demand"),
        ("SUBSTACH14", "toe_moment", "heel_moment pressure_seismic counterfort_loaded_required_bars"),
        ("SUBSTAGS31", "concrete_weight", "stem_loaded_concrete_demand"),
        ("BOXDIAPH2", "beam_torques", "warping_stress_formula design_torque"),
    ],
)
def test_known_cases_of_each_kind(name, by_another_method, by_the_same_formula):
    doc = document(name)
    claimed = other_methods(doc).keys()
    assert claimed >= set(by_another_method.split())
    assert doc.graph.results.keys() - claimed >= set(by_the_same_formula.split())
