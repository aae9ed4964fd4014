import pytest

import xlgen
from xlgen.catalogue import parse_name
from xlgen.inputs.entries import entries_of
from xlgen.inputs.sources import completed


def test_a_default_that_does_not_fit_adapts_with_a_note(run):
    outcome = run("build", "RCBANS31", "--set", "span=2")
    inputs = xlgen.read_inputs("output/RCBANS31V00.xlsx")
    assert (outcome.status, inputs["bend_length"], inputs["slab_depth"]) == (0, 0.4, 400)
    assert "bend_length was not given" in outcome.out


@pytest.mark.parametrize(
    ("name", "given", "adapting"),
    [
        ("RCTGD4S39", {"span": 6}, {"bend_length"}),
        ("SGNC3S39", {"span": 11}, {"section_change"}),
        ("SGNC3S39", {"roadway_width": 3}, {"girder_spacing"}),
        ("SGNC3S39", {"girder_spacing": 3.8}, {"roadway_width"}),
        ("ARC2TS31", {"span": 30}, {"rise"}),
        ("CGD34S31", {"spans_2": 80}, {"spans_1", "spans_3"}),
        ("JISBX10H2", {"roadway_width": 9}, {"girder_spacing"}),
    ],
)
def test_no_more_defaults_change_than_must(name, given, adapting):
    doc = parse_name(name).lay_out()
    inputs, notes = completed(doc, entries_of(given, "test"))
    assert {key for key, default in doc.inputs.defaults.items() if inputs[key] != default} == {*given, *adapting}
    assert {note.split()[0] for note in notes} == adapting


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        ("RCBANS31", {"span": 2, "bend_length": 1.2}, "beyond midspan"),
        ("SGNC3S39", {"edge_girder_corrosion": 12}, "corrosion takes a whole plate"),
    ],
)
def test_what_was_given_never_adapts_and_no_plate_is_made_thicker(name, given, cause):
    with pytest.raises(xlgen.InputError, match=cause):
        xlgen.calculate(name, given)
