import dataclasses
import math
from pkgutil import resolve_name

import pytest

import xlgen
from xlgen.catalogue import name_parts
from xlgen.design.limits import limits_of
from xlgen.design.many import design_many
from xlgen.documents import document_of
from xlgen.errors import LayoutError
from xlgen.inputs.origins import inferred_keys


def designs(name, *bridges):
    kind, count, edition, _ = name_parts(name)
    return [design for _, design in sorted(design_many(kind, edition, count, bridges), key=lambda found: found[0])]


def results(design, **changes):
    plain = {key: value for key, value in design.inputs.items() if ":" not in key}
    return xlgen.calculate(str(design.name), plain | changes)


def test_a_slab_is_as_deep_as_the_designer_s_formula_says():
    """The balanced section of 70 and 1400 kgf/cm²: k = 3/7, j = 6/7, and d = √(2M / (σc k j b))."""
    (design,) = designs("RCBANS39", {"span": 6, "roadway_width": 6, "bridge_class": 1})
    found, inputs = results(design), design.inputs
    moment = 1e5 * (max(found["each_dead_moment"]) + max(found["each_live_moment"]))
    depth = (inputs["slab_depth"] - inputs["main_bar_height"]) / 10
    steel = math.pi * (inputs["main_bar_diameter"] / 10) ** 2 / 4 * 1000 / inputs["main_bar_spacing"]
    assert depth == pytest.approx(math.sqrt(2 * moment / (70 * 3 / 7 * 6 / 7 * 100)), rel=0.06)
    assert steel == pytest.approx(moment / (1400 * 6 / 7 * depth), rel=0.06)


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("SGNCS39", {"span": 30, "inner_end_web_height": 1430}),
        ("SGCPH2", {"span": 30, "edge_girder_top_width": 333, "girder_spacing": 2.2}),
        ("SGNRS14", {"span": 20, "edge_girder_angle_leg": 120}),
        ("RCTGDS31", {"span": 12, "girder_depth": 870, "main_bar_diameter": 30}),
        ("PCPOSTH2", {"span": 30, "tendon_count": 7, "slab_thickness": 190}),
        ("JISTXH14", {"span": 18, "girder_depth": 810}),
        ("TRWSS31", {"span": 48, "truss_height": 7.3, "upper_flange_thickness_2": 13}),
        ("ARCLGS39", {"span": 70, "rise": 10, "girder_web_height": 1630}),
        ("SUSPS39", {"span": 120, "cable_diameter": 151}),
    ],
)
def test_one_measured_size_is_held_and_the_rest_passes_round_it(name, given):
    (design,) = designs(name, given | {"roadway_width": 7})
    assert {key: design.inputs[key] for key in given} == given
    assert not inferred_keys(design.inputs) & given.keys()
    assert results(design)["verdict"] == "OK"


def test_a_deck_langer_s_girder_grows_to_keep_the_rib_from_buckling():
    (design,) = designs("ARCDGS39", {"span": 135, "roadway_width": 13.2})
    assert results(design)["verdict"] == "OK"


def test_one_girder_s_measured_depth_is_that_of_all():
    (design,) = designs("SGNC4S39", {"span": 30, "inner_end_web_height": 1430})
    assert design.inputs["edge_girder_web_height"] == design.inputs["inner_girder_web_height"] == 1430


def test_the_count_follows_the_bridge():
    narrow, wide = designs("SGNCH2", *({"span": 30, "roadway_width": width} for width in (3, 12)))
    assert (narrow.name.count, wide.name.count) == (2, 6)
    assert 2 < wide.inputs["girder_spacing"] <= 2.8
    assert [design.name.count for design in designs("TRWSS31", {"span": 40}, {"span": 72})] == [5, 9]


@pytest.mark.parametrize(
    ("name", "span", "decay"),
    [
        ("RCBANS39", 6, {"bar_loss": 0.3}),
        ("SGNCS39", 25, {"edge_girder_corrosion": 3}),
        ("SUSPS39", 100, {"cable_loss": 0.3}),
    ],
)
def test_a_decayed_bridge_is_not_given_more_steel_to_make_up_for_it(name, span, decay):
    sound, decayed = designs(name, {"span": span}, {"span": span} | decay)
    assert {key for key in decayed.inputs if decayed.inputs[key] != sound.inputs[key]} == decay.keys()
    assert (results(sound)["verdict"], results(decayed)["verdict"]) == ("OK", "NG")


def test_an_unknown_class_is_the_lightest():
    found = [designs(f"RCBAN{edition}", {"span": 5})[0] for edition in ("T15", "S39", "H14")]
    assert [design.inputs["bridge_class"] for design in found] == [3, 2, "A"]
    assert all("lightest" in design.notes[0].en for design in found)


def test_the_dead_load_covers_the_steel_that_was_chosen():
    for name in "SGCPS39", "TRPSH2":
        (design,) = designs(name, {"span": 45, "roadway_width": 5})
        assert 0.97 < results(design)["steel_weight_ratio"] <= 1


@pytest.mark.parametrize("name", ["RCBANS14", "JISBX10H2", "SGCP4S39"])
def test_bridges_designed_together_get_what_each_gets_alone(name):
    bridges = [{"span": span, "roadway_width": 6.8} for span in (8.5, 11, 14.5)]
    bridges[1]["bridge_class"] = 1
    assert designs(name, *bridges) == [designs(name, bridge)[0] for bridge in bridges]


def test_the_range_is_what_the_rules_allow():
    """A fifth truck of 2.75 m fits from 13.25 m, with wheels 0.25 m from the curbs. H14 girders start at 15 m."""
    assert limits_of(name_parts("SGNC")[0], "H14") == {"span": (15, 80), "roadway_width": (2.5, 13.2)}


def test_an_input_that_a_family_forgot_is_found(monkeypatch):
    path = name_parts("RCBAN")[0].design
    scheme = resolve_name(path)
    monkeypatch.setattr(path.replace(":", "."), lambda name: dataclasses.replace(scheme(name), usual="curb_height"))
    with pytest.raises(LayoutError, match="neither infers"):
        designs("RCBANS39", {"span": 5})


def test_designing_leaves_the_defaults_alone():
    before = xlgen.input_template("RCTGD4S39")
    (design,) = designs("RCTGD4S39", {"span": 20})
    assert document_of(design.name).inputs.defaults == design.name.lay_out().inputs.defaults
    assert xlgen.input_template("RCTGD4S39") == before


@pytest.mark.parametrize(
    ("name", "given", "key", "most"),
    [
        ("RCBANS31", {"span": 6, "main_bar_diameter": 19, "main_bar_spacing": 150}, "slab_depth", 500),
        ("PCPOSTS39", {"span": 25, "tendon_count": 3}, "girder_depth", 1750),
        ("SUSPS39", {"span": 200, "cable_diameter": 100}, "cable_area", math.pi * 5**2),
        ("RCBANH14", {"span": 6, "slab_depth": 300}, "concrete_strength", 24),
    ],
)
def test_a_measured_member_that_is_too_weak_is_not_rescued_by_an_unlikely_size(name, given, key, most):
    (design,) = designs(name, given | {"roadway_width": 6})
    assert (design.passes, design.inputs[key] <= most) == (False, True)


def test_a_measured_flange_that_is_too_weak_is_not_rescued_by_a_stronger_steel():
    flange = {"edge_girder_web_height": 1000, "edge_girder_bottom_width": 240, "edge_girder_bottom_thickness": 16}
    (design,) = designs("SGNC4H2", {"span": 20, "roadway_width": 6} | flange)
    assert (design.passes, design.inputs["edge_girder_steel"]) == (False, "SS41")


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("SGCP4S39", {"span": 30, "edge_girder_web_height": 1500}),
        ("RCTGD4S31", {"span": 12, "girder_depth": 800}),
        ("RCTGDS14", {"span": 10, "haunch_height": 150}),
        ("JISTXH14", {"span": 10, "girder_depth": 400}),
        ("CGDS39", {"spans_1": 60}),
    ],
)
def test_the_inferred_sizes_make_room_for_an_unusual_given_one(name, given):
    (design,) = designs(name, given | {"roadway_width": 6})
    assert design.passes
