import pytest

import xlgen
from books import disagreements, idle_inputs, plan_of, wrong_substitutions
from xlgen.xlsx.excel_rules import violations
from xlgen.xlsx.reader import SavedBook

KINDS = [f"SUBST{kind}" for kind in ("AG", "AC", "AT", "PR", "PC", "PO")]


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_it_passes_under_every_edition_and_agrees_with_the_solver(kind):
    assert {xlgen.calculate(kind + edition)["verdict"] for edition in ("T15", "S14", "S31", "S39", "H2", "H14")} == {
        "OK"
    }
    assert disagreements(kind + "S31", 4) == disagreements(kind + "H14", 4) == []


@pytest.mark.parametrize("name", ["SUBSTAGH14", "SUBSTACS31", "SUBSTATH2", "SUBSTPCS31"])
def test_no_input_is_idle_and_the_page_adds_up(name):
    assert idle_inputs(name) == set()
    assert wrong_substitutions(name) == []


@pytest.mark.parametrize(
    ("name", "engine"),
    [
        ("SUBSTATS31", "formulas"),
        ("SUBSTPOH14", "ironcalc"),
        pytest.param("SUBSTPCS39", "libreoffice", marks=pytest.mark.libreoffice),
    ],
)
@pytest.mark.slow
def test_the_written_book_recalculates(name, engine, tmp_path):
    path = xlgen.build_book(name, output=tmp_path).path
    assert violations(SavedBook(path)) == []
    assert xlgen.verify_book(path, engine=engine).ok


def test_an_abutment_by_hand():
    shape = {
        "width": 10,
        "footing_thickness": 1,
        "stem_height": 4,
        "parapet_height": 1,
        "toe_length": 1,
        "heel_length": 3,
    }
    shape |= {"seat_width": 0.5, "parapet_thickness": 0.5, "bearing_offset": 0.25, "water_level": 2}
    found = xlgen.calculate("SUBSTATS31", shape | {"dead_reaction": 100, "soil_unit_weight": 2, "friction_angle": 30})
    assert (found["concrete_weight"], found["soil_weight"], found["buoyancy"]) == pytest.approx((237.5, 300, 90))
    assert found["pressure_normal"] == pytest.approx(0.2972, abs=1e-4)  # Coulomb's tables, at φ = δ = 30°
    thrust = found["pressure_normal"] * 10 * (2 * 36 / 2 + 6)
    assert found["vertical_force"][1] == pytest.approx(637.5 + thrust / 2)
    assert found["unloaded_dry_sliding_ratio"] == pytest.approx(1.5 * thrust * 0.75**0.5 / (0.6 * (637.5 + thrust / 2)))


def test_a_resultant_outside_the_base_is_ng_with_its_reason():
    inputs, doc = {"footing_along": 2, "dead_reaction": 600}, plan_of("SUBSTPRS31").doc
    assert xlgen.calculate("SUBSTPRS31", inputs)["verdict"] == "NG"
    assert "outside the base" in doc.evaluate(inputs, "en")[doc.advice[0]]
    assert doc.evaluate({}, "en")[doc.advice[0]] == ""


def test_backfill_that_cannot_stand_is_refused():
    with pytest.raises(xlgen.InputError, match="cannot stand"):
        xlgen.calculate("SUBSTATS31", {"friction_angle": 20, "seismic_coefficient": 0.4})


def test_reactions_come_from_a_bridge_s_book_in_the_new_units(tmp_path):
    inputs = {"span": 45, "bridge_name": "吾妻橋", "concrete_strength": 300}
    bridge, results = xlgen.build_book("TRWA5S31", inputs, output=tmp_path).path, xlgen.calculate("TRWA5S31", inputs)
    abutment, pier = xlgen.read_inputs(bridge, "SUBSTATH14"), xlgen.read_inputs(bridge, "SUBSTPCS31")
    assert abutment["dead_reaction"] == pytest.approx(2 * 9.80665 * results["reaction_dead"], rel=1e-5)
    assert (pier["dead_reaction"], pier["live_reaction"]) == pytest.approx(
        [4 * results[f"reaction_{part}"] for part in ("dead", "live")], rel=1e-5
    )
    assert (abutment["inertia_share"], pier["inertia_share"]) == (2, 1)
    assert (pier["bridge_name"], pier["concrete_strength"]) == ("吾妻橋", 210)


@pytest.mark.parametrize("name", ["SGCP4S31", "PCPOST5S31", "RCBANS31", "ARCTDS31", "CGD23S31"])
def test_every_family_offers_its_weight(name, tmp_path):
    source = tmp_path / "bridge.toml"
    source.write_text(f'book = "{name}"')
    own, taken = xlgen.read_inputs(source), xlgen.read_inputs(source, "SUBSTATS31")
    weight = xlgen.calculate(name)["dead_load"] * (own.get("span") or sum(own["spans"]))
    assert taken["dead_reaction"] * taken["inertia_share"] == pytest.approx(weight, rel=1e-4)
    assert 40 < taken["live_reaction"] < 150


def test_an_arch_that_pushes_is_refused(tmp_path):
    source = tmp_path / "arch.toml"
    source.write_text('book = "ARC2TS31"')
    with pytest.raises(xlgen.InputError, match="no reactions"):
        xlgen.read_inputs(source, "SUBSTATS31")


@pytest.mark.parametrize("length", [4.6, 3.8, 2])
def test_a_footing_that_lifts_agrees_with_the_solver(length):
    """The contact ends under the column, then short of the toe's root, and then the pier overturns."""
    assert disagreements("SUBSTPRS31", 0, {"footing_along": length}) == []
