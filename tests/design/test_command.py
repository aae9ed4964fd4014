import json
import tomllib

import pytest

import xlgen
from xlgen.design.editions import edition_in
from xlgen.inputs.checking import checked
from xlgen.inputs.origins import inferred_keys
from xlgen.inputs.sources import read_source

SLAB = {"span": 6, "roadway_width": 6.5}


def inputs_and_inferred(path):
    given = read_source(path)
    inputs = checked(given.book.lay_out(), given.entries)
    return inputs, inferred_keys(inputs)


def test_it_writes_a_book_and_a_file_of_inputs_that_builds_the_same_book(run, tmp_path):
    outcome = run("design", "rcban", "--year", "昭和36年", "--set", "span=650cm", "--set", "roadway_width=7", "--json")
    (designed,) = json.loads(outcome.out)
    (built,) = json.loads(run("build", "RCBANS31", "-i", "output/RCBANS31V00.toml", "-o", "again", "--json").out)
    assert (outcome.status, designed["book"], designed["verdict"], list(designed)) == (0, "RCBANS31", "OK", list(built))
    assert (tmp_path / designed["path"]).read_bytes() == (tmp_path / built["path"]).read_bytes()

    stored = tomllib.loads((tmp_path / "output/RCBANS31V00.toml").read_text("utf-8"))
    assert set(stored) == {"book", *xlgen.read_inputs(designed["path"])}
    inputs, inferred = inputs_and_inferred(designed["path"])
    assert (inputs["span"], {"span", "roadway_width"} & inferred) == (6.5, set())
    assert {"slab_depth", "main_bar_spacing", "bridge_class", "pavement_thickness"} <= inferred


@pytest.mark.parametrize(
    ("year", "edition"),
    [(1920, "T15"), (1938, "T15"), (1939, "S14"), (1956, "S31"), (1971, "S39"), (1972, "H2"), (1994, "H14")],
)
def test_the_year_picks_the_edition(year, edition):
    assert edition_in(year) == edition


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["RCBAN"], "Give the year"),
        (["RCBAN", "--year", "36"], "its era is not told"),
        (["SGNC", "--year", "1950"], "S14 has SGNR"),
        (["INFSBEAM"], "nothing to design"),
        (["RCBANS31", "--set", "span=40"], "must be a number from 2 to 15"),
        (["RCBANS31", "--set", "spam=4"], "Did you mean span?"),
        (["RCBANS31", "--set", "roadway_width=13.5"], "more than 4 trucks fit abreast (roadway_width = 13.5"),
        (["SGNC2H2", "--set", "roadway_width=12"], "likely count is that of SGNC6H2"),
        (["CGD", "--year", "1980", "--set", "spans=" + "30," * 5 + "30"], "takes 2 to 5 spans"),
    ],
)
def test_what_cannot_be_designed_is_refused_and_nothing_is_written(run, tmp_path, arguments, cause):
    outcome = run("design", *arguments)
    assert (outcome.status, list(tmp_path.iterdir())) == (2, [])
    assert cause in outcome.err


def test_when_nothing_passes_it_names_the_check_and_cures_that_work(tmp_path):
    given = {"span": 30, "roadway_width": 6, "bridge_class": 1, "edge_girder_steel": "SS41"}
    given |= {"edge_girder_web_height": 1700, "edge_girder_bottom_width": 460, "edge_girder_bottom_thickness": 28}
    found = xlgen.design_book("SGNC3S39", given, output=tmp_path)
    notes = " ".join(found.notes)
    assert (found.verdict, found.path.exists()) == ("NG", True)
    assert "The check that binds is edge_girder_" in notes
    assert "It would pass with SM50 for all the steel." in notes
    assert xlgen.design_book("SGNC3S39", given | {"edge_girder_steel": "SM50"}, output=tmp_path).verdict == "OK"


def test_a_second_design_holds_what_was_typed_over_and_infers_the_rest_anew(tmp_path):
    first = xlgen.design_book("RCBANS39", SLAB, output=tmp_path / "a").path.with_suffix(".toml")
    before = xlgen.read_inputs(first)
    first.write_text(
        first.read_text("utf-8").replace(f"slab_depth = {before['slab_depth']:g}", "slab_depth = 500"), "utf-8"
    )
    inputs, inferred = inputs_and_inferred(xlgen.design_book("RCBAN", first, output=tmp_path / "b").path)

    def steel(bridge):
        return bridge["main_bar_diameter"] ** 2 / bridge["main_bar_spacing"]

    assert (inputs["slab_depth"], "slab_depth" in inferred, "main_bar_spacing" in inferred) == (500, False, True)
    assert steel(inputs) < 0.85 * steel(before)


def test_inputs_that_someone_wrote_are_not_replaced(tmp_path):
    (own := tmp_path / "bridge.toml").write_text("span = 6  # from the survey\n")
    with pytest.raises(xlgen.FileError, match=r"bridge\.toml has been edited"):
        xlgen.design_book("RCBANS39", own, output=tmp_path / "bridge.xlsx")
    assert [path.name for path in tmp_path.iterdir()] == ["bridge.toml"]

    for span in 5, 6:  # its own are
        xlgen.design_book("RCBANS39", {"span": span}, output=tmp_path / "other.xlsx")
    (tmp_path / "other.xlsx").unlink()
    with pytest.raises(xlgen.FileError, match="another bridge"):
        xlgen.design_book("RCBANS39", {"bridge_name": "柳橋"}, output=tmp_path / "other.xlsx")


def test_an_abutment_is_designed_for_a_bridge_s_reactions(tmp_path):
    slab = xlgen.design_book("RCBANS39", SLAB, output=tmp_path).path
    taken = xlgen.read_inputs(xlgen.build_book("SUBSTATS39", slab, output=tmp_path / "plain").path)
    found = xlgen.design_book("SUBSTAT", slab, overrides={"stem_height": 3}, output=tmp_path)
    inputs, inferred = inputs_and_inferred(found.path)
    assert (found.verdict, inputs["dead_reaction"], "heel_length" in inferred) == ("OK", taken["dead_reaction"], True)


def test_an_inferred_count_is_inferred_anew(tmp_path):
    first = xlgen.design_book("SGNCS39", {"span": 20, "roadway_width": 6}, output=tmp_path)
    wider = xlgen.design_book("SGNC", first.path.with_suffix(".toml"), overrides={"roadway_width": 11}, output=tmp_path)
    assert (first.book, wider.book) == ("SGNC4S39", "SGNC6S39")


def test_a_template_s_untouched_sections_are_pointed_out(tmp_path):
    (path := tmp_path / "all.toml").write_text(
        xlgen.input_template("RCBANS31").replace("span = 6", "span = 5"), "utf-8"
    )
    assert "equal the book's defaults" in " ".join(xlgen.design_book("RCBAN", path, output=tmp_path).notes)


def test_the_span_and_width_that_a_register_led_to_are_kept_and_stay_inferred(tmp_path):
    (register := tmp_path / "list.csv").write_text("管理番号,橋種,架設年,橋長,全幅員\nA,RC床版,1960,4.2,5.8\n", "utf-8")
    (bridge,) = xlgen.run_batch(register, output=tmp_path).bridges
    assert "最も軽い等級と仮定した" in bridge.notes
    before, _ = inputs_and_inferred(tmp_path / "A.xlsx")

    found = xlgen.design_book("RCBAN", tmp_path / "A.xlsx", overrides={"slab_depth": 300}, output=tmp_path / "b")
    inputs, inferred = inputs_and_inferred(found.path)
    assert (inputs["span"], inputs["roadway_width"]) == (3.8, before["roadway_width"])  # 4.2 less two seats of 0.18
    assert {"span", "roadway_width"} <= inferred
    assert "span = 3.8" in " ".join(found.notes)

    confirmed = xlgen.design_book("RCBAN", found.path, overrides={"span": 3.8}, output=tmp_path / "c")
    assert {"span", "roadway_width"} & inputs_and_inferred(confirmed.path)[1] == {"roadway_width"}


@pytest.mark.parametrize(
    ("name", "measured", "warns"),
    [("RCBANH2", {}, True), ("RCBANH2", {"slab_depth": 350}, False), ("RCBANS39", {}, False)],
)
def test_a_slab_whose_depth_may_come_from_ultimate_shear_is_flagged(tmp_path, name, measured, warns):
    notes = xlgen.design_book(name, {"span": 4} | measured, output=tmp_path).notes
    assert any("deeper than the real one" in note for note in notes) == warns
