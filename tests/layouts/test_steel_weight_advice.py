"""The advice on the assumed steel weight."""

import pytest

from books import blank_document, number
from xlgen_layouts.chapters.steel_weight import weight_advice


@pytest.mark.parametrize(
    ("ratio", "advice"), [(1.2, "the dead load is too low"), (0.95, "is sound"), (0.5, "except where weight helps")]
)
def test_only_an_assumed_weight_a_little_over_the_real_one_is_called_sound(ratio, advice):
    doc, chapter = blank_document()
    line = chapter.work("advice", weight_advice(chapter.step("k", "ratio", number(doc, "ratio", ratio))))
    assert advice in doc.evaluate({}, "en")[line]
