"""The shorthand in which the example bridges give their sections."""

import pytest

from xlgen.errors import LayoutError
from xlgen_layouts.examples import with_sections


def test_a_section_becomes_its_inputs_and_a_word_or_a_number_stays():
    example = {"tie": "H 300x12 400x9 SS41", "connection": "SINGLE", "span": 30, "spans": [20, 25]}
    assert with_sections(example) == {
        "tie_shape": "H",
        "tie_flange_width": 300,
        "tie_flange_thickness": 12,
        "tie_web_height": 400,
        "tie_web_thickness": 9,
        "tie_steel": "SS41",
        "connection": "SINGLE",
        "span": 30,
        "spans": [20, 25],
    }


def test_a_list_of_sections_becomes_lists_of_inputs():
    inputs = with_sections({"upper": ["PI 500x12 400x12 L100x10 SS41", "II 450x0 400x14 L90x10 SM50"]})
    assert inputs["upper_angle_leg"] == [100, 90]
    assert inputs["upper_steel"] == ["SS41", "SM50"]


@pytest.mark.parametrize("mistyped", ["H 300x12 SS41", "H 300*12 400*9 SS41"])
def test_a_mistyped_section_is_refused_with_a_sample(mistyped):
    with pytest.raises(LayoutError, match=r"no known shorthand.*PI 500x12"):
        with_sections({"tie": mistyped})
